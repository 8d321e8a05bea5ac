/** The verdict on one mutant. */
import { wireDiffers } from "./wire.mjs";

/** These say that the code broke down, and not that the suite looked at its behaviour. */
export const BREAKDOWNS = ["exception", "transition", "loop", "dropped"];
/** After a breakdown, this many more scenarios are tried for a failure of another kind. */
const TRIES_AFTER_A_BREAKDOWN = 12;

/** A mutant that does this much more work than the unmutated elements is taken to loop. */
const workLimit = ({ work }) => 50 * work + 5_000_000;

export async function judge(mutant, plays, player, tries = Infinity) {
  let [found, changesWire, tried, mostTries] = [undefined, false, 0, tries];
  for (const play of plays) {
    if (tried >= mostTries) break;
    tried++;
    const details = { file: play.file, round: play.round, mutant: mutant.index, limit: workLimit(play) };
    const { findings, trace } = await player.play({ ...details, traced: !changesWire });
    const proper = findings.find(({ by }) => !BREAKDOWNS.includes(by));
    const breakdown = findings.find(({ by }) => BREAKDOWNS.includes(by));
    if (!changesWire && trace) {
      // An exception ends the run, but a foreign element would go on, so its trace is the one to compare.
      const goesOn = findings.some(({ by }) => by === "exception" || by === "transition");
      const whole = goesOn ? (await player.play({ ...details, traced: true, goesOn })).trace : trace;
      changesWire = whole?.times.length > 0 && wireDiffers(play.trace, whole);
    }
    if (proper) {
      found = { ...proper, scenario: play.name };
      break;
    }
    if (breakdown && !found) {
      found = { ...breakdown, scenario: play.name };
      mostTries = Math.min(tries, tried + (breakdown.by === "loop" ? 2 : TRIES_AFTER_A_BREAKDOWN));
    }
  }
  return { found, changesWire, reachedBy: plays.length, tried };
}

/** The verdict on one mutant. */
import { wireChange, wireDiffers } from "./wire.mjs";

/** These say that the code broke down, and not that the suite looked at its behaviour. */
export const BREAKDOWNS = ["exception", "transition", "loop", "dropped"];
/** After a breakdown, this many more scenarios are tried for a failure of another kind. */
const TRIES_AFTER_A_BREAKDOWN = 12;

/** A mutant that does this much more work than the unmutated elements is taken to loop. */
const workLimit = ({ work }) => 50 * work + 5_000_000;

/** What a survivor sends otherwise, which is what a scenario could expect. */
async function changeIn({ file, round, name }, mutant, player) {
  const details = { file, round, traced: true, inFull: true };
  const [right, mutated] = [await player.play(details), await player.play({ ...details, mutant: mutant.index })];
  return { scenario: name, lines: wireChange(right.trace, mutated.trace) };
}

export async function judge(mutant, plays, player, tries = Infinity) {
  let [found, changedPlay, tried, mostTries] = [undefined, undefined, 0, tries];
  for (const play of plays) {
    if (tried >= mostTries) break;
    tried++;
    const details = { file: play.file, round: play.round, mutant: mutant.index, limit: workLimit(play) };
    const { findings, trace } = await player.play({ ...details, traced: !changedPlay });
    const proper = findings.find(({ by }) => !BREAKDOWNS.includes(by));
    const breakdown = findings.find(({ by }) => BREAKDOWNS.includes(by));
    if (!changedPlay && trace) {
      // An exception ends the run, but a foreign element would go on, so its trace is the one to compare.
      const goesOn = findings.some(({ by }) => by === "exception" || by === "transition");
      const whole = goesOn ? (await player.play({ ...details, traced: true, goesOn })).trace : trace;
      if (whole?.times.length > 0 && wireDiffers(play.trace, whole)) changedPlay = play;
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
  const change = changedPlay && !found ? await changeIn(changedPlay, mutant, player) : undefined;
  return { found, changesWire: changedPlay !== undefined, change, reachedBy: plays.length, tried };
}

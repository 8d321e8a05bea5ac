/** Whose turn a cell's UPLINK_BUSY shows. A BSS repeats it, so a repeat cannot always be told from a change. */
import type { Choice } from "./choices";
import type { Cue, Leg, Uplink, Word } from "./uplink";

const MOST_SHOWN = 8;

/** What the MSC has said and the BSS has not been seen to show. */
function unaired({ setting: { network } }: Uplink, leg: Leg): Word[] {
  return leg.words.filter(({ serial, turn, own }, index) => {
    const next = leg.words[index + 1];
    if (serial <= leg.aired || (next && !network.isRecent(next.t, network.airDelay))) return false;
    // A turn that was given up before its acknowledgement is never shown.
    return !own || !leg.bids.findLast((bid) => bid.turn === turn)?.released || network.airDelay > 0;
  });
}

export function showBusy(uplink: Uplink, cue: Cue): Choice {
  const { network } = uplink.setting;
  const { line, level, hint, fresh } = cue;
  const leg = uplink.leg(cue);
  const hasAccess = line.fields.access !== undefined;
  leg.shown = leg.shown.filter(({ until }) => until === undefined || network.isRecent(until, network.airDelay));
  const { shown } = leg;
  const current = shown.find(({ until }) => until === undefined);

  const words = unaired(uplink, leg);
  const firstFree = words.findIndex(({ turn }) => !turn);
  const reachable = words.slice(0, current && firstFree >= 0 ? firstFree : undefined).filter(({ turn }) => turn);
  const fitting = reachable.filter((word) => word.level === level);
  const word = fitting[0] ?? (current ? undefined : reachable[0]);
  const granted = leg.bids.filter(({ early }) => early !== undefined);
  const named = granted.find((bid) => bid.turn === hint);
  const bid = named ?? granted.find(({ aired, state, released }) => !aired && state !== "refused" && !released);
  // With frame timing, a turn can be over before its first UPLINK_BUSY leaves.
  const queued = granted.filter(({ early = 0, aired }) => !aired && line.t - early < network.airDelay);
  const late = (queued[0] ?? words.find((other) => other.turn))?.turn;
  const turn = bid?.turn ?? word?.turn ?? current?.turn ?? shown.at(-1)?.turn ?? late ?? fresh;

  if (bid) bid.aired = true;
  else if (word) leg.aired = word.serial;
  const entry = leg.shown.find((each) => each.turn === turn) ?? { turn, level };
  if (bid || word || !current) {
    for (const other of leg.shown) other.until ??= line.t;
    leg.shown = [...leg.shown.filter((other) => other !== entry).slice(-MOST_SHOWN), entry];
    Object.assign(entry, { until: undefined, level });
  }
  if (named) entry.cell = line.cell;
  // In the cell that has shown a request's reference, a message without one is about another turn.
  const repeated = shown.filter(({ cell }) => hasAccess || cell !== line.cell);
  // The message that follows a priority request has that request's priority, whoever talks (figure 7e).
  const rivals = [...repeated, ...words, ...queued].filter(
    (other) => other.turn && (line.fields.token !== undefined || other.level === level),
  );
  return { turn, cost: 0, isGuess: !named && rivals.some((other) => other.turn !== turn) };
}

export function showFree(uplink: Uplink, cue: Cue): Choice {
  const leg = uplink.leg(cue);
  const words = unaired(uplink, leg);
  const isShown = ({ turn }: Word) => !turn || leg.shown.some((shown) => shown.turn === turn);
  for (const word of words) {
    if (!isShown(word)) break;
    if (!word.turn) leg.aired = word.serial;
    if (!word.turn) break;
  }
  // With frame timing, one cell's UPLINK_FREE can leave before another's last UPLINK_BUSY.
  if (uplink.setting.network.airDelay === 0) leg.shown = [];
  for (const shown of leg.shown) shown.until ??= cue.line.t;
  return { turn: undefined, cost: 0 };
}

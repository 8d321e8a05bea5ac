/**
 * The turns that a message may be about, each with a cost that says how far that would depart from TS 43.068 11.4 and
 * 11.5. The reading of a trace is the one whose costs have the least sum, so a correct reading is found if there is one.
 */
import type { Millis } from "@vgcs/protocol";
import type { Turn } from "./numbers";
import type { Bid, Cue, CueKind, Holder, Leg, Uplink } from "./uplink";

/** An element may do this, but another reading is more natural. */
const UNUSUAL = 1;
/** It takes a failure, a timer or a long delay. */
const UNLIKELY = 3;
/** It breaks a rule. */
export const WRONG = 10;

export interface Choice {
  turn: Turn | undefined;
  cost: number;
  /** The turn's number, if only this choice gives it one. */
  given?: number;
  /** It is one of several turns, and nothing that follows depends on which. */
  isGuess?: boolean;
}

type Chooser = (uplink: Uplink, cue: Cue, leg: Leg) => Choice[];

const when = (condition: unknown, cost: number) => (condition ? cost : 0);
const isAsked = ({ state }: Bid) => state === "asked";
const age = ({ setting }: Uplink, since: Millis | undefined) =>
  when(since !== undefined && !setting.network.isRecent(since), UNLIKELY);
const beats = (level: number, holder: Holder | null | undefined) => !holder || holder.released || level > holder.level;

/** A relay asks for what one of its BSSs has asked for, and reads each BSS's requests in their order. */
const request: Chooser = (uplink, { line, lower, level, hint, fresh }, leg) => {
  const handover = line.fields.handover === true;
  const below = uplink.below(lower);
  const choices = below.flatMap(([, { bids }]) =>
    bids
      .filter((bid) => isAsked(bid) && !bid.forwarded)
      .map((bid, place) => ({
        turn: bid.turn,
        cost: place * UNLIKELY + when(bid.level !== level || bid.handover !== handover, WRONG),
      })),
  );
  if (choices.length > 0) return choices;
  const cost = when(below.length > 0, WRONG);
  if (hint || !handover) return [{ turn: hint ?? fresh, cost }];
  // A talker that changes cell asks again for the turn that it has, or had a moment ago.
  const told = leg.words.flatMap(({ turn }, index) => (turn ? [{ turn, until: leg.words[index + 1]?.t }] : []));
  const recent = told.filter(({ until }) => age(uplink, until) === 0).reverse();
  const turns = [...new Set(recent.map(({ turn }) => turn))];
  return turns.length > 0 ? turns.map((turn) => ({ turn, cost })) : [{ turn: fresh, cost: cost + UNUSUAL }];
};

/** What the anchor has answered, if the relay has asked it. */
const verdictOn = (above: Leg, { turn, forwarded, handover }: Bid) =>
  forwarded ? above.bids.findLast((bid) => bid.turn === turn && Boolean(bid.handover) === handover)?.state : undefined;

const ack: Chooser = (uplink, { upper, line, level }, leg) => {
  const [above, holder] = [uplink.above(upper), uplink.holders.get(upper)];
  const isAnchor = upper === uplink.setting.anchor;
  return leg.bids.filter(isAsked).map((bid, place) => {
    const isOtherLevel = !bid.handover && line.fields.talkerPriority !== undefined && bid.level !== level;
    const mayWin = holder?.turn === bid.turn || (!bid.handover && beats(bid.level, holder));
    const cost = above ? when(verdictOn(above, bid) !== "accepted", WRONG) : when(!mayWin, isAnchor ? WRONG : UNLIKELY);
    return { turn: bid.turn, cost: cost + place * UNUSUAL + when(isOtherLevel, WRONG) };
  });
};

/** A relay's own refusals overtake the anchor's answers. */
const reject: Chooser = (uplink, { upper, line }, leg) => {
  const [above, holder] = [uplink.above(upper), uplink.holders.get(upper)];
  const asked = leg.bids.filter(isAsked);
  return asked.map((bid, place) => {
    const needsNoRight = line.fields.cause === "requestedOptionNotAuthorized" && (bid.level === 0 || bid.handover);
    let cost = when(needsNoRight, UNLIKELY);
    if (upper === uplink.setting.anchor) {
      cost += place * UNUSUAL + when(holder?.turn === bid.turn && !bid.handover, WRONG);
    } else if (above && line.fields.cause !== "noSuchCall") {
      const overtakes = asked.slice(0, place).some((other) => !other.forwarded === !bid.forwarded);
      cost += when(overtakes, UNLIKELY) + when(bid.forwarded && verdictOn(above, bid) !== "refused", WRONG);
    } else cost += when(line.fields.cause === "noSuchCall", place * UNUSUAL);
    return { turn: bid.turn, cost };
  });
};

const release: Chooser = (uplink, { line, lower }, leg) => {
  const below = uplink.bidsBelow(lower);
  return leg.bids
    .filter(({ released }) => !released)
    .map(({ turn, state, ended, cell }) => {
      const isElsewhere = cell !== undefined && line.fields.cell !== undefined && cell !== line.fields.cell;
      const isGivenUp = leg.isRelay ? below.some((bid) => bid.turn === turn && bid.released) : turn.left !== undefined;
      // A failure ends a turn that neither its mobile nor the MSC has ended.
      const isFailure = !leg.isRelay && (line.fields.cause ?? "callControl") !== "callControl";
      const isOdd = isFailure ? isGivenUp || ended !== undefined : !isGivenUp;
      const cost = when(isElsewhere, state === "accepted" ? UNUSUAL : UNLIKELY) + when(isOdd, 2 * UNUSUAL);
      return { turn, cost: cost + age(uplink, ended) };
    });
};

/** A BSS confirms a turn once. One that goes ahead of its acknowledgement is wrong. */
const confirm: Chooser = (uplink, { line, hint }, leg) =>
  leg.bids
    .filter(({ confirmed }) => confirmed === undefined)
    .map(({ turn, state, ended, cell, released }) => ({
      turn,
      cost:
        when(state !== "accepted", WRONG) +
        when(cell !== undefined && cell !== line.fields.cell, UNLIKELY) +
        when(hint !== turn, 2 * UNUSUAL) +
        when(released, UNUSUAL) +
        age(uplink, ended),
    }));

/** The cost of a change of talker while a leg has not been told of the last one. */
function untold(uplink: Uplink, msc: string): number {
  const holder = uplink.holders.get(msc);
  const lacks = ([lower, { joined, words }]: [string, Leg]) =>
    joined &&
    uplink.setting.has(lower) &&
    lower !== holder?.lower &&
    words.at(-1)?.turn !== holder?.turn &&
    !holder?.released;
  return when(holder && uplink.below(msc).some(lacks), 2 * UNUSUAL);
}

/** At the anchor, or at a relay whose link to the anchor is not seen. */
const seizedAtTop: Chooser = (uplink, { upper, lower, level, fresh }, leg) => {
  const { anchor, caller, parts } = uplink.setting;
  const holder = uplink.holders.get(upper);
  if (holder === undefined) return [{ turn: caller, cost: 0 }];
  const isAnchor = upper === anchor;
  const hasUnseen = !isAnchor || parts.some((part) => !uplink.above(part));
  const others = uplink.below(upper).flatMap(([name, { bids }]) => (name === lower ? [] : bids.filter(isAsked)));
  const choices: Choice[] = [];
  if (holder) {
    const last = leg.words.at(-1);
    const isKnown = last?.turn === holder.turn && last.level === level;
    const mayMove = hasUnseen || others.some((bid) => bid.turn === holder.turn);
    const cost =
      holder.lower === lower ? when(!mayMove, WRONG) + when(holder.released, UNUSUAL) : when(isKnown, UNLIKELY);
    choices.push({ turn: holder.turn, cost: cost + when(holder.level !== level, WRONG) });
  }
  // An anchor may announce a turn before it acknowledges it. A relay announces one that the anchor may yet refuse.
  const isOpenToAll =
    !isAnchor && uplink.bidsBelow(upper).some((bid) => bid.turn === holder?.turn && bid.state !== "accepted");
  const change = isOpenToAll ? 0 : untold(uplink, upper) + when(!beats(level, holder), isAnchor ? WRONG : UNLIKELY);
  for (const { turn, level: asked, handover } of others) {
    if (asked === level && !handover && turn !== holder?.turn)
      choices.push({ turn, cost: change + when(isAnchor, UNUSUAL) });
  }
  return [...choices, { turn: fresh, cost: change + when(!hasUnseen, WRONG + UNUSUAL) }];
};

/** 11.5: a relay passes the anchor's words on in their order, and announces a request that it has forwarded. */
const seized: Chooser = (uplink, cue, leg) => {
  const above = uplink.above(cue.upper);
  if (!above) return seizedAtTop(uplink, cue, leg);
  const last = leg.words.at(-1);
  const choices: Choice[] = [];
  const offer = (turn: Turn, level: number, cost: number) => {
    const told = leg.words.findLast((word) => word.turn === turn);
    const isKnown = told && (told !== last || (told.level === cue.level && !told.own));
    const levelCost = when(level !== cue.level, level === 2 && cue.level === 0 ? UNUSUAL : WRONG);
    choices.push({ turn, cost: cost + levelCost + when(isKnown, 2 * UNUSUAL) });
  };
  let skipped = 0;
  for (const { turn, level, own, serial } of above.words) {
    if (!turn || serial < leg.passed) continue;
    const isHere =
      own && leg.bids.some((bid) => bid.turn === turn && bid.state !== "refused" && bid.ended === undefined);
    const isElsewhere = uplink.bidsBelow(cue.upper).some((bid) => bid.turn === turn && !leg.bids.includes(bid));
    if (!isHere || isElsewhere) offer(turn, level, skipped + when(serial === leg.passed, UNUSUAL));
    if (serial > leg.passed && !own && turn !== last?.turn) skipped += UNUSUAL;
  }
  for (const bid of uplink.bidsBelow(cue.upper)) {
    if (isAsked(bid) && !bid.handover && !leg.bids.includes(bid))
      offer(bid.turn, bid.level, when(!bid.forwarded, UNUSUAL));
  }
  return choices;
};

/** It names no turn, but speaks against a reading in which the talker has not released the uplink. */
const free: Chooser = (uplink, { upper }, leg) => {
  const holder = uplink.holders.get(upper);
  const isUnasked = holder?.lower !== undefined && !holder.released && !uplink.above(upper);
  const hasMissed = holder && leg.isRelay && leg.words.length === 0;
  return [{ turn: undefined, cost: when(isUnasked, UNLIKELY) + when(hasMissed, WRONG) }];
};

/** Figure 3: the IAM to the relay whose subscriber has set the call up tells it that this caller holds the uplink. */
const join: Chooser = (uplink, { upper, lower, given }) => {
  const { caller, callerLinks } = uplink.setting;
  const holder = uplink.holders.get(upper);
  if (given !== undefined) return [{ turn: caller, cost: 0 }];
  const isUnplaced = holder === undefined || (holder?.turn === caller && holder.lower === undefined);
  const links = isUnplaced ? callerLinks.filter(({ relay }) => relay === lower) : [];
  const choices = links.map(({ circuit, released }) => ({
    turn: caller,
    given: circuit,
    cost: when(released, UNUSUAL),
  }));
  return [...choices, { turn: undefined, cost: when(links.length > 0, 2 * UNUSUAL) }];
};

/** An MSC deals with confirmations in their order, and says nothing on the connection of a turn that is over. */
const connection: Chooser = (uplink, { line, upper }, leg) =>
  leg.bids
    .filter(
      (bid) => bid.turn.given === undefined && (bid.confirmed !== undefined || (line.to === upper && !bid.released)),
    )
    .map(({ turn, confirmed, ended, released }) => {
      const wasOver = confirmed !== undefined && ended !== undefined && ended <= confirmed;
      const isOver = released || ended !== undefined;
      return {
        turn,
        cost: when(wasOver || confirmed === undefined, 2 * UNUSUAL) + when(isOver, age(uplink, confirmed)),
      };
    });

const about: Chooser = (uplink, { line, upper, lower }, leg) => {
  if (line.from === upper) {
    const last = leg.words.at(-1);
    return [{ turn: last?.turn, cost: 0, isGuess: !last?.turn }];
  }
  const accepted = leg.bids.filter((bid) => bid.state === "accepted" && !bid.released && age(uplink, bid.ended) === 0);
  const below = uplink.bidsBelow(lower);
  const confirmed = accepted.filter(({ turn }) =>
    below.some((bid) => bid.turn === turn && bid.confirmed !== undefined),
  );
  const turns = new Set((confirmed.length > 0 ? confirmed : accepted).map(({ turn }) => turn));
  return [{ turn: [...turns].at(-1), cost: 0, isGuess: turns.size !== 1 }];
};

const none: Chooser = () => [{ turn: undefined, cost: 0 }];

export const CHOOSERS: Record<Exclude<CueKind, "busy" | "idle">, Chooser> = {
  open: none,
  reset: none,
  seat: ({ setting }) => [{ turn: setting.caller, cost: 0 }],
  name: (_uplink, { hint }) => [{ turn: hint, cost: 0 }],
  ...{ join, request, ack, reject, release, confirm, seized, free, connection, about },
};

/** What a reading leaves undone. It counts once all that was due has been sent. */
export function costAtRest(uplink: Uplink): number {
  let cost = 0;
  for (const [lower, leg] of uplink.all()) {
    const [above, holder, last] = [uplink.above(leg.upper), uplink.holders.get(leg.upper), leg.words.at(-1)];
    // A relay that has lost its anchor goes on by itself until it notices, so the anchor's last word is not its own.
    if (!uplink.setting.has(lower) || (above && !uplink.setting.has(leg.upper))) continue;
    const truth = above ? above.words.at(-1)?.turn : holder?.turn;
    cost += when(leg.joined && truth && last?.turn !== truth && !(above && !last?.turn), 2 * UNUSUAL);
    // A release that was read has freed the uplink.
    cost += when(holder?.released && leg.joined && last?.turn === holder.turn && !last.own, UNUSUAL);
  }
  return cost;
}

/**
 * Telephone calls, between subscribers or with a group call (11.3.1.5, 11.4). At an MSC a call has two halves, each a
 * circuit or a mobile's transaction. No field joins them, so they are known by their parties.
 */
import { dialledReference, fullNumbers, groupCallAddress, RecentMap } from "@vgcs/protocol";
import { entry, type Line, pair, textIn } from "../fields";
import type { Model } from "../model";
import { connectionIn } from "../model/connections";
import { FRESH } from "../model/owed-messages";
import { needsCause } from "./causes";

const rule = "telephone-call";

interface Half {
  opened: Line;
  position: number;
  calling: string | undefined;
  called: string | undefined;
  /** The group call that is one of the parties. */
  reference: string | undefined;
  progress?: Line;
  answer?: Line;
  release?: Line;
  /** The latest word on emergency mode from the call's side, and on holding from the dispatcher's. */
  emergency?: Line;
  hold?: Line;
  last: Line;
}

/** The halves of one MSC that have the same parties. */
interface Junction {
  incoming: Half[];
  outgoing: Half[];
}

const isHeld = (line: Line | undefined) => line?.message === "HOLD" || line?.fields.held === true;

class Halves {
  readonly all = new RecentMap<string, Half>(5000);
  readonly junctions = new RecentMap<string, Junction>(5000);

  constructor(private readonly model: Model) {}

  /** Nothing for the radio, or for a hop that only passes a mobile's messages on. */
  keyOf(line: Line): string | undefined {
    const { from, to, fields } = line;
    if (fields.circuit !== undefined) return `${pair(from, to)} ${fields.circuit}`;
    const isAtMsc = [from, to].some((end) => this.model.connections.isControlledBy(line, end));
    return isAtMsc && fields.transaction !== undefined ? `${connectionIn(line)} ${fields.transaction}` : undefined;
  }

  open(key: string, opened: Line): Half {
    const { judge, mobiles, connections } = this.model;
    const { from, to, message } = opened;
    const mobile = message === "CC_SETUP" ? mobiles.numberOf(mobiles.on(connectionIn(opened))) : undefined;
    const isMsc = (end: string) =>
      message === "IAM" ? judge.roleOf(end) === "msc" : connections.isControlledBy(opened, end);
    const calling = this.partyOf(isMsc(from) ? textIn(opened, "calling") : (mobile ?? mobiles.numberOf(from)));
    const called = this.partyOf(isMsc(to) ? textIn(opened, "called") : (mobile ?? mobiles.numberOf(to)));
    const reference = this.referenceOf(called) ?? this.referenceOf(calling);
    const half = { opened, position: judge.position, calling, called, reference, emergency: opened, last: opened };
    for (const [end, side] of [
      [to, "incoming"],
      [from, "outgoing"],
    ] as const) {
      if (!isMsc(end)) continue;
      const junction = this.junction(end, half);
      junction[side] = [...junction[side].slice(-4), half];
    }
    return this.all.set(key, half);
  }

  junction(msc: string, { calling, called }: Half): Junction {
    const key = `${msc} ${calling} ${called}`;
    return this.junctions.get(key) ?? this.junctions.set(key, { incoming: [], outgoing: [] });
  }

  /** Whether either end has released it, or its connection or link has gone. */
  isOver({ release, opened, position }: Half): boolean {
    const { paths, connections } = this.model;
    return (
      release !== undefined ||
      !paths.intact(opened.from, opened.to, position) ||
      (opened.message === "CC_SETUP" && connections.isOver(opened))
    );
  }

  referenceOf(number: string | undefined): string | undefined {
    const { network, calls } = this.model.judge.header;
    return dialledReference(network, number ?? "", (reference) => Object.hasOwn(calls, reference));
  }

  private partyOf(digits: string | undefined): string | undefined {
    const { judge, mobiles } = this.model;
    const reference = this.referenceOf(digits);
    if (reference) return groupCallAddress(judge.header.network, reference);
    return fullNumbers(judge.header.network, digits ?? "").find((number) => mobiles.withNumber(number)) ?? digits;
  }
}

function following(model: Model, halves: Halves): void {
  const { judge, paths, mobiles, owed } = model;
  const anchorOf = (number: string | undefined) => entry(judge.header.calls, halves.referenceOf(number))?.anchor;
  /** Whether the trace has every link on which an MSC can have a half with this party. */
  const sees = (msc: string, number: string) => {
    const line = entry(judge.header.lines, mobiles.withNumber(number)) && mobiles.withNumber(number);
    if (judge.midway || !paths.hearsAll() || !paths.showsAll(msc, "msc")) return false;
    return line ? paths.shows(line, msc) : paths.showsAll(msc, "bss");
  };
  const patience = judge.header.network.timers.txx + judge.slack;
  const nameOf = (number: string | undefined) => mobiles.withNumber(number) ?? number;

  judge.on(["IAM", "CC_SETUP"], (line) => {
    const key = halves.keyOf(line);
    if (key === undefined || (line.message === "IAM" && line.fields.use !== "telephoneCall")) return;
    const half = halves.open(key, line);
    const { calling, called, reference } = half;
    const call = entry(judge.header.calls, reference);
    if (calling === undefined || called === undefined) return;
    if (judge.roleOf(line.from) === "msc" && halves.junction(line.from, half).outgoing.includes(half)) {
      const isListed = anchorOf(calling) === line.from && call?.dispatchers.called.includes(called);
      const isAsked = isListed || halves.junction(line.from, half).incoming.length > 0;
      if (isAsked || sees(line.from, calling))
        judge.check(
          rule,
          line.from,
          !isAsked && `called ${nameOf(called)} for ${nameOf(calling)}, who has not dialled that number`,
          [line],
          nameOf(called),
        );
    }
    if (!call || anchorOf(called) !== line.to) return;
    owed.owe(`dial ${key}`, {
      rule,
      cause: line,
      deed: `neither connected nor refused ${nameOf(calling)}, who dialled ${call.name}`,
      excused: () =>
        half.answer !== undefined ||
        paths.disturbedSince(line.t) ||
        (half.release ? half.release.t - line.t < patience : halves.isOver(half)),
    });
  });

  judge.on(["ACM", "ALERTING", "ANM", "CC_CONNECT", "CPG", "NOTIFY", "HOLD", "RETRIEVE", "REL", "RELEASE"], (line) => {
    const { from, to, message } = line;
    const key = halves.keyOf(line);
    const half = key === undefined ? undefined : halves.all.get(key);
    // `circuits.ts` has ANM and REL, which other kinds of circuit have too.
    if (key !== undefined && message !== "ANM" && message !== "REL" && message !== "RELEASE")
      needsCause(model, line, half, to, line.fields.circuit ? "an IAM" : "a CC_SETUP");
    if (!half) return;
    half.last = line;
    if (message === "REL" || message === "RELEASE") return void (half.release ??= line);
    if (message === "HOLD" || message === "RETRIEVE" || line.fields.held !== undefined) return void (half.hold = line);
    const isFromCall =
      (from === half.opened.from || to === half.opened.to) === (halves.referenceOf(half.calling) !== undefined);
    if (message === "ACM" || message === "ALERTING") return void (half.progress ??= line);
    if (isFromCall) half.emergency = line;
    if (message !== "ANM" && message !== "CC_CONNECT") return;
    half.answer ??= line;
    const { incoming, outgoing } = halves.junction(from, half);
    if (
      !incoming.includes(half) ||
      anchorOf(half.called) === from ||
      half.called === undefined ||
      !sees(from, half.called)
    )
      return;
    const deed =
      !outgoing.some(({ answer, position }) => answer && position > half.position) &&
      `connected ${nameOf(half.calling)} before ${nameOf(half.called)} had answered`;
    judge.check(rule, from, deed, [half.opened, line]);
  });
}

/** At rest, the two halves of a call are in one state. */
function agreeing({ judge, paths, calls }: Model, halves: Halves): void {
  const isStill = ({ last }: Half) => judge.now - last.t >= FRESH + paths.lag() + judge.air.delay / 2;
  const flawOf = (near: Half, far: Half): string | false => {
    if (halves.isOver(near) && halves.isOver(far)) return false;
    // A mobile that is on a channel for something else releases the offer, and is paged again.
    const isRetried = far.opened.message === "CC_SETUP" && !far.progress && !far.answer;
    if (near.release && !halves.isOver(far)) return "did not pass the release of a call on";
    if (far.release && !halves.isOver(near)) return !isRetried && "did not pass the release of a call back";
    if (halves.isOver(near) || halves.isOver(far)) return false;
    if (far.answer && !near.answer) return "did not pass the answer to a call back";
    if (far.progress && !near.progress && !near.answer) return "did not tell a caller that the other party is alerted";
    if (!near.reference) return false;
    if (isHeld(near.hold) !== isHeld(far.hold))
      return "did not pass on that a dispatcher holds a call, or has taken it up";
    return (
      near.emergency?.fields.emergency !== far.emergency?.fields.emergency &&
      "did not pass emergency mode on to a dispatcher"
    );
  };
  judge.atRest(() => {
    for (const { incoming, outgoing } of halves.junctions.values()) {
      const [near, far] = [incoming.at(-1), outgoing.at(-1)];
      if (!near || !far || far.position < near.position || !isStill(near) || !isStill(far)) continue;
      // Of two calls between the same parties at one time, nothing says which half is whose.
      const before = incoming.at(-2);
      if (paths.failedSince(near.opened.t) || (before && (before.release?.t ?? Infinity) > near.opened.t - judge.slack))
        continue;
      judge.check(rule, near.opened.to, flawOf(near, far), [near.opened, far.opened, near.last, far.last]);
    }
    for (const half of halves.all.values()) {
      const instance = calls.latest(half.reference);
      const { from, to } = half.opened;
      if (
        !instance ||
        ![from, to].includes(instance.call.anchor) ||
        halves.isOver(half) ||
        !isStill(half) ||
        !calls.still().includes(instance)
      )
        continue;
      const { anchor, name } = instance.call;
      const end = instance.ended?.line;
      if (end && half.answer && half.answer.t <= end.t) {
        judge.check("nothing-left", anchor, `never released a dispatcher's link to ${name}, which has ended`, [
          half.opened,
          end,
        ]);
      } else if (!instance.ended && half.answer && (instance.emergency.on || half.emergency?.fields.emergency)) {
        // The anchor shows its mode only in what it tells a BSS or relay.
        const isShown = instance.legsOf(anchor).some((leg) => calls.reaches(instance, leg));
        if (!isShown && !paths.tracesArea(instance.call)) continue;
        const deed =
          (half.emergency?.fields.emergency === true) !== instance.emergency.on &&
          `did not tell a dispatcher that emergency mode is ${instance.emergency.on ? "set" : "reset"}`;
        judge.check("emergency-agreed", anchor, deed, [half.emergency, instance.emergency.line]);
      }
    }
  });
}

export function telephony(model: Model): void {
  const halves = new Halves(model);
  following(model, halves);
  agreeing(model, halves);
}

/**
 * Follows every call. A trace shows when a message was sent, and not when it arrived, so each state here is either
 * what an element has said itself, or what it will believe once it has read its link.
 */
import { type Millis, RecentMap, type Reference } from "@vgcs/protocol";
import { EMERGENCY, entry, levelIn, type Line, NORMAL, numberIn, textIn } from "../fields";
import type { Judge } from "../judge";
import { type Cell, Leg, CallInstance } from "./call-instance";
import type { Mobiles } from "./mobiles";
import { FRESH } from "./owed-messages";
import type { Paths } from "./paths";
import { goesUp, signalIn, type SignalKind, SIGNALLING } from "./signals";

/** Messages of an ended instance may still be under way while this many later ones come and go. */
const LIVES_KEPT = 16;
/** How far one link of a foreign anchor may be behind another. */
const OUT_OF_STEP: Millis = 1000;

export const OPENING = ["VGCS_SETUP", "VGCS_ASSIGNMENT_REQUEST", "PREPARE_GROUP_CALL"];

export interface Signal {
  kind: SignalKind;
  line: Line;
  instance: CallInstance;
  leg: Leg;
  turn: number | undefined;
  level: number;
  /** Whether the leg's upper end is the anchor. */
  atAnchor: boolean;
  /** Whether the anchor has made a later change on another link. A foreign one's links need not keep step. */
  isBehind: boolean;
}

/** Whether a release indication also says that the cell has lost the call (figure 6f). */
export const losesCell = (line: Line): boolean =>
  line.fields.cause === "equipmentFailure" || line.fields.cause === "preemption";

export class Calls {
  /** How many instances have been followed from their beginning. */
  begun = 0;
  /** Whether any message has been about a call's uplink. */
  signalled = false;
  /** The calls that any message has named. */
  readonly named = new Set<Reference>();
  /** By call, the instances that began before the trace did. */
  private readonly missed = new Map<Reference, Set<number | undefined>>();
  /** The MSCs that have been seen to be asked for a call. */
  private readonly asked = new Set<string>();
  private readonly instances = new Map<Reference, CallInstance[]>();
  /** Calls that the anchor's GCR has been seen to grant. */
  private readonly granted = new Set<Reference | undefined>();
  private readonly lostConnections = new RecentMap<number, Line>(5000);
  private readonly listeners: ((signal: Signal) => void)[] = [];
  private readonly endings: ((instance: CallInstance, line: Line) => void)[] = [];

  constructor(
    private readonly judge: Judge,
    private readonly paths: Paths,
    private readonly mobiles: Mobiles,
  ) {}

  /** Listeners see the state as it was before the message. */
  onSignal(listener: (signal: Signal) => void): void {
    this.listeners.push(listener);
  }

  onEnding(listener: (instance: CallInstance, line: Line) => void): void {
    this.endings.push(listener);
  }

  latest(reference: Reference | undefined): CallInstance | undefined {
    return this.instances.get(reference ?? "")?.at(-1);
  }

  /** Nothing for a call that began before the trace did. */
  instanceOf(line: Line): CallInstance | undefined {
    const number = numberIn(line, "instance");
    return this.instances
      .get(line.call ?? "")
      ?.findLast((instance) => number === undefined || instance.number === number);
  }

  /** The leg of a message between an anchor and a relay. ANM and REL name it only by its circuit. */
  relayLegOf(line: Line): Leg | undefined {
    const { from, to, message, fields } = line;
    const legIn = (instance: CallInstance | undefined) => instance?.legs.get(from === instance.call.anchor ? to : from);
    if (message !== "ANM" && message !== "REL") return legIn(this.instanceOf(line));
    const legs = this.instances.get(line.call ?? "")?.map(legIn);
    return legs?.findLast((leg) => leg?.circuit !== undefined && leg.circuit === fields.circuit);
  }

  all(): CallInstance[] {
    return [...this.instances.values()].flat();
  }

  /** The instances whose state at the end of the trace can be judged. */
  still(): CallInstance[] {
    const { now, doubts } = this.judge;
    const isCertain = ({ reference, ended }: CallInstance) =>
      !doubts?.covers(reference, now, "instance") && (ended || !doubts?.covers(reference, now, "turn"));
    return this.all().filter(
      (instance) => now - instance.lastChange >= FRESH + this.paths.lag() && isCertain(instance),
    );
  }

  /** The calls that have messages in the trace, and a life whose beginning it lacks. */
  notJudged(): Reference[] {
    return [...this.missed.keys()];
  }

  /** Whether the anchor's word reaches the lower end of this leg. */
  reaches(instance: CallInstance, leg: Leg | undefined): leg is Leg {
    if (!leg?.joined || leg.over !== undefined || !this.paths.works(leg.upper, leg.lower)) return false;
    return (
      leg.upper === instance.call.anchor || (leg.kind === "bss" && this.reaches(instance, instance.legs.get(leg.upper)))
    );
  }

  /** To be called after the rules have added their handlers, so that they run first. */
  follow(): void {
    const { judge } = this;
    const on = (names: string | string[], handler: (instance: CallInstance, line: Line) => void) =>
      judge.on(names, (line) => {
        const instance = this.instanceOf(line);
        if (!instance) return this.miss(line);
        instance.lastChange = line.t;
        handler(instance, line);
      });
    judge.on("VGCS_ATR_RES", (line) => {
      if (line.fields.attributes && entry(judge.header.calls, line.call)?.anchor === line.to)
        this.granted.add(line.call);
    });
    judge.on(["SETUP", "IMMEDIATE_SETUP", "CC_SETUP", "IAM"], ({ to }) => judge.roleOf(to) && this.asked.add(to));
    judge.on(SIGNALLING, () => (this.signalled = true));
    judge.on(["UPLINK_BUSY", "UPLINK_FREE", "NOTIFICATION_NCH"], (line) => this.latest(line.call) ?? this.miss(line));
    judge.on([...OPENING, "ASSIGNMENT_REQUEST"], (line) => this.begin(line));
    on(OPENING, (instance, line) => {
      const kind = line.message === "PREPARE_GROUP_CALL" ? "relay" : "bss";
      if (!judge.roleOf(line.to) || (line.message === "VGCS_ASSIGNMENT_REQUEST" && instance.legs.has(line.to))) return;
      instance.legs.set(line.to, new Leg(kind, line, judge.position, instance.legs.has(line.to)));
    });
    on(SIGNALLING, (instance, line) => this.signal(instance, line));
    on(["ASSIGNMENT_REQUEST", "IAM"], (instance, line) => this.seatCaller(instance, line));
    on(
      "PREPARE_GROUP_CALL_ACK",
      (instance, line) => line.fields.groupCallNumber || this.leave(instance.legs.get(line.from), line.t),
    );
    on("ABORT", (instance, line) => {
      if (line.from === instance.call.anchor) this.close(instance.legs.get(line.to), line.t, line);
      else this.leave(instance.legs.get(line.from), line.t);
    });
    on(["SEND_GROUP_CALL_END_SIGNAL_ACK", "VGCS_TERMIN"], (instance, line) => {
      if (line.from === instance.call.anchor) this.end(instance, line);
      this.close(instance.legs.get(line.to), line.t, line);
    });
    on(["CONNECT", "ANM"], (instance, line) => {
      const isCallers = line.message === "CONNECT" || line.fields.circuit === instance.callerTurn;
      if (line.from === instance.call.anchor && isCallers) instance.established = true;
    });
    judge.on("REL", (line) => this.circuitReleased(line));
    judge.on("GCR_RESTORE", ({ t, from, fields: { ongoing } }) => {
      for (const instance of this.all()) {
        const isListed = Array.isArray(ongoing) && ongoing.includes(instance.reference);
        if (instance.call.anchor === from && !isListed) instance.ended ??= { t };
      }
    });
    judge.on(["CLEAR_REQUEST", "REL"], (line) => this.callerLost(line));
    on("CLEAR_COMMAND", (instance, line) => {
      if (line.fields.cell !== undefined || line.fields.connection !== undefined) return;
      this.close(instance.legs.get(line.to), line.t, line);
      if (line.from === instance.call.anchor && instance.legsOf(line.from).length === 0) this.end(instance, line);
    });
    on(
      ["VGCS_ASSIGNMENT_REQUEST", "VGCS_ASSIGNMENT_RESULT", "VGCS_ASSIGNMENT_FAILURE", "UPLINK_RELEASE_INDICATION"],
      (instance, line) => this.cell(instance, line),
    );
    on(["CLEAR_REQUEST", "CLEAR_COMMAND", "CLEAR_COMPLETE"], (instance, line) => this.cell(instance, line));
    this.paths.onForget((element, peer) => this.forget(element, peer));
    judge.onEvent("reset", () => {
      this.instances.clear();
      this.granted.clear();
    });
  }

  private begin(line: Line): void {
    const call = entry(this.judge.header.calls, line.call);
    if (!call || !line.call) return;
    const known = this.instanceOf(line);
    // An anchor that counts its instances begins again at the first when it has been restarted.
    const isReborn = known?.ended && !known.ended.line && line.from === call.anchor && this.granted.has(line.call);
    if (known && !isReborn) return;
    if (line.from !== call.anchor && this.paths.traces(call.anchor, line.from)) return;
    if (!this.granted.delete(line.call) && this.judge.midway && !this.isBeginning(line)) return;
    this.begun++;
    this.named.add(line.call);
    const earlier = this.instances.get(line.call) ?? [];
    for (const instance of earlier) instance.ended ??= { t: line.t };
    this.instances.set(line.call, [
      ...earlier.slice(-LIVES_KEPT),
      new CallInstance(line.call, call, numberIn(line, "instance"), line),
    ]);
  }

  /** Without the GCR's grant, whether a call begins here in a trace that may begin in the midst of one, or of its set-up. */
  private isBeginning(line: Line): boolean {
    const { judge, paths } = this;
    const isFirst = line.message === "VGCS_SETUP" || line.message === "PREPARE_GROUP_CALL";
    if (!isFirst || this.missed.get(line.call ?? "")?.has(numberIn(line, "instance"))) return false;
    // An MSC brings a BSS whose link has come back into the calls that are on-going.
    if (!paths.intact(line.from, line.to, 0) && paths.failedSince(line.t - judge.slack)) return false;
    return this.asked.has(line.from) || line.t - (judge.began ?? line.t) > judge.slack;
  }

  private miss(line: Line): void {
    if (!line.call || !entry(this.judge.header.calls, line.call)) return;
    const number = numberIn(line, "instance");
    this.named.add(line.call);
    // A message without an instance may belong to a set-up that was refused.
    if (number === undefined && !line.channel) return;
    const numbers = this.missed.get(line.call) ?? new Set();
    if (numbers.size < LIVES_KEPT) this.missed.set(line.call, numbers.add(number));
  }

  private end(instance: CallInstance, line: Line): void {
    if (instance.ended) return;
    for (const listener of this.endings) listener(instance, line);
    instance.ended = { t: line.t, line };
  }

  private close(leg: Leg | undefined, t: Millis, line?: Line): void {
    if (leg) leg.closed ??= { t, line };
  }

  private leave(leg: Leg | undefined, t: Millis): void {
    if (leg) leg.left ??= t;
  }

  /** The caller holds the uplink without having asked for it. */
  private seatCaller(instance: CallInstance, line: Line): void {
    const leg = instance.legs.get(line.to);
    const isRelayLeg = line.fields.use === "relayLeg";
    if (leg && isRelayLeg) Object.assign(leg, { joined: true, circuit: numberIn(line, "circuit") });
    const turn = isRelayLeg ? numberIn(line, "turn") : line.fields.caller ? numberIn(line, "connection") : undefined;
    if (turn === undefined) return;
    this.nameCaller(instance, turn);
    const claim = { turn, level: NORMAL, line };
    leg?.tell({ state: "busy", own: true, ...claim });
    const release = instance.released.get(turn);
    if (release?.from === line.to) leg?.released.set(turn, release);
    if (line.from === instance.call.anchor && instance.past.get(turn) === undefined)
      instance.holder = { ...claim, leg };
  }

  private circuitReleased({ t, from, call, fields }: Line): void {
    for (const instance of this.instances.get(call ?? "") ?? [])
      for (const leg of instance.legs.values()) {
        if (leg.circuit === undefined || leg.circuit !== fields.circuit) continue;
        if (from === leg.upper) this.close(leg, t);
        else this.leave(leg, t);
        instance.lastChange = t;
      }
  }

  private nameCaller(instance: CallInstance, turn: number | undefined): void {
    instance.callerTurn = turn;
    instance.caller = this.mobiles.on(turn);
    // The caller may have given up while its set-up was on the way.
    const release = turn === undefined ? undefined : (instance.released.get(turn) ?? this.lostConnections.get(turn));
    if (release) instance.released.set(turn, release);
  }

  private callerLost(line: Line): void {
    const turn = numberIn(line, line.message === "REL" ? "circuit" : "connection");
    if (turn === undefined) return;
    this.lostConnections.set(turn, line);
    for (const instances of this.instances.values()) {
      const instance = instances.at(-1);
      if (
        instance &&
        (instance.callerTurn === turn || instance.holder?.turn === turn) &&
        line.from !== instance.call.anchor
      ) {
        instance.released.set(turn, line);
        instance.legs.get(line.from)?.released.set(turn, line);
        instance.lastChange = line.t;
      }
    }
  }

  private signal(instance: CallInstance, line: Line): void {
    const kind = signalIn(line);
    const leg = kind && instance.legs.get(goesUp(kind) ? line.from : line.to);
    if (!kind || !leg) return;
    const [turn, level, atAnchor] = [numberIn(line, "turn"), levelIn(line), leg.upper === instance.call.anchor];
    const isBehind = atAnchor && this.judge.isForeign(line.from) && this.isBehind(instance, leg, kind, turn);
    const signal = { kind, line, instance, leg, turn, level, atAnchor, isBehind };
    for (const listener of this.listeners) listener(signal);
    if (goesUp(kind)) this.fromBelow(signal);
    else this.fromAbove(signal);
  }

  private isBehind({ past, holder }: CallInstance, { word }: Leg, kind: SignalKind, turn: number | undefined): boolean {
    const isPast = (each: number | undefined) =>
      each !== holder?.turn && this.judge.now - (past.get(each) ?? -Infinity) <= OUT_OF_STEP;
    if (kind === "free") return word.state === "busy" && isPast(word.turn);
    return (kind === "ack" || kind === "seized") && isPast(turn);
  }

  private fromBelow({ kind, line, instance, leg, turn, level }: Signal): void {
    if (kind === "request") {
      if (leg.asked.push({ turn, level, line, afterRelease: leg.released.get(turn) }) > 1000) leg.asked.shift();
    } else if (kind === "release") {
      const ended = turn ?? (leg.word.state === "busy" ? leg.word.turn : undefined);
      leg.released.set(ended, line);
      instance.released.set(ended, line);
    }
  }

  private fromAbove({ kind, line, instance, leg, turn, level, atAnchor, isBehind }: Signal): void {
    const { holder } = instance;
    const decides = atAnchor && !isBehind;
    const request = (kind === "ack" || kind === "reject") && leg.request(turn);
    if (request) leg.asked.splice(leg.asked.indexOf(request), 1);
    // A turn that is handed back to a leg undoes that leg's earlier release, but only if it is accepted.
    if (request && kind === "ack" && request.afterRelease === leg.released.get(turn)) leg.released.delete(turn);
    if (atAnchor && !instance.emergency.line && instance.callerTurn === undefined) {
      // The anchor's first word says who set the call up.
      if (kind === "seized") this.nameCaller(instance, turn);
      else instance.established = kind === "free" && leg.kind === "bss";
    }
    if (kind === "reject") return;
    leg.emergency = { on: kind !== "reset" && line.fields.emergency === true, line };
    if (decides) instance.emergency = leg.emergency;
    if (kind === "reset") {
      if (leg.word.state === "busy" && leg.word.level === EMERGENCY) leg.word.level = NORMAL;
      if (atAnchor && instance.holder?.level === EMERGENCY) instance.holder = { ...instance.holder, level: NORMAL };
    } else if (kind === "free") {
      leg.tell({ state: "free", line });
      if (decides) instance.holder = undefined;
    } else {
      leg.tell({ state: "busy", own: kind === "ack", turn, level, line });
      const isNew = !instance.holder || instance.holder.turn !== turn || instance.holder.leg === leg;
      if (decides && (kind === "ack" || isNew))
        instance.holder = { turn, level, line, leg: kind === "ack" ? leg : undefined };
    }
    if (holder && holder.turn !== instance.holder?.turn) instance.past.set(holder.turn, line.t);
  }

  private cell(instance: CallInstance, line: Line): void {
    const name = textIn(line, "cell");
    if (name === undefined || !this.judge.bssOf(name) || line.fields.connection !== undefined) return;
    const cell: Cell = instance.cells.get(name) ?? { unanswered: 0, upAt: 0 };
    instance.cells.set(name, cell);
    const failed = cell.failed || line.message !== "CLEAR_COMPLETE";
    const giveUp = () => Object.assign(cell, { up: undefined, gone: { t: line.t, line }, failed });
    switch (line.message) {
      case "VGCS_ASSIGNMENT_REQUEST":
        cell.ordered = line;
        cell.unanswered++;
        return;
      case "CLEAR_COMMAND":
        Object.assign(cell, { ordered: undefined, cleared: line });
        return;
      case "VGCS_ASSIGNMENT_RESULT":
        cell.unanswered = Math.max(0, cell.unanswered - 1);
        if (!cell.up) Object.assign(cell, { up: line, upAt: this.judge.position });
        return;
      case "VGCS_ASSIGNMENT_FAILURE":
        cell.unanswered = Math.max(0, cell.unanswered - 1);
        return void giveUp();
      case "UPLINK_RELEASE_INDICATION":
        return void (losesCell(line) && giveUp());
      default:
        giveUp();
    }
  }

  private forget(element: string, peer: string | undefined): void {
    const { judge } = this;
    const t = judge.now;
    const concerns = (own?: string, other?: string) => own === element && (peer === undefined || other === peer);
    for (const instance of this.all()) {
      if (peer === undefined && element === instance.call.anchor) instance.ended ??= { t };
      for (const leg of instance.legs.values()) {
        if (concerns(leg.upper, leg.lower)) this.close(leg, t);
        else if (concerns(leg.lower, leg.upper)) this.leave(leg, t);
      }
      for (const [name, cell] of instance.cells) {
        const bss = judge.bssOf(name);
        if (concerns(judge.mscOf(bss), bss)) cell.ordered = undefined;
        if (concerns(bss, judge.mscOf(bss)))
          Object.assign(cell, { up: undefined, unanswered: 0, gone: cell.up || !cell.gone ? { t } : cell.gone });
      }
    }
  }
}

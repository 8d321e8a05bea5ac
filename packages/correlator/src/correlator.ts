/** Works out `instance` and `turn` from connections and order, one message at a time. */
import {
  isTraceMessage,
  type Millis,
  RecentMap,
  type Reference,
  type TraceEvent,
  type TraceLine,
  type TraceMessage,
} from "@vgcs/protocol";
import { Air } from "./air";
import { isIn, type Life, Lives, type Placement } from "./lives";
import { type Layout, Network, type Timing } from "./network";
import { hasInstance, lacksTurn, levelOf, numberIn, Numbers, Turn } from "./numbers";
import { Readings } from "./readings";
import { signalIn } from "./signals";
import type { Cue, CueKind, Setting } from "./uplink";

/** A number for a message. If it is not `sure`, the answer is "unknown", and the number is only the best guess. */
export interface Answer {
  number: number | undefined;
  sure: boolean;
}

/**
 * What a message is about. Later messages can settle what is unknown at first, so ask as late as you can. A turn or
 * instance keeps the number with which it was first reported.
 */
export interface Correlation {
  /** Absent for a message that has no `instance`. */
  instance?: () => Answer;
  /** Absent for a message that is about no turn. For one on a talker's connection, it is the turn of that talker. */
  turn?: () => Answer;
}

const UNKNOWN = () => ({ number: undefined, sure: false });
const FROM_MOBILE = new Set([
  "UPLINK_ACCESS",
  "PRIORITY_UPLINK_REQUEST",
  "TALKER_INDICATION",
  "UPLINK_RELEASE",
  "HANDOVER_ACCESS",
]);
/** A connection that begins with one of these was not opened by a grant. */
const OPENS_CONNECTION =
  /^(IMMEDIATE_|CM_SERVICE_REQUEST|SETUP|PAGING_RESPONSE|LOCATION_|HANDOVER_REQUEST|PRIORITY_UPLINK|NOTIFICATION_RESP)/;
/** These tell a mobile that it is the talker on a connection. */
const SEATS = new Set(["CONNECT", "ASSIGNMENT_COMMAND"]);
const MOST_CALLER_LINKS = 8;

export class Correlator {
  private readonly network: Network;
  private readonly lives: Lives;
  private readonly air: Air;
  private readonly turns = new Numbers<Turn>();
  private readonly readings = new WeakMap<Life, Readings>();
  private readonly homes = new WeakMap<Turn, Readings>();
  /** Whether a connection was opened by its mobile, or has been tied to a turn by a confirmation or by a grant. */
  private readonly connections = new RecentMap<number, "opened" | "confirmed" | "granted">();
  /** By BSS, the lives in which it has confirmed a turn without a number. */
  private readonly confirming = new Map<string, Set<Readings>>();
  /** By call: the callers' links that have led to no life yet. */
  private readonly callerLinks = new Map<Reference, Setting["callerLinks"]>();
  /** By call, BSS and text: the latest information on a talker. The same text for an earlier turn may still be queued. */
  private readonly infos = new RecentMap<string, { turn: () => Answer; ambiguousUntil: Millis }>(5000);
  /** By call and cell, the turn of the latest UPLINK_BUSY. */
  private readonly shown = new Map<string, () => Answer>();
  /** By MSC and connection, the turn under which a talker has come from an MSC whose link to this one is not seen. */
  private readonly arrivals = new RecentMap<string, () => Answer>();
  private serial = 0;

  constructor(layout: Layout, timing: Timing) {
    this.network = new Network(layout, timing);
    this.air = new Air(() => this.newTurn(), timing.crossing + this.network.airDelay);
    this.lives = new Lives(this.network);
  }

  /** Takes the messages in the order of their sending, and any events that say which links have failed or are slow. */
  add(line: TraceLine): Correlation {
    const { network } = this;
    network.now = Math.max(network.now, line.t);
    if (!isTraceMessage(line)) {
      network.onEvent(line);
      this.lives.onEvent(line);
      this.dropCallerLinks(line);
      return {};
    }
    this.serial++;
    const [from, to] = [network.roleOf(line.from), network.roleOf(line.to)];
    if (from === "gcr" || to === "gcr") this.lives.onRegister(line);
    else if (from === "bss" && to === "msc") return this.onLeg(line, line.to, line.from);
    else if (from === "msc" && to === "bss") return this.onLeg(line, line.from, line.to);
    else if (from === "bss" || to === "bss") return this.onAir(line, from === "bss" ? line.from : line.to);
    else if (from === "msc" && to === "msc") {
      const isDown = line.from === network.anchorOf(line.call);
      return isDown ? this.onLeg(line, line.from, line.to) : this.onLeg(line, line.to, line.from);
    }
    return {};
  }

  private onLeg(line: TraceMessage, upper: string, lower: string): Correlation {
    const { call, message } = line;
    const isKnown = call !== undefined && this.network.anchorOf(call) !== undefined;
    const placement = isKnown ? this.lives.onLeg(line, call, upper, lower) : undefined;
    if (!placement) {
      if (isKnown && (message === "IAM" || message === "REL")) this.onCallerLink(line, call, upper, lower);
      return { turn: this.onConnection(line, upper, lower) };
    }
    const readings = this.readingsOf(placement.life);
    const instance = this.instanceOf(line, placement);
    const kind = this.kindOf(line);
    if (!kind) return { instance, turn: this.onConnection(line, upper, lower, readings) };

    const cue = this.cue(kind, line, upper, lower);
    if (kind === "seat") cue.given = numberIn(line, "connection");
    if (kind === "seat" && cue.given !== undefined) this.connections.set(cue.given, "opened");
    if (message === "UPLINK_REQUEST" && !line.fields.handover) cue.hint = this.air.requested(line);
    else if (message === "UPLINK_REQUEST" || kind === "confirm") cue.hint = this.find(this.air.turnByIdentity(line));
    if (kind === "confirm" && cue.given === undefined)
      this.confirming.set(lower, (this.confirming.get(lower) ?? new Set<Readings>()).add(readings));
    const turn = this.read(readings, cue);
    if (message === "VGCS_ADDITIONAL_INFO") {
      const key = `${call} ${lower} ${line.fields.talkerInfo}`;
      this.infos.set(key, { turn, ambiguousUntil: this.infos.get(key) ? line.t + this.network.airDelay : -Infinity });
    }
    return { instance, turn: kind === "open" || kind === "free" || kind === "reset" ? undefined : turn };
  }

  private kindOf(line: TraceMessage): CueKind | undefined {
    const { message, fields } = line;
    const signal = signalIn(line);
    if (signal) return signal === "askReset" ? undefined : signal;
    if (message === "VGCS_SETUP" || message === "PREPARE_GROUP_CALL") return "open";
    if (message === "IAM") return "join";
    if (message === "UPLINK_REQUEST_CONFIRM") return "confirm";
    if (fields.caller === true) return "seat";
    return fields.turn !== undefined || lacksTurn(line) ? "about" : undefined;
  }

  /** The circuit of a caller in a relay's area has the number of its turn. */
  private onCallerLink(line: TraceMessage, call: Reference, anchor: string, relay: string): void {
    const circuit = numberIn(line, "circuit");
    const waiting = this.callerLinks.get(call) ?? [];
    if (line.message === "IAM" && line.fields.use === "callerLink" && circuit !== undefined)
      this.callerLinks.set(call, [...waiting.slice(-MOST_CALLER_LINKS), { relay, circuit }]);
    if (line.message !== "REL") return;
    const life = this.lives.latestOf(call);
    const readings = life && this.readingsOf(life);
    for (const links of [waiting, readings?.setting.callerLinks ?? []]) {
      const link = links.find((each) => each.circuit === circuit);
      if (link && line.from === anchor) links.splice(links.indexOf(link), 1);
      else if (link) link.released = true;
    }
  }

  /** A circuit ends without REL when its link or one of its ends fails. */
  private dropCallerLinks({ event, verb, element, peer }: TraceEvent): void {
    if (event !== "linkDown" && verb !== "kill") return;
    for (const [call, links] of this.callerLinks) {
      const anchor = this.network.anchorOf(call);
      const isLost = (relay: string) => (verb === "kill" ? element === anchor : element === anchor && peer === relay);
      this.callerLinks.set(
        call,
        links.filter(({ relay }) => !isLost(relay)),
      );
      // The anchor may act on a circuit until it has noticed the failure itself.
      for (const link of links) link.released ||= element === link.relay && (verb === "kill" || peer === anchor);
    }
  }

  /** Ties the first message on a talker's connection to a turn that its BSS has confirmed. */
  private onConnection(line: TraceMessage, upper: string, bss: string, known?: Readings): Correlation["turn"] {
    const number = numberIn(line, "connection");
    if (number === undefined) return undefined;
    if (OPENS_CONNECTION.test(line.message)) this.connections.set(number, "opened");
    const confirming = this.confirming.get(bss);
    if (confirming && !this.connections.get(number) && !this.turns.find(number)) {
      const cue = { ...this.cue("connection", line, upper, bss), given: number };
      for (const readings of confirming) if (!readings.fits(cue)) confirming.delete(readings);
      const life = line.call === undefined ? undefined : this.lives.onAir(line, line.call, bss)?.life;
      const own = known ?? (life && this.readingsOf(life));
      const candidates = [...confirming].filter((readings) => readings === (own ?? readings));
      const [only] = candidates;
      if (only && candidates.length === 1) {
        this.connections.set(number, "confirmed");
        return this.read(only, cue);
      }
      if (only) return () => (this.connections.get(number) ? this.answer(number) : UNKNOWN());
    }
    if (confirming && !line.message.startsWith("CLEAR_")) this.onArrival(number, upper, bss, confirming);
    return this.arrivals.get(`${upper} ${number}`) ?? (() => this.answer(number));
  }

  /** A talker keeps its connection when it changes cell, though the new MSC's area may know it as another turn. */
  private onArrival(number: number, msc: string, bss: string, confirming: Set<Readings>): void {
    const former = this.turns.find(number);
    if (!former && this.connections.get(number) !== "confirmed") return;
    for (const readings of confirming) {
      const { turn, sure } = readings.arrival(bss, number);
      if (turn) this.arrivals.set(`${msc} ${number}`, () => ({ ...this.answer(turn), sure }));
    }
  }

  private onAir(line: TraceMessage, bss: string): Correlation {
    const { message, call } = line;
    const placement = call === undefined ? undefined : this.lives.onAir(line, call, bss);
    const readings = placement && this.readingsOf(placement.life);
    const instance = hasInstance(line) ? this.instanceOf(line, placement) : undefined;
    const cueOf = (kind: CueKind) => this.cue(kind, line, this.network.mscOf(bss) ?? "", bss);
    const given = numberIn(line, "turn");
    if (message === "UPLINK_BUSY" || message === "UPLINK_FREE") {
      const cue = { ...cueOf(message === "UPLINK_BUSY" ? "busy" : "idle"), hint: this.air.turnByAccess(line) };
      const turn = readings ? this.read(readings, cue) : given === undefined ? UNKNOWN : undefined;
      if (message === "UPLINK_BUSY" && readings && turn) this.shown.set(`${call} ${line.to}`, turn);
      return message === "UPLINK_FREE" ? {} : { turn };
    }
    if (message === "ADDITIONAL_INFO") {
      if (given !== undefined) return { turn: () => this.answer(given) };
      const told = this.infos.get(`${call} ${bss} ${line.fields.talkerInfo}`);
      // Information that the MSC has never given cannot be left over from an earlier turn.
      if (!told && placement && !placement.life.isPartial)
        return { turn: this.shown.get(`${call} ${line.to}`) ?? UNKNOWN };
      return { turn: told && line.t >= told.ambiguousUntil ? told.turn : UNKNOWN };
    }

    const isUp = line.to === bss;
    const mobile = isUp ? line.from : line.to;
    const connection = numberIn(line, "connection");
    let found: Turn | number | undefined;
    if (isUp && FROM_MOBILE.has(message)) found = this.air.fromMobile(line);
    else if (message === "VGCS_UPLINK_GRANT") found = this.air.grant(line);
    else if (message === "UPLINK_RELEASE") found = this.air.dismissed(line);
    if (found instanceof Turn && readings && !this.homes.has(found)) this.homes.set(found, readings);

    if (connection !== undefined) {
      const isOther = OPENS_CONNECTION.test(message) || (message === "HANDOVER_ACCESS" && call === undefined);
      const origin = this.connections.get(connection) ?? (isOther ? "opened" : "confirmed");
      if (origin === "confirmed") this.name(this.air.turnOf(mobile), connection, cueOf("name"));
      else if (origin === "opened" && SEATS.has(message)) this.air.seat(mobile, connection);
      this.connections.set(connection, origin === "opened" ? origin : "granted");
      return { instance, turn: () => this.answer(connection) };
    }
    const turn = given === undefined ? this.find(found) : (this.turns.find(given) ?? this.find(found));
    if (turn && isUp && message === "UPLINK_RELEASE") turn.left = line.t;
    if (given !== undefined) this.name(found, given, cueOf("name"));
    const about = given ?? found;
    const sure = given !== undefined || !this.air.isGuess(line);
    if (about !== undefined) return { instance, turn: () => ({ ...this.answer(about), sure }) };
    const isWithdrawal = isUp && line.fields.access !== undefined;
    return { instance, turn: message === "UPLINK_RELEASE" && !isWithdrawal ? UNKNOWN : undefined };
  }

  private name(turn: Turn | number | undefined, given: number, cue: Cue): void {
    if (!(turn instanceof Turn) || turn.given !== undefined) return;
    const readings = this.homes.get(turn);
    if (readings) readings.add({ ...cue, hint: turn, given });
    else if (!this.turns.find(given)) this.turns.give(turn, given);
  }

  private find(turn: Turn | number | undefined): Turn | undefined {
    return turn instanceof Turn ? turn : this.turns.find(turn);
  }

  private answer(about: Turn | number): Answer {
    const turn = this.find(about);
    if (!turn) return { number: Number(about), sure: true };
    return { number: this.turns.report(turn, this.homes.get(turn)?.likelyNumber(turn)), sure: true };
  }

  private read(readings: Readings, cue: Cue): () => Answer {
    for (const turn of [cue.fresh, cue.hint]) if (turn && !this.homes.has(turn)) this.homes.set(turn, readings);
    const decision = readings.add(cue);
    const { given } = cue;
    return () => {
      const { turn, sure } = readings.outcome(decision);
      const about = given ?? turn;
      return { number: about === undefined ? undefined : this.answer(about).number, sure };
    };
  }

  private instanceOf(line: TraceMessage, placement: Placement | undefined): () => Answer {
    const { numbers } = this.lives;
    const given = numberIn(line, "instance");
    if (given === undefined)
      return placement ? () => ({ number: numbers.report(placement.life), sure: placement.sure }) : UNKNOWN;
    if (placement?.sure && !numbers.find(given)) numbers.give(placement.life, given);
    const life = numbers.find(given);
    return () => ({ number: life ? numbers.report(life) : given, sure: true });
  }

  private readingsOf(life: Life): Readings {
    let readings = this.readings.get(life);
    if (readings) return readings;
    const { network } = this;
    const { call } = life;
    const setting = {
      network,
      anchor: network.anchorOf(call),
      parts: network.partsOf(call),
      has: (lower: string) => isIn(life, lower),
      caller: this.newTurn(),
      callerLinks: this.callerLinks.get(call) ?? [],
    };
    this.callerLinks.delete(call);
    this.readings.set(life, (readings = new Readings(setting, this.turns)));
    this.homes.set(setting.caller, readings);
    return readings;
  }

  private cue(kind: CueKind, line: TraceMessage, upper: string, lower: string): Cue {
    const given = numberIn(line, "turn");
    return { kind, line, serial: this.serial, upper, lower, level: levelOf(line), fresh: this.newTurn(), given };
  }

  private newTurn(): Turn {
    return new Turn(this.serial++);
  }
}

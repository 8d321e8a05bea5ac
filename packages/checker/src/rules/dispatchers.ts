/** Dispatchers: only the entitled are connected, and a talker hears the downlink while one talks (11.3.7.2). */
import { type Millis, RecentMap, type TraceEvent } from "@vgcs/protocol";
import { entry, type Line, numberIn } from "../fields";
import type { Model } from "../model";
import type { CallInstance } from "../model/call-instance";
import { settingsOf, unmutes } from "./muting";

/** More than the tone and the pause of one key. */
const DIGIT: Millis = 300;

/** One call on a dispatcher's telephone. */
interface Circuit {
  by: string;
  opened: Line;
  call?: string;
  answer?: Line;
  held: boolean;
  /** In-band digits are not traced, so where they may have been lost this is unknown. */
  talking: boolean | undefined;
  /** When its keys will have been sent. */
  keyingUntil: Millis;
  /** Whether the anchor may hold the beginning of a sequence. */
  stray: boolean;
}

function followCircuits({ judge, mobiles, paths }: Model): RecentMap<string, Circuit> {
  const circuits = new RecentMap<string, Circuit>(1000);
  const { lines, network } = judge.header;
  const numberOf = (name: string) => entry(lines, name) ?? mobiles.get(name)?.msisdn;
  const of = (by: unknown) => [...circuits.values()].filter((circuit) => circuit.by === by);
  const on = (names: string[], handler: (line: Line, by: string, key: string) => void) =>
    judge.on(names, (line) => {
      const by = [line.from, line.to].find((name) => numberOf(name) !== undefined);
      if (by !== undefined) handler(line, by, `${by} ${line.fields.circuit ?? line.fields.transaction}`);
    });

  on(["IAM", "CC_SETUP"], (opened, by, key) => {
    circuits.set(key, {
      by,
      opened,
      call: opened.call,
      held: false,
      talking: opened.from === by,
      keyingUntil: 0,
      stray: false,
    });
  });
  on(["ANM", "CC_CONNECT"], (line, by, key) => {
    const circuit = circuits.get(key);
    if (circuit) Object.assign(circuit, { answer: line, call: line.call ?? circuit.call });
    const call = line.to === by ? entry(judge.header.calls, line.call) : undefined;
    if (call) judge.judged("entitled-start");
    if (call && !call.dispatchers.mayOriginate.includes(numberOf(by) ?? "")) {
      judge.report("entitled-start", call.anchor, `connected ${by}, who may not dial ${call.name}`, [
        circuit?.opened,
        line,
      ]);
    }
  });
  on(["REL", "RELEASE"], (_line, _by, key) => circuits.delete(key));
  on(["CPG", "HOLD", "RETRIEVE"], (line, by, key) => {
    const circuit = line.from === by && circuits.get(key);
    if (!circuit) return;
    circuit.held = line.message === "HOLD" || line.fields.held === true;
    if (line.t < circuit.keyingUntil + judge.slack) Object.assign(circuit, { talking: undefined, stray: true });
  });

  const keyed = ({ t, by, digits = "" }: TraceEvent) => {
    const own = of(by);
    const wish = digits === network.dtmf.startTalking ? true : digits === network.dtmf.stopTalking ? false : undefined;
    const isBusy = own.some(({ answer, opened }) => (answer ? t - answer.t < judge.slack : opened.from === by));
    for (const circuit of own) {
      const isSure = !isBusy && !circuit.stray && !paths.disturbedSince(t);
      if (!circuit.held && circuit.answer)
        circuit.talking = isSure || (!circuit.stray && wish === circuit.talking) ? wish : undefined;
      circuit.keyingUntil = Math.max(t, circuit.keyingUntil) + DIGIT * String(digits).length;
      circuit.stray ||= wish === undefined || !isSure;
    }
  };
  judge.onEvent("dtmf", keyed);
  // A recording is left out of the trace, and may hold any tones.
  judge.onEvent("speak", (event) => event.sound === undefined && keyed(event));
  judge.onEvent(["cut", "loss", "delay", "move"], ({ t }) => {
    for (const circuit of circuits.values()) {
      if (t < circuit.keyingUntil + judge.slack) Object.assign(circuit, { talking: undefined, stray: true });
    }
  });
  return circuits;
}

export function dispatchers(model: Model): void {
  const { judge, calls, mobiles, paths } = model;
  const circuits = followCircuits(model);
  /** By turn: its kind of channel, and the latest SET_PARAMETER from the MSC and on the air. */
  const talkers = new RecentMap<number | undefined, { dedicated?: boolean; ordered?: Line; sent?: Line }>();
  const note = (turn: number | undefined, change: object) => talkers.set(turn, { ...talkers.get(turn), ...change });
  judge.on("UPLINK_REQUEST_CONFIRM", (line) =>
    note(numberIn(line, "turn"), { dedicated: line.fields.dedicated === true }),
  );
  judge.on("ASSIGNMENT_REQUEST", (line) =>
    note(numberIn(line, "connection"), { dedicated: line.fields.dedicated === true }),
  );
  judge.on("SET_PARAMETER", (line) =>
    note(numberIn(line, "connection"), judge.roleOf(line.from) === "msc" ? { ordered: line } : { sent: line }),
  );

  /** A mobile dispatcher's calls can end with its radio contact, and no message to it says so. */
  const lastSeen = new Map<string, Millis>();
  judge.on(["CHANNEL_RELEASE", "DISCONNECT", "HANDOVER_FAILURE"], ({ t, from, to }) => {
    for (const name of [from, to]) if (mobiles.get(name)?.dispatcher) lastSeen.set(name, t);
  });
  judge.on("CLEAR_REQUEST", (line) => {
    const name = mobiles.on(numberIn(line, "connection"));
    if (name !== undefined && mobiles.get(name)?.dispatcher) lastSeen.set(name, line.t);
  });
  judge.onEvent("loseRadio", ({ t, by }) => mobiles.get(String(by))?.dispatcher && lastSeen.set(String(by), t));
  const isCertain = ({ by, opened, keyingUntil }: Circuit) =>
    !paths.failedSince(opened.t) && (lastSeen.get(by) ?? -1) < opened.t && keyingUntil <= judge.now + DIGIT;

  const isAnyTalking = (instance: CallInstance): boolean | undefined => {
    const present = [...circuits.values()].filter(({ call, answer }) => call === instance.reference && answer);
    if (present.some((one) => isCertain(one) && one.talking && !one.held)) return true;
    return present.every((one) => one.held || (isCertain(one) && one.talking === false)) ? false : undefined;
  };

  judge.atRest(() => {
    const isUnseen =
      !judge.hasEvents ||
      !paths.hearsAll() ||
      Object.values(judge.header.elements).some(
        ({ role, foreign }) => foreign && (role === "dispatcher" || role === "fleet"),
      );
    for (const instance of calls.still().filter(({ ended }) => !ended)) {
      const turn = instance.talker()?.turn;
      const { dedicated, ordered, sent } = talkers.get(turn) ?? {};
      const leg = [...instance.legs.values()].find((one) => one.kind === "bss" && one.holds(turn));
      if (dedicated !== false || judge.header.network.talkerChannel !== "group" || !calls.reaches(instance, leg))
        continue;
      const wanted = isUnseen ? undefined : isAnyTalking(instance);
      const proof = [...circuits.values()]
        .filter(({ call }) => call === instance.reference)
        .map(({ answer }) => answer);
      judge.judged("talker-muted");
      if (wanted !== undefined && wanted !== unmutes(ordered)) {
        const deed = wanted
          ? "keeps the talker muted while a dispatcher talks"
          : "leaves the talker unmuted while no dispatcher talks";
        // A relay knows of dispatchers only from the anchor.
        const above = instance.legs.get(leg.upper);
        const told = above && settingsOf(above).latest;
        const element =
          above && paths.traces(above.upper, above.lower) && unmutes(told) !== wanted ? above.upper : leg.upper;
        judge.report("talker-muted", element, deed, [...proof, leg.word.line, told, ordered]);
      } else if (unmutes(ordered) !== unmutes(sent) && paths.hears(leg.lower) && !paths.failedSince(ordered?.t ?? 0)) {
        judge.report("talker-muted", leg.lower, "did not pass SET_PARAMETER on to the talker", [sent, ordered]);
      }
    }
  });
}

/** No effect without its cause. A cause stands before its effect in every trace, so none of this needs slack. */
import { RecentMap } from "@vgcs/protocol";
import { type Line, numberIn } from "../fields";
import { attached, type Model } from "../model";
import type { Leg } from "../model/call-instance";
import { signalIn, SIGNALLING } from "../model/signals";

/** Reports `effect` unless its cause was `found`, or the trace cannot show what `source` has sent to its sender. */
export function needsCause(
  { judge, paths }: Model,
  effect: Line,
  found: unknown,
  source: string | undefined,
  cause: string,
  subject?: string,
): void {
  if (judge.midway || source === undefined || !paths.shows(source, effect.from)) return;
  const deed = !found && `sent ${effect.message} without ${cause} from ${source}`;
  judge.check("has-cause", effect.from, deed, [effect], subject);
}

/** A relay asks for the uplink, and gives it up, only for one of its BSSs. */
function relayed(model: Model): void {
  const { judge, calls, paths } = model;
  calls.onSignal(({ kind, line, instance, leg, turn }) => {
    if (leg.kind !== "relay" || (kind !== "request" && kind !== "release")) return;
    const below = [...instance.legs.values()].filter(({ upper }) => upper === leg.lower);
    if (!paths.tracesArea(instance.call, leg.lower) || paths.failedSince(instance.began.t)) return;
    if (below.some(({ lower }) => !paths.shows(lower, leg.lower))) return;
    const deed =
      kind === "request"
        ? !below.some((each) => each.request(turn)) && "asked for the uplink without an UPLINK_REQUEST"
        : line.fields.cause === "callControl" &&
          !instance.released.get(turn) &&
          "gave the uplink up without an UPLINK_RELEASE_INDICATION";
    judge.judged("has-cause");
    if (!deed) return;
    const holder = below.find((each) => each.holds(turn));
    judge.report("has-cause", leg.lower, `${deed} from ${holder?.lower ?? "a BSS"}`, [holder?.word.line, line]);
  });
}

/** A relay ends emergency mode only at the anchor's word. */
function resets(model: Model): void {
  const told = new WeakSet<Leg>();
  model.calls.onSignal(({ kind, line, instance, leg, atAnchor }) => {
    if (kind !== "reset") return;
    const above = instance.legs.get(leg.upper);
    if (atAnchor) told.add(leg);
    else if (above) needsCause(model, line, told.has(above), above.upper, "an emergency reset");
  });
}

interface Told {
  /** Where in the trace the element can first have known of each turn. */
  turns: RecentMap<number | undefined, number>;
  /** The position of the latest message that can have ended a turn, by call. */
  ends: Map<string | undefined, number>;
}

/** A relay or BSS shows only a talker of whom it has heard, and a free uplink only when that turn can have ended. */
function shown(model: Model): void {
  const { judge, calls, paths } = model;
  const byElement = new Map<string, Told>();
  const told = (element: string): Told => {
    let state = byElement.get(element);
    if (!state) byElement.set(element, (state = { turns: new RecentMap(), ends: new Map() }));
    return state;
  };
  /** By call, the turn that the element last showed as busy: a BSS on the air, a relay to each BSS. */
  const showing = attached<Told, Map<string | undefined, number | undefined>>(() => new Map());
  const hear = (element: string, turn: number | undefined) => {
    const { turns } = told(element);
    turns.set(turn, turns.get(turn) ?? judge.position);
  };
  const show = (line: Line, isBusy: boolean, place: string | undefined, source: string | undefined) => {
    const state = told(line.from);
    const [former, turn] = [showing(state).get(place), isBusy ? numberIn(line, "turn") : undefined];
    if (former === turn) return;
    showing(state).set(place, turn);
    // A foreign element's messages are recorded as they arrive, so those on two links may change places.
    if (judge.isForeign(line.from)) return;
    if (isBusy) {
      needsCause(model, line, state.turns.get(turn), source, "word of that talker");
    } else if (!paths.disturbedSince(line.t - judge.slack)) {
      const isOver = (state.ends.get(line.call) ?? 0) >= (state.turns.get(former) ?? 0);
      needsCause(model, line, isOver, source, "word that the turn is over");
    }
  };

  judge.on(SIGNALLING, (line) => {
    const [kind, turn] = [signalIn(line), numberIn(line, "turn")];
    if (kind === "request" || kind === "seized") hear(line.to, turn);
    if (kind === "request") hear(line.from, turn);
    if (kind === "release") told(line.from).ends.set(line.call, judge.position);
    if (kind === "release" || kind === "free" || kind === "ack" || kind === "reject")
      told(line.to).ends.set(line.call, judge.position);
  });
  judge.on("IAM", (line) => line.fields.turn !== undefined && hear(line.to, numberIn(line, "turn")));
  judge.on("ASSIGNMENT_REQUEST", (line) => line.fields.caller && hear(line.to, numberIn(line, "connection")));
  calls.onSignal(({ kind, line, instance, leg, atAnchor }) => {
    if (!atAnchor && (kind === "seized" || kind === "free"))
      show(line, kind === "seized", `${line.call} ${leg.lower}`, instance.call.anchor);
  });
  judge.on(["UPLINK_BUSY", "UPLINK_FREE"], (line) => {
    const isBusy = line.message === "UPLINK_BUSY";
    // With frame timing, one cell's UPLINK_FREE can leave after another's UPLINK_BUSY.
    if ((isBusy || judge.air.delay === 0) && judge.roleOf(line.from) === "bss")
      show(line, isBusy, line.call, judge.mscOf(line.from));
  });
}

export function causes(model: Model): void {
  relayed(model);
  resets(model);
  shown(model);
}

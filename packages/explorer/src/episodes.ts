/** Makes up episodes that are likely to have a certain outcome. Whether one has is for `progress/` to say. */
import type { SubscriberView } from "@vgcs/element";
import type { GroupCall, Subscriber } from "@vgcs/inputs";
import { groupCallAddress, type Right } from "@vgcs/protocol";
import type { Focus } from "./focus";
import { act, type Cue, JUDGE, REST, wait } from "./script";

/** Begins at rest. It gives nothing if the moment is wrong. */
export type Plot = (focus: Focus, call: GroupCall) => Iterable<Cue>;

/** Slow enough to keep a sender on its channel for a while, and too little to lose the link. */
const SLOW_TEXTS = 0.45;

function memberIn(
  focus: Focus,
  call: GroupCall,
  fits: (view: SubscriberView, who: Subscriber) => boolean = () => true,
): Subscriber | undefined {
  return focus.anyone((view, who) => view.call === call.reference && fits(view, who));
}

export const talkerOf = (focus: Focus, call: GroupCall) => memberIn(focus, call, ({ state }) => state === "talking");
export const listenerOf = (focus: Focus, call: GroupCall) =>
  memberIn(focus, call, ({ state }) => state === "listening");

export const entitledIn = (focus: Focus, call: GroupCall, right: Right) =>
  memberIn(focus, call, (_view, who) => who.groups[call.groupId]?.includes(right) === true);

/** A pause that ends while the procedure before it is under way, or soon after. */
export function moment(focus: Focus): Cue {
  const procedure = focus.topology.network.radio === "gsm" ? 200 : 30;
  return wait(focus.between(1, procedure * focus.among(1, 1, 3, 10)));
}

export function* freeUplink(focus: Focus, call: GroupCall): Generator<Cue> {
  const talker = talkerOf(focus, call);
  if (talker) yield* [act({ verb: "release", by: talker.name }), REST];
}

export function* changeCell(focus: Focus, call: GroupCall, by: string): Generator<Cue> {
  const to = focus.pick(call.cells);
  if (to !== undefined) yield* [act({ verb: "move", by, to }), moment(focus)];
}

function* writeSlowly(focus: Focus, by: string): Generator<Cue> {
  const { elements, network } = focus.topology;
  const [gateway, centre] = ["smsGmsc", "smsc"].map((role) => [...elements.values()].find((one) => one.role === role));
  const to = focus.anyone((_view, { name }) => name !== by)?.msisdn;
  if (!gateway || !centre || to === undefined) return;
  const delay = Math.round(SLOW_TEXTS * network.timers.linkLoss);
  if (focus.chance(0.7)) yield act({ verb: "delay", between: [gateway.name, centre.name], by: delay });
  yield* [act({ verb: "sms", by, to, text: focus.text() }), moment(focus)];
}

export const setUp: Plot = function* (focus, call) {
  const caller = focus.anyone((view, who) => focus.mayJoin(who, call) && call.originateFrom.includes(view.cell));
  if (!caller) return;
  const busy = focus.anyone(
    (view, who) => who !== caller && focus.mayJoin(who, call) && call.cells.includes(view.cell),
  );
  const other = focus.anyone((_view, who) => who !== caller && who !== busy);
  const errand = focus.among("none", "text", "telephone");
  if (busy && errand === "text") yield* writeSlowly(focus, busy.name);
  if (busy && other && errand === "telephone") {
    yield* [act({ verb: "dial", by: busy.name, to: other.msisdn }), moment(focus)];
  }
  focus.callers.set(call.reference, caller);
  yield* [act({ verb: "call", by: caller.name, group: call.groupId, immediate: focus.chance(0.25) }), JUDGE];
  if (busy && errand === "telephone") yield act({ verb: "hangUp", by: busy.name });
};

const lonePress: Plot = function* (focus, call) {
  const talker = focus.chance(0.3) ? talkerOf(focus, call) : undefined;
  if (!talker) yield* freeUplink(focus, call);
  const by = (talker ?? listenerOf(focus, call))?.name;
  if (by === undefined) return;
  const [press, release] = [act({ verb: "press", by }), act({ verb: "release", by })];
  if (talker) yield* [release, moment(focus)];
  if (!talker && focus.chance(0.3)) yield* changeCell(focus, call, by);
  else for (let taps = focus.among(0, 1, 1, 2); taps > 0; taps--) yield* [press, moment(focus), release, moment(focus)];
  yield* [press, JUDGE];
};

const higherRequest: Plot = function* (focus, call) {
  const priority = focus.among("privileged", "emergency");
  const who = entitledIn(focus, call, priority);
  if (!who) return;
  const by = who.name;
  const talker = focus.among(who, listenerOf(focus, call), undefined);
  if (talker) {
    yield* freeUplink(focus, call);
    yield* [act({ verb: "press", by: talker.name }), JUDGE, REST];
    if (focus.chance(0.3)) yield* [act({ verb: "assign", by: talker.name, channel: "dedicated" }), REST];
  }
  const before = focus.among("nothing", "move", "move", "text");
  if (before === "move") yield* changeCell(focus, call, by);
  if (before === "text") yield* writeSlowly(focus, by);
  yield* [act({ verb: "press", by, priority }), JUDGE];
};

const reset: Plot = function* (focus, call) {
  const [raiser, resetter] = [entitledIn(focus, call, "emergency"), entitledIn(focus, call, "emergencyReset")];
  if (!raiser || !resetter) return;
  if (!focus.atAnchor(call)?.emergency) {
    yield* [act({ verb: "press", by: raiser.name, priority: "emergency" }), JUDGE, REST];
  }
  if (focus.chance(0.3)) yield* freeUplink(focus, call);
  yield* [act({ verb: "resetEmergency", by: resetter.name }), JUDGE];
};

function parties(focus: Focus, call: GroupCall): [from: Subscriber, to: Subscriber] | undefined {
  const to = focus.among(talkerOf(focus, call), focus.anyone());
  const from = focus.anyone(({ state }, who) => who !== to && (state === "idle" || state === "listening"));
  return from && to && [from, to];
}

const telephone: Plot = function* (focus, call) {
  const [from, to] = parties(focus, call) ?? [];
  if (!from || !to) return;
  yield* [act({ verb: "dial", by: from.name, to: to.msisdn }), JUDGE, act({ verb: "hangUp", by: from.name })];
};

const text: Plot = function* (focus, call) {
  const [from, to] = parties(focus, call) ?? [];
  if (!from || !to) return;
  const address = focus.among(to.msisdn, groupCallAddress(focus.topology.network, call.reference));
  yield* [act({ verb: "sms", by: from.name, to: address, text: focus.text() }), JUDGE];
  if (focus.see(to)?.paged) yield act({ verb: "answer", by: to.name });
};

const textAfterHandover: Plot = function* (focus, call) {
  const [from, to] = parties(focus, call) ?? [];
  const writer = focus.anyone(({ state }, who) => who !== from && who !== to && state !== "talking");
  if (!from || !to || !writer) return;
  yield* [act({ verb: "dial", by: from.name, to: to.msisdn }), JUDGE, act({ verb: "answer", by: to.name }), REST];
  yield* [...changeCell(focus, call, to.name), REST];
  yield* [act({ verb: "sms", by: writer.name, to: to.msisdn, text: focus.text() }), JUDGE];
  yield act({ verb: "hangUp", by: from.name });
};

/** For a call that is up. One that is listed twice comes twice as often. */
export const IN_A_CALL: readonly Plot[] = [
  lonePress,
  lonePress,
  higherRequest,
  higherRequest,
  reset,
  telephone,
  text,
  textAfterHandover,
];

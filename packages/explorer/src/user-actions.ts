/** What users do in a run. Each move looks at the network, so that most of them have an effect. */
import type { SubscriberView, TalkerLevel } from "@vgcs/element";
import type { StepAction, Subscriber } from "@vgcs/inputs";
import { groupCallAddress, type Right } from "@vgcs/protocol";
import { isMember, type Focus } from "./focus";

/** Gives actions to take one after another, or nothing if the moment is wrong. */
export type Move = (focus: Focus) => StepAction | StepAction[] | undefined;

/** Moves that a run takes or leaves together, each with its weight. */
export type Family = readonly (readonly [weight: number, move: Move])[];

export const hasChannel = ({ state }: SubscriberView) => state !== "listening" && state !== "idle";
export const holdsUplink = ({ state }: SubscriberView) => state === "talking" || state === "requesting";
const isListening = ({ state }: SubscriberView) => state === "listening";

function rights(focus: Focus, who: Subscriber): Right[] {
  const call = focus.topology.references.get(focus.see(who)?.call ?? "");
  return (call && isMember(who, call) && who.groups[call.groupId]) || [];
}

const forcing = (focus: Focus) => ({ force: true, token: focus.among(undefined, undefined, "none", "wrong") });

function simply(
  verb: "release" | "leave" | "answer" | "hangUp" | "loseRadio",
  fits?: (view: SubscriberView) => boolean,
): Move {
  return (focus) => {
    const who = focus.subscriber(fits);
    return who && { verb, by: who.name };
  };
}

export const setUp: Move = (focus) => {
  const call = focus.pick(focus.calls.filter((one) => !focus.atAnchor(one))) ?? focus.pick(focus.calls);
  const who = call && focus.subscriber((view, one) => isMember(one, call) && call.originateFrom.includes(view.cell));
  if (!call || !who) return undefined;
  if (!focus.atAnchor(call)) focus.callers.set(call.reference, who);
  const options = { immediate: focus.chance(0.25), force: focus.chance(0.15) };
  return { verb: "call", by: who.name, group: call.groupId, ...options, info: focus.among(undefined, "4711") };
};

const press: Move = (focus) => {
  const who = focus.subscriber(isListening);
  return who && { verb: "press", by: who.name };
};

/** The talker lets go, and one or two others reach for the uplink. */
const changeTalker: Move = (focus) =>
  [simply("release", holdsUplink), press, focus.among(press, pressAbove)].flatMap((move) => move(focus) ?? []);

const pressAbove: Move = (focus) => {
  const priority = focus.among<TalkerLevel & Right>("privileged", "emergency");
  const who = focus.subscriber((view, one) => isListening(view) && rights(focus, one).includes(priority));
  return who && { verb: "press", by: who.name, priority };
};

const reset: Move = (focus) => {
  const who = focus.subscriber((view, one) => view.emergency && rights(focus, one).includes("emergencyReset"));
  return who && { verb: "resetEmergency", by: who.name };
};

/** The caller takes the uplink back, if need be, and ends its call. */
const end: Move = (focus) => {
  const who = focus.pick([...focus.callers.values()]);
  if (!who) return undefined;
  const ending: StepAction = { verb: "end", by: who.name };
  if (focus.see(who)?.state === "talking") return focus.chance(0.3) ? [ending, ...[setUp(focus) ?? []].flat()] : ending;
  return [...[simply("release", holdsUplink)(focus) ?? []].flat(), { verb: "press", by: who.name }, ending];
};

const force: Move = (focus) => {
  const verb = focus.among("press", "press", "resetEmergency", "end", "call");
  const who = focus.subscriber(verb === "end" ? holdsUplink : verb === "call" ? undefined : isListening);
  const call = focus.pick([...focus.topology.groupCalls.values()]);
  if (!who || !call) return undefined;
  const by = who.name;
  if (verb === "call") return { verb, by, group: call.groupId, force: true };
  if (verb === "end") return { verb, by, force: true };
  if (verb === "resetEmergency") return { verb, by, ...forcing(focus) };
  return { verb, by, priority: focus.among("normal", "privileged", "emergency"), ...forcing(focus) };
};

const move: Move = (focus) => {
  const mobile = focus.chance(0.1) && focus.pick(focus.dispatchers.filter(({ line }) => line === "mobile"));
  const who = mobile || focus.subscriber(focus.among(undefined, hasChannel));
  const to = focus.pick(focus.chance(0.8) ? (focus.pick(focus.calls)?.cells ?? []) : [...focus.topology.cells.keys()]);
  return who && to !== undefined ? { verb: "move", by: who.name, to } : undefined;
};

const join: Move = (focus) => {
  const who = focus.subscriber(({ notified }) => notified.length > 0);
  const call = who && (focus.pick(focus.see(who)?.notified ?? []) ?? focus.pick(focus.calls)?.reference);
  return who && call !== undefined ? { verb: "join", by: who.name, call } : undefined;
};

const switchGroup: Move = (focus) => {
  const call = focus.pick(focus.calls);
  const who = call && focus.subscriber((_view, one) => isMember(one, call));
  if (!call || !who) return undefined;
  const about = { by: who.name, group: call.groupId };
  const off: StepAction = { verb: "deactivate", ...about };
  return focus.chance(0.7) ? [off, { verb: "activate", ...about }] : off;
};

const assign: Move = (focus) => {
  const who = focus.subscriber(holdsUplink);
  return who && { verb: "assign", by: who.name, channel: focus.among("group", "dedicated") };
};

const changeCell: Move = (focus) => {
  const call = focus.pick(focus.calls);
  const cell = call && focus.pick(call.cells);
  if (!call || cell === undefined) return undefined;
  if (focus.chance(0.25)) return { verb: "reorganisePaging", cell };
  const rate = focus.among("full", "half");
  return { verb: "reconfigure", cell, call: call.reference, rate, after: focus.among(5, 100, 500) };
};

const telephone: Move = (focus) => {
  const [who, other] = [focus.subscriber(), focus.subscriber()];
  if (!who || !other) return undefined;
  return [
    { verb: "dial", by: who.name, to: other.msisdn },
    { verb: "answer", by: other.name },
  ];
};

const dialIn: Move = (focus) => {
  const [who, call] = [focus.dispatcher(({ state }) => state !== "connected"), focus.pick(focus.calls)];
  return who && call && { verb: "dial", by: who.name, to: groupCallAddress(focus.topology.network, call.reference) };
};

const key: Move = (focus) => {
  const who = focus.dispatcher(({ state }) => state === "connected");
  const { startTalking, stopTalking, terminate } = focus.topology.network.dtmf;
  const digits = focus.among(
    startTalking,
    startTalking,
    stopTalking,
    stopTalking,
    terminate,
    terminate.slice(0, 1),
    "7",
  );
  return who && { verb: "dtmf", by: who.name, digits };
};

const juggle: Move = (focus) => {
  const who = focus.dispatcher(({ state, waiting }) => state !== "idle" || waiting.length > 0);
  return who && { verb: focus.among("hangUp", "hangUp", "hold", "resume", "answer"), by: who.name };
};

const speak: Move = (focus) => {
  const who = focus.chance(0.6) ? focus.subscriber(holdsUplink) : focus.dispatcher(({ state }) => state !== "idle");
  return who && { verb: "speak", by: who.name, for: focus.among(40, 100, 200) };
};

const write: Move = (focus) => {
  const who =
    (focus.chance(0.3) && focus.pick(focus.dispatchers)) || focus.subscriber(focus.among(undefined, holdsUplink));
  const call = focus.pick(focus.calls);
  const to = focus.among(
    call && groupCallAddress(focus.topology.network, call.reference),
    call && groupCallAddress(focus.topology.network, call.reference),
    focus.subscriber()?.msisdn,
    focus.subscriber(holdsUplink)?.msisdn,
    focus.chance(0.3) ? "999" : focus.pick(focus.dispatchers)?.number,
  );
  return who && to !== undefined ? { verb: "sms", by: who.name, to, text: focus.text() } : undefined;
};

const answerPaging = simply("answer", ({ paged }) => paged !== undefined);

/** Part of every run. */
export const TALKING: Family = [
  [2, setUp],
  [3, press],
  [4, simply("release", holdsUplink)],
  [4, changeTalker],
  [2, end],
];

export const USERS: readonly Family[] = [
  [
    [6, pressAbove],
    [3, reset],
  ],
  [[4, force]],
  [[6, move]],
  [
    [2, simply("leave", ({ call }) => call !== undefined)],
    [2, join],
    [1, switchGroup],
  ],
  [
    [2, assign],
    [2, changeCell],
  ],
  [
    [2, telephone],
    [2, answerPaging],
    [2, simply("hangUp", ({ state }) => state === "dedicated")],
  ],
  [
    [4, dialIn],
    [4, key],
    [2, juggle],
  ],
  [[2, speak]],
  [
    [5, write],
    [2, answerPaging],
  ],
];

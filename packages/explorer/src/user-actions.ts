/** What users do in a run. Each move looks at the network, so that most of them have an effect. */
import type { SubscriberView, TalkerLevel } from "@vgcs/element";
import type { StepAction, Subscriber } from "@vgcs/inputs";
import { groupCallAddress, type Right } from "@vgcs/protocol";
import { isMember, type Scene } from "./focus";

/** Gives actions to take one after another, or nothing if the moment is wrong. */
export type Move = (scene: Scene) => StepAction | StepAction[] | undefined;

/** Moves that a run takes or leaves together, each with its weight. */
export type Family = readonly (readonly [weight: number, move: Move])[];

export const hasChannel = ({ state }: SubscriberView) => state !== "listening" && state !== "idle";
export const holdsUplink = ({ state }: SubscriberView) => state === "talking" || state === "requesting";
const isListening = ({ state }: SubscriberView) => state === "listening";

function rights(scene: Scene, who: Subscriber): Right[] {
  const call = scene.topology.references.get(scene.see(who)?.call ?? "");
  return (call && isMember(who, call) && who.groups[call.groupId]) || [];
}

const forcing = (scene: Scene) => ({ force: true, token: scene.among(undefined, undefined, "none", "wrong") });

function simply(
  verb: "release" | "leave" | "answer" | "hangUp" | "loseRadio",
  fits?: (view: SubscriberView) => boolean,
): Move {
  return (scene) => {
    const who = scene.subscriber(fits);
    return who && { verb, by: who.name };
  };
}

export const setUp: Move = (scene) => {
  const call = scene.pick(scene.calls.filter((one) => !scene.atAnchor(one))) ?? scene.pick(scene.calls);
  const who = call && scene.subscriber((view, one) => isMember(one, call) && call.originateFrom.includes(view.cell));
  if (!call || !who) return undefined;
  if (!scene.atAnchor(call)) scene.callers.set(call.reference, who);
  const options = { immediate: scene.chance(0.25), force: scene.chance(0.15) };
  return { verb: "call", by: who.name, group: call.groupId, ...options, info: scene.among(undefined, "4711") };
};

const press: Move = (scene) => {
  const who = scene.subscriber(isListening);
  return who && { verb: "press", by: who.name };
};

/** The talker lets go, and one or two others reach for the uplink. */
const changeTalker: Move = (scene) =>
  [simply("release", holdsUplink), press, scene.among(press, pressAbove)].flatMap((move) => move(scene) ?? []);

const pressAbove: Move = (scene) => {
  const priority = scene.among<TalkerLevel & Right>("privileged", "emergency");
  const who = scene.subscriber((view, one) => isListening(view) && rights(scene, one).includes(priority));
  return who && { verb: "press", by: who.name, priority };
};

const reset: Move = (scene) => {
  const who = scene.subscriber((view, one) => view.emergency && rights(scene, one).includes("emergencyReset"));
  return who && { verb: "resetEmergency", by: who.name };
};

/** The caller takes the uplink back, if need be, and ends its call. */
const end: Move = (scene) => {
  const who = scene.pick([...scene.callers.values()]);
  if (!who) return undefined;
  const ending: StepAction = { verb: "end", by: who.name };
  if (scene.see(who)?.state === "talking") return scene.chance(0.3) ? [ending, ...[setUp(scene) ?? []].flat()] : ending;
  return [...[simply("release", holdsUplink)(scene) ?? []].flat(), { verb: "press", by: who.name }, ending];
};

const force: Move = (scene) => {
  const verb = scene.among("press", "press", "resetEmergency", "end", "call");
  const who = scene.subscriber(verb === "end" ? holdsUplink : verb === "call" ? undefined : isListening);
  const call = scene.pick([...scene.topology.groupCalls.values()]);
  if (!who || !call) return undefined;
  const by = who.name;
  if (verb === "call") return { verb, by, group: call.groupId, force: true };
  if (verb === "end") return { verb, by, force: true };
  if (verb === "resetEmergency") return { verb, by, ...forcing(scene) };
  return { verb, by, priority: scene.among("normal", "privileged", "emergency"), ...forcing(scene) };
};

const move: Move = (scene) => {
  const mobile = scene.chance(0.1) && scene.pick(scene.dispatchers.filter(({ line }) => line === "mobile"));
  const who = mobile || scene.subscriber(scene.among(undefined, hasChannel));
  const to = scene.pick(scene.chance(0.8) ? (scene.pick(scene.calls)?.cells ?? []) : [...scene.topology.cells.keys()]);
  return who && to !== undefined ? { verb: "move", by: who.name, to } : undefined;
};

const join: Move = (scene) => {
  const who = scene.subscriber(({ notified }) => notified.length > 0);
  const call = who && (scene.pick(scene.see(who)?.notified ?? []) ?? scene.pick(scene.calls)?.reference);
  return who && call !== undefined ? { verb: "join", by: who.name, call } : undefined;
};

const switchGroup: Move = (scene) => {
  const call = scene.pick(scene.calls);
  const who = call && scene.subscriber((_view, one) => isMember(one, call));
  if (!call || !who) return undefined;
  const about = { by: who.name, group: call.groupId };
  const off: StepAction = { verb: "deactivate", ...about };
  return scene.chance(0.7) ? [off, { verb: "activate", ...about }] : off;
};

const assign: Move = (scene) => {
  const who = scene.subscriber(holdsUplink);
  return who && { verb: "assign", by: who.name, channel: scene.among("group", "dedicated") };
};

const changeCell: Move = (scene) => {
  const call = scene.pick(scene.calls);
  const cell = call && scene.pick(call.cells);
  if (!call || cell === undefined) return undefined;
  if (scene.chance(0.25)) return { verb: "reorganisePaging", cell };
  const rate = scene.among("full", "half");
  return { verb: "reconfigure", cell, call: call.reference, rate, after: scene.among(5, 100, 500) };
};

const telephone: Move = (scene) => {
  const [who, other] = [scene.subscriber(), scene.subscriber()];
  if (!who || !other) return undefined;
  return [
    { verb: "dial", by: who.name, to: other.msisdn },
    { verb: "answer", by: other.name },
  ];
};

const dialIn: Move = (scene) => {
  const [who, call] = [scene.dispatcher(({ state }) => state !== "connected"), scene.pick(scene.calls)];
  return who && call && { verb: "dial", by: who.name, to: groupCallAddress(scene.topology.network, call.reference) };
};

const key: Move = (scene) => {
  const who = scene.dispatcher(({ state }) => state === "connected");
  const { startTalking, stopTalking, terminate } = scene.topology.network.dtmf;
  const digits = scene.among(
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

const juggle: Move = (scene) => {
  const who = scene.dispatcher(({ state, waiting }) => state !== "idle" || waiting.length > 0);
  return who && { verb: scene.among("hangUp", "hangUp", "hold", "resume", "answer"), by: who.name };
};

const speak: Move = (scene) => {
  const who = scene.chance(0.6) ? scene.subscriber(holdsUplink) : scene.dispatcher(({ state }) => state !== "idle");
  return who && { verb: "speak", by: who.name, for: scene.among(40, 100, 200) };
};

const write: Move = (scene) => {
  const who =
    (scene.chance(0.3) && scene.pick(scene.dispatchers)) || scene.subscriber(scene.among(undefined, holdsUplink));
  const call = scene.pick(scene.calls);
  const to = scene.among(
    call && groupCallAddress(scene.topology.network, call.reference),
    call && groupCallAddress(scene.topology.network, call.reference),
    scene.subscriber()?.msisdn,
    scene.subscriber(holdsUplink)?.msisdn,
    scene.chance(0.3) ? "999" : scene.pick(scene.dispatchers)?.number,
  );
  return who && to !== undefined ? { verb: "sms", by: who.name, to, text: scene.text() } : undefined;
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

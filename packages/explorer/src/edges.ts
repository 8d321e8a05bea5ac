/** Episodes in which two procedures meet, which random actions seldom bring about. The invariants and rules judge them. */
import type { GroupCall } from "@vgcs/inputs";
import { groupCallAddress } from "@vgcs/protocol";
import { changeCell, entitledIn, freeUplink, listenerOf, moment, type Plot, setUp, talkerOf } from "./episodes";
import type { Focus } from "./focus";
import { act, type Cue, wait } from "./script";

/** Delays the element's first link to an element of this role. */
function* slow(focus: Focus, element: string | undefined, role: string, by: number): Generator<Cue> {
  const { testbed, topology } = focus;
  const link = testbed.plan.links.find(({ dialer, listener }) => {
    const other = dialer === element ? listener : listener === element ? dialer : "";
    return topology.elements.get(other)?.role === role;
  });
  if (link) yield act({ verb: "delay", between: [link.dialer, link.listener], by });
}

const registerOf = ({ topology }: Focus, msc: string | undefined) =>
  [...topology.elements.values()].find((element) => element.role === "vlr" && element.msc === msc)?.name;

function* speech(focus: Focus, call: GroupCall): Generator<Cue> {
  const talker = talkerOf(focus, call);
  if (talker) yield act({ verb: "speak", by: talker.name, for: 800 });
}

/** 4.2.6. */
const listenerStepsOut: Plot = function* (focus, call) {
  const [who, to] = [listenerOf(focus, call), focus.pick(call.cells)];
  if (!who || to === undefined) return;
  const by = who.name;
  if (focus.chance(0.7)) {
    yield* slow(focus, registerOf(focus, focus.topology.cells.get(to)?.msc), "hlr", 300);
    yield* [act({ verb: "move", by, to }), moment(focus)];
  } else yield act({ verb: "sms", by, to: who.msisdn, text: focus.text() });
  yield* speech(focus, call);
  if (focus.chance(0.3)) yield act({ verb: "press", by });
  yield wait(800);
};

/** 7.2. */
const talkerMoves: Plot = function* (focus, call) {
  const talker = talkerOf(focus, call);
  if (talker) yield* [...changeCell(focus, call, talker.name), wait(1000)];
};

/** Figures 6f and 6g, TS 42.068 4 j. */
const requesterIsLost: Plot = function* (focus, call) {
  const { cells } = focus.topology;
  const priority = focus.among("normal", "privileged", "emergency");
  if (priority === "normal") yield* freeUplink(focus, call);
  const who = priority === "normal" ? listenerOf(focus, call) : entitledIn(focus, call, priority);
  const cell = cells.get((who && focus.see(who)?.cell) ?? "");
  if (!who || !cell) return;
  yield* slow(focus, cell.bss, "msc", 300);
  yield* [act({ verb: "press", by: who.name, priority }), moment(focus), moment(focus)];
  const outside = focus.pick([...cells.keys()].filter((name) => !call.cells.includes(name)));
  if (outside !== undefined && focus.chance(0.4)) yield act({ verb: "move", by: who.name, to: outside });
  else yield act({ verb: "failCell", cell: cell.name });
  yield wait(1000);
};

/** 7.3: a talker's individual key comes from the VLR. */
const registerIsAway: Plot = function* (focus, call) {
  yield* freeUplink(focus, call);
  const who = listenerOf(focus, call);
  const element = registerOf(focus, focus.topology.cells.get((who && focus.see(who)?.cell) ?? "")?.msc);
  if (!who || element === undefined) return;
  yield* [act({ verb: "kill", element }), wait(focus.among(1, focus.topology.network.timers.linkLoss + 100))];
  yield* [act({ verb: "press", by: who.name }), wait(500)];
  yield* [act({ verb: "assign", by: who.name, channel: "dedicated" }), wait(1000)];
};

/** 7.3. */
const keylessIntrudes: Plot = function* (focus, call) {
  const who = focus.anyone(({ cell }, { noGroupKeys }) => noGroupKeys === true && call.cells.includes(cell));
  const writer = listenerOf(focus, call);
  if (!who || !call.ciphered) return;
  if (focus.chance(0.5)) yield* freeUplink(focus, call);
  yield act({ verb: "press", by: who.name, force: true, priority: focus.among("normal", "privileged") });
  yield* speech(focus, call);
  const to = groupCallAddress(focus.topology.network, call.reference);
  if (writer) yield act({ verb: "sms", by: writer.name, to, text: focus.text() });
  yield wait(2000);
};

/** TS 42.068 4 f. */
export const dispatcherIsSlow: Plot = function* (focus, call) {
  const who = focus.pick(focus.dispatchers.filter(({ number }) => call.dispatchers.called.includes(number)));
  const by = focus.among(100, 300, 700);
  if (who?.line === "fixed") yield act({ verb: "delay", between: [who.element, call.anchor], by });
  else yield* slow(focus, call.anchor, "hlr", by);
  yield* [...setUp(focus, call), wait(1500)];
};

/** 11.3.1.4: a text is still waiting, for radio contact or for the service centre, when a call begins. */
export const textWaits: Plot = function* (focus, call) {
  const who = focus.anyone((view, one) => focus.mayJoin(one, call) && call.cells.includes(view.cell));
  const centre = [...focus.topology.elements.values()].find(({ role }) => role === "smsc");
  if (!who || !centre) return;
  const by = who.name;
  const isCutOff = focus.chance(0.5);
  yield act(isCutOff ? { verb: "loseRadio", by } : { verb: "kill", element: centre.name });
  yield* [act({ verb: "sms", by, to: who.msisdn, text: focus.text() }), moment(focus), ...setUp(focus, call)];
  if (isCutOff) yield act({ verb: "regainRadio", by });
  yield wait(3000);
};

/** 13.1.1: the whole area fails, before a dispatcher dials the call or after. */
export const areaFails: Plot = function* (focus, call) {
  const { network } = focus.topology;
  const who = focus.pick(focus.dispatchers.filter(({ number }) => call.dispatchers.mayOriginate.includes(number)));
  const failure = act(...call.cells.map((cell) => ({ verb: "failCell" as const, cell })));
  const dial = who ? [act({ verb: "dial", by: who.name, to: groupCallAddress(network, call.reference) })] : [];
  yield* focus.chance(0.5) ? [failure, moment(focus), ...dial] : [...dial, moment(focus), failure];
  yield wait(3 * network.timers.txx + 2000);
};

/** For a call that is up. */
export const EDGES: readonly Plot[] = [listenerStepsOut, talkerMoves, requesterIsLost, registerIsAway, keylessIntrudes];

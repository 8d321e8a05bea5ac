/** Requests for the uplink, and for a reset, that nothing stands in the way of. */
import type { GroupCall } from "@vgcs/inputs";
import { type Millis, outranks } from "@vgcs/protocol";
import type { Episode, Party } from "../episode";
import type { Focus } from "../focus";
import { type Due, PATIENCE, type Showing } from "./due";

/** Longer than the anchor's refusal takes to follow an early grant. */
const CONFIRMED: Millis = 600;

/** A mobile that has missed the token waits T1 for the next, and may find that one spent (figure 7e). */
function patience({ topology }: Focus): Millis {
  const { t1, tbb } = topology.network.timers;
  return PATIENCE + 2 * (t1 + tbb);
}

/** Whether the mobile's moves keep it in the call: each new cell has the call's channel, and no other call of its own. */
function staysIn(focus: Focus, episode: Episode, { who }: Party, call: GroupCall): boolean {
  const rivals = episode.callsUp.filter((other) => other !== call && focus.mayJoin(who, other));
  return episode.actions.every(
    (action) =>
      action.verb !== "move" ||
      (episode.hadChannel(call, action.to) && !rivals.some(({ cells }) => cells.includes(action.to))),
  );
}

const talks = ({ who }: Party, call: GroupCall): Showing => ({ who, fields: { state: "talking", call: call.name } });

/** TS 42.068 4 e, 11.3.7.1: with no rival, a press gets the uplink, whatever the same mobile did just before. */
export function* lonePressWins(focus: Focus, episode: Episode): Generator<Due> {
  const { actions } = episode;
  const party = episode.soleActor("press", "release", "move");
  const keys = actions.filter(({ verb }) => verb !== "move");
  if (!party?.within || keys.at(-1)?.verb !== "press") return;
  const { call, anchor } = party.within;
  if (keys.some((key) => key.verb === "press" && (key.priority ?? "normal") !== "normal")) return;
  // In another cell a mobile cannot tell its own earlier request from a rival's.
  if (keys.length < actions.length && (keys.length > 1 || actions.at(-1)?.verb !== "press")) return;
  const isFree = party.view.state === "talking" ? keys[0]?.verb === "release" : anchor.uplink === "free";
  if (!isFree || !staysIn(focus, episode, party, call)) return;
  yield {
    rule: "lone-press-wins",
    summary: `${party.who.name} does not get the free uplink of ${call.name}, for which nobody else asks`,
    showings: [talks(party, call)],
    within: PATIENCE,
    lasts: (call.maxTalk ?? Infinity) > 2 * CONFIRMED ? CONFIRMED : undefined,
    during: call,
  };
}

/** 4.2.2.1, TS 42.068 4 o, p: an entitled request above the talker's priority wins, also if it is the talker's own. */
export function* higherRequestWins(focus: Focus, episode: Episode): Generator<Due> {
  const party = episode.soleActor("press", "move", "sms");
  const [press, ...more] = episode.actions.filter((action) => action.verb === "press");
  if (!party?.within || !press || more.length > 0 || !focus.topology.network.talkerPriorities) return;
  const { who, within } = party;
  const { call, anchor } = within;
  const { priority = "normal" } = press;
  if (priority === "normal" || !who.groups[call.groupId]?.includes(priority)) return;
  if (episode.actions.at(-1) !== press || !outranks(priority, anchor.talkerPriority ?? "normal")) return;
  if (!staysIn(focus, episode, party, call)) return;
  // A talker need not hear the group channel, so it takes a listener to see the new priority.
  const witness = episode.listenersOf(call).find((other) => other !== party);
  if (!witness) return;
  const seen = { talkerPriority: priority, ...(priority === "emergency" && { emergency: true }) };
  yield {
    rule: "higher-request-wins",
    summary: `${who.name} does not get the uplink of ${call.name} at ${priority} priority, to which it has the right`,
    showings: [talks(party, call), { who: witness.who, fields: seen }],
    within: patience(focus),
    during: call,
  };
}

/** 4.2.2.1: an entitled reset ends emergency mode. */
export function* resetEndsEmergency(focus: Focus, episode: Episode): Generator<Due> {
  const party = episode.soleActor("resetEmergency");
  if (!party?.within?.anchor.emergency || !party.view.emergency) return;
  const { who, within } = party;
  const { call } = within;
  if (!who.groups[call.groupId]?.includes("emergencyReset")) return;
  // A mobile has one indication for all its calls.
  if (episode.callsUp.some((other) => other !== call && episode.hadEmergency(other))) return;
  const told = new Set([party, ...episode.listenersOf(call)]);
  yield {
    rule: "reset-ends-emergency",
    summary: `${call.name} stays in emergency mode after the reset by ${who.name}, who has the right to it`,
    showings: [...told].map((each) => ({ who: each.who, fields: { emergency: false } })),
    within: patience(focus),
    during: call,
  };
}

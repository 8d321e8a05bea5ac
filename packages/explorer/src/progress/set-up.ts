/** A set-up in a healthy area connects, and its members learn of it whatever they are doing. */
import type { GroupCall, StepAction } from "@vgcs/inputs";
import { type Millis, priorityCode } from "@vgcs/protocol";
import type { Episode, Party } from "../episode";
import type { Focus } from "../focus";
import { type Due, PATIENCE } from "./due";

/** From CONNECT until a mobile that reads the NCH has acted on the call's first notifications. */
const NOTICE = { ideal: 500, gsm: 2500 } as const;
/** What other subscribers may be busy with when the call begins. */
const ERRANDS: readonly StepAction["verb"][] = ["sms", "dial", "answer"];

/** Whether nothing can keep the call out of this cell: the cell has room, and its MSC knows the call and has a number. */
function isSureOf({ topology }: Focus, episode: Episode, call: GroupCall, name: string): boolean {
  const cell = topology.cells.get(name);
  if (!cell || !call.cells.includes(name) || cell.capacity !== undefined) return false;
  const numbers = topology.mscs.get(cell.msc)?.groupCallNumbers ?? 0;
  return cell.msc === call.anchor || (numbers > episode.callsUp.length && !call.unknownAt.includes(cell.msc));
}

/** 11.3.1.3 b, 11.3.1.4, TS 42.068 4 h: a member moves to a call of sufficient priority, and is told of any other. */
function learnsOf(
  focus: Focus,
  episode: Episode,
  call: GroupCall,
  { who, view, within }: Party,
  hasJoined: () => boolean,
): Due | undefined {
  const { radio, timers, notifyFromPriority } = focus.topology.network;
  if (!focus.mayJoin(who, call) || !isSureOf(focus, episode, call, view.cell)) return undefined;
  if (episode.earlier.some((one) => one.verb === "deactivate" && one.by === who.name)) return undefined;
  const level = priorityCode(call.priority);
  const isOnFacch = level >= priorityCode(notifyFromPriority);
  const isIdle = view.state === "idle" && episode.actions.length === 1;
  if (who.singleReceiver && !isOnFacch && !isIdle) return undefined;
  const outranksAll =
    isOnFacch && level >= priorityCode("0") && level > (within ? priorityCode(within.call.priority) : 0);
  const repetition: Millis = who.singleReceiver ? timers.facchNotification + timers.notification : 0;
  const or = ({ notified }: Party["view"]) => hasJoined() || (!outranksAll && notified.includes(call.reference));
  return {
    rule: "member-learns-of-call",
    summary: outranksAll
      ? `${who.name} does not move to ${call.name}, which outranks what it is doing`
      : `${who.name} neither joins ${call.name} nor tells its user of it`,
    showings: [{ who, fields: { call: call.name }, or }],
    within: NOTICE[radio] + repetition,
    during: call,
  };
}

/** Figures 2 and 3. */
export function* setUpConnects(focus: Focus, episode: Episode): Generator<Due> {
  const { actions, callsUp } = episode;
  const setUp = actions.at(-1);
  const caller = setUp?.verb === "call" && episode.party(setUp.by);
  if (!caller || (caller.view.state !== "idle" && caller.view.state !== "listening")) return;
  const { who, view } = caller;
  const isErrand = (action: StepAction) =>
    ERRANDS.includes(action.verb) && "by" in action && action.by !== who.name && episode.party(String(action.by));
  if (!actions.slice(0, -1).every(isErrand)) return;
  const call = [...focus.topology.groupCalls.values()].find(
    ({ groupId, originateFrom }) => groupId === setUp.group && originateFrom.includes(view.cell),
  );
  if (!call || callsUp.includes(call) || !focus.mayJoin(who, call) || !isSureOf(focus, episode, call, view.cell))
    return;
  // A call that is higher still may take the caller away at CONNECT.
  const isHigher = (other: GroupCall) => priorityCode(other.priority) > priorityCode(call.priority);
  if (callsUp.some((other) => isHigher(other) && focus.mayJoin(who, other))) return;
  // A member may join and step out again, to send a text, before its turn to be looked at has come.
  const joined = new Set<Party>();
  const meanwhile = () => {
    for (const party of episode.parties) if (focus.see(party.who)?.call === call.reference) joined.add(party);
  };
  yield {
    meanwhile,
    rule: "set-up-connects",
    summary: `${who.name} cannot set ${call.name} up in a healthy network`,
    showings: [{ who, fields: { state: "talking", call: call.name } }],
    within: PATIENCE + focus.topology.network.timers.txx,
  };
  for (const party of episode.parties) {
    const due = party === caller ? undefined : learnsOf(focus, episode, call, party, () => joined.has(party));
    if (due) yield { ...due, meanwhile };
  }
}

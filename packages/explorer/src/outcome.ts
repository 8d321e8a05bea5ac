/** What users must see once a healed network is at rest. A listener sends nothing, so no trace can show this. */
import type { SubscriberView } from "@vgcs/element";
import type { GroupCall, StepAction, Subscriber } from "@vgcs/inputs";
import { priorityCode } from "@vgcs/protocol";
import { isMember, type Focus } from "./focus";
import type { Complaint, Wrong } from "./script";

/** TS 42.068 4 c and h. */
function missedCall(focus: Focus, who: Subscriber, view: SubscriberView, own: StepAction[]): GroupCall | undefined {
  const { topology, testbed } = focus;
  const cell = topology.cells.get(view.cell);
  const present = topology.references.get(view.call ?? "");
  if (!cell || (view.state !== "idle" && view.state !== "listening")) return undefined;
  return [...topology.groupCalls.values()].find((call) => {
    const { groupId, reference } = call;
    if (!focus.mayJoin(who, call) || !focus.atAnchor(call)) return false;
    const switched = own.findLast(
      (one) => (one.verb === "activate" || one.verb === "deactivate") && one.group === groupId,
    );
    if (switched?.verb === "deactivate" || own.some(({ verb }) => verb === "leave")) return false;
    const channels = testbed.view({ element: cell.bss, subject: reference });
    const hasChannel = channels?.kind === "channels" && channels.cells.includes(cell.name);
    if (!hasChannel && !(view.notified.includes(reference) && cell.capacity === undefined)) return false;
    if (!present) return true;
    const chosePresent = own.some(
      (one) =>
        (one.verb === "join" && one.call === view.call) || (one.verb === "call" && one.group === present.groupId),
    );
    const level = priorityCode(call.priority);
    return (
      !chosePresent &&
      level > priorityCode(present.priority) &&
      level >= priorityCode(topology.network.notifyFromPriority)
    );
  });
}

function* aboutUplink(focus: Focus, view: SubscriberView): Generator<Complaint> {
  const call = focus.topology.references.get(view.call ?? "");
  if (view.state === "requesting") yield ["mobile-agrees", "still waits for the uplink", { state: "listening" }];
  if (!call || (view.state !== "listening" && view.state !== "talking")) return;
  const anchor = focus.atAnchor(call);
  if (!anchor) return yield ["mobile-agrees", `is still in ${call.name}, which has ended`, { call: null }];
  const { uplink, talkerPriority, emergency } = anchor;
  if (view.state === "talking" && uplink === "free") {
    yield ["mobile-agrees", `talks in ${call.name}, whose uplink is free`, { state: "listening" }];
  }
  if (view.state === "listening" && view.uplink !== uplink) {
    yield ["mobile-agrees", `does not see that the uplink of ${call.name} is ${uplink}`, { uplink }];
  }
  const shown = view.state === "listening" && view.uplink === "busy" && focus.topology.network.talkerPriorities;
  if (shown && talkerPriority && view.talkerPriority !== talkerPriority) {
    yield ["mobile-agrees", `does not see that the talker's priority is ${talkerPriority}`, { talkerPriority }];
  }
  if (emergency && !view.emergency) yield ["mobile-agrees", "is not shown emergency mode", { emergency }];
}

function* aboutInbox(
  focus: Focus,
  who: Subscriber,
  { inbox }: SubscriberView,
  actions: StepAction[],
): Generator<Complaint> {
  const calls = [...focus.topology.groupCalls.values()].filter((call) => isMember(who, call));
  const isMine = (to: string) => to === who.msisdn || calls.some(({ reference }) => to.endsWith(reference));
  const due = inbox.filter((text) => actions.some((one) => one.verb === "sms" && one.text === text && isMine(one.to)));
  const once = [...new Set(due)];
  if (due.length < inbox.length) yield ["inbox", "shows a short message that was not for it", { inbox: once }];
  else if (once.length < inbox.length) yield ["inbox", "shows a short message twice", { inbox: once }];
}

function* complaints(focus: Focus, who: Subscriber, view: SubscriberView, actions: StepAction[]): Generator<Complaint> {
  if (!view.registered) yield ["mobile-registered", "has not registered again", { registered: true }];
  const own = actions.filter((action) => "by" in action && action.by === who.name);
  const missed = missedCall(focus, who, view, own);
  if (missed) yield ["member-in-call", `stays out of ${missed.name}, which its cell notifies`, { call: missed.name }];
  yield* aboutUplink(focus, view);
  const isAlarmed = [...focus.topology.groupCalls.values()].some((call) => focus.atAnchor(call)?.emergency);
  // One that is busy on a dedicated channel is told of a call's emergency mode, but not of the call's end.
  if (view.emergency && !isAlarmed && view.state !== "dedicated") {
    yield ["mobile-agrees", "is shown an emergency mode that no call has", { emergency: false }];
  }
  yield* aboutInbox(focus, who, view, actions);
}

export function wrongOutcomes(focus: Focus, actions: StepAction[]): Wrong[] {
  return focus.subscribers.flatMap((who) => {
    const view = focus.see(who);
    return [...(view ? complaints(focus, who, view, actions) : [])].map(([rule, summary, fields]) => ({
      rule,
      summary: `${who.name} ${summary}`,
      expected: [{ kind: "subscriber" as const, name: who.name, fields }],
    }));
  });
}

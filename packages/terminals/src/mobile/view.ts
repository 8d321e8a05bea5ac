/** What a mobile shows its user. */
import type { DispatcherView, SubscriberView } from "@vgcs/element";
import type { TalkerPriority } from "@vgcs/protocol";
import { tonesHeard } from "../speech";
import { isInEmergency, notifiedCalls } from "./call-selection";
import type { Mobile } from "./mobile";
import { ownPriority } from "./press";

/** A mobile that updates its location is still in its call, though it has no channel meanwhile. */
function stateShown({ activity, press, channel, parts }: Mobile): SubscriberView["state"] {
  // An answered call rings on until it is through, so that `dedicated` means that both ends have it.
  if (parts?.phone?.connecting) return "idle";
  if (activity.name === "talking") return "talking";
  if ("link" in activity) return "dedicated";
  return press ? "requesting" : channel ? "listening" : "idle";
}

/** Only under `radio: gsm` does silence mean that the uplink is busy. */
function uplinkShown(mobile: Mobile): "free" | "busy" | undefined {
  const { uplink, readable } = mobile.reception;
  if (uplink === "free") return "free";
  return uplink !== "unknown" || mobile.isOnRach || (readable && mobile.fleet.radio.timed) ? "busy" : undefined;
}

function priorityShown(mobile: Mobile): TalkerPriority | undefined {
  const { activity, reception } = mobile;
  if (activity.name !== "talking") return reception.lastHeard?.busy?.talkerPriority;
  return reception.talkerPriorities ? ownPriority(mobile, activity) : undefined;
}

export function viewOf(mobile: Mobile): SubscriberView | DispatcherView {
  const { activity, parts, link, cause, reception } = mobile;
  const common = { cause, tones: tonesHeard(mobile), ...(parts?.sms?.view() ?? { inbox: [], acknowledgedBy: [] }) };
  if (mobile.provisioning.dispatcherFor) return { kind: "dispatcher", ...common, ...mobile.phone.view() };

  const talker = activity.name === "talking" ? activity : undefined;
  const own = talker?.call ?? mobile.channel?.notification.call;
  const isThere = own !== undefined && activity.name !== "transaction" && activity.name !== "updating";
  const notified = notifiedCalls(mobile).map(({ call }) => call);
  const described = isThere ? (reception.channel ?? mobile.calls.notice(own))?.notification : undefined;
  return {
    kind: "subscriber",
    ...common,
    state: stateShown(mobile),
    // A link stays in the old cell until the network has accepted its handover.
    cell: (link ? mobile.cell : mobile.location).name,
    registered: mobile.registered && mobile.cell === mobile.location,
    call: activity.name === "transaction" ? undefined : own,
    channel: link?.dedicated ? "dedicated" : isThere ? "group" : undefined,
    rate: described?.rate,
    uplink: talker ? "busy" : isThere ? uplinkShown(mobile) : undefined,
    talkerPriority: isThere ? priorityShown(mobile) : undefined,
    talkerInfo: isThere ? reception.talkerInfo : undefined,
    emergency: [own, ...notified].some((call) => call !== undefined && isInEmergency(mobile, call)),
    muted: talker !== undefined && talker.muted && !talker.link.dedicated,
    paged: parts?.phone?.connecting || parts?.phone?.ringing ? "call" : parts?.sms?.waiting ? "sms" : undefined,
    notified: notified.filter((other) => other !== own),
  };
}

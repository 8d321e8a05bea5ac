/** What a mobile shows its user. */
import type { DispatcherView, SubscriberView } from "@vgcs/element";
import type { GroupChannel } from "../group-channel";
import { tonesHeard } from "../speech";
import { notifiedCalls } from "./call-selection";
import type { Mobile } from "./mobile";

const STATES = {
  passive: "idle",
  requesting: "requesting",
  talking: "talking",
  settingUp: "dedicated",
  errand: "dedicated",
} as const;

/** Only under `radio: gsm` does silence mean that the uplink is busy. */
function uplinkShown({ fleet, tunedAt }: Mobile, channel: GroupChannel): "free" | "busy" | undefined {
  const told = channel.uplinkSince(tunedAt);
  if (told === "unknown" && !fleet.radio.timed) return undefined;
  return told === "free" ? "free" : "busy";
}

export function viewOf(mobile: Mobile): SubscriberView | DispatcherView {
  const { activity, parts, link, cause } = mobile;
  const common = { cause, tones: tonesHeard(mobile), ...(parts?.sms?.view() ?? { inbox: [], acknowledgedBy: [] }) };
  if (mobile.provisioning.dispatcherFor) return { kind: "dispatcher", ...common, ...mobile.phone.view() };

  const channel = activity.name === "errand" ? undefined : mobile.channel;
  const talker = activity.name === "talking" ? activity : undefined;
  const call = talker?.call ?? channel?.notification.call;
  const uplink = talker ? "busy" : channel && uplinkShown(mobile, channel);
  // An answered call rings on until it is through, so that `dedicated` means that both ends have it.
  const connecting = parts?.phone?.connecting === true;
  const notified = notifiedCalls(mobile);
  return {
    kind: "subscriber",
    ...common,
    state: connecting ? "idle" : activity.name === "passive" && channel ? "listening" : STATES[activity.name],
    cell: mobile.location.name,
    registered: mobile.registered && mobile.cell === mobile.location,
    call,
    channel: link?.dedicated ? "dedicated" : channel && "group",
    rate: channel?.notification.rate,
    uplink,
    talkerPriority: channel && mobile.talkerPriority,
    talkerInfo: channel?.talkerInfo,
    emergency: notified.some((each) => each.emergency),
    muted: talker !== undefined && talker.muted && !talker.link.dedicated,
    paged: connecting || parts?.phone?.ringing ? "call" : parts?.sms?.waiting ? "sms" : undefined,
    notified: notified
      .map(({ notification }) => notification.call)
      .filter((other) => other !== (call ?? mobile.channel?.notification.call)),
  };
}

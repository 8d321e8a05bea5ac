/** What a mobile does with a frame that is addressed to it. */
import type { Connect, Message, Termination, UplinkRelease } from "@vgcs/protocol";
import type { Cell } from "../cell";
import { userCause } from "../user-cause";
import { setLeft, want } from "./call-selection";
import type { Mobile } from "./mobile";
import type { RadioLink } from "./radio-link";
import { perform } from "./user-actions";

export function receiveAddressed(mobile: Mobile, cell: Cell, message: Message): void {
  const { link } = mobile;
  switch (message.type) {
    case "LOCATION_UPDATING_ACCEPT":
    case "LOCATION_UPDATING_REJECT":
      return mobile.fleet.locationUpdater.answered(mobile, message);
    case "IMMEDIATE_ASSIGNMENT":
      return void mobile.accesses.some((access) => access.take(message, cell));
    case "NOTIFICATION_FACCH":
      return cell.onNotification(message, false);
    case "UPLINK_RELEASE":
      return released(mobile, cell, message);
    case "VGCS_SMS_INFORMATION":
      return void (link && mobile.sms.receive(link, message));
    case "CHANNEL_RELEASE":
      // A caller who has missed its own call's notification finds the channel here.
      if (message.groupChannel) cell.onNotification(message.groupChannel, false);
  }
  if (!link || !("connection" in message) || message.connection !== link.id) return;

  const { handover } = link;
  if (message.type === "PHYSICAL_INFORMATION" || message.type === "HANDOVER_FAILURE") {
    if (handover?.target !== cell) return;
    return message.type === "PHYSICAL_INFORMATION" ? handover.complete(message) : handover.fail();
  }
  // A talker's former BSS speaks for an MSC that no longer serves it.
  const former = cell.bss !== link.cell.bss;
  if (former && (mobile.activity.name === "talking" || message.type === "CHANNEL_RELEASE")) return;
  if (message.type === "SPEECH") return void mobile.audio.receive(link, message);
  onLink(mobile, link, message);
  if (mobile.location !== mobile.cell) mobile.resumePending();
}

function onLink(mobile: Mobile, link: RadioLink, message: Message): void {
  const { activity } = mobile;
  if (link.receive(message)) return;
  switch (message.type) {
    case "CHANNEL_RELEASE":
      return link.end(message.cause);
    case "CONNECT":
      return connected(mobile, link, message);
    case "TERMINATION":
      return terminated(mobile, link, message);
    case "TERMINATION_REJECT":
      if (activity.name === "talking") activity.ending = false;
      mobile.cause = userCause(message.cause, "notAuthorized");
      return;
    case "SET_PARAMETER":
      if (activity.name === "talking") activity.muted = !message.downlinkAttached;
      return;
    default: {
      const application = message.type.startsWith("RP_") ? mobile.sms : mobile.phone;
      if (!application.receive(link, message)) mobile.fleet.host.drop("unexpected", { message: message.type });
    }
  }
}

function released(mobile: Mobile, cell: Cell, { turn, access, cause }: UplinkRelease): void {
  const { activity } = mobile;
  if (activity.name === "requesting") activity.attempt.onRefusal(access, userCause(cause, "busy"));
  else if (activity.name === "talking" || activity.name === "settingUp") {
    if (turn === activity.link.id && cell.bss === activity.link.cell.bss) activity.link.end(cause);
  }
}

function connected(mobile: Mobile, link: RadioLink, { call, instance, priority }: Connect): void {
  const { activity } = mobile;
  if (activity.name !== "settingUp") return;
  mobile.originated = instance;
  link.priority = priority;
  link.flush();
  mobile.become({ name: "talking", link, call, instance, muted: true, ending: false });
  const channel = mobile.cell.channels.get(call);
  if (channel?.active && channel.notification.instance === instance) mobile.tune(channel);
  mobile.fleet.host.signal({ kind: "setUp", by: mobile.name, connected: true });
  if (activity.then) perform(mobile, activity.then);
  mobile.resumePending();
}

/** CALL-4, TS 43.068 11.4: after "user busy" the mobile looks for the call and joins it. */
function terminated(mobile: Mobile, link: RadioLink, { cause, call }: Termination): void {
  const { activity } = mobile;
  const leaves = activity.name === "settingUp" && activity.then?.verb === "leave";
  if (activity.name === "settingUp" && cause === "userBusy" && call !== undefined) {
    const instance = mobile.cell.channels.get(call)?.notification.instance;
    if (instance !== undefined) setLeft(mobile, instance, leaves);
    if (!leaves) want(mobile, call);
  }
  link.end(activity.name === "talking" ? "callControl" : cause);
}

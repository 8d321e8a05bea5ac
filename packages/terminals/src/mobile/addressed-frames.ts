/** What a mobile does with a frame that is addressed to it. */
import type { Air, ChannelRelease, Connect, Message, PagingRequest, Termination, UplinkRelease } from "@vgcs/protocol";
import type { Cell } from "../air/cell";
import { userCause } from "../user-cause";
import { declineWhenNotified, setLeft, want } from "./call-selection";
import type { Mobile } from "./mobile";
import type { RadioLink } from "./radio-link";
import { hasKey } from "./reception";
import { perform } from "./user-actions";

export function receiveAddressed(mobile: Mobile, cell: Cell, message: Message, air: Air): void {
  const { link } = mobile;
  const channel = cell.channels.get(air.group ?? "");
  if (channel && !hasKey(mobile, channel.notification)) return;
  const isOnOwnChannel = link?.dedicated === true && cell === mobile.cell;
  switch (message.type) {
    case "LOCATION_UPDATING_ACCEPT":
    case "LOCATION_UPDATING_REJECT":
      return mobile.fleet.locationUpdater.answered(mobile, message);
    case "AUTHENTICATION_REQUEST":
      if (air.dedicated || air.group !== undefined || message.connection === link?.id) break;
      return mobile.fleet.locationUpdater.challenged(mobile, cell, message);
    case "IMMEDIATE_ASSIGNMENT":
      return void mobile.accesses.some((access) => access.take(message, cell));
    case "NOTIFICATION_FACCH":
      if (!isOnOwnChannel) return;
      if (message.paging) return paged(mobile, message.paging);
      mobile.calls.take(cell.completed(message));
      return mobile.selectCall();
    case "UPLINK_RELEASE":
      return released(mobile, cell, message);
    case "VGCS_SMS_INFORMATION":
      return void (link && mobile.call?.call === message.call && mobile.sms.receive(link, message));
    case "CHANNEL_RELEASE":
      if (cell === mobile.cell) channelReleased(mobile, message);
  }
  if (!link || !("connection" in message) || message.connection !== link.id) return;

  const { handover } = link;
  if (message.type === "PHYSICAL_INFORMATION" || message.type === "HANDOVER_FAILURE") {
    if (handover?.target !== cell) return;
    return message.type === "PHYSICAL_INFORMATION" ? handover.complete(message) : handover.fail(message.cause);
  }
  // A talker's former BSS speaks for an MSC that no longer serves it.
  const former = cell.bss !== link.cell.bss;
  if (former && (mobile.activity.name === "talking" || message.type === "CHANNEL_RELEASE")) return;
  if (message.type === "SPEECH") return mobile.audio.onSpeech(message);
  onLink(mobile, link, message);
  if (mobile.location !== mobile.cell) mobile.resumePending();
}

/** NOT-5, TS 43.068 11.3.1.3 c: the paging is shown to the user, or answered if the mobile is free to. */
export function paged(mobile: Mobile, paging: PagingRequest): void {
  const { name } = mobile.activity;
  if (paging.imsi !== mobile.imsi || (name !== "passive" && name !== "requesting" && name !== "talking")) return;
  if (paging.reason === "sms") mobile.sms.paged();
  else mobile.phone.paged(paging);
}

/** The release says where the group channel is: to a caller that has missed its notification, or to a responder. */
function channelReleased(mobile: Mobile, { connection, groupChannel }: ChannelRelease): void {
  if (groupChannel) mobile.calls.take(groupChannel);
  mobile.press?.attempt?.onChannelRelease(connection);
  mobile.emergencyReset?.attempt?.onChannelRelease(connection);
  if (groupChannel && connection !== mobile.link?.id) mobile.selectCall();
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
  if (activity.name === "requesting") mobile.press?.attempt?.onRefusal(access, userCause(cause, "busy"));
  else if (activity.name === "talking" || activity.name === "settingUp") {
    if (turn === activity.link.id && cell.bss === activity.link.cell.bss) activity.link.end(cause);
  }
}

/** SEC-2, TS 43.068 7.3: a caller that lacks the group key has no part in the call, and gives its first turn up. */
function connected(mobile: Mobile, link: RadioLink, { call, instance, priority, keyNumber }: Connect): void {
  const { activity } = mobile;
  if (activity.name !== "settingUp") return;
  mobile.originated = instance;
  link.priority = priority;
  link.flush();
  const turn = { call, instance, groupId: activity.groupId, priority: "normal" } as const;
  mobile.become({ name: "talking", link, ...turn, muted: true, ending: false });
  mobile.fleet.host.signal({ kind: "setUp", by: mobile.name, connected: true });
  if (!hasKey(mobile, { keyNumber, groupId: activity.groupId })) link.close("authenticationFailure");
  else if (activity.then) perform(mobile, activity.then);
  mobile.resumePending();
}

/**
 * CALL-4, TS 43.068 11.4: after "user busy" the mobile looks for the call and joins it. The standard A interface does
 * not name that call, so there the mobile knows it by its group ID.
 */
function terminated(mobile: Mobile, link: RadioLink, { cause, call }: Termination): void {
  const { activity } = mobile;
  const leaves = activity.name === "settingUp" && activity.then?.verb === "leave";
  const isOnGoing = cause === "userBusy" && (call !== undefined || mobile.fleet.provisioning.standard !== undefined);
  if (activity.name === "settingUp" && isOnGoing) {
    const { groupId } = activity;
    const notified =
      call === undefined ? mobile.calls.all((other) => other === groupId)[0] : mobile.calls.notice(call)?.notification;
    if (notified) setLeft(mobile, notified.instance, leaves);
    else if (leaves) declineWhenNotified(mobile, groupId, "left");
    if (!leaves) want(mobile, call ?? notified?.call ?? { groupId });
  }
  link.end(activity.name === "talking" ? "callControl" : cause);
}

/** Which of the notified calls a mobile belongs in (11.3.1.4; TS 42.068 4 h, k and m). */
import type { Timer } from "@vgcs/element";
import { EMERGENCY_LEVEL, type Millis, type Notification, type Reference, type Right } from "@vgcs/protocol";
import type { GroupChannel } from "../air/group-channel";
import type { Mobile } from "./mobile";
import { hasKey } from "./reception";

const REMEMBERED = 16;

/** A call by its reference or, if the mobile has not been told that, whichever call of a group its cell notifies. */
type WantedCall = Reference | { groupId: string };

/** What a mobile's user has decided about groups and calls. Calls are known by their instance. */
export interface UserChoices {
  deactivated?: Set<string>;
  left?: number[];
  /** Calls that were up when the user chose another. They do not pre-empt that one. */
  passedOver?: number[];
  /** A call to join as soon as it is notified with a channel. */
  wanted?: { call: WantedCall; expiry: Timer };
  /** A call from whose set-up the user has turned away before the mobile knew its instance. */
  declined?: { groupId: string; as: "left" | "passedOver"; until: Millis };
}

/** NOT-12, TS 42.068 4 k: a roaming subscriber may use only its supra-PLMN group IDs. */
export function isSubscribed({ provisioning, fleet }: Mobile, groupId: string, right?: Right): boolean {
  if (!Object.hasOwn(provisioning.groups, groupId)) return false;
  if (provisioning.roaming && !fleet.network.supraPlmnGroups.includes(groupId)) return false;
  return right === undefined || provisioning.groups[groupId]?.includes(right) === true;
}

/**
 * NOT-11, TS 42.068 4 m: a mobile heeds only the notifications of its active groups, and none for a call in which it is
 * a dispatcher.
 */
export function notifiedCalls(mobile: Mobile): Notification[] {
  const { calls, choices, provisioning } = mobile;
  const found = calls.all((groupId) => isSubscribed(mobile, groupId) && !choices?.deactivated?.has(groupId));
  return provisioning.dispatcherFor ? found.filter(({ call }) => !provisioning.dispatcherFor?.includes(call)) : found;
}

/** PRI-8, TS 43.068 4.2.2.1: of a call's notification and its own UPLINK_BUSY or UPLINK_FREE, the later one counts. */
export function isInEmergency({ calls, channel, reception }: Mobile, call: Reference): boolean {
  const notice = calls.notice(call);
  const heard = call === channel?.notification.call ? reception.lastHeard : undefined;
  return heard && heard.at > (notice?.changedAt ?? 0) ? heard.emergency : notice?.notification?.emergency === true;
}

/** The calls that it could join, best first: by priority, then the one that it wants or is in. */
export function joinableCalls(mobile: Mobile): Notification[] {
  const { choices, channel } = mobile;
  const notified = notifiedCalls(mobile);
  if (choices?.declined) recogniseDeclined(mobile, choices, notified);
  let calls = notified.filter((each) => hasKey(mobile, each) && !choices?.left?.includes(each.instance));
  const preference = (each: Notification) =>
    isWanted(mobile, each) ? 2 : Number(each.instance === channel?.notification.instance);
  if (choices?.passedOver) {
    const { passedOver } = choices;
    const others = calls.filter((each) => !passedOver.includes(each.instance) || isWanted(mobile, each));
    if (mobile.link || mobile.sought || others.some(preference)) calls = others;
    else if (!awaitsCall(mobile)) choices.passedOver = undefined;
  }
  return calls.sort((a, b) => b.priority - a.priority || preference(b) - preference(a));
}

/** Forced, a mobile that is in no call turns to one in its cell: of its own groups if it can, then the highest. */
export function targetChannel(mobile: Mobile, force?: boolean): GroupChannel | undefined {
  if (mobile.channel || !force) return mobile.channel;
  const own = ({ groupId }: Notification) => Number(isSubscribed(mobile, groupId));
  const calls = mobile.calls.all().sort((a, b) => own(b) - own(a) || b.priority - a.priority);
  return calls.flatMap((each) => mobile.calls.channelOf(each) ?? [])[0];
}

/** The user has chosen something else than the calls that the mobile knows of now. */
export function passOver(mobile: Mobile, except?: Reference): void {
  const others = mobile.calls.all().filter(({ call }) => call !== except);
  const choices = (mobile.choices ??= {});
  choices.passedOver = others.map(({ instance }) => instance);
  const sought = mobile.sought?.call;
  if (sought && sought.call !== except) choices.passedOver.push(sought.instance);
  stopWanting(choices);
}

/**
 * Once a call takes the mobile from what its user chose, the calls that were passed over count again. Returns whether
 * there were any.
 */
export function forgetPassedOver(mobile: Mobile, by: Notification): boolean {
  const { choices } = mobile;
  if (!choices?.passedOver || isWanted(mobile, by)) return false;
  choices.passedOver = undefined;
  return true;
}

/** The call may have ended unnoticed, or get no channel. The mobile then turns to the others. */
export function want(mobile: Mobile, call: WantedCall): void {
  const choices = (mobile.choices ??= {});
  stopWanting(choices);
  const expiry = mobile.fleet.host.after(timeToNotify(mobile), () => {
    choices.wanted = undefined;
    mobile.resumePending();
  });
  choices.wanted = { call, expiry };
}

function stopWanting(choices: UserChoices): void {
  choices.wanted?.expiry.cancel();
  choices.wanted = undefined;
}

/** A call that the user wanted is its choice from now on, also if it was up when the user called it. */
export function haveJoined(mobile: Mobile, notification: Notification): void {
  const { choices } = mobile;
  if (!choices || !isWanted(mobile, notification)) return;
  stopWanting(choices);
  choices.passedOver = choices.passedOver?.filter((other) => other !== notification.instance);
}

/** The call comes up all the same (CALL-8), and must not draw the mobile back. */
export function declineWhenNotified(mobile: Mobile, groupId: string, as: "left" | "passedOver"): void {
  (mobile.choices ??= {}).declined = { groupId, as, until: mobile.fleet.host.now() + timeToNotify(mobile) };
}

/** The time within which a call that is being set up now will have been notified. */
function timeToNotify({ fleet: { network } }: Mobile): Millis {
  return network.timers.txx + 2 * network.timers.notification;
}

function recogniseDeclined(mobile: Mobile, choices: UserChoices, notified: Notification[]): void {
  const { declined } = choices;
  const call = notified.find(({ groupId }) => groupId === declined?.groupId);
  if (!declined || mobile.fleet.host.now() > declined.until) choices.declined = undefined;
  else if (call) {
    choices.declined = undefined;
    if (declined.as === "left") setLeft(mobile, call.instance, true);
    // The call may be somebody else's after all, and an emergency call must not be missed for that.
    else if (call.priority < EMERGENCY_LEVEL) choices.passedOver?.push(call.instance);
  }
}

export function setLeft(mobile: Mobile, instance: number, left: boolean): void {
  const choices = (mobile.choices ??= {});
  const others = (choices.left ?? []).filter((other) => other !== instance).slice(-REMEMBERED);
  choices.left = left ? [...others, instance] : others;
}

export const awaitsCall = ({ choices }: Mobile): boolean => choices?.wanted !== undefined;

export function isWanted({ choices }: Mobile, { call, groupId }: Notification): boolean {
  const wanted = choices?.wanted?.call;
  return typeof wanted === "object" ? wanted.groupId === groupId : wanted === call;
}

/** Which of the notified calls a mobile belongs in (11.3.1.4; TS 42.068 4 h, k and m). */
import type { Millis, Reference, Right } from "@vgcs/protocol";
import type { GroupChannel } from "../group-channel";
import type { Mobile } from "./mobile";

const REMEMBERED = 16;

/** What a mobile's user has decided about groups and calls. Calls are known by their instance. */
export interface UserChoices {
  deactivated?: Set<string>;
  left?: number[];
  /** Calls that were up when the user chose another. They do not pre-empt that one. */
  passedOver?: number[];
  /** A call to join as soon as it is notified. */
  wanted?: { call: Reference; until: Millis };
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
export function notifiedCalls(mobile: Mobile): GroupChannel[] {
  const { cell, choices, fleet, provisioning } = mobile;
  const found: GroupChannel[] = [];
  if (!mobile.hasRadio) return found;
  for (const channel of cell.channels.values()) {
    const { groupId, call } = channel.notification;
    if (!isSubscribed(mobile, groupId) || choices?.deactivated?.has(groupId)) continue;
    if (provisioning.dispatcherFor?.includes(call)) continue;
    const isUntold = fleet.radio.timed && channel.notifiedAt < mobile.campedAt;
    if (!isUntold || channel === mobile.channel || isWanted(mobile, channel)) found.push(channel);
  }
  return found;
}

export const canDecipher = (mobile: Mobile, channel: GroupChannel): boolean =>
  !channel.ciphered || !mobile.provisioning.noGroupKeys;

/** The calls that it could join, best first: by priority, then the one that it wants or is in. */
export function joinableCalls(mobile: Mobile): GroupChannel[] {
  const { choices } = mobile;
  let calls = notifiedCalls(mobile).filter(
    (channel) => canDecipher(mobile, channel) && !choices?.left?.includes(channel.notification.instance),
  );
  const preference = (channel: GroupChannel) => (isWanted(mobile, channel) ? 2 : Number(channel === mobile.channel));
  if (choices?.passedOver) {
    const { passedOver, wanted } = choices;
    const others = calls.filter(
      (channel) => !passedOver.includes(channel.notification.instance) || isWanted(mobile, channel),
    );
    if (mobile.link || others.some(preference)) calls = others;
    else if (!wanted || wanted.until < mobile.fleet.host.now()) choices.passedOver = undefined;
  }
  return calls.sort((a, b) => b.notification.priority - a.notification.priority || preference(b) - preference(a));
}

/** The user has chosen something else than the calls that are up now. */
export function passOver(mobile: Mobile, except?: Reference): void {
  const others = [...mobile.cell.channels.values()].filter(({ notification }) => notification.call !== except);
  const choices = (mobile.choices ??= {});
  choices.passedOver = others.map(({ notification }) => notification.instance);
  choices.wanted = undefined;
}

/**
 * Once a call takes the mobile from what its user chose, the calls that were passed over count again. Returns whether
 * there were any.
 */
export function forgetPassedOver(mobile: Mobile, by: GroupChannel): boolean {
  const { choices } = mobile;
  if (!choices?.passedOver || isWanted(mobile, by)) return false;
  choices.passedOver = undefined;
  return true;
}

export function want(mobile: Mobile, call: Reference): void {
  const { host, network } = mobile.fleet;
  const { txx, notification } = network.timers;
  (mobile.choices ??= {}).wanted = { call, until: host.now() + txx + 2 * notification };
}

export function setLeft(mobile: Mobile, instance: number, left: boolean): void {
  const choices = (mobile.choices ??= {});
  const others = (choices.left ?? []).filter((other) => other !== instance).slice(-REMEMBERED);
  choices.left = left ? [...others, instance] : others;
}

function isWanted({ choices, fleet }: Mobile, channel: GroupChannel): boolean {
  return choices?.wanted?.call === channel.notification.call && fleet.host.now() <= choices.wanted.until;
}

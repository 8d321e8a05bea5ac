/** Which of the notified calls a mobile belongs in (11.3.1.4; TS 42.068 4 h, k and m). */
import type { Millis, Reference, Right } from "@vgcs/protocol";
import type { Channel } from "../channel";
import type { Mobile } from "./mobile";

const REMEMBERED = 16;

/** What its user has decided. Calls are known by their instance. */
export interface Choices {
  deactivated?: Set<string>;
  left?: number[];
  /** Calls that were up when the user chose another. They do not pre-empt that one. */
  passedOver?: number[];
  /** A call to join as soon as it is notified. */
  wanted?: { call: Reference; until: Millis };
}

export function isSubscribed({ provisioning, depot }: Mobile, groupId: string, right?: Right): boolean {
  if (!Object.hasOwn(provisioning.groups, groupId)) return false;
  if (provisioning.roaming && !depot.network.supraPlmnGroups.includes(groupId)) return false;
  return right === undefined || provisioning.groups[groupId]?.includes(right) === true;
}

/** The calls of its active groups that it has been told of. */
export function notifiedCalls(mobile: Mobile): Channel[] {
  const { cell, choices, depot, provisioning } = mobile;
  const found: Channel[] = [];
  if (!mobile.hasRadio) return found;
  for (const channel of cell.channels.values()) {
    const { groupId, call } = channel.notice;
    if (!isSubscribed(mobile, groupId) || choices?.deactivated?.has(groupId)) continue;
    if (provisioning.dispatcherFor?.includes(call)) continue;
    const isUntold = depot.radio.timed && channel.notifiedAt < mobile.campedAt;
    if (!isUntold || channel === mobile.channel || isWanted(mobile, channel)) found.push(channel);
  }
  return found;
}

export const canDecipher = (mobile: Mobile, channel: Channel): boolean =>
  !channel.ciphered || !mobile.provisioning.noGroupKeys;

/** The calls that it could join, best first: by priority, then the one that it wants or is in. */
export function joinableCalls(mobile: Mobile): Channel[] {
  const { choices } = mobile;
  let calls = notifiedCalls(mobile).filter(
    (channel) => canDecipher(mobile, channel) && !choices?.left?.includes(channel.notice.instance),
  );
  const liking = (channel: Channel) => (isWanted(mobile, channel) ? 2 : Number(channel === mobile.channel));
  if (choices?.passedOver) {
    const { passedOver, wanted } = choices;
    const others = calls.filter(
      (channel) => !passedOver.includes(channel.notice.instance) || isWanted(mobile, channel),
    );
    if (mobile.link || others.some(liking)) calls = others;
    else if (!wanted || wanted.until < mobile.depot.host.now()) choices.passedOver = undefined;
  }
  return calls.sort((a, b) => b.notice.priority - a.notice.priority || liking(b) - liking(a));
}

/** The user has chosen something else than the calls that are up now. */
export function passOver(mobile: Mobile, except?: Reference): void {
  const others = [...mobile.cell.channels.values()].filter(({ notice }) => notice.call !== except);
  const choices = (mobile.choices ??= {});
  choices.passedOver = others.map(({ notice }) => notice.instance);
  choices.wanted = undefined;
}

/** Once a call takes the mobile from what its user chose, those passed over count again. Says if there were any. */
export function overrule(mobile: Mobile, by: Channel): boolean {
  const { choices } = mobile;
  if (!choices?.passedOver || isWanted(mobile, by)) return false;
  choices.passedOver = undefined;
  return true;
}

export function want(mobile: Mobile, call: Reference): void {
  const { host, network } = mobile.depot;
  const { txx, notification } = network.timers;
  (mobile.choices ??= {}).wanted = { call, until: host.now() + txx + 2 * notification };
}

export function setLeft(mobile: Mobile, instance: number, left: boolean): void {
  const choices = (mobile.choices ??= {});
  const others = (choices.left ?? []).filter((other) => other !== instance).slice(-REMEMBERED);
  choices.left = left ? [...others, instance] : others;
}

function isWanted({ choices, depot }: Mobile, channel: Channel): boolean {
  return choices?.wanted?.call === channel.notice.call && depot.host.now() <= choices.wanted.until;
}

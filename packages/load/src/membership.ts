/** Which of a load test's calls each subscriber can hear or set up, and which calls that leaves without anybody. */
import type { GroupCall, LoadProfile, Subscriber } from "@vgcs/inputs";
import { priorityCode } from "@vgcs/protocol";

/** The traffic that comes from the members of the calls that are up from the start. */
export const MEMBERS_TRAFFIC = ["presses", "bursts", "sms", "moves"] as const;

function canUse(subscriber: Subscriber, call: GroupCall, { topology }: LoadProfile): boolean {
  if (subscriber.wrongKey || (subscriber.noGroupKeys && call.ciphered)) return false;
  return !subscriber.roaming || topology.network.supraPlmnGroups.includes(call.groupId);
}

/** Gives, for a subscriber, those of its groups' calls that have its cell among their `cells` or `originateFrom`. */
export function callsAt(profile: LoadProfile, calls: readonly GroupCall[], cells: "cells" | "originateFrom") {
  const index = new Map<string, GroupCall[]>();
  for (const call of calls) {
    for (const key of call[cells].map((cell) => `${call.groupId} ${cell}`))
      index.set(key, [...(index.get(key) ?? []), call]);
  }
  return (subscriber: Subscriber): GroupCall[] =>
    Object.keys(subscriber.groups)
      .flatMap((group) => index.get(`${group} ${subscriber.cell}`) ?? [])
      .filter((call) => canUse(subscriber, call, profile));
}

/** A mobile that hears of several calls stays in the one of the highest eMLPP priority. */
export const highest = (calls: readonly GroupCall[]): GroupCall | undefined =>
  calls.reduce<GroupCall | undefined>(
    (one, other) => (one && priorityCode(one.priority) >= priorityCode(other.priority) ? one : other),
    undefined,
  );

function unreached(
  profile: LoadProfile,
  calls: readonly GroupCall[],
  reach: (subscriber: Subscriber) => readonly (GroupCall | undefined)[],
) {
  const left = new Set<GroupCall | undefined>(calls);
  for (const subscriber of profile.topology.subscribers.values()) {
    if (left.size === 0) break;
    for (const call of reach(subscriber)) left.delete(call);
  }
  return calls.filter((call) => left.has(call));
}

/** The calls that the profile does not name and nobody can set up. A list is not emptied so: that is an error. */
export function uncalledByDefault(profile: LoadProfile, ...lists: (readonly GroupCall[])[]): GroupCall[] {
  const optional = new Set(profile.defaultCalls);
  return lists.flatMap((calls) => {
    const unnamed = calls.filter(({ name }) => optional.has(name));
    const uncalled = unreached(profile, unnamed, callsAt(profile, unnamed, "originateFrom"));
    return uncalled.length < calls.length ? uncalled : [];
  });
}

/** The calls that somebody could set up, but that would get none of the members' traffic. */
export function withoutMembers(profile: LoadProfile, calls: readonly GroupCall[]): GroupCall[] {
  if (!MEMBERS_TRAFFIC.some((kind) => profile[kind])) return [];
  const heardBy = callsAt(profile, calls, "cells");
  const empty = unreached(profile, calls, (subscriber) => [highest(heardBy(subscriber))]);
  const uncalled = new Set(unreached(profile, empty, callsAt(profile, empty, "originateFrom")));
  return empty.filter((call) => !uncalled.has(call));
}

/** Gives a test of whether a subscriber that hears of these calls at the start may ever be in another than the highest. */
export function strayTest(profile: LoadProfile, standing: readonly GroupCall[], paced: readonly GroupCall[]) {
  const pacedGroups = new Set(paced.map(({ groupId }) => groupId));
  const areas = new Map<string, number>();
  for (const { groupId } of standing) areas.set(groupId, (areas.get(groupId) ?? 0) + 1);
  return (subscriber: Subscriber, heard: readonly GroupCall[]): boolean => {
    const groups = Object.keys(subscriber.groups);
    const reachable = profile.moves ? groups.reduce((sum, group) => sum + (areas.get(group) ?? 0), 0) : heard.length;
    return reachable > 1 || groups.some((group) => pacedGroups.has(group));
  };
}

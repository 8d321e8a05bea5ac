/** The mobiles that take part in a load test. */
import type { TalkerLevel } from "@vgcs/element";
import { type GroupCall, InputError, type LoadProfile, type Subscriber } from "@vgcs/inputs";
import type { Millis } from "@vgcs/protocol";
import { callsAt, highest, MEMBERS_TRAFFIC, strayTest, uncalledByDefault, withoutMembers } from "./membership";
import { PRIORITIES } from "./result";

export interface Mobile {
  readonly name: string;
  readonly fleet: string;
  /** The standing call that it listens to, if any. */
  readonly call?: GroupCall;
  /** It may be drawn into another of the run's calls. */
  readonly strays: boolean;
  cell: string;
  /** When the generator last had it do something, or will have done so. */
  actedAt: Millis;
}

export type Member = Mobile & { readonly call: GroupCall };

export function noteAction(mobile: Mobile, t: Millis): void {
  mobile.actedAt = Math.max(mobile.actedAt, t);
}

/** Enough to choose from; more would only cost memory. */
const MOST_CALLERS = 64;
const MOST_NAMED = 5;

export class Population {
  /** Those who may press at each priority. `normal` holds every member of a standing call. */
  readonly entitled: Record<TalkerLevel, Member[]> = { normal: [], privileged: [], emergency: [] };
  readonly standing: GroupCall[];
  readonly paced: GroupCall[];
  /** Why calls were left out. */
  readonly notes: string[] = [];
  private readonly members = new Map<GroupCall, Member[]>();
  private readonly callers = new Map<GroupCall, Mobile[]>();

  /** Throws InputError if the topology has nobody to do what the profile asks. */
  constructor(profile: LoadProfile) {
    const named = (names: readonly string[] = []) =>
      names.flatMap((name) => profile.topology.groupCalls.get(name) ?? []);
    const [standing, paced] = [named(profile.calls), named(profile.setUps?.calls)];
    const uncalled = this.leftOut(uncalledByDefault(profile, standing, paced), "nobody in its area can set it up");
    const called = standing.filter((call) => !uncalled.has(call));
    const empty = this.leftOut(
      withoutMembers(profile, called),
      "it has nobody in it, since its members are all in other calls",
    );
    this.standing = called.filter((call) => !empty.has(call));
    this.paced = paced.filter((call) => !uncalled.has(call));
    const heardBy = callsAt(profile, this.standing, "cells");
    const setUpBy = callsAt(profile, [...this.standing, ...this.paced], "originateFrom");
    const straysFrom = strayTest(profile, this.standing, this.paced);
    for (const subscriber of profile.topology.subscribers.values()) {
      const heard = heardBy(subscriber);
      const mobile = this.enrol(subscriber, highest(heard), straysFrom(subscriber, heard));
      for (const call of setUpBy(subscriber)) this.noteCaller(call, mobile);
    }
    const problems = this.shortages(profile);
    if (problems.length > 0) throw new InputError(problems.map((problem) => ({ file: profile.file, ...problem })));
  }

  membersOf(call: GroupCall): readonly Member[] {
    return this.members.get(call) ?? [];
  }

  /** Those who can set a call up. Whoever would have to leave another call for it is left out, if anyone remains. */
  callersOf(call: GroupCall): readonly Mobile[] {
    const all = this.callers.get(call) ?? [];
    const free = all.filter((mobile) => isFreeFor(mobile, call));
    return free.length > 0 ? free : all;
  }

  private leftOut(calls: readonly GroupCall[], why: string): Set<GroupCall> {
    if (calls.length <= MOST_NAMED) this.notes.push(...calls.map(({ name }) => `${name} is left out: ${why}.`));
    else this.notes.push(`${calls[0]?.name} is left out: ${why}. So are ${calls.length - 1} more calls.`);
    return new Set(calls);
  }

  private enrol({ name, fleet, cell, groups }: Subscriber, call: GroupCall | undefined, strays: boolean): Mobile {
    const mobile = { name, fleet, cell, strays, actedAt: -Infinity };
    if (!call) return mobile;
    const member = { ...mobile, call };
    listIn(this.members, call).push(member);
    for (const priority of PRIORITIES) {
      if (priority === "normal" || groups[call.groupId]?.includes(priority)) this.entitled[priority].push(member);
    }
    return member;
  }

  private noteCaller(call: GroupCall, mobile: Mobile): void {
    const callers = listIn(this.callers, call);
    if (callers.length < MOST_CALLERS) callers.push(mobile);
    else if (isFreeFor(mobile, call) && !callers.some((other) => isFreeFor(other, call))) callers.push(mobile);
  }

  private shortages(profile: LoadProfile): { field: string; message: string }[] {
    const uncalled = [...this.standing, ...this.paced]
      .filter((call) => !this.callers.has(call))
      .map((call) => ({
        field: this.standing.includes(call) ? "calls" : "setUps.calls",
        message: `nobody can set up ${call.name}: put a subscriber of group ${call.groupId} in its area, or leave it out`,
      }));
    if (this.entitled.normal.length === 0) {
      const message = "needs subscribers in a call that is up from the start: list one in `calls`";
      const needy = MEMBERS_TRAFFIC.filter((field) => profile[field]);
      return [...uncalled, ...needy.map((field) => ({ field, message }))];
    }
    const unentitled = PRIORITIES.filter(
      (priority) => (profile.presses?.priorities[priority] ?? 0) > 0 && this.entitled[priority].length === 0,
    ).map((priority) => ({
      field: `presses.priorities.${priority}`,
      message: `no member of these calls has the right ${priority}: give it to some under \`groups\``,
    }));
    return [...uncalled, ...unentitled];
  }
}

const isFreeFor = (mobile: Mobile, call: GroupCall): boolean => mobile.call === undefined || mobile.call === call;

function listIn<K, V>(lists: Map<K, V[]>, key: K): V[] {
  const list = lists.get(key) ?? [];
  if (list.length === 0) lists.set(key, list);
  return list;
}

/** The mobiles that take part in a load test. */
import type { TalkerLevel } from "@vgcs/element";
import { type GroupCall, InputError, type LoadProfile, type Subscriber } from "@vgcs/inputs";
import { priorityCode } from "@vgcs/protocol";
import { PRIORITIES } from "./result";

export interface Mobile {
  readonly name: string;
  readonly fleet: string;
  /** The standing call that it listens to, if any. */
  readonly call?: GroupCall;
  cell: string;
}

export type Member = Mobile & { readonly call: GroupCall };

/** Enough to choose from; more would only cost memory. */
const MOST_CALLERS = 64;

export class Population {
  /** Those who may press at each priority. `normal` holds every member of a standing call. */
  readonly entitled: Record<TalkerLevel, Member[]> = { normal: [], privileged: [], emergency: [] };
  readonly standing: GroupCall[];
  readonly paced: GroupCall[];
  private readonly members = new Map<GroupCall, Member[]>();
  private readonly callers = new Map<GroupCall, Mobile[]>();

  /** Throws InputError if the topology has nobody to do what the profile asks. */
  constructor(profile: LoadProfile) {
    const { groupCalls, subscribers } = profile.topology;
    const named = (names: readonly string[] = []) => names.flatMap((name) => groupCalls.get(name) ?? []);
    this.standing = named(profile.calls);
    this.paced = named(profile.setUps?.calls);
    const heard = byGroupAndCell(this.standing, "cells");
    const setUp = byGroupAndCell([...this.standing, ...this.paced], "originateFrom");
    for (const subscriber of subscribers.values()) {
      const keys = Object.keys(subscriber.groups).map((group) => `${group} ${subscriber.cell}`);
      const usable = (call: GroupCall) => canUse(subscriber, call, profile);
      const calls = keys.flatMap((key) => heard.get(key) ?? []).filter(usable);
      const mobile = this.enrol(subscriber, calls.reduce<GroupCall | undefined>(higher, undefined));
      for (const call of keys.flatMap((key) => setUp.get(key) ?? []).filter(usable)) this.noteCaller(call, mobile);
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

  private enrol({ name, fleet, cell, groups }: Subscriber, call: GroupCall | undefined): Mobile {
    if (!call) return { name, fleet, cell };
    const member = { name, fleet, cell, call };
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
      const needy = (["presses", "bursts", "sms", "moves"] as const).filter((field) => profile[field]);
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

/** A mobile that hears of several calls stays in the one of the highest eMLPP priority. */
const higher = (one: GroupCall | undefined, other: GroupCall): GroupCall =>
  one && priorityCode(one.priority) >= priorityCode(other.priority) ? one : other;

function canUse(subscriber: Subscriber, call: GroupCall, { topology }: LoadProfile): boolean {
  if (subscriber.wrongKey || (subscriber.noGroupKeys && call.ciphered)) return false;
  return !subscriber.roaming || topology.network.supraPlmnGroups.includes(call.groupId);
}

function byGroupAndCell(calls: readonly GroupCall[], cells: "cells" | "originateFrom"): Map<string, GroupCall[]> {
  const index = new Map<string, GroupCall[]>();
  for (const call of calls) for (const cell of call[cells]) listIn(index, `${call.groupId} ${cell}`).push(call);
  return index;
}

function listIn<K, V>(lists: Map<K, V[]>, key: K): V[] {
  const list = lists.get(key) ?? [];
  if (list.length === 0) lists.set(key, list);
  return list;
}

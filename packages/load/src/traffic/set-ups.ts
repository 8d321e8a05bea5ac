/** Calls that are set up during the run. The caller keeps the uplink, since only then may it end the call. */
import type { Signal } from "@vgcs/element";
import type { GroupCall, LoadProfile } from "@vgcs/inputs";
import type { Millis } from "@vgcs/protocol";
import type { Random } from "@vgcs/simulator";
import type { Handover } from "@vgcs/testbed";
import type { Mobile } from "../population";
import { Arrivals } from "./arrivals";
import { areaOf, pick, type Schedule, Sequels, type Setting, type Traffic } from "./source";

interface Attempt {
  call: GroupCall;
  caller: Mobile;
  due: Millis;
  answered: boolean;
}

export class SetUps implements Traffic {
  readonly arrivals: Schedule[];
  private readonly ends = new Sequels();
  readonly sequels = [this.ends];
  readonly counts = { offered: 0, connected: 0, refused: 0, unanswered: 0, noCallFree: 0 };
  /** By caller, until the call is ended or has failed. */
  private readonly attempts = new Map<string, Attempt>();
  /** The call that has rested longest comes first. */
  private readonly resting: Set<GroupCall>;
  private readonly random: Random;

  constructor(
    private readonly pace: NonNullable<LoadProfile["setUps"]>,
    private readonly setting: Setting,
    /** By the anchor's GCR. */
    private readonly isUp: (call: GroupCall) => boolean,
  ) {
    this.random = setting.random("setUps");
    this.resting = new Set(setting.population.paced);
    this.arrivals = [Arrivals.atRate(pace.rate, "setUps", setting, (due, batch) => this.attempt(due, batch))];
  }

  get busy(): boolean {
    return [...this.attempts.values()].some(({ answered }) => !answered);
  }

  signal(t: Millis, signal: Signal): void {
    if (signal.kind !== "setUp") return;
    const attempt = this.attempts.get(signal.by);
    if (!attempt || attempt.answered) return;
    const { call, caller, due } = attempt;
    attempt.answered = true;
    this.counts[signal.connected ? "connected" : "refused"]++;
    if (!signal.connected) return this.forget(attempt);
    const { kind } = areaOf(this.setting.profile, caller.cell, call.anchor);
    this.setting.tally.latency.setUp.record(t - due, { kind });
    this.ends.add(t + this.pace.hold, (batch) => {
      batch.push({ element: caller.fleet, action: { verb: "end", by: caller.name } });
      this.forget(attempt);
    });
  }

  expire(since: Millis): void {
    for (const attempt of this.attempts.values()) {
      if (attempt.answered || attempt.due >= since) continue;
      this.counts.unanswered++;
      this.forget(attempt);
    }
  }

  private attempt(due: Millis, batch: Handover[]): void {
    this.counts.offered++;
    for (const call of this.resting) {
      if (this.isUp(call)) continue;
      const callers = this.setting.population.callersOf(call).filter(({ name }) => !this.attempts.has(name));
      if (callers.length === 0) continue;
      const caller = pick(callers, this.random);
      this.resting.delete(call);
      this.attempts.set(caller.name, { call, caller, due, answered: false });
      batch.push({ element: caller.fleet, action: { verb: "call", by: caller.name, group: call.groupId } });
      return;
    }
    this.counts.noCallFree++;
  }

  private forget({ call, caller }: Attempt): void {
    this.attempts.delete(caller.name);
    this.resting.add(call);
  }
}

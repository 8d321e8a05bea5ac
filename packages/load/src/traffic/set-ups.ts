/** Calls that are set up during the run. The caller keeps the uplink, since only then may it end the call. */
import type { Signal, UserCause } from "@vgcs/element";
import type { GroupCall, LoadProfile } from "@vgcs/inputs";
import type { Millis } from "@vgcs/protocol";
import type { Random } from "@vgcs/simulator";
import type { Handover } from "@vgcs/testbed";
import type { Mobile } from "../population";
import { Arrivals } from "./arrivals";
import { areaOf, GRACE, pick, type Schedule, Sequels, type Setting, type Traffic } from "./source";

interface Attempt {
  call: GroupCall;
  caller: Mobile;
  due: Millis;
  answered: boolean;
  /** The caller no longer has the uplink, and so cannot end the call. */
  turnOver?: boolean;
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
  /** When each call was last told to end. */
  private readonly endedAt = new Map<GroupCall, Millis>();
  /** The calls that were told to end and are still up, each with the time when its set-up was due. */
  private readonly ending = new Map<GroupCall, Millis>();
  private readonly random: Random;

  constructor(
    private readonly pace: NonNullable<LoadProfile["setUps"]>,
    private readonly setting: Setting,
  ) {
    this.random = setting.random("setUps");
    this.resting = new Set(setting.population.paced);
    this.arrivals = [Arrivals.atRate(pace.rate, "setUps", setting, (due, batch) => this.attempt(due, batch))];
  }

  get busy(): boolean {
    return this.ending.size > 0 || [...this.attempts.values()].some(({ answered }) => !answered);
  }

  signal(t: Millis, signal: Signal): void {
    if (signal.kind === "dropped" && signal.verb === "call") {
      return this.signal(t, { kind: "setUp", by: signal.who, connected: false, cause: signal.cause });
    }
    if (signal.kind !== "setUp" && signal.kind !== "turnEnded") return;
    const attempt = this.attempts.get(signal.by);
    if (!attempt || attempt.turnOver) return;
    if (signal.kind === "setUp" && !attempt.answered) {
      attempt.answered = true;
      if (signal.connected) this.connected(attempt, t);
      else this.refused(attempt, signal.cause);
    } else if (signal.kind === "turnEnded" && attempt.answered) {
      attempt.turnOver = true;
      if (signal.cause && signal.cause !== "preempted") this.lose(attempt.due, "dropped");
    }
  }

  expire(since: Millis): void {
    for (const attempt of this.attempts.values()) {
      if (attempt.answered || attempt.due >= since) continue;
      this.counts.unanswered++;
      this.lose(attempt.due, "noAnswer");
      this.forget(attempt);
    }
    for (const [call, due] of this.ending) {
      const isUp = this.isUp(call);
      if (isUp && (this.endedAt.get(call) ?? 0) >= since) continue;
      this.ending.delete(call);
      if (isUp) this.lose(due, "notEnded");
    }
  }

  private connected(attempt: Attempt, t: Millis): void {
    const { call, caller, due } = attempt;
    const { kind } = areaOf(this.setting.profile, caller.cell, call.anchor);
    this.counts.connected++;
    this.setting.tally.latency.setUp.record(t - due, { kind });
    this.ends.add(t + this.pace.hold, (batch) => {
      batch.push({ element: caller.fleet, action: { verb: "end", by: caller.name } });
      this.endedAt.set(call, t + this.pace.hold);
      if (!attempt.turnOver) this.ending.set(call, due);
      this.forget(attempt);
    });
  }

  /**
   * It is no failure if the caller turned to a call of a higher priority, or met the call while that was still being
   * cleared, which a foreign GCR does not show.
   */
  private refused(attempt: Attempt, cause: UserCause | undefined): void {
    const { call, due } = attempt;
    const wasStillUp = cause === "busy" && due < (this.endedAt.get(call) ?? -Infinity) + GRACE;
    this.counts.refused++;
    if (!wasStillUp && cause !== "preempted") this.lose(due, cause ?? "refused");
    this.forget(attempt);
  }

  private lose(due: Millis, cause: string): void {
    this.setting.tally.losses.lose("failedSetUps", due, cause);
  }

  private isUp(call: GroupCall): boolean {
    return this.setting.statusOf(call) === "ongoing";
  }

  private attempt(due: Millis, batch: Handover[]): void {
    this.counts.offered++;
    for (const call of this.resting) {
      if (this.isUp(call)) continue;
      const callers = this.setting.population.callersOf(call).filter(({ name }) => !this.attempts.has(name));
      if (callers.length === 0) continue;
      const caller = pick(callers, this.random);
      this.resting.delete(call);
      this.ending.delete(call);
      this.setting.tally.losses.offer("failedSetUps", due);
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

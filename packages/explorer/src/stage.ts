/** Plays cues on a session, and writes down the scenario steps that repeat them. */
import type { Expected, StepAction, StepBody } from "@vgcs/inputs";
import type { Millis } from "@vgcs/protocol";
import type { Session } from "@vgcs/runner";
import { Episode } from "./episode";
import { actionsOf, remedies } from "./faults";
import type { Focus } from "./focus";
import { Invariants } from "./invariants";
import { type Due, dueAfter, type Showing } from "./progress";
import type { Cue, Wrong } from "./script";

/** The invariants are looked at after each action, and then at intervals that grow from the first to the second. */
const [FIRST_LOOK, RAREST_LOOK] = [10, 500];

export class Stage {
  readonly steps: StepBody[] = [];
  /** The rule of each expectation of progress that was met. */
  readonly met: string[] = [];
  /** The first check that failed. The last of `steps` is then an `expect` that fails. */
  wrong?: Wrong;
  private readonly invariants: Invariants;
  private episode?: Episode;

  constructor(
    private readonly session: Session,
    private readonly focus: Focus,
  ) {
    this.invariants = new Invariants(focus);
    session.testbed.observe({ traceOctets: false, trace: (line) => this.invariants.onLine(line) });
  }

  async play(cue: Cue): Promise<void> {
    switch (cue.kind) {
      case "act":
        await this.act(cue.actions);
        return this.fail(this.invariants.look());
      case "wait":
        return this.pass(cue.for);
      case "rest":
        return this.rest();
      case "judge":
        return this.judge();
    }
  }

  async heal(): Promise<void> {
    for (const action of remedies(this.steps)) await this.act([action]);
  }

  /** Writes down a check that has failed, after it was given `within` to hold. */
  fail(wrong: Wrong | undefined, within: Millis = 0): void {
    if (!wrong) return;
    this.wrong = wrong;
    this.steps.push({ kind: "expect", expected: wrong.expected, within });
  }

  private async act(actions: StepAction[]): Promise<void> {
    const step = { kind: "act", actions } as const;
    this.steps.push(step);
    for (const action of actions) {
      this.episode?.add(action);
      this.invariants.onAction(action);
    }
    await this.session.perform({ ...step, text: "" });
    // It waits for the element's links.
    if (actions.some(({ verb }) => verb === "start")) this.invariants.forget();
  }

  private async rest(): Promise<void> {
    const { testbed, performer } = this.session;
    await this.heal();
    const began = testbed.now();
    const settled = await performer.settling.wait();
    // A scenario's `wait` is in whole milliseconds.
    const time = Math.ceil(testbed.now() - began);
    await this.runTo(began + time);
    if (time > 0) this.steps.push({ kind: "wait", for: time });
    this.invariants.forget();
    this.episode = settled ? new Episode(this.focus, actionsOf(this.steps)) : undefined;
  }

  private async judge(): Promise<void> {
    const { episode } = this;
    this.episode = undefined;
    for (const due of episode ? dueAfter(this.focus, episode) : []) if (!(await this.expect(due))) return;
  }

  /** Returns whether it was met. */
  private async expect({ rule, summary, showings, within, lasts, during, meanwhile }: Due): Promise<boolean> {
    const isVoid = () => during !== undefined && !this.focus.atAnchor(during);
    const holds = () => showings.every((showing) => this.shows(showing));
    const expected = showings.map(({ who, fields }): Expected => ({ kind: "subscriber", name: who.name, fields }));
    let isOver = false;
    const ends = () => {
      meanwhile?.();
      return (isOver ||= holds() || isVoid());
    };
    if (!ends()) await this.pass(Math.ceil(within), ends);
    if (this.wrong) return false;
    if (!isOver) {
      // The `expect` takes the place of the wait.
      this.steps.pop();
      this.fail({ rule, summary, expected }, Math.ceil(within));
      return false;
    }
    if (lasts) await this.pass(lasts);
    if (this.wrong || isVoid()) return false;
    if (lasts && !holds()) this.fail({ rule, summary, expected });
    else this.met.push(rule);
    return !this.wrong;
  }

  private shows({ who, fields, or }: Showing): boolean {
    const view = this.focus.see(who);
    if (!view) return false;
    const seen: Record<string, unknown> = { ...view, call: this.focus.topology.references.get(view.call ?? "")?.name };
    return or?.(view) || Object.entries(fields).every(([field, value]) => seen[field] === value);
  }

  /** Lets `limit` pass, or less if an invariant breaks or `ends` has come to hold, and writes that down as one wait. */
  private async pass(limit: Millis, ends?: () => boolean): Promise<void> {
    const { testbed } = this.session;
    const began = testbed.now();
    let passed = 0;
    let wrong: Wrong | undefined;
    while (passed < limit && !wrong && !ends?.()) {
      passed = Math.min(limit, passed + Math.min(Math.max(FIRST_LOOK, passed >> 1), RAREST_LOOK));
      if (ends) await testbed.until(ends, Math.max(0, began + passed - testbed.now()));
      await this.runTo(began + passed);
      wrong = this.invariants.look();
    }
    if (passed > 0) this.steps.push({ kind: "wait", for: passed });
    this.fail(wrong);
  }

  private async runTo(time: Millis): Promise<void> {
    const { testbed } = this.session;
    await testbed.until(() => false, Math.max(0, time - testbed.now()));
  }
}

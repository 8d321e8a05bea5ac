/** One network from its start to its verdict. */
import { Checker, type Violation } from "@vgcs/checker";
import { type Step, type Topology, traceHeader } from "@vgcs/inputs";
import { isPeriodic, isTraceMessage, type Millis, type TraceEvent, type TraceLine } from "@vgcs/protocol";
import {
  ElementDied,
  type Failure,
  type Observer,
  type ScenarioResult,
  type StepResult,
  type Testbed,
  TestbedError,
} from "@vgcs/testbed";
import { basename } from "node:path";
import { Witness } from "./credit/witness";
import { type OpenOptions, openTestbed } from "./open";
import { ScenarioFolder } from "./results/folder";
import { DroppedActions } from "./steps/dropped-actions";
import { findLeftovers } from "./steps/leftovers";
import { misunderstanding } from "./steps/misunderstandings";
import { type Control, Performer } from "./steps/performer";
import { foreignElements, known, NotTestable, whyHidden } from "./steps/targets";

export interface SessionOptions extends OpenOptions {
  /** Where the trace, records and logs go. Without it nothing is written. */
  folder?: string;
  /** Told all that happens, from before the start. */
  observer?: Observer;
}

/** What `vgcs conform` brings to a session. */
export interface Rig {
  /** In place of the one that `on` would open. */
  testbed?: Testbed;
  control?: Control;
  /** The run ends with its last step, and does not wait for traffic to settle. */
  endsAtOnce?: boolean;
}

/** How long the mobiles of a foreign fleet may take to register, before the steps begin without them. */
const REGISTRATION: Millis = 5000;
const LOOK_AGAIN: Millis = 100;

/** What a session is about. */
export interface Trial {
  name: string;
  file?: string;
  covers?: readonly string[];
  topology: Topology;
}

export function blankResult({ name, file, covers = [] }: Trial, { on, seed = 1 }: OpenOptions): ScenarioResult {
  const about = { name, file, covers: [...covers], on, seed: on === "virtual" ? seed : undefined };
  return { ...about, status: "skipped", runs: 0, durationMs: 0, messages: 0, steps: [], failures: [], recordings: [] };
}

export const notRun = ({ source, text }: Step, index: number): StepResult => ({
  index,
  line: source?.line,
  text,
  status: "notRun",
});

function asFailure({ rule, clause, element, summary, t, messages }: Violation): Failure {
  const line = `${element} breaks rule ${rule} (${clause}): ${summary}`;
  return { kind: "rule", summary: line, t, rule, clause, element, mismatches: [], messages };
}

/** Whether the step expects something that could be seen. */
function isJudged(topology: Topology, step: Step, unseen: string | undefined): boolean {
  if (step.kind !== "expect") return step.kind.startsWith("expect") && unseen === undefined;
  return step.expected.some((one) => Object.keys(one.fields).some((field) => !whyHidden(topology, one, field)));
}

const gapText = ({ element }: TraceEvent): string =>
  `The runner fell behind, and lines from ${element} are missing in the trace. Use a faster host, or less traffic.`;

export class Session {
  readonly performer: Performer;
  readonly result: ScenarioResult;
  private readonly began = performance.now();
  private readonly checker: Checker;
  /** One for each foreign element. */
  private readonly witnesses: Witness[];
  private readonly dropped: DroppedActions;
  private readonly folder?: ScenarioFolder;
  /** The trace ends with `settled`; later lines belong to the checks and to the network's end. */
  private phase: "running" | "settled" | "ended" = "running";
  private lastTime: Millis = 0;
  private closing?: Promise<ScenarioResult>;

  static async open(trial: Trial, options: SessionOptions, rig: Rig = {}): Promise<Session> {
    return new Session(rig.testbed ?? (await openTestbed(trial.topology, options)), trial, options, rig);
  }

  private constructor(
    readonly testbed: Testbed,
    trial: Trial,
    options: SessionOptions,
    { control }: Rig,
  ) {
    const { topology, covers = [] } = trial;
    this.witnesses = foreignElements(topology).map(
      (name) => new Witness(topology, known(topology.elements.get(name), name), covers),
    );
    this.result = { ...blankResult(trial, options), runs: 1, expectations: 0 };
    const header = traceHeader(trial.topology, { on: options.on, name: trial.name, seed: this.result.seed });
    this.performer = new Performer(testbed, topology, control);
    this.dropped = new DroppedActions(topology);
    this.checker = new Checker(header);
    if (options.folder !== undefined) {
      this.folder = new ScenarioFolder(options.folder, header);
      this.result.folder = basename(options.folder);
    }
    const tracer: Observer = {
      traceOctets: this.folder !== undefined,
      signal: (t, element, signal) => {
        const record = this.dropped.onSignal(signal);
        if (record) this.performer.recent.addRecord({ t, element, record });
      },
      trace: (line) => {
        if (this.phase === "running") this.trace(line);
      },
    };
    for (const observer of [tracer, this.performer.observer, this.folder?.observer, options.observer]) {
      if (observer) testbed.observe(observer);
    }
  }

  get closed(): boolean {
    return this.closing !== undefined;
  }

  /** Resolves when the network is ready for the first step. */
  async start(): Promise<void> {
    await this.testbed.start();
    const { unregistered } = this.performer.wire;
    if (unregistered.size > 0) await this.testbed.until(() => unregistered.size === 0, REGISTRATION);
  }

  /** Returns why the step failed, if it did. */
  async perform(step: Step): Promise<Failure | undefined> {
    const { testbed, result } = this;
    const t = testbed.now();
    const entry: StepResult = { ...notRun(step, result.steps.length), t };
    result.steps.push(entry);
    if (step.kind === "act") this.dropped.onStep(step.actions, entry.index);
    try {
      const { unmet, unseen, heldAfter } = await this.performer.perform(step, entry.index);
      entry.status = unmet ? "failed" : unseen ? "notTestable" : "passed";
      if (heldAfter !== undefined) entry.heldAfterMs = heldAfter;
      if (!unmet && isJudged(this.performer.topology, step, unseen))
        result.expectations = (result.expectations ?? 0) + 1;
      if (unseen) result.reason ??= unseen;
      return unmet && this.fail({ kind: "expectation", step: entry.index, ...unmet, ...this.dropped.told() });
    } catch (error) {
      entry.status = error instanceof NotTestable ? "notTestable" : "failed";
      throw error;
    } finally {
      entry.durationMs = testbed.now() - t;
    }
  }

  /** Lets traffic settle, and looks for what ended calls have left behind. */
  async settle(): Promise<void> {
    const { testbed, performer } = this;
    if (!(await performer.settling.wait()) || !(await this.awaitForeign())) {
      const messages = performer.recent.last((line) => !isPeriodic(line));
      this.fail({ kind: "unsettled", summary: "Traffic did not settle after the last step", messages });
      return;
    }
    await testbed.mark("settled");
    await testbed.flush();
    const leftovers = await findLeftovers(performer);
    if (leftovers.length === 0) return;
    this.fail({
      kind: "leftover",
      summary: "State is left of a call that has ended",
      mismatches: leftovers.map(({ call, ...mismatch }) => mismatch),
      messages: performer.recent.last((line) =>
        leftovers.some(({ who, call }) => line.call === call && (line.from === who || line.to === who)),
      ),
    });
  }

  /** Enters in the result an error that ended the run early. One that says nothing about the network is thrown again. */
  endedBy(error: unknown): Failure | undefined {
    const step = this.result.steps.at(-1);
    const during = step?.status === "failed" ? { step: step.index } : {};
    if (error instanceof NotTestable) {
      this.result.reason = error.message;
      return undefined;
    }
    if (error instanceof TestbedError) return this.fail({ kind: "testbed", summary: error.message, ...during });
    if (!(error instanceof ElementDied)) throw error;
    const { element, logTail } = error;
    const messages = this.performer.recent.last((line) => line.to === element).slice(-3);
    return this.fail({ kind: "died", summary: error.message, element, log: [...logTail], messages, ...during });
  }

  /** Ends the network and gives the verdict. */
  close(): Promise<ScenarioResult> {
    return (this.closing ??= this.conclude());
  }

  /**
   * A foreign element may be slow within the timers, and a lull is then no sign that it has finished. For as long as
   * something is owed, it gets up to Txx. Returns false if traffic then goes on and on.
   */
  private async awaitForeign(): Promise<boolean> {
    const { testbed, performer, checker } = this;
    const limit = testbed.now() + performer.topology.network.timers.txx;
    while (this.witnesses.length > 0 && testbed.now() < limit) {
      if (checker.isAtRest(testbed.now()) && (await findLeftovers(performer)).length === 0) break;
      await testbed.until(() => false, LOOK_AGAIN);
      if (!(await performer.settling.wait())) return false;
    }
    return true;
  }

  private async conclude(): Promise<ScenarioResult> {
    const { testbed, result, folder } = this;
    const end = testbed.now();
    this.trace({ t: this.lastTime, event: "end", settled: this.phase === "settled" });
    this.phase = "ended";
    try {
      await testbed.stop();
    } finally {
      for (const { wav, ...recording } of this.performer.recorder.finish(end)) {
        folder?.write(recording.file, wav);
        if (folder) result.recordings.push(recording);
      }
      folder?.close();
    }
    result.failures.push(...this.checker.finish().map(asFailure));
    result.occasions = Object.fromEntries(Object.entries(this.checker.occasions).filter(([, count]) => count > 0));
    if (this.witnesses.length > 0) result.played = this.witnesses.flatMap(({ seen }) => seen);
    if (result.failures.some(({ kind }) => kind === "testbed")) result.status = "error";
    else if (result.failures.length > 0) result.status = "failed";
    else result.status = result.reason === undefined ? "passed" : "notTestable";
    if (result.status !== "notTestable") result.reason = undefined;
    result.durationMs = Math.round(performance.now() - this.began);
    return result;
  }

  private trace(line: TraceLine): void {
    this.lastTime = line.t;
    this.folder?.trace(line);
    this.checker.add(line);
    for (const witness of this.witnesses) witness.add(line);
    if (isTraceMessage(line)) this.result.messages++;
    else if (line.event === "settled") this.phase = "settled";
    else if (line.event === "gap") this.fail({ kind: "testbed", summary: gapText(line) });
    else if (line.event === "dropped" && this.result.on === "virtual") this.judgeDrop(line);
  }

  private judgeDrop(drop: TraceEvent): void {
    const { performer, result } = this;
    if (result.failures.some(({ kind }) => kind === "dropped")) return;
    if (drop.reason === "unexpected" && this.checker.stoppedAt !== undefined) return;
    const failure = misunderstanding(performer, drop);
    if (failure) this.fail(failure);
  }

  private fail(failure: Pick<Failure, "kind" | "summary"> & Partial<Failure>): Failure {
    const whole = { t: this.testbed.now(), mismatches: [], messages: [], ...failure };
    this.result.failures.push(whole);
    return whole;
  }
}

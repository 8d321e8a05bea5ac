import type { Scenario, Step } from "@vgcs/inputs";
import type { ScenarioResult } from "@vgcs/testbed";
import { INTERRUPTED } from "./results/run-result";
import { blankResult, notRun, type Rig, Session, type SessionOptions, type Trial } from "./session";
import { obstacle } from "./steps/targets";

export interface ScenarioOptions extends SessionOptions {
  /** Ends the run early. Its result is then `skipped`. */
  signal?: AbortSignal;
}

export type Runnable = Trial & Pick<Scenario, "seed" | "only" | "protobufOnly"> & { steps: readonly Step[] };

let latestStart: Promise<unknown> = Promise.resolve();

/** Starting processes takes every core. One start at a time leaves some for the scenarios that run beside it. */
function startInTurn(session: Session): Promise<void> {
  if (session.result.on !== "processes") return session.start();
  const start = latestStart.then(() => (session.closed ? undefined : session.start()));
  latestStart = start.catch(() => undefined);
  return start;
}

async function play(session: Session, steps: readonly Step[], rig: Rig): Promise<void> {
  await (rig.testbed ? session.start() : startInTurn(session));
  if (session.closed) return;
  await session.performer.prepare(steps);
  for (const step of steps) if (await session.perform(step)) return;
  if (!rig.endsAtOnce) await session.settle();
}

/** Resolves to false, without waiting for `work`, when `signal` aborts. */
function completes(work: Promise<void>, signal: AbortSignal | undefined): Promise<boolean> {
  return new Promise((resolve, reject) => {
    const abort = () => resolve(false);
    if (signal?.aborted) abort();
    signal?.addEventListener("abort", abort);
    void work.then(() => resolve(true), reject).finally(() => signal?.removeEventListener("abort", abort));
  });
}

export function unplayed(scenario: Runnable, options: SessionOptions, reason: string): ScenarioResult {
  return { ...blankResult(scenario, options), reason, steps: scenario.steps.map(notRun) };
}

/** Why the scenario cannot be played on the A interface that its topology has. */
export function beyondItsWire({ topology, protobufOnly }: Runnable): string | undefined {
  if (protobufOnly === undefined || !topology.standard) return undefined;
  return `it runs only on the protobuf A interface: ${protobufOnly}`;
}

/** Runs a scenario once, on a fresh network, and ends that network whatever happens. */
export const runScenario = (scenario: Runnable, options: ScenarioOptions): Promise<ScenarioResult> =>
  runRigged(scenario, options, {});

export async function runRigged(scenario: Runnable, given: ScenarioOptions, rig: Rig): Promise<ScenarioResult> {
  const { steps, topology, only } = scenario;
  const options = { ...given, seed: given.seed ?? scenario.seed };
  if (only && only !== options.on) return unplayed(scenario, options, "it runs only in virtual time");
  const limit = beyondItsWire(scenario);
  if (limit) return unplayed(scenario, options, limit);
  const why = steps.map((step) => obstacle(topology, step, rig.control !== undefined)).find(Boolean);
  if (why) return { ...unplayed(scenario, options, why), status: "notTestable" };

  const session = await Session.open(scenario, options, rig);
  let interrupted = false;
  try {
    interrupted = !(await completes(play(session, steps, rig), options.signal));
  } catch (error) {
    // A terminal's Ctrl-C reaches the elements too, and their end is then no failure.
    interrupted = options.signal?.aborted === true;
    if (!interrupted) session.endedBy(error);
  } finally {
    await session.close();
  }
  const { result } = session;
  result.steps.push(...steps.map(notRun).slice(result.steps.length));
  if (!interrupted) return result;
  const begun = result.steps.map((step) => (step.status === "failed" ? { ...step, status: "notRun" as const } : step));
  const reason = typeof options.signal?.reason === "string" ? options.signal.reason : INTERRUPTED;
  return { ...result, status: "skipped", reason, steps: begun, failures: [] };
}

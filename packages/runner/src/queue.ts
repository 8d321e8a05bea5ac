/** Plays scenarios, several at once, and stops early when there is a reason to. */
import type { ScenarioResult } from "@vgcs/testbed";
import { INTERRUPTED } from "./results/run-result";

export interface Turn {
  /** `job` tells the networks that run at once apart, from 0. The signal's reason says why the run has ended early. */
  play(signal: AbortSignal, job: number): Promise<ScenarioResult>;
  /** The result if its turn never comes. */
  skip(reason: string): ScenarioResult;
}

export interface QueueOptions {
  jobs?: number;
  /** Stop at the first failure. */
  bail?: boolean;
  signal?: AbortSignal;
  /** Called as each scenario ends. It may return a reason to stop. */
  onResult?(result: ScenarioResult, index: number): string | undefined;
}

export async function playAll(turns: readonly Turn[], options: QueueOptions): Promise<ScenarioResult[]> {
  const { jobs = 1, bail, signal } = options;
  const ending = new AbortController();
  const interrupt = () => ending.abort(INTERRUPTED);
  if (signal?.aborted) interrupt();
  signal?.addEventListener("abort", interrupt);

  const results: ScenarioResult[] = [];
  const queue = turns.entries();
  const work = async (job: number) => {
    for (const [index, turn] of queue) {
      if (ending.signal.aborted) {
        results[index] = turn.skip(String(ending.signal.reason));
        continue;
      }
      const result = (results[index] = await turn.play(ending.signal, job));
      const reason = options.onResult?.(result, index);
      if (reason !== undefined) ending.abort(reason);
      if (bail && (result.status === "failed" || result.status === "error")) ending.abort("an earlier scenario failed");
    }
  };
  const workers = Array.from({ length: jobs }, (_, job) =>
    work(job).catch((error: unknown) => {
      ending.abort("the testbed could not run");
      throw error;
    }),
  );
  await Promise.allSettled(workers);
  signal?.removeEventListener("abort", interrupt);
  await Promise.all(workers);
  return results;
}

import { installed } from "@vgcs/runtime";
import { once } from "node:events";
import { Worker } from "node:worker_threads";
import type { Searched, Workforce } from "./jobs";
import type { Setting } from "./play";
import type { Shrunk } from "./shrink";

export type Job = { seeds: number[] } | { seed: number; kind: string };

export interface WorkerData {
  document: unknown;
  heal?: boolean;
}

/** Does the work on a thread of its own. */
export class Thread implements Workforce {
  private readonly worker: Worker;

  constructor({ topology, heal }: Setting) {
    const workerData: WorkerData = { document: topology.document, heal };
    this.worker = new Worker(installed("dist/explore.worker.js"), { workerData });
  }

  search(seeds: number[]): Promise<Searched> {
    return this.ask({ seeds });
  }

  shrink(seed: number, kind: string): Promise<Shrunk | undefined> {
    return this.ask({ seed, kind });
  }

  async stop(): Promise<void> {
    await this.worker.terminate();
  }

  /** Rejects if the thread fails. */
  private async ask<Result>(job: Job): Promise<Result> {
    this.worker.postMessage(job);
    const [result] = await once(this.worker, "message");
    return result;
  }
}

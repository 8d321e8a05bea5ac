/** Worker threads that stay warm from one mutant to the next. */
import { once } from "node:events";
import { Worker } from "node:worker_threads";

/** The worker counts the elements' work, and so ends most loops itself. These limits are for the rest. */
const MOST_MILLIS = 300_000;
const resourceLimits = { maxOldGenerationSizeMb: 1024, maxYoungGenerationSizeMb: 96 };

class Player {
  constructor(code) {
    this.code = code;
  }

  async ask(task, details) {
    this.worker ??= new Worker(new URL("play.worker.mjs", import.meta.url), {
      workerData: { code: this.code },
      resourceLimits,
    });
    this.worker.postMessage({ task, ...details });
    try {
      return (await once(this.worker, "message", { signal: AbortSignal.timeout(MOST_MILLIS) }))[0];
    } catch (error) {
      await this.close();
      throw error;
    }
  }

  async play(details) {
    try {
      return await this.ask("play", details);
    } catch (error) {
      if (!["ABORT_ERR", "ERR_WORKER_OUT_OF_MEMORY"].includes(error.code)) throw error;
      return { findings: [{ by: "loop", summary: "The scenario ran out of time or memory." }] };
    }
  }

  async close() {
    await this.worker?.terminate();
    this.worker = undefined;
  }
}

export class Players {
  constructor(code, jobs) {
    this.all = Array.from({ length: jobs }, () => new Player(code));
  }

  /** Like `items.map`, with each call given a player that is free. */
  async map(items, work) {
    const [results, queue] = [[], items.entries()];
    await Promise.all(
      this.all.map(async (player) => {
        for (const [at, item] of queue) results[at] = await work(item, player);
      }),
    );
    return results;
  }

  async close() {
    await Promise.all(this.all.map((player) => player.close()));
  }
}

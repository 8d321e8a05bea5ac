/** A thread that does an exploration's jobs, one at a time. */
import { topologyFrom } from "@vgcs/inputs";
import { parentPort, workerData } from "node:worker_threads";
import { workHere } from "./jobs";
import type { Job, WorkerData } from "./threads";

const { document, heal } = workerData as WorkerData;
const work = workHere({ topology: topologyFrom(document), heal });

parentPort?.on("message", async (job: Job) => {
  parentPort?.postMessage(await ("seeds" in job ? work.search(job.seeds) : work.shrink(job.seed, job.kind)));
});

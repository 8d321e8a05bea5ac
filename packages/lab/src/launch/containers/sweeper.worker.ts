/**
 * Removes a run's containers if the runner cannot, even after SIGKILL: its input then closes without a word. The
 * reaper of testcontainers would need an image from a registry and the engine's socket inside a container.
 */
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";

/** The engine may still be creating what the runner asked for last. */
const PAUSES = [0, 2000, 8000];

async function guard(run: string): Promise<void> {
  if ((await text(process.stdin)) !== "") return;
  const { findEngine, sweep, within } = await import("./engine");
  for (const pause of PAUSES) {
    await sleep(pause);
    await within(60_000, sweep(await findEngine(), run)).catch(() => undefined);
  }
}

void guard(process.argv[2] ?? "").finally(() => process.exit());

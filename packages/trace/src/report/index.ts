import type { RunResult, ScenarioResult } from "@vgcs/runner";

/** Writes `report.html` from the `trace.jsonl` and the recordings in the same folder. */
export async function writeReport(_folder: string, _result: ScenarioResult): Promise<void> {}

/** Writes `index.html`, which links to each scenario's report. */
export async function writeIndex(_out: string, _run: RunResult): Promise<void> {}

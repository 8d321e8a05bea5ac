import type { RunResult, ScenarioResult } from "./types";

export async function renderScenario(_folder: string, _result: ScenarioResult): Promise<void> {}
export async function renderRun(_out: string, _run: RunResult): Promise<void> {}

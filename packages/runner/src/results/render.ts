import { writeCapture } from "@vgcs/capture";
import { writeReport } from "@vgcs/report";
import type { ScenarioResult } from "@vgcs/testbed";

/** Draws the capture and the report from the trace in a scenario's folder. */
export async function renderScenario(folder: string, result: ScenarioResult): Promise<void> {
  await writeCapture(folder);
  await writeReport(folder, result);
}

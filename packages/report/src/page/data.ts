import type { TraceHeader, TraceLine } from "@vgcs/protocol";
import type { Recording, ScenarioResult } from "@vgcs/testbed";

/** What `report.html` holds for its script. */
export interface ReportData {
  header: TraceHeader;
  lines: TraceLine[];
  /** How many lines at the start of the trace are not in `lines`. */
  omitted: number;
  result: ScenarioResult;
  /** `wav` is in base64. */
  recordings: (Recording & { wav: string })[];
}

export const STATUS_WORDS = {
  passed: "Passed",
  failed: "Failed",
  error: "Could not run",
  notTestable: "Not testable",
  notApplicable: "Not applicable",
  skipped: "Skipped",
  notRun: "Not run",
} as const;

export const HOST_WORDS = {
  processes: "on processes",
  virtual: "in virtual time",
  containers: "in containers",
  attach: "on an attached lab",
} as const;

/** The files that give a whole run's verdict. */
import { junitText, writeIndex } from "@vgcs/report";
import { RESULTS_FORMAT, type RunResult } from "@vgcs/testbed";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { makeFolder } from "./folder";

const VERDICTS = ["index.html", "junit.xml", "results.json"];

function removeVerdicts(out: string, folders: readonly string[]): void {
  const reports = folders.map((folder) => join(basename(folder), "report.html"));
  for (const name of [...reports, ...VERDICTS]) rmSync(join(out, name), { force: true });
}

/** A run may end at any moment, even for bad input, and must not leave an earlier run's verdict as its own. */
export function forgetEarlierRun(out: string): void {
  let earlier: Partial<RunResult> | null;
  try {
    earlier = JSON.parse(readFileSync(join(out, "results.json"), "utf8")) as Partial<RunResult> | null;
  } catch {
    return;
  }
  if (earlier?.format !== RESULTS_FORMAT) return;
  removeVerdicts(out, earlier.scenarios?.flatMap(({ folder }) => folder ?? []) ?? []);
}

/** Makes the folder, with no verdict in it or in these scenarios' folders. */
export function prepareRunFolder(out: string, folders: readonly string[]): void {
  makeFolder(out);
  removeVerdicts(out, folders);
}

export async function writeRun(out: string, run: RunResult): Promise<void> {
  writeFileSync(join(out, "results.json"), `${JSON.stringify(run, undefined, 2)}\n`);
  writeFileSync(join(out, "junit.xml"), junitText(run));
  await writeIndex(out, run);
}

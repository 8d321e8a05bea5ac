/** What a load test leaves in `--out`. */
import { makeFolder } from "@vgcs/runner";
import type { Observer } from "@vgcs/testbed";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { LOAD_FORMAT, type LoadResult } from "../result";
import { junitErrorText, junitText } from "./junit";
import { pageText } from "./page";

/** Of each element. A long run under overload would otherwise fill the disk. */
const KEPT_LINES = 2000;

function contains(file: string, mark: string): boolean {
  try {
    return readFileSync(file, "utf8").includes(mark);
  } catch {
    return false;
  }
}

/** Removes an earlier load test's verdict. It makes no folder and spares other files, so it can come before all else. */
export function forgetVerdict(path: string): void {
  const marks = { "load.json": `"${LOAD_FORMAT}"`, "junit.xml": '<testsuites name="vgcs load"', "load.html": "<html" };
  for (const [name, mark] of Object.entries(marks)) if (contains(join(path, name), mark)) rmSync(join(path, name));
}

export class ResultFolder {
  readonly page: string;
  readonly observer: Observer = { log: (element, line) => this.log(element, line) };
  private readonly startedAt = new Date();
  private hasVerdict = false;
  private readonly logs = new Map<string, string[]>();

  /** Throws InputError if the folder cannot be made. An earlier verdict is removed, so that it cannot pass for this one. */
  constructor(private readonly path: string) {
    this.page = join(path, "load.html");
    makeFolder(join(path, "logs"));
    for (const name of ["load.json", "junit.xml", "load.html"]) rmSync(join(path, name), { force: true });
  }

  write(result: LoadResult): void {
    writeFileSync(join(this.path, "load.json"), `${JSON.stringify(result, undefined, 2)}\n`);
    writeFileSync(join(this.path, "junit.xml"), junitText(result));
    writeFileSync(this.page, pageText(result));
    this.hasVerdict = true;
  }

  /** Tells JUnit why the run has no result, unless it has one. */
  writeError({ name, file }: Pick<LoadResult, "name" | "file">, why: string): void {
    if (this.hasVerdict) return;
    this.hasVerdict = true;
    const times = { startedAt: this.startedAt.toISOString(), durationMs: Date.now() - this.startedAt.getTime() };
    writeFileSync(join(this.path, "junit.xml"), junitErrorText({ name, file, ...times }, why));
  }

  writeLogs(): void {
    for (const [element, lines] of this.logs) {
      writeFileSync(join(this.path, "logs", `${element}.log`), `${lines.slice(-KEPT_LINES).join("\n")}\n`);
    }
  }

  private log(element: string, line: string): void {
    const lines = this.logs.get(element) ?? [];
    this.logs.set(element, lines.push(line) < 2 * KEPT_LINES ? lines : lines.slice(KEPT_LINES));
  }
}

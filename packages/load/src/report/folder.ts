/** What a load test leaves in `--out`. */
import { makeFolder } from "@vgcs/runner";
import type { Observer } from "@vgcs/testbed";
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { LoadResult } from "../result";
import { junitText } from "./junit";
import { pageText } from "./page";

/** Of each element. A long run under overload would otherwise fill the disk. */
const KEPT_LINES = 2000;

export class ResultFolder {
  readonly page: string;
  readonly observer: Observer = { log: (element, line) => this.log(element, line) };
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

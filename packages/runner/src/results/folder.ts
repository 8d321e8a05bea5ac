/** A scenario's output folder, written while the scenario runs. */
import { InputError } from "@vgcs/inputs";
import type { TraceHeader, TraceLine } from "@vgcs/protocol";
import type { Observer } from "@vgcs/testbed";
import { appendFileSync, existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, extname, join, relative, resolve, sep } from "node:path";

const BUFFER = 64 * 1024;
/** How long a line may wait, so that the files can be followed, and little is lost if the runner is killed. */
const FLUSH_AFTER = 250;
const RUN_FILES = ["junit.xml", "results.json", "index.html", "", ".", ".."];

const logFile = (element: string): string => `logs/${element.replace(/[/\\]/g, encodeURIComponent)}.log`;

export function makeFolder(path: string): void {
  try {
    mkdirSync(path, { recursive: true });
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const why = code === "EEXIST" || code === "ENOTDIR" ? "a file is in the way" : `it cannot be made (${code})`;
    throw new InputError(`${path} cannot hold the results: ${why}. Name another folder with --out.`);
  }
}

/** Each file's own name. Files that share one are told apart by the folders in which they differ. */
export function folderNames(files: readonly string[]): string[] {
  const stem = (file: string) => basename(file, extname(file));
  const taken = new Set(RUN_FILES);
  return files.map((file) => {
    const namesakes = files.filter((other) => stem(other).toLowerCase() === stem(file).toLowerCase());
    let common = dirname(resolve(file));
    const isBelow = (other: string) => relative(common, resolve(other)).split(sep)[0] !== "..";
    while (!namesakes.every(isBelow)) common = dirname(common);
    const wanted = [
      ...relative(common, dirname(resolve(file)))
        .split(sep)
        .filter(Boolean),
      stem(file),
    ].join("-");
    let name = wanted;
    for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `${wanted}-${copy}`;
    taken.add(name.toLowerCase());
    return name;
  });
}

export class ScenarioFolder {
  readonly observer: Observer = {
    record: (t, element, record) => this.append("records.jsonl", JSON.stringify({ t, element, ...record })),
    log: (element, line) => this.append(logFile(element), line),
  };
  private readonly pending = new Map<string, string>();
  private size = 0;
  private timer?: NodeJS.Timeout;
  private error?: unknown;

  /** Replaces what an earlier run left, and touches nothing else in the folder. */
  constructor(
    readonly path: string,
    header: TraceHeader,
  ) {
    const logs = join(path, "logs");
    const earlier = existsSync(join(path, "trace.jsonl"));
    makeFolder(logs);
    const stale = earlier ? readdirSync(logs).filter((name) => name.endsWith(".log")) : [];
    for (const name of [...stale.map((log) => `logs/${log}`), "trace.pcap", "report.html"]) {
      rmSync(join(path, name), { force: true });
    }
    for (const element of Object.keys(header.elements)) this.write(logFile(element), "");
    this.write("records.jsonl", "");
    this.write("trace.jsonl", `${JSON.stringify(header)}\n`);
  }

  trace(line: TraceLine): void {
    this.append("trace.jsonl", JSON.stringify(line));
  }

  write(name: string, content: string | Uint8Array): void {
    writeFileSync(join(this.path, name), content);
  }

  /** Throws if any line could not be written. */
  close(): void {
    this.flush();
    if (this.error) throw this.error;
  }

  private append(name: string, line: string): void {
    this.pending.set(name, `${this.pending.get(name) ?? ""}${line}\n`);
    this.size += line.length;
    if (this.size > BUFFER) this.flush();
    else this.timer ??= setTimeout(() => this.flush(), FLUSH_AFTER).unref();
  }

  /** An error is kept for `close`: thrown here, it would be blamed on the element whose event wrote the line. */
  private flush(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    try {
      for (const [name, text] of this.pending) appendFileSync(join(this.path, name), text);
    } catch (error) {
      this.error ??= error;
    }
    this.pending.clear();
    this.size = 0;
  }
}

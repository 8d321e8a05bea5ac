/** `vgcs load`. */
import { readLoadProfile } from "@vgcs/inputs";
import * as Load from "@vgcs/load";
import { pathText } from "@vgcs/report";
import type { On } from "@vgcs/testbed";
import { Exit, interruption } from "../exit";
import { colours, plain, print } from "../terminal";

interface LoadOptions {
  on: On;
  out: string;
  seed?: number;
  override?: string;
  search?: boolean;
}

/** Away from a terminal, progress is a line this often, in milliseconds. */
const PLAIN_PROGRESS = 5000;
const BAR = 16;

const PHASES = {
  starting: "Starting the network and registering the mobiles",
  settingUp: "Setting up the calls",
  offering: "Offering load",
};

const label = (held: boolean): string => (held ? colours.green("PASS") : colours.red("FAIL"));

/** One line that is written over on a terminal, and plain lines elsewhere. */
class Status {
  private readonly isLive = process.stdout.isTTY && process.env.TERM !== "dumb";
  private printedAt = performance.now();

  phase(text: string): void {
    if (this.isLive) this.show(text);
  }

  progress(progress: Load.Progress): void {
    const text = Load.progressText(progress);
    const done = Math.min(BAR, Math.round((BAR * progress.elapsed) / progress.duration));
    const bar = `${"█".repeat(done)}${"░".repeat(BAR - done)} `;
    if (this.isLive) return this.show(bar.length + text.length < process.stdout.columns ? bar + text : text);
    if (performance.now() - this.printedAt < PLAIN_PROGRESS) return;
    this.printedAt = performance.now();
    print(text);
  }

  clear(): void {
    if (this.isLive) this.show("");
  }

  private show(text: string): void {
    process.stdout.write(`\r\u001b[2K${text.slice(0, (process.stdout.columns || 80) - 1)}`);
  }
}

const printNote = (text: string): void => print(`${colours.yellow("NOTE")} ${plain(text)}`);

function printResult(result: Load.LoadResult, page: string, told: readonly string[]): void {
  const { ending, search } = result;
  for (const line of Load.summaryLines(result)) print(plain(line));
  print();
  for (const threshold of result.thresholds) print(`${label(threshold.held)} ${plain(Load.thresholdText(threshold))}`);
  const trouble = Load.incompleteness(result);
  if (trouble) print(`${label(false)} ${plain(trouble)}`);
  if (ending.reason === "died") for (const line of ending.log) print(`     ${plain(line)}`);
  for (const warning of result.warnings) if (!told.includes(warning)) printNote(warning);
  if (search) print(`\n${Load.searchText(search)}`);
  const word = colours.bold(Load.verdictWord(result));
  print(`\n${word}: ${Load.settingText(result)}. Results: ${plain(pathText(page))}`);
}

export async function load(file: string, { on, out, seed, override, search }: LoadOptions): Promise<number> {
  const signal = interruption();
  Load.forgetVerdict(out);
  const profile = readLoadProfile(file, { override });
  const { notes } = Load.checkLoad(profile, { search });
  const folder = new Load.ResultFolder(out);
  const status = new Status();
  print(colours.bold(plain(profile.name)));
  notes.forEach(printNote);
  // A second signal ends the process at once.
  process.once("exit", () => folder.writeError(profile, "The run was interrupted"));
  try {
    const result = await (search ? Load.searchLoad : Load.runLoad)(profile, {
      on,
      seed,
      signal,
      observer: folder.observer,
      onPhase: (phase) => status.phase(PHASES[phase]),
      onProgress: (progress) => status.progress(progress),
      onTrial: (trial) => {
        status.clear();
        print(`${label(trial.ok)} ${plain(Load.trialText(trial))}`);
      },
    });
    status.clear();
    folder.write(result);
    printResult(result, folder.page, notes);
    return result.ok ? Exit.held : result.offeredNothing ? Exit.couldNotRun : Exit.failed;
  } catch (error) {
    folder.writeError(profile, error instanceof Error ? error.message : String(error));
    throw error;
  } finally {
    status.clear();
    folder.writeLogs();
  }
}

/** `vgcs conform`. */
import { conform as conformTo, fixedConfig, type Progress, readRequest, type Words } from "@vgcs/conform";
import { forgetEarlierRun } from "@vgcs/runner";
import type { RunResult } from "@vgcs/testbed";
import { Exit, interruption } from "../exit";
import { colours, plain, print, shellWord, VGCS } from "../terminal";
import { exitCodeOf, printEnd, printFailures, printHeading, printRequirements, totalsText } from "../verdicts";

interface ConformOptions extends Omit<Words, "role" | "program"> {
  out: string;
  jobs: number;
  bail?: boolean;
}

function timeText(time: number): string {
  const seconds = Math.max(1, Math.round(time / 1000));
  return seconds < 90 ? `${seconds} s` : `${Math.round(seconds / 30) / 2} min`;
}

function progressText({ done, total, left }: Progress): string {
  return `${String(done).padStart(String(total).length)}/${total}, ${done < total ? timeText(left) : "0 s"} left`;
}

/** The same command with one requirement under `--only`. */
function commandFor(id: string, asked: Words): string {
  const { role, program, address, listen, without, control, probes, aInterface, transport, dialer } = asked;
  const wire = { "a-interface": aInterface, transport, dialer };
  const options = Object.entries({ only: id, without: without?.join(","), control, address, listen, ...wire });
  const given = options.flatMap(([name, value]) => (value === undefined ? [] : [`--${name}`, value]));
  if (probes === false) given.push("--no-probes");
  const words = ["conform", role, ...given, ...(program.length > 0 ? ["--", ...program] : [])];
  return `${VGCS} ${words.map(shellWord).join(" ")}`;
}

function printSummary(result: RunResult, out: string): void {
  const { requirements, scenarios, role } = result;
  // A table of nothing but "not testable" would only push the cause off the screen.
  if (scenarios[0]?.status === "passed") printRequirements(requirements);
  const broken = requirements.find(({ status }) => status === "failed");
  if (broken) print(`\nTo repeat ${broken.id} alone: ${plain(broken.command ?? "")}`);
  const verdict = `Requirements for your ${role}: ${colours.bold(totalsText(requirements))}.`;
  printEnd(result, `${verdict}\nScenarios: ${totalsText(scenarios)}`, out);
}

export async function conform(role: string, program: string[], options: ConformOptions): Promise<number> {
  const { out, printConfig } = options;
  if (!printConfig) forgetEarlierRun(out);
  const words = { ...options, role, program };
  const request = readRequest(words);
  if (printConfig && "address" in request.element) {
    print(JSON.stringify(await fixedConfig(request, request.element), undefined, 2));
    return Exit.held;
  }
  const signal = interruption();
  print(colours.dim(`Starting your ${request.role}, and choosing the scenarios in which it has a part.`));
  const result = await conformTo(request, {
    ...options,
    signal,
    commandFor: (id) => commandFor(id, words),
    onPlan: ({ total, left }) => print(colours.dim(`${total} scenarios to run, in about ${timeText(left)}.`)),
    onResult: (outcome, progress) => {
      printHeading(outcome, progress && progressText(progress));
      printFailures(outcome, out);
    },
  });
  printSummary(result, out);
  return exitCodeOf(result, signal);
}

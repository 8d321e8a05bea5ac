/** `vgcs validate`. */
import { findFiles, InputError, problemText, readAnyFile, type ReadOptions, type UserFile } from "@vgcs/inputs";
import { Exit } from "../exit";
import { colours, complain, plain, print } from "../terminal";

const count = (number: number, noun: string): string =>
  `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;

function summary(file: UserFile): string {
  if (file.kind === "scenario") return count(file.scenario.steps.length, "step");
  if (file.kind === "load profile") {
    return `${count(file.profile.calls.length, "call")}, ${count(file.profile.thresholds.length, "threshold")}`;
  }
  const { mscs, cells, groupCalls, subscribers, dispatchers } = file.topology;
  return [
    count(mscs.size, "MSC"),
    count(cells.size, "cell"),
    count(groupCalls.size, "group call"),
    count(subscribers.size, "subscriber"),
    count(dispatchers.size, "dispatcher"),
  ].join(", ");
}

export function validate(paths: string[], options: ReadOptions): number {
  // A topology's problems come again with every scenario that uses it, and are shown once.
  const shown = new Set<string>();
  let bad = 0;
  const attempt = <T>(read: () => T): T | undefined => {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      for (const line of error.problems.map(problemText)) {
        if (!shown.has(line)) complain(line);
        shown.add(line);
      }
      bad++;
      return undefined;
    }
  };

  for (const path of new Set(paths.flatMap((each) => attempt(() => findFiles([each])) ?? []))) {
    const file = attempt(() => readAnyFile(path, options));
    if (file) print(`${colours.green("ok")} ${plain(path)} ${colours.dim(`(${file.kind}: ${summary(file)})`)}`);
  }
  if (bad === 0) return Exit.held;
  complain(`\n${count(shown.size, "problem")}; ${count(bad, "file")} cannot be used.`);
  return Exit.badInput;
}

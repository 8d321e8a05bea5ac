/** `vgcs validate`. */
import {
  findFiles,
  InputError,
  type PassedOver,
  passedOverText,
  problemText,
  readAnyFile,
  type ReadOptions,
  type UserFile,
} from "@vgcs/inputs";
import { checkLoad } from "@vgcs/load";
import { normalize } from "node:path";
import { Exit } from "../exit";
import { colours, complain, plain, print } from "../terminal";

const count = (number: number, noun: string): string =>
  `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;

/** Throws InputError for a load profile that `vgcs load` would refuse. */
function summary(file: UserFile): string {
  if (file.kind === "scenario") return count(file.scenario.steps.length, "step");
  if (file.kind === "load profile") {
    const { calls, notes } = checkLoad(file.profile);
    for (const note of notes) print(`${colours.yellow("NOTE")} ${plain(`${file.profile.file}: ${note}`)}`);
    return `${count(calls, "call")}, ${count(file.profile.thresholds.length, "threshold")}`;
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

  const passedOver = new Map<string, PassedOver>();
  const note = (others: readonly PassedOver[]) =>
    others.forEach((other) => passedOver.set(normalize(other.file), other));
  const files = new Set(paths.flatMap((each) => attempt(() => findFiles([each], note)) ?? []));
  for (const path of files) {
    passedOver.delete(normalize(path));
    attempt(() => {
      const file = readAnyFile(path, options);
      print(`${colours.green("ok")} ${plain(path)} ${colours.dim(`(${file.kind}: ${summary(file)})`)}`);
    });
  }
  if (passedOver.size > 0) print(plain(passedOverText([...passedOver.values()])));
  if (bad === 0) return Exit.held;
  complain(`\n${count(shown.size, "problem")}; ${count(bad, "file")} cannot be used.`);
  return Exit.badInput;
}

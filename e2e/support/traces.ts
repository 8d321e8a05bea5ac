/** Traces as `vgcs run` writes them, and as they would be with foreign elements on a real clock. */
import { Checker } from "@vgcs/checker";
import { runScenario } from "@vgcs/runner";
import { folderWith, readLines } from "./command";

export async function written(scenario, options = {}) {
  const folder = folderWith();
  const result = await runScenario(scenario, { on: "virtual", folder, ...options });
  return { result, trace: readLines(folder, "trace.jsonl") };
}

export function violationsIn([header, ...lines]) {
  const checker = new Checker(header);
  for (const line of lines) checker.add(line);
  return checker.finish();
}

/** A foreign element reports nothing, so what passes between two of them is not recorded. */
export function withForeign([header, ...lines], names: string[]) {
  const elements = { ...header.elements };
  for (const name of names) elements[name] = { ...elements[name], foreign: true };
  const isRecorded = ({ event, element, from, to }) =>
    event ? !(event.startsWith("link") && names.includes(element)) : !(names.includes(from) && names.includes(to));
  return [{ ...header, on: "processes", elements }, ...lines.filter(isRecorded)];
}

/** `npm run bench [NAME...]`: prints each figure's median and range, and whether it meets its target. */
import { availableParallelism, cpus } from "node:os";
import type { Figure } from "./figure";

const benchmarks = new Map<string, () => Promise<{ measure(): Promise<Figure[]> }>>([
  ["checking", () => import("./checking")],
  ["links", () => import("./links")],
  ["tracing", () => import("./tracing")],
  ["sms", () => import("./sms")],
  ["reports", () => import("./reports")],
  ["console", () => import("./console")],
  ["speech", () => import("./speech")],
  ["startup", () => import("./startup")],
  ["virtual-time", () => import("./virtual-time")],
  ["talkers", () => import("./talkers")],
  ["standard", () => import("./standard")],
  ["listeners", () => import("./listeners")],
  ["scale", () => import("./scale")],
  ["overload", () => import("./overload")],
  ["soak", () => import("./soak")],
]);

/** These take many minutes, and run only when they are named. */
const LONG = ["overload", "soak"];

const shown = (value: number): string =>
  Number(value.toPrecision(3)).toLocaleString("en", { maximumFractionDigits: 6 });

function describe({ measure, values, unit, target, detail }: Figure): string {
  const sorted = values.toSorted((a, b) => a - b);
  const at = (index: number): number => sorted.at(index) ?? NaN;
  const median = (at(Math.floor((sorted.length - 1) / 2)) + at(Math.floor(sorted.length / 2))) / 2;
  const parts = [`${shown(median)} ${unit} (${shown(at(0))} to ${shown(at(-1))}, n = ${sorted.length})`];
  if (target) {
    const [bound, met] =
      "atLeast" in target
        ? [`at least ${target.atLeast}`, median >= target.atLeast]
        : [`at most ${target.atMost}`, median <= target.atMost];
    parts.push(`target ${bound}: ${met ? "met" : "MISSED"}`);
  }
  return `  ${measure}: ${parts.join("; ")}${detail ? `\n    ${detail}` : ""}`;
}

async function main(names: string[]): Promise<void> {
  const unknown = names.filter((name) => !benchmarks.has(name));
  if (unknown.length > 0) {
    console.error(`No benchmark is called ${unknown.join(" or ")}. There are: ${[...benchmarks.keys()].join(", ")}.`);
    process.exitCode = 2;
    return;
  }
  console.log(`Node ${process.version}, ${availableParallelism()} cores, ${cpus()[0]?.model ?? "unknown processor"}`);
  for (const [name, load] of benchmarks) {
    if (names.length > 0 ? !names.includes(name) : LONG.includes(name)) continue;
    console.log(`\n${name}`);
    try {
      for (const figure of await (await load()).measure()) console.log(describe(figure));
    } catch (error) {
      console.error(error);
      process.exitCode = 1;
    }
  }
  if (names.length === 0) console.log(`\nNot run, since they are long: npm run bench ${LONG.join(" ")}`);
}

void main(process.argv.slice(2));

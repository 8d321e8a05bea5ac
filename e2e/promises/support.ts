/** The release's files, and the comparison of today's product with them. */
import { join } from "node:path";
import { readText } from "../support/command";

export const INPUTS = join(__dirname, "inputs");
export const RELEASE = join(__dirname, "release");

export const releaseList = (name: string): string[] => readText(RELEASE, name).trimEnd().split("\n");

const withOctets = (_, value) => (value?.type === "Buffer" ? Buffer.from(value.data) : value);

/** Each has a `frame`, its `octets` in hexadecimal and, if they are enciphered, the `key`. */
export const releaseEnvelopes = () => releaseList("envelopes.jsonl").map((line) => JSON.parse(line, withOctets));

/** The release's facts are a floor: today's may be more. */
export function expectKept(release: string[], today: string[]): void {
  const present = new Set(today);
  const gone = [...new Set(release)].filter((fact) => !present.has(fact));
  if (gone.length > 0) throw new Error(`The first release had these, and they are gone:\n  ${gone.join("\n  ")}`);
}

/** Every key of a JSON value with its type, such as `scenarios[].name: string`. */
export function shapeOf(value: unknown, path = ""): string[] {
  if (value === null) return [`${path}: null`];
  if (Array.isArray(value)) return [`${path}: list`, ...value.flatMap((item) => shapeOf(item, `${path}[]`))];
  if (typeof value !== "object") return [`${path}: ${typeof value}`];
  return Object.entries(value).flatMap(([key, inner]) => shapeOf(inner, path ? `${path}.${key}` : key));
}

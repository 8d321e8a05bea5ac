/** The parts of an element's provisioning in brief, since they may be large or secret. */
import type { Provisioning } from "@vgcs/protocol";
import { createHash } from "node:crypto";

export type Digests = Record<string, string>;

/** Where an element keeps its data and serves applications is the lab's own affair. */
const PLACEMENT = ["database", "smpp"];

/** The parts that an element never takes from a runner, and that a runner never sends. */
export const LABS_OWN: readonly string[] = ["name", "role", "keySeed", ...PLACEMENT];

export const isMap = (value: unknown): value is object =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const sortKeys = (_key: string, value: unknown): unknown =>
  isMap(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;

const digest = (value: unknown): string => createHash("sha256").update(JSON.stringify(value, sortKeys)).digest("hex");

/** Of every part but `network`, and but those `omitted`. */
export function digestsOf(
  { network: _network, ...rest }: Provisioning,
  omitted: readonly string[] = PLACEMENT,
): Digests {
  const parts = Object.entries(rest).filter(([key, value]) => value !== undefined && !omitted.includes(key));
  return Object.fromEntries(parts.map(([key, value]) => [key, digest(value)]));
}

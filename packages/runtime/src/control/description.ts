/** What an element was told, in brief, so that a runner can tell whether it has the same topology. */
import { createHash } from "node:crypto";
import type { NodeConfig } from "../config";

/** Settings with their values, and a digest of each other part, which may be large or secret. */
export interface Description {
  settings: Record<string, string>;
  digests: Record<string, string>;
}

/** Where an element keeps its data and serves applications is the lab's own affair. */
const PLACEMENT = ["database", "smpp"];

const isMap = (value: unknown): value is object => typeof value === "object" && value !== null && !Array.isArray(value);

function leaves(path: string, value: unknown): [string, string][] {
  if (!isMap(value)) return [[path, JSON.stringify(value)]];
  return Object.entries(value).flatMap(([key, part]) => leaves(`${path}.${key}`, part));
}

const sortKeys = (_key: string, value: unknown): unknown =>
  isMap(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;

const digest = (value: unknown): string => createHash("sha256").update(JSON.stringify(value, sortKeys)).digest("hex");

export function describeConfig({ provisioning, peers }: NodeConfig): Description {
  const { network, ...rest } = provisioning;
  const parts = Object.entries(rest).filter(([key, value]) => value !== undefined && !PLACEMENT.includes(key));
  const foreign = peers.filter((peer) => peer.foreign).map(({ name }) => name);
  return {
    settings: Object.fromEntries([...leaves("network", network), ...leaves("foreign peers", foreign.sort())]),
    digests: Object.fromEntries(parts.map(([key, value]) => [key, digest(value)])),
  };
}

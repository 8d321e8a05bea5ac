/** What an element was told, in brief, so that a runner can tell whether it has the same topology. */
import type { NodeConfig } from "../config";
import { type Digests, digestsOf, isMap } from "./digests";

/** Settings with their values, and a digest of each other part. */
export interface Description {
  settings: Record<string, string>;
  digests: Digests;
  /** Each peer's role. An element of the first release leaves this out, and takes no provisioning from a runner. */
  peers?: Record<string, string>;
  foreignDigests?: Record<string, Digests>;
}

function leaves(path: string, value: unknown): [string, string][] {
  if (!isMap(value)) return [[path, JSON.stringify(value)]];
  return Object.entries(value).flatMap(([key, part]) => leaves(`${path}.${key}`, part));
}

export function describeConfig({ provisioning, peers, foreignDigests }: NodeConfig): Description {
  const foreign = peers.filter((peer) => peer.foreign).map(({ name }) => name);
  return {
    settings: Object.fromEntries([
      ...leaves("network", provisioning.network),
      ...leaves("foreign peers", foreign.sort()),
    ]),
    digests: digestsOf(provisioning),
    peers: Object.fromEntries(peers.map(({ name, role }) => [name, role])),
    foreignDigests,
  };
}

/** What an element was told, in brief, so that a runner can tell whether it has the same topology. */
import type { NodeConfig, PeerConfig } from "../config";
import { type Digests, digestsOf, isMap } from "./digests";

/** Settings with their values, and a digest of each other part. */
export interface Description {
  settings: Record<string, string>;
  digests: Digests;
  /** Each peer's role, and any outside protocol. An element of the first release leaves this out, and takes no provisioning from a runner. */
  peers?: Record<string, string>;
  foreignDigests?: Record<string, Digests>;
}

function leaves(path: string, value: unknown): [string, string][] {
  if (!isMap(value)) return [[path, JSON.stringify(value)]];
  return Object.entries(value).flatMap(([key, part]) => leaves(`${path}.${key}`, part));
}

/** A runner lends an element its provisioning, but cannot change how its links are made. */
function kindOf({ role, gateway, transport, dial }: PeerConfig): string {
  return gateway ? `${role} (${gateway} over ${transport}, ${dial ? "listening" : "dialling"})` : role;
}

export function describeConfig({ provisioning, peers, foreignDigests }: NodeConfig): Description {
  const foreign = peers.filter((peer) => peer.foreign).map(({ name }) => name);
  return {
    settings: Object.fromEntries([
      ...leaves("network", provisioning.network),
      ...leaves("foreign peers", foreign.sort()),
    ]),
    digests: digestsOf(provisioning),
    peers: Object.fromEntries(peers.map((peer) => [peer.name, kindOf(peer)])),
    foreignDigests,
  };
}

/** Random values, all drawn from the host so that a seed repeats them. */
import type { Host } from "./host";

/** A number for a connection, circuit or instance: from 1 to 2^31 - 1. */
export const randomId = (host: Pick<Host, "random">): number => host.random() >>> 1 || 1;

export function randomOctets(host: Host, count: number): Uint8Array {
  const octets = Buffer.alloc(Math.ceil(count / 4) * 4);
  for (let at = 0; at < count; at += 4) octets.writeUInt32BE(host.random(), at);
  return octets.subarray(0, count);
}

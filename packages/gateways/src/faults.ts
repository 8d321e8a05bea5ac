/** How a gateway reports octets that it cannot use. */
import type { DropReason, GatewayHost } from "@vgcs/element";
import { DecodingError } from "@vgcs/gsm";
import { hex } from "@vgcs/protocol";

const MOST_SHOWN = 300;

export function dropOctets(host: Pick<GatewayHost, "drop">, reason: DropReason, why: string, octets: Uint8Array): void {
  host.drop(reason, { why, octets: hex(octets.subarray(0, MOST_SHOWN)) });
}

/** What `decode` makes of the octets. If it refuses them, they are counted and logged, and its error is returned. */
export function decoded<T>(
  host: Pick<GatewayHost, "drop">,
  octets: Uint8Array,
  decode: (octets: Uint8Array) => T,
): T | DecodingError {
  try {
    return decode(octets);
  } catch (error) {
    if (!(error instanceof DecodingError)) throw error;
    dropOctets(host, error.fault === "unknownType" ? "unknownMessage" : "damaged", error.message, octets);
    return error;
  }
}

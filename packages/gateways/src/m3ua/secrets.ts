import { decodeBssap, DecodingError, decodeM3ua, decodeSccp } from "@vgcs/gsm";

/** M3UA's and SCCP's headers alone are this long, and a key has at least 8 octets. */
const SHORTEST_WITH_KEY = 40;

/** An M3UA message as a trace may have it: with zeros in place of each key. */
export function withoutKeys(octets: Uint8Array): Uint8Array {
  if (octets.length < SHORTEST_WITH_KEY) return octets;
  const copy = new Uint8Array(octets);
  try {
    const m3ua = decodeM3ua(copy);
    const sccp = m3ua.type === "DATA" ? decodeSccp(m3ua.protocolData.data) : undefined;
    const message = sccp && "data" in sccp && sccp.data ? decodeBssap(sccp.data) : {};
    // The octets of a decoded message are views of the copy.
    const { vstk, kc128, encryption } = message as {
      vstk?: Uint8Array;
      kc128?: Uint8Array;
      encryption?: { key?: Uint8Array };
    };
    for (const key of [vstk, kc128, encryption?.key]) key?.fill(0);
  } catch (error) {
    if (!(error instanceof DecodingError)) throw error;
  }
  return copy;
}

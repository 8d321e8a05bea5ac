/** A DT1 that is not continued, which nearly every message on a connection is (Q.713 4.7). */
import type { MessageOf, Shortcut } from "../coding/codec";
import { SCCP_DATA_LIMIT, SCCP_MESSAGES } from "./messages";

const { code } = SCCP_MESSAGES.DT1;
/** The type, the reference, the octet for segmenting, a pointer and a length. */
const HEADER = 7;

export const usualData: Shortcut<MessageOf<typeof SCCP_MESSAGES>> = {
  read(octets) {
    const size = octets.length - HEADER;
    if (octets[0] !== code || octets[4] !== 0 || octets[5] !== 1 || octets[6] !== size || size < 1) return undefined;
    const destination = (octets[1] ?? 0) | ((octets[2] ?? 0) << 8) | ((octets[3] ?? 0) << 16);
    return { type: "DT1", destination, data: new Uint8Array(octets.buffer, octets.byteOffset + HEADER, size) };
  },

  write(message) {
    if (message.type !== "DT1" || message.more) return undefined;
    const { destination, data } = message;
    if ((destination & 0xffffff) !== destination || !(data?.length > 0) || data.length > SCCP_DATA_LIMIT.dt1)
      return undefined;
    const octets = new Uint8Array(HEADER + data.length);
    octets[0] = code;
    octets[1] = destination;
    octets[2] = destination >>> 8;
    octets[3] = destination >>> 16;
    octets[5] = 1;
    octets[6] = data.length;
    octets.set(data, HEADER);
    return octets;
  },
};

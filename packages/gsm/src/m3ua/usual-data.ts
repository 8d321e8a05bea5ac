/** DATA for SCCP with at most a routing context, which nearly every message is (RFC 4666 3.3.1). */
import type { MessageOf, Shortcut } from "../coding/codec";
import { LONGEST_MESSAGE } from "../coding/writer";
import type { M3UA_MESSAGES } from "./messages";

/** The first four octets of the message, and of each parameter. The last lacks its length. */
const DATA = 0x01000101;
const ROUTING_CONTEXT = 0x00060008;
const PROTOCOL_DATA = 0x02100000;
/** The service indicator, where it stands in its word. */
const SCCP = 0x03000000;
/** The tag and length of the protocol data, both point codes, and that word. */
const LABEL = 16;

const padded = (length: number) => (length + 3) & ~3;
const isWord = (value: number) => value >>> 0 === value;

const wordAt = (octets: Uint8Array, at: number) =>
  (((octets[at] ?? 0) << 24) | ((octets[at + 1] ?? 0) << 16) | ((octets[at + 2] ?? 0) << 8) | (octets[at + 3] ?? 0)) >>>
  0;

function put(octets: Uint8Array, at: number, word: number): void {
  octets[at] = word >>> 24;
  octets[at + 1] = word >>> 16;
  octets[at + 2] = word >>> 8;
  octets[at + 3] = word;
}

export const usualData: Shortcut<MessageOf<typeof M3UA_MESSAGES>> = {
  read(octets) {
    const { length } = octets;
    if (wordAt(octets, 0) !== DATA || wordAt(octets, 4) !== length || length > LONGEST_MESSAGE) return undefined;
    const at = wordAt(octets, 8) === ROUTING_CONTEXT ? 16 : 8;
    const size = wordAt(octets, at) - PROTOCOL_DATA;
    const word = wordAt(octets, at + 12);
    if (size < LABEL || size > 0xffff || at + padded(size) !== length || (word & 0xff00ffff) !== SCCP) return undefined;
    for (let padding = at + size; padding < length; padding++) if (octets[padding] !== 0) return undefined;
    const data = new Uint8Array(octets.buffer, octets.byteOffset + at + LABEL, size - LABEL);
    const networkIndicator = octets[at + 13];
    const [opc, dpc] = [wordAt(octets, at + 4), wordAt(octets, at + 8)];
    const protocolData = networkIndicator ? { opc, dpc, networkIndicator, data } : { opc, dpc, data };
    return at === 8
      ? { type: "DATA", protocolData }
      : { type: "DATA", routingContext: wordAt(octets, 12), protocolData };
  },

  write(message) {
    if (message.type !== "DATA" || (message.networkAppearance ?? message.correlationId) !== undefined) return undefined;
    const { routingContext, protocolData } = message;
    if (protocolData === undefined) return undefined;
    const { opc, dpc, serviceIndicator, networkIndicator = 0, priority, sls, data } = protocolData;
    const at = routingContext === undefined ? 8 : 16;
    const length = at + padded(LABEL + data.length);
    const fits =
      isWord(opc) && isWord(dpc) && isWord(routingContext ?? 0) && (networkIndicator & 0xff) === networkIndicator;
    if (!fits || length > LONGEST_MESSAGE || (serviceIndicator ?? priority ?? sls) !== undefined) return undefined;
    const octets = new Uint8Array(length);
    put(octets, 0, DATA);
    put(octets, 4, length);
    if (routingContext !== undefined) {
      put(octets, 8, ROUTING_CONTEXT);
      put(octets, 12, routingContext);
    }
    put(octets, at, PROTOCOL_DATA + LABEL + data.length);
    put(octets, at + 4, opc);
    put(octets, at + 8, dpc);
    put(octets, at + 12, SCCP | (networkIndicator << 16));
    octets.set(data, at + LABEL);
    return octets;
  },
};

/** What a transport must know of each outside protocol. */
import type { LogFields } from "@vgcs/element";
import { hex } from "@vgcs/protocol";
import { type Damage, type Framing, MAX_MESSAGE, type StreamPlan } from "@vgcs/transport";

/** RFC 4666 3.1.2. */
const M3UA_CLASS = { transfer: 1, aspState: 3 };
const [ASP_UP, BEAT, BEAT_ACK] = [1, 3, 6];

export const isAspUp = (message: Uint8Array): boolean => message[2] === M3UA_CLASS.aspState && message[3] === ASP_UP;

/** RFC 4666 3.1.4: the length includes the header. 3.5.6: the answer to a BEAT repeats all its parameters. */
export const M3UA_FRAMING: Framing = {
  name: "M3UA",
  header: 8,
  longest: MAX_MESSAGE,
  length: (octets, at) => octets.readUInt32BE(at + 4),
  probe: Uint8Array.of(1, 0, M3UA_CLASS.aspState, BEAT, 0, 0, 0, 8),
  answer(message) {
    if (message[0] !== 1 || message[2] !== M3UA_CLASS.aspState || message[3] !== BEAT) return undefined;
    return Buffer.from(message).fill(BEAT_ACK, 3, 4);
  },
};

/** RFC 4666 1.4.7 keeps DATA off stream 0, and 7.1 gives the identifier. One stream for DATA keeps it all in order. */
export const M3UA_STREAMS: StreamPlan = {
  payloadProtocol: 3,
  streamOf: (message) => (message[2] === M3UA_CLASS.transfer ? 1 : 0),
};

const IPA_CONTROL = 0xfe;
const [PING, PONG] = [0, 1];

/** The header is the length of what follows it, in two octets, and a stream. */
export const IPA_FRAMING: Framing = {
  name: "IPA",
  header: 3,
  longest: 3 + 0xffff,
  length: (octets, at) => 3 + octets.readUInt16BE(at),
  probe: Uint8Array.of(0, 1, IPA_CONTROL, PING),
  answer: (message) =>
    message[2] === IPA_CONTROL && message[3] === PING ? Uint8Array.of(0, 1, IPA_CONTROL, PONG) : undefined,
};

const MOST_LOGGED = 256;

export const damageFields = (damage: Damage | undefined): LogFields =>
  damage ? { why: damage.why, octets: hex(damage.octets.subarray(0, MOST_LOGGED)) } : {};

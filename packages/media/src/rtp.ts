/** RTP (RFC 3550) with 20 ms of PCMA in each packet (RFC 3551). proto/speech.proto says which streams there are. */
import type { Reference } from "@vgcs/protocol";
import { FRAME_SAMPLES, type SpeechFrame } from "./g711";

export interface RtpPacket extends SpeechFrame {
  ssrc: number;
  sequence: number;
  /** The first packet after a pause. */
  marker: boolean;
  /** The first contributing source: the turn whose speech this is. */
  csrc?: number;
}

export const callStream = (call: Reference): number => Number(call);
export const talkerStream = (call: Reference): number => 2 ** 30 + Number(call);
/** `id` is the number of a circuit or a connection. */
export const lineStream = (id: number): number => (2 ** 31 + id) >>> 0;

export type StreamName = { kind: "call" | "talker"; call: Reference } | { kind: "line"; id: number };

/** Which stream a packet claims to be of, so that its receiver can open that stream first. */
export function streamOf(packet: Uint8Array): StreamName | undefined {
  if (packet.length < HEADER) return undefined;
  const ssrc = new DataView(packet.buffer, packet.byteOffset).getUint32(8);
  if (ssrc >= 2 ** 31) return { kind: "line", id: ssrc - 2 ** 31 };
  return { kind: ssrc >= 2 ** 30 ? "talker" : "call", call: String(ssrc % 2 ** 30) };
}

const VERSION_2 = 0x80;
const PADDING = 0x20;
const EXTENSION = 0x10;
const MARKER = 0x80;
const PCMA = 8;
const HEADER = 12;

export function encodeRtp({ ssrc, sequence, timestamp, marker, csrc, alaw }: RtpPacket): Uint8Array {
  const sources = csrc === undefined ? 0 : 1;
  const octets = Buffer.allocUnsafe(HEADER + 4 * sources + alaw.length);
  octets[0] = VERSION_2 | sources;
  octets[1] = PCMA | (marker ? MARKER : 0);
  octets.writeUInt16BE(sequence, 2);
  octets.writeUInt32BE(timestamp, 4);
  octets.writeUInt32BE(ssrc, 8);
  if (csrc !== undefined) octets.writeUInt32BE(csrc, HEADER);
  octets.set(alaw, HEADER + 4 * sources);
  return octets;
}

/** None if the octets are anything but one frame of PCMA. */
export function decodeRtp(packet: Uint8Array): RtpPacket | undefined {
  if (packet.length < HEADER + FRAME_SAMPLES) return undefined;
  const octets = Buffer.from(packet.buffer, packet.byteOffset, packet.length);
  const [flags, type] = [octets.readUInt8(0), octets.readUInt8(1)];
  if ((flags & 0xc0) !== VERSION_2 || (type & ~MARKER) !== PCMA) return undefined;
  const sources = flags & 0x0f;
  let start = HEADER + 4 * sources;
  if (flags & EXTENSION) start += 4 + 4 * octets.readUInt16BE(start + 2);
  const end = octets.length - (flags & PADDING ? octets.readUInt8(octets.length - 1) : 0);
  if (end - start !== FRAME_SAMPLES) return undefined;
  return {
    ssrc: octets.readUInt32BE(8),
    sequence: octets.readUInt16BE(2),
    timestamp: octets.readUInt32BE(4),
    marker: (type & MARKER) !== 0,
    csrc: sources > 0 ? octets.readUInt32BE(HEADER) : undefined,
    alaw: octets.subarray(start, end),
  };
}

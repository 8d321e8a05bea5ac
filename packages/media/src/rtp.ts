/** RTP (RFC 3550) with 20 ms of PCMA in each packet (RFC 3551). proto/speech.proto says which streams there are. */
import type { Reference } from "@vgcs/protocol";
import { FRAME_SAMPLES, type SpeechFrame } from "./g711";
import { RTP_HEADER, type RtpHeader, readRtp, writeRtp } from "./rtp-packet";

export type RtpPacket = RtpHeader & SpeechFrame;

export const callStream = (call: Reference): number => Number(call);
export const talkerStream = (call: Reference): number => 2 ** 30 + Number(call);
/** `id` is the number of a circuit or a connection. */
export const lineStream = (id: number): number => (2 ** 31 + id) >>> 0;

export type StreamName = { kind: "call" | "talker"; call: Reference } | { kind: "line"; id: number };

/** Which stream a packet claims to be of, so that its receiver can open that stream first. */
export function streamOf(packet: Uint8Array): StreamName | undefined {
  if (packet.length < RTP_HEADER) return undefined;
  const ssrc = new DataView(packet.buffer, packet.byteOffset).getUint32(8);
  if (ssrc >= 2 ** 31) return { kind: "line", id: ssrc - 2 ** 31 };
  return { kind: ssrc >= 2 ** 30 ? "talker" : "call", call: String(ssrc % 2 ** 30) };
}

const PCMA = 8;

export const encodeRtp = (packet: RtpPacket): Uint8Array => writeRtp(packet, PCMA, packet.alaw);

/** None if the octets are anything but one frame of PCMA. */
export function decodeRtp(octets: Uint8Array): RtpPacket | undefined {
  const packet = readRtp(octets);
  if (packet?.payloadType !== PCMA || packet.payload.length !== FRAME_SAMPLES) return undefined;
  const { ssrc, sequence, timestamp, marker, csrc, payload } = packet;
  return { ssrc, sequence, timestamp, marker, csrc, alaw: payload };
}

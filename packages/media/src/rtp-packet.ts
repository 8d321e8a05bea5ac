/** The octets of an RTP packet (RFC 3550 5.1), whatever its payload. */

export interface RtpHeader {
  ssrc: number;
  sequence: number;
  timestamp: number;
  /** The first packet after a pause. */
  marker: boolean;
  /** The first contributing source. In our own streams it is the turn whose speech this is. */
  csrc?: number;
}

const VERSION_2 = 0x80;
const PADDING = 0x20;
const EXTENSION = 0x10;
const MARKER = 0x80;
export const RTP_HEADER = 12;

export function writeRtp(header: RtpHeader, payloadType: number, payload: Uint8Array): Uint8Array {
  const { csrc } = header;
  const sources = csrc === undefined ? 0 : 1;
  const octets = Buffer.allocUnsafe(RTP_HEADER + 4 * sources + payload.length);
  octets[0] = VERSION_2 | sources;
  octets[1] = payloadType | (header.marker ? MARKER : 0);
  octets.writeUInt16BE(header.sequence, 2);
  octets.writeUInt32BE(header.timestamp, 4);
  octets.writeUInt32BE(header.ssrc, 8);
  if (csrc !== undefined) octets.writeUInt32BE(csrc, RTP_HEADER);
  octets.set(payload, RTP_HEADER + 4 * sources);
  return octets;
}

/** None if the octets are of another version, or too few for what their header announces. */
export function readRtp(packet: Uint8Array): (RtpHeader & { payloadType: number; payload: Uint8Array }) | undefined {
  if (packet.length < RTP_HEADER) return undefined;
  const octets = Buffer.from(packet.buffer, packet.byteOffset, packet.length);
  const [flags, type] = [octets.readUInt8(0), octets.readUInt8(1)];
  const sources = flags & 0x0f;
  let start = RTP_HEADER + 4 * sources;
  if (flags & EXTENSION) start += 4 + (start + 4 > octets.length ? 0 : 4 * octets.readUInt16BE(start + 2));
  const end = octets.length - (flags & PADDING ? octets.readUInt8(octets.length - 1) : 0);
  if ((flags & 0xc0) !== VERSION_2 || end < start) return undefined;
  return {
    ssrc: octets.readUInt32BE(8),
    sequence: octets.readUInt16BE(2),
    timestamp: octets.readUInt32BE(4),
    marker: (type & MARKER) !== 0,
    csrc: sources > 0 ? octets.readUInt32BE(RTP_HEADER) : undefined,
    payloadType: type & ~MARKER,
    payload: octets.subarray(start, end),
  };
}

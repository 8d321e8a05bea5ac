/** SCTP packets (RFC 9260 section 3): checked on the way in, bundled on the way out. */
import { crc32c } from "./crc32c";

export const DATA = 0;
export const INIT = 1;
export const INIT_ACK = 2;
export const SACK = 3;
export const HEARTBEAT = 4;
export const HEARTBEAT_ACK = 5;
export const ABORT = 6;
export const SHUTDOWN = 7;
export const SHUTDOWN_ACK = 8;
export const COOKIE_ECHO = 10;
export const COOKIE_ACK = 11;
export const SHUTDOWN_COMPLETE = 14;

/** The flags of a DATA chunk. */
export const LAST_FRAGMENT = 1;
export const FIRST_FRAGMENT = 2;
export const SACK_AT_ONCE = 8;
/** The T flag of ABORT and SHUTDOWN COMPLETE: the packet carries the tag of the packet that it answers. */
export const REFLECTED = 1;

export const COMMON_HEADER = 12;
export const DATA_HEADER = 16;

/** What a packet's common header holds. */
export interface Route {
  sourcePort: number;
  destinationPort: number;
  tag: number;
}

export const padded = (length: number): number => (length + 3) & ~3;
export const chunkLength = (packet: Buffer, at: number): number => packet.readUInt16BE(at + 2);
/** How far TSN `a` is ahead of `b`, across the wrap at 2^32 too. */
export const ahead = (a: number, b: number): number => (a - b) | 0;

/** Writes the checksum, and returns the one that was there. */
export function seal(packet: Buffer): number {
  const before = packet.readUInt32LE(8);
  packet.writeUInt32LE(0, 8);
  packet.writeUInt32LE(crc32c(packet), 8);
  return before;
}

/** Whether parameters fill this span. One of length 0 would make the `sctp` package loop for ever. */
function parametersFit(packet: Buffer, from: number, end: number): boolean {
  for (let at = from; at < end; at += padded(chunkLength(packet, at))) {
    if (at + 4 > end || chunkLength(packet, at) < 4 || at + chunkLength(packet, at) > end) return false;
  }
  return true;
}

function chunkIsSound(packet: Buffer, at: number, length: number): boolean {
  switch (packet[at]) {
    case DATA:
      return length > DATA_HEADER;
    case SACK:
      return length >= 16 && length >= 16 + 4 * packet.readUInt16BE(at + 12);
    case INIT:
    case INIT_ACK:
      return length >= 20 && parametersFit(packet, at + 20, at + length);
    case COOKIE_ACK:
      return length === 4;
    default:
      return true;
  }
}

/** Whether the checksum is right and every chunk lies within the packet. Other code reads only such packets. */
export function isSound(packet: Buffer): boolean {
  if (packet.length < COMMON_HEADER + 4 || seal(packet) !== packet.readUInt32LE(8)) return false;
  for (let at = COMMON_HEADER; at < packet.length; at += padded(chunkLength(packet, at))) {
    const length = at + 4 <= packet.length ? chunkLength(packet, at) : 0;
    if (length < 4 || at + length > packet.length || !chunkIsSound(packet, at, length)) return false;
  }
  return true;
}

function writeHeader(packet: Buffer, { sourcePort, destinationPort, tag }: Route): Buffer {
  packet.writeUInt16BE(sourcePort, 0);
  packet.writeUInt16BE(destinationPort, 2);
  packet.writeUInt32BE(tag, 4);
  seal(packet);
  return packet;
}

export const packetOf = (route: Route, ...chunks: Uint8Array[]): Buffer =>
  writeHeader(Buffer.concat([Buffer.alloc(COMMON_HEADER), ...chunks]), route);

export function controlChunk(type: number, flags = 0, value: Uint8Array = new Uint8Array()): Buffer {
  const chunk = Buffer.alloc(padded(4 + value.length));
  chunk.set([type, flags]);
  chunk.writeUInt16BE(4 + value.length, 2);
  chunk.set(value, 4);
  return chunk;
}

const SLAB = 64 * 1024;
/** Packets are cut from one buffer and never overwritten, since the system may not have sent them yet. */
let slab = Buffer.alloc(0);
let slabUsed = 0;

/** Bundles chunks into packets of at most `mtu` octets. `finish` must be called before another writer is used. */
export class PacketWriter {
  /** The number of the packet that is being filled. */
  serial = 0;
  private length = 0;

  constructor(
    private readonly route: Route,
    readonly mtu: number,
    private readonly emit: (packet: Buffer) => void,
  ) {}

  get buffer(): Buffer {
    return slab;
  }

  /** Begins a chunk, and returns its offset in `buffer`, which is filled with zeros. */
  chunk(type: number, flags: number, length: number): number {
    if (this.length + padded(length) > this.mtu) this.finish();
    if (this.length === 0) {
      if (slabUsed + this.mtu > slab.length) [slab, slabUsed] = [Buffer.alloc(SLAB), 0];
      this.length = COMMON_HEADER;
    }
    const at = slabUsed + this.length;
    slab[at] = type;
    slab[at + 1] = flags;
    slab.writeUInt16BE(length, at + 2);
    this.length += padded(length);
    return at;
  }

  finish(): void {
    if (this.length === 0) return;
    const packet = slab.subarray(slabUsed, (slabUsed += this.length));
    this.length = 0;
    this.serial++;
    this.emit(writeHeader(packet, this.route));
  }
}

import { MAX_MESSAGE } from "../connection";
import { ahead, FIRST_FRAGMENT, LAST_FRAGMENT, type PacketWriter, SACK } from "./wire";

/** The most that is held while an earlier chunk is missing. */
export const RECEIVE_WINDOW = 256 * 1024;
const MAX_AHEAD = 16_384;
const MAX_GAP_BLOCKS = 128;

/** The receiving half of an association (RFC 9260 6.2, 6.9). It delivers in TSN order, which suits every stream. */
export class Receiver {
  private cumulative: number;
  private readonly early = new Map<number, { flags: number; data: Buffer }>();
  private earlyOctets = 0;
  private fragments: Buffer[] = [];
  private messageOctets = 0;

  constructor(
    initialTsn: number,
    /** Called with `undefined` for a message that is too long. */
    private readonly deliver: (message: Buffer | undefined) => void,
  ) {
    this.cumulative = (initialTsn - 1) >>> 0;
  }

  /** Returns false after a duplicate or a gap, of which the sender must hear at once. */
  accept(tsn: number, flags: number, data: Buffer): boolean {
    const distance = ahead(tsn, this.cumulative);
    if (distance !== 1) {
      const fits = distance > 1 && distance <= MAX_AHEAD && this.earlyOctets + data.length <= RECEIVE_WINDOW;
      if (fits && !this.early.has(tsn)) {
        this.early.set(tsn, { flags, data });
        this.earlyOctets += data.length;
      }
      return false;
    }
    this.advance(flags, data);
    if (this.early.size === 0) return true;
    for (let next; (next = this.early.get((this.cumulative + 1) >>> 0));) {
      this.early.delete((this.cumulative + 1) >>> 0);
      this.earlyOctets -= next.data.length;
      this.advance(next.flags, next.data);
    }
    return false;
  }

  writeSack(writer: PacketWriter): void {
    const blocks = this.early.size === 0 ? [] : this.gapBlocks();
    const at = writer.chunk(SACK, 0, 16 + 4 * blocks.length);
    const { buffer } = writer;
    buffer.writeUInt32BE(this.cumulative, at + 4);
    buffer.writeUInt32BE(RECEIVE_WINDOW - this.earlyOctets, at + 8);
    buffer.writeUInt16BE(blocks.length, at + 12);
    blocks.forEach(({ start, end }, index) => {
      buffer.writeUInt16BE(start, at + 16 + 4 * index);
      buffer.writeUInt16BE(end, at + 18 + 4 * index);
    });
  }

  private gapBlocks(): { start: number; end: number }[] {
    const blocks: { start: number; end: number }[] = [];
    for (const offset of Uint16Array.from(this.early.keys(), (tsn) => ahead(tsn, this.cumulative)).sort()) {
      const last = blocks.at(-1);
      if (last?.end === offset - 1) last.end = offset;
      else if (blocks.length < MAX_GAP_BLOCKS) blocks.push({ start: offset, end: offset });
    }
    return blocks;
  }

  private advance(flags: number, data: Buffer): void {
    this.cumulative = (this.cumulative + 1) >>> 0;
    if (flags & FIRST_FRAGMENT && flags & LAST_FRAGMENT) return this.deliver(data);
    if (flags & FIRST_FRAGMENT) [this.fragments, this.messageOctets] = [[], 0];
    this.messageOctets += data.length;
    if (this.messageOctets <= MAX_MESSAGE) this.fragments.push(data);
    if (!(flags & LAST_FRAGMENT)) return;
    const message = this.messageOctets <= MAX_MESSAGE ? Buffer.concat(this.fragments) : undefined;
    [this.fragments, this.messageOctets] = [[], 0];
    this.deliver(message);
  }
}

import { EncodingError } from "./errors";

/** No message of these protocols is longer, and a reader of a stream refuses a length beyond it. */
export const LONGEST_MESSAGE = 65_536;

/** One message is written at a time, so all share the buffer. */
let buffer = new Uint8Array(0);

/** Collects one message. Positions count bits, and each octet is written from its most significant bit. */
export class Writer {
  at = 0;
  element: string | undefined = undefined;

  constructor(
    private readonly protocol: string,
    private readonly type: string,
  ) {}

  fail(why: string): never {
    throw new EncodingError(`${this.protocol} ${this.type}: ${this.element ?? "the message"} ${why}`);
  }

  private reserve(bits: number): void {
    const needed = Math.ceil((this.at + bits) / 8);
    if (needed <= buffer.length) return;
    if (needed > LONGEST_MESSAGE) this.fail(`takes more than ${LONGEST_MESSAGE} octets`);
    const larger = new Uint8Array(Math.min(LONGEST_MESSAGE, Math.max(1024, needed * 2)));
    larger.set(buffer);
    buffer = larger;
  }

  /** An unsigned number of up to 32 bits. */
  bits(value: number, count: number): void {
    if (value >>> 0 !== value || (count < 32 && value >>> count !== 0)) {
      this.fail(`has the value ${value}, which does not fit ${count} bits`);
    }
    this.reserve(count);
    for (let left = count; left > 0;) {
      const index = this.at >>> 3;
      const free = 8 - (this.at & 7);
      const taken = Math.min(free, left);
      left -= taken;
      const part = ((value >>> left) & ((1 << taken) - 1)) << (free - taken);
      buffer[index] = free === 8 ? part : (buffer[index] ?? 0) | part;
      this.at += taken;
    }
  }

  octets(octets: Uint8Array): void {
    if (this.at & 7) return octets.forEach((octet) => this.bits(octet, 8));
    this.reserve(octets.length * 8);
    buffer.set(octets, this.at >>> 3);
    this.at += octets.length * 8;
  }

  /** Fills in a length or a pointer, for which zeros were written at `at`. */
  patch(at: number, value: number, count: number): void {
    if (value >= 2 ** count) this.fail(`is too long: ${value} does not fit ${count} bits`);
    const end = this.at;
    const last = (at + count) >>> 3;
    // The bits after the field in its last octet must survive.
    const following = (at + count) & 7 ? (buffer[last] ?? 0) : 0;
    this.at = at;
    this.bits(value, count);
    if (following) buffer[last] = (buffer[last] ?? 0) | following;
    this.at = end;
  }

  done(): Uint8Array {
    return buffer.slice(0, this.at >>> 3);
  }
}

import { DecodingError, type DecodingFault } from "./errors";

/** An element that was passed over, because it is unknown, repeated, or optional and invalid. */
export interface SkippedElement {
  tag: number;
  offset: number;
  /** The whole element, with its tag. */
  octets: Uint8Array;
}

/** A cursor in one message. Positions count bits, and each octet is read from its most significant bit. */
export class Reader {
  at = 0;
  end: number;
  /** Whether `end` is that of an element. Reading past it then faults the element, and not the message's length. */
  inElement = false;
  /** Whether the encoder would write the decoded values as other octets than these. */
  irregular = false;
  skipped: SkippedElement[] | undefined = undefined;
  type: string | undefined = undefined;
  code: number | undefined = undefined;
  element: string | undefined = undefined;
  elementAt = 0;

  constructor(
    private readonly protocol: string,
    readonly source: Uint8Array,
  ) {
    this.end = source.length * 8;
  }

  get left(): number {
    return this.end - this.at;
  }

  /** Names the field that begins here, for an error. */
  begin(element: string | undefined): void {
    this.element = element;
    this.elementAt = this.at;
  }

  fail(fault: DecodingFault, why: string): never {
    const { protocol, type, code, element } = this;
    throw new DecodingError(fault, why, { protocol, type, code, element, offset: this.elementAt >>> 3 });
  }

  invalid(why: string): never {
    this.fail("invalidElement", why);
  }

  need(bits: number): void {
    if (this.at + bits <= this.end) return;
    if (this.inElement) this.invalid("is too short");
    this.fail("cut", "is cut short");
  }

  /** An unsigned number of up to 48 bits. */
  bits(count: number): number {
    this.need(count);
    const { source, at } = this;
    this.at = at + count;
    let index = at >>> 3;
    let value = (source[index] ?? 0) & (0xff >> (at & 7));
    let wanted = count - 8 + (at & 7);
    if (wanted <= 0) return value >> -wanted;
    for (; wanted >= 8; wanted -= 8) value = value * 256 + (source[++index] ?? 0);
    return wanted === 0 ? value : value * (1 << wanted) + ((source[index + 1] ?? 0) >> (8 - wanted));
  }

  /** Reads bits that carry no meaning, and notes if they are not what the encoder writes there. */
  spare(count: number, usual = 0): void {
    if (this.bits(count) !== usual) this.irregular = true;
  }

  /** A view of the source, unless the cursor stands inside an octet. */
  octets(count: number): Uint8Array {
    this.need(count * 8);
    if (this.at & 7) return Uint8Array.from({ length: count }, () => this.bits(8));
    this.at += count * 8;
    return this.view((this.at >>> 3) - count, count);
  }

  view(offset: number, count: number): Uint8Array {
    return new Uint8Array(this.source.buffer, this.source.byteOffset + offset, count);
  }

  /** Reads a value from the next `bits` bits. What it leaves of them is ignored, since a later release may add to it. */
  within<T>(bits: number, value: { read(reader: Reader): T }): T {
    this.need(bits);
    const { end, inElement } = this;
    this.end = this.at + bits;
    this.inElement = true;
    const result = value.read(this);
    this.ignoreRest();
    this.end = end;
    this.inElement = inElement;
    return result;
  }

  ignoreRest(): void {
    if (this.at !== this.end) this.irregular = true;
    this.at = this.end;
  }
}

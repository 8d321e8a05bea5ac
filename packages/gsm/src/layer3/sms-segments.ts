/** The content of VGCS SMS INFORMATION: TS 44.018 9.1.49b. */
import { bitString } from "../coding/csn1";
import { Reader } from "../coding/reader";
import type { Value } from "../coding/values";
import { BLOCK_OCTETS } from "./rr-elements";

/** A short message, or one segment of it. Its content need not be whole octets. */
export interface SmsSegment {
  reference: number;
  /** Absent if the message is not segmented. */
  segment?: number;
  /** Whether more segments follow. The content then fills the block. */
  more?: boolean;
  bits: number;
  content: Uint8Array;
}

/** The bits of content in a segment that others follow. */
const FULL_SEGMENT_BITS = BLOCK_OCTETS * 8 - 18;

export const smsSegment: Value<SmsSegment> = {
  read(reader) {
    if (!reader.bits(1)) {
      const bits = reader.bits(8);
      return { reference: reader.bits(4), bits, content: bitString(bits).read(reader) };
    }
    const place = { reference: reader.bits(4), segment: reader.bits(4) };
    const more = !reader.bits(1);
    const bits = more ? reader.left : reader.bits(8);
    return { ...place, ...(more && { more }), bits, content: bitString(bits).read(reader) };
  },
  write(writer, { reference, segment, more, bits, content }) {
    if (more && (segment === undefined || bits !== FULL_SEGMENT_BITS))
      writer.fail("must be a segment that fills the block");
    writer.bits(segment === undefined ? 0 : 1, 1);
    if (segment === undefined) writer.bits(bits, 8);
    writer.bits(reference, 4);
    if (segment !== undefined) {
      writer.bits(segment, 4);
      writer.bits(more ? 0 : 1, 1);
      if (!more) writer.bits(bits, 8);
    }
    bitString(bits).write(writer, content);
  },
};

/** The segments that carry these octets. The last one gives its length, which takes an octet of its room. */
export function smsSegments(reference: number, octets: Uint8Array): SmsSegment[] {
  const reader = new Reader("layer 3", octets);
  const segments: SmsSegment[] = [];
  for (let more = true; more;) {
    more = reader.left > FULL_SEGMENT_BITS - 8;
    const taken = Math.min(reader.left, FULL_SEGMENT_BITS);
    const bits = more ? FULL_SEGMENT_BITS : taken;
    const content = new Uint8Array(Math.ceil(bits / 8));
    content.set(bitString(taken).read(reader));
    segments.push({ reference, segment: segments.length, ...(more && { more }), bits, content });
  }
  return segments;
}

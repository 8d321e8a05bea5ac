/** What the generated readers need beyond protobufjs: lengths that must fit, and numbers in place of `Long`. */
import type { Reader } from "protobufjs/minimal";

export const NO_OCTETS: Uint8Array = new Uint8Array(0);

/** Reads the length of a nested value, and returns where that value ends. */
export function endOf(reader: Reader): number {
  const end = reader.uint32() + reader.pos;
  if (end > reader.len) throw new RangeError("a field is longer than the message");
  return end;
}

export function expectEnd(reader: Reader, end: number): void {
  if (reader.pos !== end) throw new RangeError("a field runs past the end of its message");
}

export function readText(reader: Reader): string {
  const start = reader.pos;
  endOf(reader);
  reader.pos = start;
  return reader.string();
}

/** A varint of up to 53 bits. */
export function readLarge(reader: Reader): number {
  let value = 0;
  for (let scale = 1; scale <= 2 ** 49 && reader.pos < reader.len; scale *= 128) {
    const octet = reader.buf[reader.pos++] ?? 0;
    value += (octet & 127) * scale;
    if (octet < 128 && Number.isSafeInteger(value)) return value;
    if (octet < 128) break;
  }
  throw new RangeError("a number is cut short or has over 53 bits");
}

export function skipField(reader: Reader, tag: number): void {
  const wireType = tag & 7;
  if (tag < 8 || wireType === 3) throw new RangeError(`the field tag ${tag} is invalid`);
  reader.skipType(wireType);
}

export const hex = (octets: Uint8Array): string =>
  Buffer.from(octets.buffer, octets.byteOffset, octets.length).toString("hex");

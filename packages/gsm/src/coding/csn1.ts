/** CSN.1, as the bit-packed messages of TS 44.018 use it (TS 24.007 annex B). */
import type { Reader } from "./reader";
import type { Value } from "./values";
import type { Writer } from "./writer";

const PADDING = 0x2b;

/** L is the bit that padding has at a position, and H is its inverse. */
const low = (at: number): number => (PADDING >> (7 - (at & 7))) & 1;

/** `L | H`. A message may end before it, which counts as L. */
export const high: Value<boolean | undefined> = {
  read(reader) {
    if (reader.left > 0) return low(reader.at) !== reader.bits(1) || undefined;
    reader.irregular = true;
    return undefined;
  },
  write: (writer, value) => writer.bits(low(writer.at) ^ (value ? 1 : 0), 1),
};

const one: Value<boolean | undefined> = {
  read: (reader) => reader.bits(1) === 1,
  write: (writer, value) => writer.bits(value ? 1 : 0, 1),
};

const after = <T>(marker: Value<boolean | undefined>, value: Value<T>): Value<T | undefined> => ({
  read(reader) {
    if (!marker.read(reader)) return undefined;
    const result = value.read(reader);
    if (result === undefined) reader.irregular = true;
    return result;
  },
  write(writer, given) {
    marker.write(writer, given !== undefined);
    if (given !== undefined) value.write(writer, given);
  },
});

/** `{ 0 | 1 <value> }` */
export const option = <T>(value: Value<T>) => after(one, value);

/** `{ L | H <value> }` */
export const highOption = <T>(value: Value<T>) => after(high, value);

/** `{ 1 <value> } ** 0`. An empty list is absent. */
export const repeated = <T>(value: Value<T>): Value<T[] | undefined> => ({
  read(reader) {
    let values: T[] | undefined;
    while (reader.bits(1)) (values ??= []).push(value.read(reader));
    return values;
  },
  write(writer, values = []) {
    for (const each of values) {
      writer.bits(1, 1);
      value.write(writer, each);
    }
    writer.bits(0, 1);
  },
});

/** Bits in octets, from the first octet's most significant bit. Those that the last octet has beyond them are 0. */
export const bitString = (bits: number): Value<Uint8Array> => ({
  read(reader) {
    reader.need(bits);
    return Uint8Array.from({ length: Math.ceil(bits / 8) }, (_, index) => {
      const count = Math.min(8, bits - index * 8);
      return reader.bits(count) << (8 - count);
    });
  },
  write(writer, value) {
    if (value?.length !== Math.ceil(bits / 8)) writer.fail(`needs ${Math.ceil(bits / 8)} octets`);
    for (const [index, octet] of value.entries()) {
      const count = Math.min(8, bits - index * 8);
      writer.bits(octet >> (8 - count), count);
    }
  },
});

/** Reads the rest of a block of `octets` octets. */
export function readPadding(reader: Reader, octets: number): void {
  if (reader.end !== octets * 8) reader.irregular = true;
  while (reader.left > 0) {
    const count = 8 - (reader.at & 7);
    reader.spare(count, PADDING & ((1 << count) - 1));
  }
}

export function writePadding(writer: Writer, octets: number): void {
  if (writer.at > octets * 8) writer.fail(`does not fit a block of ${octets} octets`);
  while (writer.at < octets * 8) {
    const count = 8 - (writer.at & 7);
    writer.bits(PADDING & ((1 << count) - 1), count);
  }
}

/** The parts from which elements are declared. Each both reads and writes, so the two cannot drift apart. */
import type { Reader } from "./reader";
import type { Writer } from "./writer";

export interface Value<T> {
  read(reader: Reader): T;
  write(writer: Writer, value: T): void;
}

export const uint = (bits: number): Value<number> => ({
  read: (reader) => reader.bits(bits),
  write: (writer, value) => writer.bits(value, bits),
});

export const uint8 = uint(8);
export const uint16 = uint(16);
export const uint32 = uint(32);

/** A number whose least significant octet comes first. */
export const littleEndian = (count: number): Value<number> => ({
  read(reader) {
    let value = 0;
    for (let index = 0; index < count; index++) value |= reader.bits(8) << (8 * index);
    return value >>> 0;
  },
  write(writer, value) {
    if (value >>> 0 !== value || value >= 256 ** count) writer.fail(`has the value ${value}, beyond ${count} octets`);
    for (let index = 0; index < count; index++) writer.bits((value >>> (8 * index)) & 0xff, 8);
  },
});

/** Bits without meaning. A field of this kind does not appear in the message's type. */
export const spare = (bits: number, usual = 0): Value<undefined> => ({
  read: (reader) => void reader.spare(bits, usual),
  write: (writer) => writer.bits(usual, bits),
});

/** A field that may be left out when it has its usual value. The decoder then leaves it out too. */
export const usually = <T extends number | string | boolean>(
  usual: NoInfer<T>,
  value: Value<T>,
): Value<T | undefined> => ({
  read(reader) {
    const result = value.read(reader);
    return result === usual ? undefined : result;
  },
  write: (writer, given) => value.write(writer, given ?? usual),
});

/** A number that is absent when it is 0. */
export const orZero = (bits: number) => usually(0, uint(bits));

export const boolean: Value<boolean> = {
  read: (reader) => reader.bits(1) === 1,
  write: (writer, value) => writer.bits(value ? 1 : 0, 1),
};

/** One bit, which is absent when it is 0. */
export const flag = usually(false, boolean);

/** One bit, which is absent when it is 1. */
export const invertedFlag: Value<boolean | undefined> = {
  read: (reader) => reader.bits(1) === 0 || undefined,
  write: (writer, value) => writer.bits(value ? 0 : 1, 1),
};

/** Names for the codes from 0 on. The other codes are reserved. */
export const named = <const Name extends string>(bits: number, names: readonly Name[]): Value<Name> => ({
  read: (reader) => names[reader.bits(bits)] ?? reader.invalid("has a reserved value"),
  write(writer, name) {
    if (!names.includes(name)) writer.fail(`is ${name}, and not one of ${names.join(", ")}`);
    writer.bits(names.indexOf(name), bits);
  },
});

function writeOctets(writer: Writer, value: Uint8Array, least: number, most: number): void {
  if (!ArrayBuffer.isView(value)) writer.fail("needs octets");
  if (value.length < least) writer.fail(`has ${value.length} octets, and needs ${least}`);
  if (value.length > most) writer.fail(`has ${value.length} octets, and takes only ${most}`);
  writer.octets(value);
}

export const octets = (count: number): Value<Uint8Array> => ({
  read: (reader) => reader.octets(count),
  write: (writer, value) => writeOctets(writer, value, count, count),
});

/** All the octets that remain of the element. More than `most` are accepted, but not sent. */
export const rest = (least = 0, most = Infinity): Value<Uint8Array> => ({
  read(reader) {
    const count = Math.max(least, reader.left >>> 3);
    if (count > most) reader.irregular = true;
    return reader.octets(count);
  },
  write: (writer, value) => writeOctets(writer, value, least, most),
});

/** A value at the end of an element, which may end before it. */
export const ifAny = <T>(value: Value<T>): Value<T | undefined> => ({
  read: (reader) => (reader.left > 0 ? value.read(reader) : undefined),
  write: (writer, given) => (given === undefined ? undefined : value.write(writer, given)),
});

/** Values up to the end of the element. */
export const list = <T>(value: Value<T>, least = 0): Value<T[]> => ({
  read(reader) {
    const values: T[] = [];
    while (reader.left > 0 || values.length < least) values.push(value.read(reader));
    return values;
  },
  write(writer, values) {
    if (!Array.isArray(values) || values.length < least) writer.fail(`needs a list of at least ${least}`);
    for (const each of values) value.write(writer, each);
  },
});

/** A value after one octet that gives its length. */
export const lv = <T>(value: Value<T>): Value<T> => ({
  read: (reader) => reader.within(reader.bits(8) * 8, value),
  write(writer, given) {
    const { at, element } = writer;
    writer.bits(0, 8);
    value.write(writer, given);
    writer.element = element;
    writer.patch(at, (writer.at - at - 8) >>> 3, 8);
  },
});

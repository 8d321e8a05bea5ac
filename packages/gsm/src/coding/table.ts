/** A message's table: first the fields that are known by their place, then the elements that are known by a tag. */
import { DecodingError } from "./errors";
import type { Reader } from "./reader";
import type { Members, Part } from "./struct";
import type { Value } from "./values";
import type { Writer } from "./writer";

/** How an element says where its value ends. */
export interface Extent {
  /** Reads the length, if there is one, and gives the value's size in bits. */
  read(reader: Reader): number;
  write<T>(writer: Writer, value: Value<T>, given: T): void;
  /** Passes over what follows the value. */
  finish?(reader: Reader): void;
}

export const fixedBits = (bits: number): Extent => ({
  read: () => bits,
  write: (writer, value, given) => value.write(writer, given),
});

export const lengthField = (bits: number): Extent => ({
  read: (reader) => reader.bits(bits) * 8,
  write(writer, value, given) {
    const { at } = writer;
    writer.bits(0, bits);
    value.write(writer, given);
    writer.patch(at, (writer.at - at - bits) >>> 3, bits);
  },
});

export const LENGTH_OCTET = lengthField(8);
export const NO_VALUE = fixedBits(0);

export interface Element<T> {
  tag: number;
  /** Whether the tag takes only the high half of its octet (TS 24.007 11.2.1.1.1). */
  half?: boolean;
  extent: Extent;
  value: Value<T>;
  required?: boolean;
  /** Whether the element may come many times. Its value is then a list, and `value` reads and writes one of them. */
  many?: boolean;
}

/** An element is optional unless its message's table says otherwise. */
export const element = <T>(tag: number, extent: Extent, value: Value<T>): Element<T | undefined> => ({
  tag,
  extent,
  value,
});
export const required = <T>(optional: Element<T | undefined>) => ({ ...optional, required: true }) as Element<T>;
export const oneOrMore = <T>(one: Element<T | undefined>) => ({ ...one, required: true, many: true }) as Element<T[]>;

export const tlv = <T>(tag: number, value: Value<T>) => element(tag, LENGTH_OCTET, value);
export const tv = <T>(tag: number, octets: number, value: Value<T>) => element(tag, fixedBits(octets * 8), value);
export const halfOctet = <T>(tag: number, value: Value<T>) => ({ ...element(tag, fixedBits(4), value), half: true });

/** The value of an element that is only a tag. */
export const present: Value<boolean> = { read: () => true, write() {} };

export type Fields = Record<string, Value<unknown> | Element<unknown>>;

/** What a protocol says about all its tagged elements. */
export interface Tagging {
  tagBits: number;
  /** The extent of an element that the table does not have. */
  unknown(tag: number): Extent;
  /** Whether an invalid optional element counts as absent. Otherwise it faults the message. */
  lenient: boolean;
  /** The tag after the last element, if the protocol has one. */
  endTag?: number;
}

interface Row extends Element<unknown> {
  name: string;
  /** The row's bit in a set of rows. */
  mask: number;
  /** The next row with the same tag, which takes the tag's next occurrence. */
  next?: Row;
  previous?: Row;
}

const isAbsent = (row: Row, given: unknown) => given === undefined || (given === false && row.value === present);

export class Table implements Part {
  private readonly placed: { name: string; value: Value<unknown> }[] = [];
  private readonly rows: Row[] = [];
  private readonly byTag = new Map<number, Row>();
  private requiredRows = 0;

  constructor(
    private readonly tagging: Tagging,
    fields: Fields,
  ) {
    for (const [name, field] of Object.entries(fields)) {
      if ("tag" in field) this.addRow(name, field);
      else this.placed.push({ name, value: field });
    }
  }

  private addRow(name: string, { tag, half = false, extent, value, required = false, many = false }: Element<unknown>) {
    if (this.rows.length === 31) throw new RangeError("A table holds at most 31 tagged elements.");
    const previous = this.rows.findLast((row) => row.tag === tag && row.half === half);
    const mask = 1 << this.rows.length;
    const row: Row = { name, tag, half, extent, value, required, many, mask, previous, next: undefined };
    this.rows.push(row);
    if (required) this.requiredRows |= mask;
    if (previous) previous.next = row;
    else if (half) for (let low = 0; low < 16; low++) this.byTag.set(tag * 16 + low, row);
    else this.byTag.set(tag, row);
  }

  readInto(reader: Reader, target: Members): void {
    this.readPlaced(reader, target);
    this.readTagged(reader, target);
  }

  readPlaced(reader: Reader, target: Members): void {
    for (const { name, value } of this.placed) {
      reader.begin(name);
      const result = value.read(reader);
      if (result !== undefined) target[name] = result;
    }
  }

  readTagged(reader: Reader, target: Members): void {
    const { tagBits, endTag } = this.tagging;
    let seen = 0;
    while (reader.at < reader.end || endTag !== undefined) {
      const start = reader.at;
      reader.begin("an element");
      const tag = reader.bits(tagBits);
      if (tag === endTag) break;
      let row = this.byTag.get(tag);
      while (row?.next && seen & row.mask) row = row.next;
      if (row) reader.element = row.name;
      if (row?.half) reader.at -= 4;
      const extent = row?.extent ?? this.tagging.unknown(tag);
      const size = extent.read(reader);
      reader.need(size);
      const end = reader.at + size;
      const wanted = row !== undefined && (row.many || !(seen & row.mask));
      if (!(row && wanted && this.readRow(reader, row, size, target))) {
        reader.at = end;
        reader.irregular = true;
        const offset = start >>> 3;
        (reader.skipped ??= []).push({ tag, offset, octets: reader.view(offset, (end >>> 3) - offset) });
      }
      if (row) {
        if (seen >= row.mask * 2) reader.irregular = true;
        seen |= row.mask;
      }
      extent.finish?.(reader);
    }
    if ((seen & this.requiredRows) !== this.requiredRows) {
      reader.begin(this.rows.find((row) => row.required && !(seen & row.mask))?.name);
      reader.fail("missingElement", "is missing");
    }
  }

  /** False if the element is invalid, and the message can do without it. */
  private readRow(reader: Reader, row: Row, size: number, target: Members): boolean {
    const { end, inElement } = reader;
    try {
      const value = reader.within(size, row.value);
      if (row.many) ((target[row.name] ??= []) as unknown[]).push(value);
      else target[row.name] = value;
      return true;
    } catch (error) {
      if (row.required || !this.tagging.lenient || !(error instanceof DecodingError)) throw error;
      reader.end = end;
      reader.inElement = inElement;
      return false;
    }
  }

  writeFrom(writer: Writer, source: Members): void {
    this.writePlaced(writer, source);
    this.writeTagged(writer, source);
  }

  writePlaced(writer: Writer, source: Members): void {
    for (const { name, value } of this.placed) {
      writer.element = name;
      value.write(writer, source[name]);
    }
    writer.element = undefined;
  }

  writeTagged(writer: Writer, source: Members): void {
    for (const row of this.rows) {
      const given = source[row.name];
      writer.element = row.name;
      if (isAbsent(row, given)) {
        if (row.required) writer.fail("is missing");
      } else if (row.previous && isAbsent(row.previous, source[row.previous.name])) {
        writer.fail(`needs ${row.previous.name} before it, since only their order tells them apart`);
      } else if (!row.many) this.writeRow(writer, row, given);
      else if (Array.isArray(given) && given.length > 0) for (const each of given) this.writeRow(writer, row, each);
      else writer.fail("needs a list of at least 1");
    }
    writer.element = undefined;
  }

  private writeRow(writer: Writer, row: Row, given: unknown): void {
    writer.bits(row.tag, row.half ? 4 : this.tagging.tagBits);
    row.extent.write(writer, row.value, given);
  }
}

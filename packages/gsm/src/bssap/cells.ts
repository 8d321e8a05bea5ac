/** The identities of cells: TS 48.008 3.2.2.17 and 3.2.2.27. */
import type { Reader } from "../coding/reader";
import { type FormOf, type Members, sequence } from "../coding/struct";
import { rest, uint16, type Value } from "../coding/values";
import type { Writer } from "../coding/writer";
import { LOCATION_AREA_FIELDS } from "../layer3/identities";

const FORMS = {
  cgi: [0, { ...LOCATION_AREA_FIELDS, ci: uint16 }],
  lacAndCi: [1, { lac: uint16, ci: uint16 }],
  ci: [2, { ci: uint16 }],
  none: [3, {}],
  lai: [4, LOCATION_AREA_FIELDS],
  lac: [5, { lac: uint16 }],
  all: [6, {}],
} as const;

/** "other" keeps the forms for other radio networks whole. In a list, one such entry holds all of them. */
export type CellIdentifier = FormOf<typeof FORMS> | { form: "other"; discriminator: number; octets: Uint8Array };

/** By discriminator. */
const PARTS = Object.entries(FORMS).map(([form, [, fields]]) => ({
  form,
  part: sequence(fields),
  alone: Object.keys(fields).length === 0,
}));
const otherOctets = rest();

function readDiscriminator(reader: Reader): number {
  reader.spare(4);
  return reader.bits(4);
}

function readCell(reader: Reader, discriminator: number): CellIdentifier {
  const known = PARTS[discriminator];
  if (!known) return { form: "other", discriminator, octets: otherOctets.read(reader) };
  const cell: Members = { form: known.form };
  known.part.readInto(reader, cell);
  return cell as CellIdentifier;
}

function writeCells(writer: Writer, cells: CellIdentifier[]): void {
  const first = cells[0] ?? writer.fail("needs at least one cell");
  const index = PARTS.findIndex(({ form }) => form === first.form);
  const known = PARTS[index];
  if (cells.some(({ form }) => form !== first.form)) writer.fail("mixes forms of cell identifier");
  if (cells.length > 1 && (!known || known.alone)) writer.fail(`has the form "${first.form}" more than once`);
  writer.bits(0, 4);
  if (known) {
    writer.bits(index, 4);
    for (const cell of cells) known.part.writeFrom(writer, cell);
  } else if (first.form === "other" && first.discriminator >= PARTS.length) {
    writer.bits(first.discriminator, 4);
    otherOctets.write(writer, first.octets);
  } else writer.fail("has an unknown form");
}

export const cellIdentifier: Value<CellIdentifier> = {
  read: (reader) => readCell(reader, readDiscriminator(reader)),
  write: (writer, cell) => writeCells(writer, [cell]),
};

/** All entries have the same form. The whole BSS is `[{ form: "all" }]`. */
export const cellList: Value<CellIdentifier[]> = {
  read(reader) {
    const discriminator = readDiscriminator(reader);
    if (PARTS[discriminator]?.alone ?? true) return [readCell(reader, discriminator)];
    const cells: CellIdentifier[] = [];
    while (reader.left > 0) cells.push(readCell(reader, discriminator));
    if (cells.length === 0) reader.irregular = true;
    return cells;
  },
  write: writeCells,
};

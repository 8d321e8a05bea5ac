/** The parts of an SCCP message, and the pointers that lead to them: Q.713 clauses 1 and 2. */
import { Catalogue, codec, type Message, type MessageOf } from "../coding/codec";
import type { Reader } from "../coding/reader";
import type { Table } from "../coding/table";
import type { Value } from "../coding/values";
import { SCCP_MESSAGES } from "./messages";
import { usualData } from "./usual-data";

export type SccpMessage = MessageOf<typeof SCCP_MESSAGES>;

const catalogue = new Catalogue<{
  code: number;
  table: Table;
  variable: { name: string; value: Value<unknown> }[];
  optional: string[];
}>(SCCP_MESSAGES);

/** 2.3. A pointer counts the octets from itself to its parameter. The parameters may lie in any order. */
function follow(reader: Reader, pointerAt: number, firstParameter: number, name: string): void {
  const target = pointerAt + (reader.source[pointerAt >>> 3] ?? 0) * 8;
  reader.element = name;
  reader.elementAt = pointerAt;
  if (target < firstParameter) reader.invalid("has a pointer that leads to no parameter");
  if (target >= reader.end) reader.fail("cut", "has a pointer that leads past the end");
  if (target !== reader.at) reader.irregular = true;
  reader.at = target;
}

export const { encode: encodeSccp, decode: decodeSccp } = codec<SccpMessage>("SCCP", {
  shortcut: usualData,
  read(reader) {
    reader.begin("type");
    const { type, table, variable, optional } = catalogue.found(reader, reader.bits(8));
    const message: Message = { type };
    table.readPlaced(reader, message);
    let pointerAt = reader.at;
    const pointers = (variable.length + (optional.length > 0 ? 1 : 0)) * 8;
    reader.begin("a pointer");
    reader.need(pointers);
    const firstParameter = (reader.at += pointers);
    let furthest = firstParameter;
    for (const { name, value } of variable) {
      follow(reader, pointerAt, firstParameter, name);
      message[name] = value.read(reader);
      furthest = Math.max(furthest, reader.at);
      pointerAt += 8;
    }
    if (optional.length > 0 && reader.source[pointerAt >>> 3] !== 0) {
      follow(reader, pointerAt, firstParameter, "the optional part");
      const start = reader.at;
      table.readTagged(reader, message);
      if (reader.at === start + 8) reader.irregular = true;
    }
    reader.at = Math.max(furthest, reader.at);
    reader.begin(undefined);
    return reader.left > 0 ? reader.fail("overlong", "goes on after its last parameter") : message;
  },
  write(writer, message) {
    const { code, table, variable, optional } = catalogue.wanted(writer, message.type);
    writer.bits(code, 8);
    table.writePlaced(writer, message);
    let pointerAt = writer.at;
    writer.bits(0, (variable.length + (optional.length > 0 ? 1 : 0)) * 8);
    for (const { name, value } of variable) {
      writer.patch(pointerAt, (writer.at - pointerAt) >>> 3, 8);
      writer.element = name;
      value.write(writer, message[name]);
      pointerAt += 8;
    }
    if (optional.every((name) => message[name] === undefined)) return;
    writer.patch(pointerAt, (writer.at - pointerAt) >>> 3, 8);
    table.writeTagged(writer, message);
    writer.bits(0, 8);
  },
});

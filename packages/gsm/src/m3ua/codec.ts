/** The common header of M3UA: RFC 4666 3.1. */
import { Catalogue, codec, type Message, type MessageOf } from "../coding/codec";
import { Reader } from "../coding/reader";
import type { Table } from "../coding/table";
import { LONGEST_MESSAGE } from "../coding/writer";
import { M3UA_MESSAGES } from "./messages";
import { usualData } from "./usual-data";

export type M3uaMessage = MessageOf<typeof M3UA_MESSAGES>;

const VERSION = 1;
const HEADER = 8;
const catalogue = new Catalogue<{ code: number; table: Table }>(M3UA_MESSAGES);

function readVersion(reader: Reader): void {
  reader.begin("version");
  const version = reader.bits(8);
  if (version !== VERSION) reader.invalid(`is ${version}`);
  reader.spare(8);
}

function readLength(reader: Reader): number {
  reader.begin("length");
  const length = reader.bits(32);
  if (length < HEADER) reader.invalid(`is ${length}`);
  return length > LONGEST_MESSAGE ? reader.fail("overlong", `is ${length}`) : length;
}

/**
 * The length of the message that these octets begin with, or undefined until its header is whole. It throws a
 * DecodingError if they begin no message. A stream has then lost its framing, and must be closed.
 */
export function m3uaLength(header: Uint8Array): number | undefined {
  if (header.length < HEADER) return undefined;
  const reader = new Reader("M3UA", header);
  readVersion(reader);
  reader.code = reader.bits(16);
  return readLength(reader);
}

export const { encode: encodeM3ua, decode: decodeM3ua } = codec<M3uaMessage>("M3UA", {
  shortcut: usualData,
  read(reader) {
    readVersion(reader);
    reader.begin("type");
    const { type, table } = catalogue.found(reader, reader.bits(16));
    const [length, actual] = [readLength(reader), reader.source.length];
    if (length !== actual) {
      // 3.1.4 lets the length leave out the padding of the last parameter.
      if (actual !== Math.ceil(length / 4) * 4) {
        reader.fail(length > actual ? "cut" : "overlong", `is ${length}, but there are ${actual} octets`);
      }
      reader.end = length * 8;
      reader.irregular = true;
    }
    const message: Message = { type };
    table.readTagged(reader, message);
    return message;
  },
  write(writer, message) {
    const { code, table } = catalogue.wanted(writer, message.type);
    writer.bits((VERSION << 24) | code, 32);
    writer.bits(0, 32);
    table.writeTagged(writer, message);
    writer.patch(32, writer.at >>> 3, 32);
  },
});

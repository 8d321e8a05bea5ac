/** The header of RSL, which leads to a message's table: TS 48.058 9.1 and 9.2. */
import { Catalogue, codec, type Message, type MessageOf } from "../coding/codec";
import type { Table } from "../coding/table";
import { RSL_MESSAGES } from "./messages";

export type RslMessage = MessageOf<typeof RSL_MESSAGES>;

const catalogue = new Catalogue<{ discriminator: number; code: number; table: Table }>(RSL_MESSAGES);

export const { encode: encodeRsl, decode: decodeRsl } = codec<RslMessage>("RSL", {
  read(reader) {
    reader.begin("discriminator");
    const first = reader.bits(8);
    reader.begin("type");
    const { type, discriminator, table } = catalogue.found(reader, reader.bits(8));
    if (first >> 1 !== discriminator >> 1)
      reader.fail("unknownType", `is not defined for the discriminator ${first >> 1}`);
    if (first !== discriminator) reader.irregular = true;
    const message: Message = { type };
    table.readTagged(reader, message);
    return message;
  },
  write(writer, message) {
    const { discriminator, code, table } = catalogue.wanted(writer, message.type);
    writer.bits(discriminator, 8);
    writer.bits(code, 8);
    table.writeTagged(writer, message);
  },
});

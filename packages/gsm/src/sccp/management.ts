/** SCCP management: Q.713 clause 5. Its messages are the data of a UDT between the subsystems numbered 1. */
import { Catalogue, codec, type Message, type MessageOf } from "../coding/codec";
import { padded, type Part, sequence, type Values } from "../coding/struct";
import { orZero, uint, uint8 } from "../coding/values";
import { pointCode } from "./address";

const affected = { ssn: uint8, pointCode, multiplicity: padded(6, orZero(2)) };
const message = <F extends Values>(code: number, fields: F) => ({ code, fields, part: sequence(fields) });

/** 5.3 */
const MESSAGES = {
  SSA: message(0x01, affected),
  SSP: message(0x02, affected),
  SST: message(0x03, affected),
  SSC: message(0x06, { ...affected, congestionLevel: padded(4, uint(4)) }),
};

export type SccpManagementMessage = MessageOf<typeof MESSAGES>;

const catalogue = new Catalogue<{ code: number; part: Part }>(MESSAGES);

export const { encode: encodeSccpManagement, decode: decodeSccpManagement } = codec<SccpManagementMessage>("SCMG", {
  read(reader) {
    reader.begin("type");
    const { type, part } = catalogue.found(reader, reader.bits(8));
    const result: Message = { type };
    reader.begin(undefined);
    part.readInto(reader, result);
    return result;
  },
  write(writer, given) {
    const { code, part } = catalogue.wanted(writer, given.type);
    writer.bits(code, 8);
    part.writeFrom(writer, given);
  },
});

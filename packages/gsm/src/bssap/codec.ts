/** The frames of BSSAP, which carry either a message of BSSMAP or one of layer 3: TS 48.006 9.3. */
import { Catalogue, codec, type Message, type MessageOf } from "../coding/codec";
import type { Reader } from "../coding/reader";
import { sequence, type Shape } from "../coding/struct";
import type { Table } from "../coding/table";
import { lv, rest } from "../coding/values";
import type { Writer } from "../coding/writer";
import { DLCI_FIELDS } from "./elements";
import { isStandardBssmapCode } from "./formats";
import { GENERAL_MESSAGES } from "./general-messages";
import { EMERGENCY_RESET_MESSAGES, GROUP_CALL_MESSAGES } from "./group-call-messages";
import { HANDOVER_MESSAGES } from "./handover-messages";

const STANDARD_MESSAGES = { ...GENERAL_MESSAGES, ...HANDOVER_MESSAGES, ...GROUP_CALL_MESSAGES };

export type BssmapMessage = MessageOf<typeof STANDARD_MESSAGES & typeof EMERGENCY_RESET_MESSAGES>;
export type DtapMessage = MessageOf<{ DTAP: { fields: object } }, Shape<typeof DLCI_FIELDS> & { layer3: Uint8Array }>;
export type BssapMessage = BssmapMessage | DtapMessage;

/** The type codes that two peers have agreed for the messages that TS 48.008 gives none. */
export interface BssmapCodes {
  emergencyResetIndication?: number;
  emergencyResetCommand?: number;
}

const BSSMAP = 0;
const DTAP = 1;
const AGREED = [
  { type: "EMERGENCY_RESET_INDICATION", key: "emergencyResetIndication" },
  { type: "EMERGENCY_RESET_COMMAND", key: "emergencyResetCommand" },
] as const;

const catalogue = new Catalogue<{ code: number; table: Table }>(STANDARD_MESSAGES);
const dlci = sequence(DLCI_FIELDS);
const layer3 = lv(rest(1));

function checkLength(reader: Reader): void {
  reader.begin("length");
  const [length, actual] = [reader.bits(8), reader.left / 8];
  if (length !== actual) reader.fail(length > actual ? "cut" : "overlong", `is ${length}, but ${actual} octets follow`);
}

function readDtap(reader: Reader): Message {
  const message: Message = { type: (reader.type = "DTAP") };
  reader.begin("DLCI");
  dlci.readInto(reader, message);
  checkLength(reader);
  reader.begin("layer3");
  message.layer3 = reader.octets(Math.max(1, reader.left / 8));
  return message;
}

function readBssmap(reader: Reader, codes: BssmapCodes | undefined): Message {
  reader.code = reader.source[2];
  checkLength(reader);
  reader.begin("type");
  const code = reader.bits(8);
  const agreed = codes && AGREED.find(({ key }) => codes[key] === code && !isStandardBssmapCode(code))?.type;
  const { type, table } = agreed
    ? { type: agreed, ...EMERGENCY_RESET_MESSAGES[agreed] }
    : catalogue.found(reader, code);
  const message: Message = { type: (reader.type = type) };
  table.readTagged(reader, message);
  return message;
}

function declarationOf(writer: Writer, type: string, codes: BssmapCodes | undefined): { code: number; table: Table } {
  const agreed = AGREED.find((each) => each.type === type);
  if (!agreed) return catalogue.wanted(writer, type);
  const code = codes?.[agreed.key] ?? writer.fail("has no type code in TS 48.008, and none has been agreed");
  if (isStandardBssmapCode(code) || codes?.emergencyResetIndication === codes?.emergencyResetCommand) {
    writer.fail(`cannot have the type code ${code}, which is another message's`);
  }
  return { code, table: EMERGENCY_RESET_MESSAGES[agreed.type].table };
}

export const { encode: encodeBssap, decode: decodeBssap } = codec<BssapMessage, BssmapCodes>("BSSAP", {
  read(reader, codes) {
    reader.begin("discriminator");
    const discriminator = reader.bits(8);
    if (discriminator === BSSMAP) return readBssmap(reader, codes);
    return discriminator === DTAP ? readDtap(reader) : reader.invalid(`is ${discriminator}`);
  },
  write(writer, message, codes) {
    if (message.type === "DTAP") {
      writer.bits(DTAP, 8);
      writer.element = "DLCI";
      dlci.writeFrom(writer, message);
      writer.element = "layer3";
      return layer3.write(writer, message.layer3 as Uint8Array);
    }
    const { code, table } = declarationOf(writer, message.type, codes);
    writer.bits(BSSMAP, 8);
    writer.bits(0, 8);
    writer.bits(code, 8);
    table.writeTagged(writer, message);
    writer.patch(8, (writer.at >>> 3) - 2, 8);
  },
});

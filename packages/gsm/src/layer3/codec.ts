/** The headers of layer 3, which lead to a message's table: TS 24.007 11.2 and 11.3. */
import { Catalogue, codec, type Message, type MessageOf } from "../coding/codec";
import { readPadding, writePadding } from "../coding/csn1";
import type { Reader } from "../coding/reader";
import type { Table } from "../coding/table";
import { orZero } from "../coding/values";
import type { Writer } from "../coding/writer";
import { CC_MESSAGES } from "./cc";
import { GCC_MESSAGES } from "./gcc";
import type { Declaration, Direction } from "./message";
import { MM_MESSAGES } from "./mm";
import { RR_MESSAGES } from "./rr";
import { COMMON_CHANNEL_MESSAGES, SHORT_HEADER_MESSAGES } from "./rr-blocks";
import { BLOCK_OCTETS } from "./rr-elements";
import { CP_MESSAGES } from "./sms";

/** 11.2.3.1.3. */
export interface Transaction {
  /** From 0 to 6. It is absent for 0. */
  transactionId?: number;
  /** Set in the messages to the side that began the transaction. */
  transactionFlag?: boolean;
}

/** 11.2.3.2.3. */
interface Sequenced {
  /** The send sequence number of a message from the mobile, from 0 to 3. It is absent for 0. */
  sequence?: number;
}

export type GccMessage = MessageOf<typeof GCC_MESSAGES, Transaction & Sequenced>;
export type CcMessage = MessageOf<typeof CC_MESSAGES, Transaction & Sequenced>;
export type MmMessage = MessageOf<typeof MM_MESSAGES, Sequenced>;
export type CpMessage = MessageOf<typeof CP_MESSAGES, Transaction>;
export type RrMessage = MessageOf<typeof RR_MESSAGES & typeof COMMON_CHANNEL_MESSAGES & typeof SHORT_HEADER_MESSAGES>;
export type Layer3Message = GccMessage | CcMessage | MmMessage | CpMessage | RrMessage;

const GCC = 0;
const RR = 6;
const EXTENDED_TRANSACTION = 7;

/** 11.2.3.1.1. */
const PROTOCOLS = [
  {
    name: "GCC",
    discriminator: GCC,
    transactions: true,
    sequenced: true,
    messages: new Catalogue<Declaration>(GCC_MESSAGES),
  },
  {
    name: "CC",
    discriminator: 3,
    transactions: true,
    sequenced: true,
    messages: new Catalogue<Declaration>(CC_MESSAGES),
  },
  {
    name: "MM",
    discriminator: 5,
    transactions: false,
    sequenced: true,
    messages: new Catalogue<Declaration>(MM_MESSAGES),
  },
  {
    name: "RR",
    discriminator: RR,
    transactions: false,
    sequenced: false,
    messages: new Catalogue<Declaration>(RR_MESSAGES),
  },
  {
    name: "SMS",
    discriminator: 9,
    transactions: true,
    sequenced: false,
    messages: new Catalogue<Declaration>(CP_MESSAGES),
  },
] as const;
type Protocol = (typeof PROTOCOLS)[number];

const commonChannel = new Catalogue<{ code: number; table: Table; rest: Table }>(COMMON_CHANNEL_MESSAGES);
const shortHeader = new Catalogue<Declaration>(SHORT_HEADER_MESSAGES);
const [transactionId, sequence] = [orZero(3), orZero(2)];

const protocolWith = (type: string) => PROTOCOLS.find(({ messages }) => messages.named(type));

export const layer3Protocol = (type: Layer3Message["type"]): Protocol["name"] => protocolWith(type)?.name ?? "RR";

function readNormal(reader: Reader, direction: Direction | undefined): Message {
  reader.begin("protocol discriminator");
  const [high, low] = [reader.bits(4), reader.bits(4)];
  const { transactions, sequenced, messages } =
    PROTOCOLS.find(({ discriminator }) => discriminator === low) ?? reader.fail("unknownType", `${low} is unknown`);
  reader.element = transactions ? "transactionId" : "skip indicator";
  if (transactions ? (high & 7) === EXTENDED_TRANSACTION : high !== 0)
    reader.invalid(`is ${transactions ? high & 7 : high}`);
  reader.begin("type");
  const number = sequenced ? reader.bits(2) : 0;
  const declaration = messages.found(reader, reader.bits(sequenced ? 6 : 8));
  // TS 24.008 8.4 treats a type that is defined only for the other direction as unknown.
  if (direction && declaration.direction !== "both" && declaration.direction !== direction) {
    reader.fail("unknownType", `is not defined on the ${direction}`);
  }
  const message: Message = { type: declaration.type };
  if (high & 7) message.transactionId = high & 7;
  if (high & 8) message.transactionFlag = true;
  if (number) message.sequence = number;
  declaration.table.readInto(reader, message);
  return message;
}

function writeNormal(writer: Writer, message: Message & Transaction & Sequenced, protocol: Protocol): void {
  const { code, table } = protocol.messages.wanted(writer, message.type);
  writer.element = "transactionId";
  if (protocol.transactions) {
    if (message.transactionId === EXTENDED_TRANSACTION) writer.fail("is 7, which announces an extension");
    writer.bits(message.transactionFlag ? 1 : 0, 1);
    transactionId.write(writer, message.transactionId);
  } else writer.bits(0, 4);
  writer.bits(protocol.discriminator, 4);
  writer.element = "sequence";
  if (protocol.sequenced) sequence.write(writer, message.sequence);
  writer.bits(code, protocol.sequenced ? 6 : 8);
  table.writeFrom(writer, message);
}

/** TS 44.018 10.5.2.19. It counts the octets before the rest octets, but 9.1.21b gives NOTIFICATION/NCH the value 1. */
const pseudoLength = (type: string, restAt: number) => (type === "NOTIFICATION_NCH" ? 1 : (restAt >>> 3) - 1);

function readCommon(reader: Reader): Message {
  const length = reader.bits(6);
  reader.at = 16;
  reader.begin("type");
  const { type, table, rest } = commonChannel.found(reader, reader.bits(8));
  const message: Message = { type };
  table.readPlaced(reader, message);
  const tagged = (length + 1) * 8 - reader.at;
  if (tagged > 0) reader.within(tagged, { read: () => table.readTagged(reader, message) });
  if (length !== pseudoLength(type, reader.at)) reader.irregular = true;
  rest.readPlaced(reader, message);
  readPadding(reader, BLOCK_OCTETS);
  return message;
}

function writeCommon(writer: Writer, message: Message): void {
  const { code, table, rest } = commonChannel.wanted(writer, message.type);
  writer.bits((1 << 16) | (RR << 8) | code, 24);
  table.writeFrom(writer, message);
  writer.patch(0, pseudoLength(message.type, writer.at), 6);
  rest.writePlaced(writer, message);
  writePadding(writer, BLOCK_OCTETS);
}

function readShort(reader: Reader): Message {
  reader.begin("type");
  const { type, table } = shortHeader.found(reader, reader.bits(8));
  const message: Message = { type };
  table.readPlaced(reader, message);
  readPadding(reader, BLOCK_OCTETS);
  return message;
}

/** A short header can look like that of GCC, but no GCC message to a mobile is as long as a block of the SACCH. */
const SHORTEST_BLOCK = 21;
const hasShortHeader = (first: number, length: number) =>
  (first & 0x83) === 0 && ((first & 0xf) !== GCC || (first === 0x20 && length >= SHORTEST_BLOCK));

/** A pseudo-length ends in the bits 01. No protocol whose discriminator ends so has a message of the type 6. */
const hasPseudoLength = (first: number, second: number | undefined) => (first & 3) === 1 && second === RR;

const layer3 = codec<Layer3Message, Direction>("layer 3", {
  read(reader, direction) {
    const { source } = reader;
    const first = source[0];
    if (first === undefined || direction === "uplink") return readNormal(reader, direction);
    if (hasPseudoLength(first, source[1])) return readCommon(reader);
    return hasShortHeader(first, source.length) ? readShort(reader) : readNormal(reader, direction);
  },
  write(writer, message) {
    const protocol = protocolWith(message.type);
    if (protocol) return writeNormal(writer, message, protocol);
    const short = shortHeader.named(message.type);
    if (!short) return writeCommon(writer, message);
    writer.bits(short.code, 8);
    short.table.writePlaced(writer, message);
    writePadding(writer, BLOCK_OCTETS);
  },
});

/** A message of the common channels or with the short header is read from its whole block, and only on the downlink. */
export const decodeLayer3: (octets: Uint8Array, direction: Direction) => Layer3Message = layer3.decode;

/** A message of the common channels or with the short header comes as a whole block of 23 octets. */
export function encodeLayer3(message: Layer3Message): Uint8Array {
  const declared = message.received && protocolWith(message.type)?.messages.named(message.type)?.direction;
  return layer3.encode(message, declared === "uplink" ? declared : undefined);
}

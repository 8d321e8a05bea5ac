/**
 * The frames in which ip.access and Osmocom carry Abis over TCP: a length, a stream and a payload. No standard describes
 * them. Stream 0 has the RSL of a BTS's first carrier, and stream 0xfe the link's own messages.
 */
import { Catalogue, codec, type Message, type MessageOf } from "../coding/codec";
import { padded, type Part, sequence, struct, type Values } from "../coding/struct";
import { list, rest, uint8, type Value } from "../coding/values";

/** The item of an identity that holds "site/BTS/carrier". */
export const IPA_UNIT_ID = 0x08;

const RSL_STREAM = 0x00;
const CONTROL_STREAM = 0xfe;

/** A request names each item after the length 1. */
const wantedItem: Value<number> = {
  read: (reader) => reader.within(reader.bits(8) * 8, uint8),
  write: (writer, item) => (writer.bits(1, 8), uint8.write(writer, item)),
};

const itemAndValue = struct({ item: uint8, value: rest() });

/** A response has each item after a length of two octets. */
const givenItem: typeof itemAndValue = {
  read: (reader) => reader.within(reader.bits(16) * 8, itemAndValue),
  write(writer, given) {
    const { at } = writer;
    padded(16, itemAndValue).write(writer, given);
    writer.patch(at, (writer.at - at - 16) >>> 3, 16);
  },
};

const message = <F extends Values>(code: number, fields: F) => ({ code, fields, part: sequence(fields) });

const CONTROL_MESSAGES = {
  PING: message(0x00, {}),
  PONG: message(0x01, {}),
  IDENTITY_REQUEST: message(0x04, { items: list(wantedItem) }),
  IDENTITY_RESPONSE: message(0x05, { items: list(givenItem) }),
  IDENTITY_ACK: message(0x06, {}),
};
const RSL = message(RSL_STREAM, { rsl: rest(1) });

export type IpaFrame = MessageOf<typeof CONTROL_MESSAGES & { RSL: typeof RSL }>;

const catalogue = new Catalogue<{ code: number; part: Part }>(CONTROL_MESSAGES);

export const { encode: encodeIpa, decode: decodeIpa } = codec<IpaFrame>("IPA", {
  read(reader) {
    reader.begin("length");
    const [length, stream, actual] = [reader.bits(16), reader.bits(8), reader.left / 8];
    if (length !== actual)
      reader.fail(length > actual ? "cut" : "overlong", `is ${length}, but ${actual} octets follow`);
    reader.begin("stream");
    if (stream !== RSL_STREAM && stream !== CONTROL_STREAM) reader.fail("unknownType", `${stream} is unknown`);
    reader.begin("type");
    const { type, part } = stream === RSL_STREAM ? { type: "RSL", ...RSL } : catalogue.found(reader, reader.bits(8));
    const frame: Message = { type };
    reader.begin("payload");
    part.readInto(reader, frame);
    return frame;
  },
  write(writer, frame) {
    const control = frame.type === "RSL" ? undefined : catalogue.wanted(writer, frame.type);
    writer.bits(0, 16);
    writer.bits(control ? CONTROL_STREAM : RSL_STREAM, 8);
    if (control) writer.bits(control.code, 8);
    (control ?? RSL).part.writeFrom(writer, frame);
    writer.patch(0, (writer.at >>> 3) - 3, 16);
  },
});

/** The control and relay layers of the short message service: TS 24.011 clauses 7 and 8. */
import { Catalogue, codec, type Message, type MessageOf } from "../coding/codec";
import { padded, struct } from "../coding/struct";
import { tlv } from "../coding/table";
import { ifAny, lv, rest, uint, uint8 } from "../coding/values";
import { partyNumber } from "./elements";
import { type Declaration, type Direction, message } from "./message";

/** 8.1.4.2. */
export const CP_CAUSE = {
  networkFailure: 17,
  congestion: 22,
  invalidTransactionId: 81,
  invalidMandatoryInformation: 96,
  unknownMessageType: 97,
  messageNotCompatibleWithState: 98,
  protocolError: 111,
} as const;

/** 8.2.5.4. */
export const RP_CAUSE = {
  unassignedNumber: 1,
  callBarred: 10,
  transferRejected: 21,
  memoryCapacityExceeded: 22,
  destinationOutOfOrder: 27,
  unidentifiedSubscriber: 28,
  facilityRejected: 29,
  unknownSubscriber: 30,
  networkOutOfOrder: 38,
  temporaryFailure: 41,
  congestion: 42,
  resourcesUnavailable: 47,
  facilityNotSubscribed: 50,
  invalidReference: 81,
  invalidMandatoryInformation: 96,
  unknownMessageType: 97,
  protocolError: 111,
} as const;

export const CP_MESSAGES = {
  /** 7.2.1 */
  CP_DATA: message(0x01, "both", { rpdu: lv(rest(1)) }),
  /** 7.2.2 */
  CP_ACK: message(0x04, "both", {}),
  /** 7.2.3 */
  CP_ERROR: message(0x10, "both", { cause: uint8 }),
};

const reference = uint8;
const address = lv(ifAny(partyNumber));
const tpdu = tlv(0x41, rest());

/** Each code is that of the uplink. The downlink's is one higher (8.2.2). */
const RP_MESSAGES = {
  /** 7.3.1. The service centre is the destination on the uplink, and the originator on the downlink. */
  RP_DATA: message(0, "both", { reference, originator: address, destination: address, tpdu: lv(rest()) }),
  /** 7.3.2 */
  RP_SMMA: message(6, "uplink", { reference }),
  /** 7.3.3 */
  RP_ACK: message(2, "both", { reference, tpdu }),
  /** 7.3.4 */
  RP_ERROR: message(4, "both", {
    reference,
    cause: lv(struct({ value: padded(1, uint(7)), diagnostic: ifAny(uint8) })),
    tpdu,
  }),
};

export type RpMessage = MessageOf<typeof RP_MESSAGES, { direction: Direction }>;

const catalogue = new Catalogue<Declaration>(RP_MESSAGES);

export const { encode: encodeRp, decode: decodeRp } = codec<RpMessage>("RP", {
  read(reader) {
    reader.begin("type");
    reader.spare(5);
    const code = reader.bits(3);
    const { type, table } = catalogue.found(reader, code === 7 ? code : code & 6);
    reader.code = code;
    const result: Message = { type, direction: code & 1 ? "downlink" : "uplink" };
    table.readInto(reader, result);
    return result;
  },
  write(writer, given) {
    const { code, direction, table } = catalogue.wanted(writer, given.type);
    const down = given.direction === "downlink";
    if (down && direction === "uplink") writer.fail("is only for the uplink");
    writer.bits(down ? code + 1 : code, 8);
    table.writeFrom(writer, given);
  },
});

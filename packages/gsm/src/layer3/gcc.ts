/** Group call control: TS 44.068 clauses 8 and 9. */
import { type Decoded, padded, struct } from "../coding/struct";
import { halfOctet, tlv } from "../coding/table";
import { flag, lv, rest, uint, uint32, usually, type Value } from "../coding/values";
import { CLASSMARK_AND_IDENTITY, keySequence, userUser } from "./elements";
import { mobileIdentity, referenceDigits, talkerPriority } from "./identities";
import { message } from "./message";

/** 9.4.3. */
export const GCC_CAUSE = {
  illegalMs: 3,
  imeiNotAccepted: 5,
  illegalMe: 6,
  serviceNotAuthorized: 8,
  applicationNotSupported: 9,
  rrConnectionAborted: 10,
  normalClearing: 16,
  networkFailure: 17,
  busy: 20,
  congestion: 22,
  userNotOriginator: 23,
  networkMaintainsCall: 24,
  responseToGetStatus: 30,
  serviceOptionNotSupported: 32,
  serviceOptionNotSubscribed: 33,
  serviceOptionOutOfOrder: 34,
  callCannotBeIdentified: 38,
  retryInNewCell: 48,
  invalidTransactionId: 81,
  semanticallyIncorrectMessage: 95,
  invalidMandatoryInformation: 96,
  unknownMessageType: 97,
  messageNotCompatibleWithState: 98,
  protocolError: 112,
} as const;

/** 9.4.3. Bit 8 marks the last part of a cause, and Osmocom leaves it clear. Only the first part is decoded. */
const cause = lv<number>({
  read(reader) {
    reader.spare(1, 1);
    return reader.bits(7);
  },
  write(writer, value) {
    writer.bits(1, 1);
    writer.bits(value, 7);
  },
});

/** The eMLPP level after a bit that says whether there is one. */
const callPriority: Value<number | undefined> = {
  read(reader) {
    if (reader.bits(1)) return reader.bits(3);
    reader.spare(3);
    return undefined;
  },
  write(writer, level) {
    writer.bits(level === undefined ? 0 : 1, 1);
    writer.bits(level ?? 0, 3);
  },
};

/** 9.4.1. The mobile's set-up has the group ID as its reference. */
const call = struct({ reference: referenceDigits, priority: padded(0, callPriority, 1) });

/** D-ATT, U-ATT, COMM and ORIG. */
const attributes = struct({ downlinkAttached: flag, uplinkAttached: flag, communication: flag, originator: flag });
export type StateAttributes = Decoded<typeof attributes>;

/** The compressed originator-to-dispatcher information: twelve decimal digits, as a binary number of 40 bits. */
const compressedInfo: Value<string> = {
  read: (reader) => String(reader.bits(40)).padStart(12, "0"),
  write(writer, digits) {
    if (!/^\d{1,13}$/.test(digits)) writer.fail(`is "${digits}", and needs 12 digits`);
    writer.bits(Math.floor(Number(digits) / 2 ** 32), 8);
    writer.bits(Number(digits) % 2 ** 32, 32);
  },
};

/** Absent for normal. */
const placedPriority = padded(1, usually("normal", talkerPriority(3)));
const taggedPriority = halfOctet(0xc, padded(1, talkerPriority(3)));

export const GCC_MESSAGES = {
  /** 8.1 */
  GCC_CONNECT: message(0x33, "downlink", {
    call,
    talkerPriority: placedPriority,
    originator: padded(3, flag),
    smsIndications: halfOctet(0xd, padded(2, struct({ confidentiality: flag, privacy: flag }))),
  }),
  /** 8.2 */
  GCC_GET_STATUS: message(0x39, "downlink", { identity: tlv(0x17, mobileIdentity) }),
  /** 8.3 */
  GCC_IMMEDIATE_SETUP: message(0x31, "uplink", {
    keySequence,
    talkerPriority: placedPriority,
    ...CLASSMARK_AND_IDENTITY,
    call,
  }),
  /** 8.3a */
  GCC_IMMEDIATE_SETUP_2: message(0x3b, "uplink", {
    keySequence,
    talkerPriority: placedPriority,
    classmark2: lv(rest(1)),
    tmsi: uint32,
    call,
    compressedInfo,
  }),
  /** 8.4 */
  GCC_SET_PARAMETER: message(0x3a, "downlink", { attributes: padded(4, attributes) }),
  /** 8.5 */
  GCC_SETUP: message(0x32, "uplink", { call, userUser: tlv(0x7e, userUser), talkerPriority: taggedPriority }),
  /** 8.6 */
  GCC_STATUS: message(0x38, "uplink", {
    cause,
    callState: halfOctet(0xa, uint(4)),
    attributes: halfOctet(0xb, attributes),
  }),
  /** 8.7 */
  GCC_TERMINATION: message(0x34, "downlink", { cause }),
  /** 8.8 */
  GCC_TERMINATION_REJECT: message(0x36, "downlink", { cause }),
  /** 8.9 */
  GCC_TERMINATION_REQUEST: message(0x35, "uplink", { call, talkerPriority: taggedPriority }),
};

/** The elements of BSSMAP, under their clauses in TS 48.008. */
import { padded, struct } from "../coding/struct";
import { element as tagged, present } from "../coding/table";
import {
  boolean,
  flag,
  ifAny,
  list,
  littleEndian,
  named,
  octets,
  orZero,
  rest,
  spare,
  uint,
  uint16,
  uint32,
  uint8,
  type Value,
} from "../coding/values";
import * as identities from "../layer3/identities";
import { cellIdentifier, cellList } from "./cells";
import { extentOf } from "./formats";
import * as speech from "./speech";
import { transportAddress } from "./transport-address";

const element = <T>(tag: number, value: Value<T>) => tagged(tag, extentOf(tag), value);

/** TS 48.006 9.3.2. `channel` is 2 for the FACCH or SDCCH and 3 for the SACCH. Each is absent for 0. */
export const DLCI_FIELDS = { channel: orZero(2), spare: spare(3), sapi: orZero(3) };

/** The number n of each algorithm A5/n whose bit is set. A5/0 is no ciphering. */
const permittedAlgorithms: Value<number[]> = {
  read(reader) {
    const bits = reader.bits(8);
    return [0, 1, 2, 3, 4, 5, 6, 7].filter((algorithm) => bits & (1 << algorithm));
  },
  write(writer, algorithms) {
    if (!algorithms?.every((algorithm) => (algorithm & 7) === algorithm)) writer.fail("needs algorithms from 0 to 7");
    writer.bits(
      algorithms.reduce((bits, algorithm) => bits | (1 << algorithm), 0),
      8,
    );
  },
};

const channelCounts = struct({ fullRate: uint16, halfRate: uint16 });
const callIdentifier = littleEndian(4);

/** 3.2.2.2 */
export const circuit = element(0x01, uint16);
/** 3.2.2.4: the free channels in each of the five interference bands. */
export const resourcesAvailable = element(0x03, {
  read: (reader) => list(channelCounts).read(reader),
  write: (writer, bands) =>
    bands.length === 5 ? list(channelCounts).write(writer, bands) : writer.fail("needs 5 bands"),
} satisfies Value<{ fullRate: number; halfRate: number }[]>);
/** 3.2.2.5. A cause of two octets has the highest bit set, and is given with it. */
export const cause = element<number>(0x04, {
  read(reader) {
    const first = reader.bits(8);
    return first & 0x80 ? first * 256 + reader.bits(8) : first;
  },
  write(writer, value) {
    if (value >= 0x80 && value < 0x8000) writer.fail(`is ${value}, which is no cause`);
    writer.bits(value, value < 0x80 ? 8 : 16);
  },
});
/** 3.2.2.6 */
export const imsi = element(0x08, identities.imsi);
/** 3.2.2.7 */
export const tmsi = element(0x09, uint32);
/** 3.2.2.9 */
export const layer3Header = element(0x07, octets(2));
/** 3.2.2.10 */
export const encryption = element(0x0a, struct({ algorithms: permittedAlgorithms, key: ifAny(rest(1)) }));
/** 3.2.2.11 */
export const channelType = element(0x0b, speech.channelType);
/** 3.2.2.12, in units of 100 ms. */
export const periodicity = element(0x0c, uint8);
/** 3.2.2.13 */
export const extendedResource = element(0x0d, padded(6, struct({ subsequentMode: flag, totalRequested: flag })));
/** 3.2.2.14 */
export const totalResources = element(0x22, channelCounts);
/** 3.2.2.17 */
export const cell = element(0x05, cellIdentifier);
/** 3.2.2.18. Level 1 is the highest, and 14 the lowest. */
export const priority = element(
  0x06,
  padded(1, struct({ mayPreempt: flag, level: uint(4), mayQueue: flag, preemptable: flag })),
);
/** 3.2.2.19 */
export const classmark2 = element(0x12, rest(1));
/** 3.2.2.20 */
export const classmark3 = element(0x13, rest(1));
/** 3.2.2.22 */
export const rrCause = element(0x15, uint8);
/** 3.2.2.24 */
export const layer3 = element(0x17, rest(1));
/** 3.2.2.25 */
export const dlci = element(0x18, struct(DLCI_FIELDS));
/** 3.2.2.26 */
export const downlinkDtxForbidden = element(0x19, padded(7, boolean));
/** 3.2.2.27 */
export const cells = element(0x1a, cellList);
/** 3.2.2.27a: one of `total` segments of a list. */
export const cellSegment = element(0x6d, struct({ total: uint(4), number: uint(4), cells: cellList }));
/** 3.2.2.27b */
export const establishedCells = element(0x71, cellList);
/** 3.2.2.27c */
export const cellsToBeEstablished = element(0x72, cellList);
/** 3.2.2.27e */
export const releasedCells = element(0x73, cellList);
/** 3.2.2.27f */
export const notEstablishedCells = element(0x74, cellList);
/** 3.2.2.28 */
export const responseRequest = element(0x1b, present);
/** 3.2.2.29 */
export const resourceMethod = element(0x1c, padded(4, named(4, ["spontaneous", "single", "periodic", "none"])));
/** 3.2.2.30 */
export const classmark1 = element(0x1d, uint8);
/** 3.2.2.32. The error pointer counts from 1 at the message type, and `message` begins there. */
export const diagnostics = element(
  0x1f,
  struct({ errorPointer: uint8, bitPointer: padded(4, orZero(4)), message: rest() }),
);
/** 3.2.2.33. Mode 9 is speech and 8 signalling. Channel 1 is an SDCCH, 8 a full-rate and 9 a half-rate channel. */
export const chosenChannel = element(0x21, struct({ mode: uint(4), channel: uint(4) }));
/** 3.2.2.34 */
export const imeisvRequest = element(0x23, padded(7, boolean));
/** 3.2.2.35 */
export const layer3Contents = element(0x20, rest());
/** 3.2.2.36 */
export const channelNeeded = element(0x24, padded(6, uint(2)));
/** 3.2.2.41 */
export const identity = element(0x29, identities.mobileIdentity);
/** 3.2.2.44, as the number n of A5/n. A5/0 is no ciphering. */
export const chosenAlgorithm = element<number>(0x2c, {
  read(reader) {
    const code = reader.bits(8);
    return code >= 1 && code <= 8 ? code - 1 : reader.invalid("has a reserved value");
  },
  write: (writer, algorithm) =>
    (algorithm & 7) === algorithm ? writer.bits(algorithm + 1, 8) : writer.fail("must be from 0 to 7"),
});
/** 3.2.2.45 */
export const circuitPool = element(0x2d, uint8);
/** 3.2.2.49. Mode 1 is speech and 0 signalling. The channel is as in 3.2.2.33. */
export const currentChannel = element(0x31, struct({ mode: uint(4), channel: uint(4) }));
/** 3.2.2.51 */
export const speechVersion = element(0x40, padded(1, uint(7)));
/** 3.2.2.52 */
export const requirement = element(0x33, named(8, ["delayAllowed", "immediate", "immediateThenOnDemand"]));
/** 3.2.2.54 */
export const talker = element(0x35, present);
/** 3.2.2.55 */
export const call = element(0x37, identities.groupCallReference);
/** 3.2.2.56, from 1 for level 4 to 7 for level A. */
export const emlppPriority = element(0x38, padded(5, uint(3)));
/** 3.2.2.58 */
export const oldToNewBss = element(0x3a, rest());
/** 3.2.2.80 */
export const newToOldBss = element(0x61, rest());
/** 3.2.2.83: 36 bits, and 4 spare ones. */
export const vstkRand = element(0x65, octets(5));
/** 3.2.2.84 */
export const vstk = element(0x66, octets(16));
/** 3.2.2.85. `groupMember` is the VGCS/VBS flag. */
export const pagingInformation = element(
  0x67,
  padded(5, struct({ cause: named(2, ["call", "sms", "ussd"]), groupMember: flag })),
);
/** 3.2.2.88 */
export const features = element(
  0x69,
  padded(
    3,
    struct({
      talkerChannelParameter: flag,
      bssReestablishment: flag,
      linkSharing: flag,
      circuitSharing: flag,
      talkerPriority: flag,
    }),
  ),
);
/** 3.2.2.89 */
export const talkerPriority = element(0x6a, padded(6, identities.talkerPriority(2)));
/** 3.2.2.90 */
export const emergency = element(0x6b, present);
/** 3.2.2.91 */
export const talkerIdentity = element(0x6c, identities.talkerIdentity);
/** 3.2.2.92. Wireshark reads it as an RP-DATA to the mobile, without that message's first octet. */
export const sms = element(0x6e, rest());
/** 3.2.2.94 */
export const cellStatus = element(
  0x70,
  padded(5, named(3, ["established", "toBeEstablished", "released", "notEstablished"])),
);
/** 3.2.2.98 */
export const applicationData = element(0x78, rest());
/** 3.2.2.99 */
export const dataIdentity = element(0x79, uint8);
/** 3.2.2.100: whether the BSS has broadcast the data already. */
export const broadcastByBss = element(0x7a, padded(7, boolean));
/** 3.2.2.101, kept whole. */
export const msisdn = element(0x7b, rest());
/** 3.2.2.102 */
export const address = element(0x7c, transportAddress);
/** 3.2.2.103 */
export const codecs = element(0x7d, list(speech.speechCodec));
/** 3.2.2.104 */
export const codec = element(0x7e, speech.speechCodec);
/** 3.2.2.105 */
export const callId = element(0x7f, callIdentifier);
/** 3.2.2.106 */
export const callIds = element(0x80, list(callIdentifier));
/** 3.2.2.109 */
export const kc128 = element(0x83, octets(16));

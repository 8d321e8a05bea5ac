/** The elements of RSL: TS 48.058 9.3, and those that ip.access has added for speech over RTP. */
import { padded, struct } from "../coding/struct";
import { type Extent, element, fixedBits, LENGTH_OCTET, lengthField, tlv, tv } from "../coding/table";
import { flag, ifAny, list, named, orZero, rest, spare, uint, uint16, uint8, type Value } from "../coding/values";
import { groupCallReference, mobileIdentity } from "../layer3/identities";
import { channelDescription, requestReference, startingTime } from "../layer3/rr-elements";

/** 9.3.1: the channel numbers of the common channels on timeslot 0. */
export const RSL_CHANNEL = { bcch: 0x80, rach: 0x88, pagingAndGrant: 0x90 } as const;

/** 9.3.26. */
export const RSL_CAUSE = {
  radioInterfaceFailure: 0x00,
  radioLinkFailure: 0x01,
  talkerAccessFailure: 0x03,
  normal: 0x0f,
  radioResourceNotAvailable: 0x21,
  requestedTranscodingNotAvailable: 0x30,
  serviceNotAvailable: 0x3f,
  encryptionNotImplemented: 0x40,
  serviceNotImplemented: 0x4f,
  alreadyActivated: 0x50,
  invalidMessage: 0x5f,
  messageType: 0x61,
  messageSequence: 0x62,
  generalElement: 0x63,
  mandatoryElement: 0x64,
} as const;

/** 9.3.6: the values of a channel mode's `rateAndType` and, for speech, its `coding`. */
export const RSL_CHANNEL_TYPE = { sdcch: 0x01, fullRate: 0x08, fullRateGroup: 0x18 } as const;
export const RSL_SPEECH_VERSION_1 = 0x01;

const LAYER_3 = 0x0b;
const LONG_LENGTH = lengthField(16);

/** The elements without a length, by the number of octets after their tag. */
const TAGS_BY_SIZE: [octets: number, tags: number[]][] = [
  [1, [0x01, 0x02, 0x03, 0x04, 0x09, 0x0d, 0x0e, 0x11, 0x14, 0x18, 0x1b, 0x1c, 0x1e, 0x25, 0x28, 0x29, 0x2d, 0x2e]],
  [1, [0x33, 0x35, 0xf2, 0xf4, 0xf9, 0xfb, 0xfc, 0xfe]],
  [2, [0x08, 0x0a, 0x0f, 0x17, 0xf1, 0xf3, 0xf8, 0xfa]],
  [3, [0x13]],
  [4, [0xf0, 0xf5]],
  [8, [0xfd]],
  [23, [0x24]],
];

const EXTENTS = new Map<number, Extent>([
  ...TAGS_BY_SIZE.flatMap(([octets, tags]) => tags.map((tag) => [tag, fixedBits(octets * 8)] as const)),
  [LAYER_3, LONG_LENGTH],
]);

export const extentOf = (tag: number): Extent => EXTENTS.get(tag) ?? LENGTH_OCTET;

/** 9.3.1. It is the first octet of the channel's description on the radio. */
export const channel = tv(0x01, 1, uint8);
/** 9.3.2 */
export const link = tv(
  0x02,
  1,
  struct({ spare: spare(1), sacch: flag, notApplicable: flag, priority: orZero(2), sapi: orZero(3) }),
);
/** 9.3.3. `purpose` is 0 for an immediate assignment, 1 for another, and 2 or 3 for a handover. */
export const activation = tv(0x03, 1, struct({ reactivation: flag, purpose: padded(4, uint(3)) }));
/** 9.3.4 */
export const bsPower = tv(0x04, 1, uint8);
/** 9.3.5 */
export const identification = tlv(0x05, rest());
/** 9.3.6 */
export const mode = tlv(
  0x06,
  struct({
    dtx: padded(6, orZero(2)),
    use: named(8, ["reserved", "speech", "data", "signalling"]),
    rateAndType: uint8,
    coding: orZero(8),
  }),
);
/** 9.3.7. The algorithm 1 is no encryption, and 2 is A5/1. */
export const encryption = tlv(0x07, struct({ algorithm: uint8, key: ifAny(rest(1)) }));
/** 9.3.8 */
export const frame = tv(0x08, 2, startingTime);
/** 9.3.9 */
export const handoverReference = tv(0x09, 1, uint8);
/** 9.3.11 */
export const layer3 = element(LAYER_3, LONG_LENGTH, rest(1));
/** 9.3.12 */
export const identity = tlv(0x0c, mobileIdentity);
/** 9.3.13 */
export const msPower = tv(0x0d, 1, uint8);
/** 9.3.14 */
export const pagingGroup = tv(0x0e, 1, uint8);
/** 9.3.15 */
export const pagingLoad = tv(0x0f, 2, uint16);
/** 9.3.17 */
export const accessDelay = tv(0x11, 1, uint8);
/** 9.3.19 */
export const request = tv(0x13, 3, requestReference);
/** 9.3.20 */
export const releaseMode = tv(0x14, 1, padded(7, named(1, ["normal", "localEnd"])));
/** 9.3.21 */
export const resources = tlv(0x15, list(struct({ channel: uint8, interference: padded(0, uint(3), 5) })));
/** 9.3.22 */
export const linkCause = tlv(0x16, uint8);
/** 9.3.24 */
export const timingAdvance = tv(0x18, 1, uint8);
/** 9.3.26 */
export const cause = tlv(0x1a, uint8);
/** 9.3.30 */
export const informationType = tv(0x1e, 1, uint8);
/** 9.3.31 */
export const msPowerParameters = tlv(0x1f, rest());
/** 9.3.38 */
export const erroneous = tlv(0x26, rest());
/** 9.3.39 */
export const bcchBlock = tlv(0x27, rest(1));
/** 9.3.40 */
export const channelNeeded = tv(0x28, 1, padded(6, uint(2)));
/** 9.3.35 */
export const assignmentBlock = tlv(0x2b, rest(1));
/** 9.3.45 */
export const call = tlv(0x2f, groupCallReference);
/** 9.3.46 */
export const groupChannel = tlv(0x30, channelDescription);
/** 9.3.48 */
export const command = tlv(0x32, padded(1, named(7, ["start", "stop"])));
/** 9.3.49 */
export const priority = tv(0x33, 1, padded(5, uint(3)));

const ipv4: Value<string> = {
  read: (reader) => reader.octets(4).join("."),
  write(writer, host) {
    if (!/^\d{1,3}(\.\d{1,3}){3}$/.test(host)) writer.fail(`is "${host}", which is no IPv4 address`);
    for (const octet of host.split(".")) writer.bits(Number(octet), 8);
  },
};

export const remoteHost = tv(0xf0, 4, ipv4);
export const remotePort = tv(0xf1, 2, uint16);
export const payloadType = tv(0xf2, 1, uint8);
export const localPort = tv(0xf3, 2, uint16);
/** `direction` is absent for both ways, and `codec` for GSM full rate. */
export const speechMode = tv(0xf4, 1, struct({ direction: orZero(4), codec: orZero(4) }));
export const localHost = tv(0xf5, 4, ipv4);
export const statistics = tlv(0xf6, rest());
export const stream = tv(0xf8, 2, uint16);

/** The messages of radio resource management that have the normal header: TS 44.018 9.1. */
import { highOption, option, readPadding, writePadding } from "../coding/csn1";
import { padded, struct } from "../coding/struct";
import { halfOctet, tlv, tv } from "../coding/table";
import {
  boolean,
  flag,
  ifAny,
  lv,
  octets,
  orZero,
  rest,
  uint,
  uint16,
  uint32,
  uint8,
  type Value,
} from "../coding/values";
import { CLASSMARK_AND_IDENTITY, keySequence } from "./elements";
import { groupCallReference, locationArea, mobileIdentity, reducedReference, talkerIdentity } from "./identities";
import { message } from "./message";
import {
  cellDescription,
  channelDescription as channel,
  cipherMode,
  requestReference,
  startingTime,
  talkerPriorityStatus,
  targetMode,
} from "./rr-elements";

const cause = uint8;
const timingAdvance = orZero(8);

/** What ASSIGNMENT COMMAND and HANDOVER COMMAND both say about the new channel. */
const NEW_CHANNEL = {
  channelMode: tv(0x63, 1, uint8),
  mobileAllocation: tlv(0x72, rest(1)),
  startingTime: tv(0x7c, 2, startingTime),
  cipherAlgorithm: halfOctet(0x9, cipherMode),
  targetMode: tlv(0x01, targetMode),
};

/** Their elements for further timeslots, for the time before the starting time, and for timing. */
const FIXED_SIZES = Object.fromEntries([
  ...[0x11, 0x13, 0x14, 0x15, 0x16, 0x17, 0x18, 0x66, 0x6d, 0x6e, 0x7d].map((tag) => [tag, 1] as const),
  ...[0x1c, 0x1d, 0x64].map((tag) => [tag, 3] as const),
  ...[0x1e, 0x69].map((tag) => [tag, 9] as const),
  [0x62, 16] as const,
]);

const SI6_OCTETS = 18;
const si6Padding: Value<undefined> = {
  read: (reader) => void readPadding(reader, SI6_OCTETS),
  write: (writer) => writePadding(writer, SI6_OCTETS),
};

export const RR_MESSAGES = {
  /** 9.1.2 */
  ASSIGNMENT_COMMAND: message(0x2e, "downlink", { channel, powerCommand: orZero(8), ...NEW_CHANNEL }, FIXED_SIZES),
  /** 9.1.3 */
  ASSIGNMENT_COMPLETE: message(0x29, "uplink", { cause }),
  /** 9.1.4 */
  ASSIGNMENT_FAILURE: message(0x2f, "uplink", { cause }),
  /** 9.1.5 */
  CHANNEL_MODE_MODIFY: message(
    0x10,
    "downlink",
    { channel, channelMode: uint8, targetMode: NEW_CHANNEL.targetMode },
    FIXED_SIZES,
  ),
  /** 9.1.6 */
  CHANNEL_MODE_MODIFY_ACKNOWLEDGE: message(0x17, "uplink", { channel, channelMode: uint8 }, FIXED_SIZES),
  /** 9.1.7 */
  CHANNEL_RELEASE: message(
    0x0d,
    "downlink",
    {
      cause,
      groupChannel: tlv(0x74, struct({ channel, mobileAllocation: ifAny(rest(1)) })),
      keyNumber: halfOctet(0x8, uint(4)),
      talkerIdentity: tlv(0x79, talkerIdentity),
      status: tlv(0x7a, talkerPriorityStatus),
    },
    { 0x62: 16 },
  ),
  /** 9.1.9 */
  CIPHERING_MODE_COMMAND: message(0x35, "downlink", { imeisvRequest: padded(3, flag), cipherAlgorithm: cipherMode }),
  /** 9.1.10 */
  CIPHERING_MODE_COMPLETE: message(0x32, "uplink", { identity: tlv(0x17, mobileIdentity) }),
  /** 9.1.11 */
  CLASSMARK_CHANGE: message(0x16, "uplink", { classmark2: lv(rest(1)), classmark3: tlv(0x20, rest(1)) }),
  /** 9.1.12 */
  CLASSMARK_ENQUIRY: message(0x13, "downlink", { mask: tlv(0x10, uint8) }),
  /** 9.1.15 */
  HANDOVER_COMMAND: message(
    0x2b,
    "downlink",
    {
      cell: cellDescription,
      channel,
      handoverReference: uint8,
      powerCommand: orZero(8),
      synchronization: halfOctet(0xd, uint(4)),
      ...NEW_CHANNEL,
    },
    FIXED_SIZES,
  ),
  /** 9.1.16 */
  HANDOVER_COMPLETE: message(0x2c, "uplink", { cause, timeDifference: tlv(0x77, octets(3)) }),
  /** 9.1.17 */
  HANDOVER_FAILURE: message(0x28, "uplink", { cause }),
  /** 9.1.21. The results are kept whole. */
  MEASUREMENT_REPORT: message(0x15, "uplink", { results: octets(16) }),
  /** 9.1.21d */
  NOTIFICATION_RESPONSE: message(0x26, "uplink", { ...CLASSMARK_AND_IDENTITY, call: groupCallReference }),
  /** 9.1.25 */
  PAGING_RESPONSE: message(0x27, "uplink", { keySequence: padded(4, keySequence), ...CLASSMARK_AND_IDENTITY }),
  /** 9.1.28 */
  PHYSICAL_INFORMATION: message(0x2d, "downlink", { timingAdvance }),
  /** 9.1.29 */
  RR_STATUS: message(0x12, "both", { cause }),
  /** 9.1.40, without the pseudo-length. Of the rest octets (10.5.2.35a) only the first part is decoded. */
  SYSTEM_INFORMATION_6: message(0x1e, "downlink", {
    ci: uint16,
    area: locationArea,
    cellOptions: uint8,
    nccPermitted: uint8,
    pagingAndNotification: highOption(
      struct({ restructuring: flag, listNumber: uint(2), callPriority: option(uint(3)), listStatus: flag }),
    ),
    padding: si6Padding,
  }),
  /** 9.1.44 */
  TALKER_INDICATION: message(0x11, "uplink", {
    ...CLASSMARK_AND_IDENTITY,
    keySequence: halfOctet(0xb, padded(1, uint(3))),
  }),
  /** 9.1.44a. `access` has the establishment cause and the random reference, as an UPLINK ACCESS does. */
  PRIORITY_UPLINK_REQUEST: message(0x66, "uplink", {
    access: uint8,
    token: uint32,
    call: padded(0, reducedReference, 4),
    identity: lv(mobileIdentity),
  }),
  /** 9.1.46 */
  UPLINK_BUSY: message(0x2a, "downlink", {
    status: tlv(0x31, talkerPriorityStatus),
    token: tv(0x32, 4, uint32),
    talkerIdentity: tlv(0x33, talkerIdentity),
    uplinkAccess: halfOctet(0x8, padded(3, boolean)),
  }),
  /** 9.1.48 */
  UPLINK_RELEASE: message(0x0e, "both", { cause }),
  /** 9.1.49 */
  VGCS_UPLINK_GRANT: message(0x09, "downlink", { request: requestReference, timingAdvance }),
};

/** The messages of TS 44.018 9.1 that fill a whole radio block: those of the common channels, and the short-header ones. */
import { bitString, high, highOption, option, repeated } from "../coding/csn1";
import { choice, type Decoded, struct } from "../coding/struct";
import { type Fields, tlv, tv } from "../coding/table";
import {
  boolean,
  flag,
  ifAny,
  lv,
  named,
  octets,
  orZero,
  rest,
  spare,
  uint,
  uint16,
  uint8,
  type Value,
} from "../coding/values";
import { locationArea, mobileIdentity, notifiedReference, reducedReference } from "./identities";
import { message } from "./message";
import { channelDescription as channel, requestReference, startingTime } from "./rr-elements";
import { smsSegment } from "./sms-segments";

/** A message of the common channels: the fields that its pseudo-length counts, and then its rest octets. */
function common<F extends Fields, Rest extends Fields>(code: number, fields: F, restOctets: Rest) {
  const { table } = message(code, "downlink", fields);
  return { code, table, fields: { ...fields, ...restOctets }, rest: message(code, "downlink", restOctets).table };
}

/** 9.1.21a. */
const groupChannel = struct({
  channel,
  frequencies: option(
    choice(1, { mobileAllocation: [0, { octets: lv(rest()) }], shortList: [1, { octets: octets(8) }] }),
  ),
});

/** 9.1.21a. Without a channel, a mobile that wants to listen must send NOTIFICATION RESPONSE. */
const GROUP_CALL = { call: notifiedReference, groupChannel: option(groupChannel) };
const groupCall = struct(GROUP_CALL);
export type GroupCallInformation = Decoded<typeof groupCall>;

const vstkRand = bitString(36);
const smsIndications = option(struct({ confidentiality: flag, privacy: flag }));
const pageMode = orZero(4);
const refusal = struct({ request: requestReference, wait: uint8 });

export const COMMON_CHANNEL_MESSAGES = {
  /** 9.1.18 */
  IMMEDIATE_ASSIGNMENT: common(
    0x3f,
    {
      /** Absent for a dedicated channel. */
      packetMode: orZero(4),
      pageMode,
      channel,
      request: requestReference,
      timingAdvance: orZero(8),
      mobileAllocation: lv(ifAny(rest(1))),
      startingTime: tv(0x7c, 2, startingTime),
    },
    {},
  ),
  /** 9.1.20. Each refusal has the seconds that its mobile must wait. A BSS with fewer than four repeats one. */
  IMMEDIATE_ASSIGNMENT_REJECT: common(
    0x3a,
    { features: orZero(4), pageMode, first: refusal, second: refusal, third: refusal, fourth: refusal },
    {},
  ),
  /** 9.1.21b and 10.5.2.22c */
  NOTIFICATION_NCH: common(
    0x20,
    {},
    {
      listNumber: option(uint(2)),
      calls: repeated(groupCall),
      ciphering: highOption(
        struct({
          cellGlobalCount: option(uint(2)),
          reducedReferences: repeated(reducedReference),
          vstkRands: repeated(struct({ segment: orZero(1), vstkRand: option(vstkRand) })),
        }),
      ),
      release7: highOption(
        struct({
          /** One for each call. */
          emergency: repeated(boolean),
          priorityAccessByGroupChannel: option(boolean),
          amr: option(struct({ fullRate: option(uint(4)), halfRate: option(uint(4)) })),
          smsIndications,
        }),
      ),
    },
  ),
  /** 9.1.22 and 10.5.2.23 */
  PAGING_REQUEST_1: common(
    0x21,
    {
      secondChannelNeeded: orZero(2),
      channelNeeded: orZero(2),
      pageMode,
      identity: lv(mobileIdentity),
      secondIdentity: tlv(0x17, mobileIdentity),
    },
    {
      notificationList: highOption(struct({ listNumber: uint(2), listStatus: flag })),
      priority: highOption(uint(3)),
      secondPriority: highOption(uint(3)),
      groupCall: highOption(groupCall),
    },
  ),
  /** 9.1.35. The cell's parameters are kept whole. */
  SYSTEM_INFORMATION_3: common(
    0x1b,
    {
      ci: uint16,
      area: locationArea,
      controlChannel: octets(3),
      cellOptions: uint8,
      cellSelection: octets(2),
      rachControl: octets(3),
    },
    {},
  ),
};

/** 9.1.49a. The length of the identity comes before the number of filler bits. */
const talkerIdentity: Value<{ fillerBits?: number; info: Uint8Array }> = {
  read(reader) {
    const [length, fillerBits] = [reader.bits(5), reader.bits(3)];
    const info = reader.octets(length);
    return fillerBits ? { fillerBits, info } : { info };
  },
  write(writer, { fillerBits = 0, info }) {
    writer.bits(info.length, 5);
    writer.bits(fillerBits, 3);
    writer.octets(info);
  },
};

/** The code is the whole first octet: a 0, the type in five bits, and the short layer 2 header. */
export const SHORT_HEADER_MESSAGES = {
  /** 9.1.21a */
  NOTIFICATION_FACCH: message(0x04, "downlink", {
    notification: choice(1, {
      groupCall: [0, GROUP_CALL],
      paging: [1, { identity: lv(mobileIdentity), channelNeeded: orZero(2), priority: option(uint(3)) }],
    }),
    ciphering: highOption(
      struct({ counts: option(struct({ cellGlobalCount: uint(2), b22Count: uint(1) })), vstkRand: option(vstkRand) }),
    ),
    release7: highOption(
      struct({
        priorityAccessByGroupChannel: high,
        emergency: high,
        amr: option(uint(4)),
        pagingCause: option(named(2, ["call", "sms", "ussd"])),
        smsIndications,
      }),
    ),
  }),
  /** 9.1.21h */
  VGCS_RECONFIGURE: message(0x18, "downlink", { groupChannel, startingTime, moreSegments: flag, spare: spare(6) }),
  /** 9.1.47 */
  UPLINK_FREE: message(0x08, "downlink", {
    replyRequest: high,
    uplinkIdentityCode: highOption(uint(6)),
    emergency: highOption(option(boolean)),
  }),
  /** 9.1.49a */
  VGCS_ADDITIONAL_INFO: message(0x20, "downlink", { talkerIdentity }),
  /** 9.1.49b */
  VGCS_SMS_INFORMATION: message(0x24, "downlink", { sms: smsSegment }),
};

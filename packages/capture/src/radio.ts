/** The testbed's messages of radio resources, as those of TS 44.018. */
import {
  type ChannelDescription,
  encodeLayer3,
  type GroupCallInformation,
  type RequestReference,
  RR_CAUSE,
  rrCause,
  type RrMessage,
  smsSegments,
} from "@vgcs/gsm";
import { hex } from "@vgcs/protocol";
import { cellOf, type Encoders, type Packet, type Sent } from "./context";
import {
  classmarkAndIdentity,
  descriptiveReference,
  mobileIdentity,
  talkerPriority,
  talkerPriorityCode,
} from "./elements";
import type { Fields } from "./fields";
import { downlinkData, messageReference } from "./layer3";
import { refuse, uint } from "./octets";

const FRAME = 120 / 26;
const [TCH_F, TCH_H, SDCCH_8] = [1, 2, 8];
const TRAINING_SEQUENCE = 7;
const A5_3 = 3;
/** The testbed does not number dedicated channels, so each is shown as the same SDCCH or TCH. */
const DEDICATED = {
  signalling: { channelType: SDCCH_8, timeslot: 0, trainingSequence: TRAINING_SEQUENCE, arfcn: 124 },
  traffic: { channelType: TCH_F, timeslot: 1, trainingSequence: TRAINING_SEQUENCE, arfcn: 124 },
};
/** The testbed's cells have no such parameters, so all show these. */
const CELL_OPTIONS = 0x27;
const CELL_PARAMETERS = {
  controlChannel: Uint8Array.of(0x49, 0, 0),
  cellSelection: Uint8Array.of(0x40, 0),
  rachControl: Uint8Array.of(0xe5, 0x04, 0),
};
/** The high bits of an access octet, by talker priority. */
const ACCESS_CAUSES = [0xc0, 0xa0, 0xe0];
const REPLY = 0x25;
const ORIGINATING_CALL = 0xe0;
/** The DISC frame of TS 44.006, filled to a block. */
const DISC = "015301".padEnd(46, "2b");

const packets =
  (dissector: string) =>
  (...messages: RrMessage[]): Packet => ({
    dissector,
    column: "RR",
    payload: messages.map((message) => hex(encodeLayer3(message))).join(""),
  });
const normal = packets("gsm_a_dtap");
const common = packets("gsm_a_ccch");
const short = packets("gsm_a_sacch");

/** A release that gives no cause is a normal one. */
const releaseCause = (f: Fields): number => (f.cause() === "unspecified" ? RR_CAUSE.normal : rrCause(f.cause()));

/** A group channel's number gives its timeslot and its ARFCN. */
function groupChannel(f: Fields): ChannelDescription {
  const number = f.number("channel");
  return {
    channelType: f.text("rate") === "half" ? TCH_H : TCH_F,
    timeslot: number % 8,
    trainingSequence: TRAINING_SEQUENCE,
    arfcn: 1 + (Math.floor(number / 8) % 123),
  };
}

const channelKey = ({ cell, call }: Sent) => `${cell} ${call}`;

/** It is kept for an assignment to the group channel, which does not name it. */
const announcedChannel = (m: Sent) => ({ channel: m.net.groupChannels.set(channelKey(m), groupChannel(m.f)) });

const frameNumber = (frame: number) => ({ t1: Math.floor(frame / 1326) % 32, t3: frame % 51, t2: frame % 26 });

/** The octet of an access burst. It is kept for the grant, which repeats it. */
const accessOctet = ({ f, cell, net }: Sent, cause: number): number =>
  net.echoes.set(`access ${cell} ${f.number("access")}`, cause + (f.number("access") % 32));

const uplinkCause = (f: Fields): number => (f.flag("emergencyReset") ? 0 : (ACCESS_CAUSES[talkerPriorityCode(f)] ?? 0));

function requestReference({ f, cell, net }: Sent): RequestReference {
  const access = f.number("access");
  const octet = net.echoes.get(`access ${cell} ${access}`) ?? 0xc0 + (access % 32);
  return { access: octet, ...frameNumber(Math.floor(access / 32)) };
}

function groupCall(m: Sent): GroupCallInformation {
  const { call, f } = m;
  const setup = {
    priority: f.number("priority"),
    acknowledge: f.flag("acknowledge"),
    keyNumber: f.number("keyNumber"),
  };
  return { call: descriptiveReference(call, setup), groupChannel: f.has("channel") ? announcedChannel(m) : undefined };
}

const callOptions = (f: Fields) => ({
  priorityAccessByGroupChannel: f.text("priorityAccess") === "groupChannel",
  smsIndications: { confidentiality: f.flag("smsConfidentiality"), privacy: f.flag("smsPrivacy") },
});

function notificationNch(m: Sent): Packet {
  const { f } = m;
  return common({
    type: "NOTIFICATION_NCH",
    listNumber: f.has("serial") ? f.number("serial") % 4 : undefined,
    calls: [groupCall(m)],
    ciphering: f.has("vstkRand") ? { cellGlobalCount: 0, vstkRands: [{ vstkRand: f.bytes("vstkRand") }] } : undefined,
    release7: { emergency: [f.flag("emergency")], ...callOptions(f) },
  });
}

function notificationFacch(m: Sent): Packet {
  const { f } = m;
  if (f.has("paging")) {
    const paging = f.part("paging");
    return short({
      type: "NOTIFICATION_FACCH",
      notification: { form: "paging", identity: { imsi: paging.text("imsi") }, priority: paging.number("priority") },
      release7: { pagingCause: paging.text("reason") === "sms" ? "sms" : "call" },
    });
  }
  const counts = { cellGlobalCount: 0, b22Count: 0 };
  return short({
    type: "NOTIFICATION_FACCH",
    notification: { form: "groupCall", ...groupCall(m) },
    ciphering: f.has("vstkRand") ? { counts, vstkRand: f.bytes("vstkRand") } : undefined,
    release7: { emergency: f.flag("emergency"), ...callOptions(f) },
  });
}

/** All the segments are in one packet, block after block. */
function smsInformation(m: Sent): Packet {
  const reference = messageReference(m.f.part("shortMessage").text("id")) % 16;
  const segments = smsSegments(reference, downlinkData(m).subarray(1));
  return short(...segments.map((sms) => ({ type: "VGCS_SMS_INFORMATION" as const, sms })));
}

export const RADIO: Encoders<Packet> = {
  SYSTEM_INFORMATION(m) {
    if (!m.f.flag("inService")) refuse("it stands for a lost carrier");
    return common({ type: "SYSTEM_INFORMATION_3", ...cellOf(m), cellOptions: CELL_OPTIONS, ...CELL_PARAMETERS });
  },
  NOTIFICATION_NCH: notificationNch,
  NOTIFICATION_FACCH: notificationFacch,
  // A paging request for nobody, with the notification list number.
  NCH_STATUS: ({ f }) =>
    common({ type: "PAGING_REQUEST_1", identity: {}, notificationList: { listNumber: f.number("serial") % 4 } }),
  PAGING_REQUEST: ({ f }) =>
    common({ type: "PAGING_REQUEST_1", identity: { imsi: f.text("imsi") }, priority: f.number("priority") }),
  PAGING_REORGANISATION: (m) =>
    normal({
      type: "SYSTEM_INFORMATION_6",
      ...cellOf(m),
      cellOptions: CELL_OPTIONS,
      nccPermitted: 0xff,
      pagingAndNotification: { restructuring: true, listNumber: 0 },
    }),
  CHANNEL_REQUEST: (m) => ({ dissector: "data", payload: uint(accessOctet(m, ORIGINATING_CALL)) }),
  IMMEDIATE_ASSIGNMENT: (m) =>
    common({ type: "IMMEDIATE_ASSIGNMENT", channel: DEDICATED.signalling, request: requestReference(m) }),
  CHANNEL_RELEASE({ f }) {
    const next = f.part("groupChannel");
    return normal({
      type: "CHANNEL_RELEASE",
      cause: releaseCause(f),
      groupChannel: next.has("channel") ? { channel: groupChannel(next) } : undefined,
    });
  },
  DISCONNECT: () => ({ dissector: "lapdm", payload: DISC }),
  CIPHERING_MODE_COMMAND: () => normal({ type: "CIPHERING_MODE_COMMAND", cipherAlgorithm: A5_3 }),
  CIPHER_MODE_COMPLETE: () => normal({ type: "CIPHERING_MODE_COMPLETE" }),
  ASSIGNMENT_COMMAND(m) {
    const dedicated = m.f.flag("dedicated");
    return normal({
      type: "ASSIGNMENT_COMMAND",
      channel: (!dedicated && m.net.groupChannels.get(channelKey(m))) || DEDICATED.traffic,
      cipherAlgorithm: m.f.has("challenge") ? A5_3 : undefined,
      targetMode: { mode: dedicated ? "dedicated" : "groupTransmit" },
    });
  },
  ASSIGNMENT_COMPLETE: () => normal({ type: "ASSIGNMENT_COMPLETE", cause: RR_CAUSE.normal }),
  NOTIFICATION_RESPONSE: ({ f, call = "", net }) =>
    normal({
      type: "NOTIFICATION_RESPONSE",
      ...classmarkAndIdentity(f),
      call: descriptiveReference(call, net.setups.get(call)),
    }),
  UPLINK_ACCESS: (m) => ({
    dissector: "data",
    payload: uint(m.f.flag("reply") ? REPLY : accessOctet(m, uplinkCause(m.f))),
  }),
  PRIORITY_UPLINK_REQUEST(m) {
    const { f, call = "", message } = m;
    const request = { access: accessOctet(m, uplinkCause(f)), token: f.number("token"), call: { reference: call } };
    // Wireshark does not know the type.
    return { ...normal({ type: "PRIORITY_UPLINK_REQUEST", ...request, identity: mobileIdentity(f) }), column: message };
  },
  VGCS_UPLINK_GRANT: (m) => normal({ type: "VGCS_UPLINK_GRANT", request: requestReference(m) }),
  TALKER_INDICATION: ({ f }) => normal({ type: "TALKER_INDICATION", ...classmarkAndIdentity(f) }),
  UPLINK_BUSY({ f, net }) {
    const byRach = net.header.network.priorityAccess === "rach";
    return normal({
      type: "UPLINK_BUSY",
      status: f.has("talkerPriority")
        ? { emergency: f.flag("emergency"), byRach, talkerPriority: talkerPriority(f) }
        : undefined,
      token: f.has("token") ? f.number("token") : undefined,
    });
  },
  UPLINK_FREE: ({ f }) =>
    short({ type: "UPLINK_FREE", replyRequest: f.flag("replyRequest"), emergency: f.flag("emergency") || undefined }),
  UPLINK_RELEASE: ({ f }) => normal({ type: "UPLINK_RELEASE", cause: releaseCause(f) }),
  ADDITIONAL_INFO: ({ f }) =>
    short({ type: "VGCS_ADDITIONAL_INFO", talkerIdentity: { info: Buffer.from(f.text("talkerInfo")) } }),
  VGCS_RECONFIGURE: (m) =>
    short({
      type: "VGCS_RECONFIGURE",
      groupChannel: announcedChannel(m),
      startingTime: frameNumber(Math.round((m.t + m.f.number("startingTime")) / FRAME)),
    }),
  PHYSICAL_INFORMATION: () => normal({ type: "PHYSICAL_INFORMATION" }),
  VGCS_SMS_INFORMATION: smsInformation,
};

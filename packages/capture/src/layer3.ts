/** Messages between a mobile and its MSC: MM, GCC, CC and SMS. The radio carries them bare, the A interface as DTAP. */
import {
  CM_SERVICE,
  type CpMessage,
  type Direction,
  encodeRp,
  gccCause,
  type GccMessage,
  IDENTITY_TYPE,
  type Layer3Message,
  rejectCause,
  rpCause,
  type RpMessage,
  VGCS_CLASSMARK_2,
} from "@vgcs/gsm";
import { CALL_CONTROL } from "./call-control";
import { cellOf, type Encoders, isUplink, type Sent } from "./context";
import { classmarkAndIdentity, international, mobileIdentity, userUser } from "./elements";
import { refuse } from "./octets";

const CLASSMARK_1 = 0x53;
const SERVICE_TYPES = new Map([
  ["telephony", CM_SERVICE.call],
  ["shortMessage", CM_SERVICE.shortMessage],
]);

const mm: Encoders<Layer3Message> = {
  LOCATION_UPDATING_REQUEST: (m) => ({
    type: "LOCATION_UPDATING_REQUEST",
    area: cellOf(m).area,
    classmark1: CLASSMARK_1,
    identity: { imsi: m.f.text("imsi") },
  }),
  LOCATION_UPDATING_ACCEPT: (m) => ({
    type: "LOCATION_UPDATING_ACCEPT",
    area: cellOf(m).area,
    identity: { tmsi: m.f.number("tmsi") },
  }),
  LOCATION_UPDATING_REJECT: ({ f }) => ({ type: "LOCATION_UPDATING_REJECT", cause: rejectCause(f.cause()) }),
  CM_SERVICE_REQUEST: ({ f }) => ({
    type: "CM_SERVICE_REQUEST",
    service: SERVICE_TYPES.get(f.text("service")) ?? CM_SERVICE.groupCall,
    ...classmarkAndIdentity(f),
  }),
  CM_SERVICE_ACCEPT: () => ({ type: "CM_SERVICE_ACCEPT" }),
  IDENTITY_REQUEST: () => ({ type: "IDENTITY_REQUEST", identityType: IDENTITY_TYPE.imsi }),
  IDENTITY_RESPONSE: ({ f }) => ({ type: "IDENTITY_RESPONSE", identity: { imsi: f.text("imsi") } }),
  AUTHENTICATION_REQUEST: ({ f }) => ({ type: "AUTHENTICATION_REQUEST", keySequence: 0, rand: f.bytes("challenge") }),
  AUTHENTICATION_RESPONSE({ f }) {
    const response = f.bytes("response", 8);
    return { type: "AUTHENTICATION_RESPONSE", sres: response.subarray(0, 4), extension: response.subarray(4) };
  },
  // Radio resources, but the MSC gets it whole.
  PAGING_RESPONSE: ({ f }) => ({ type: "PAGING_RESPONSE", ...classmarkAndIdentity(f) }),
};

const callerKey = ({ f }: Sent) => `caller ${f.number("connection")}`;

/** The network answers in a transaction that the mobile began. */
const ANSWER = { transactionFlag: true };

const gcc: Encoders<GccMessage> = {
  SETUP: ({ f }) => ({ type: "GCC_SETUP", call: { reference: f.text("groupId") }, userUser: userUser(f.text("info")) }),
  IMMEDIATE_SETUP({ f }) {
    const call = { reference: f.text("groupId") };
    if (!f.has("info")) return { type: "GCC_IMMEDIATE_SETUP", ...classmarkAndIdentity(f), call };
    const tmsi = mobileIdentity(f).tmsi ?? refuse("information needs a TMSI");
    return { type: "GCC_IMMEDIATE_SETUP_2", classmark2: VGCS_CLASSMARK_2, tmsi, call, compressedInfo: f.text("info") };
  },
  CONNECT(m) {
    const { call = "", f, net } = m;
    net.echoes.set(callerKey(m), 1);
    return {
      type: "GCC_CONNECT",
      ...ANSWER,
      call: { reference: call, priority: f.number("priority") || undefined },
      originator: true,
      smsIndications: { confidentiality: f.flag("smsConfidentiality"), privacy: f.flag("smsPrivacy") },
    };
  },
  TERMINATION_REQUEST: ({ call = "" }) => ({ type: "GCC_TERMINATION_REQUEST", call: { reference: call } }),
  TERMINATION: ({ f }) => ({ type: "GCC_TERMINATION", ...ANSWER, cause: gccCause(f.cause()) }),
  TERMINATION_REJECT: ({ f }) => ({ type: "GCC_TERMINATION_REJECT", ...ANSWER, cause: gccCause(f.cause()) }),
  SET_PARAMETER: (m) => ({
    type: "GCC_SET_PARAMETER",
    ...ANSWER,
    attributes: {
      downlinkAttached: m.f.flag("downlinkAttached"),
      uplinkAttached: true,
      communication: true,
      originator: m.net.echoes.get(callerKey(m)) !== undefined,
    },
  }),
};

/** The relay layer's reference, which an answer repeats: a checksum of the message's id. */
export const messageReference = (id: string): number =>
  Buffer.from(id).reduce((sum, octet) => (sum * 31 + octet) % 256, 0);

const directionOf = (m: Sent): Direction => (isUplink(m) ? "uplink" : "downlink");
/** Between two MSCs, only its TP-MTI shows that a text comes from the mobile (TS 23.040 9.2.3.1). */
const isSubmission = ({ f }: Sent): boolean => ((f.part("shortMessage").bytes("tpdu")[0] ?? 0) & 3) === 1;

function relayData({ f, net }: Sent, direction: Direction): Uint8Array {
  const message = f.part("shortMessage");
  const centre = international(net.serviceCentre());
  return encodeRp({
    type: "RP_DATA",
    direction,
    reference: messageReference(message.text("id")),
    ...(direction === "uplink" ? { destination: centre } : { originator: centre }),
    tpdu: message.bytes("tpdu"),
  });
}

/** The RP-DATA in which the network would send the message's `shortMessage`. */
export const downlinkData = (m: Sent): Uint8Array => relayData(m, "downlink");

const answered = (m: Sent) => ({ direction: directionOf(m), reference: messageReference(m.f.text("id")) });
const relayAnswer = (answer: RpMessage): CpMessage => ({
  type: "CP_DATA",
  transactionFlag: true,
  rpdu: encodeRp(answer),
});

const sms: Encoders<CpMessage> = {
  RP_DATA: (m) => ({ type: "CP_DATA", rpdu: relayData(m, isSubmission(m) ? "uplink" : directionOf(m)) }),
  RP_ACK: (m) => relayAnswer({ type: "RP_ACK", ...answered(m) }),
  RP_ERROR: (m) => relayAnswer({ type: "RP_ERROR", ...answered(m), cause: { value: rpCause(m.f.cause()) } }),
};

export const LAYER_3: Encoders<Layer3Message> = { ...mm, ...gcc, ...CALL_CONTROL, ...sms };

/** Messages between a mobile and its MSC: MM, GCC, CC and SMS. The radio carries them bare, the A interface as DTAP. */
import { CALL_CONTROL } from "./call-control";
import { cellOf, type Encoders, isUplink, type Sent } from "./context";
import {
  callReference,
  causeCodes,
  CLASSMARK_2,
  e164,
  imsiIdentity,
  mobileIdentity,
  tmsiIdentity,
  userToUser,
} from "./elements";
import { checkedDigits, type Hex, join, lv, refuse, tlv, uint } from "./octets";

/** The ciphering key sequence number that says "no key", in the high half of an octet. */
const NO_KEY = 0x70;
const SERVICE_TYPES = new Map([
  ["telephony", 1],
  ["shortMessage", 4],
]);
const VGCS_SERVICE = 9;

const rejectCause = causeCodes({ unknownSubscriber: 2, authenticationFailure: 3, congestion: 22 }, 17);

const gccCause = causeCodes(
  {
    callControl: 16,
    normalClearing: 16,
    timerExpiry: 16,
    noListeners: 16,
    leftArea: 16,
    authenticationFailure: 3,
    unknownSubscriber: 3,
    requestedOptionNotAuthorized: 8,
    radioInterfaceFailure: 10,
    userBusy: 20,
    congestion: 22,
    noRadioResourceAvailable: 22,
    noGroupCallNumber: 22,
    preemption: 22,
    notOriginator: 23,
    notSubscribed: 33,
    noSuchCall: 38,
  },
  17,
);

const relayCause = causeCodes(
  { noSuchCall: 1, requestedOptionNotAuthorized: 21, unknownSubscriber: 30, networkFailure: 38, congestion: 42 },
  111,
);

const mm: Encoders<Hex> = {
  LOCATION_UPDATING_REQUEST: (m) => join("0508", uint(NO_KEY), cellOf(m).lai, "53", lv(imsiIdentity(m.f.text("imsi")))),
  LOCATION_UPDATING_ACCEPT: (m) => join("0502", cellOf(m).lai, tlv("17", tmsiIdentity(m.f.number("tmsi")))),
  LOCATION_UPDATING_REJECT: ({ f }) => join("0504", uint(rejectCause(f))),
  CM_SERVICE_REQUEST: ({ f }) =>
    join(
      "0524",
      uint(NO_KEY + (SERVICE_TYPES.get(f.text("service")) ?? VGCS_SERVICE)),
      CLASSMARK_2,
      lv(mobileIdentity(f.part("identity"))),
    ),
  CM_SERVICE_ACCEPT: () => "0521",
  IDENTITY_REQUEST: () => "051801",
  IDENTITY_RESPONSE: ({ f }) => join("0519", lv(imsiIdentity(f.text("imsi")))),
  AUTHENTICATION_REQUEST: ({ f }) => join("051200", f.octets("challenge", 16)),
  AUTHENTICATION_RESPONSE({ f }) {
    const response = f.octets("response", 8);
    return join("0514", response.slice(0, 8), tlv("21", response.slice(8)));
  },
  // Radio resources, but the MSC gets it whole.
  PAGING_RESPONSE: ({ f }) => join("062707", CLASSMARK_2, lv(mobileIdentity(f.part("identity")))),
};

const callerKey = ({ f }: Sent) => `caller ${f.number("connection")}`;

const gcc: Encoders<Hex> = {
  SETUP: ({ f }) => join("0032", callReference(f.text("groupId")), userToUser("7e", f.text("info"))),
  IMMEDIATE_SETUP({ f }) {
    const [identity, reference] = [f.part("identity"), callReference(f.text("groupId"))];
    if (!f.has("info")) return join("0031", uint(NO_KEY), CLASSMARK_2, lv(mobileIdentity(identity)), reference);
    const tmsi = identity.has("tmsi") ? uint(identity.number("tmsi"), 4) : refuse("information needs a TMSI");
    return join("003b", uint(NO_KEY), CLASSMARK_2, tmsi, reference, uint(Number(checkedDigits(f.text("info"))), 5));
  },
  CONNECT(m) {
    const { call, f, net } = m;
    net.echoes.set(callerKey(m), "01");
    const indications = 0xd0 + (f.flag("smsConfidentiality") ? 2 : 0) + (f.flag("smsPrivacy") ? 1 : 0);
    return join("8033", callReference(call, f.number("priority")), "01", uint(indications));
  },
  TERMINATION_REQUEST: ({ call }) => join("0035", callReference(call)),
  TERMINATION: ({ f }) => join("8034", lv(uint(0x80 + gccCause(f)))),
  TERMINATION_REJECT: ({ f }) => join("8036", lv(uint(0x80 + gccCause(f)))),
  SET_PARAMETER: (m) =>
    join("803a", uint((m.f.flag("downlinkAttached") ? 0x0e : 0x06) + (m.net.echoes.get(callerKey(m)) ? 1 : 0))),
};

/** The relay layer's reference, which an answer repeats: a checksum of the message's id. */
export const messageReference = (id: string): number =>
  Buffer.from(id).reduce((sum, octet) => (sum * 31 + octet) % 256, 0);

/** RP-DATA from the network, after its type. */
export function downlinkData({ f, net }: Sent): Hex {
  const message = f.part("shortMessage");
  return join(
    uint(messageReference(message.text("id"))),
    lv(e164(net.serviceCentre())),
    "00",
    lv(message.octets("tpdu")),
  );
}

/** In CP-DATA. Each type is one higher from the network than from the mobile. */
function relayAnswer(m: Sent, type: number, rest?: Hex): Hex {
  return join("8901", lv(uint(isUplink(m) ? type : type + 1), uint(messageReference(m.f.text("id"))), rest));
}

const sms: Encoders<Hex> = {
  RP_DATA(m) {
    if (!isUplink(m)) return join("0901", lv("01", downlinkData(m)));
    const message = m.f.part("shortMessage");
    const reference = uint(messageReference(message.text("id")));
    return join("0901", lv("00", reference, "00", lv(e164(m.net.serviceCentre())), lv(message.octets("tpdu"))));
  },
  RP_ACK: (m) => relayAnswer(m, 2),
  RP_ERROR: (m) => relayAnswer(m, 4, lv(uint(relayCause(m.f)))),
};

export const LAYER_3: Encoders<Hex> = { ...mm, ...gcc, ...CALL_CONTROL, ...sms };

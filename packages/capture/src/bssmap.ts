/** The A interface: TS 48.008, in the framing of TS 48.006. */
import type { MessageType } from "@vgcs/protocol";
import { cellOf, type Encoders, type Packet, type Sent } from "./context";
import {
  causeCodes,
  CLASSMARK_2,
  descriptiveReference,
  imsiIdentity,
  mobileIdentity,
  talkerPriority,
} from "./elements";
import type { Fields } from "./fields";
import { downlinkData } from "./layer3";
import { type Hex, join, lv, tlv, uint, utf8 } from "./octets";

const causeCode = causeCodes(
  {
    radioInterfaceFailure: 0x01,
    requestedOptionNotAuthorized: 0x14,
    equipmentFailure: 0x20,
    networkFailure: 0x20,
    noRadioResourceAvailable: 0x21,
    congestion: 0x21,
    preemption: 0x29,
    noSuchCall: 0x61,
  },
  0x09,
);
const BETTER_CELL = "0c";
const A5_3 = tlv("0a", "08");

const cause = (f: Fields): Hex => tlv("04", uint(causeCode(f)));

/** Speech, version 1. */
export const channelType = (rate = "full"): Hex => tlv("0b", "01", rate === "half" ? "09" : "08", "01");

function cell(m: Sent): Hex {
  const { lai, id } = cellOf(m);
  return tlv("05", "00", lai, id);
}

const reference = ({ call = "", net }: Sent): Hex => tlv("37", descriptiveReference(call, net.setups.get(call)));

/** Normal is said by leaving the element out. */
const priority = (f: Fields): Hex | false => talkerPriority(f) > 0 && `6a${uint(talkerPriority(f))}`;

const uplinkState = (f: Fields): Hex => join(priority(f), f.flag("emergency") && "6b");

const messages: Encoders<Hex> = {
  VGCS_SETUP(m) {
    const { call = "", f, net } = m;
    const cipher = f.part("cipher");
    net.setups.set(call, {
      priority: f.number("priority"),
      acknowledge: f.flag("acknowledge"),
      onDemand: f.flag("onDemand"),
      keyNumber: cipher.number("keyNumber"),
      vstkRand: f.has("cipher") ? cipher.octets("vstkRand", 5) : undefined,
    });
    return join("04", reference(m));
  },
  VGCS_ASSIGNMENT_REQUEST(m) {
    const { onDemand, vstkRand } = m.net.setups.get(m.call ?? "") ?? {};
    const requirement = m.f.flag("immediate") ? (onDemand ? "02" : "01") : "00";
    return join("07", channelType(), `33${requirement}`, cell(m), reference(m), vstkRand && A5_3 + tlv("65", vstkRand));
  },
  VGCS_ASSIGNMENT_RESULT: (m) => join("1c", channelType(m.f.text("rate")), cell(m)),
  VGCS_ASSIGNMENT_FAILURE: ({ f }) => join("1d", cause(f)),
  ASSIGNMENT_REQUEST: (m) => join("01", channelType(), m.call !== undefined && reference(m)),
  ASSIGNMENT_COMPLETE: () => "02",
  CIPHER_MODE_COMMAND: () => join("53", A5_3),
  CIPHER_MODE_COMPLETE: () => "55",
  UPLINK_REQUEST: (m) =>
    join("1f", priority(m.f), cell(m), m.f.has("identity") && tlv("29", mobileIdentity(m.f.part("identity")))),
  UPLINK_REQUEST_ACKNOWLEDGE: ({ f }) => join("27", uplinkState(f)),
  UPLINK_REQUEST_CONFIRM: (m) =>
    join("49", cell(m), tlv("17", "0611", CLASSMARK_2, lv(mobileIdentity(m.f.part("identity"))))),
  UPLINK_REJECT_COMMAND: ({ f }) => join("4b", cause(f)),
  UPLINK_SEIZED_COMMAND: ({ f }) => join("4d", cause(f), uplinkState(f)),
  UPLINK_RELEASE_INDICATION: ({ f }) => join("4a", cause(f)),
  UPLINK_RELEASE_COMMAND: ({ f }) => join("4c", cause(f)),
  VGCS_ADDITIONAL_INFO: ({ f }) => join("60", tlv("6c", "00", utf8(f.text("talkerInfo")))),
  VGCS_SMS: (m) => join("61", tlv("6e", downlinkData(m))),
  CLEAR_REQUEST: ({ f }) => join("22", cause(f)),
  CLEAR_COMMAND: ({ f }) => join("20", cause(f)),
  CLEAR_COMPLETE: () => "21",
  PAGING({ f }) {
    const everyCell = tlv("1a", "06");
    const level = f.has("priority") && `38${uint(f.number("priority"))}`;
    return join("52", tlv("08", imsiIdentity(f.text("imsi"))), everyCell, level);
  },
  HANDOVER_PERFORMED: (m) => join("17", tlv("04", BETTER_CELL), cell(m)),
};

/** A connection's first message travels inside COMPLETE LAYER 3 INFORMATION. */
const FIRST: ReadonlySet<string> = new Set<MessageType>([
  "LOCATION_UPDATING_REQUEST",
  "CM_SERVICE_REQUEST",
  "PAGING_RESPONSE",
  "IMMEDIATE_SETUP",
]);

const management = (message: Hex): Packet => ({ dissector: "bssap", payload: join("00", lv(message)) });

export function bssmap(m: Sent): Packet | undefined {
  const message = messages[m.message as MessageType]?.(m);
  return message === undefined ? undefined : management(message);
}

export function directTransfer(m: Sent, message: Hex): Packet {
  if (FIRST.has(m.message)) return management(join("57", cell(m), tlv("17", message)));
  const sapi = m.message.startsWith("RP_") ? "03" : "00";
  return { dissector: "bssap", payload: join("01", sapi, lv(message)) };
}

/** The testbed's messages on the A interface, as those of TS 48.008. */
import {
  type BssapMessage,
  BSSMAP_CAUSE,
  bssmapCause,
  type BssmapMessage,
  type CellIdentifier,
  CHANNEL_RATE,
  type ChannelType,
  encodeBssap,
  encodeLayer3,
  SPEECH_VERSION,
} from "@vgcs/gsm";
import { hex, type MessageType } from "@vgcs/protocol";
import { cellOf, type Encoders, type Packet, type Sent } from "./context";
import { classmarkAndIdentity, descriptiveReference, mobileIdentity, talkerPriority } from "./elements";
import type { Fields } from "./fields";
import { downlinkData } from "./layer3";

/** A trace holds no keys. */
const A5_3 = { algorithms: [3] };
const SMS_SAPI = 3;

const channelType = (rate = "full"): ChannelType => ({
  form: "speech",
  rate: rate === "half" ? CHANNEL_RATE.half : CHANNEL_RATE.full,
  versions: [SPEECH_VERSION.fullRate1],
});

function cell(m: Sent): CellIdentifier {
  const { area, ci } = cellOf(m);
  return { form: "cgi", ...area, ci };
}

const reference = ({ call = "", net }: Sent) => descriptiveReference(call, net.setups.get(call));

/** Normal is said by leaving the element out. */
const priority = (f: Fields) => (talkerPriority(f) === "normal" ? undefined : talkerPriority(f));

const uplinkState = (f: Fields) => ({ talkerPriority: priority(f), emergency: f.flag("emergency") });

const messages: Encoders<BssmapMessage> = {
  VGCS_SETUP(m) {
    const { call = "", f, net } = m;
    const cipher = f.part("cipher");
    net.setups.set(call, {
      priority: f.number("priority"),
      acknowledge: f.flag("acknowledge"),
      onDemand: f.flag("onDemand"),
      keyNumber: cipher.number("keyNumber"),
      vstkRand: f.has("cipher") ? cipher.bytes("vstkRand", 5) : undefined,
    });
    return { type: "VGCS_SETUP", call: reference(m) };
  },
  VGCS_ASSIGNMENT_REQUEST(m) {
    const { onDemand, vstkRand } = m.net.setups.get(m.call ?? "") ?? {};
    const immediate = onDemand ? "immediateThenOnDemand" : "immediate";
    return {
      type: "VGCS_ASSIGNMENT_REQUEST",
      channelType: channelType(),
      requirement: m.f.flag("immediate") ? immediate : "delayAllowed",
      cell: cell(m),
      call: reference(m),
      encryption: vstkRand && A5_3,
      vstkRand,
    };
  },
  VGCS_ASSIGNMENT_RESULT: (m) => ({
    type: "VGCS_ASSIGNMENT_RESULT",
    channelType: channelType(m.f.text("rate")),
    cell: cell(m),
  }),
  VGCS_ASSIGNMENT_FAILURE: ({ f }) => ({ type: "VGCS_ASSIGNMENT_FAILURE", cause: bssmapCause(f.cause()) }),
  ASSIGNMENT_REQUEST: (m) => ({
    type: "ASSIGNMENT_REQUEST",
    channelType: channelType(),
    call: m.call === undefined ? undefined : reference(m),
  }),
  ASSIGNMENT_COMPLETE: () => ({ type: "ASSIGNMENT_COMPLETE" }),
  CIPHER_MODE_COMMAND: () => ({ type: "CIPHER_MODE_COMMAND", encryption: A5_3 }),
  CIPHER_MODE_COMPLETE: () => ({ type: "CIPHER_MODE_COMPLETE" }),
  UPLINK_REQUEST: (m) => ({
    type: "UPLINK_REQUEST",
    talkerPriority: priority(m.f),
    cell: cell(m),
    identity: m.f.has("identity") ? mobileIdentity(m.f) : undefined,
  }),
  UPLINK_REQUEST_ACKNOWLEDGE: ({ f }) => ({ type: "UPLINK_REQUEST_ACKNOWLEDGE", ...uplinkState(f) }),
  UPLINK_REQUEST_CONFIRM: (m) => ({
    type: "UPLINK_REQUEST_CONFIRMATION",
    cell: cell(m),
    layer3: encodeLayer3({ type: "TALKER_INDICATION", ...classmarkAndIdentity(m.f) }),
  }),
  UPLINK_REJECT_COMMAND: ({ f }) => ({ type: "UPLINK_REJECT_COMMAND", cause: bssmapCause(f.cause()) }),
  UPLINK_SEIZED_COMMAND: ({ f }) => ({
    type: "UPLINK_SEIZED_COMMAND",
    cause: bssmapCause(f.cause()),
    ...uplinkState(f),
  }),
  UPLINK_RELEASE_INDICATION: ({ f }) => ({ type: "UPLINK_RELEASE_INDICATION", cause: bssmapCause(f.cause()) }),
  UPLINK_RELEASE_COMMAND: ({ f }) => ({ type: "UPLINK_RELEASE_COMMAND", cause: bssmapCause(f.cause()) }),
  VGCS_ADDITIONAL_INFO: ({ f }) => ({
    type: "VGCS_ADDITIONAL_INFORMATION",
    talkerIdentity: { info: Buffer.from(f.text("talkerInfo")) },
  }),
  VGCS_SMS: (m) => ({ type: "VGCS_SMS", sms: downlinkData(m).subarray(1) }),
  CLEAR_REQUEST: ({ f }) => ({ type: "CLEAR_REQUEST", cause: bssmapCause(f.cause()) }),
  CLEAR_COMMAND: ({ f }) => ({ type: "CLEAR_COMMAND", cause: bssmapCause(f.cause()) }),
  CLEAR_COMPLETE: () => ({ type: "CLEAR_COMPLETE" }),
  PAGING: ({ f }) => ({
    type: "PAGING",
    imsi: f.text("imsi"),
    cells: [{ form: "all" }],
    emlppPriority: f.has("priority") ? f.number("priority") : undefined,
  }),
  HANDOVER_PERFORMED: (m) => ({ type: "HANDOVER_PERFORMED", cause: BSSMAP_CAUSE.betterCell, cell: cell(m) }),
};

/** A connection's first message travels inside COMPLETE LAYER 3 INFORMATION. */
const FIRST: ReadonlySet<string> = new Set<MessageType>([
  "LOCATION_UPDATING_REQUEST",
  "CM_SERVICE_REQUEST",
  "PAGING_RESPONSE",
  "IMMEDIATE_SETUP",
]);

const packet = (message: BssapMessage): Packet => ({ dissector: "bssap", payload: hex(encodeBssap(message)) });

export function bssmap(m: Sent): Packet | undefined {
  const message = messages[m.message as MessageType]?.(m);
  return message && packet(message);
}

export function directTransfer(m: Sent, layer3: Uint8Array): Packet {
  if (FIRST.has(m.message)) return packet({ type: "COMPLETE_LAYER_3_INFORMATION", cell: cell(m), layer3 });
  return packet({ type: "DTAP", sapi: m.message.startsWith("RP_") ? SMS_SAPI : 0, layer3 });
}

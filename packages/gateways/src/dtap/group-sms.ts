/**
 * The element "SMS to VGCS" of TS 48.008. It is written as RP-DATA from the network without the octet of its type,
 * which is how Wireshark reads it. It is read with that octet too.
 */
import { decodeRp, DecodingError, encodeRp, referenceIn } from "@vgcs/gsm";
import type { ShortMessage } from "@vgcs/protocol";
import { decoded } from "../faults";
import { deliveredMessage, nameDelivery } from "./delivered-message";
import type { DtapSetting } from "./link";
import { serviceCentre } from "./sms-transfers";
import { tryEncode } from "./wire";

const RP_DATA_DOWNLINK = 1;

/** A TPDU that does not fit is counted, and gives no octets. */
export function encodeGroupSms(shortMessage: ShortMessage, setting: DtapSetting): Uint8Array {
  const reference = referenceIn(nameDelivery(shortMessage, setting)) ?? 0;
  const data = { reference, originator: serviceCentre(setting), tpdu: shortMessage.tpdu };
  const whole = tryEncode(setting, "VGCS_SMS", () => encodeRp({ type: "RP_DATA", direction: "downlink", ...data }));
  return whole?.subarray(1) ?? new Uint8Array(0);
}

/** Nothing for an element that is damaged, which is counted. */
export function decodeGroupSms(octets: Uint8Array, setting: DtapSetting): ShortMessage | undefined {
  // Without the type, the third octet begins the originator's address, and has bit 8 set. With it, that is a length.
  const hasType = octets[0] === RP_DATA_DOWNLINK && (octets[2] ?? 0) < 0x80;
  const whole = hasType ? octets : Uint8Array.of(RP_DATA_DOWNLINK, ...octets);
  const data = decoded(setting.host, octets, () => decodeRp(whole));
  if (data instanceof DecodingError || data.type !== "RP_DATA") return undefined;
  return deliveredMessage(Uint8Array.from(data.tpdu));
}

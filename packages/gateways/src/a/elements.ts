/** Elements of BSSMAP that both ends make of the testbed's values, and read back. */
import { type GatewayHost, keyName } from "@vgcs/element";
import { DecodingError, decodeLayer3, encodeLayer3, type Layer3Message, type MobileIdentity } from "@vgcs/gsm";
import { hex, type Identity, type IndividualCipher } from "@vgcs/protocol";
import { decoded } from "../faults";

/** A5/4 is the algorithm that takes a key of 128 bits. The radio's own cipher stands in for it. */
export const CIPHER_ALGORITHM = 4;
export const NO_CIPHER = 0;
const KC_OCTETS = 8;
/** TS 48.008 3.2.2.91. */
const LONGEST_INFO = 17;

export interface KeyElements {
  encryption?: { algorithms: number[]; key?: Uint8Array };
  kc128?: Uint8Array;
}

export function keyElements(host: GatewayHost, { challenge, key }: IndividualCipher): Required<KeyElements> {
  host.traceAlias(hex(challenge), hex(keyName(key)));
  return { encryption: { algorithms: [CIPHER_ALGORITHM], key: key.subarray(0, KC_OCTETS) }, kc128: key };
}

/** None for no ciphering, and for any algorithm but ours. */
export const cipherIn = ({ kc128 }: KeyElements): IndividualCipher | undefined =>
  kc128 && { key: new Uint8Array(kc128), challenge: keyName(kc128) };

/** A longer text is cut at a whole character. */
export function talkerIdentity(text: string): { info: Uint8Array } {
  const octets = Buffer.from(text);
  let end = Math.min(octets.length, LONGEST_INFO);
  while (((octets[end] ?? 0) & 0xc0) === 0x80) end--;
  return { info: octets.subarray(0, end) };
}

export const talkerInfoIn = ({ info }: { info: Uint8Array }): string => Buffer.from(info).toString();

export const toMobileIdentity = ({ imsi, tmsi }: Identity): MobileIdentity =>
  tmsi === undefined ? { imsi } : { tmsi };

export const identityIn = ({ imsi, tmsi }: MobileIdentity): Identity => ({ imsi, tmsi });

/** The radio message that an element carries, if it is of this type. */
export function radioMessage<T extends Layer3Message["type"]>(
  host: GatewayHost,
  octets: Uint8Array | undefined,
  direction: "uplink" | "downlink",
  type: T,
): Extract<Layer3Message, { type: T }> | undefined {
  const message = octets && decoded(host, octets, (given) => decodeLayer3(given, direction));
  return message instanceof DecodingError || message?.type !== type
    ? undefined
    : (message as Extract<Layer3Message, { type: T }>);
}

/** The testbed's radio has no frequencies or timeslots, so only the reference of its HANDOVER COMMAND means anything. */
export const handoverCommand = (handoverReference: number): Uint8Array =>
  encodeLayer3({
    type: "HANDOVER_COMMAND",
    cell: { bsic: 0, arfcn: 1 },
    channel: { channelType: 1, timeslot: 1, trainingSequence: 0, arfcn: 1 },
    handoverReference,
  });

/** One end's octets on a connection: coding, send sequence numbers, and the answers to what cannot be read. */
import {
  CC_CAUSE,
  CP_CAUSE,
  decodeLayer3,
  DecodingError,
  type Direction,
  encodeLayer3,
  EncodingError,
  type Layer3Message,
  layer3Protocol,
  type LocationArea,
  MM_CAUSE,
  type Transaction,
} from "@vgcs/gsm";
import type { ConnectionMessage, Without } from "@vgcs/protocol";
import { decoded } from "../faults";
import type { DtapLink, DtapSetting } from "./link";

/** TS 24.007 11.2.3.1.1. */
const [GCC, CC, MM, SMS] = [0, 3, 5, 9];
const EXTENDED_TRANSACTION = 7;
/** The types of the messages that report an error, by protocol. None of them is answered with another. */
const REPORTS: Record<number, number> = { [GCC]: 0x38, [CC]: 0x3d, [MM]: 0x31, [SMS]: 0x10 };
/** TS 24.008 10.5.4.6. A gateway keeps no state for a message that it cannot read, and calls the call active. */
export const ACTIVE_CALL = 10;

/** TS 24.007 11.2.3.2: MM and CC count together, modulo 4, and GCC by itself, modulo 2. */
const FLOWS = { MM: "mobility", CC: "mobility", GCC: "group", RR: undefined, SMS: undefined } as const;
const MODULUS = { mobility: 4, group: 2 };
type Flow = keyof typeof MODULUS;

/** The transaction of a received message, as the answer names it. */
export const answering = ({ transactionId, transactionFlag }: Transaction): Transaction => ({
  transactionId,
  transactionFlag: !transactionFlag,
});

/** Runs an encoder. A value that does not fit is counted, and gives nothing. */
export function tryEncode({ host }: DtapSetting, message: string, encode: () => Uint8Array): Uint8Array | undefined {
  try {
    return encode();
  } catch (error) {
    if (!(error instanceof EncodingError)) throw error;
    host.drop("unsendable", { message, why: error.message });
    return undefined;
  }
}

export class Wire {
  private readonly sent = { mobility: 0, group: 0 };
  private readonly lastReceived: Partial<Record<Flow, Uint8Array>> = {};
  private isOpen = true;

  /** `sends` is the direction of what this end transmits. */
  constructor(
    readonly setting: DtapSetting,
    readonly link: DtapLink,
    readonly sends: Direction,
  ) {}

  /** The location area of the mobile's cell. */
  get area(): LocationArea {
    const { network, standard } = this.setting;
    return { mcc: network.mcc, mnc: network.mnc, lac: standard.cells[this.link.cell()]?.lac ?? 0 };
  }

  /** Returns whether the message has gone. One that has not takes no sequence number. */
  transmit(message: Layer3Message): boolean {
    if (!this.isOpen) return false;
    const protocol = layer3Protocol(message.type);
    const flow = this.sends === "uplink" ? FLOWS[protocol] : undefined;
    const numbered = flow ? { ...message, sequence: this.sent[flow] % MODULUS[flow] } : message;
    const octets = tryEncode(this.setting, message.type, () => encodeLayer3(numbered));
    if (!octets) return false;
    if (flow) this.sent[flow]++;
    this.link.transmit(octets, protocol === "SMS" ? 3 : 0);
    return true;
  }

  deliver(message: Without<ConnectionMessage, "connection">): void {
    if (this.isOpen) this.link.deliver({ ...message, connection: this.link.connection });
  }

  /** Nothing for a message that is damaged, unknown or a duplicate. */
  read(octets: Uint8Array): Layer3Message | undefined {
    if (!this.isOpen) return undefined;
    const direction = this.sends === "uplink" ? "downlink" : "uplink";
    const message = decoded(this.setting.host, octets, () => decodeLayer3(octets, direction));
    if (message instanceof DecodingError) return void this.report(octets, message);
    return direction === "uplink" && this.isDuplicate(message, octets) ? undefined : message;
  }

  /** Counts a message that is well formed, and that has no place here. */
  unexpected({ type }: { type: string }, why: string): void {
    this.setting.host.drop("unexpected", { message: type, why });
  }

  /** The peer has reported an error in a message of this end's. */
  complained({ type }: { type: string }, cause: number): void {
    this.setting.host.log("warn", "the peer could not use a layer 3 message", { message: type, cause });
  }

  close(): void {
    this.isOpen = false;
  }

  /**
   * TS 24.007 11.2.3.2.2: a mobile sends its last message again, with the same number, after a change of channel. Any
   * other number is taken, since the count may have begun under another BSS.
   */
  private isDuplicate({ type }: Layer3Message, octets: Uint8Array): boolean {
    const flow = FLOWS[layer3Protocol(type)];
    if (!flow) return false;
    const last = this.lastReceived[flow];
    this.lastReceived[flow] = Uint8Array.from(octets);
    return last !== undefined && Buffer.compare(last, octets) === 0;
  }

  /** TS 24.008 8.2 to 8.5, TS 44.068 7 and TS 24.011 9.2. A message that is too short for its type gets no answer. */
  private report([first = 0, type]: Uint8Array, { fault }: DecodingError): void {
    const [protocol, transactionId] = [first & 0xf, (first >> 4) & 7];
    if (type === undefined || (type & 0x3f) === REPORTS[protocol] || transactionId === EXTENDED_TRANSACTION) return;
    const to = answering({ transactionId, transactionFlag: first >= 0x80 });
    // The four protocols have the same two codes.
    const reason = fault === "unknownType" ? "unknownMessageType" : "invalidMandatoryInformation";
    if (first === MM) this.transmit({ type: "MM_STATUS", cause: MM_CAUSE[reason] });
    else if (protocol === SMS) this.transmit({ type: "CP_ERROR", ...to, cause: CP_CAUSE[reason] });
    else if (protocol === CC)
      this.transmit({ type: "CC_STATUS", ...to, cause: { value: CC_CAUSE[reason] }, callState: ACTIVE_CALL });
    else if (protocol === GCC && this.sends === "uplink")
      this.transmit({ type: "GCC_STATUS", ...to, cause: MM_CAUSE[reason] });
  }
}

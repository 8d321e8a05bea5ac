/** What an encoder is given: one message, and what the network and earlier messages add to it. */
import type { ChannelDescription, LocationArea } from "@vgcs/gsm";
import {
  type MessageType,
  Parties,
  type PartyKind,
  RecentMap,
  type TraceHeader,
  type TraceMessage,
} from "@vgcs/protocol";
import type { Fields } from "./fields";
import { type Hex, refuse } from "./octets";
import { Dialogues } from "./tcap";

export interface Packet {
  /** Wireshark's name for the decoder. */
  dissector: string;
  payload: Hex;
  /** For the Protocol column, where the decoder leaves it blank. */
  column?: string;
}

export interface Sent extends Omit<TraceMessage, "fields"> {
  f: Fields;
  net: Network;
}

export type Encoders<T> = Partial<Record<MessageType, (sent: Sent) => T>>;

/** Set-up parameters that the standard repeats in later messages, where the testbed's wire does not. */
export interface CallSetup {
  priority: number;
  acknowledge: boolean;
  keyNumber: number;
  vstkRand?: Uint8Array;
  onDemand: boolean;
}

/** The second octet of an element's address. Mobiles take 64 and up. */
const SUBNETS: PartyKind[] = ["msc", "bss", "gcr", "vlr", "hlr", "smsGmsc", "smsc", "dispatcher", "cell", "fleet"];
const MOBILES = 64;

export class Network {
  readonly parties: Parties;
  readonly dialogues = new Dialogues();
  readonly setups = new Map<string, CallSetup>();
  /** The cell of each connection and IMSI. */
  readonly whereabouts = new RecentMap<string | number, string>();
  /** Numbers that an answer or a later message must repeat, under a key that names what they are. */
  readonly echoes = new RecentMap<string, number>();
  /** The transactions of call control, by their connection and their number in the testbed. */
  readonly transactions = new RecentMap<string, { id: number; byMobile: boolean }>();
  /** By cell and call. */
  readonly groupChannels = new RecentMap<string, ChannelDescription>();
  /** Those that have been asked for. */
  readonly addresses = new Map<string, number[]>();
  private readonly numbers = new Map<string, number>();
  private strangers = 0;

  constructor(readonly header: TraceHeader) {
    this.parties = new Parties(header);
    for (const kind of [...SUBNETS, "mobile"] as const) {
      for (const [index, name] of this.parties.named(kind).entries()) {
        this.numbers.set(name, (kind === "mobile" ? MOBILES : SUBNETS.indexOf(kind) + 1) * 2 ** 16 + index + 1);
      }
    }
  }

  /** An IPv4 address that only labels a party: 127, its kind, then its place in the topology. */
  address(name: string): number[] {
    const known = this.addresses.get(name);
    if (known) return known;
    const number = this.numbers.get(name) ?? (MOBILES - 1) * 2 ** 16 + ++this.strangers;
    const address = [127, number >>> 16, (number >>> 8) & 0xff, number & 0xff];
    this.addresses.set(name, address);
    return address;
  }

  /** Elements have no E.164 number in a run, so each gets one from its address. */
  nodeNumber(name: string): string {
    const number = this.numbers.get(name) ?? 0;
    const { countryCode, ndc } = this.header.network;
    return `${countryCode}${ndc}00${number >>> 16}${String(number & 0xffff).padStart(3, "0")}`;
  }

  serviceCentre(): string {
    return this.nodeNumber(this.parties.named("smsc")[0] ?? "");
  }

  cell(name: string): { area: LocationArea; ci: number } {
    if (this.parties.kind(name) !== "cell") refuse("an unknown cell");
    const { lac = 0, id = 0 } = this.header.cells[name] ?? {};
    const { mcc, mnc } = this.header.network;
    return { area: { mcc, mnc, lac }, ci: id };
  }

  /** Whether these two are a BSS with the standard A interface and its MSC, in either order. */
  hasStandardLink(one: string, other: string): boolean {
    const serves = (bss: string, msc: string) => {
      const element = this.header.elements[bss];
      return element?.aInterface === "3gpp" && element.msc === msc;
    };
    return serves(one, other) || serves(other, one);
  }
}

/** Where the message's mobile is. On the A interface only the first message of a connection may say. */
export function cellOf({ cell, f, net }: Sent): { area: LocationArea; ci: number } {
  const keys = [f.number("connection"), f.text("imsi")].filter(Boolean);
  const name = cell ?? (f.text("cell") || keys.map((key) => net.whereabouts.get(key)).find(Boolean)) ?? "";
  for (const key of keys) net.whereabouts.set(key, name);
  return net.cell(name);
}

/** Whether it travels from a mobile towards its MSC. */
export function isUplink({ from, to, channel, net }: Sent): boolean {
  return net.parties.kind(channel === undefined ? from : to) === "bss";
}

/** What the parts of the Abis gateway share. */
import type { GatewayHost } from "@vgcs/element";
import { type ChannelDescription, DecodingError } from "@vgcs/gsm";
import {
  type Air,
  hex,
  type Imsi,
  type Message,
  type NetworkSettings,
  type RecentMap,
  type Reference,
  type StandardNetwork,
} from "@vgcs/protocol";

export interface AbisContext {
  readonly host: GatewayHost;
  readonly network: NetworkSettings;
  readonly standard: StandardNetwork;
  /** The IMSI behind each TMSI that a location update under this BSC has given out. */
  readonly imsis: RecentMap<number, Imsi>;
  /** Hands the fleet a frame, once the present event is over. */
  toFleet(message: Message, air: Air): void;
  /** A number that is greater than all before it, for a notification or a group channel. */
  nextSerial(): number;
  /** The number for this life of a call. It lasts for as long as one of the BSC's cells notifies the call. */
  instanceOf(call: Reference): number;
  /** A cell has come on the air, or gone off it. */
  serviceChanged(why: string): void;
}

/** The eMLPP level of what names none. */
export const LOWEST_PRIORITY = 1;
const MOST_LOGGED = 256;

export const loggedOctets = (octets: Uint8Array): string => hex(octets.subarray(0, MOST_LOGGED));

/** Counts and logs octets that do not decode. Any other error is a bug, and is thrown on. */
export function dropUndecodable(host: GatewayHost, cell: string, octets: Uint8Array, error: unknown): DecodingError {
  if (!(error instanceof DecodingError)) throw error;
  host.drop(error.fault === "unknownType" ? "unknownMessage" : "damaged", {
    cell,
    why: error.message,
    octets: loggedOctets(octets),
  });
  return error;
}

/** TS 48.058 9.3.1: RSL names a channel by the first octet of its description on the radio. */
export const channelNumber = ({ channelType, timeslot }: ChannelDescription): number => channelType * 8 + timeslot;

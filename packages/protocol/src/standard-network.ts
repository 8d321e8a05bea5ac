/** What the gateways must know of a network in which some BSS has the standard A interface. */
import type { Reference } from "./identities";

/** Type codes for the two emergency reset messages, to which TS 48.008 gives none. */
export interface BssmapCodes {
  /** The type code of EMERGENCY RESET INDICATION. */
  emergencyResetIndication: number;
  /** The type code of EMERGENCY RESET COMMAND. */
  emergencyResetCommand: number;
}

/** How the fleet reaches the cells of a real BSC: it is the RSL end of each cell's first carrier. */
export interface AbisLink {
  /** The IP address or host name at which the BSC takes RSL connections. */
  host: string;
  /** The TCP port at which the BSC takes RSL connections. */
  port: number;
  /** The IPA unit ID of each cell's BTS, by the cell's name. */
  units: Record<string, number>;
}

/** The standard A interface of one BSS. */
export interface StandardLink {
  /** The name of its MSC. */
  msc: string;
  /** What carries M3UA: SCTP in UDP, or TCP. */
  transport: "sctp" | "tcp";
  /** The end that opens the association, and is the ASP. */
  dialer: "bss" | "msc";
  /** The routing context that the dialer names. With `register` it registers its point code, and is given one. */
  routingContext?: number | "register";
  /** Present if the BSS is a real BSC, under which the mobiles are reached over Abis. */
  abis?: AbisLink;
}

/** Where a cell is, and how the standard names it. */
export interface StandardCell {
  /** The name of its BSS. */
  bss: string;
  /** The name of its MSC. */
  msc: string;
  /** The location area code. */
  lac: number;
  /** The cell identity. */
  id: number;
}

/** What the standard A interface needs beyond the names of the topology. */
export interface StandardNetwork {
  /** The link of each BSS that has the standard A interface, by the BSS's name. */
  links: Record<string, StandardLink>;
  /** The 14-bit signalling point code of each end of those links, by the element's name. */
  pointCodes: Record<string, number>;
  /** Every cell of the network, by its name. */
  cells: Record<string, StandardCell>;
  /** The group ID of every group call, by its reference. */
  groupIds: Record<Reference, string>;
}

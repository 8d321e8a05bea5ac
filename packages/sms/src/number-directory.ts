/** Whom dialled digits stand for, and over which link they are reached. */
import {
  applicationPeer,
  dialledReference,
  fullNumbers,
  groupCallAddress,
  type Msisdn,
  type Reference,
  type SmscProvisioning,
} from "@vgcs/protocol";

export interface Destination {
  to: Msisdn;
  call?: Reference;
}

export class NumberDirectory {
  private readonly references: ReadonlySet<Reference>;
  private readonly mobiles: ReadonlySet<Msisdn>;
  /** The peer of each fixed dispatcher and application. */
  private readonly lines: ReadonlyMap<Msisdn, string>;
  private readonly numbers: ReadonlyMap<string, Msisdn>;

  constructor(private readonly provisioning: SmscProvisioning) {
    const applications = Object.entries(provisioning.smpp?.accounts ?? {}).map(
      ([systemId, { number }]) => [number, applicationPeer(systemId)] as const,
    );
    const lines = [...Object.entries(provisioning.fixedLines), ...applications];
    this.references = new Set(provisioning.references);
    this.mobiles = new Set(provisioning.mobileNumbers);
    this.lines = new Map(lines);
    this.numbers = new Map(lines.map(([number, peer]) => [peer, number]));
  }

  /**
   * SMS-1, TS 43.068 11.3.9.1: the prefix and a reference address a group call, with or without CC and NDC. A
   * subscriber's number that is given in full is never taken for a shortened address.
   */
  resolve(digits: string): Destination | undefined {
    const { network } = this.provisioning;
    const known = (number: Msisdn) => this.mobiles.has(number) || this.lines.has(number);
    if (known(digits)) return { to: digits };
    const call = dialledReference(network, digits, (reference) => this.references.has(reference));
    if (call !== undefined) return { to: groupCallAddress(network, call), call };
    const to = fullNumbers(network, digits).find(known);
    return to === undefined ? undefined : { to };
  }

  isMobile(number: Msisdn): boolean {
    return this.mobiles.has(number);
  }

  peerOf(number: Msisdn): string {
    return this.lines.get(number) ?? this.provisioning.smsGmsc;
  }

  /** A line speaks for its own number, and the gateway for the mobiles. */
  speaksFor(peer: string, number: Msisdn): boolean {
    return peer === this.provisioning.smsGmsc ? this.mobiles.has(number) : this.numbers.get(peer) === number;
  }
}

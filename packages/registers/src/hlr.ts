/** The Home Location Register: subscriptions, individual keys, and the VLR at which each subscriber is. */
import { type Action, type Element, type Host, KeyRing, randomOctets } from "@vgcs/element";
import type {
  AuthenticationVector,
  HlrProvisioning,
  Imsi,
  Location,
  Message,
  Msisdn,
  SubscriberData,
  Subscription,
} from "@vgcs/protocol";
import { CallRouting } from "./call-routing";
import { SmsRouting } from "./sms-routing";

/** What the HLR's routing services may read. */
export interface HlrContext {
  readonly host: Host;
  readonly provisioning: HlrProvisioning;
  byNumber(msisdn: Msisdn): Subscription | undefined;
  byImsi(imsi: Imsi): Subscription | undefined;
  /** The MSC in whose area the subscriber last registered. */
  mscOf(imsi: Imsi): string | undefined;
  /** The sequence number of the subscriber's latest location update, or 0 before the first. */
  sequenceOf(imsi: Imsi): number;
}

export interface HlrPart {
  receive(peer: string, message: Message): boolean;
  /** The subscriber has registered, or a VLR has restored its location. */
  located?(imsi: Imsi): void;
  reset?(): void;
}

interface HomeRecord {
  subscription: Subscription;
  vlr?: string;
  sequence: number;
}

export class Hlr implements Element, HlrContext {
  private readonly records = new Map<Imsi, HomeRecord>();
  private readonly numbers = new Map<Msisdn, Subscription>();
  private readonly keys: KeyRing;
  private readonly parts: HlrPart[];

  constructor(
    readonly host: Host,
    readonly provisioning: HlrProvisioning,
  ) {
    this.keys = new KeyRing(provisioning.keySeed);
    for (const subscription of provisioning.subscribers) {
      this.records.set(subscription.imsi, { subscription, vlr: undefined, sequence: 0 });
      this.numbers.set(subscription.msisdn, subscription);
    }
    this.parts = [new CallRouting(this), new SmsRouting(this)];
  }

  byNumber(msisdn: Msisdn): Subscription | undefined {
    return this.numbers.get(msisdn);
  }

  byImsi(imsi: Imsi): Subscription | undefined {
    return this.records.get(imsi)?.subscription;
  }

  mscOf(imsi: Imsi): string | undefined {
    const vlr = this.records.get(imsi)?.vlr;
    return vlr && this.provisioning.vlrs[vlr];
  }

  sequenceOf(imsi: Imsi): number {
    return this.records.get(imsi)?.sequence ?? 0;
  }

  linkUp(): void {}

  linkDown(): void {}

  act(action: Action): void {
    if (action.verb === "reset") for (const part of this.parts) part.reset?.();
  }

  receive(peer: string, message: Message): boolean {
    if (Object.hasOwn(this.provisioning.vlrs, peer) && this.fromVlr(peer, message)) return true;
    return this.parts.some((part) => part.receive(peer, message));
  }

  private fromVlr(vlr: string, message: Message): boolean {
    switch (message.type) {
      case "UPDATE_LOCATION":
        this.update(vlr, message);
        return true;
      case "HLR_RESTORE":
        for (const location of message.locations) this.restore(vlr, location);
        return true;
      case "SEND_AUTHENTICATION_INFO": {
        const vector = this.records.has(message.imsi) ? this.vector(message.imsi) : undefined;
        this.host.send(vlr, { type: "SEND_AUTHENTICATION_INFO_ACK", request: message.request, vector });
        return true;
      }
      default:
        return false;
    }
  }

  private update(vlr: string, { imsi, sequence }: Location): void {
    const record = this.records.get(imsi);
    const answer = { type: "UPDATE_LOCATION_ACK", imsi, sequence } as const;
    if (!record) return this.host.send(vlr, { ...answer, cause: "unknownSubscriber" });
    if (isOvertaken(record, vlr, sequence)) return this.host.send(vlr, { ...answer, cause: "callControl" });
    this.host.send(vlr, { ...answer, subscriber: this.data(record.subscription, sequence), vector: this.vector(imsi) });
    this.relocate(record, vlr, sequence);
  }

  private restore(vlr: string, { imsi, sequence }: Location): void {
    const record = this.records.get(imsi);
    if (!record) return;
    if (!isOvertaken(record, vlr, sequence)) this.relocate(record, vlr, sequence);
    else this.host.send(vlr, { type: "CANCEL_LOCATION", imsi, sequence: record.sequence });
  }

  private relocate(record: HomeRecord, vlr: string, sequence: number): void {
    const { imsi } = record.subscription;
    if (record.vlr && record.vlr !== vlr) this.host.send(record.vlr, { type: "CANCEL_LOCATION", imsi, sequence });
    record.vlr = vlr;
    record.sequence = Math.max(record.sequence, sequence);
    for (const part of this.parts) part.located?.(imsi);
  }

  /** NOT-12, TS 42.068 4 k: the VLR is given only the supra-PLMN group IDs of a roaming subscriber. */
  private data({ imsi, msisdn, groups, info, roaming }: Subscription, sequence: number): SubscriberData {
    const usable = Object.entries(groups)
      .filter(([groupId]) => !roaming || this.provisioning.network.supraPlmnGroups.includes(groupId))
      .map(([groupId, rights]) => ({
        groupId,
        privileged: rights.includes("privileged"),
        emergency: rights.includes("emergency"),
        emergencyReset: rights.includes("emergencyReset"),
      }));
    return { imsi, sequence, tmsi: 0, msisdn, groups: usable, info };
  }

  private vector(imsi: Imsi): AuthenticationVector {
    const challenge = randomOctets(this.host, 16);
    return { challenge, ...this.keys.authenticate(imsi, challenge) };
  }
}

/** Two updates of one mobile can come by different VLRs in either order. */
const isOvertaken = (record: HomeRecord, vlr: string, sequence: number): boolean =>
  record.vlr !== vlr && record.sequence > sequence;

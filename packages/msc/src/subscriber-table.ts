/**
 * Location updating, and the MSC's copy of what its VLR knows. With the copy, a priority request is checked without a
 * round trip, and a VLR that restarts is restored.
 */
import {
  type Cause,
  type Identity,
  type Imsi,
  type IndividualCipher,
  inParts,
  type Location,
  type LocationAck,
  type LocationUpdatingRequest,
  type Right,
  type SubscriberData,
} from "@vgcs/protocol";
import type { MscContext, MscPart } from "./context";

export interface Subscriber extends SubscriberData {
  /** The key from the subscriber's latest authentication, if it has passed one since it registered. */
  cipher?: IndividualCipher;
}

export function isEntitled(subscriber: Subscriber | undefined, groupId: string, right?: Right): boolean {
  const group = subscriber?.groups.find((each) => each.groupId === groupId);
  return group !== undefined && (right === undefined || group[right] === true);
}

interface Update {
  bss: string;
  connection: number;
  sequence: number;
}

export class SubscriberTable implements MscPart {
  private readonly byImsi = new Map<Imsi, Subscriber>();
  private readonly byTmsi = new Map<number, Subscriber>();
  /** The location updates that wait for the VLR's answer, also while the link to the VLR is down. */
  private readonly updates = new Map<Imsi, Update>();

  constructor(private readonly msc: MscContext) {}

  find({ imsi, tmsi }: Identity = {}): Subscriber | undefined {
    if (tmsi !== undefined) return this.byTmsi.get(tmsi);
    return imsi === undefined ? undefined : this.byImsi.get(imsi);
  }

  onLocationUpdatingRequest(bss: string, { connection, imsi, sequence }: LocationUpdatingRequest): void {
    const { host, provisioning } = this.msc;
    const update = { bss, connection, sequence };
    const earlier = this.updates.get(imsi);
    if (earlier && earlier.sequence > sequence) return this.reject(update, "callControl");
    if (earlier) this.reject(earlier, "callControl");
    this.updates.set(imsi, update);

    const known = this.byImsi.get(imsi);
    if (known && !host.isUp(provisioning.vlr))
      this.onLocationAck({ imsi, sequence, subscriber: { ...known, sequence } });
    else host.send(provisioning.vlr, { type: "UPDATE_LOCATION_AREA", imsi, sequence });
  }

  onLocationAck({ imsi, sequence, subscriber, cause = "networkFailure" }: LocationAck): void {
    if (subscriber) {
      this.forget(imsi);
      this.byImsi.set(imsi, subscriber);
      this.byTmsi.set(subscriber.tmsi, subscriber);
    }
    const update = this.updates.get(imsi);
    if (update?.sequence !== sequence) return;
    this.updates.delete(imsi);
    if (!subscriber) return this.reject(update, cause);
    const { bss, connection } = update;
    this.msc.host.send(bss, { type: "LOCATION_UPDATING_ACCEPT", connection, sequence, tmsi: subscriber.tmsi });
  }

  onCancelLocation({ imsi, sequence }: Location): void {
    if ((this.byImsi.get(imsi)?.sequence ?? 0) < sequence) this.forget(imsi);
  }

  linkUp(peer: string): void {
    const { host, provisioning, vlr } = this.msc;
    if (peer !== provisioning.vlr) return;
    // 32 subscribers with 50 groups each still fit in one message.
    for (const [index, subscribers] of inParts([...this.byImsi.values()], 32).entries()) {
      host.send(peer, { type: "VLR_RESTORE", subscribers, numbers: index === 0 ? vlr.numbersInUse : [] });
    }
    for (const [imsi, { sequence }] of this.updates) host.send(peer, { type: "UPDATE_LOCATION_AREA", imsi, sequence });
  }

  linkDown(peer: string): void {
    for (const [imsi, { bss }] of this.updates) if (bss === peer) this.updates.delete(imsi);
  }

  private reject({ bss, connection, sequence }: Update, cause: Cause): void {
    this.msc.host.send(bss, { type: "LOCATION_UPDATING_REJECT", connection, sequence, cause });
  }

  private forget(imsi: Imsi): void {
    const subscriber = this.byImsi.get(imsi);
    if (!subscriber) return;
    this.byImsi.delete(imsi);
    this.byTmsi.delete(subscriber.tmsi);
  }
}

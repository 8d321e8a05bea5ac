/** The Visitor Location Register of one MSC: who is in its area, their vectors, and the group call numbers. */
import { type Element, type Host, Requests } from "@vgcs/element";
import {
  type AuthenticationVector,
  type Imsi,
  inParts,
  type Location,
  type LocationAck,
  type Message,
  type Msisdn,
  type Reference,
  type SendInfoOut,
  type SubscriberData,
  type VectorRequest,
  type VlrProvisioning,
  type VlrRestore,
} from "@vgcs/protocol";

interface Visitor {
  data: SubscriberData;
  /** An authentication vector that is kept ready, so that no call waits for the HLR. */
  vector?: AuthenticationVector;
}

export class Vlr implements Element {
  private readonly visitors = new Map<Imsi, Visitor>();
  /** Location updates that wait for the HLR, with their sequence. */
  private readonly updating = new Map<Imsi, number>();
  private readonly numbers = new Map<Msisdn, Reference>();
  private readonly vectors: Requests<AuthenticationVector>;
  private lastTmsi: number;

  constructor(
    private readonly host: Host,
    private readonly provisioning: VlrProvisioning,
  ) {
    this.vectors = new Requests(host);
    this.lastTmsi = host.random() >>> 1;
  }

  linkUp(peer: string): void {
    if (peer !== this.provisioning.hlr) return;
    this.tellHlr([...this.visitors.values()].map(({ data }) => data));
    for (const [imsi, sequence] of this.updating) this.host.send(peer, { type: "UPDATE_LOCATION", imsi, sequence });
  }

  linkDown(peer: string): void {
    if (peer === this.provisioning.hlr) this.vectors.failAll();
    else this.numbers.clear();
  }

  receive(peer: string, message: Message): boolean {
    return peer === this.provisioning.hlr ? this.fromHlr(message) : this.fromMsc(message);
  }

  holdings() {
    return [...this.numbers.values()].map((call) => ({ call, what: "group call number" }));
  }

  private fromMsc(message: Message): boolean {
    switch (message.type) {
      case "VLR_RESTORE":
        this.restore(message);
        return true;
      case "UPDATE_LOCATION_AREA":
        this.update(message);
        return true;
      case "PROCESS_ACCESS_REQ":
        this.giveVector(message);
        return true;
      case "SEND_INFO_OUT":
        this.checkGroup(message);
        return true;
      case "ALLOCATE_GROUP_CALL_NUMBER": {
        const { request, call } = message;
        this.toMsc({ type: "ALLOCATE_GROUP_CALL_NUMBER_ACK", request, call, groupCallNumber: this.allocate(call) });
        return true;
      }
      case "RELEASE_GROUP_CALL_NUMBER":
        this.numbers.delete(message.groupCallNumber);
        return true;
      default:
        return false;
    }
  }

  private fromHlr(message: Message): boolean {
    switch (message.type) {
      case "UPDATE_LOCATION_ACK":
        this.updated(message);
        return true;
      case "CANCEL_LOCATION":
        if ((this.visitors.get(message.imsi)?.data.sequence ?? 0) < message.sequence)
          this.visitors.delete(message.imsi);
        this.toMsc(message);
        return true;
      case "SEND_AUTHENTICATION_INFO_ACK":
        this.vectors.settle(message.request, message.vector);
        return true;
      default:
        return false;
    }
  }

  private restore({ subscribers, numbers }: VlrRestore): void {
    for (const { call, groupCallNumber } of numbers) this.numbers.set(groupCallNumber, call);
    const news = subscribers.filter((data) => (this.visitors.get(data.imsi)?.data.sequence ?? -1) < data.sequence);
    for (const data of news) {
      this.visitors.set(data.imsi, { data });
      this.lastTmsi = Math.max(this.lastTmsi, data.tmsi);
    }
    if (news.length > 0) this.tellHlr(news);
  }

  private tellHlr(known: readonly Location[]): void {
    const parts = inParts(known, 1000);
    for (const [index, part] of parts.entries()) {
      const locations = part.map(({ imsi, sequence }) => ({ imsi, sequence }));
      this.host.send(this.provisioning.hlr, { type: "HLR_RESTORE", locations, last: index === parts.length - 1 });
    }
  }

  private update({ imsi, sequence }: Location): void {
    const { hlr } = this.provisioning;
    const known = this.visitors.get(imsi);
    if (known && !this.host.isUp(hlr)) return this.updated({ imsi, sequence, subscriber: { ...known.data, sequence } });
    this.updating.set(imsi, sequence);
    this.host.send(hlr, { type: "UPDATE_LOCATION", imsi, sequence });
  }

  private updated({ imsi, sequence, subscriber, vector, cause }: LocationAck): void {
    if (this.updating.get(imsi) === sequence) this.updating.delete(imsi);
    if (subscriber) {
      const known = this.visitors.get(imsi);
      subscriber.tmsi = known?.data.tmsi ?? (this.lastTmsi = (this.lastTmsi % 0xfffffffe) + 1);
      this.visitors.set(imsi, { data: subscriber, vector: vector ? detached(vector) : known?.vector });
    }
    this.toMsc({ type: "UPDATE_LOCATION_AREA_ACK", imsi, sequence, subscriber, cause });
  }

  private giveVector({ request, imsi }: VectorRequest): void {
    const visitor = this.visitors.get(imsi);
    const answer = (vector?: AuthenticationVector) => this.toMsc({ type: "PROCESS_ACCESS_ACK", request, vector });
    const restock = () =>
      this.fetchVector(imsi, (vector) => {
        if (visitor && vector) visitor.vector = detached(vector);
      });
    if (!visitor?.vector) this.fetchVector(imsi, answer);
    else answer(visitor.vector);
    if (!visitor) return;
    // A vector is used again only while the HLR cannot give another.
    if (this.host.isUp(this.provisioning.hlr)) visitor.vector = undefined;
    restock();
  }

  private fetchVector(imsi: Imsi, done: (vector?: AuthenticationVector) => void): void {
    const { hlr } = this.provisioning;
    if (!this.host.isUp(hlr)) return done();
    this.host.send(hlr, { type: "SEND_AUTHENTICATION_INFO", request: this.vectors.add(done), imsi });
  }

  /** CALL-5, TS 43.068 11.4: the VLR refuses a group ID that the subscriber does not have. */
  private checkGroup({ request, imsi, groupId }: SendInfoOut): void {
    const groups = this.visitors.get(imsi)?.data.groups;
    if (groups?.some((group) => group.groupId === groupId)) this.toMsc({ type: "COMPLETE_CALL", request });
    else this.toMsc({ type: "SEND_INFO_OUT_REFUSE", request, cause: groups ? "notSubscribed" : "unknownSubscriber" });
  }

  private allocate(call: Reference): Msisdn | undefined {
    const { first, count } = this.provisioning.groupCallNumbers;
    for (let offset = 0; offset < count; offset++) {
      const number = String(BigInt(first) + BigInt(offset)).padStart(first.length, "0");
      if (this.numbers.has(number)) continue;
      this.numbers.set(number, call);
      return number;
    }
    return undefined;
  }

  private toMsc(message: Message): void {
    this.host.send(this.provisioning.msc, message);
  }
}

/** Decoded octets are views of the buffer that they came in, and would keep all of it alive. */
function detached({ challenge, response, key }: AuthenticationVector): AuthenticationVector {
  return { challenge: new Uint8Array(challenge), response: new Uint8Array(response), key: new Uint8Array(key) };
}

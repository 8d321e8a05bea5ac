/**
 * The MSC's side of its GCR. The GCR marks a call as on-going when it gives out the call's attributes. This client
 * counts the holders of each mark, and has the GCR clear the mark when the last one releases it.
 */
import { Requests } from "@vgcs/element";
import type { Cause, GroupCallAttributes, Message, Reference, VgcsAtrReq, VgcsAtrRes } from "@vgcs/protocol";
import type { MscContext, MscPart } from "./context";

/** A call that the GCR has marked as on-going. Whoever is given one must call `GcrClient.release` once. */
export interface MarkedCall {
  call: Reference;
  attributes: GroupCallAttributes;
}

interface GcrRefusal {
  call?: Reference;
  cause: Cause;
}

export class GcrClient implements MscPart {
  /** How many hold each call's mark. At a relay, both the caller's link and the call itself hold it. */
  private readonly holds = new Map<Reference, number>();
  private readonly requests: Requests<VgcsAtrRes>;
  private endings = 0;

  constructor(private readonly msc: MscContext) {
    this.requests = new Requests(msc.host);
  }

  interrogate(query: Omit<VgcsAtrReq, "request">, done: (result: MarkedCall | GcrRefusal) => void): void {
    if (!this.msc.host.isUp(this.msc.provisioning.gcr)) return done({ cause: "networkFailure" });
    const { endings } = this;
    const request = this.requests.add((answer) => {
      const { call, attributes, cause = "networkFailure" } = answer ?? {};
      if (call === undefined) return done({ cause });
      if (attributes) {
        this.hold(call);
        return done({ call, attributes });
      }
      // The call ended while the answer was on its way, and the GCR knows that by now.
      if (cause === "userBusy" && !this.holds.has(call) && this.endings > endings) return this.interrogate(query, done);
      done({ call, cause });
    });
    this.send({ type: "VGCS_ATR_REQ", request, ...query });
  }

  hold(call: Reference): void {
    this.holds.set(call, (this.holds.get(call) ?? 0) + 1);
  }

  release(call: Reference): void {
    const left = (this.holds.get(call) ?? 1) - 1;
    if (left > 0) return void this.holds.set(call, left);
    this.holds.delete(call);
    this.endings++;
    this.send({ type: "VGCS_TERMIN", call });
  }

  /** If nobody waits for the answer any more, the mark that the GCR has set is released at once. */
  onAttributes(answer: VgcsAtrRes): void {
    if (this.requests.settle(answer.request, answer) || !answer.attributes || !answer.call) return;
    this.hold(answer.call);
    this.release(answer.call);
  }

  linkUp(peer: string): void {
    if (peer === this.msc.provisioning.gcr) this.send({ type: "GCR_RESTORE", ongoing: [...this.holds.keys()] });
  }

  linkDown(peer: string): void {
    if (peer === this.msc.provisioning.gcr) this.requests.failAll();
  }

  holdings() {
    return [...this.holds.keys()].map((call) => ({ call, what: "hold on the GCR's mark" }));
  }

  private send(message: Message): void {
    this.msc.host.send(this.msc.provisioning.gcr, message);
  }
}

/** A short message to a group call, at its anchor (figure 7f, steps 3 to 7). */
import { Requests } from "@vgcs/element";
import type { Cause, GcrSmsInterrogationRes, Msisdn, MtForwardSmForVgcsReq, Reference } from "@vgcs/protocol";
import type { GroupCall } from "../calls/group-call";
import type { CallEvent, MscContext, MscPart } from "../context";

interface HeldMessage {
  question: MtForwardSmForVgcsReq;
  dispatchers: readonly Msisdn[];
}

export class GroupMessages implements MscPart {
  private readonly interrogations: Requests<GcrSmsInterrogationRes>;
  /** The calls that are being set up here, with what waits for them. Txx bounds the wait. */
  private readonly settingUp = new Map<Reference, HeldMessage[]>();
  /** Counts the losses of the link to the SMS-GMSC, whose request numbers mean nothing on a later link. */
  private session = 0;
  private gcrMissed = false;

  constructor(private readonly msc: MscContext) {
    this.interrogations = new Requests(msc.host);
  }

  /** SMS-2, TS 43.068 fig. 7f 3-5: the anchor asks its GCR, and answers with the call's status and its dispatchers. */
  onForwardRequest(question: MtForwardSmForVgcsReq): void {
    const { host, provisioning, calls } = this.msc;
    const { call } = question;
    const { session } = this;
    const onAnswer = (answer?: GcrSmsInterrogationRes) => {
      if (session !== this.session) return;
      this.gcrMissed ||= !answer;
      if (!answer || answer.cause)
        return this.answer({ question, dispatchers: [] }, false, answer?.cause ?? "networkFailure");
      const held = { question, dispatchers: answer.dispatchers };
      const waiting = this.settingUp.get(call);
      if (waiting) waiting.push(held);
      else this.deliver(held, answer.ongoing ? calls.anchored(call) : undefined);
    };
    if (!host.isUp(provisioning.gcr)) return onAnswer();
    host.send(provisioning.gcr, { type: "GCR_SMS_INTERROGATION", request: this.interrogations.add(onAnswer), call });
  }

  onInterrogationResult(result: GcrSmsInterrogationRes): void {
    this.interrogations.settle(result.request, result);
  }

  callEvent(call: GroupCall, event: CallEvent): void {
    const reference = call.id.call;
    if (call.attributes.anchor !== this.msc.provisioning.name) return;
    if (event === "begun") this.settingUp.set(reference, []);
    if (event !== "established" && event !== "released") return;
    const waiting = this.settingUp.get(reference) ?? [];
    this.settingUp.delete(reference);
    for (const held of waiting) this.deliver(held, event === "established" ? call : undefined);
  }

  linkUp(peer: string): void {
    const { host, provisioning } = this.msc;
    if (peer !== provisioning.gcr || !this.gcrMissed) return;
    this.gcrMissed = false;
    host.send(provisioning.smsGmsc, { type: "ALERT_SERVICE_CENTRE" });
  }

  linkDown(peer: string): void {
    if (peer === this.msc.provisioning.gcr) this.interrogations.failAll();
    if (peer === this.msc.provisioning.smsGmsc) this.reset();
  }

  reset(): void {
    this.session++;
    for (const waiting of this.settingUp.values()) waiting.length = 0;
  }

  private deliver(held: HeldMessage, call: GroupCall | undefined): void {
    this.answer(held, call !== undefined);
    call?.deliver(held.question.shortMessage);
  }

  private answer(
    { question: { request, call, shortMessage }, dispatchers }: HeldMessage,
    ongoing: boolean,
    cause?: Cause,
  ): void {
    const answer = { request, call, id: shortMessage.id, ongoing, dispatchers, cause };
    this.msc.host.send(this.msc.provisioning.smsGmsc, { type: "MT_FORWARD_SM_FOR_VGCS_RES", ...answer });
  }
}

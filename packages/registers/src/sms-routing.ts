/** The HLR's part in short messages: routing, and the note that a message waits (TS 23.040 3.2.6 and 10.1). */
import type { Imsi, Message, ReportSmDeliveryStatus, SendRoutingInfoForSm } from "@vgcs/protocol";
import type { HlrPart, HlrContext } from "./hlr";

export class SmsRouting implements HlrPart {
  /** The subscribers for whom the service centre waits. After a restart the gateway has it try them all. */
  private readonly waiting = new Set<Imsi>();

  constructor(private readonly hlr: HlrContext) {}

  receive(peer: string, message: Message): boolean {
    const fromGateway = peer === this.hlr.provisioning.smsGmsc;
    if (message.type === "SEND_ROUTING_INFO_FOR_SM" && fromGateway) this.route(message);
    else if (message.type === "REPORT_SM_DELIVERY_STATUS" && fromGateway) this.onNotReached(message);
    else if (message.type === "READY_FOR_SM") this.alert(message.imsi);
    else return false;
    return true;
  }

  located(imsi: Imsi): void {
    if (this.waiting.has(imsi)) this.alert(imsi);
  }

  reset(): void {
    this.waiting.clear();
  }

  private route({ request, msisdn }: SendRoutingInfoForSm): void {
    const imsi = this.hlr.byNumber(msisdn)?.imsi;
    const answer = { type: "SEND_ROUTING_INFO_FOR_SM_RES", request, imsi: imsi ?? "", sequence: 0 } as const;
    if (imsi === undefined) return this.send({ ...answer, cause: "unknownSubscriber" });
    const msc = this.hlr.mscOf(imsi);
    if (msc !== undefined) return this.send({ ...answer, msc, sequence: this.hlr.sequenceOf(imsi) });
    this.waiting.add(imsi);
    this.send({ ...answer, cause: "absentSubscriber" });
  }

  private onNotReached({ msisdn, sequence }: ReportSmDeliveryStatus): void {
    const imsi = this.hlr.byNumber(msisdn)?.imsi;
    if (imsi === undefined) return;
    if (this.hlr.sequenceOf(imsi) > sequence) this.alert(imsi);
    else this.waiting.add(imsi);
  }

  private alert(imsi: Imsi): void {
    const msisdn = this.hlr.byImsi(imsi)?.msisdn;
    this.waiting.delete(imsi);
    if (msisdn !== undefined) this.send({ type: "ALERT_SERVICE_CENTRE", msisdn });
  }

  private send(message: Message): void {
    this.hlr.host.send(this.hlr.provisioning.smsGmsc, message);
  }
}

/** The HLR's part in short messages: routing, and the note that a message waits (TS 23.040 3.2.6 and 10.1). */
import type { HlrProvisioning, Host, Imsi, Message, MessageOf, Msisdn } from "@vgcs/protocol";

export interface Whereabouts {
  msc: string;
  sequence: number;
}

export class SmsRouting {
  /** The subscribers for whom the service centre waits. After a restart the gateway has it try them all. */
  private readonly waiting = new Map<Imsi, Msisdn>();
  private index?: { imsis: Map<Msisdn, Imsi>; numbers: Map<Imsi, Msisdn> };

  constructor(
    private readonly host: Host,
    private readonly own: HlrProvisioning,
    private readonly locate: (imsi: Imsi) => Whereabouts | undefined,
  ) {}

  receive(peer: string, message: Message): boolean {
    const fromGateway = peer === this.own.smsGmsc;
    if (message.type === "SEND_ROUTING_INFO_FOR_SM" && fromGateway) this.route(message);
    else if (message.type === "REPORT_SM_DELIVERY_STATUS" && fromGateway) this.onNotReached(message);
    else if (message.type === "READY_FOR_SM") this.alert(message.imsi, this.numbering().numbers.get(message.imsi));
    else return false;
    return true;
  }

  /** The subscriber has registered. */
  located(imsi: Imsi): void {
    this.alert(imsi, this.waiting.get(imsi));
  }

  reset(): void {
    this.waiting.clear();
  }

  private route({ request, msisdn }: MessageOf<"SEND_ROUTING_INFO_FOR_SM">): void {
    const imsi = this.numbering().imsis.get(msisdn);
    const answer = { type: "SEND_ROUTING_INFO_FOR_SM_RES", request, imsi: imsi ?? "", sequence: 0 } as const;
    if (imsi === undefined) return this.host.send(this.own.smsGmsc, { ...answer, cause: "unknownSubscriber" });
    const where = this.locate(imsi);
    if (!where) this.waiting.set(imsi, msisdn);
    this.host.send(this.own.smsGmsc, { ...answer, ...(where ?? { cause: "absentSubscriber" }) });
  }

  private onNotReached({ msisdn, sequence }: MessageOf<"REPORT_SM_DELIVERY_STATUS">): void {
    const imsi = this.numbering().imsis.get(msisdn);
    if (imsi === undefined) return;
    if ((this.locate(imsi)?.sequence ?? sequence) === sequence) this.waiting.set(imsi, msisdn);
    else this.alert(imsi, msisdn);
  }

  private alert(imsi: Imsi, msisdn: Msisdn | undefined): void {
    if (msisdn === undefined) return;
    this.waiting.delete(imsi);
    this.host.send(this.own.smsGmsc, { type: "ALERT_SERVICE_CENTRE", msisdn });
  }

  /** Built on first use, since a network may have a million subscribers and no short message. */
  private numbering() {
    const { subscribers } = this.own;
    return (this.index ??= {
      imsis: new Map(subscribers.map(({ imsi, msisdn }) => [msisdn, imsi])),
      numbers: new Map(subscribers.map(({ imsi, msisdn }) => [imsi, msisdn])),
    });
  }
}

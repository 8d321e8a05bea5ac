/** Short messages as the network has them. */
import { type CpMessage, NO_MORE_SUBMISSIONS, submissionId, withMore } from "@vgcs/gsm";
import type { Message } from "@vgcs/protocol";
import { nameDelivery } from "./delivered-message";
import type { NetworkMm } from "./network-mm";
import { SmsTransfers } from "./sms-transfers";
import type { Wire } from "./wire";

export class NetworkSms {
  private readonly transfers: SmsTransfers<undefined>;

  constructor(
    private readonly wire: Wire,
    mm: NetworkMm,
  ) {
    this.transfers = new SmsTransfers(wire, {
      idOf: submissionId,
      // TS 24.011 5.4: a mobile shows only after the answer whether more follows, so the connection is kept until then.
      received(id, tpdu) {
        mm.expectsShortMessage = false;
        wire.deliver({ type: "RP_DATA", shortMessage: { id, tpdu }, more: true });
      },
      ended() {
        if (!mm.expectsShortMessage) wire.deliver({ type: "RP_ACK", id: NO_MORE_SUBMISSIONS });
      },
      answered({ id, cause }, acknowledge) {
        acknowledge();
        wire.deliver(cause ? { type: "RP_ERROR", id, cause } : { type: "RP_ACK", id });
      },
    });
  }

  send(message: Message): boolean {
    if (message.type === "RP_DATA") {
      const { shortMessage, more = false } = message;
      const theirs = nameDelivery(shortMessage, this.wire.setting);
      this.transfers.sendData(shortMessage.id, theirs, withMore(shortMessage.tpdu, more), undefined);
    } else if (message.type === "RP_ACK" || message.type === "RP_ERROR") this.transfers.sendAnswer(message);
    else return false;
    return true;
  }

  receive(message: CpMessage): void {
    this.transfers.receive(message);
  }
}

/** Short messages as the mobile has them. */
import type { Timer } from "@vgcs/element";
import { type CpMessage, deliveryId, hasMore, submissionId, tryDecodeTpdu } from "@vgcs/gsm";
import { type Cause, type Message, type Reference, type RpData, seconds } from "@vgcs/protocol";
import { deliveredMessage } from "./delivered-message";
import { callAt } from "./group-calls";
import type { MobileMm } from "./mobile-mm";
import { SmsTransfers } from "./sms-transfers";
import type { Wire } from "./wire";

/** How long the last CP-ACK waits for the message that the mobile has announced. */
const NEXT_WITHIN = seconds(2);

interface Submission {
  more: boolean;
  /** The group call to which it is addressed. */
  call?: Reference;
}

export class MobileSms {
  private readonly transfers: SmsTransfers<Submission>;
  /** The CP-ACK that is held back, since it would tell the network that no more follows. */
  private withheld?: { acknowledge: () => void; timer: Timer };

  constructor(
    private readonly wire: Wire,
    private readonly mm: MobileMm,
  ) {
    this.transfers = new SmsTransfers(wire, {
      idOf: deliveryId,
      received: (_id, tpdu) =>
        wire.deliver({ type: "RP_DATA", shortMessage: deliveredMessage(tpdu), more: hasMore(tpdu) }),
      answered: (answer, acknowledge) => this.answered(answer, acknowledge),
    });
  }

  send(message: Message): boolean {
    if (message.type === "RP_DATA") this.submit(message);
    else if (message.type === "RP_ACK" || message.type === "RP_ERROR") this.transfers.sendAnswer(message);
    else return false;
    return true;
  }

  receive(message: CpMessage): void {
    this.transfers.receive(message);
  }

  close(): void {
    this.takeWithheld();
  }

  /**
   * TS 24.011 5.4: the request for the next MM connection goes before the last CP-ACK. Where none can be made, the next
   * CP-DATA stands for that CP-ACK.
   */
  private submit({ shortMessage: { id, tpdu }, more = false }: RpData): void {
    const { mm, wire } = this;
    const acknowledge = this.takeWithheld();
    if (mm.prepare("shortMessage")) acknowledge?.();
    mm.begin("shortMessage");

    const bare = submissionId(tpdu);
    const [number = ""] = id.split("-");
    // An MSC that only lends a cell passes the id on without the sender's number.
    for (const theirs of [bare, number + bare]) if (theirs !== id) wire.setting.host.traceAlias(id, theirs);
    const submit = tryDecodeTpdu(tpdu);
    const call = submit?.kind === "submit" ? callAt(wire.setting, submit.to) : undefined;
    this.transfers.sendData(id, bare, tpdu, { more, call });
  }

  private answered({ id, cause, sent }: { id: string; cause?: Cause; sent?: Submission }, acknowledge: () => void) {
    const { wire } = this;
    if (sent?.more && !cause) {
      this.takeWithheld();
      this.withheld = { acknowledge, timer: wire.setting.host.after(NEXT_WITHIN, () => this.takeWithheld()?.()) };
    } else acknowledge();
    wire.deliver(cause ? { type: "RP_ERROR", id, cause } : { type: "RP_ACK", id, call: sent?.call });
  }

  private takeWithheld(): (() => void) | undefined {
    const { withheld } = this;
    this.withheld = undefined;
    withheld?.timer.cancel();
    return withheld?.acknowledge;
  }
}

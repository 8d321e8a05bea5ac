/** The short messages of a fixed line, which has its own link to the service centre. */
import type { DispatcherView, Host, Timer, UserCause } from "@vgcs/element";
import { type Message, type MessageOf, type Msisdn, seconds } from "@vgcs/protocol";
import { Inbox } from "./inbox";
import { Outbox } from "./outbox";

const ANSWER_WITHIN = seconds(10);
const RETRY_AFTER = seconds(1);

export class FixedLineSms {
  private inbox: Inbox;
  private outbox: Outbox;
  /** Runs while a part is under way, and sends it again. */
  private repeat?: Timer;

  /** `failed` is told why the user's last message was refused. */
  constructor(
    private readonly host: Host,
    private readonly line: { number: Msisdn; smsc: string },
    private readonly failed: (cause: UserCause) => void,
  ) {
    this.inbox = new Inbox(host, line.number);
    this.outbox = new Outbox(host, line.number, failed);
  }

  view(): Pick<DispatcherView, "inbox" | "report" | "acknowledgedBy"> {
    return { inbox: this.inbox.texts, report: this.outbox.report, acknowledgedBy: this.inbox.acknowledgedBy };
  }

  send(to: string, text: string): void {
    this.outbox.write(to, text);
    if (!this.repeat) this.submit();
  }

  /** Submits what waits when the link to the service centre comes up. Other links are ignored. */
  linkUp(peer: string): void {
    if (peer === this.line.smsc) this.submit();
  }

  /** False for a message that is not the service centre's to a line. */
  receive(peer: string, message: Message): boolean {
    if (peer !== this.line.smsc) return false;
    if (message.type === "MESSAGE_TRANSFER") this.onTransfer(message);
    else if (message.type === "SUBMIT_REPORT") this.onReport(message);
    else return false;
    return true;
  }

  reset(): void {
    this.inbox = new Inbox(this.host, this.line.number);
    this.outbox = new Outbox(this.host, this.line.number, this.failed);
    this.submit();
  }

  private submit(): void {
    const { number, smsc } = this.line;
    const shortMessage = this.outbox.next;
    this.repeat?.cancel();
    this.repeat = undefined;
    if (!shortMessage || !this.host.isUp(smsc)) return;
    this.host.send(smsc, { type: "MO_FORWARD_SM", originator: number, shortMessage, furtherParts: [] });
    this.repeat = this.host.after(ANSWER_WITHIN, () => this.submit());
  }

  private onReport({ id, cause }: MessageOf<"SUBMIT_REPORT">): void {
    if (id !== this.outbox.next?.id) return;
    if (cause === "networkFailure") {
      this.repeat?.cancel();
      this.repeat = this.host.after(RETRY_AFTER, () => this.submit());
      return;
    }
    if (cause) this.outbox.refuse(cause);
    else this.outbox.accept();
    this.submit();
  }

  private onTransfer({ request, shortMessage }: MessageOf<"MESSAGE_TRANSFER">): void {
    const arrival = this.inbox.take(shortMessage);
    if (arrival.kind === "text") this.host.signal({ kind: "delivered", text: arrival.text, recipients: 1 });
    if (arrival.kind === "report") this.outbox.onStatusReport(arrival.about, arrival.report);
    if (arrival.kind === "damaged") this.host.drop("damagedTpdu", { id: shortMessage.id });
    const cause = arrival.kind === "damaged" ? "unspecified" : undefined;
    const { number: recipient, smsc } = this.line;
    this.host.send(smsc, { type: "DELIVERY_REPORT", request, id: shortMessage.id, recipient, cause, copies: [] });
  }
}

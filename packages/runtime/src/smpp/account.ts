/** One application, as the service centre's peer. It may have several sessions, or none. */
import { createHash, timingSafeEqual } from "node:crypto";
import { applicationPeer, type Cause, type Message, type MessageOf, type Msisdn } from "@vgcs/protocol";
import type { Fields, Status } from "smpp";
import type { AdapterHost, LocalPeer } from "../host";
import { statusCode } from "./pdu";
import { deliveryOf, Refusal, submissionOf } from "./translation";

/** Submissions that wait for their commit. The service centre answers each, so they need no timer. */
const MOST_OPEN = 1000;

const STATUSES: Partial<Record<Cause, Status>> = {
  noSuchCall: "RINVDSTADR",
  congestion: "RMSGQFUL",
  networkFailure: "RSYSERR",
};

export interface Receiver {
  /** `done` gets the response's status, or nothing if there is no response. */
  deliver(fields: Fields, done: (status?: number) => void): void;
}

const digest = (text: string): Buffer => createHash("sha256").update(text).digest();

export class Account {
  private readonly peer: LocalPeer;
  private readonly receivers = new Set<Receiver>();
  private readonly open = new Map<string, (status: Status, id: string) => void>();

  constructor(
    host: AdapterHost,
    systemId: string,
    private readonly own: { password: string; number: Msisdn },
  ) {
    this.peer = host.connect(applicationPeer(systemId), (message) => this.receive(message));
  }

  hasPassword(password: string): boolean {
    return timingSafeEqual(digest(password), digest(this.own.password));
  }

  attach(receiver: Receiver): void {
    this.receivers.add(receiver);
    this.peer.send({ type: "ALERT_SERVICE_CENTRE", msisdn: this.own.number });
  }

  detach(receiver: Receiver): void {
    this.receivers.delete(receiver);
  }

  submit(pdu: Fields, done: (status: Status, id?: string) => void): void {
    if (this.open.size >= MOST_OPEN) return done("RTHROTTLED");
    try {
      const submission = submissionOf(pdu, this.own.number);
      this.open.set(submission.shortMessage.id, done);
      this.peer.send(submission);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      done(error.status);
    }
  }

  close(): void {
    this.peer.close();
  }

  private receive(message: Message): void {
    if (message.type === "MESSAGE_TRANSFER") return this.onTransfer(message);
    if (message.type !== "SUBMIT_REPORT") return;
    const { id, cause } = message;
    this.open.get(id)?.(cause ? (STATUSES[cause] ?? "RSUBMITFAIL") : "ROK", id);
    this.open.delete(id);
  }

  private onTransfer({ request, shortMessage }: MessageOf<"MESSAGE_TRANSFER">): void {
    const { number: recipient } = this.own;
    const report = (cause?: Cause) =>
      this.peer.send({ type: "DELIVERY_REPORT", request, id: shortMessage.id, recipient, cause, copies: [] });
    const fields = deliveryOf(shortMessage, recipient);
    const [receiver] = this.receivers;
    if (!fields) return report("unknownSubscriber");
    if (!receiver) return report("absentSubscriber");
    // Sessions take turns, so that one that has stopped answering does not hold the account up.
    this.receivers.delete(receiver);
    this.receivers.add(receiver);
    receiver.deliver(fields, (status) => {
      if (status === 0) return report();
      const final = status === statusCode("RX_P_APPN") || status === statusCode("RX_R_APPN");
      report(final ? "unknownSubscriber" : "absentSubscriber");
    });
  }
}

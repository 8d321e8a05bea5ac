/** The service centre: it stores a message before it acknowledges it, and keeps it until its outcome is final. */
import type { Action, Element, Host } from "@vgcs/element";
import { encodeTpdu, isAddress, isFailure, TP_STATUS } from "@vgcs/gsm";
import type { Cause, Message, MessageOf, SmscProvisioning } from "@vgcs/protocol";
import { DeliveryScheduler, type FinalOutcome } from "./delivery-scheduler";
import { FinishedIds } from "./finished-ids";
import { MessageStore } from "./message-store";
import { type Destination, NumberDirectory } from "./number-directory";
import { base64, type StoredMessage } from "./stored-message";
import { admit } from "./submission";
import { TimeStamps } from "./time-stamps";

function statusOf(finalOutcome: FinalOutcome, toCall: boolean): number {
  if (finalOutcome.cause !== undefined)
    return finalOutcome.cause === "expired" ? TP_STATUS.expired : TP_STATUS.notObtainable;
  if (!toCall) return TP_STATUS.received;
  return finalOutcome.ongoing || finalOutcome.copies.length > 0 ? TP_STATUS.forwarded : TP_STATUS.notObtainable;
}

export class ServiceCentre implements Element {
  private readonly directory: NumberDirectory;
  private readonly store: MessageStore;
  private readonly scheduler: DeliveryScheduler;
  private readonly stamps?: TimeStamps;
  /** How many stored messages have each id. */
  private readonly ids = new Map<string, number>();
  private readonly finished: FinishedIds;
  /** The messages that have been accepted and are not yet on disk. */
  private arriving: StoredMessage[] = [];
  private size = 0;
  private lastSerial = 0;

  constructor(
    private readonly host: Host,
    private readonly provisioning: SmscProvisioning,
  ) {
    this.directory = new NumberDirectory(provisioning);
    this.stamps = provisioning.standard && new TimeStamps();
    this.store = new MessageStore(host);
    // A recipient knows a repetition by its id. On the standard A interface it has only the time stamp, which would be new.
    this.finished = new FinishedIds(provisioning.standard && this.store);
    this.scheduler = new DeliveryScheduler(host, provisioning, this.directory, (messages, finalOutcome) =>
      this.onFinished(messages, finalOutcome),
    );
    const found = this.store.load();
    for (const stored of found) this.count(stored, 1);
    this.lastSerial = found.at(-1)?.serial ?? 0;
    this.scheduler.add(found);
    if (found.length > 0) host.log("info", "found stored messages", { count: found.length });
  }

  linkUp(peer: string): void {
    this.scheduler.alert(peer);
  }

  linkDown(peer: string): void {
    this.scheduler.linkDown(peer);
  }

  receive(peer: string, message: Message): boolean {
    if (message.type === "MO_FORWARD_SM") this.onSubmission(peer, message);
    else if (message.type === "DELIVERY_REPORT") this.scheduler.onReport(peer, message);
    else if (message.type === "ALERT_SERVICE_CENTRE") this.scheduler.alert(peer, message.msisdn);
    else return false;
    return true;
  }

  act({ verb }: Action): void {
    if (verb !== "reset") return;
    this.scheduler.clear();
    this.store.clear();
    this.ids.clear();
    this.finished.clear();
    this.arriving = [];
    this.size = 0;
  }

  /**
   * SMS-5, TS 43.068 11.3.9.1: the sender's report gives the call's reference, or a cause if the address is unknown.
   */
  private onSubmission(peer: string, submission: MessageOf<"MO_FORWARD_SM">): void {
    const { originator, msc } = submission;
    const { id } = submission.shortMessage;
    const report = (cause?: Cause, { to, call }: Partial<Destination> = {}) => {
      const recipient = call === undefined ? to : undefined;
      this.host.send(peer, { type: "SUBMIT_REPORT", originator, id, msc, call, recipient, cause });
      if (cause) this.host.log("info", "submission refused", { id, cause });
    };
    if (!this.directory.speaksFor(peer, originator)) return report("requestedOptionNotAuthorized");
    const admission = admit(submission, this.directory, this.host.wallClock(), this.provisioning.validity, this.stamps);
    if (admission.cause !== undefined) return report(admission.cause);

    const { destination, parts } = admission;
    if (!this.ids.has(id) && !this.finished.has(id)) {
      if (this.size + parts.length > this.provisioning.capacity) return report("congestion");
      if (this.arriving.length === 0) this.store.whenWritten((durable) => this.onWritten(durable));
      for (const part of parts) this.arriving.push(this.keep({ ...part, serial: ++this.lastSerial }));
    }
    this.store.whenWritten((durable) => (durable ? report(undefined, destination) : report("networkFailure")));
  }

  /** Delivery starts after the reports have gone, so that a sender hears of its message before it hears the outcome. */
  private onWritten(durable: boolean): void {
    const { arriving } = this;
    this.arriving = [];
    if (durable) this.store.whenWritten(() => this.scheduler.add(arriving));
    else for (const stored of arriving) this.discard(stored);
  }

  /**
   * SMS-4, TS 43.068 fig. 7f 5: each number that the SMS-GMSC has listed gets a point-to-point copy.
   *
   * The copies and reports are written in one commit with the end of the message that caused them.
   */
  private onFinished(messages: readonly StoredMessage[], finalOutcome: FinalOutcome): void {
    const successors: StoredMessage[] = [];
    for (const stored of messages) {
      const { id, call, from, to } = stored;
      const status = statusOf(finalOutcome, call !== undefined);
      this.discard(stored);
      this.finished.add(id);
      const outcome = finalOutcome.cause ?? (isFailure(status) ? "noSuchCall" : "delivered");
      this.host.record({ record: "shortMessage", id, call, from, to, outcome });
      if (call !== undefined && finalOutcome.cause === undefined) {
        const copy = { ...stored, call: undefined, text: undefined, report: undefined };
        for (const number of new Set(finalOutcome.copies))
          if (isAddress(number)) successors.push({ ...copy, to: number });
      }
      const report = this.statusReport(stored, status);
      if (report) successors.push(report);
    }
    this.scheduler.add(successors.map((stored) => this.keep(stored)));
  }

  /** TS 23.040 3.2.9. */
  private statusReport({ id, from, to, taken, report }: StoredMessage, status: number): StoredMessage | undefined {
    if (!report || !(report.always || isFailure(status))) return undefined;
    const now = this.host.wallClock();
    const { reference } = report;
    const tpdu = encodeTpdu({
      kind: "statusReport",
      reference,
      recipient: to,
      time: taken,
      dischargeTime: now,
      status,
    });
    const times = { taken: now, expires: now + this.provisioning.validity };
    return {
      serial: ++this.lastSerial,
      id: `report-${id}`,
      about: report.id,
      tpdu: base64(tpdu),
      from: to,
      to: from,
      ...times,
    };
  }

  private keep(stored: StoredMessage): StoredMessage {
    this.store.put(stored);
    this.count(stored, 1);
    return stored;
  }

  private discard(stored: StoredMessage): void {
    this.store.delete(stored);
    this.count(stored, -1);
  }

  private count({ id }: StoredMessage, change: number): void {
    const count = (this.ids.get(id) ?? 0) + change;
    if (count > 0) this.ids.set(id, count);
    else this.ids.delete(id);
    this.size += change;
  }
}

/** Gets stored messages to their recipients: in order, with back-off, and until they expire. */
import type { Host } from "@vgcs/element";
import { type MessageOf, type Msisdn, seconds, type SmscProvisioning } from "@vgcs/protocol";
import type { NumberDirectory } from "./number-directory";
import { nextEvent, RecipientQueue } from "./recipient-queue";
import type { StoredMessage } from "./stored-message";
import { type Outcome, Transfers } from "./transfers";

/** The most point-to-point attempts that are open on one link. */
const WINDOW = 500;
/** How much longer than Txx a delivery report may take. The SMS-GMSC gives up sooner. */
const REPORT_WITHIN = seconds(45);
/** The longest delay that is given to a host's timer. A later time is reached in steps. */
const LONGEST_ALARM = seconds(86_400);

export type FinalOutcome = Outcome | { cause: "expired" };

interface Link {
  transfers: Transfers;
  /** The queues that wait for the link or its window, in turn. */
  waiting: Set<RecipientQueue>;
}

export class DeliveryScheduler {
  private readonly queues = new Map<Msisdn, RecipientQueue>();
  private readonly links = new Map<string, Link>();
  /** The queues of group calls, and those that wait for one of them. */
  private readonly groups = new Set<RecipientQueue>();
  private readonly held = new Set<RecipientQueue>();
  private stopped = false;

  /** `finished` is called once for each message, which the scheduler has forgotten by then. */
  constructor(
    private readonly host: Host,
    private readonly provisioning: SmscProvisioning,
    private readonly directory: NumberDirectory,
    private readonly finished: (messages: readonly StoredMessage[], fate: FinalOutcome) => void,
  ) {}

  add(messages: readonly StoredMessage[]): void {
    const touched = new Set<RecipientQueue>();
    for (const stored of messages) {
      const queue =
        this.queues.get(stored.to) ?? new RecipientQueue(this.host, stored.to, this.directory.peerOf(stored.to));
      this.queues.set(stored.to, queue);
      if (stored.call !== undefined) this.groups.add(queue);
      queue.insert(stored);
      this.setAlarm(queue, nextEvent(stored, this.host.wallClock()));
      touched.add(queue);
    }
    for (const queue of touched) {
      this.announceMore(queue);
      this.advance(queue);
    }
  }

  /** Tries now what waits for this number, or else all that is reached through this peer. */
  alert(peer: string, number?: Msisdn): void {
    for (const queue of number === undefined ? [...this.queues.values()] : [this.queues.get(number)]) {
      if (queue?.peer !== peer) continue;
      const { status } = queue;
      if (status.state === "sending") status.alerted = true;
      else this.retry(queue);
    }
  }

  linkDown(peer: string): void {
    this.links.get(peer)?.transfers.failAll();
  }

  onReport(peer: string, report: MessageOf<"DELIVERY_REPORT">): void {
    this.links.get(peer)?.transfers.onReport(report);
  }

  /** Forgets every message. The links stay, so that a late report cannot be taken for a new request's. */
  clear(): void {
    this.stopped = true;
    for (const { transfers, waiting } of this.links.values()) {
      transfers.failAll();
      waiting.clear();
    }
    for (const queue of this.queues.values()) this.close(queue);
    this.held.clear();
    this.stopped = false;
  }

  private link(peer: string): Link {
    const limit = this.provisioning.network.timers.txx + REPORT_WITHIN;
    const link = this.links.get(peer) ?? { transfers: new Transfers(this.host, peer, limit), waiting: new Set() };
    this.links.set(peer, link);
    return link;
  }

  private retry(queue: RecipientQueue): void {
    if (queue.status.state === "backingOff") {
      queue.status.timer.cancel();
      queue.enter({ state: "idle" });
    }
    this.advance(queue);
  }

  private advance(queue: RecipientQueue): void {
    if (queue.status.state !== "idle" || !this.host.isUp(queue.peer)) return;
    const now = this.host.wallClock();
    const messages = queue.next(now, (number) => this.directory.isMobile(number));
    const [first] = messages;
    if (!first) return;
    if (first.expires <= now) return this.setAlarm(queue, now);
    const { transfers, waiting } = this.link(queue.peer);
    if (first.call === undefined) {
      if (this.mayOvertakeCopy(first)) return void this.held.add(queue);
      if (transfers.count >= WINDOW) return void waiting.add(queue);
    }
    const status = { state: "sending" as const, messages, alerted: false, more: queue.messages.length > 1 };
    queue.enter(status);
    transfers.attempt(messages, status.more, (outcome) => {
      if (!this.stopped) this.onOutcome(queue, messages, outcome, status.alerted);
    });
  }

  private announceMore(queue: RecipientQueue): void {
    const { status, peer, to: recipient } = queue;
    if (status.state !== "sending" || status.more || peer !== this.provisioning.smsGmsc || this.groups.has(queue))
      return;
    status.more = true;
    this.host.send(peer, { type: "MORE_MESSAGES_TO_SEND", recipient });
  }

  /** The sender's earlier message to a group call may yet give this recipient a copy. A failing one holds nobody up. */
  private mayOvertakeCopy({ from, serial }: StoredMessage): boolean {
    for (const { status, failures, messages } of this.groups) {
      if (status.state !== "sending" || failures > 0) continue;
      if (messages.some((other) => other.from === from && other.serial < serial)) return true;
    }
    return false;
  }

  private onOutcome(
    queue: RecipientQueue,
    messages: readonly StoredMessage[],
    outcome: Outcome,
    alerted: boolean,
  ): void {
    const { cause } = outcome;
    if (cause === undefined || cause === "noSuchCall" || cause === "unknownSubscriber") {
      queue.failures = 0;
      for (const stored of messages) queue.remove(stored);
      // The queue stays busy meanwhile, so that copies and reports take their places before anything else is sent.
      this.finished(messages, outcome);
      queue.enter({ state: "idle" });
    } else {
      queue.failures++;
      const timer = this.host.after(alerted ? 0 : queue.retryAfter, () => this.retry(queue));
      queue.enter({ state: "backingOff", timer });
      this.host.log("debug", "delivery failed", { to: queue.to, cause, failures: queue.failures });
      // What was under way when its time came has been spared so far.
      this.setAlarm(queue, Math.min(...messages.map(({ expires }) => expires)));
    }
    this.openWindow(this.link(queue.peer));
    const wasGroup = this.groups.has(queue);
    if (queue.messages.length === 0) this.close(queue);
    else this.advance(queue);
    if (wasGroup) this.releaseHeld();
  }

  private openWindow({ transfers, waiting }: Link): void {
    for (const queue of waiting) {
      if (transfers.count >= WINDOW) return;
      waiting.delete(queue);
      this.advance(queue);
    }
  }

  private releaseHeld(): void {
    const held = [...this.held];
    this.held.clear();
    for (const queue of held) this.advance(queue);
  }

  private setAlarm(queue: RecipientQueue, at: number): void {
    if (at === Infinity || (queue.alarm && queue.alarm.at <= at)) return;
    queue.alarm?.timer.cancel();
    const delay = Math.min(Math.max(0, at - this.host.wallClock()), LONGEST_ALARM);
    queue.alarm = { at, timer: this.host.after(delay, () => this.onAlarm(queue)) };
  }

  private onAlarm(queue: RecipientQueue): void {
    const now = this.host.wallClock();
    const underWay = queue.status.state === "sending" ? queue.status.messages : [];
    const expired = queue.messages.filter((stored) => stored.expires <= now && !underWay.includes(stored));
    for (const stored of expired) queue.remove(stored);
    queue.alarm = undefined;
    const events = queue.messages.map((stored) => nextEvent(stored, now)).filter((at) => at > now);
    this.setAlarm(
      queue,
      events.reduce((one, other) => Math.min(one, other), Infinity),
    );
    if (queue.messages.length === 0) this.close(queue);
    else this.advance(queue);
    if (expired.length > 0) this.finished(expired, { cause: "expired" });
  }

  private close(queue: RecipientQueue): void {
    if (queue.status.state === "backingOff") queue.status.timer.cancel();
    queue.alarm?.timer.cancel();
    this.queues.delete(queue.to);
    this.groups.delete(queue);
  }
}

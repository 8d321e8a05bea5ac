/** A mobile's telephone calls: a dispatcher's several, or a subscriber's one. They share one dedicated link. */
import { isMobileProgress, mobileMessage, progressOf, randomId, Timeline } from "@vgcs/element";
import type { DispatcherView, Progress, TerminalAction, Timer } from "@vgcs/element";
import { DTMF_TONE } from "@vgcs/media";
import { priorityCode } from "@vgcs/protocol";
import type { Cause, CcSetup, Message, Millis, PagingRequest, Reference } from "@vgcs/protocol";
import type { Link, Outgoing } from "../mobile/link";
import type { Mobile } from "../mobile/mobile";
import { type Application, userCause } from "../seams";
import { Desk, type Line } from "./desk";
import { type CallAction, DIGIT, isCallAction, Keypad } from "./keypad";

/** Paging repeats every second, and nothing says that it has stopped. */
const RINGS_ON_FOR: Millis = 2500;
const ORDINARY = priorityCode("4");

export class Phone implements Application {
  readonly desk: Desk;
  private readonly keypad: Keypad;
  private readonly keys: Timeline;
  private readonly lines = new Map<number, Line>();
  private link?: Link;
  private paging?: { priority: number; expiry: Timer };
  /** A call placed on a link that the network may be clearing. If so it is placed again, on a new one. */
  private unanswered?: { transaction: number; to: string };
  private redial?: string;
  /** The user has hung up between its answer to a paging and the arrival of the call. */
  private hungUp = false;

  constructor(private readonly mobile: Mobile) {
    this.keypad = new Keypad(mobile.depot.host, (action) => this.perform(action));
    this.keys = new Timeline(mobile.depot.host);
    this.desk = new Desk(mobile.depot.host, mobile.depot.network, {
      play: (alaw) => mobile.audio.play(alaw),
      interrupt: () => {
        mobile.parts?.audio?.ear.stop();
        this.keypad.callEnded();
      },
      failed: (cause) => void (mobile.cause = cause),
    });
  }

  /** A call waits for `answer`. */
  get ringing(): boolean {
    return this.paging !== undefined;
  }

  /** It has answered a paging, and the call has not come through yet. */
  get connecting(): boolean {
    return this.link !== undefined && this.desk.empty && !this.hungUp;
  }

  view(): Pick<DispatcherView, "state" | "call" | "emergency" | "info" | "waiting" | "held" | "grantTone"> {
    return { ...this.desk.view(), grantTone: this.mobile.parts?.audio?.ear.grantTone ?? false };
  }

  act(action: TerminalAction): boolean {
    if (!isCallAction(action) || (action.verb === "answer" && !this.link && !this.paging)) return false;
    this.keypad.take(action);
    return true;
  }

  paged({ priority }: PagingRequest): void {
    if (this.isDispatcher) return void this.openLink(priority, true);
    this.stopRinging();
    this.paging = { priority, expiry: this.mobile.depot.host.after(RINGS_ON_FOR, () => this.stopRinging()) };
  }

  receive(link: Link, message: Message): boolean {
    if (message.type === "CC_SETUP") this.offered(link, message);
    else if (!isMobileProgress(message)) return false;
    else if (link === this.link) this.onProgress(message.transaction, progressOf(message), message.call);
    return true;
  }

  /** TS 42.068 7.10. */
  leaving(link: Link): void {
    if (link === this.link) this.desk.releaseAll("normalClearing");
  }

  linkEnded(link: Link, cause: Cause): void {
    if (link !== this.link) return;
    this.link = undefined;
    if (this.lines.size === 0) return;
    this.redial = cause === "callControl" ? this.unanswered?.to : undefined;
    for (const transaction of [...this.lines.keys()]) this.onProgress(transaction, { kind: "release", cause });
    this.mobile.cause = this.redial ? undefined : userCause(cause, "released");
  }

  resume(): void {
    const to = this.redial;
    this.redial = undefined;
    if (to) this.dial(to);
  }

  stop(): void {
    this.keypad.clear();
    this.stopRinging();
  }

  private get isDispatcher(): boolean {
    return this.mobile.provisioning.dispatcherFor !== undefined;
  }

  private perform(action: CallAction): void {
    if (action.verb === "dial") this.dial(action.to);
    else if (action.verb === "hangUp") this.hangUp();
    else if (action.verb === "answer") this.answer();
    else if (!this.isDispatcher) return;
    else if (action.verb === "hold") this.desk.hold();
    else if (action.verb === "resume") this.desk.resume(action.call);
    else if (action.verb === "dtmf") this.desk.key(action.digits);
  }

  private dial(called: string): void {
    const { mobile } = this;
    if (!mobile.hasRadio) mobile.cause = "radioLost";
    else if (!this.isDispatcher && this.link) mobile.cause = "busy";
    else this.desk.dial(called, () => this.place(called));
  }

  private place(called: string): Line {
    const transaction = randomId(this.mobile.depot.host);
    this.hungUp = false;
    this.unanswered = this.link && { transaction, to: called };
    const link = this.link ?? this.openLink(ORDINARY, false);
    link.send({ type: "CC_SETUP", transaction, called, priority: ORDINARY });
    return this.addLine(link, transaction);
  }

  private answer(): void {
    if (this.link) this.desk.answer();
    else if (this.paging) this.openLink(this.paging.priority, true);
  }

  /** Just after an answer to paging there is no call yet. The mobile waits for it, or the caller would ring on. */
  private hangUp(): void {
    if (this.desk.empty) this.hungUp = true;
    else this.desk.hangUp();
  }

  private offered(link: Link, setup: CcSetup): void {
    const { transaction, call } = setup;
    const refuse = (cause: Cause) => link.send({ type: "RELEASE", transaction, call, cause });
    if (link !== this.link) refuse("callControl");
    else if (this.lines.has(transaction)) this.mobile.depot.host.drop("unexpected", { message: "CC_SETUP" });
    else if (!this.isDispatcher && !this.desk.empty) refuse("userBusy");
    else {
      this.desk.offer(this.addLine(link, transaction), setup);
      if (this.hungUp) this.desk.hangUp();
    }
  }

  private onProgress(transaction: number, progress: Progress, call?: Reference): void {
    const line = this.lines.get(transaction);
    if (!line) return;
    if (this.unanswered?.transaction === transaction) this.unanswered = undefined;
    this.desk.onProgress(line, progress, call);
    if (progress.kind === "release") this.removeLine(transaction);
  }

  /** A group call of a higher priority pre-empts a subscriber's telephone call, and never a dispatcher's. */
  private openLink(priority: number, asAnswerToPaging: boolean): Link {
    this.stopRinging();
    this.hungUp = false;
    this.link = this.mobile.openLink("telephony", asAnswerToPaging);
    this.link.priority = this.isDispatcher ? Infinity : priority;
    return this.link;
  }

  private addLine(link: Link, transaction: number): Line {
    const line: Line = {
      tell: (progress, call) => {
        link.send(mobileMessage({ connection: link.id, transaction, call }, progress));
        if (progress.kind === "release") this.removeLine(transaction);
      },
      say: (frame) => link.sendSpeech(frame),
      key: (digits, call) => {
        const start = this.keypad.keyed(digits);
        const sendAt = (due: Millis, message: Outgoing) =>
          this.keys.at(due, () => this.lines.has(transaction) && link.send(message));
        [...digits].forEach((digit, at) => {
          sendAt(start + at * DIGIT, { type: "START_DTMF", transaction, call, digit });
          sendAt(start + at * DIGIT + DTMF_TONE, { type: "STOP_DTMF", transaction, call });
        });
      },
    };
    this.lines.set(transaction, line);
    return line;
  }

  private removeLine(transaction: number): void {
    this.lines.delete(transaction);
    if (this.unanswered?.transaction === transaction) this.unanswered = undefined;
    if (this.lines.size === 0) this.link?.close();
  }

  private stopRinging(): void {
    this.paging?.expiry.cancel();
    this.paging = undefined;
  }
}

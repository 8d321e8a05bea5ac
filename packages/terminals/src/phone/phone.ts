/** A mobile's telephone calls: a dispatcher's several, or a subscriber's one. They share one dedicated link. */
import {
  type DispatcherView,
  isMobileProgress,
  mobileMessage,
  nextTransaction,
  type Progress,
  progressOf,
  randomId,
  type TerminalAction,
  Timeline,
  type Timer,
} from "@vgcs/element";
import { DTMF_TONE } from "@vgcs/media";
import {
  type Cause,
  type CcSetup,
  type Message,
  type Millis,
  type PagingRequest,
  priorityCode,
  type Reference,
} from "@vgcs/protocol";
import { NO_RADIO } from "../dropped";
import type { Application } from "../mobile/application";
import type { Mobile } from "../mobile/mobile";
import { mustYield, type Occasion, occasionOf } from "../mobile/occasion";
import type { RadioLink, OutgoingMessage } from "../mobile/radio-link";
import { userCause } from "../user-cause";
import { CallControl, type Line, TOO_MANY } from "./call-control";
import { type CallAction, DIGIT, isCallAction, Keypad } from "./keypad";

/** Paging repeats every second, and nothing says that it has stopped. */
const RINGS_ON_FOR: Millis = 2500;
const ORDINARY = priorityCode("4");

export class Phone implements Application {
  readonly callControl: CallControl;
  private readonly keypad: Keypad;
  private readonly keys: Timeline;
  private readonly lines = new Map<number, Line>();
  private lastTransaction?: number;
  private link?: RadioLink;
  private paging?: { priority: number; area: string; expiry: Timer };
  /**
   * The user has answered a paging of another location area, so its MSC may not have the call yet. If the answer
   * brings no call, it holds for the next paging.
   */
  private earlierAnswer?: { until: Millis; occasion?: Occasion };
  /** A call placed on a link that the network may be clearing. If so it is placed again, on a new one. */
  private unanswered?: { transaction: number; to: string };
  private redial?: string;
  /** The user has hung up between its answer to a paging and the arrival of the call. */
  private hungUp = false;

  constructor(private readonly mobile: Mobile) {
    const drop = mobile.drop.bind(mobile);
    this.keypad = new Keypad(mobile.fleet.host, (action) => this.perform(action), drop);
    this.keys = new Timeline(mobile.fleet.host);
    this.callControl = new CallControl(mobile.fleet.host, mobile.fleet.network, {
      play: (alaw) => mobile.audio.play(alaw),
      interrupt: () => {
        mobile.parts?.audio?.detector.stop();
        this.keypad.callEnded();
      },
      failed: (cause) => void (mobile.cause = cause),
      drop,
    });
  }

  /** A call waits for `answer`. */
  get ringing(): boolean {
    return this.paging !== undefined;
  }

  /** It has answered a paging, and the call has not come through yet. */
  get connecting(): boolean {
    return this.link !== undefined && this.callControl.empty && !this.hungUp;
  }

  view(): Pick<DispatcherView, "state" | "call" | "emergency" | "info" | "waiting" | "held" | "grantTone"> {
    return { ...this.callControl.view(), grantTone: this.mobile.parts?.audio?.detector.grantTone ?? false };
  }

  /** Returns true for an action that is its own. */
  act(action: TerminalAction): boolean {
    if (!isCallAction(action) || (action.verb === "answer" && !this.link && !this.paging)) return false;
    this.keypad.take(action);
    return true;
  }

  /** The mobile has been paged while idle or in a group call. */
  paged({ priority }: PagingRequest): void {
    const { cell, fleet } = this.mobile;
    if (this.isDispatcher || this.takeEarlierAnswer()) return void this.openLink(priority, true);
    this.stopRinging();
    this.paging = { priority, area: cell.area, expiry: fleet.host.after(RINGS_ON_FOR, () => this.stopRinging()) };
  }

  /** Takes a message on the mobile's link, a talker's too, that the mobile itself has no use for. */
  receive(link: RadioLink, message: Message): boolean {
    if (message.type === "CC_SETUP") this.offered(link, message);
    else if (!isMobileProgress(message)) return false;
    else if (link === this.link) this.onProgress(message.transaction, progressOf(message), message.call);
    return true;
  }

  /** TS 42.068 7.10: the mobile is about to leave this link for a group call, and releases its calls first. */
  leaving(link: RadioLink): void {
    if (link !== this.link) return;
    this.earlierAnswer = undefined;
    this.callControl.releaseAll("normalClearing");
  }

  linkEnded(link: RadioLink, cause: Cause): void {
    if (link !== this.link) return;
    this.link = undefined;
    if (this.earlierAnswer) this.earlierAnswer.until = this.mobile.fleet.host.now() + RINGS_ON_FOR;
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
    else if (action.verb === "hold") this.callControl.hold();
    else if (action.verb === "resume") this.callControl.resume(action.call);
    else if (action.verb === "dtmf") this.callControl.key(action.digits);
  }

  private dial(called: string): void {
    const { mobile } = this;
    if (!mobile.hasRadio) mobile.drop("dial", NO_RADIO);
    else if (!this.isDispatcher && this.link)
      mobile.drop("dial", { cause: "busy", why: "it has a telephone call already" });
    else this.callControl.dial(called, () => this.place(called));
  }

  private place(called: string): Line | undefined {
    const { host, provisioning } = this.mobile.fleet;
    const transaction = provisioning.standard
      ? nextTransaction(false, this.lastTransaction, this.lines)
      : randomId(host);
    if (transaction === undefined) return void this.mobile.drop("dial", TOO_MANY);
    this.lastTransaction = transaction;
    this.hungUp = false;
    this.unanswered = this.link && { transaction, to: called };
    const link = this.link ?? this.openLink(ORDINARY, false);
    link.send({ type: "CC_SETUP", transaction, called, priority: ORDINARY });
    return this.addLine(link, transaction);
  }

  private answer(): void {
    const { mobile, paging } = this;
    if (this.link) return this.callControl.answer();
    if (!paging) return mobile.drop("answer", { why: "nothing is ringing" });
    const occasion = occasionOf(mobile);
    this.openLink(paging.priority, true);
    if (paging.area !== mobile.cell.area) this.earlierAnswer = { until: Infinity, occasion };
  }

  /** Whether an earlier answer holds: not if the user has since asked for the uplink, or an emergency call has come. */
  private takeEarlierAnswer(): boolean {
    const { mobile, earlierAnswer } = this;
    this.earlierAnswer = undefined;
    if (!earlierAnswer || mobile.fleet.host.now() > earlierAnswer.until) return false;
    return mobile.activity.name === "passive" && !mobile.press && !mustYield(mobile, earlierAnswer.occasion);
  }

  /** Just after an answer to paging there is no call yet. The mobile waits for it, or the caller would ring on. */
  private hangUp(): void {
    this.earlierAnswer = undefined;
    if (this.callControl.empty) this.hungUp = true;
    if (!this.callControl.empty || !this.link) this.callControl.hangUp();
  }

  private offered(link: RadioLink, setup: CcSetup): void {
    const { transaction, call } = setup;
    const refuse = (cause: Cause) => link.send({ type: "RELEASE", transaction, call, cause });
    if (link !== this.link) refuse("callControl");
    else if (this.lines.has(transaction)) this.mobile.fleet.host.drop("unexpected", { message: "CC_SETUP" });
    else if (!this.isDispatcher && !this.callControl.empty) refuse("userBusy");
    else {
      this.earlierAnswer = undefined;
      this.callControl.offer(this.addLine(link, transaction), setup);
      if (this.hungUp) this.callControl.hangUp();
    }
  }

  private onProgress(transaction: number, progress: Progress, call?: Reference): void {
    const line = this.lines.get(transaction);
    if (!line) return;
    if (this.unanswered?.transaction === transaction) this.unanswered = undefined;
    this.callControl.onProgress(line, progress, call);
    if (progress.kind === "release") this.removeLine(transaction);
  }

  /** A group call of a higher priority pre-empts a subscriber's telephone call, and never a dispatcher's. */
  private openLink(priority: number, asAnswerToPaging: boolean): RadioLink {
    this.stopRinging();
    this.earlierAnswer = undefined;
    this.hungUp = false;
    this.link = this.mobile.openLink("telephony", asAnswerToPaging);
    this.link.priority = this.isDispatcher ? Infinity : priority;
    return this.link;
  }

  private addLine(link: RadioLink, transaction: number): Line {
    const line: Line = {
      tell: (progress, call) => {
        link.send(mobileMessage({ connection: link.id, transaction, call }, progress));
        if (progress.kind === "release") this.removeLine(transaction);
      },
      say: (frame) => link.sendSpeech(frame),
      key: (digits, call) => {
        const start = this.keypad.keyed(digits);
        const sendAt = (due: Millis, message: OutgoingMessage) =>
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

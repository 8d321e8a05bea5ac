/** Gets a mobile's messages to the network, by whichever channel 11.3.9.2 allows. */
import { StateMachine, type Timer } from "@vgcs/element";
import { type CallAcknowledgement, isAnswerTo } from "@vgcs/gsm";
import {
  type Cause,
  dialledReference,
  type MessageOf,
  type Millis,
  type Msisdn,
  type Reference,
  seconds,
} from "@vgcs/protocol";
import type { Mobile } from "../mobile/mobile";
import { mustYield, type Occasion, occasionOf } from "../mobile/occasion";
import type { RadioLink } from "../mobile/radio-link";
import { MessageReferences } from "./message-references";
import { Outbox } from "./outbox";

/** TC1 of TS 24.011. An answer can be lost in a handover. */
const REPEAT_AFTER = seconds(3);
/** Stands for setting up SAPI 3 on the SACCH, on the ideal radio too: a transfer of no duration could never be aborted. */
const SACCH_START: Millis = 360;
/** How long the user's texts are kept while none of them gets through. */
const GIVE_UP_AFTER = seconds(120);
/** An acknowledgement may wait for a good moment without end, but is not tried for ever. */
const MOST_FAILURES = 100;

/** Short at first, for a channel that was released just as a message left; long when the network stays away. */
const pauseAfter = (failures: number): Millis =>
  failures > 15 ? seconds(10) : Math.min(50 * 2 ** failures, seconds(2));

type Stage =
  | { name: "ready" }
  | { name: "opening"; link: RadioLink }
  | { name: "starting"; link: RadioLink; outbox: Outbox; timer: Timer }
  | { name: "sending"; link: RadioLink; outbox: Outbox; timer: Timer }
  | { name: "pausing"; timer: Timer };

export const SMS_SENDER = new StateMachine<Stage["name"]>("smsSender", {
  ready: ["opening", "starting", "sending"],
  opening: ["sending", "pausing", "ready"],
  starting: ["ready", "pausing"],
  sending: ["ready", "pausing"],
  pausing: ["ready"],
});

export class SmsSender {
  /** The user has not asked for the uplink since it wrote its last text, so that text may end its turn. */
  isLatestWish = false;
  readonly texts: Outbox;
  private readonly acknowledgements: Outbox;
  private stage: Stage = { name: "ready" };
  private occasion?: Occasion;
  private failures = 0;
  private deadline?: Timer;

  /** `open` leaves what the mobile is doing for a dedicated channel. */
  constructor(
    private readonly mobile: Mobile,
    private readonly open: () => RadioLink,
  ) {
    const { fleet, provisioning } = mobile;
    const references = fleet.provisioning.standard && new MessageReferences(fleet.host);
    this.texts = new Outbox(fleet.host, provisioning.msisdn, (cause) => (mobile.cause = cause), references);
    this.acknowledgements = new Outbox(fleet.host, provisioning.msisdn, () => undefined, references);
  }

  get hasWork(): boolean {
    return (this.texts.first ?? this.acknowledgements.first) !== undefined;
  }

  /** Without radio contact the user is told so, and the text waits. */
  write(to: string, text: string): void {
    this.texts.write(to, text);
    this.occasion = occasionOf(this.mobile);
    this.isLatestWish = true;
    if (!this.mobile.hasRadio) this.mobile.cause ??= "radioLost";
    if (this.stage.name === "pausing") this.enter({ name: "ready" });
    this.failures = 0;
    if (!this.deadline) this.restartDeadline();
  }

  acknowledge(to: Msisdn, acknowledgement: CallAcknowledgement): void {
    this.acknowledgements.acknowledge(to, acknowledgement);
  }

  /**
   * SMS-7, TS 43.068 11.3.9.2 a: a talker on a dedicated channel sends on its SACCH.
   *
   * SMS-10, TS 43.068 11.3.9.2 e: a listener leaves the group channel to send.
   *
   * `underWay` says that the SACCH is in use for messages already.
   */
  proceed(underWay = false): void {
    const { activity } = this.mobile;
    const outbox = this.texts.first ? this.texts : this.acknowledgements;
    if (!outbox.first || "timer" in this.stage) return;
    if (activity.name === "passive") return this.isYielding ? undefined : this.leave();
    if (!("link" in activity) || activity.name === "settingUp") return;

    const { link } = activity;
    const { sms, talkerChannel } = this.mobile.fleet.network;
    const starts = activity.name === "talking" && !underWay;
    const send = () => (starts ? this.start(link, outbox) : this.send(link, outbox));
    if (link.dedicated) {
      if (link.isPrivate || (activity.name === "talking" && !sms.confidentiality)) send();
    } else if (talkerChannel === "dedicated" || outbox !== this.texts) return;
    else if (this.mayUseGroupChannel(outbox.first.to)) send();
    // Only the user's own wish takes the uplink away, and never a repetition.
    else if (this.isLatestWish && this.failures === 0) this.leave();
  }

  onAnswer(answer: MessageOf<"RP_ACK" | "RP_ERROR">): void {
    const { stage } = this;
    if (stage.name !== "sending" || !stage.outbox.next || !isAnswerTo(answer.id, stage.outbox.next.id)) return;
    if (answer.type === "RP_ACK") this.accepted(stage.outbox, answer.call);
    else if (answer.cause === "networkFailure") return this.pause();
    else stage.outbox.refuse(answer.cause);
    this.moveOn();
    this.proceed(true);
  }

  abort(): void {
    if (!("outbox" in this.stage) || this.stage.outbox !== this.texts) return;
    this.mobile.drop("sms", { why: "it released the uplink before the network had taken the text" });
    this.texts.refuse("normalClearing");
    this.moveOn();
  }

  linkEnded(link: RadioLink, cause: Cause): void {
    if (!("link" in this.stage) || this.stage.link !== link) return;
    if (cause !== "authenticationFailure") return this.pause();
    for (const outbox of [this.texts, this.acknowledgements]) outbox.refuseAll(cause);
    this.moveOn();
  }

  stop(): void {
    this.enter({ name: "ready" });
    this.deadline?.cancel();
  }

  private get isYielding(): boolean {
    return mustYield(this.mobile, this.occasion);
  }

  private accepted(outbox: Outbox, call?: Reference): void {
    const { mobile } = this;
    const isAway = mobile.activity.name === "transaction";
    if (outbox.next && isAway && call !== undefined && call === mobile.call?.call)
      mobile.sms.sentToOwnCall(outbox.next);
    outbox.accept();
  }

  /**
   * SMS-8, TS 43.068 11.3.9.2 b: a talker may send on the group channel to its own call, and to others if the call's
   * notified indications allow it.
   */
  private mayUseGroupChannel(to: string): boolean {
    const { channel, fleet } = this.mobile;
    if (!channel) return false;
    const { call, smsConfidentiality, smsPrivacy } = channel.notification;
    if (dialledReference(fleet.network, to, (reference) => reference === call) !== undefined) return true;
    return !smsPrivacy && (!smsConfidentiality || channel.ciphered);
  }

  private leave(): void {
    this.enter({ name: "opening", link: this.open() });
  }

  private start(link: RadioLink, outbox: Outbox): void {
    const timer = this.mobile.fleet.host.after(SACCH_START, () => {
      this.enter({ name: "ready" });
      this.proceed(true);
    });
    this.enter({ name: "starting", link, outbox, timer });
  }

  private send(link: RadioLink, outbox: Outbox): void {
    const shortMessage = outbox.next;
    if (!shortMessage) return;
    this.enter({ name: "sending", link, outbox, timer: this.readyAfter(REPEAT_AFTER) });
    const more = outbox.more || (outbox === this.texts && this.acknowledgements.first !== undefined);
    link.send({ type: "RP_DATA", shortMessage, more });
  }

  private pause(): void {
    if (++this.failures >= MOST_FAILURES) this.acknowledgements.refuseAll("networkFailure");
    this.enter({ name: "pausing", timer: this.readyAfter(pauseAfter(this.failures)) });
  }

  private readyAfter(delay: Millis): Timer {
    return this.mobile.fleet.host.after(delay, () => {
      this.enter({ name: "ready" });
      this.mobile.sms.resume();
    });
  }

  /** The part that was under way has been accepted or given up, so the next may go. */
  private moveOn(): void {
    this.failures = 0;
    this.enter({ name: "ready" });
    this.restartDeadline();
  }

  private restartDeadline(): void {
    this.deadline?.cancel();
    this.deadline = undefined;
    if (!this.texts.first) return;
    this.deadline = this.mobile.fleet.host.after(GIVE_UP_AFTER, () => {
      if (this.isYielding) return this.restartDeadline();
      this.texts.refuseAll(this.mobile.hasRadio ? "networkFailure" : "radioInterfaceFailure");
      this.moveOn();
      this.mobile.sms.resume();
    });
  }

  private enter(stage: Stage): void {
    if ("timer" in this.stage) this.stage.timer.cancel();
    if (stage.name !== this.stage.name) SMS_SENDER.step(this.mobile.fleet.host, this.stage.name, stage.name);
    this.stage = stage;
  }
}

/** A mobile's short messages: what it does when it is paged, and what it shows (11.3.9). */
import type { SubscriberView, TerminalAction, Timer } from "@vgcs/element";
import {
  type Cause,
  type Message,
  type Millis,
  type Reference,
  type RpData,
  seconds,
  type ShortMessage,
} from "@vgcs/protocol";
import type { FleetContext } from "../context";
import { NO_RADIO, UNSENDABLE } from "../dropped";
import type { Application } from "../mobile/application";
import type { Mobile } from "../mobile/mobile";
import { mustYield, type Occasion, occasionOf } from "../mobile/occasion";
import type { RadioLink } from "../mobile/radio-link";
import { type Arrival, Inbox } from "./inbox";
import { SmsSender } from "./sms-sender";

/** The network releases a channel that was opened for messages. After this much silence the mobile does. */
const SILENCE = seconds(20);
/**
 * If the user's answer to a paging fetched nothing, as when the message waits at the MSC that the mobile has just left,
 * the mobile answers further pagings by itself for this long.
 */
const ANSWER_HOLDS_FOR = seconds(10);

export class MobileSms implements Application {
  /** The mobile has been paged for a message, and waits for its user's `answer`. */
  waiting = false;
  readonly inbox: Inbox;
  /** Made when first needed, since most mobiles only listen. */
  private sender?: SmsSender;
  private ownLink?: { link: RadioLink; timer: Timer };
  private answered?: { until: Millis; occasion?: Occasion };
  private soon?: Timer;

  constructor(readonly mobile: Mobile) {
    const { host, provisioning } = mobile.fleet;
    this.inbox = new Inbox(host, mobile.provisioning.msisdn, provisioning.standard ? "tpdu" : "id");
  }

  /** Returns true for an action that is its own. */
  act(action: TerminalAction): boolean {
    if (action.verb === "sms") {
      this.sending().write(action.to, action.text);
      if (this.view().report === "failed") this.mobile.drop("sms", UNSENDABLE);
    } else if (action.verb === "answer" && this.waiting) {
      this.answered = { until: this.mobile.fleet.host.now() + ANSWER_HOLDS_FOR, occasion: occasionOf(this.mobile) };
      if (this.mobile.hasRadio) this.answer();
      else this.mobile.drop("answer", NO_RADIO);
    } else return false;
    return true;
  }

  receive(link: RadioLink, message: Message): boolean {
    if (link === this.ownLink?.link) this.watch(link);
    if (message.type === "VGCS_SMS_INFORMATION") this.take(message.shortMessage);
    else if (message.type === "RP_DATA") this.onData(link, message);
    else if (message.type === "RP_ACK" || message.type === "RP_ERROR") this.sender?.onAnswer(message);
    else return false;
    return true;
  }

  paged(): void {
    this.waiting = true;
    this.resume();
  }

  /** TS 42.068 4 l. The times are on the wall clock. */
  acknowledge(call: Reference, start: number, end: number): void {
    const to = this.mobile.fleet.provisioning.acknowledgeTo[call];
    if (to === undefined) return;
    this.sending().acknowledge(to, { call, start, end });
    this.resumeSoon();
  }

  /** The user has pressed or called. A message from before that waits for the turn, and does not end it. */
  uplinkWanted(): void {
    if (this.sender) this.sender.isLatestWish = false;
  }

  /** The mobile has joined or left a call. */
  callChanged(): void {
    if (this.waiting || this.sender?.hasWork) this.resumeSoon();
  }

  /** SMS-3, TS 43.068 4.2.6: a listener is away while its own text to its call goes out, but it knows that text. */
  sentToOwnCall(message: ShortMessage): void {
    this.announce(this.inbox.takeOwn(message), true);
  }

  /** SMS-7, TS 43.068 11.3.9.2 a, b: a talker that releases the uplink aborts its transfer. */
  abort(): void {
    this.sender?.abort();
  }

  linkEnded(link: RadioLink, cause: Cause): void {
    if (link === this.ownLink?.link) {
      this.ownLink.timer.cancel();
      this.ownLink = undefined;
    }
    this.sender?.linkEnded(link, cause);
  }

  /** In a call it is up to the subscriber to respond to a paging. An idle mobile does it by itself. */
  resume(): void {
    const { activity, call, camped, press, emergencyReset } = this.mobile;
    if (!camped || (activity.name === "passive" && (press || emergencyReset))) return;
    if (this.waiting && activity.name === "passive" && (!call || this.answerHolds)) this.answer();
    else this.sender?.proceed();
  }

  /** Defers `resume`, for callers that are in the middle of a change of the mobile's state. */
  resumeSoon(): void {
    this.soon ??= this.mobile.fleet.host.after(0, () => {
      this.soon = undefined;
      this.resume();
    });
  }

  stop(): void {
    this.soon?.cancel();
    this.ownLink?.timer.cancel();
    this.sender?.stop();
  }

  view(): Pick<SubscriberView, "inbox" | "report" | "acknowledgedBy"> {
    return { inbox: this.inbox.texts, report: this.sender?.texts.report, acknowledgedBy: this.inbox.acknowledgedBy };
  }

  private get answerHolds(): boolean {
    const { answered, mobile } = this;
    return answered !== undefined && mobile.fleet.host.now() < answered.until && !mustYield(mobile, answered.occasion);
  }

  private sending(): SmsSender {
    return (this.sender ??= new SmsSender(this.mobile, () => this.open(false)));
  }

  /**
   * SMS-9, TS 43.068 11.3.9.2 c: a paged talker gives up the uplink to fetch its message.
   *
   * SMS-10, TS 43.068 11.3.9.2 e: a paged listener leaves the group channel to fetch its message.
   *
   * A mobile that has a channel of its own gets the message there, and needs no other.
   */
  private answer(): void {
    const { mobile } = this;
    this.waiting = false;
    if (!mobile.link || mobile.activity.name === "talking") this.open(true);
  }

  private open(asAnswerToPaging: boolean): RadioLink {
    const link = this.mobile.openLink("shortMessage", asAnswerToPaging);
    this.watch(link);
    return link;
  }

  private watch(link: RadioLink): void {
    this.ownLink?.timer.cancel();
    this.ownLink = { link, timer: this.mobile.fleet.host.after(SILENCE, () => link.close("timerExpiry")) };
  }

  private onData(link: RadioLink, { shortMessage }: RpData): void {
    const { id } = shortMessage;
    const damaged = this.take(shortMessage).kind === "damaged";
    this.waiting = false;
    this.answered = undefined;
    link.send(damaged ? { type: "RP_ERROR", id, cause: "unspecified" } : { type: "RP_ACK", id });
  }

  private take(message: ShortMessage): Arrival {
    const { host } = this.mobile.fleet;
    const arrival = this.inbox.take(message);
    this.announce(arrival);
    if (arrival.kind === "report") this.sender?.texts.onStatusReport(arrival.about, arrival.report);
    if (arrival.kind === "damaged") host.drop("damagedTpdu", { id: message.id });
    return arrival;
  }

  private announce(arrival: Arrival, own?: true): void {
    if (arrival.kind !== "text") return;
    const { fleet, cell } = this.mobile;
    fleet.host.signal({ kind: "delivered", text: arrival.text, recipients: 1, cell: cell.name, own });
  }
}

/** A broadcast on a group channel, for the mobiles that hear it. */
export function deliverToGroup({ host }: FleetContext, mobiles: readonly Mobile[], message: ShortMessage): void {
  let text = "";
  let recipients = 0;
  for (const mobile of mobiles) {
    const arrival = mobile.sms.inbox.take(message);
    if (arrival.kind === "damaged") return host.drop("damagedTpdu", { id: message.id });
    if (arrival.kind !== "text") continue;
    text = arrival.text;
    recipients++;
  }
  if (recipients > 0) host.signal({ kind: "delivered", text, recipients, cell: mobiles[0]?.cell.name });
}

/** The SMS gateway MSC. It keeps nothing: whatever it loses, the sender or the service centre repeats. */
import { type Action, type Element, type Host, Requests } from "@vgcs/element";
import {
  type Imsi,
  type Message,
  type MessageOf,
  type Msisdn,
  seconds,
  type SmsGmscProvisioning,
} from "@vgcs/protocol";

/**
 * How much longer than Txx, for which an anchor may hold a message, an answer may take. It covers paging and the radio.
 */
const ANSWER_WITHIN = seconds(20);
/** A report with so many numbers stays well below the limit of a frame. */
const COPIES_IN_A_REPORT = 2000;

type Transfer = MessageOf<"MESSAGE_TRANSFER">;
type Outcome = Partial<Pick<MessageOf<"DELIVERY_REPORT">, "cause" | "ongoing" | "copies" | "more">>;
type Attempt = { more?: boolean; route?: { msc: string; imsi: Imsi } };
type Answer = MessageOf<"SEND_ROUTING_INFO_FOR_SM_RES" | "MT_FORWARD_SM_RES" | "MT_FORWARD_SM_FOR_VGCS_RES">;

export class SmsGateway implements Element {
  /** The open questions to the HLR and to each MSC. */
  private readonly questions: Map<string, Requests<Answer>>;
  /** The open transfer to each mobile. */
  private readonly attempts = new Map<Msisdn, Attempt>();
  /** Counts the losses of the link to the service centre, whose request numbers mean nothing on a later link. */
  private session = 0;

  constructor(
    private readonly host: Host,
    private readonly provisioning: SmsGmscProvisioning,
  ) {
    const limit = provisioning.network.timers.txx + ANSWER_WITHIN;
    this.questions = new Map([provisioning.hlr, ...provisioning.mscs].map((peer) => [peer, new Requests(host, limit)]));
  }

  /** What failed for want of this link can go now, and a restarted HLR has forgotten what waits. */
  linkUp(peer: string): void {
    if (peer !== this.provisioning.smsc) this.host.send(this.provisioning.smsc, { type: "ALERT_SERVICE_CENTRE" });
  }

  linkDown(peer: string): void {
    if (peer === this.provisioning.smsc) this.session++;
    this.questions.get(peer)?.failAll();
  }

  act({ verb }: Action): void {
    if (verb !== "reset") return;
    this.session++;
    for (const open of this.questions.values()) open.failAll();
  }

  receive(peer: string, message: Message): boolean {
    return peer === this.provisioning.smsc ? this.fromCentre(message) : this.fromNetwork(peer, message);
  }

  private fromCentre(message: Message): boolean {
    const { mscs } = this.provisioning;
    if (message.type === "MESSAGE_TRANSFER") this.onTransfer(message);
    else if (message.type === "MORE_MESSAGES_TO_SEND") this.onMore(message.recipient);
    else if (message.type === "SUBMIT_REPORT" && message.msc && mscs.includes(message.msc))
      this.host.send(message.msc, message);
    else return false;
    return true;
  }

  /** From an MSC or the HLR. */
  private fromNetwork(peer: string, message: Message): boolean {
    switch (message.type) {
      case "MO_FORWARD_SM":
        if (!this.provisioning.mscs.includes(peer)) return false;
        this.onSubmission(peer, message);
        return true;
      case "ALERT_SERVICE_CENTRE":
        this.host.send(this.provisioning.smsc, message);
        return true;
      case "SEND_ROUTING_INFO_FOR_SM_RES":
      case "MT_FORWARD_SM_RES":
      case "MT_FORWARD_SM_FOR_VGCS_RES":
        this.questions.get(peer)?.settle(message.request, message);
        return true;
      default:
        return false;
    }
  }

  private onSubmission(msc: string, submission: MessageOf<"MO_FORWARD_SM">): void {
    const { originator, shortMessage } = submission;
    if (this.host.isUp(this.provisioning.smsc)) this.host.send(this.provisioning.smsc, { ...submission, msc });
    else this.host.send(msc, { type: "SUBMIT_REPORT", originator, id: shortMessage.id, cause: "networkFailure" });
  }

  private onTransfer(transfer: Transfer): void {
    const { request, call, recipient, shortMessage } = transfer;
    const { session } = this;
    const report = (outcome: Outcome) => {
      if (session !== this.session) return;
      const about = { request, id: shortMessage.id, call, recipient };
      this.host.send(this.provisioning.smsc, { type: "DELIVERY_REPORT", ...about, copies: [], ...outcome });
    };
    if (call !== undefined) this.toCall(call, transfer, report);
    else this.toMobile(recipient ?? "", transfer, report);
  }

  /**
   * SMS-2, TS 43.068 fig. 7f 2: the SMS-GMSC passes the message to the call's anchor.
   *
   * SMS-4, TS 43.068 fig. 7f 5: its report lists the dispatchers for copies, and the group's members too if the call is
   * not on-going. The service centre stores the copies, so that they outlive this process.
   */
  private toCall(call: string, { shortMessage }: Transfer, report: (outcome: Outcome) => void): void {
    const { groupCalls, network } = this.provisioning;
    const group = Object.hasOwn(groupCalls, call) ? groupCalls[call] : undefined;
    if (!group) return report({ cause: "noSuchCall" });
    const question = (request: number): Message => ({
      type: "MT_FORWARD_SM_FOR_VGCS_REQ",
      request,
      call,
      shortMessage,
    });
    this.ask(group.anchor, question, (answer) => {
      if (answer?.type !== "MT_FORWARD_SM_FOR_VGCS_RES") return report({ cause: "networkFailure" });
      const { cause, ongoing, dispatchers } = answer;
      if (cause) return report({ cause });
      if (!network.sms.pointToPoint) return report({ ongoing });
      const numbers = [...new Set(ongoing ? dispatchers : [...dispatchers, ...group.members])];
      do report({ ongoing, copies: numbers.splice(0, COPIES_IN_A_REPORT), more: numbers.length > 0 });
      while (numbers.length > 0);
    });
  }

  /** TS 23.040 10.1. */
  private toMobile(msisdn: Msisdn, { shortMessage, more }: Transfer, done: (outcome: Outcome) => void): void {
    const { hlr } = this.provisioning;
    const { session } = this;
    const attempt: Attempt = { more };
    const report = (outcome: Outcome) => {
      if (this.attempts.get(msisdn) === attempt) this.attempts.delete(msisdn);
      done(outcome);
    };
    this.attempts.set(msisdn, attempt);
    const whereIs = (request: number): Message => ({ type: "SEND_ROUTING_INFO_FOR_SM", request, msisdn });
    this.ask(hlr, whereIs, (route) => {
      if (session !== this.session || route?.type !== "SEND_ROUTING_INFO_FOR_SM_RES") {
        return report({ cause: "networkFailure" });
      }
      const { imsi, msc, sequence } = route;
      if (msc === undefined) return report({ cause: route.cause ?? "absentSubscriber" });
      attempt.route = { msc, imsi };
      const { more } = attempt;
      const forward = (request: number): Message => ({ type: "MT_FORWARD_SM", request, imsi, shortMessage, more });
      this.ask(msc, forward, (answer) => {
        const cause = answer ? answer.cause : "networkFailure";
        if (cause) this.host.send(hlr, { type: "REPORT_SM_DELIVERY_STATUS", msisdn, sequence });
        report({ cause });
      });
    });
  }

  private onMore(recipient: Msisdn): void {
    const attempt = this.attempts.get(recipient);
    if (!attempt) return;
    const { route } = attempt;
    attempt.more = true;
    if (route) this.host.send(route.msc, { type: "MORE_MESSAGES_TO_SEND", recipient, imsi: route.imsi });
  }

  private ask(peer: string, question: (request: number) => Message, done: (answer?: Answer) => void): void {
    const open = this.questions.get(peer);
    if (open && this.host.isUp(peer)) this.host.send(peer, question(open.add(done)));
    else done();
  }
}

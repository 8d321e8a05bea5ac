/**
 * Call control at either end: TS 24.008 clause 5. The elements' messages are not answered, so the acknowledgements and
 * the last two steps of clearing begin and end here. A transaction that is not known may have begun before a handover,
 * and its messages pass like any other.
 */
import { isNetworkTransaction, type Timer, transactionAt, transactionIdOf } from "@vgcs/element";
import { causeOfCc, CC_CAUSE, ccCause, type CcMessage, SPEECH_BEARER, TYPE_OF_NUMBER } from "@vgcs/gsm";
import { isDtmfDigit } from "@vgcs/media";
import {
  type Cause,
  type CcSetup,
  groupCallAddress,
  type Message,
  type MessageOf,
  priorityCode,
  type Reference,
  seconds,
  type Without,
} from "@vgcs/protocol";
import { callAt } from "./group-calls";
import { emergencyElement, indicationsIn, textElement } from "./user-user";
import { ACTIVE_CALL, type Wire } from "./wire";

/** T305 and T308 (11.3). */
const CLEARED_WITHIN = seconds(30);
/** 10.5.4.11: the public network that serves the local user. */
const LOCAL_NETWORK = 2;
/** 10.5.4.20: user suspended, and user resumed. */
const NOTIFICATIONS = ["HOLD", "RETRIEVE"] as const;

const TYPES = [
  "CC_SETUP",
  "ALERTING",
  "CC_CONNECT",
  "NOTIFY",
  "HOLD",
  "RETRIEVE",
  "RELEASE",
  "START_DTMF",
  "STOP_DTMF",
] as const;
type Outgoing = MessageOf<(typeof TYPES)[number]>;
const isCallControl = (message: Message): message is Outgoing => (TYPES as readonly string[]).includes(message.type);

type Stage =
  /** `offered`: the mobile has not yet said whether it takes the call. */
  | { name: "offered" | "settingUp" | "active" }
  /** This end has sent DISCONNECT, or RELEASE. */
  | { name: "disconnecting" | "releasing"; timer: Timer };

/** 10.5.4.6. */
const CALL_STATES = { offered: 6, settingUp: 3, active: ACTIVE_CALL, disconnecting: 11, releasing: 19 };

const international = (digits: string) => ({ digits, typeOfNumber: TYPE_OF_NUMBER.international });

export class CallControl {
  /** By the transaction's number, of which there are 14. `call` is the group call that is the other party. */
  private readonly calls = new Map<number, { stage: Stage; call?: Reference }>();
  private readonly isMobile: boolean;

  constructor(private readonly wire: Wire) {
    this.isMobile = wire.sends === "uplink";
  }

  send(message: Message): boolean {
    if (!isCallControl(message)) return false;
    const { transaction, type } = message;
    const isForMobiles = type === "START_DTMF" || type === "STOP_DTMF";
    if (transactionIdOf(transaction) === undefined || (isForMobiles && !this.isMobile)) {
      const why = `transaction ${transaction} has no identifier, or the message does not go this way`;
      this.wire.setting.host.drop("unsendable", { message: type, why });
    } else if (type === "CC_SETUP") this.setUp(message);
    else if (!this.isClearing(transaction)) this.pass(message);
    return true;
  }

  receive(message: CcMessage): void {
    const { wire } = this;
    // The flag is set in messages to the side that began the transaction.
    const transaction = transactionAt(message.transactionId ?? 0, (message.transactionFlag ?? false) !== this.isMobile);
    const known = this.calls.get(transaction);
    const on = { transaction, call: known?.call };
    switch (message.type) {
      case "CC_SETUP":
        // 8.3.1: a set-up with the flag set is ignored.
        return message.transactionFlag
          ? wire.unexpected(message, "its flag is set")
          : this.offered(transaction, message);
      case "CC_ALERTING":
        return wire.deliver({ type: "ALERTING", ...on });
      case "CC_CONNECT": {
        const call = on.call ?? callAt(wire.setting, message.connected?.digits);
        if (!this.isClearing(transaction)) {
          this.enter(transaction, { name: "active" }, call);
          this.transmit(transaction, { type: "CC_CONNECT_ACKNOWLEDGE" });
        }
        const { emergency = false } = indicationsIn(message.userUser);
        return wire.deliver({ type: "CC_CONNECT", transaction, call, emergency });
      }
      case "CC_USER_INFORMATION": {
        const { emergency } = indicationsIn(message.userUser);
        return emergency === undefined ? undefined : wire.deliver({ type: "NOTIFY", ...on, emergency });
      }
      case "CC_NOTIFY": {
        const type = this.isMobile ? NOTIFICATIONS[message.notification] : undefined;
        return type && wire.deliver({ type, ...on });
      }
      case "CC_HOLD":
        this.transmit(transaction, { type: "CC_HOLD_ACKNOWLEDGE" });
        return wire.deliver({ type: "HOLD", ...on });
      case "CC_RETRIEVE":
        this.transmit(transaction, { type: "CC_RETRIEVE_ACKNOWLEDGE" });
        return wire.deliver({ type: "RETRIEVE", ...on });
      case "CC_START_DTMF":
        // 5.5.7.2. The MSC passes over a key that does not exist.
        if (isDtmfDigit(message.key))
          this.transmit(transaction, { type: "CC_START_DTMF_ACKNOWLEDGE", key: message.key });
        else
          this.transmit(transaction, { type: "CC_START_DTMF_REJECT", cause: this.cause(CC_CAUSE.serviceNotAvailable) });
        return wire.deliver({ type: "START_DTMF", ...on, digit: message.key });
      case "CC_STOP_DTMF":
        this.transmit(transaction, { type: "CC_STOP_DTMF_ACKNOWLEDGE" });
        return wire.deliver({ type: "STOP_DTMF", ...on });
      case "CC_DISCONNECT":
      case "CC_RELEASE":
      case "CC_RELEASE_COMPLETE":
        return this.cleared(transaction, message.type, message.cause?.value);
      case "CC_STATUS_ENQUIRY": {
        const [cause, callState] = [
          this.cause(CC_CAUSE.responseToStatusEnquiry),
          CALL_STATES[known?.stage.name ?? "active"],
        ];
        return void this.transmit(transaction, { type: "CC_STATUS", cause, callState });
      }
      case "CC_STATUS":
      case "CC_HOLD_REJECT":
      case "CC_RETRIEVE_REJECT":
      case "CC_START_DTMF_REJECT":
        return wire.complained(message, message.cause.value);
      default:
        // The acknowledgements, and what the elements have no use for.
        return;
    }
  }

  close(): void {
    for (const transaction of [...this.calls.keys()]) this.enter(transaction, undefined);
  }

  /** 5.2.1 and 5.2.2.1. The group call is known at the other end by its number. */
  private setUp({ transaction, called, calling, call, priority, info, emergency }: CcSetup): void {
    const userUser = emergency ? emergencyElement(true, info) : textElement(info);
    const parties = this.isMobile
      ? { called: { digits: called ?? "" } }
      : { calling: calling ? international(calling) : undefined, priority: priority || undefined };
    this.enter(transaction, undefined);
    this.enter(transaction, { name: "settingUp" }, call ?? callAt(this.wire.setting, called));
    this.transmit(transaction, { type: "CC_SETUP", bearer: SPEECH_BEARER, ...parties, userUser });
  }

  private offered(transaction: number, setup: CcMessage & { type: "CC_SETUP" }): void {
    const { wire, isMobile } = this;
    const [called, calling] = isMobile ? [undefined, setup.calling?.digits] : [setup.called?.digits];
    const call = callAt(wire.setting, called ?? calling);
    // A second set-up for a call is the element's to refuse.
    if (!this.calls.has(transaction) || this.isClearing(transaction)) {
      this.enter(transaction, undefined);
      this.enter(transaction, { name: isMobile ? "offered" : "settingUp" }, call);
      if (!isMobile) this.transmit(transaction, { type: "CC_CALL_PROCEEDING" });
    }
    const { info, emergency = false } = indicationsIn(setup.userUser);
    const priority = setup.priority ?? priorityCode("4");
    wire.deliver({ type: "CC_SETUP", transaction, called, calling, call, priority, info, emergency });
  }

  private pass(message: Exclude<Outgoing, { type: "CC_SETUP" }>): void {
    const { transaction, call } = message;
    if (message.type === "RELEASE") return this.clear(transaction, message.cause);
    if (this.calls.get(transaction)?.stage.name === "offered") {
      this.enter(transaction, { name: "settingUp" });
      this.transmit(transaction, { type: "CC_CALL_CONFIRMED" });
    }
    switch (message.type) {
      case "ALERTING":
        return this.transmit(transaction, { type: "CC_ALERTING" });
      case "CC_CONNECT": {
        const { network } = this.wire.setting;
        const connected = call && !this.isMobile ? international(groupCallAddress(network, call)) : undefined;
        const userUser = message.emergency ? emergencyElement(true) : undefined;
        this.enter(transaction, { name: "active" }, call);
        return this.transmit(transaction, { type: "CC_CONNECT", connected, userUser });
      }
      case "NOTIFY":
        return this.transmit(transaction, {
          type: "CC_USER_INFORMATION",
          userUser: emergencyElement(message.emergency ?? false),
        });
      case "HOLD":
      case "RETRIEVE":
        // Only a mobile holds a call. The other party's mobile is notified of it.
        if (this.isMobile) return this.transmit(transaction, { type: `CC_${message.type}` });
        return this.transmit(transaction, { type: "CC_NOTIFY", notification: NOTIFICATIONS.indexOf(message.type) });
      case "START_DTMF":
        return this.transmit(transaction, { type: "CC_START_DTMF", key: message.digit });
      case "STOP_DTMF":
        return this.transmit(transaction, { type: "CC_STOP_DTMF" });
    }
  }

  /** 5.4.2: a mobile refuses a call that it has not confirmed with RELEASE COMPLETE. Other clearing has three steps. */
  private clear(transaction: number, why: Cause): void {
    const cause = this.cause(ccCause(why));
    if (this.calls.get(transaction)?.stage.name === "offered") {
      this.enter(transaction, undefined);
      return this.transmit(transaction, { type: "CC_RELEASE_COMPLETE", cause });
    }
    const timer = this.wire.setting.host.after(CLEARED_WITHIN, () => this.release(transaction));
    this.enter(transaction, { name: "disconnecting", timer });
    this.transmit(transaction, { type: "CC_DISCONNECT", cause });
  }

  private release(transaction: number): void {
    const timer = this.wire.setting.host.after(CLEARED_WITHIN, () => this.enter(transaction, undefined));
    this.enter(transaction, { name: "releasing", timer });
    this.transmit(transaction, { type: "CC_RELEASE" });
  }

  /** 5.4.3 to 5.4.5. The element is told of the peer's first clearing message, which is the one that has a cause. */
  private cleared(transaction: number, type: "CC_DISCONNECT" | "CC_RELEASE" | "CC_RELEASE_COMPLETE", code?: number) {
    const { stage, call } = this.calls.get(transaction) ?? {};
    const isAnswer = stage?.name === "releasing" || (stage?.name === "disconnecting" && type === "CC_RELEASE");
    const isFirst = !isAnswer && (code !== undefined || (stage !== undefined && stage.name !== "disconnecting"));
    if (type !== "CC_DISCONNECT") this.enter(transaction, undefined);
    if (stage?.name !== "releasing") {
      if (type === "CC_DISCONNECT") this.release(transaction);
      if (type === "CC_RELEASE") this.transmit(transaction, { type: "CC_RELEASE_COMPLETE" });
    }
    const cause = causeOfCc(code ?? CC_CAUSE.normalClearing);
    if (isFirst) this.wire.deliver({ type: "RELEASE", transaction, call, cause });
  }

  private cause(value: number) {
    return { value, location: this.isMobile ? undefined : LOCAL_NETWORK };
  }

  private isClearing(transaction: number): boolean {
    const stage = this.calls.get(transaction)?.stage;
    return stage !== undefined && "timer" in stage;
  }

  private transmit(transaction: number, message: Without<CcMessage, "transactionId" | "transactionFlag">): void {
    const transactionFlag = isNetworkTransaction(transaction) === this.isMobile;
    this.wire.transmit({ ...message, transactionId: transactionIdOf(transaction), transactionFlag });
  }

  /** Without a stage, the transaction is over. */
  private enter(transaction: number, stage: Stage | undefined, call?: Reference): void {
    const former = this.calls.get(transaction);
    if (former && "timer" in former.stage) former.stage.timer.cancel();
    if (stage) this.calls.set(transaction, { stage, call: call ?? former?.call });
    else this.calls.delete(transaction);
  }
}

/** Point-to-point short messages to the mobiles in this area (11.3.9.2 a, c and e). */
import { StateMachine, type Timer } from "@vgcs/element";
import { deliveryId, isAnswerTo, NO_MORE_SUBMISSIONS, partOf, tryDecodeTpdu } from "@vgcs/gsm";
import {
  type Cause,
  type Imsi,
  type MessageOf,
  type MoreMessagesToSend,
  type MtForwardSm,
  priorityCode,
  seconds,
  type ShortMessage,
} from "@vgcs/protocol";
import type { MobileConnection, ConnectionUser } from "../connections/mobile-connection";
import type { MscContext, MscPart } from "../context";
import { ConnectionKeeper } from "./connection-keeper";

const PAGE_FOR = seconds(4);
/** TC1 of TS 24.011: an unanswered message is sent again, since the radio may lose a frame. */
const REPEAT_AFTER = seconds(3);
const MOST_SENDS = 3;

type Stage =
  | { name: "new" | "over" }
  | { name: "paging"; timer: Timer }
  | { name: "sending"; timer: Timer; connection: MobileConnection };

/** A message is sent again after TC1, or on another connection. */
export const DELIVERY = new StateMachine<Stage["name"]>("delivery", {
  new: ["paging", "sending"],
  paging: ["sending", "over"],
  sending: ["sending", "paging", "over"],
  over: [],
});

interface Delivery extends ConnectionUser {
  transfer: MtForwardSm;
  more: boolean;
  stage: Stage;
}

/** The rest of a long text is on its way, even if the service centre does not have it yet. */
function isContinued({ tpdu }: ShortMessage): boolean {
  const read = tryDecodeTpdu(tpdu);
  const part = read?.kind === "deliver" ? partOf(read.data) : undefined;
  return part !== undefined && part.number < part.count;
}

export class Deliveries implements MscPart {
  /** The delivery to each subscriber. The service centre sends a subscriber one message at a time. */
  private readonly open = new Map<Imsi, Delivery>();
  /** The subscribers who were paged in vain: the "mobile not reachable" flag of TS 23.040 3.2.6. */
  private readonly missed = new Set<Imsi>();
  private readonly keeper: ConnectionKeeper;

  constructor(private readonly msc: MscContext) {
    this.keeper = new ConnectionKeeper(msc.host);
  }

  /**
   * SMS-7, TS 43.068 11.3.9.2 a: a message goes over the connection that its recipient has, also if that is a talker's.
   *
   * SMS-10, TS 43.068 11.3.9.2 e: a recipient without a connection, such as a listener, is paged.
   */
  onForwardRequest(transfer: MtForwardSm): void {
    const { imsi } = transfer;
    const connection = this.msc.connections.of(imsi);
    const usable = connection && this.mayCarry(connection) ? connection : undefined;
    const earlier = this.open.get(imsi);
    if (usable) this.keeper.keep(usable);
    if (earlier) this.end(earlier, "networkFailure");
    const delivery: Delivery = {
      transfer,
      more: transfer.more === true || isContinued(transfer.shortMessage),
      stage: { name: "new" },
      // The turn has ended, which aborts the transfer (11.3.9.2 a, c), or the mobile has gone elsewhere.
      closed: () => this.page(delivery),
    };
    this.open.set(imsi, delivery);
    this.missed.delete(imsi);
    if (usable) this.send(delivery, usable);
    else this.page(delivery);
  }

  onMoreMessages({ imsi = "" }: MoreMessagesToSend): void {
    const delivery = this.open.get(imsi);
    if (delivery) delivery.more = true;
  }

  /** The mobile's answer is ignored if its delivery has been given up, or has moved to another connection. */
  onRpAnswer(connection: MobileConnection, answer: MessageOf<"RP_ACK" | "RP_ERROR">): void {
    const { standard } = this.msc.provisioning;
    if (standard && answer.id === NO_MORE_SUBMISSIONS) return this.msc.submissions.onNoMore(connection);
    const delivery = connection.subscriber && this.open.get(connection.subscriber.imsi);
    if (delivery?.stage.name !== "sending" || delivery.stage.connection !== connection) return;
    // After a handover, the answer may name the message as the standard A interface did.
    const { id, tpdu } = delivery.transfer.shortMessage;
    if (answer.id !== id && !(standard && isAnswerTo(answer.id, deliveryId(tpdu)))) return;
    if (answer.type === "RP_ACK" && delivery.more) this.keeper.keep(connection);
    this.end(delivery, answer.type === "RP_ERROR" ? answer.cause : undefined);
  }

  connectionTrusted(connection: MobileConnection): void {
    const imsi = connection.subscriber?.imsi;
    if (imsi === undefined || !this.mayCarry(connection)) return;
    const delivery = this.open.get(imsi);
    if (delivery) return this.send(delivery, connection);
    if (!this.missed.delete(imsi)) return;
    this.msc.host.send(this.msc.provisioning.hlr, { type: "READY_FOR_SM", imsi });
    this.keeper.keep(connection);
  }

  /** The service centre will try again. A subscriber who answers meanwhile is waited for. */
  linkDown(peer: string): void {
    if (peer === this.msc.provisioning.smsGmsc)
      for (const delivery of this.open.values()) this.end(delivery, "networkFailure");
  }

  reset(): void {
    for (const delivery of this.open.values()) this.end(delivery, "networkFailure");
    this.missed.clear();
  }

  /**
   * SMS-9, TS 43.068 11.3.9.2 c: a connection may carry a message if it is ciphered, or if the network promises no
   * confidentiality. Otherwise the talker is paged.
   */
  private mayCarry({ dedicated, cipher, talksIn }: MobileConnection): boolean {
    const ciphered = dedicated ? cipher : talksIn?.attributes.cipher;
    return ciphered !== undefined || !this.msc.provisioning.network.sms.confidentiality;
  }

  /** Pages the recipient. Its answer comes through `connectionTrusted`. */
  private page(delivery: Delivery): void {
    const timer = this.msc.pager.page(delivery.transfer.imsi, "sms", priorityCode("4"), PAGE_FOR, (connection) => {
      if (connection) this.send(delivery, connection);
      else this.end(delivery, "absentSubscriber");
    });
    this.enter(delivery, { name: "paging", timer });
  }

  private send(delivery: Delivery, connection: MobileConnection, sends = 1): void {
    const { stage, transfer, more } = delivery;
    if (sends === 1 && stage.name === "sending" && stage.connection === connection) return;
    const timer = this.msc.host.after(REPEAT_AFTER, () => {
      if (!this.mayCarry(connection)) this.page(delivery);
      else if (sends < MOST_SENDS) this.send(delivery, connection, sends + 1);
      else this.end(delivery, "timerExpiry");
    });
    connection.hold(delivery);
    this.enter(delivery, { name: "sending", timer, connection });
    this.keeper.release(connection);
    connection.send({ type: "RP_DATA", shortMessage: transfer.shortMessage, more });
  }

  private enter(delivery: Delivery, next: Stage): void {
    const { stage } = delivery;
    DELIVERY.step(this.msc.host, stage.name, next.name);
    if ("timer" in stage) stage.timer.cancel();
    delivery.stage = next;
    if (stage.name !== "sending" || (next.name === "sending" && next.connection === stage.connection)) return;
    stage.connection.letGo(delivery);
  }

  private end(delivery: Delivery, cause?: Cause): void {
    const { request, imsi, shortMessage } = delivery.transfer;
    this.open.delete(imsi);
    if (cause) this.missed.add(imsi);
    this.msc.host.send(this.msc.provisioning.smsGmsc, {
      type: "MT_FORWARD_SM_RES",
      request,
      id: shortMessage.id,
      cause,
    });
    this.enter(delivery, { name: "over" });
  }
}

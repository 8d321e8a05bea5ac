/**
 * The control and relay layers of the short message service at either end: TS 24.011 clauses 5 and 6. The elements
 * repeat an unanswered message and give it up, so no timer runs here. A message's transaction follows from its
 * reference, which lets an answer find its way after a handover, when neither end knows the message any more.
 */
import {
  causeOfRp,
  type CpMessage,
  decodeRp,
  DecodingError,
  encodeRp,
  referenceId,
  referenceIn,
  RP_CAUSE,
  rpCause,
  type RpMessage,
  type Transaction,
  TYPE_OF_NUMBER,
} from "@vgcs/gsm";
import type { Cause, MessageOf, Without } from "@vgcs/protocol";
import { decoded } from "../faults";
import type { DtapSetting } from "./link";
import { answering, tryEncode, type Wire } from "./wire";

const TRANSACTION_IDS = 7;

/** The network has one service centre, which is never looked up by its address. */
export const serviceCentre = ({ network }: DtapSetting) => ({
  digits: `${network.countryCode}${network.ndc}0`,
  typeOfNumber: TYPE_OF_NUMBER.international,
});

/** What one end does with the peer's messages. */
interface User<Sent> {
  /** Returns the id that the element is given for this TPDU. */
  idOf(tpdu: Uint8Array): string;
  received(id: string, tpdu: Uint8Array): void;
  /** `acknowledge` sends the CP-ACK that ends the transaction. `sent` is absent after a handover. */
  answered(answer: { id: string; cause?: Cause; sent?: Sent }, acknowledge: () => void): void;
  /** The peer has ended a transaction that it began. */
  ended?(): void;
}

/** `Sent` is what the user keeps of a message until its answer. */
export class SmsTransfers<Sent> {
  /** The latest message of each transaction identifier. It outlasts its answer, since a repetition is answered too. */
  private readonly outgoing = new Map<number, { id: string; reference: number; sent: Sent }>();
  private readonly incoming = new Map<number, { id: string; reference: number }>();

  constructor(
    private readonly wire: Wire,
    private readonly user: User<Sent>,
  ) {}

  /** `id` is the element's own, and `theirs` the one that the other end will derive. */
  sendData(id: string, theirs: string, tpdu: Uint8Array, sent: Sent): void {
    const { setting, sends } = this.wire;
    const reference = referenceIn(theirs) ?? 0;
    const transactionId = reference % TRANSACTION_IDS;
    const centre = { [sends === "uplink" ? "destination" : "originator"]: serviceCentre(setting) };
    this.outgoing.set(transactionId, { id, reference, sent });
    this.transmit({ transactionId }, { type: "RP_DATA", reference, ...centre, tpdu });
  }

  sendAnswer(answer: MessageOf<"RP_ACK" | "RP_ERROR">): void {
    // The MSC has put the sender's number before the id that it was given.
    const known = [...this.incoming].find(([, { id }]) => answer.id.endsWith(id));
    const named = known ? undefined : referenceIn(answer.id);
    if (named !== undefined) this.wire.setting.host.traceAlias(answer.id, referenceId(named));
    const reference = known?.[1].reference ?? named ?? 0;
    const to = { transactionId: known?.[0] ?? reference % TRANSACTION_IDS, transactionFlag: true };
    if (answer.type === "RP_ACK") this.transmit(to, { type: "RP_ACK", reference });
    else this.transmit(to, { type: "RP_ERROR", reference, cause: { value: rpCause(answer.cause) } });
  }

  receive(message: CpMessage): void {
    const { wire, user } = this;
    const { transactionId = 0, transactionFlag: isOwn } = message;
    if (message.type === "CP_DATA") return this.onRelayed(message, message.rpdu);
    if (message.type === "CP_ERROR") wire.complained(message, message.cause);
    const failed = message.type === "CP_ERROR" && isOwn ? this.outgoing.get(transactionId) : undefined;
    if (failed) user.answered({ ...failed, cause: "networkFailure" }, () => undefined);
    else if (!isOwn) user.ended?.();
  }

  private onRelayed(carrier: Transaction, rpdu: Uint8Array): void {
    const { wire, user } = this;
    const { transactionId = 0, transactionFlag: isOwn = false } = carrier;
    const to = answering(carrier);
    const acknowledge = () => void wire.transmit({ type: "CP_ACK", ...to });
    const message = decoded(wire.setting.host, rpdu, decodeRp);
    const isAnswer = !(message instanceof DecodingError) && (message.type === "RP_ACK" || message.type === "RP_ERROR");
    if (message instanceof DecodingError || message.direction === wire.sends || isAnswer !== isOwn) {
      if (!(message instanceof DecodingError)) wire.unexpected(message, "it does not fit its transaction");
      const isUnknown = !(message instanceof DecodingError) || message.fault === "unknownType";
      const value = isUnknown ? RP_CAUSE.unknownMessageType : RP_CAUSE.invalidMandatoryInformation;
      const [, reference] = rpdu;
      acknowledge();
      // 9.3: only a transaction that the peer began is still open for an answer.
      if (!isOwn && reference !== undefined) this.transmit(to, { type: "RP_ERROR", reference, cause: { value } });
      return;
    }
    const { reference } = message;
    if (message.type === "RP_ACK" || message.type === "RP_ERROR") {
      const last = this.outgoing.get(transactionId);
      const about = last?.reference === reference ? last : { id: referenceId(reference) };
      const cause = message.type === "RP_ERROR" ? causeOfRp(message.cause.value) : undefined;
      return user.answered({ ...about, cause }, acknowledge);
    }
    acknowledge();
    // The service centre tries again by itself, and needs no word that a mobile has memory again.
    if (message.type === "RP_SMMA") return this.transmit(to, { type: "RP_ACK", reference });
    const tpdu = Uint8Array.from(message.tpdu);
    const id = user.idOf(tpdu);
    for (const [other, earlier] of this.incoming) if (earlier.id === id) this.incoming.delete(other);
    this.incoming.set(transactionId, { id, reference });
    user.received(id, tpdu);
  }

  private transmit(transaction: Transaction, message: Without<RpMessage, "direction">): void {
    const { wire } = this;
    const rpdu = tryEncode(wire.setting, message.type, () => encodeRp({ ...message, direction: wire.sends }));
    if (rpdu) wire.transmit({ type: "CP_DATA", ...transaction, rpdu });
  }
}

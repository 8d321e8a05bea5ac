/** A handover to this BSS, from the BSS's side, until the mobile has come (TS 48.008 3.1.5.2, 3.1.5.3). */
import { type BssapMessage, BSSMAP_CAUSE, bssmapCause, causeOfBssmap } from "@vgcs/gsm";
import { aboveNormal, type Cause, type HandoverAnswer, type Message, type UplinkRequest } from "@vgcs/protocol";
import { awaitingClear, type BssapConnection, type ConnectionUser } from "../connection";
import type { Bssap } from "../context";
import { cipherIn, handoverCommand } from "../elements";
import { CHOSEN, FULL_RATE, SpeechLeg } from "../speech";
import type { CallAtBss } from "./call";
import { MobileAtBss } from "./mobile";
import type { BssParts } from "./parts";

/** A talker is `asking` until the MSC has said that it still holds the uplink. */
type State = { name: "expected" } | { name: "asking"; call: CallAtBss } | { name: "accepted"; talker: MobileAtBss };

export class ExpectedMobile implements ConnectionUser {
  private state: State = { name: "expected" };
  private readonly id: number;
  private readonly cell: string;
  private speech?: SpeechLeg;
  /** The talker has let go, so the element keeps nothing for it that the MSC could clear. */
  private isReleased = false;

  constructor(
    private readonly parts: BssParts,
    private readonly expected: Map<number, ExpectedMobile>,
    private readonly connection: BssapConnection,
    private readonly request: Bssap<"HANDOVER_REQUEST">,
  ) {
    this.id = parts.context.draw(connection.place);
    this.cell = parts.context.cells.nameOf(request.targetCell) ?? "";
  }

  prepare(): void {
    const { context } = this.parts;
    this.expected.set(this.id, this);
    this.connection.user = this;
    this.connection.expectAnswer();
    this.speech = new SpeechLeg(context, () => {});
    this.speech.connect(this.request.address);
    const fromCell = context.cells.nameOf(this.request.servingCell) ?? "";
    context.host.deliver({
      type: "PREPARE_HANDOVER",
      connection: this.id,
      cell: this.cell,
      fromCell,
      area: context.peer,
    });
  }

  /** Returns false for a message that is not part of the handover. */
  send(message: Message): boolean {
    const { state, connection } = this;
    switch (message.type) {
      case "PREPARE_HANDOVER_ACK":
        this.answer(message);
        return true;
      case "HANDOVER_REQUEST":
        this.takeConnection();
        return true;
      case "UPLINK_REQUEST":
        this.ask(message);
        return true;
      case "UPLINK_REQUEST_CONFIRM":
        connection.send({ type: "HANDOVER_COMPLETE" });
        if (state.name === "accepted" && message.dedicated && !this.isReleased) {
          state.talker.isArriving = true;
          this.handTo(state.talker);
        } else this.finish();
        return true;
      case "UPLINK_RELEASE_INDICATION":
        this.isReleased = true;
        connection.send({ type: message.type, cause: bssmapCause(message.cause) });
        return true;
      default:
        return false;
    }
  }

  receive(message: BssapMessage): boolean {
    if (message.type === "UPLINK_REQUEST_ACKNOWLEDGE") this.onAcknowledge(message);
    else if (message.type === "UPLINK_REJECT_COMMAND") this.refuse(causeOfBssmap(message.cause));
    else if (message.type === "CLEAR_COMMAND") {
      this.refuse(causeOfBssmap(message.cause));
      this.connection.completeClear();
    } else return false;
    return true;
  }

  lost(): void {
    this.refuse("networkFailure");
    this.connection.release();
  }

  private answer({ reference, cause = "networkFailure" }: HandoverAnswer): void {
    const { connection, speech, cell } = this;
    if (reference === undefined) {
      connection.send({ type: "HANDOVER_FAILURE", cause: cell ? bssmapCause(cause) : BSSMAP_CAUSE.invalidCell });
      return this.finish();
    }
    const layer3 = handoverCommand(reference);
    connection.send({
      type: "HANDOVER_REQUEST_ACKNOWLEDGE",
      layer3,
      chosenChannel: CHOSEN.full,
      address: speech?.address,
      codec: FULL_RATE,
    });
  }

  /** The MSC has given its consent with the HANDOVER REQUEST, so the element gets it at once. */
  private takeConnection(): void {
    const { connection, parts, id } = this;
    connection.send({ type: "HANDOVER_DETECT" });
    connection.send({ type: "HANDOVER_COMPLETE" });
    this.handTo(new MobileAtBss(parts, id, this.cell));
    parts.context.deliverLater({ type: "HANDOVER_ACKNOWLEDGE", connection: id, cipher: cipherIn(this.request) });
  }

  private ask({ call: reference, talkerPriority: priority = "normal" }: UplinkRequest): void {
    const call = this.parts.calls.get(reference);
    if (!call) return;
    this.state = { name: "asking", call };
    this.connection.answered();
    this.connection.send({ type: "HANDOVER_DETECT", talkerPriority: aboveNormal(priority) });
  }

  private onAcknowledge({
    type,
    talkerPriority = "normal",
    emergency = false,
  }: Bssap<"UPLINK_REQUEST_ACKNOWLEDGE">): void {
    const { state, id: turn } = this;
    if (state.name !== "asking") return;
    const { call } = state;
    const talker = new MobileAtBss(this.parts, turn, this.cell, call);
    this.state = { name: "accepted", talker };
    call.uplink.seat(talker, talkerPriority, emergency);
    call.deliver({ type, ...call.id, turn, talkerPriority, emergency });
  }

  private refuse(cause: Cause): void {
    const { state, id: turn } = this;
    this.finish();
    if (state.name === "asking" && this.parts.calls.get(state.call.id.call) === state.call) {
      state.call.deliver({ type: "UPLINK_REJECT_COMMAND", ...state.call.id, turn, cause });
    }
  }

  private handTo(mobile: MobileAtBss): void {
    this.expected.delete(this.id);
    this.connection.answered();
    mobile.adopt(this.connection, this.speech);
  }

  private finish(): void {
    this.expected.delete(this.id);
    this.speech?.close();
    awaitingClear(this.connection);
  }
}

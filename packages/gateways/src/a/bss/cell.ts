/** One cell's channel in a call, from the BSS's side: its resource controlling connection (TS 48.008 3.1.22). */
import { type BssapMessage, BSSMAP_CAUSE, bssmapCause, causeOfBssmap, type CellIdentifier } from "@vgcs/gsm";
import type { Cause, Message, VgcsAssignmentResult } from "@vgcs/protocol";
import { awaitingClear, type BssapConnection, type ConnectionUser } from "../connection";
import type { Bssap } from "../context";
import { CHOSEN, FULL_RATE, FULL_RATE_CHANNEL, HALF_RATE_CHANNEL, hasFullRate, SpeechLeg } from "../speech";
import type { CallAtBss } from "./call";

export class CellAtBss implements ConnectionUser {
  readonly speech: SpeechLeg;
  isUp = false;
  private callId?: number;

  constructor(
    private readonly call: CallAtBss,
    readonly name: string,
    readonly identifier: CellIdentifier,
    private readonly connection: BssapConnection,
  ) {
    this.speech = new SpeechLeg(
      call.parts.context,
      (frame) => call.hear(this, frame),
      () => call.listensTo(this),
    );
    connection.user = this;
  }

  send(message: Message): boolean {
    switch (message.type) {
      case "VGCS_ASSIGNMENT_RESULT":
        this.succeed(message);
        return true;
      case "VGCS_ASSIGNMENT_FAILURE":
        this.fail(bssmapCause(message.cause));
        return true;
      case "CLEAR_REQUEST":
        this.connection.requestClear(bssmapCause(message.cause));
        return true;
      case "CLEAR_COMPLETE":
        this.forget();
        this.connection.completeClear();
        return true;
      default:
        return false;
    }
  }

  receive(message: BssapMessage): boolean {
    if (message.type === "VGCS_ASSIGNMENT_REQUEST") this.assign(message);
    else if (message.type === "CLEAR_COMMAND") this.clear(causeOfBssmap(message.cause));
    else return message.type === "VGCS_AREA_CELL_INFO";
    return true;
  }

  lost(): void {
    this.forget();
    this.clear("networkFailure");
  }

  /** The element has nothing in this cell that the MSC's CLEAR COMMAND could clear. */
  abandon(): void {
    this.forget();
    awaitingClear(this.connection);
  }

  /** An MSC may clear the call before its cells. The element is still told of each, so that the trace shows it. */
  outliveCall(): void {
    this.forget();
    awaitingClear(this.connection, (cause) => this.clear(causeOfBssmap(cause)));
  }

  private assign(request: Bssap<"VGCS_ASSIGNMENT_REQUEST">): void {
    const { call, name: cell } = this;
    if (!hasFullRate(call.parts.context, request.codecs)) return this.fail(BSSMAP_CAUSE.codecNotSupported);
    this.callId = request.callId;
    this.speech.connect(request.address);
    call.begin({ type: request.type, ...call.id, cell, immediate: request.requirement !== "delayAllowed" }, request);
  }

  private succeed({ rate }: VgcsAssignmentResult): void {
    this.isUp = true;
    this.call.callerAssignment.cellIsUp(this.name);
    this.connection.send({
      type: "VGCS_ASSIGNMENT_RESULT",
      channelType: rate === "half" ? HALF_RATE_CHANNEL : FULL_RATE_CHANNEL,
      cell: this.identifier,
      chosenChannel: rate && CHOSEN[rate],
      address: this.speech.address,
      codec: FULL_RATE,
      callId: this.callId,
    });
  }

  private fail(cause: number): void {
    this.connection.send({ type: "VGCS_ASSIGNMENT_FAILURE", cause });
    this.abandon();
  }

  private clear(cause: Cause): void {
    this.call.deliver({ type: "CLEAR_COMMAND", ...this.call.id, cell: this.name, cause });
  }

  private forget(): void {
    const { cells } = this.call;
    if (cells.get(this.name) === this) cells.delete(this.name);
    this.speech.close();
  }
}

/** One cell's channel in a call, from the MSC's side: its resource controlling connection (TS 48.008 3.1.22). */
import { type BssapMessage, BSSMAP_CAUSE, bssmapCause, causeOfBssmap } from "@vgcs/gsm";
import type { Cause } from "@vgcs/protocol";
import type { BssapConnection, ConnectionUser } from "../connection";
import type { Bssap } from "../context";
import { CIPHER_ALGORITHM } from "../elements";
import { CHOSEN, GROUP_CHANNEL, hasFullRate, refusesCodec, SpeechLeg } from "../speech";
import type { CallLeg } from "./call-leg";

export class CellLeg implements ConnectionUser {
  readonly speech: SpeechLeg;
  private readonly connection: BssapConnection;
  /** `clearing`: by the element's order. `discarded`: by this gateway's, so the element awaits no answer. */
  private state: "assigning" | "up" | "clearing" | "discarded" = "assigning";

  constructor(
    private readonly leg: CallLeg,
    private readonly cell: string,
    private immediate: boolean,
  ) {
    const { context } = leg.parts;
    this.speech = new SpeechLeg(context, (frame) => leg.fromTalker(frame, leg.uplink.turnIn(cell)));
    this.connection = context.open(this.request(), this);
    leg.begun(this);
  }

  get isOpening(): boolean {
    return this.connection.isConnecting;
  }

  confirmed(): void {
    this.leg.parts.resume(this.leg.id.call);
  }

  assign(immediate: boolean): void {
    this.immediate = immediate;
    this.state = "assigning";
    this.connection.send(this.request());
  }

  clear(cause: Cause): void {
    this.close("clearing", bssmapCause(cause));
    if (cause !== "callControl") this.leg.parts.cellWatch.watch(this.cell);
  }

  discard(): void {
    this.close("discarded", BSSMAP_CAUSE.callControl);
  }

  /** The element does not clear a cell whose assignment has failed, though its connection must be cleared. */
  fail(cause: Cause): void {
    const { state, cell, leg } = this;
    const { context, cellWatch } = leg.parts;
    if (state === "up") return context.host.deliver({ type: "CLEAR_REQUEST", ...leg.id, cell, cause });
    if (state !== "assigning") return;
    this.discard();
    cellWatch.watch(cell);
    context.host.deliver({ type: "VGCS_ASSIGNMENT_FAILURE", ...leg.id, cell, cause });
  }

  receive(message: BssapMessage): boolean {
    const { leg, cell } = this;
    const { context } = leg.parts;
    switch (message.type) {
      case "VGCS_ASSIGNMENT_RESULT":
        this.onResult(message);
        return true;
      case "VGCS_ASSIGNMENT_FAILURE":
        this.checkRefusal(message.cause);
        if (this.state === "up")
          context.host.deliver({ ...message, ...leg.id, cell, cause: causeOfBssmap(message.cause) });
        else this.fail(causeOfBssmap(message.cause));
        return true;
      case "CLEAR_REQUEST":
        this.fail(causeOfBssmap(message.cause));
        return true;
      case "CLEAR_COMPLETE":
        if (!this.connection.isClearing) return false;
        if (this.state === "clearing")
          context.host.deliver({ type: "CLEAR_COMPLETE", ...leg.id, cell, cause: "callControl" });
        this.finish();
        return true;
      default:
        return message.type === "VGCS_QUEUING_INDICATION" || message.type === "VGCS_ASSIGNMENT_STATUS";
    }
  }

  lost(): void {
    this.fail("equipmentFailure");
    this.discard();
    this.finish();
  }

  private finish(): void {
    this.speech.close();
    this.leg.finished(this);
  }

  /** SEC-2, TS 43.068 7.3: each cell's request has the call's short-term key. */
  private request(): BssapMessage {
    const { reference: call, priority, setup, parts } = this.leg;
    const { cipher, onDemand } = setup;
    return {
      type: "VGCS_ASSIGNMENT_REQUEST",
      channelType: GROUP_CHANNEL,
      requirement: !this.immediate ? "delayAllowed" : onDemand ? "immediateThenOnDemand" : "immediate",
      cell: parts.context.cells.identify(this.cell),
      call,
      priority,
      ...(cipher && { encryption: { algorithms: [CIPHER_ALGORITHM] }, vstkRand: cipher.vstkRand, vstk: cipher.vstk }),
      ...this.speech.offer,
    };
  }

  private onResult({ chosenChannel, address, codec }: Bssap<"VGCS_ASSIGNMENT_RESULT">): void {
    const { leg, cell } = this;
    const { context } = leg.parts;
    if (this.state === "assigning") this.state = "up";
    hasFullRate(context, codec && [codec]);
    this.speech.connect(address);
    const chosen = chosenChannel?.channel === CHOSEN.half.channel ? "half" : "full";
    context.host.deliver({ type: "VGCS_ASSIGNMENT_RESULT", ...leg.id, cell, rate: chosenChannel && chosen });
  }

  private checkRefusal(cause: number): void {
    const { context } = this.leg.parts;
    refusesCodec(context, cause);
    if (cause !== BSSMAP_CAUSE.invalidCell && cause !== BSSMAP_CAUSE.terrestrialResourceUnavailable) return;
    const why = `${context.peer} refuses the cell ${context.cells.describe(this.cell)} with the cause 0x${cause.toString(16)}`;
    context.host.drop("wrongCell", { why });
    if (cause === BSSMAP_CAUSE.invalidCell) context.host.mismatch(`${why}: it has no cell of that identity`);
  }

  private close(state: "clearing" | "discarded", cause: number): void {
    const { leg, cell } = this;
    if (this.state === "clearing" || this.state === "discarded") return;
    this.state = state;
    leg.cells.delete(cell);
    this.connection.clear(cause);
  }
}

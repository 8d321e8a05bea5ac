/** A handover to this BSS, from the MSC's side, until the mobile has come (TS 48.008 3.1.5.2, 3.1.5.3). */
import { type BssapMessage, BSSMAP_CAUSE, bssmapCause, causeOfBssmap, VGCS_CLASSMARK_2 } from "@vgcs/gsm";
import { aboveNormal, type Cause, type PrepareHandover } from "@vgcs/protocol";
import { type BssapConnection, type ConnectionUser, discard } from "../connection";
import type { Bssap } from "../context";
import { keyElements, NO_CIPHER, radioMessage } from "../elements";
import { FULL_RATE_CHANNEL, SpeechLeg } from "../speech";
import type { Bid } from "./bids";
import type { CallLeg } from "./call-leg";
import { MobileAtMsc } from "./mobile";
import type { MscParts } from "./parts";

/** A talker is `asking` while the anchor decides whether it still holds the uplink. */
type State =
  | { name: "preparing" | "prepared" | "over" }
  | { name: "asking" | "accepted"; leg: CallLeg; bid: Bid; isComplete?: boolean };

export class Arrival implements ConnectionUser {
  private state: State = { name: "preparing" };
  private readonly connection: BssapConnection;
  private readonly speech: SpeechLeg;

  constructor(
    private readonly parts: MscParts,
    private readonly order: PrepareHandover,
  ) {
    const { context, legs } = parts;
    const { connection, cell, fromCell, imsi, call, talkerPriority = "normal", cipher } = order;
    this.speech = new SpeechLeg(context, () => {});
    const talking = call !== undefined && {
      call: legs.get(call)?.reference ?? { reference: call },
      talker: true,
      talkerPriority: aboveNormal(talkerPriority),
    };
    const request: BssapMessage = {
      type: "HANDOVER_REQUEST",
      channelType: FULL_RATE_CHANNEL,
      ...(cipher ? keyElements(context.host, cipher) : { encryption: { algorithms: [NO_CIPHER] } }),
      classmark2: VGCS_CLASSMARK_2,
      servingCell: context.cells.identify(fromCell),
      targetCell: context.cells.identify(cell),
      cause: BSSMAP_CAUSE.betterCell,
      imsi,
      ...talking,
      ...this.speech.offer,
    };
    this.connection = context.open(request, this, connection);
    this.connection.expectAnswer();
  }

  receive(message: BssapMessage): boolean {
    const { state } = this;
    switch (message.type) {
      case "HANDOVER_REQUEST_ACKNOWLEDGE":
        if (state.name === "preparing") this.onPrepared(message);
        return state.name === "preparing";
      case "HANDOVER_DETECT":
      case "HANDOVER_COMPLETE":
        if (state.name === "prepared") this.onDetected(message);
        if (message.type === "HANDOVER_COMPLETE") this.onComplete();
        return true;
      case "UPLINK_RELEASE_INDICATION":
        this.release(causeOfBssmap(message.cause));
        return true;
      case "HANDOVER_FAILURE":
      case "CLEAR_REQUEST":
        this.fail(causeOfBssmap(message.cause));
        return true;
      default:
        return message.type === "QUEUING_INDICATION";
    }
  }

  lost(): void {
    this.fail("equipmentFailure");
  }

  awaits(turn: number): boolean {
    return this.state.name === "asking" && this.order.connection === turn;
  }

  acknowledge(message: Bssap<"UPLINK_REQUEST_ACKNOWLEDGE">): void {
    const { state } = this;
    if (state.name !== "asking") return;
    this.connection.send(message);
    this.state = { ...state, name: "accepted" };
    state.bid.answer = "accepted";
    state.leg.uplink.takeOver(state.bid, message.emergency === true);
    if (state.bid.isReleased) this.discard();
    else if (state.isComplete) this.parts.context.host.after(0, () => this.onComplete());
  }

  reject(cause: Cause): void {
    this.connection.send({ type: "UPLINK_REJECT_COMMAND", cause: bssmapCause(cause) });
    this.discard();
  }

  discard(): void {
    this.finish();
    this.speech.close();
    discard(this.connection, BSSMAP_CAUSE.callControl);
  }

  private onPrepared({ layer3: command, address }: Bssap<"HANDOVER_REQUEST_ACKNOWLEDGE">): void {
    const { host } = this.parts.context;
    const reference = radioMessage(host, command, "downlink", "HANDOVER_COMMAND")?.handoverReference;
    if (reference === undefined) return this.fail("networkFailure");
    this.state = { name: "prepared" };
    this.speech.connect(address);
    host.deliver({ type: "PREPARE_HANDOVER_ACK", connection: this.order.connection, reference, command });
  }

  private onDetected({ talkerPriority: priority = "normal" }: Bssap<"HANDOVER_DETECT" | "HANDOVER_COMPLETE">): void {
    const { connection, cell, area, call, imsi } = this.order;
    const { context, legs } = this.parts;
    this.connection.answered();
    if (call === undefined) {
      this.finish();
      new MobileAtMsc(this.parts, connection, cell).adopt(this.connection, this.speech);
      return context.host.deliver({ type: "HANDOVER_REQUEST", connection, cell, area });
    }
    const leg = legs.get(call);
    if (!leg) return this.reject("noSuchCall");
    this.state = { name: "asking", leg, bid: { turn: connection, priority, cell, isConfirmed: true } };
    leg.uplink.arrivals.add(this);
    const talkerPriority = aboveNormal(priority);
    context.host.deliver({
      type: "UPLINK_REQUEST",
      ...leg.id,
      turn: connection,
      cell,
      talkerPriority,
      identity: { imsi },
      handover: true,
    });
  }

  /** A talker on the group channel needs this connection no longer. */
  private onComplete(): void {
    const { state } = this;
    if (state.name === "asking") state.isComplete = true;
    if (state.name !== "accepted") return;
    const { connection: turn, cell, imsi } = this.order;
    const { host, network } = this.parts.context;
    const dedicated = this.order.dedicated || network.priorityAccess === "groupChannel";
    const talker = state.leg.uplink.identified(state.bid, cell);
    if (talker && dedicated) {
      this.finish();
      talker.adopt(this.connection, this.speech);
    } else this.discard();
    host.deliver({ type: "UPLINK_REQUEST_CONFIRM", ...state.leg.id, turn, cell, identity: { imsi }, dedicated });
  }

  /** A request that has no answer yet still gets one. */
  private release(cause: Cause): void {
    const { state } = this;
    if (!("bid" in state) || state.bid.isReleased) return;
    state.bid.isReleased = true;
    if (state.name === "accepted") this.discard();
    state.leg.uplink.released(state.bid, cause);
  }

  private fail(cause: Cause): void {
    const { state } = this;
    if ("bid" in state) return this.release(cause);
    this.discard();
    if (state.name !== "preparing") return;
    this.parts.context.host.deliver({ type: "PREPARE_HANDOVER_ACK", connection: this.order.connection, cause });
  }

  private finish(): void {
    if ("leg" in this.state) this.state.leg.uplink.arrivals.delete(this);
    this.state = { name: "over" };
  }
}

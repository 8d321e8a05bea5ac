/**
 * A call's uplink on its controlling connection, from the BSS's side (TS 48.008 3.1.23 to 3.1.27). BSSMAP names no turn,
 * so each answer is that of the oldest open request of its priority, and each release that of the latest.
 */
import type { Timer } from "@vgcs/element";
import { type BssapMessage, BSSMAP_CAUSE, bssmapCause, causeOfBssmap, encodeLayer3, VGCS_CLASSMARK_2 } from "@vgcs/gsm";
import {
  aboveNormal,
  afterReset,
  type Cause,
  type Message,
  type Millis,
  type TalkerPriority,
  type UplinkRequest,
  type UplinkRequestConfirm,
} from "@vgcs/protocol";
import type { Bssap } from "../context";
import { talkerInfoIn, toMobileIdentity } from "../elements";
import type { CallAtBss } from "./call";
import { MobileAtBss } from "./mobile";
import type { BssParts } from "./parts";

interface Bid {
  readonly turn: number;
  priority: TalkerPriority;
  cell: string;
  isAnswered?: boolean;
  isReleased?: boolean;
}

const MOST_KEPT = 80;
/** How long the call's first seizure waits to see whether it is that of a caller in this BSS. */
const CALLER_WAIT: Millis = 50;

export class UplinkAtBss {
  /** The mobile of the turn that the MSC has last accepted in this BSS. The MSC's DTAP on this connection is for it. */
  talker?: MobileAtBss;
  private readonly bids: Bid[] = [];
  /** The turn that holds the uplink, here or elsewhere. */
  private holder = 0;
  private emergency = false;
  private firstSeizure?: { message: Message; timer: Timer };
  /** How many there have been of each, which is how both ends tell their turns to the trace. */
  private readonly counts = { requests: 0, seizures: 0 };

  constructor(
    private readonly parts: BssParts,
    private readonly call: CallAtBss,
  ) {}

  /** Whether the call has had no talker in this BSS, so that a mobile that has asked for it may be its caller. */
  get awaitsCaller(): boolean {
    return this.bids.length === 0;
  }

  cellOf(turn: number | undefined): string | undefined {
    const { talker } = this;
    return talker && talker.id === turn ? talker.cell : this.bids.findLast((bid) => bid.turn === turn)?.cell;
  }

  /** The mobile holds the uplink: as the caller, or after its handover. */
  seat(mobile: MobileAtBss, priority: TalkerPriority, emergency = this.emergency): void {
    this.firstSeizure?.timer.cancel();
    this.firstSeizure = undefined;
    this.emergency = emergency;
    this.add({ turn: mobile.id, priority, cell: mobile.cell, isAnswered: true });
    this.hold(mobile.id, mobile);
  }

  send(message: Message): boolean {
    const { connection } = this.call;
    switch (message.type) {
      case "UPLINK_REQUEST":
        this.request(message);
        return true;
      case "UPLINK_REQUEST_CONFIRM":
        this.confirm(message);
        return true;
      case "UPLINK_RELEASE_INDICATION": {
        const bid = this.bids.findLast(({ turn }) => turn === message.turn);
        if (bid) this.release(bid, message.cause);
        // The MSC would take it for the release of the turn that this BSS does have.
        else if (this.bids.some(({ isReleased }) => !isReleased))
          this.parts.context.cannotSay(message, "its turn has had no request");
        else connection.send({ type: message.type, cause: bssmapCause(message.cause) });
        return true;
      }
      case "EMERGENCY_RESET_INDICATION":
        connection.send({
          type: message.type,
          cell: this.call.identify(message.cell),
          identity: toMobileIdentity(message.identity),
        });
        return true;
      default:
        return false;
    }
  }

  receive(message: BssapMessage): boolean {
    const { call, talker } = this;
    // An MSC that assigns its caller to the group channel at once says nothing between the seizure and that.
    this.flush();
    switch (message.type) {
      case "UPLINK_REQUEST_ACKNOWLEDGE":
        this.onAcknowledge(message);
        return true;
      case "UPLINK_REJECT_COMMAND":
        call.deliver({
          type: message.type,
          ...call.id,
          turn: this.answered(message.rejectedPriority)?.turn ?? 0,
          cause: causeOfBssmap(message.cause),
        });
        return true;
      case "UPLINK_SEIZED_COMMAND":
        this.onSeized(message);
        return true;
      case "UPLINK_RELEASE_COMMAND":
        this.hold(0);
        call.deliver({
          type: message.type,
          ...call.id,
          cause: talker?.refusal ?? causeOfBssmap(message.cause),
          emergency: this.emergency,
        });
        return true;
      case "VGCS_ADDITIONAL_INFORMATION":
        this.tellInfo(message);
        return true;
      case "EMERGENCY_RESET_COMMAND":
        this.emergency = false;
        for (const bid of this.bids) if (bid.isAnswered) bid.priority = afterReset(bid.priority);
        call.deliver({ type: message.type, ...call.id });
        return true;
      case "DTAP":
      case "HANDOVER_COMMAND":
      case "HANDOVER_REQUIRED_REJECT":
        return talker?.receive(message) ?? true;
      default:
        return message.type === "HANDOVER_SUCCEEDED" || message.type === "COMMON_ID";
    }
  }

  close(): void {
    this.firstSeizure?.timer.cancel();
    this.hold(0);
  }

  /** The element asks again at a priority only when it has given the former request up, which the MSC must hear first. */
  private request({ turn, cell, talkerPriority: priority = "normal", identity }: UplinkRequest): void {
    const { connection } = this.call;
    const { host } = this.parts.context;
    for (const bid of this.bids) if (!bid.isAnswered && bid.priority === priority) this.release(bid, "callControl");
    this.add({ turn, priority, cell });
    host.traceAlias(turn, `${connection.place} request ${++this.counts.requests}`);
    connection.send({
      type: "UPLINK_REQUEST",
      talkerPriority: aboveNormal(priority),
      cell: this.call.identify(cell),
      identity: identity && toMobileIdentity(identity),
    });
  }

  /** Once a later request has gone, the MSC would take the confirmation of a turn that is over for that request's. */
  private confirm({ turn, cell, identity }: UplinkRequestConfirm): void {
    const bid = this.bids.findLast((each) => each.turn === turn);
    if (bid?.isReleased && bid !== this.bids.at(-1)) return;
    const layer3 = encodeLayer3({
      type: "TALKER_INDICATION",
      classmark2: VGCS_CLASSMARK_2,
      identity: toMobileIdentity(identity),
    });
    this.call.connection.send({
      type: "UPLINK_REQUEST_CONFIRMATION",
      cell: this.call.identify(cell),
      layer3,
    });
  }

  private release(bid: Bid, cause: Cause): void {
    if (bid.isReleased) return;
    bid.isReleased = true;
    if (this.talker?.id === bid.turn) this.talker.isArriving = false;
    this.call.connection.send({
      type: "UPLINK_RELEASE_INDICATION",
      cause: bssmapCause(cause),
      talkerPriority: aboveNormal(bid.priority),
    });
  }

  private onAcknowledge(message: Bssap<"UPLINK_REQUEST_ACKNOWLEDGE">): void {
    const { call } = this;
    const { emergency = false } = message;
    const bid = this.answered(message.talkerPriority);
    const { turn = 0, priority: talkerPriority = "normal" } = bid ?? {};
    if (bid) {
      this.emergency = emergency;
      this.hold(turn, bid.isReleased ? undefined : new MobileAtBss(this.parts, turn, bid.cell, call));
    }
    call.deliver({ type: message.type, ...call.id, turn, talkerPriority, emergency });
    this.tellInfo(message);
  }

  private onSeized(message: Bssap<"UPLINK_SEIZED_COMMAND">): void {
    const { call, parts, talker } = this;
    const { talkerPriority = "normal", emergency = false } = message;
    this.emergency = emergency;
    // No talker is behind it: it only gives the emergency mode for the release that follows.
    if (message.cause === BSSMAP_CAUSE.oAndMIntervention) return;
    const place = `${call.connection.place} seizure ${++this.counts.seizures}`;
    const isFirst = this.counts.seizures === 1 && this.awaitsCaller;
    const turn = talker && message.cause === BSSMAP_CAUSE.handoverSuccessful ? talker.id : parts.context.draw(place);
    const seized = { type: message.type, ...call.id, turn, talkerPriority, emergency };
    this.hold(turn);
    if (isFirst && [...parts.callers].some((caller) => caller.hasAskedFor(call))) {
      this.firstSeizure = { message: seized, timer: parts.context.host.after(CALLER_WAIT, () => this.flush()) };
    } else call.deliver(seized);
    this.tellInfo(message);
  }

  private tellInfo({ talkerIdentity }: { talkerIdentity?: { info: Uint8Array } }): void {
    if (!talkerIdentity) return;
    this.flush();
    this.call.deliver({
      type: "VGCS_ADDITIONAL_INFO",
      ...this.call.id,
      turn: this.holder,
      talkerInfo: talkerInfoIn(talkerIdentity),
    });
  }

  private flush(): void {
    const { firstSeizure } = this;
    this.firstSeizure = undefined;
    firstSeizure?.timer.cancel();
    if (firstSeizure) this.call.deliver(firstSeizure.message);
  }

  /** An MSC without talker priorities names none in its answer. */
  private answered(priority: TalkerPriority | undefined): Bid | undefined {
    const open = this.bids.filter(({ isAnswered }) => !isAnswered);
    const bid = open.find((each) => each.priority === (priority ?? "normal")) ?? open[0];
    if (bid) bid.isAnswered = true;
    return bid;
  }

  private add(bid: Bid): void {
    const { bids } = this;
    const oldest = bids.length > 1 ? bids.findIndex(({ isAnswered, turn }) => isAnswered && turn !== this.holder) : -1;
    if (oldest >= 0 || bids.length >= MOST_KEPT) bids.splice(Math.max(0, oldest), 1);
    bids.push(bid);
  }

  private hold(turn: number, talker?: MobileAtBss): void {
    if (this.talker !== talker) this.talker?.turnEnded();
    this.holder = turn;
    this.talker = talker;
  }
}

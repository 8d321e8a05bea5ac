/** A call's uplink on its controlling connection, from the MSC's side (TS 48.008 3.1.23 to 3.1.27). */
import { type BssapMessage, BSSMAP_CAUSE, bssmapCause, causeOfBssmap } from "@vgcs/gsm";
import {
  aboveNormal,
  type Cause,
  type Identity,
  type Message,
  type TalkerPriority,
  type UplinkRequestAcknowledge,
  type UplinkSeizedCommand,
} from "@vgcs/protocol";
import type { Bssap } from "../context";
import { identityIn, radioMessage, talkerIdentity } from "../elements";
import type { Arrival } from "./arrival";
import { type Bid, Bids } from "./bids";
import type { CallLeg } from "./call-leg";
import { MobileAtMsc } from "./mobile";
import type { MscParts } from "./parts";

export class UplinkAtMsc {
  /** The mobile of the turn that holds the uplink in this BSS, once the BSS has said who it is. */
  talker?: MobileAtMsc;
  /** The talkers that are being handed over to this BSS. */
  readonly arrivals = new Set<Arrival>();
  private readonly bids = new Bids();
  private holder?: Bid;
  /** Whether the BSS has been told of emergency mode. */
  private emergency = false;
  /** The priority of the turn that holds the uplink, here or elsewhere. */
  private current: TalkerPriority = "normal";
  /** The turn that holds the uplink elsewhere. */
  private seizedBy?: number;
  private info?: { turn: number; text: string };
  /** How many there have been of each, which is how both ends tell their turns to the trace. */
  private readonly counts = { requests: 0, seizures: 0 };

  constructor(
    private readonly parts: MscParts,
    private readonly leg: CallLeg,
  ) {}

  turnIn(cell: string): number | undefined {
    return this.bids.speakingIn(cell)?.turn;
  }

  /** The caller holds the uplink on its dedicated channel, so for the call's cells the uplink is seized. */
  seat(turn: number): void {
    if (this.holder?.turn === turn) return;
    const caller = this.parts.mobiles.get(turn);
    this.seize({ turn, talkerPriority: "normal" });
    this.hold(this.bids.add({ turn, priority: "normal", cell: caller?.cell, answer: "accepted", isConfirmed: true }));
    this.talker = caller;
    if (caller) caller.leg = this.leg;
  }

  send(message: Message): boolean {
    const { connection } = this.leg;
    switch (message.type) {
      case "UPLINK_REQUEST_ACKNOWLEDGE":
        this.acknowledge(message);
        return true;
      case "UPLINK_REJECT_COMMAND":
        this.reject(message.turn, message.cause);
        return true;
      case "UPLINK_SEIZED_COMMAND":
        this.seize(message);
        return true;
      case "UPLINK_RELEASE_COMMAND":
        this.free(message.cause, message.emergency === true);
        return true;
      case "VGCS_ADDITIONAL_INFO":
        this.info = { turn: message.turn, text: message.talkerInfo };
        // The message names no turn, so the BSS would show a former talker's information as the present one's.
        if (!this.isLive(message.turn)) return true;
        connection.send({ type: "VGCS_ADDITIONAL_INFORMATION", talkerIdentity: talkerIdentity(message.talkerInfo) });
        return true;
      case "EMERGENCY_RESET_COMMAND":
        if (!connection.send({ type: "EMERGENCY_RESET_COMMAND" })) return true;
        this.emergency = false;
        if (this.holder?.priority === "emergency") this.holder.isReset = true;
        return true;
      default:
        return false;
    }
  }

  receive(message: BssapMessage): boolean {
    const { host, cells } = this.parts.context;
    switch (message.type) {
      case "UPLINK_REQUEST":
        this.onRequest(message);
        return true;
      case "UPLINK_REQUEST_CONFIRMATION":
        this.onConfirmation(message);
        return true;
      case "UPLINK_RELEASE_INDICATION":
        this.released(this.bids.released(message.talkerPriority), causeOfBssmap(message.cause));
        return true;
      case "EMERGENCY_RESET_INDICATION":
        host.deliver({
          type: message.type,
          ...this.leg.id,
          cell: cells.nameOf(message.cell) ?? "",
          identity: this.identityOf(message) ?? {},
        });
        return true;
      case "DTAP":
      case "HANDOVER_REQUIRED":
      case "HANDOVER_PERFORMED":
        // Without a talker, it has crossed the end of its turn.
        return this.talker?.receive(message) ?? true;
      default:
        return message.type === "CLASSMARK_UPDATE" || message.type === "SAPI_N_REJECT";
    }
  }

  /** A BSS may leave it to the MSC to read the UPLINK RELEASE of a talker on a dedicated channel. */
  onRadioRelease(mobile: MobileAtMsc): void {
    const { holder } = this;
    if (!holder || mobile !== this.talker) return;
    holder.isReleased = true;
    this.leg.connection.send({ type: "UPLINK_RELEASE_COMMAND", cause: BSSMAP_CAUSE.callControl });
    this.released(holder, "callControl");
  }

  moved(mobile: MobileAtMsc): void {
    if (this.holder && mobile === this.talker) this.holder.cell = mobile.cell;
  }

  /** A talker from another BSS has come, and the element has accepted it. */
  takeOver(bid: Bid, emergency: boolean): void {
    this.emergency = emergency;
    this.hold(this.bids.add(bid));
  }

  /** Returns the talker, unless its turn is over. */
  identified(bid: Bid, cell: string): MobileAtMsc | undefined {
    bid.cell = cell;
    if (bid !== this.holder || this.talker) return undefined;
    return (this.talker = new MobileAtMsc(this.parts, bid.turn, cell, this.leg));
  }

  released(bid: Bid | undefined, cause: Cause): void {
    const { turn = 0, cell = "" } = bid ?? {};
    if (bid === this.holder) this.hold(undefined);
    this.parts.context.host.deliver({ type: "UPLINK_RELEASE_INDICATION", ...this.leg.id, turn, cause, cell });
  }

  /** The call's connection has failed. */
  lose(): void {
    if (this.holder) this.released(this.holder, "radioInterfaceFailure");
  }

  close(): void {
    this.hold(undefined);
    for (const arrival of this.arrivals) arrival.discard();
  }

  private isLive(turn: number): boolean {
    return turn === (this.holder?.turn ?? this.seizedBy) || this.bids.unanswered(turn) !== undefined;
  }

  private onRequest(request: Bssap<"UPLINK_REQUEST">): void {
    const { context } = this.parts;
    const { talkerPriority } = request;
    const priority = talkerPriority ?? "normal";
    const turn = context.draw(`${this.leg.connection.place} request ${++this.counts.requests}`);
    if (this.bids.isFull) return this.sendRejection(priority, "congestion");
    const { cell, identity } = this.bids.add({
      turn,
      priority,
      cell: context.cells.nameOf(request.cell),
      identity: this.identityOf(request),
    });
    context.host.deliver({
      type: "UPLINK_REQUEST",
      ...this.leg.id,
      turn,
      cell: cell ?? "",
      talkerPriority: aboveNormal(priority),
      identity,
    });
  }

  private onConfirmation({ cell: named, layer3 }: Bssap<"UPLINK_REQUEST_CONFIRMATION">): void {
    const { host, cells } = this.parts.context;
    const indication = radioMessage(host, layer3, "uplink", "TALKER_INDICATION");
    const [identity, cell] = [indication ? identityIn(indication.identity) : {}, cells.nameOf(named) ?? ""];
    const bid = this.bids.confirmed(identity);
    if (bid) this.identified(bid, cell);
    host.deliver({
      type: "UPLINK_REQUEST_CONFIRM",
      ...this.leg.id,
      turn: (bid ?? this.holder)?.turn ?? 0,
      cell,
      identity,
    });
  }

  private identityOf({
    identity,
    layer3,
  }: Bssap<"UPLINK_REQUEST" | "EMERGENCY_RESET_INDICATION">): Identity | undefined {
    const named =
      identity ?? radioMessage(this.parts.context.host, layer3, "uplink", "PRIORITY_UPLINK_REQUEST")?.identity;
    return named && identityIn(named);
  }

  private acknowledge({ turn, talkerPriority, emergency = false }: UplinkRequestAcknowledge): void {
    const acknowledge = {
      type: "UPLINK_REQUEST_ACKNOWLEDGE",
      talkerPriority: aboveNormal(talkerPriority),
      emergency,
    } as const;
    for (const arrival of this.arrivals) if (arrival.awaits(turn)) return arrival.acknowledge(acknowledge);
    const bid = this.bids.unanswered(turn);
    this.leg.connection.send(acknowledge);
    if (!bid) return;
    bid.answer = "accepted";
    this.emergency = emergency;
    this.hold(bid.isReleased ? undefined : bid);
    this.sendRefusals();
  }

  private reject(turn: number, cause: Cause): void {
    for (const arrival of this.arrivals) if (arrival.awaits(turn)) return arrival.reject(cause);
    const bid = this.bids.unanswered(turn);
    if (bid) bid.answer = { refusal: cause };
    else this.sendRejection("normal", cause);
    this.sendRefusals();
  }

  private sendRefusals(): void {
    for (const [{ priority }, cause] of this.bids.dueRefusals()) this.sendRejection(priority, cause);
  }

  /** The rejected priority is the second of two like elements, so it needs the first. */
  private sendRejection(priority: TalkerPriority, cause: Cause): void {
    const priorities = priority !== "normal" && { currentPriority: this.current, rejectedPriority: priority };
    this.leg.connection.send({ type: "UPLINK_REJECT_COMMAND", cause: bssmapCause(cause), ...priorities });
  }

  /** The cause "handover successful" says that it is the BSS's own talker who now holds the uplink elsewhere. */
  private seize({ turn, talkerPriority, emergency = false }: Omit<UplinkSeizedCommand, "call" | "instance">): void {
    const { connection } = this.leg;
    const { info, holder } = this;
    this.parts.context.host.traceAlias(turn, `${connection.place} seizure ${++this.counts.seizures}`);
    connection.send({
      type: "UPLINK_SEIZED_COMMAND",
      cause: holder?.turn === turn ? BSSMAP_CAUSE.handoverSuccessful : BSSMAP_CAUSE.callControl,
      talkerPriority: aboveNormal(talkerPriority),
      emergency,
      talkerIdentity: info?.turn === turn && holder?.turn !== turn ? talkerIdentity(info.text) : undefined,
    });
    this.hold(undefined);
    [this.emergency, this.current, this.seizedBy] = [emergency, talkerPriority, turn];
  }

  /** UPLINK RELEASE COMMAND cannot say what the emergency mode is. A BSS that has yet to learn it first gets a seizure
   * by the network itself. */
  private free(cause: Cause, emergency: boolean): void {
    this.talker?.explain(cause);
    if (emergency !== this.emergency)
      this.leg.connection.send({ type: "UPLINK_SEIZED_COMMAND", cause: BSSMAP_CAUSE.oAndMIntervention, emergency });
    this.emergency = emergency;
    this.leg.connection.send({ type: "UPLINK_RELEASE_COMMAND", cause: bssmapCause(cause) });
    this.hold(undefined);
  }

  private hold(bid: Bid | undefined): void {
    this.talker?.turnEnded();
    this.talker = undefined;
    this.holder = bid;
    this.seizedBy = undefined;
    this.current = bid?.priority ?? "normal";
  }
}

/** What an anchor and a relay have in common: a call in the MSC's own area, with its BSSs and its talker. */
import type {
  Cause,
  Clear,
  EmergencyResetIndication,
  GroupCallAttributes,
  Imsi,
  MessageOf,
  Reference,
  ShortMessage,
  UplinkReleaseIndication,
  UplinkRequest,
  UplinkRequestConfirm,
} from "@vgcs/protocol";
import type { MobileConnection } from "../connections/mobile-connection";
import type { CallEvent, MscContext } from "../context";
import { isEntitled } from "../subscriber-table";
import { BssLeg, type CellState } from "./bss-leg";
import type { UplinkClaim, Leg, LegRequest } from "./leg";
import { Talker } from "./talker";

export interface CallId {
  call: Reference;
  instance: number;
}

export abstract class GroupCall {
  /** The turn that the anchor has accepted. */
  holder?: UplinkClaim;
  emergency = false;
  /** Whether a dispatcher is talking, so that the talker's downlink is unmuted (11.3.7.2). */
  dispatcherTalking = false;
  /** The subscriber who set the call up, and may end it. */
  callerImsi?: Imsi;
  /** The uplink's holder, if it is in this MSC's area and has identified itself. */
  talker?: Talker;
  readonly bssLegs = new Map<string, BssLeg>();
  /** The cell of the caller, if the caller is in this MSC's area. */
  protected callerCell?: string;
  /** The holder's additional information, once it has been announced. */
  protected announced?: { turn: number; info: string };

  constructor(
    readonly msc: MscContext,
    readonly id: CallId,
    readonly attributes: GroupCallAttributes,
  ) {}

  /** Frees the uplink if `turn` holds it. `by` is the leg that reported its end; without one, the network ends it. */
  abstract free(turn: number, cause: Cause, by?: Leg): void;
  /** The talker, who is the caller, asks to end the call. */
  abstract terminate(talker: Talker): void;
  abstract release(cause: Cause): void;
  protected abstract request(request: LegRequest): void;
  protected abstract requestReset(): void;
  /** A cell or a relay has come up or failed. */
  protected abstract areaChanged(): void;
  /** Tells the uplink's state to every leg that does not know it yet. */
  protected abstract showUplink(cause?: Cause): void;

  /** The legs that follow the uplink. */
  protected legs(): Iterable<Leg> {
    return this.bssLegs.values();
  }

  /** SMS-3, TS 43.068 fig. 7f 6-8: the message goes to each BSS and, from the anchor, to each relay. */
  deliver(message: ShortMessage): void {
    for (const leg of this.legs()) leg.deliver(message);
  }

  /** PRI-11, TS 43.068 4.2.2.1: the talker's additional information goes to every leg but the one that it came from. */
  announceTalkerInfo(turn: number, info: string, from?: Leg): void {
    if (this.holder?.turn !== turn) return;
    this.announced = { turn, info };
    for (const leg of this.legs()) if (leg !== from) leg.tellInfo(turn, info);
  }

  /**
   * PRI-5, TS 43.068 4.2.2.1: the serving MSC checks the right to a priority, so that a refused request changes nothing
   * anywhere else.
   */
  onUplinkRequest(leg: BssLeg, { turn, talkerPriority = "normal", identity, handover = false }: UplinkRequest): void {
    const { provisioning, subscribers } = this.msc;
    const subscriber = subscribers.find(identity);
    if (!handover && talkerPriority !== "normal") {
      const entitled = isEntitled(subscriber, this.attributes.groupId, talkerPriority);
      if (!entitled || !provisioning.network.talkerPriorities) return leg.reject(turn, "requestedOptionNotAuthorized");
    }
    this.admit({ leg, turn, priority: talkerPriority, info: subscriber?.info, handover });
  }

  onUplinkRequestConfirm(leg: BssLeg, { turn, cell, identity, dedicated = false }: UplinkRequestConfirm): void {
    if (this.holder?.turn === turn && this.holder.leg === leg && !this.talker) {
      this.talker = new Talker(this, leg, this.msc.connections.open(turn, leg.peer, cell, false));
      return this.talker.begin(identity, dedicated);
    }
    // The turn is over already, but it was one: it belongs in the records.
    const imsi = this.msc.subscribers.find(identity)?.imsi ?? identity.imsi;
    this.msc.host.record({ record: "talker", call: this.id.call, imsi, cell });
  }

  /**
   * UP-8, TS 43.068 fig. 6b, 6d: the BSS's indication frees the uplink.
   *
   * UP-10, TS 43.068 fig. 6c, 6f: after a failure of the talker's cell, the MSC clears that cell too.
   */
  onUplinkReleaseIndication(leg: BssLeg, { turn, cause, cell }: UplinkReleaseIndication): void {
    this.free(turn, cause, leg);
    if (cause !== "equipmentFailure" && cause !== "preemption") return;
    leg.clearCell(cell, cause);
    this.areaChanged();
  }

  /**
   * PRI-10, TS 43.068 4.2.2.1: a reset is discarded if its sender lacks the right, or if there is no emergency mode.
   */
  onEmergencyResetIndication({ identity }: EmergencyResetIndication): void {
    const subscriber = this.msc.subscribers.find(identity);
    if (this.emergency && isEntitled(subscriber, this.attributes.groupId, "emergencyReset")) this.requestReset();
    else this.msc.host.drop("discardedReset", { call: this.id.call, imsi: subscriber?.imsi });
  }

  onAssignmentOutcome(leg: BssLeg, outcome: MessageOf<"VGCS_ASSIGNMENT_RESULT" | "VGCS_ASSIGNMENT_FAILURE">): void {
    leg.assigned(outcome.cell, outcome.type === "VGCS_ASSIGNMENT_RESULT");
    this.areaChanged();
  }

  /** UP-11, TS 43.068 fig. 6g: a cell that has failed is cleared, and the uplink stays as it is. */
  onClearRequest(leg: BssLeg, { cell = "", cause }: Clear): void {
    leg.clearCell(cell, cause);
    this.areaChanged();
  }

  cellAvailable(bss: string, cell: string): void {
    const leg = this.bssLegs.get(bss);
    if (leg?.cells.get(cell) === "down") leg.assign(cell, !this.attributes.onDemand);
  }

  bssUp(bss: string): void {
    const leg = this.addBssLeg(bss);
    if (!leg) return;
    this.showUplink();
    this.repeatInfo(leg);
  }

  bssDown(bss: string): void {
    const leg = this.bssLegs.get(bss);
    if (!leg) return;
    this.bssLegs.delete(bss);
    this.legLost(leg);
    this.areaChanged();
  }

  /** An overloaded MSC takes no new talker, but for an emergency. */
  protected admit(request: LegRequest): void {
    const deferrable = !request.handover && request.priority !== "emergency";
    if (deferrable && this.msc.host.overloaded()) request.leg.reject(request.turn, "congestion");
    else this.request(request);
  }

  protected legLost(leg: Leg): void {
    if (this.holder?.leg === leg) this.free(this.holder.turn, "equipmentFailure", leg);
  }

  protected repeatInfo(leg: Leg): void {
    if (this.announced && this.announced.turn === this.holder?.turn) {
      leg.tellInfo(this.announced.turn, this.announced.info);
    }
  }

  /** Sets up the downlinks. A caller in this area becomes the first talker. */
  protected openArea(caller?: MobileConnection): void {
    this.callerCell = caller?.cell;
    for (const bss of Object.keys(this.msc.provisioning.bss)) {
      if (this.msc.host.isUp(bss)) this.addBssLeg(bss, caller?.peer === bss);
    }
    const leg = caller && this.bssLegs.get(caller.peer);
    if (!leg) return;
    this.holder = { leg, turn: caller.id, priority: "normal" };
    leg.knows(this.holder, false);
    this.talker = new Talker(this, leg, caller);
    this.talker.beginAsCaller();
  }

  protected closeArea(cause: Cause): void {
    const { talker } = this;
    this.holder = this.talker = undefined;
    talker?.callEnded(cause);
    for (const leg of this.bssLegs.values()) leg.clear();
    this.bssLegs.clear();
  }

  protected get cellsAnswered(): boolean {
    return [...this.bssLegs.values()].every((leg) => !leg.hasCellIn("assigning"));
  }

  /** Whether the call is up in a cell of this MSC's area. A cell that gives its channel on demand counts. */
  protected get hasOwnCell(): boolean {
    return [...this.bssLegs.values()].some((leg) => leg.hasCellIn("up"));
  }

  /**
   * The state of the caller's cell, on which set-up depends (13.1.1). It counts as up if the caller is not in this
   * MSC's area, or if its cell is outside the group call area.
   */
  protected get callerCellState(): CellState {
    const cell = this.callerCell;
    if (cell === undefined || !this.attributes.cells.includes(cell)) return "up";
    return [...this.bssLegs.values()].find((leg) => leg.cells.has(cell))?.cells.get(cell) ?? "down";
  }

  /**
   * Ends the former talker's turn. This must follow the messages to the legs, so that a BSS releases its talker before
   * the channel is cleared.
   */
  protected holderChanged(): void {
    const { talker, holder } = this;
    if (talker && (holder?.turn !== talker.connection.id || holder.leg !== talker.leg)) {
      this.talker = undefined;
      talker.turnEnded(holder);
    }
  }

  protected setDispatcherTalkingHere(talking: boolean): void {
    this.dispatcherTalking = talking;
    this.talker?.setDownlink();
  }

  protected emit(event: CallEvent): void {
    for (const part of this.msc.parts) part.callEvent?.(this, event);
  }

  private addBssLeg(bss: string, evenWithoutCells = false): BssLeg | undefined {
    const { host, provisioning } = this.msc;
    const { groupId, priority, cipher, acknowledge, onDemand } = this.attributes;
    const cells = this.attributes.cells.filter((cell) => provisioning.bss[bss]?.includes(cell));
    if (cells.length === 0 && !evenWithoutCells) return undefined;
    const leg = new BssLeg(host, this.id, bss);
    this.bssLegs.set(bss, leg);
    host.send(bss, { type: "VGCS_SETUP", ...this.id, groupId, priority, cipher, acknowledge, onDemand });
    for (const cell of new Set(cells)) leg.assign(cell, !onDemand || cell === this.callerCell);
    return leg;
  }
}

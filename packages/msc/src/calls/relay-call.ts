/** A group call at a relay MSC (11.5), from the anchor's IAM on. */
import { StateMachine, type Timer } from "@vgcs/element";
import {
  aboveNormal,
  afterReset,
  type Cause,
  type GroupCallAttributes,
  type GroupCallSignalling,
  outranks,
} from "@vgcs/protocol";
import type { MscContext } from "../context";
import type { CallerLink } from "./caller-link";
import { type CallId, GroupCall } from "./group-call";
import type { UplinkClaim, Leg, LegRequest } from "./leg";
import type { Talker } from "./talker";

/** The share of Txx that a relay waits for its cells, so that it reports before the anchor gives up. */
const RELAY_TXX = 2 / 3;

/** A request that the anchor has not answered. A withdrawn one stays, so that the answer finds its way. */
interface ForwardedRequest extends LegRequest {
  withdrawn: boolean;
}

/** `ready` and `withoutCell` follow SEND_GROUP_CALL_END_SIGNAL, and are what the anchor was last told. */
type Phase = { name: "settingUp"; txx: Timer } | { name: "idle" | "ready" | "withoutCell" | "released" };

export const RELAY = new StateMachine<Phase["name"]>("relay", {
  idle: ["settingUp"],
  settingUp: ["ready", "withoutCell", "released"],
  ready: ["withoutCell", "released"],
  withoutCell: ["ready", "released"],
  released: [],
});

export class RelayCall extends GroupCall {
  private forwarded: ForwardedRequest[] = [];
  private phase: Phase = { name: "idle" };
  private callerLink?: CallerLink;
  /** Until the anchor has spoken, the BSSs are told nothing about the uplink. */
  private uplinkKnown = false;

  constructor(
    msc: MscContext,
    id: CallId,
    attributes: GroupCallAttributes,
    readonly circuit: number,
  ) {
    super(msc, id, attributes);
  }

  get anchor(): string {
    return this.attributes.anchor;
  }

  /** `turn` is set if the caller is in this area; its link may have gone meanwhile. */
  start(turn?: number, callerLink?: CallerLink): void {
    const { host, provisioning } = this.msc;
    const txx = host.after(provisioning.network.timers.txx * RELAY_TXX, () => this.reportToAnchor());
    this.enter({ name: "settingUp", txx });
    this.callerLink = callerLink;
    const subscriber = callerLink?.connection.subscriber;
    this.callerImsi = subscriber?.imsi;
    this.openArea(callerLink?.connection);
    if (turn !== undefined) this.setUplink(this.holder ?? { turn, priority: "normal" }, false);
    if (subscriber) this.talker?.recordAndAnnounce(subscriber);
    this.emit("begun");
    this.areaChanged();
  }

  onAnchorSignalling(signal: GroupCallSignalling): void {
    const { turn = 0, talkerPriority: priority = "normal", emergency = false, additionalInfo: info, cause } = signal;
    if (signal.uplinkRequestAck) this.acknowledged({ turn, priority }, emergency);
    else if (signal.uplinkRejectCommand) {
      this.takeForwarded(turn)?.leg.reject(turn, cause ?? "callControl");
      this.showUplink();
    } else if (signal.uplinkSeizedCommand) this.setUplink({ turn, priority, info }, emergency);
    else if (signal.uplinkReleaseIndication || signal.uplinkReleaseCommand) this.setUplink(undefined, emergency, cause);
    else if (signal.emergencyReset) this.resetEmergency();
    else if (signal.stateAttributes) this.setDispatcherTalkingHere(signal.stateAttributes.downlinkAttached === true);
    else if (signal.shortMessage) this.deliver(signal.shortMessage);
    else if (info !== undefined) super.announceTalkerInfo(turn, info);
    else if (signal.imsi !== undefined) this.callerImsi = signal.imsi;
  }

  override announceTalkerInfo(turn: number, additionalInfo: string): void {
    super.announceTalkerInfo(turn, additionalInfo);
    this.signalAnchor({ turn, additionalInfo });
  }

  /**
   * UP-6, TS 43.068 11.5: a release goes to the anchor at once, also for a request that has no answer yet.
   *
   * CALL-13, TS 43.068 11.4: when the caller is lost, the relay releases the caller's link with that cause.
   */
  free(turn: number, cause: Cause, by?: Leg): void {
    const isIt = (claim?: UplinkClaim) => claim?.turn === turn && claim.leg !== undefined && (!by || claim.leg === by);
    const holds = isIt(this.holder);
    if (!holds && !this.forwarded.some((request) => !request.withdrawn && isIt(request))) return;
    for (const request of this.forwarded) if (request.turn === turn) request.withdrawn = true;
    // 11.4: a normal release leaves it to the anchor to release the caller's connection.
    const normal = cause === "callControl" || cause === "normalClearing" || cause === "leftArea";
    if (!normal && this.callerLink?.connection.id === turn) this.callerLink.release(cause);
    this.signalAnchor({ uplinkReleaseIndication: true, turn, cause });
    if (holds) by?.knows(undefined);
    this.setUplink(this.holder?.turn === turn ? undefined : this.holder, this.emergency, cause);
  }

  terminate({ connection }: Talker): void {
    const link = this.callerLink;
    if (link?.connection === connection && connection.dedicated) link.release("normalClearing");
    else this.signalAnchor({ releaseGroupCall: true, turn: connection.id, imsi: connection.subscriber?.imsi });
  }

  /** The relay leaves the call of its own accord. */
  abort(cause: Cause): void {
    this.msc.host.send(this.anchor, { type: "ABORT", ...this.id, cause });
    this.release(cause);
  }

  release(cause: Cause): void {
    if (this.phase.name === "released") return;
    this.enter({ name: "released" });
    this.msc.calls.forget(this);
    this.emit("released");
    this.closeArea(cause);
    this.callerLink?.end();
    this.msc.gcr.release(this.id.call);
  }

  /**
   * UP-2, TS 43.068 fig. 5, 11.5: the relay forwards a request, and tells its other BSSs before the anchor answers.
   *
   * UP-4, TS 43.068 4.2.2.1, 11.5: the relay settles the contention that it can see, and the anchor the rest.
   */
  protected request(request: LegRequest): void {
    const { leg, turn, priority, info, handover } = request;
    const rivals = [this.holder, ...this.pendingRequests()];
    if (!handover && rivals.some((rival) => rival && !outranks(priority, rival.priority))) {
      return leg.reject(turn, "callControl");
    }
    this.forwarded.push({ ...request, withdrawn: false });
    this.signalAnchor({
      uplinkRequest: true,
      turn,
      talkerPriority: aboveNormal(priority),
      additionalInfo: info,
      handover,
    });
    this.showUplink();
  }

  protected requestReset(): void {
    this.signalAnchor({ emergencyReset: true });
  }

  /** 11.5: a request on a free uplink makes it busy for the other BSSs before the anchor answers. */
  protected showUplink(cause?: Cause): void {
    if (!this.uplinkKnown) return;
    const first = this.holder ? undefined : this.pendingRequests()[0];
    for (const leg of this.bssLegs.values()) {
      leg.show(this.holder ?? (first?.leg === leg ? undefined : first), this.emergency, cause);
    }
  }

  protected override legLost(leg: Leg): void {
    for (const request of this.forwarded) if (request.leg === leg) this.free(request.turn, "equipmentFailure", leg);
    super.legLost(leg);
  }

  /** CALL-7, TS 43.068 13.1.1: after its report, the relay tells the anchor of its last cell's loss and of a return. */
  protected areaChanged(): void {
    const { name } = this.phase;
    if (name === "settingUp") {
      if (this.cellsAnswered || this.callerCellState === "down") this.reportToAnchor();
    } else if (name === (this.hasOwnCell ? "withoutCell" : "ready")) {
      const noCell = name === "ready";
      this.enter({ name: noCell ? "withoutCell" : "ready" });
      this.signalAnchor({ noCell });
    }
  }

  /**
   * CALL-7, TS 43.068 13.1.1, fig. 3: the relay reports with the cells that are up, or aborts if its caller's cell is
   * not. A relay that has no cell says so and stays in the call, since a cell may yet come up.
   */
  private reportToAnchor(): void {
    if (this.callerCellState !== "up") return this.abort("congestion");
    const noCell = !this.hasOwnCell;
    this.enter({ name: noCell ? "withoutCell" : "ready" });
    const imsi = this.callerCell === undefined ? undefined : this.callerImsi;
    this.msc.host.send(this.anchor, { type: "ANM", circuit: this.circuit, call: this.id.call });
    this.msc.host.send(this.anchor, { type: "SEND_GROUP_CALL_END_SIGNAL", ...this.id, imsi, noCell });
  }

  /** A withdrawn request has displaced the former holder all the same, and its release has freed the uplink since. */
  private acknowledged(accepted: UplinkClaim, emergency: boolean): void {
    const request = this.takeForwarded(accepted.turn);
    if (!request) return this.msc.host.drop("unaskedAcknowledgement", { call: this.id.call });
    const claim = { ...accepted, leg: request.leg, info: request.info };
    if (this.bssLegs.get(request.leg.peer) === request.leg) request.leg.acknowledge(claim, emergency);
    this.setUplink(request.withdrawn ? undefined : claim, emergency, request.withdrawn ? "preemption" : undefined);
  }

  private setUplink(holder: UplinkClaim | undefined, emergency: boolean, cause?: Cause): void {
    this.uplinkKnown = true;
    this.holder = holder;
    this.emergency = emergency;
    this.showUplink(cause);
    this.holderChanged();
  }

  private resetEmergency(): void {
    this.emergency = false;
    if (this.holder) this.holder.priority = afterReset(this.holder.priority);
    for (const leg of this.bssLegs.values()) leg.resetEmergency();
    this.showUplink();
  }

  private pendingRequests(): ForwardedRequest[] {
    return this.forwarded.filter((request) => !request.withdrawn && !request.handover);
  }

  private takeForwarded(turn: number): ForwardedRequest | undefined {
    const index = this.forwarded.findIndex((request) => request.turn === turn);
    return index < 0 ? undefined : this.forwarded.splice(index, 1)[0];
  }

  private enter(phase: Phase): void {
    RELAY.step(this.msc.host, this.phase.name, phase.name);
    if (this.phase.name === "settingUp") this.phase.txx.cancel();
    this.phase = phase;
  }

  private signalAnchor(signal: Omit<GroupCallSignalling, keyof CallId>): void {
    this.msc.host.send(this.anchor, { type: "PROCESS_GROUP_CALL_SIGNALLING", ...this.id, ...signal });
  }
}

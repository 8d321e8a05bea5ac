/** A group call at its anchor MSC (11.4), which has the last word on the uplink. */
import { type AnchorView, randomId, StateMachine, type Timer } from "@vgcs/element";
import {
  afterReset,
  type Cause,
  groupCallAddress,
  type GroupCallAttributes,
  type Imsi,
  type MessageOf,
  type Msisdn,
  outranks,
  type PrepareGroupCallAck,
  type Reference,
  type Rel,
  type SendGroupCallEndSignal,
  type TalkerPriority,
} from "@vgcs/protocol";
import type { MobileConnection } from "../connections/mobile-connection";
import type { MscContext } from "../context";
import { AnchorLifecycle } from "./anchor-lifecycle";
import { GroupCall } from "./group-call";
import type { UplinkClaim, Leg, LegRequest } from "./leg";
import { RelayLeg } from "./relay-leg";

export type Origin = { info?: string } & (
  | { kind: "subscriber"; connection: MobileConnection }
  | { kind: "relay"; relay: string; circuit: number; imsi?: Imsi }
  | { kind: "dispatcher"; number: Msisdn }
);

/**
 * The priority of the uplink's holder. It rises by pre-emption, and falls only by the reset of emergency mode (4.2.2.1).
 * A handover is no transition, since the turn stays the same.
 */
export const UPLINK = new StateMachine<"free" | TalkerPriority>("uplink", {
  free: ["normal", "privileged", "emergency"],
  normal: ["free", "privileged", "emergency"],
  privileged: ["free", "emergency"],
  emergency: ["free", "normal"],
});

export class AnchorCall extends GroupCall {
  readonly relays = new Map<string, RelayLeg>();
  readonly lifecycle: AnchorLifecycle;
  /** The dedicated connection of a caller in a relay area, until its first turn ends. */
  private callerLink?: { relay: string; circuit: number };
  /** The no-activity timer while the uplink is free, and the `maxTalk` timer while it is held. */
  private uplinkTimer?: Timer;
  /** The one relay that has been told to unmute its talker. */
  private unmuted?: RelayLeg;

  constructor(
    msc: MscContext,
    call: Reference,
    attributes: GroupCallAttributes,
    readonly origin: Origin,
  ) {
    super(msc, { call, instance: randomId(msc.host) }, attributes);
    this.lifecycle = new AnchorLifecycle(msc.host, msc.provisioning.network.timers.txx, this.calledDispatchers, {
      callerArea: () => this.callerAreaState(),
      allAnswered: () => this.cellsAnswered && [...this.relays.values()].every((leg) => leg.reported),
      hasCell: () => this.hasOwnCell || [...this.relays.values()].some((leg) => leg.hasCell),
      onEstablished: () => this.onEstablished(),
      release: (cause) => this.release(cause),
    });
  }

  get established(): boolean {
    return this.lifecycle.established;
  }

  /** The dispatchers to call at set-up. One who has set the call up is on the line already. */
  get calledDispatchers(): Msisdn[] {
    const { origin, attributes } = this;
    return attributes.called.filter((number) => origin.kind !== "dispatcher" || origin.number !== number);
  }

  /**
   * CALL-1, TS 43.068 fig. 2, 11.4: the anchor asks for channels in its own cells, and the caller is the first talker.
   *
   * CALL-3, TS 43.068 11.4: each relay is sent PREPARE_GROUP_CALL.
   */
  start(): void {
    const { host } = this.msc;
    const { origin, attributes } = this;
    const caller = origin.kind === "subscriber" ? origin.connection : undefined;
    this.callerImsi = origin.kind === "relay" ? origin.imsi : caller?.subscriber?.imsi;
    const dispatcher = origin.kind === "dispatcher" ? origin.number : undefined;
    host.record({ record: "callSetUp", call: this.id.call, imsi: this.callerImsi, dispatcher });
    this.openArea(caller);
    for (const relay of attributes.relays.filter((name) => host.isUp(name))) {
      this.relays.set(relay, new RelayLeg(host, this.id, relay));
      const { priority, cipher } = attributes;
      host.send(relay, { type: "PREPARE_GROUP_CALL", ...this.id, priority, cipher });
    }
    if (origin.kind === "relay") {
      this.callerLink = origin;
      this.holder = { leg: this.relays.get(origin.relay), turn: origin.circuit, priority: "normal" };
    }
    if (this.holder) UPLINK.step(host, "free", this.holder.priority);
    this.showUplink();
    if (caller?.subscriber) this.talker?.recordAndAnnounce(caller.subscriber);
    // A dispatcher's call can fail within this event, and must not end the set-up before every part has seen it begin.
    this.emit("begun");
    this.lifecycle.begin();
    this.areaChanged();
  }

  /** DIS-4, TS 43.068 11.3.7.2: the talker is unmuted while any dispatcher is talking. */
  setDispatcherTalking(talking: boolean): void {
    if (talking === this.dispatcherTalking || this.lifecycle.released) return;
    this.setDispatcherTalkingHere(talking);
    this.showMuting();
  }

  /** A dispatcher has spoken, which restarts the no-activity timer. */
  noteActivity(): void {
    if (!this.holder) this.restartUplinkTimer();
  }

  view(): AnchorView {
    const { holder, emergency } = this;
    const relays = this.joinedRelays().map((leg) => leg.peer);
    return { kind: "anchor", uplink: holder ? "busy" : "free", talkerPriority: holder?.priority, emergency, relays };
  }

  /**
   * CALL-3, TS 43.068 11.4: the anchor calls the relay's group call number.
   *
   * CALL-6, TS 43.068 11.4: a relay that gives no number is dropped, and the call goes on.
   */
  onPrepareAck(leg: RelayLeg, { groupCallNumber, cause = "networkFailure" }: PrepareGroupCallAck): void {
    if (leg.circuit) return;
    if (!groupCallNumber) return this.dropRelay(leg.peer, cause);
    const { host, provisioning } = this.msc;
    const { holder } = this;
    const circuit = randomId(host);
    leg.join(circuit);
    host.send(leg.peer, {
      type: "IAM",
      circuit,
      use: "relayLeg",
      called: groupCallNumber,
      calling: groupCallAddress(provisioning.network, this.id.call),
      ...this.id,
      turn: holder?.leg === leg ? holder.turn : undefined,
    });
    leg.show(holder, this.emergency);
    this.repeatInfo(leg);
    this.showMuting();
    this.sendCallerImsi();
  }

  onEndSignal(leg: RelayLeg, { noCell = false }: SendGroupCallEndSignal): void {
    leg.report(noCell);
    this.areaChanged();
  }

  onRelaySignalling(leg: RelayLeg, signal: MessageOf<"PROCESS_GROUP_CALL_SIGNALLING">): void {
    if (!leg.circuit) return this.msc.calls.dropStale(leg.peer, signal);
    const { turn = 0, talkerPriority: priority = "normal", additionalInfo: info, handover = false } = signal;
    const holds = this.holder?.turn === turn && this.holder.leg === leg;
    if (signal.uplinkRequest) this.admit({ leg, turn, priority, info, handover });
    else if (signal.uplinkReleaseIndication) this.free(turn, signal.cause ?? "callControl", leg);
    else if (signal.emergencyReset) this.requestReset();
    else if (signal.releaseGroupCall) {
      if (holds && signal.imsi !== undefined && signal.imsi === this.callerImsi) this.terminate();
    } else if (signal.noCell !== undefined) {
      if (leg.reported) leg.report(signal.noCell);
      this.areaChanged();
    } else if (info !== undefined && holds) this.announceTalkerInfo(turn, info, leg);
  }

  /**
   * CALL-13, TS 43.068 11.4: normal clearing of the caller's link ends the call, and any other cause only frees the
   * uplink.
   *
   * Returns whether the circuit belongs to this call.
   */
  circuitReleased(relay: string, { circuit, cause }: Rel): boolean {
    if (this.relays.get(relay)?.circuit === circuit) {
      this.dropRelay(relay, cause, true);
      return true;
    }
    if (this.callerLink?.relay !== relay || this.callerLink.circuit !== circuit) return false;
    this.callerLink = undefined;
    if (cause === "normalClearing") this.release(cause);
    else {
      for (const leg of this.joinedRelays()) leg.commandRelease(this.emergency);
      this.changeHolder(undefined);
    }
    return true;
  }

  /**
   * CALL-12, TS 43.068 11.4: the relay is out of this call for good, and the uplink is freed if the talker was there.
   */
  dropRelay(relay: string, cause: Cause, circuitGone = false): void {
    const leg = this.relays.get(relay);
    if (!leg) return;
    this.relays.delete(relay);
    leg.leave();
    this.msc.host.log("warn", "a relay has left the call", { call: this.id.call, relay, cause });
    if (!circuitGone) leg.releaseCircuit(cause);
    this.areaChanged();
    this.legLost(leg);
  }

  /**
   * UP-6, TS 43.068 11.4: only the holder's release frees the uplink. A release names its turn, since it can cross a
   * pre-emption on the same leg.
   */
  free(turn: number, cause: Cause, by?: Leg): void {
    if (this.holder?.turn !== turn || (by && this.holder.leg !== by)) return;
    by?.knows(undefined);
    this.changeHolder(undefined, cause);
  }

  terminate(): void {
    this.release("normalClearing");
  }

  /** CALL-10, TS 43.068 fig. 7, 11.4: the anchor clears its relays, dispatchers and cells, and the GCR's mark. */
  release(cause: Cause): void {
    if (this.lifecycle.released) return;
    const { host, calls, gcr } = this.msc;
    this.lifecycle.end(cause);
    this.uplinkTimer?.cancel();
    calls.forget(this);
    for (const leg of this.relays.values()) {
      host.send(leg.peer, { type: "SEND_GROUP_CALL_END_SIGNAL_ACK", ...this.id, cause });
      leg.releaseCircuit("normalClearing");
      leg.leave();
    }
    this.relays.clear();
    this.releaseCallerLink(cause);
    this.emit("released");
    this.closeArea(cause);
    gcr.release(this.id.call);
    host.record({ record: "callReleased", call: this.id.call, cause });
  }

  /**
   * UP-1, TS 43.068 fig. 4: the anchor acknowledges a request, and tells every other leg that the uplink is seized.
   *
   * UP-4, TS 43.068 4.2.2.1, 11.4: of requests of one priority, the first to arrive wins.
   *
   * UP-5, TS 42.068 4 e: a request that loses is rejected, and is not queued.
   *
   * PRI-1, TS 43.068 4.2.2.1: a request of a higher priority pre-empts the talker.
   *
   * PRI-8, TS 43.068 4.2.2.1: an accepted emergency request sets emergency mode.
   */
  protected request(request: LegRequest): void {
    const { leg, turn, priority, handover } = request;
    const { holder } = this;
    if (handover ? holder?.turn !== turn : holder && !outranks(priority, holder.priority)) {
      return leg.reject(turn, "callControl");
    }
    // A caller who is pre-empted during set-up still learns that its call is up.
    if (holder && (holder.leg instanceof RelayLeg ? holder.leg.circuit : holder.leg)) this.lifecycle.establish();
    const claim = handover && holder ? { ...holder, leg } : request;
    const setsEmergency = claim.priority === "emergency" && !this.emergency;
    if (setsEmergency) this.emergency = true;
    leg.acknowledge(claim, this.emergency);
    this.changeHolder(claim);
    if (setsEmergency) this.emergencyChanged();
  }

  /** PRI-9, TS 43.068 4.2.2.1: emergency mode ends in every leg, and an emergency talker goes on as a normal one. */
  protected requestReset(): void {
    if (!this.emergency) return;
    this.emergency = false;
    const { holder } = this;
    if (holder?.priority === "emergency") {
      holder.priority = UPLINK.step(this.msc.host, holder.priority, afterReset(holder.priority));
    }
    for (const leg of this.legs()) leg.resetEmergency();
    this.emergencyChanged();
  }

  protected override legs(): Leg[] {
    return [...this.joinedRelays(), ...this.bssLegs.values()];
  }

  protected showUplink(cause?: Cause): void {
    for (const leg of this.legs()) leg.show(this.holder, this.emergency, cause);
  }

  protected areaChanged(): void {
    this.sendCallerImsi();
    this.lifecycle.areaChanged();
  }

  /** CALL-3, TS 43.068 fig. 2: each relay but the caller's own learns the IMSI of the caller, who may end the call. */
  private sendCallerImsi(): void {
    const { origin, callerImsi: imsi, established } = this;
    if (imsi === undefined || (!established && origin.kind === "relay" && this.callerAreaState() !== "up")) return;
    for (const leg of this.joinedRelays()) {
      if (leg.knowsCaller || !(leg.reported || established)) continue;
      leg.knowsCaller = true;
      if (origin.kind !== "relay" || origin.relay !== leg.peer) leg.forward({ imsi });
    }
  }

  private callerAreaState() {
    if (this.origin.kind !== "relay") return this.callerCellState;
    const leg = this.relays.get(this.origin.relay);
    return !leg ? "down" : leg.reported ? "up" : "assigning";
  }

  private onEstablished(): void {
    const { callerLink } = this;
    this.sendCallerImsi();
    this.talker?.connect();
    if (callerLink) {
      this.msc.host.send(callerLink.relay, { type: "ANM", circuit: callerLink.circuit, call: this.id.call });
    }
    this.restartUplinkTimer();
    this.emit("established");
  }

  private changeHolder(holder: UplinkClaim | undefined, cause?: Cause): void {
    const former = this.holder;
    if (holder?.turn !== former?.turn || holder?.priority !== former?.priority) {
      UPLINK.step(this.msc.host, former?.priority ?? "free", holder?.priority ?? "free");
    }
    this.holder = holder;
    this.showUplink(cause);
    this.showMuting();
    this.holderChanged();
    this.releaseCallerLink(this.established ? "normalClearing" : "userBusy");
    if (holder?.turn !== former?.turn) this.restartUplinkTimer();
  }

  /**
   * DIS-4, TS 43.068 11.3.7.2, fig. 5a, 5b: only the talker's relay is told to unmute. That relay keeps the setting, so
   * it is told again when the turn leaves it.
   */
  private showMuting(): void {
    const relays = this.joinedRelays();
    const former = relays.find((leg) => leg === this.unmuted);
    this.unmuted = this.dispatcherTalking ? relays.find((leg) => leg === this.holder?.leg) : undefined;
    if (this.unmuted === former) return;
    former?.forward({ stateAttributes: { downlinkAttached: false } });
    this.unmuted?.forward({ stateAttributes: { downlinkAttached: true } });
  }

  /** CALL-8, TS 43.068 fig. 3, 11.4: it is the anchor that releases the link of a caller in a relay area. */
  private releaseCallerLink(cause: Cause): void {
    if (!this.callerLink) return;
    const { relay, circuit } = this.callerLink;
    this.callerLink = undefined;
    this.msc.host.send(relay, { type: "REL", circuit, call: this.id.call, cause });
  }

  /**
   * CALL-11, TS 43.068 11.4: the call ends when the uplink has been free for the no-activity time.
   *
   * UP-7, TS 43.068 fig. 6: the network releases a talker after the call's `maxTalk`.
   */
  private restartUplinkTimer(): void {
    const { host } = this.msc;
    const { noActivity, maxTalk } = this.attributes;
    const turn = this.holder?.turn;
    this.uplinkTimer?.cancel();
    if (!this.established) return;
    if (turn === undefined) this.uplinkTimer = host.after(noActivity, () => this.release("timerExpiry"));
    else if (maxTalk) this.uplinkTimer = host.after(maxTalk, () => this.free(turn, "callControl"));
  }

  private emergencyChanged(): void {
    this.msc.host.record({ record: this.emergency ? "emergencySet" : "emergencyReset", call: this.id.call });
    this.emit("emergency");
  }

  private joinedRelays(): RelayLeg[] {
    return [...this.relays.values()].filter((leg) => leg.circuit);
  }
}

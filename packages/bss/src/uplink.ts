/** A call's uplink in a BSS (4.2.2.1, 11.3.7.1): it grants early, and gives way to what the MSC decides. */
import {
  aboveNormal,
  afterReset,
  type Cause,
  type Identity,
  type Message,
  outranks,
  type TalkerPriority,
  type UplinkRequestAcknowledge,
} from "@vgcs/protocol";
import { AccessProcedures } from "./access-procedures";
import type { BssCall } from "./bss-call";
import type { Cell } from "./cell";
import type { BssContext } from "./context";
import type { RadioLink } from "./radio-link";
import { type Turn, TURNS, type TurnState } from "./turn";
import { type Holder, UplinkIndicator } from "./uplink-indicator";

const MAX_WAITING = 64;

export class Uplink {
  emergency = false;
  readonly indicator: UplinkIndicator;
  readonly access: AccessProcedures;
  /** The state of the uplink, as the MSC last told it. */
  private mscState: "unknown" | "free" | Holder = "unknown";
  private talker?: Turn;
  /** The requests that have gone to the MSC and have no answer yet, whatever has become of them in this BSS. */
  private asked: Turn[] = [];
  /**
   * The requests that wait for the MSC to tell the uplink's state, or behind an unanswered request, which may yet be
   * refused.
   */
  private waiting: Turn[] = [];
  /** The dedicated channel of a pre-empted talker, until the MSC clears it. */
  private displaced?: RadioLink;

  constructor(
    private readonly bss: BssContext,
    private readonly call: BssCall,
  ) {
    this.indicator = new UplinkIndicator(bss, call);
    this.access = new AccessProcedures(bss, call, this);
  }

  get talkerLink(): RadioLink | undefined {
    return this.talker?.link;
  }

  /** Every turn that is not over. */
  get turns(): Turn[] {
    return [...this.pendingTurns(), ...this.waiting, ...(this.talker ? [this.talker] : [])];
  }

  /** Whether a request of this priority could get the uplink, as the cells see it. */
  isOpenTo(priority: TalkerPriority): boolean {
    const holder = this.holder();
    return holder ? outranks(priority, holder.priority) : this.mscState !== "unknown";
  }

  hasTurnIn(cell: Cell): boolean {
    return this.turns.some((turn) => turn.cell === cell);
  }

  /**
   * UP-1, TS 43.068 fig. 4: the BSS grants a normal request at once, and then asks the MSC. Only one request of a
   * priority goes to the MSC at a time.
   */
  request(turn: Turn): void {
    if (turn.kind !== "handover") {
      const known = this.mscState !== "unknown";
      if (known && !this.isOpenTo(turn.priority)) return this.refuse(turn, "userBusy");
      const isAhead = (rival: Turn) => rival.kind !== "handover" && !outranks(turn.priority, rival.priority);
      if (!known || this.pendingTurns().some(isAhead)) {
        return this.waiting.length < MAX_WAITING ? void this.waiting.push(turn) : this.refuse(turn, "congestion");
      }
    }
    this.enter(turn, "asked");
    this.asked.push(turn);
    if (turn.kind === "early") this.grant(turn);
    this.bss.toMsc({
      type: "UPLINK_REQUEST",
      ...this.call.id,
      turn: turn.id,
      cell: turn.cell.name,
      talkerPriority: aboveNormal(turn.priority),
      identity: turn.claimedIdentity,
      handover: turn.kind === "handover",
    });
    this.show();
  }

  /** The caller's connection holds the uplink from the start. It may have been lost on the way. */
  adoptCaller(id: number, link?: RadioLink): void {
    this.mscState = { turn: id, priority: "normal" };
    if (link) {
      const { cell, station } = link;
      const caller = { id, call: this.call, kind: "caller", access: 0, priority: "normal" } as const;
      this.talker = link.turn = { ...caller, cell, station, link, state: "talking" };
    }
    this.show();
  }

  identified(turn: Turn, identity: Identity): void {
    turn.identity = identity;
    if (turn.state === "talking") this.confirm(turn);
  }

  /**
   * UP-8, TS 43.068 fig. 6b, 6d: the turn ends on the radio side, by the mobile's wish or with its link, and the MSC is
   * told.
   */
  release(turn: Turn, cause: Cause): void {
    if (turn.state === "waiting") {
      this.waiting = this.waiting.filter((other) => other !== turn);
      this.signalOutcome(turn, false);
    } else this.indicateRelease(turn, cause);
    if (turn === this.talker) this.mscState = "free";
    this.finish(turn, "over");
    this.show();
    this.retryWaiting();
  }

  /** The talker is in another BSS now, or its channel has been cleared. The MSC says what follows. */
  forget(turn: Turn): void {
    const { link } = turn;
    this.waiting = this.waiting.filter((other) => other !== turn);
    this.finish(turn, turn.state === "asked" ? "lost" : "over");
    if (link) this.bss.links.remove(link);
  }

  /**
   * Ends the turns in a cell that has lost the call. Returns whether a release indication has told the MSC of the loss.
   *
   * UP-11, TS 43.068 fig. 6f, 6g: only a talker's does. A request that has no grant yet is just withdrawn.
   */
  cellLost(cell: Cell, cause: Cause): boolean {
    const here = this.turns.filter((turn) => turn.cell === cell);
    const reported = here.some((turn) => turn.link);
    this.waiting = this.waiting.filter((turn) => turn.cell !== cell);
    this.access.forgetCell(cell);
    for (const turn of here) {
      if (turn.link?.dedicated || turn.kind === "handover") this.dismiss(turn, cause);
      this.release(turn, turn.link ? cause : "callControl");
    }
    return reported;
  }

  cellCleared(cell: Cell): void {
    this.access.forgetCell(cell);
    for (const turn of this.turns) {
      if (turn.cell !== cell) continue;
      // These mobiles are not on the group channel, where its release would tell them.
      if (turn.link ? turn.link.dedicated || turn.link.state === "arriving" : turn.kind === "handover") {
        this.dismiss(turn, "noSuchCall");
      }
      this.forget(turn);
    }
  }

  close(): void {
    for (const turn of this.turns) this.forget(turn);
    for (const turn of this.asked.splice(0)) this.signalOutcome(turn, false);
    this.access.resets.clear();
    this.indicator.stop();
  }

  fromMsc(message: Message): boolean {
    switch (message.type) {
      case "UPLINK_REQUEST_ACKNOWLEDGE":
        this.acknowledged(message);
        break;
      case "UPLINK_REJECT_COMMAND":
        this.rejected(message.turn, message.cause === "callControl" ? "userBusy" : message.cause);
        break;
      case "UPLINK_SEIZED_COMMAND":
        this.giveWayTo({ turn: message.turn, priority: message.talkerPriority });
        this.show(message.emergency === true);
        break;
      case "UPLINK_RELEASE_COMMAND":
        this.mscState = "free";
        this.stopTalker(message.cause);
        this.show(message.emergency === true);
        break;
      case "EMERGENCY_RESET_COMMAND":
        if (typeof this.mscState === "object")
          this.mscState = { ...this.mscState, priority: afterReset(this.mscState.priority) };
        if (this.talker) this.talker.priority = afterReset(this.talker.priority);
        this.access.resets.clear();
        this.show(false);
        break;
      case "VGCS_ADDITIONAL_INFO": {
        const { turn, talkerInfo } = message;
        this.displaced?.send({ type: "ADDITIONAL_INFO", turn, talkerInfo });
        this.displaced = undefined;
        this.indicator.showInfo(turn, talkerInfo);
        break;
      }
      default:
        return false;
    }
    this.retryWaiting();
    return true;
  }

  /** Sends the turn's VGCS_UPLINK_GRANT. It is sent again if the first has been lost on the air. */
  sendGrant({ id, access, cell }: Turn): void {
    this.call.channels.get(cell.name)?.broadcast({ type: "VGCS_UPLINK_GRANT", access, turn: id });
  }

  /** A mobile that asks again by the RACH is away from the group channel, where its grant may have come. */
  repeatMissedGrant(turn: Turn): void {
    if (!turn.link || turn.identity) return;
    const channel = this.call.channels.get(turn.cell.name);
    turn.link.silence = -1;
    this.sendGrant(turn);
    if (channel) this.indicator.repeatOn(channel);
  }

  private acknowledged({ turn: id, talkerPriority: priority, emergency = false }: UplinkRequestAcknowledge): void {
    const turn = this.takeAsked(id);
    if (!turn) return this.bss.host.drop("unaskedAcknowledgement", { call: this.call.id.call });
    this.signalOutcome(turn, turn.state !== "lost");
    if (turn.state !== "asked") {
      // It has displaced the former talker all the same.
      this.stopTalker("preemption");
      this.mscState = "free";
      if (turn.identity) this.confirm(turn);
      if (turn.state === "lost") this.indicateRelease(turn, "callControl");
      return this.show(emergency);
    }
    this.giveWayTo({ turn: id, priority });
    turn.priority = priority;
    this.talker = turn;
    this.enter(turn, "talking");
    this.retryWaiting();
    if (turn.kind === "priority") this.grant(turn);
    if (turn.kind === "handover") this.bss.links.takeOver(turn);
    this.show(emergency);
    if (turn.identity) this.confirm(turn);
  }

  /**
   * UP-4, TS 43.068 4.2.2.1, fig. 4: a loser with an early grant is released, and then told that the uplink is busy.
   */
  private rejected(id: number, cause: Cause): void {
    const turn = this.takeAsked(id);
    if (!turn) return this.bss.host.drop("unaskedRejection", { call: this.call.id.call });
    this.signalOutcome(turn, false, cause);
    if (turn.state === "asked" || (turn.state === "lost" && turn.kind === "early")) this.dismiss(turn, cause);
    if (turn.state === "asked") this.finish(turn, "over");
    this.show(this.emergency, true);
  }

  /** PRI-1, TS 43.068 4.2.2.1: a new holder stops the talker, and leaves only requests of a higher priority pending. */
  private giveWayTo(holder: Holder): void {
    const { talker } = this;
    this.mscState = holder;
    if (talker?.id === holder.turn) this.forget(talker);
    else if (talker) this.stopTalker(outranks(holder.priority, talker.priority) ? "preemption" : "callControl");
    for (const turn of this.pendingTurns()) {
      if (turn.kind === "handover" || outranks(turn.priority, holder.priority)) continue;
      this.dismiss(turn, turn.link && outranks(holder.priority, turn.priority) ? "preemption" : "userBusy");
      this.finish(turn, "lost");
    }
  }

  private stopTalker(cause: Cause): void {
    const { talker } = this;
    if (!talker) return;
    this.displaced = talker.link?.dedicated && cause === "preemption" ? talker.link : undefined;
    this.dismiss(talker, cause);
    this.finish(talker, "over");
  }

  private retryWaiting(): void {
    if (this.waiting.length === 0) return;
    const byPriority = (a: Turn, b: Turn) =>
      Number(outranks(b.priority, a.priority)) - Number(outranks(a.priority, b.priority));
    for (const turn of this.waiting.splice(0).sort(byPriority)) this.request(turn);
  }

  private grant(turn: Turn): void {
    turn.link = this.bss.links.openForTurn(turn);
    this.sendGrant(turn);
  }

  private confirm(turn: Turn): void {
    const { id, cell, identity = {}, held = [], needsDedicated: dedicated } = turn;
    this.bss.toMsc({
      type: "UPLINK_REQUEST_CONFIRM",
      ...this.call.id,
      turn: id,
      cell: cell.name,
      identity,
      dedicated,
    });
    turn.held = undefined;
    if (turn.state === "talking") for (const message of held) this.bss.toMsc(message);
  }

  private refuse(turn: Turn, cause: Cause): void {
    this.signalOutcome(turn, false, cause);
    this.dismiss(turn, cause);
    this.enter(turn, "over");
  }

  /** Tells the mobile that its turn is over, or will not begin. */
  private dismiss({ id, kind, access, cell, station, link }: Turn, cause: Cause): void {
    const release = { type: "UPLINK_RELEASE", cause, turn: id, access } as const;
    if (link && link.state !== "arriving") link.send(release);
    else if (kind === "handover") cell.sendTo(station, { type: "HANDOVER_FAILURE", connection: id, cause });
    else this.call.channels.get(cell.name)?.sendTo(station, release);
  }

  private indicateRelease({ id, cell }: Turn, cause: Cause): void {
    this.bss.toMsc({ type: "UPLINK_RELEASE_INDICATION", ...this.call.id, turn: id, cause, cell: cell.name });
  }

  private finish(turn: Turn, state: "lost" | "over"): void {
    if (turn === this.talker) this.talker = undefined;
    if (turn.link) this.bss.links.turnEnded(turn.link, this.call);
    turn.link = undefined;
    this.enter(turn, state);
  }

  /** Tells the host, for its measurements, whether the network has accepted a request. */
  private signalOutcome({ kind, station, access }: Turn, accepted: boolean, cause?: Cause): void {
    if (kind === "handover" || kind === "caller") return;
    this.bss.host.signal({ kind: "settled", by: station.name, call: this.call.id.call, access, accepted, cause });
  }

  private takeAsked(id: number): Turn | undefined {
    const index = this.asked.findIndex((turn) => turn.id === id);
    return index < 0 ? undefined : this.asked.splice(index, 1)[0];
  }

  private pendingTurns(): Turn[] {
    return this.asked.filter((turn) => turn.state === "asked");
  }

  /** An early grant makes the uplink busy in this BSS at once. */
  private holder(): Holder | undefined {
    const turn = this.talker ?? this.asked.find((each) => each.kind === "early" && each.state === "asked");
    if (!turn) return typeof this.mscState === "object" ? this.mscState : undefined;
    const request = turn.access ? turn : undefined;
    return { turn: turn.id, priority: turn.priority, request, provisional: turn !== this.talker };
  }

  private show(emergency = this.emergency, again = false): void {
    const changed = emergency !== this.emergency;
    this.emergency = emergency;
    if (this.mscState !== "unknown") this.indicator.show(this.holder(), emergency, again);
    if (changed) this.call.emergencyChanged();
  }

  private enter(turn: Turn, state: TurnState): void {
    if (state !== turn.state) turn.state = TURNS[turn.kind].step(this.bss.host, turn.state, state);
  }
}

/** A mobile's request for the uplink, or for an emergency reset (11.3.7.1, 7.2). */
import type { Forcing, Timer, UserCause } from "@vgcs/element";
import {
  aboveNormal,
  type Millis,
  outranks,
  type TalkerPriority,
  type UplinkBusy,
  type VgcsUplinkGrant,
} from "@vgcs/protocol";
import type { GroupChannel } from "../group-channel";
import { canDecipher, isSubscribed } from "./call-selection";
import type { Mobile } from "./mobile";
import { RandomAccess } from "./random-access";

/** T3130: the longest time from the press to the grant. */
const LIMIT: Millis = 5000;
/** T3128: the wait for UPLINK_FREE or UPLINK_BUSY, and the silence after a grant to another mobile. */
const PAUSE: Millis = 1000;
const BURST_REPEAT: Millis = 100;

type RequestKind = TalkerPriority | "reset";

export type Outcome =
  | { name: "granted"; turn: number }
  | { name: "denied" | "unanswered"; cause: UserCause }
  /** Also a reset that has been delivered. */
  | { name: "withdrawn" };

/** How the request last went out. */
type Stage = "unsent" | "burst" | "identified" | "rach" | "over";

export class UplinkAttempt {
  private stage: Stage = "unsent";
  private access?: number;
  private bursts = 0;
  private rach?: RandomAccess;
  private deadline?: Timer;
  private retry?: Timer;

  constructor(
    private readonly mobile: Mobile,
    private readonly channel: GroupChannel,
    readonly requestKind: RequestKind,
    private readonly forcing: Forcing,
    private readonly done: (outcome: Outcome, sent: boolean) => void,
  ) {}

  start(): void {
    const { host, network, radio } = this.mobile.fleet;
    this.channel.attempts.add(this);
    this.proceed();
    if (this.stage === "over") return;
    if (this.stage === "unsent" && this.requestKind !== "reset") host.signal({ kind: "pressed", by: this.mobile.name });
    // A mobile that has missed the token must wait for the next one.
    const limit = radio.timed && this.channel.ciphered ? Math.max(LIMIT, network.timers.t1 + PAUSE) : LIMIT;
    this.deadline = host.after(limit, () => this.giveUp({ name: "unanswered", cause: "congestion" }));
  }

  /**
   * UP-5, TS 42.068 4 e: a normal press on a busy uplink is denied at once. Any other request goes out once nothing
   * stands in its way.
   */
  proceed(): void {
    const { mobile } = this;
    const { host } = mobile.fleet;
    if (this.stage !== "unsent") return;
    const uplink = this.uplink();
    this.retry?.cancel();
    if (uplink === "unknown" && this.requestKind === "normal") {
      this.retry = host.after(PAUSE, () => this.finish({ name: "denied", cause: "busy" }));
    } else if (typeof uplink === "object" && this.isDeniedBy(uplink)) {
      if (this.forcing.force) this.send();
      this.deny("busy");
    } else if (this.requestKind === "normal" && host.now() < mobile.silentUntil) {
      this.retry = host.after(mobile.silentUntil - host.now(), () => {
        mobile.silentUntil = 0;
        this.proceed();
      });
    } else if (mobile.registered) this.send();
  }

  /** Whether a new press takes this one's place: one of a higher priority, or any after a forged request. */
  yieldsTo(priority: TalkerPriority, { token }: Forcing): boolean {
    return (
      this.requestKind === "reset" ||
      outranks(priority, this.requestKind) ||
      (token ?? this.forcing.token) !== undefined
    );
  }

  /**
   * PRI-6, TS 43.068 11.3.7.1: a requester that sees a lower priority than its own sends again.
   *
   * SEC-8, TS 43.068 fig. 7e 6: that repetition carries the new token, so a request with a spent one is not lost.
   */
  onBusy(busy: UplinkBusy): void {
    if (this.stage === "unsent") return this.proceed();
    if (busy.access === this.access)
      return this.requestKind === "reset" ? this.finish({ name: "withdrawn" }) : undefined;
    if (busy.turn === this.mobile.lastTurn) return;
    if (this.isDeniedBy(busy)) this.deny("busy");
    else this.sendAgain();
  }

  /** A request by the RACH that crossed the release had no valid token. */
  onFree(): void {
    if (this.stage === "unsent") this.proceed();
    else if (this.stage !== "rach" || !this.channel.ciphered) return;
    else if (this.forcing.token) this.giveUp({ name: "denied", cause: "notAuthorized" });
    else this.sendAgain();
  }

  /**
   * UP-3, TS 43.068 11.3.7.1: a mobile takes the grant with its own request reference, and is silent for 1 s after
   * another's.
   */
  onGrant({ access, turn, identifyOnly }: VgcsUplinkGrant): boolean {
    const { mobile } = this;
    if (access !== this.access) {
      if (this.stage === "burst" && !identifyOnly) mobile.silentUntil = mobile.fleet.host.now() + PAUSE;
      return false;
    }
    if (!identifyOnly) this.finish({ name: "granted", turn });
    else if (this.stage !== "identified") {
      this.enter("identified");
      this.retry?.cancel();
      mobile.transmit(this.channel, { type: "TALKER_INDICATION", turn, identity: mobile.identity });
      if (this.requestKind === "reset") this.finish({ name: "withdrawn" });
    }
    return true;
  }

  onRefusal(access: number | undefined, cause: UserCause): void {
    if (access === this.access) this.finish({ name: "denied", cause });
  }

  /** The BSS is told, so that it grants nothing to a mobile that has stopped asking. */
  giveUp(outcome: Outcome): void {
    const { access, mobile, channel } = this;
    if (access !== undefined && this.requestKind !== "reset" && this.stage !== "over") {
      mobile.transmit(channel, { type: "UPLINK_RELEASE", cause: "normalClearing", access });
    }
    this.finish(outcome);
  }

  private deny(cause: UserCause): void {
    if (this.requestKind !== "normal") return this.giveUp({ name: "denied", cause });
    if (this.access !== undefined) this.channel.noteAbandoned(this.access, this.mobile);
    this.finish({ name: "denied", cause });
  }

  /** The uplink as the mobile knows it. Its own turn, which it has just given up, does not make the uplink busy. */
  private uplink(): UplinkBusy | "free" | "unknown" {
    const uplink = this.channel.uplinkSince(this.mobile.tunedAt);
    return typeof uplink === "object" && uplink.turn === this.mobile.lastTurn ? "free" : uplink;
  }

  private isDeniedBy({ talkerPriority }: UplinkBusy): boolean {
    const { requestKind } = this;
    if (requestKind === "normal" || talkerPriority === undefined) return true;
    return requestKind !== "reset" && !this.forcing.force && !outranks(requestKind, talkerPriority);
  }

  private sendAgain(): void {
    if (this.requestKind === "reset" && !this.channel.emergency && !this.forcing.force)
      this.finish({ name: "withdrawn" });
    else if (!this.rach) this.send();
  }

  private send(): void {
    const { mobile, channel, requestKind } = this;
    const { host, radio } = mobile.fleet;
    if (this.access === undefined) {
      this.access = radio.accessReference(requestKind === "reset" ? "other" : requestKind);
      if (requestKind !== "reset") host.signal({ kind: "requested", by: mobile.name, access: this.access });
    }
    this.retry?.cancel();
    if (
      requestKind === "normal" ||
      this.uplink() === "free" ||
      channel.notification.priorityAccess === "groupChannel"
    ) {
      return this.sendBurst(this.access);
    }
    const { access } = this;
    this.enter("rach");
    this.rach = new RandomAccess(mobile, channel.cell, (connection) => this.sendByRach(connection, access));
  }

  private sendBurst(access: number): void {
    const { mobile } = this;
    const { host, radio } = mobile.fleet;
    if (this.stage !== "identified") this.enter("burst");
    mobile.transmit(this.channel, { type: "UPLINK_ACCESS", access, ...this.request() }, "burst");
    if (!radio.timed || this.stage !== "burst") return;
    const repeat = () => {
      const silence = this.requestKind === "normal" ? mobile.silentUntil - host.now() : 0;
      if (silence > 1) this.retry = host.after(silence, repeat);
      else this.send();
    };
    this.retry = host.after(radio.repeatDelay(++this.bursts, BURST_REPEAT), repeat);
  }

  /** PRI-2, TS 43.068 7.2 i, fig. 4d, 4e: while the uplink is busy, the request goes out on a dedicated channel. */
  private sendByRach(connection: number, access: number): void {
    const { mobile, channel } = this;
    this.rach = undefined;
    if (channel.ciphered && this.uplink() === "free") return this.sendBurst(access);
    const readable = isSubscribed(mobile, channel.notification.groupId) && canDecipher(mobile, channel);
    const known = readable && this.uplink() !== "unknown" ? channel.token : undefined;
    const token = { none: undefined, wrong: ~(known ?? 0) >>> 0, own: known }[this.forcing.token ?? "own"];
    const { identity } = mobile;
    const { call } = channel.notification;
    const request = { type: "PRIORITY_UPLINK_REQUEST", connection, call, access, identity, token } as const;
    mobile.transmit(channel.cell, { ...request, ...this.request() }, "sdcch", true);
    if (this.requestKind === "reset" && !channel.ciphered) this.finish({ name: "withdrawn" });
  }

  private request() {
    return this.requestKind === "reset" ? { emergencyReset: true } : { talkerPriority: aboveNormal(this.requestKind) };
  }

  private finish(outcome: Outcome): void {
    if (this.stage === "over") return;
    this.enter("over");
    this.channel.attempts.delete(this);
    for (const timer of [this.deadline, this.retry, this.rach]) timer?.cancel();
    this.done(outcome, this.access !== undefined);
  }

  private enter(stage: Stage): void {
    this.mobile.fleet.host.transition("attempt", this.stage, stage);
    this.stage = stage;
  }
}

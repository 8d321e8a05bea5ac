/** A mobile's request in one cell for the uplink, or for an emergency reset (11.3.7.1, 7.2). */
import { type Forcing, StateMachine, type Timer, type UserCause } from "@vgcs/element";
import {
  aboveNormal,
  type Millis,
  outranks,
  type TalkerPriority,
  type UplinkBusy,
  type VgcsUplinkGrant,
} from "@vgcs/protocol";
import type { GroupChannel } from "../air/group-channel";
import { isInEmergency } from "./call-selection";
import type { Mobile } from "./mobile";
import { RandomAccess } from "./random-access";

/** T3130: the longest time from the request to the grant. */
const LIMIT: Millis = 5000;
/** T3128: the wait for UPLINK_FREE or UPLINK_BUSY, and the silence after a grant to another mobile. */
const PAUSE: Millis = 1000;
const BURST_REPEAT: Millis = 100;
/** How long the mobile stays on a dedicated channel that the BSS should have released at once. */
const RELEASE_WAIT: Millis = 2000;

type RequestKind = TalkerPriority | "reset";

export type Outcome =
  | { name: "granted"; turn: number }
  | { name: "denied" | "unanswered"; cause: UserCause }
  /** Also a reset that has been delivered. */
  | { name: "withdrawn" };

/**
 * - `burst`: UPLINK_ACCESS has gone out, and after `identified` also TALKER_INDICATION
 * - `rach`, `sdcch`: the mobile is away from the group channel, to get a dedicated one and then to send its request
 * - `returned`: it is back, and listens for the answer
 */
type Stage = "unsent" | "burst" | "identified" | "rach" | "sdcch" | "returned" | "over";

export const ATTEMPT = new StateMachine<Stage>("attempt", {
  unsent: ["burst", "rach", "over"],
  burst: ["identified", "rach", "over"],
  identified: ["rach", "over"],
  rach: ["sdcch", "over"],
  sdcch: ["returned", "over"],
  returned: ["burst", "rach", "over"],
  over: [],
});

export class UplinkAttempt {
  private stage: Stage = "unsent";
  private access?: number;
  private bursts = 0;
  private rach?: RandomAccess;
  /** The last PRIORITY_UPLINK_REQUEST. */
  private lastRequest?: { connection: number; token?: number };
  /** Its burst may have met the mobile's own earlier turn, and is to go out again when the uplink is free. */
  private awaitsFree = false;
  private deadline?: Timer;
  private retry?: Timer;

  constructor(
    private readonly mobile: Mobile,
    readonly channel: GroupChannel,
    private readonly kind: RequestKind,
    private readonly forcing: Forcing,
    private readonly done: (outcome: Outcome, sent: boolean) => void,
  ) {}

  get unsent(): boolean {
    return this.stage === "unsent";
  }

  get away(): boolean {
    return this.stage === "rach" || this.stage === "sdcch";
  }

  /** Whether the attempt learns what is said on the group channel now. */
  get listening(): boolean {
    return this.stage !== "over" && !this.away && this.mobile.reception.hears(this.channel);
  }

  start(): void {
    const { host, network } = this.mobile.fleet;
    this.channel.addAttempt(this);
    this.proceed();
    if (this.stage === "over") return;
    // A mobile that has missed the token must wait for the next one.
    const needsToken = this.channel.ciphered && this.kind !== "normal" && !this.forcing.token;
    const limit = needsToken ? LIMIT + network.timers.t1 + network.timers.tbb : LIMIT;
    this.deadline = host.after(limit, () => this.giveUp({ name: "unanswered", cause: "congestion" }));
  }

  /**
   * UP-5, TS 42.068 4 e: a normal press on a busy uplink is denied at once. Any other request goes out once nothing
   * stands in its way.
   */
  proceed(): void {
    const { mobile, kind, forcing } = this;
    const { host } = mobile.fleet;
    if (this.stage !== "unsent") return;
    const uplink = this.uplink();
    this.retry?.cancel();
    if (uplink === "clearing") {
      this.retry = host.after(BURST_REPEAT, () => this.proceed());
    } else if (uplink === "unknown" && kind === "normal") {
      if (forcing.force && !this.listening) this.send();
      this.retry = host.after(PAUSE, () => this.deny("busy"));
    } else if (typeof uplink === "object" && this.isDeniedBy(uplink)) {
      if (forcing.force) this.send();
      this.deny("busy");
    } else if (kind === "normal" && host.now() < mobile.silentUntil) {
      this.retry = host.after(mobile.silentUntil - host.now(), () => {
        mobile.silentUntil = 0;
        this.proceed();
      });
    } else this.send();
  }

  /**
   * PRI-6, TS 43.068 11.3.7.1: a requester that sees a lower priority than its own sends again.
   *
   * SEC-8, TS 43.068 fig. 7e 6: that repetition carries the new token, so a request with a spent one is not lost.
   */
  onBusy(busy: UplinkBusy): void {
    if (this.stage === "unsent") return this.proceed();
    if (busy.access === this.access) return this.kind === "reset" ? this.finish({ name: "withdrawn" }) : undefined;
    const uplink = this.uplink();
    if (uplink === "clearing") this.awaitFree();
    else if (uplink === "free") return;
    else if (this.isDeniedBy(busy)) this.deny("busy");
    else if (!this.hasOnlySpentToken()) this.sendAgain();
  }

  /** A request by the RACH may have been in vain: it had no valid token, or the network has no talker priorities. */
  onFree(): void {
    if (this.stage === "unsent") this.proceed();
    else if (this.awaitsFree) this.sendAgain();
    else if (this.stage !== "returned") return;
    else if (this.forcing.token && this.channel.ciphered) this.giveUp({ name: "denied", cause: "notAuthorized" });
    else this.sendAgain();
  }

  /**
   * UP-3, TS 43.068 11.3.7.1: a mobile takes the grant with its own request reference, and is silent for 1 s after
   * another's.
   */
  onGrant({ access, turn, identifyOnly }: VgcsUplinkGrant): void {
    const { mobile } = this;
    if (access !== this.access) {
      const isRivals = this.stage === "burst" && !identifyOnly && !mobile.givenUp.hasAccess(access);
      if (isRivals) mobile.silentUntil = mobile.fleet.host.now() + PAUSE;
    } else if (!identifyOnly) this.finish({ name: "granted", turn });
    else if (this.stage === "burst") {
      this.enter("identified");
      this.retry?.cancel();
      mobile.transmit(this.channel, { type: "TALKER_INDICATION", turn, identity: mobile.identity });
      if (this.kind === "reset") this.finish({ name: "withdrawn" });
    }
  }

  onRefusal(access: number | undefined, cause: UserCause): void {
    if (this.listening && access === this.access) this.finish({ name: "denied", cause });
  }

  /** 7.2 i: the BSS has released the dedicated channel, and the mobile goes back to the group channel. */
  onChannelRelease(connection: number | undefined): void {
    const { mobile } = this;
    if (this.stage !== "sdcch" || connection !== this.lastRequest?.connection) return;
    this.retry?.cancel();
    this.enter("returned");
    mobile.retune();
    mobile.selectCall();
    if (this.listening && mobile.reception.uplink === "free") this.onFree();
  }

  /** The BSS is told, so that it grants nothing to a mobile that has stopped asking. */
  giveUp(outcome: Outcome): void {
    const { access, mobile, channel, kind } = this;
    if (access !== undefined && kind !== "reset" && this.stage !== "over") {
      mobile.givenUp.request({ access, priority: kind });
      mobile.transmit(channel, { type: "UPLINK_RELEASE", cause: "normalClearing", access });
    }
    this.finish(outcome);
  }

  private deny(cause: UserCause): void {
    const { access, mobile } = this;
    if (this.kind !== "normal") return this.giveUp({ name: "denied", cause });
    if (access !== undefined) this.channel.noteAbandoned(access, mobile);
    this.finish({ name: "denied", cause });
  }

  /** The uplink as the mobile knows it. What the mobile has just given up does not make it busy. */
  private uplink(): UplinkBusy | "free" | "clearing" | "unknown" {
    const { reception, givenUp } = this.mobile;
    const shown = reception.uplink;
    const meaning = shown === "free" ? shown : givenUp.explain(this.channel, shown);
    return meaning === "busy" ? shown : meaning;
  }

  private awaitFree(): void {
    this.awaitsFree = true;
    this.retry?.cancel();
    this.retry = this.mobile.fleet.host.after(BURST_REPEAT, () => {
      const { uplink } = this.mobile.reception;
      if (typeof uplink === "object") this.onBusy(uplink);
    });
  }

  private isDeniedBy({ talkerPriority }: UplinkBusy): boolean {
    const { kind } = this;
    if (kind === "normal" || talkerPriority === undefined) return true;
    return kind !== "reset" && !this.forcing.force && !outranks(kind, talkerPriority);
  }

  /** 13.1.4: to leave the channel again with the same token would be in vain, and could miss the next one. */
  private hasOnlySpentToken(): boolean {
    const { token } = this.mobile.reception;
    return token !== undefined && token === this.lastRequest?.token;
  }

  private sendAgain(): void {
    const isNeedless = this.kind === "reset" && !isInEmergency(this.mobile, this.channel.notification.call);
    if (isNeedless && !this.forcing.force) this.finish({ name: "withdrawn" });
    else this.send();
  }

  private send(): void {
    const { mobile, channel, kind } = this;
    const access = (this.access ??= this.newAccess());
    this.retry?.cancel();
    this.awaitsFree = false;
    if (kind === "normal" || this.uplink() === "free" || channel.notification.priorityAccess === "groupChannel") {
      return this.sendBurst(access);
    }
    const { token } = mobile.reception;
    this.enter("rach");
    mobile.retune();
    this.rach = new RandomAccess(mobile, channel.cell, (connection) => this.sendByRach(connection, access, token));
  }

  /** The reference differs from those that the mobile has just given up, whose answers may be still to come. */
  private newAccess(): number {
    const { mobile, kind } = this;
    const { host, radio } = mobile.fleet;
    const isUsed = (access: number) => mobile.givenUp.hasAccess(access);
    const access = radio.accessReference(kind === "reset" ? "other" : kind, isUsed);
    if (kind !== "reset") host.signal({ kind: "requested", by: mobile.name, access });
    return access;
  }

  private sendBurst(access: number): void {
    const { mobile } = this;
    const { host, radio } = mobile.fleet;
    if (this.stage === "unsent" || this.stage === "returned") this.enter("burst");
    mobile.transmit(this.channel, { type: "UPLINK_ACCESS", access, ...this.request() }, "burst");
    if (!radio.timed || this.stage !== "burst" || !this.listening) return;
    const repeat = () => {
      const silence = this.kind === "normal" ? mobile.silentUntil - host.now() : 0;
      if (silence > 1) this.retry = host.after(silence, repeat);
      else this.send();
    };
    this.retry = host.after(radio.repeatDelay(++this.bursts, BURST_REPEAT), repeat);
  }

  /**
   * PRI-2, TS 43.068 7.2 i, fig. 4d, 4e: while the uplink is busy, the request goes out on a dedicated channel, with
   * the token that the mobile had when it left the group channel.
   */
  private sendByRach(connection: number, access: number, known?: number): void {
    const { mobile, channel } = this;
    const token = { none: undefined, wrong: ~(known ?? 0) >>> 0, own: known }[this.forcing.token ?? "own"];
    const { identity } = mobile;
    const { call } = channel.notification;
    const request = { type: "PRIORITY_UPLINK_REQUEST", connection, call, access, identity, token } as const;
    this.lastRequest = { connection, token };
    this.enter("sdcch");
    mobile.transmit(channel.cell, { ...request, ...this.request() }, "sdcch", true);
    if (this.kind === "reset" && !channel.ciphered) return this.finish({ name: "withdrawn" });
    this.retry = mobile.fleet.host.after(RELEASE_WAIT, () => this.onChannelRelease(connection));
  }

  private request() {
    return this.kind === "reset" ? { emergencyReset: true } : { talkerPriority: aboveNormal(this.kind) };
  }

  private finish(outcome: Outcome): void {
    if (this.stage === "over") return;
    this.enter("over");
    this.channel.removeAttempt(this);
    for (const timer of [this.deadline, this.retry, this.rach]) timer?.cancel();
    this.done(outcome, this.access !== undefined);
  }

  private enter(stage: Stage): void {
    this.stage = ATTEMPT.step(this.mobile.fleet.host, this.stage, stage);
  }
}

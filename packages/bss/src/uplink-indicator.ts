/** What a call's downlinks say about the uplink (11.3.7.1): free or busy, the token, and who is talking. */
import { Ticker } from "@vgcs/element";
import type { Message, Millis, TalkerPriority } from "@vgcs/protocol";
import type { BssCall } from "./bss-call";
import type { Cell } from "./cell";
import type { BssContext } from "./context";
import type { GroupChannel } from "./group-channel";
import { Tokens } from "./tokens";

const FREE_REPEAT: Millis = 200;

/** A request's reference, which UPLINK_BUSY repeats in the cell from which the request came. */
export interface RequestReference {
  cell: Cell;
  access: number;
}

export interface Holder {
  turn: number;
  priority: TalkerPriority;
  request?: RequestReference;
  /** The BSS has granted the turn early, and the MSC has not answered yet. */
  provisional?: boolean;
}

export class UplinkIndicator {
  /** The state that is being broadcast. There is none until the MSC has told it. */
  private shown?: { holder?: Holder; emergency: boolean };
  private info?: { turn: number; talkerInfo: string };
  /** The last UPLINK_BUSY had the priority of a request. This gives that priority for as long as the request stands. */
  private shownRequest?: () => TalkerPriority | undefined;
  private readonly tokens?: Tokens;
  private readonly t1: Ticker;
  private readonly t2: Ticker;
  private readonly freeRepeat: Ticker;

  constructor(
    private readonly bss: BssContext,
    private readonly call: BssCall,
  ) {
    const { host, network } = bss;
    if (call.setup.cipher && network.talkerPriorities) this.tokens = new Tokens(host, network.timers);
    this.t1 = new Ticker(host, network.timers.t1, () => {
      this.tokens?.renew();
      this.broadcast();
    });
    this.t2 = new Ticker(host, network.timers.t2, () => this.broadcastInfo("sacch"));
    this.freeRepeat = new Ticker(host, FREE_REPEAT, () => this.broadcast());
  }

  get showsFree(): boolean {
    return this.shown !== undefined && !this.shown.holder;
  }

  /**
   * SEC-4, TS 43.068 fig. 7e 1, 7, 8: a new token goes out when the uplink becomes busy, and none while it is free.
   *
   * PRI-6, TS 43.068 11.3.7.1, 13.1.2: while the uplink is busy, T1 repeats UPLINK_BUSY with the talker's priority.
   *
   * The state is broadcast if it has changed, or in any case if `again`.
   */
  show(holder: Holder | undefined, emergency: boolean, again: boolean): void {
    const was = this.shown;
    const same = was?.holder?.turn === holder?.turn && was?.holder?.priority === holder?.priority;
    this.shown = { holder, emergency };
    const isWithdrawn = this.shownRequest !== undefined && this.shownRequest() === undefined;
    if (same && was?.emergency === emergency && !again && !isWithdrawn) return;
    if (this.info && this.info.turn !== holder?.turn) {
      this.info = undefined;
      this.t2.stop();
    }
    if (!holder) {
      this.tokens?.clear();
      this.t1.stop();
    } else if (!was?.holder) {
      this.tokens?.renew();
      this.t1.set(this.bss.network.talkerPriorities);
    } else if (was.holder.provisional && was.holder.turn !== holder.turn && this.tokens?.current !== undefined) {
      // Step 8: an early grant has lost to another. While Tbb runs, the new token is on its way already.
      this.tokens.renew();
      this.t1.restart();
    }
    this.freeRepeat.set(!holder && this.bss.radio.timed);
    this.broadcast();
  }

  /**
   * PRI-11, TS 43.068 11.3.7.1, 13.1.3: the talker's additional information is broadcast at once, and then every T2.
   */
  showInfo(turn: number, talkerInfo: string): void {
    if (this.shown?.holder?.turn !== turn) return;
    this.info = { turn, talkerInfo };
    this.t2.restart();
    this.broadcastInfo("facch");
  }

  /**
   * SEC-6, TS 43.068 fig. 7e 2, 3, 13.1.4: Tbb after a match, the new token goes out and T1 restarts. The priority
   * beside it is the request's if `standing` still gives one, and else the talker's.
   */
  admits(token: number | undefined, request: RequestReference, standing: () => TalkerPriority | undefined): boolean {
    if (!this.tokens) return true;
    const admitted = this.tokens.spend(token, () => {
      const holder = this.shown?.holder;
      this.t1.restart();
      if (holder) this.broadcast({ turn: holder.turn, priority: standing() ?? holder.priority, request });
      if (standing()) this.shownRequest = standing;
    });
    if (admitted) this.t1.stop();
    return admitted;
  }

  repeatOn(channel: GroupChannel, fleet?: string): void {
    if (this.shown) channel.broadcast(this.message(channel, this.shown.holder), "facch", fleet);
    if (this.info) channel.broadcast({ type: "ADDITIONAL_INFO", ...this.info }, "facch", fleet);
  }

  repeatIfBusy(channel: GroupChannel): void {
    if (this.shown?.holder) this.repeatOn(channel);
  }

  requestReply(channel: GroupChannel): void {
    channel.broadcast({ type: "UPLINK_FREE", emergency: this.shown?.emergency, replyRequest: true });
  }

  stop(): void {
    this.tokens?.clear();
    for (const ticker of [this.t1, this.t2, this.freeRepeat]) ticker.stop();
  }

  private broadcast(holder = this.shown?.holder): void {
    this.shownRequest = undefined;
    for (const channel of this.call.channels.values()) channel.broadcast(this.message(channel, holder));
  }

  private broadcastInfo(bearer: "facch" | "sacch"): void {
    const message = this.info && ({ type: "ADDITIONAL_INFO", ...this.info } as const);
    if (message) for (const channel of this.call.channels.values()) channel.broadcast(message, bearer);
  }

  /** PRI-7, TS 43.068 4.2.2.1: UPLINK_BUSY has a priority only in a network with talker priorities. */
  private message(channel: GroupChannel, holder?: Holder): Message {
    const emergency = this.shown?.emergency;
    if (!holder) return { type: "UPLINK_FREE", emergency };
    return {
      type: "UPLINK_BUSY",
      talkerPriority: this.bss.network.talkerPriorities ? holder.priority : undefined,
      emergency,
      token: this.tokens?.current,
      turn: holder.turn,
      access: holder.request?.cell === channel.cell ? holder.request.access : undefined,
    };
  }
}

/** One call in one cell: its notification and, unless that waits for a listener, its radio channel. */
import { type Bearer, cellKey, type Lane, type Timer } from "@vgcs/element";
import type { Air, Cause, Message, Millis, Notification, Rate } from "@vgcs/protocol";
import type { BssCall } from "./bss-call";
import type { Cell } from "./cell";
import type { BssContext, Station } from "./context";

const RELEASE_REPEATS = 3;

export class GroupChannel {
  readonly key?: Uint8Array;
  rate: Rate;
  serial: number;
  /** Reply requests that nobody has answered. */
  unanswered = 0;
  readonly lane: Lane = { last: -Infinity };
  private readonly sacch: Lane = { last: -Infinity };
  private air?: Air;
  /** Frames sent around a reconfiguration may name either channel. */
  private readonly numbers = new Set<number>();
  private reconfiguration?: Timer;

  constructor(
    private readonly bss: BssContext,
    readonly call: BssCall,
    readonly cell: Cell,
  ) {
    const { lac, id, rate } = cell.provisioning;
    const vstk = call.setup.cipher?.vstk;
    this.key = vstk && cellKey(vstk, bss.network, lac, id);
    this.rate = rate;
    this.serial = bss.nextSerial();
  }

  get active(): boolean {
    return this.air !== undefined;
  }

  carries(air: Air): boolean {
    return this.numbers.has(air.channel ?? 0);
  }

  notification(): Notification {
    return this.call.notification(this.serial, this.rate, this.air?.channel);
  }

  /** Takes a radio channel, if there is room. The caller announces the change. */
  activate(): boolean {
    if (!this.cell.makeRoom(this, this.rate)) return false;
    this.unanswered = 0;
    this.tune(this.bss.nextSerial());
    return true;
  }

  /** Gives the radio channel up, and goes on notifying (4.2.2.1). */
  deactivate(cause: Cause): void {
    const { air } = this;
    this.reconfiguration?.cancel();
    this.air = undefined;
    this.numbers.clear();
    this.notificationChanged();
    this.sendRelease(air, cause, this.notification());
  }

  /** The call ends in this cell. */
  close(cause: Cause): void {
    this.reconfiguration?.cancel();
    this.cell.channels.delete(this.call.setup.call);
    this.cell.notifier.withdraw(this);
    this.serial = this.bss.nextSerial();
    if (!this.cell.failed) this.sendRelease(this.air, cause);
    this.air = undefined;
    this.numbers.clear();
  }

  notificationChanged(): void {
    this.serial = this.bss.nextSerial();
    this.cell.notifier.announce(this);
  }

  /**
   * NOT-9, TS 43.068 4.2.2.1, 7.2: the new channel is announced, and everyone stays on the old one until the starting
   * time.
   */
  reconfigure(rate: Rate, startingTime: Millis): boolean {
    const former = this.air?.channel;
    if (former === undefined || !this.cell.makeRoom(this, rate)) return false;
    const channel = this.bss.nextSerial();
    this.numbers.add(channel);
    this.broadcast({ type: "VGCS_RECONFIGURE", channel, rate, startingTime: Math.ceil(startingTime) });
    this.reconfiguration?.cancel();
    this.reconfiguration = this.bss.host.after(startingTime, () => {
      this.numbers.clear();
      this.numbers.add(former);
      this.rate = rate;
      this.tune(channel);
      this.notificationChanged();
      this.cell.notifier.notifyTalker(this);
      this.call.uplink.indicator.repeatOn(this);
      this.cell.reportRoom();
    });
    return true;
  }

  /** SEC-2, TS 43.068 7.3: in a ciphered call, each frame on the group channel is enciphered with the cell's key. */
  broadcast(message: Message, bearer: Bearer = "facch", fleet?: string): void {
    if (!this.air) return;
    const air = bearer === "sacch" ? { ...this.air, sacch: true } : this.air;
    const lanes = bearer === "speech" ? undefined : [bearer === "sacch" ? this.sacch : this.lane];
    // A short message has no acknowledgement here; it is repeated often enough to count as never lost.
    const acknowledged = message.type === "VGCS_SMS_INFORMATION";
    this.bss.radio.send(message, { air, bearer, key: this.key, fleet, lanes, acknowledged });
  }

  /** Sends a message to one mobile on this group channel. */
  sendTo(station: Station, message: Message, bearer: Bearer = "facch", own?: Lane): void {
    if (!this.air) return;
    const air = { ...this.air, station: station.name, sacch: bearer === "sacch" };
    const lanes = { facch: own ? [this.lane, own] : [this.lane], sacch: [this.sacch] }[bearer as string];
    const acknowledged = bearer !== "speech";
    this.bss.radio.send(message, { air, bearer, key: this.key, fleet: station.fleet, lanes, acknowledged });
  }

  private tune(channel: number): void {
    this.numbers.add(channel);
    this.air = { cell: this.cell.name, group: this.call.setup.call, channel };
  }

  /**
   * CALL-10, TS 43.068 fig. 7: the release is repeated, so that every listener gets it. Those who know only the
   * notification of a ciphered call cannot read that, and are told on the common channel.
   */
  private sendRelease(air: Air | undefined, cause: Cause, groupChannel?: Notification): void {
    const { serial, lane } = this;
    const message = { type: "CHANNEL_RELEASE", cause, call: this.call.setup.call, serial, groupChannel } as const;
    const common = { air: { cell: this.cell.name }, bearer: "facch", lanes: [lane] } as const;
    const downlink = air ? { ...common, air, key: this.key } : common;
    for (let count = 0; count < RELEASE_REPEATS; count++) this.bss.radio.send(message, downlink);
    if (air && this.key) this.bss.radio.send(message, common);
  }
}

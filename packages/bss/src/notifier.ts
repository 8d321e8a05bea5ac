/** A cell's notifications (11.3.1.3): on the NCH for idle mobiles, and on the FACCH for busy ones. */
import { CONTROL_MULTIFRAME, type Timer } from "@vgcs/element";
import type { Cell } from "./cell";
import type { BssContext } from "./context";
import type { GroupChannel } from "./group-channel";
import type { RadioLink } from "./radio-link";

const INITIAL_NOTIFICATIONS = 3;
/** Calls in one NCH block. */
const BLOCK_ROOM = 2;

export class Notifier {
  /** How many initial notifications each call still has to get. They go ahead of all others. */
  private readonly initial = new Map<GroupChannel, number>();
  private readonly periodic = new Set<GroupChannel>();
  private nextBlock?: Timer;

  constructor(
    private readonly bss: BssContext,
    private readonly cell: Cell,
  ) {}

  /**
   * NOT-1, TS 43.068 11.3.1.3 a: a call that is new in the cell, or has changed, gets three notifications ahead of the
   * periodic ones.
   */
  announce(channel: GroupChannel): void {
    if (this.bss.radio.timed) {
      this.initial.set(channel, INITIAL_NOTIFICATIONS);
      return this.schedule();
    }
    for (let count = 0; count < INITIAL_NOTIFICATIONS; count++) this.send(channel);
    this.cell.broadcast({ type: "NCH_STATUS", serial: channel.serial }, "nch");
  }

  repeat(channel: GroupChannel): void {
    if (!this.bss.radio.timed) return this.send(channel);
    this.periodic.add(channel);
    this.schedule();
  }

  withdraw(channel: GroupChannel): void {
    this.initial.delete(channel);
    this.periodic.delete(channel);
  }

  /**
   * NOT-3, TS 43.068 11.3.1.3 b: the call is notified on the cell's dedicated channels and in its other calls. A change
   * of emergency mode is notified in the call itself too.
   */
  notifyOnFacch(channel: GroupChannel, itsOwnToo = false): void {
    const message = { type: "NOTIFICATION_FACCH", ...channel.notification() } as const;
    for (const other of this.cell.channels.values()) if (other !== channel || itsOwnToo) other.broadcast(message);
    for (const link of this.cell.links) {
      if (link.state === "up" && link.dedicated && (itsOwnToo || link.turn?.call !== channel.call)) link.send(message);
    }
  }

  /**
   * NOT-3, TS 43.068 11.3.1.3 b: a mobile that begins a call on a dedicated channel is told of the group calls in its
   * cell. A talker is told of its own call only in emergency mode, which it may have missed on its way here.
   */
  notifyDedicatedLink(link: RadioLink): void {
    for (const channel of this.cell.channels.values()) {
      const { call } = channel;
      if (link.turn?.call === call ? !call.uplink.emergency : !call.notifiedOnFacch) continue;
      link.send({ type: "NOTIFICATION_FACCH", ...channel.notification() });
    }
  }

  /**
   * PRI-9, TS 43.068 7.2: a talker on a dedicated channel misses a reconfiguration, but needs the group channel to reset
   * emergency mode. In that mode it is told where the channel has gone.
   */
  notifyTalker(channel: GroupChannel): void {
    const { emergency, talkerLink: link } = channel.call.uplink;
    if (!emergency || link?.cell !== this.cell || !link.dedicated || link.state !== "up") return;
    link.send({ type: "NOTIFICATION_FACCH", ...channel.notification() });
  }

  private send(channel: GroupChannel): void {
    this.cell.broadcast({ type: "NOTIFICATION_NCH", ...channel.notification() }, "nch");
  }

  private schedule(): void {
    const { host } = this.bss;
    if (this.nextBlock || this.initial.size + this.periodic.size === 0) return;
    const wait = CONTROL_MULTIFRAME - (host.now() % CONTROL_MULTIFRAME);
    this.nextBlock = host.after(wait < 2 ? wait + CONTROL_MULTIFRAME : wait, () => {
      this.nextBlock = undefined;
      this.sendBlock();
      this.schedule();
    });
  }

  private sendBlock(): void {
    const initial = [...this.initial].sort(([, one], [, other]) => other - one).map(([channel]) => channel);
    for (const channel of [...new Set([...initial, ...this.periodic])].slice(0, BLOCK_ROOM)) {
      const left = this.initial.get(channel) ?? 0;
      this.withdraw(channel);
      this.send(channel);
      if (left === 0) continue;
      if (left > 1) this.initial.set(channel, left - 1);
      this.cell.broadcast({ type: "NCH_STATUS", serial: channel.serial }, "nch");
      // Those whom this block brings to the channel have missed what was said there before.
      channel.call.uplink.indicator.repeatOn(channel);
    }
  }
}

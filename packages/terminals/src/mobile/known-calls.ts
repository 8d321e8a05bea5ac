/**
 * The calls that one mobile has been told of in its cell (11.3.1.3): on the NCH while it read that, on the FACCH of the
 * group channel while it was tuned to that, and on a channel of its own.
 */
import type { Timer } from "@vgcs/element";
import type { Millis, Notification, Reference } from "@vgcs/protocol";
import type { GroupChannel } from "../air/group-channel";
import { type Notice, noticeOf } from "../air/notice-board";
import type { Moment } from "../context";
import type { Mobile } from "./mobile";

function later(one: Notice | undefined, other: Notice): Notice {
  if (!one) return other;
  return (other.serial === one.serial ? other.heardAt > one.heardAt : other.serial > one.serial) ? other : one;
}

export class KnownCalls {
  /** Since when the mobile has been reading the NCH. */
  private reading?: { since: Moment; time: Millis; roundTimer?: Timer };
  /** What the mobile alone was told, and what it has kept from channels that it no longer reads. */
  private kept?: Map<Reference, Notice>;
  private lapse?: Timer;

  constructor(private readonly mobile: Mobile) {}

  /** The last word that the mobile has had on a call. It believes that of its own call for as long as it is in it. */
  notice(call: Reference): Notice | undefined {
    const { cell, reception, channel } = this.mobile;
    let found = this.kept?.get(call);
    if (found && call !== channel?.notification.call && this.hasLapsed(found)) found = undefined;
    const onFacch = reception.readable?.facch.get(call);
    if (onFacch && onFacch.heardAt > reception.since && !this.hasLapsed(onFacch)) found = later(found, onFacch);
    const onNch = this.reading && cell.nch.get(call);
    return onNch && this.hasRead(onNch) ? later(found, onNch) : found;
  }

  /** The calls that it takes to be up, of the groups that `heeds` picks. */
  all(heeds: (groupId: string) => boolean = () => true): Notification[] {
    const found: Notification[] = [];
    for (const [call, channel] of this.mobile.cell.channels) {
      const notification = heeds(channel.notification.groupId) && this.notice(call)?.notification;
      if (notification) found.push(notification);
    }
    return found;
  }

  /** The channel that the mobile finds if it follows this notification. */
  channelOf(notification: Notification): GroupChannel | undefined {
    const { cell, reception } = this.mobile;
    const channel = cell.channels.get(notification.call);
    const isThere = channel === reception.channel && channel?.notification.instance === notification.instance;
    return isThere || channel?.isFoundBy(notification) ? channel : undefined;
  }

  /** Whether it has read the NCH for long enough to know every call. If that is yet to come, it is resumed then. */
  hasReadAll(): boolean {
    const { reading, mobile } = this;
    const { host, radio } = mobile.fleet;
    if (!reading || !radio.timed) return reading !== undefined;
    const left = reading.time + mobile.cell.readingTime - host.now();
    if (left < 1) return true;
    reading.roundTimer ??= host.after(left, () => {
      reading.roundTimer = undefined;
      mobile.resumePending();
    });
    return false;
  }

  /** Takes a notification that is for this mobile alone. */
  take(notification: Notification): void {
    const { cell, fleet } = this.mobile;
    const { call, serial } = notification;
    if (cell.sight(notification)) this.keep(call, noticeOf(fleet, serial, notification, this.notice(call)));
  }

  /** Keeps what its group channel has told it: of other calls, and that its own call has moved, ended or gone on. */
  leaveChannel(channel: GroupChannel): void {
    const { cell, fleet } = this.mobile;
    for (const call of channel.facch.calls) this.keep(call, this.notice(call));
    const { call, channel: number, rate } = channel.notification;
    const own = this.notice(call);
    if (cell.channels.get(call) !== channel) return;
    if (!channel.up) this.keep(call, noticeOf(fleet, channel.serial));
    else if (own?.notification && (own.notification.channel !== number || !this.reading)) {
      this.keep(call, noticeOf(fleet, own.serial, { ...own.notification, channel: number, rate }, own));
    }
  }

  readNch(on: boolean): void {
    const { mobile, reading } = this;
    const { cell, fleet } = mobile;
    if (on === (reading !== undefined)) return;
    if (on) {
      this.reading = { since: fleet.moment(), time: fleet.host.now() };
      if (fleet.radio.timed) this.awaitNotifications();
      return;
    }
    const known = [...cell.channels.keys()].map((call) => [call, this.notice(call)] as const);
    this.stopReading();
    this.kept = undefined;
    for (const [call, notice] of known) if (notice?.notification) this.keep(call, notice);
  }

  /** The next notification of each call on the NCH wakes the mobile, even if it is a repetition. */
  awaitNotifications(): void {
    const { cell, fleet } = this.mobile;
    if (this.reading) cell.nch.addNewcomer(this.mobile, fleet.host.now() + cell.round + cell.lifetime);
  }

  /** A call that the NCH has not confirmed may have ended unnoticed. The mobile is woken when it stops believing in it. */
  awaitLapse(call: Reference): void {
    const { mobile } = this;
    const { host } = mobile.fleet;
    const notice = this.notice(call);
    this.lapse?.cancel();
    if (!notice || notice === mobile.cell.nch.get(call)) return;
    this.lapse = host.after(Math.max(0, this.believedUntil(notice) - host.now()) + 1, () => mobile.selectCall());
  }

  /** The mobile has left the cell, or lost it. */
  forget(): void {
    this.stopReading();
    this.lapse?.cancel();
    this.kept = undefined;
  }

  /** Under `radio: ideal` the NCH repeats without a pause, so a mobile has read all of it as soon as it begins. */
  private hasRead(notice: Notice): boolean {
    return this.reading !== undefined && (!this.mobile.fleet.radio.timed || notice.heardAt > this.reading.since);
  }

  private hasLapsed(notice: Notice): boolean {
    return this.mobile.fleet.host.now() > this.believedUntil(notice);
  }

  /** What the mobile heard before it turned to the NCH holds only until it has read all of that. */
  private believedUntil({ time, heardAt }: Notice): Millis {
    const { reading } = this;
    const { cell } = this.mobile;
    const allRead = reading && heardAt < reading.since ? reading.time + cell.readingTime : Infinity;
    return Math.min(time + cell.lifetime, allRead);
  }

  /** A mobile that has the same word from the NCH needs no copy of its own. */
  private keep(call: Reference, notice: Notice | undefined): void {
    if (!notice) return;
    const onNch = this.mobile.cell.nch.get(call);
    const isSame = onNch?.serial === notice.serial && onNch.notification?.channel === notice.notification?.channel;
    if (onNch && this.hasRead(onNch) && (isSame || onNch.serial > notice.serial)) this.kept?.delete(call);
    else (this.kept ??= new Map()).set(call, later(this.kept.get(call), notice));
  }

  private stopReading(): void {
    this.reading?.roundTimer?.cancel();
    this.reading = undefined;
  }
}

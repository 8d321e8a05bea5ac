/**
 * What is on the air in one cell. A fleet takes each broadcast in once, however many of its mobiles are there. What one
 * of them has heard of it is for `KnownCalls` and `Reception` to say.
 */
import { CONTROL_MULTIFRAME, Ticker } from "@vgcs/element";
import type { ChannelRelease, Millis, Notification, Reference, SystemInformation } from "@vgcs/protocol";
import type { FleetContext } from "../context";
import type { Handover } from "../mobile/handover";
import type { Mobile } from "../mobile/mobile";
import { findService, loseContact } from "../mobile/mobility";
import { GroupChannel } from "./group-channel";
import { NoticeBoard } from "./notice-board";

/** A call counts as over when this many of its notifications in a row have not come, on the NCH or on the FACCH. */
const MISSED_ON_NCH = 5;
const MISSED_ON_FACCH = 3;

export class Cell {
  system?: SystemInformation;
  /** The latest call of each reference, also if it has ended. */
  readonly channels = new Map<Reference, GroupChannel>();
  readonly nch: NoticeBoard;
  readonly mobiles = new Set<Mobile>();
  /** The links that are on their way here from other cells. */
  readonly arriving = new Set<Handover>();
  private readonly members = new Map<string, Set<Mobile>>();
  private readonly reducedMonitors = new Set<Mobile>();
  private readonly expiry: Ticker;
  /** The time by which every notification so far will have lapsed. */
  private lapsedBy: Millis = 0;

  constructor(
    private readonly fleet: FleetContext,
    readonly name: string,
    readonly bss: string,
  ) {
    this.nch = new NoticeBoard(fleet);
    this.expiry = new Ticker(fleet.host, fleet.network.timers.notification, () => this.expire());
  }

  get inService(): boolean {
    return this.system?.inService === true;
  }

  get area(): string {
    return this.system?.area ?? "";
  }

  /** Under `radio: gsm`, the time in which the NCH notifies each call once. */
  get round(): Millis {
    let calls = 0;
    for (const channel of this.channels.values()) if (channel.up) calls++;
    return Math.max(this.fleet.network.timers.notification, calls * CONTROL_MULTIFRAME);
  }

  /** The time after which a mobile that has begun to read the NCH knows every call on it. */
  get readingTime(): Millis {
    return this.round + 2 * CONTROL_MULTIFRAME;
  }

  /** How long a mobile believes a notification that is not repeated to it. */
  get lifetime(): Millis {
    const { notification, facchNotification } = this.fleet.network.timers;
    return Math.max(MISSED_ON_NCH * notification, MISSED_ON_FACCH * facchNotification);
  }

  enter(mobile: Mobile): void {
    this.mobiles.add(mobile);
    if (mobile.provisioning.reducedNchMonitoring) this.reducedMonitors.add(mobile);
    for (const groupId in mobile.provisioning.groups) {
      this.members.set(groupId, (this.members.get(groupId) ?? new Set<Mobile>()).add(mobile));
    }
  }

  exit(mobile: Mobile): void {
    this.mobiles.delete(mobile);
    this.reducedMonitors.delete(mobile);
    for (const groupId in mobile.provisioning.groups) this.members.get(groupId)?.delete(mobile);
  }

  /** Without `system`, the link to the BSS is lost, and the BSS's serials may start again. */
  onSystemInformation(system?: SystemInformation): void {
    const was = this.inService;
    this.system = system;
    if (was && !this.inService) {
      for (const mobile of [...this.mobiles]) loseContact(mobile);
      for (const handover of [...this.arriving]) handover.fail();
      for (const channel of this.channels.values()) channel.end(channel.serial, "equipmentFailure");
      this.nch.clear();
    }
    if (!system) this.channels.clear();
    if (!was && this.inService) for (const mobile of [...this.mobiles]) findService(mobile);
  }

  /** A notification that says nothing new costs the same however many mobiles hear it. */
  onNch(notification: Notification): void {
    const channel = this.sight(notification);
    if (!channel) return;
    channel.notifiedAt = this.fleet.host.now();
    const news = this.nch.post(notification.call, notification.serial, notification);
    if (news) this.wake(notification.groupId, false);
    else this.demandAgain(channel);
  }

  /** A call without a channel is tried again, since the cell may have had no room. One mobile that wants it is enough. */
  demandAgain(channel: GroupChannel): void {
    const { responder } = channel;
    channel.responder = undefined;
    if (!responder || channel.active) return;
    responder.selectCall();
    if (!channel.responder) this.wake(channel.notification.groupId, true);
  }

  /**
   * NOT-6, TS 43.068 11.3.1.3 a: mobiles with reduced monitoring read the NCH when they are told that it has changed.
   */
  nchChanged(): void {
    for (const mobile of this.reducedMonitors) mobile.selectCall();
  }

  /** The listeners of the channel lose it. If the release is `inClear`, the readers of the NCH learn of it too. */
  onChannelRelease(release: ChannelRelease, inClear: boolean): void {
    const { call = "", cause, groupChannel } = release;
    const channel = this.channels.get(call);
    const serial = release.serial ?? channel?.serial ?? 0;
    if (!this.inService) return;
    if (groupChannel) this.sight(groupChannel);
    else if (channel && serial >= channel.serial) channel.end(serial, cause);
    const news = inClear && this.nch.post(call, groupChannel?.serial ?? serial, groupChannel);
    if (news && channel) this.wake(channel.notification.groupId, true);
  }

  /** 11.3.8: a notification on the FACCH may leave the channel and its key for the mobile to read on the NCH. */
  completed(notification: Notification): Notification {
    const known = this.channels.get(notification.call);
    if (!known?.up || known.notification.instance !== notification.instance) return notification;
    const { channel, rate } = notification.channel === undefined ? known.notification : notification;
    const { keyNumber = known.notification.keyNumber, vstkRand = known.notification.vstkRand } = notification;
    return { ...notification, channel, rate, keyNumber, vstkRand };
  }

  /** Brings the call's channel up to date, whoever the notification was for. Returns it, unless that is too old. */
  sight(notification: Notification): GroupChannel | undefined {
    const { call, serial, instance } = notification;
    const former = this.channels.get(call);
    if (!this.inService || serial < Math.max(former?.serial ?? 0, this.nch.get(call)?.serial ?? 0)) return undefined;
    if (this.fleet.radio.timed || this.fleet.hasSingleReceivers) {
      this.lapsedBy = this.fleet.host.now() + this.lifetime;
      this.expiry.set(true);
    }
    if (former?.up && former.notification.instance === instance) {
      former.update(notification);
      return former;
    }
    const channel = new GroupChannel(this.fleet, this, notification);
    this.channels.set(call, channel);
    former?.end(former.serial, "callControl");
    return channel;
  }

  private wake(groupId: string, reducedMonitorsToo: boolean): void {
    for (const mobile of this.members.get(groupId) ?? []) {
      if (reducedMonitorsToo || !mobile.provisioning.reducedNchMonitoring) mobile.selectCall();
    }
  }

  /** Under `radio: gsm` a release can be lost. The tick also lets the views show what has lapsed in a mobile. */
  private expire(): void {
    const now = this.fleet.host.now();
    const oldest = this.fleet.radio.timed ? now - MISSED_ON_NCH * this.round : -Infinity;
    let anyUp = false;
    for (const [call, { up, notifiedAt, serial }] of this.channels) {
      if (!up && !this.nch.get(call)?.notification) continue;
      if (notifiedAt < oldest) this.onChannelRelease({ call, serial, cause: "callControl" }, true);
      else anyUp = true;
    }
    this.expiry.set(anyUp || now <= this.lapsedBy);
  }
}

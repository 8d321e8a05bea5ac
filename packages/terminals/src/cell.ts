/** What a cell broadcasts, read once for all the fleet's mobiles in it. */
import { CONTROL_MULTIFRAME, Ticker } from "@vgcs/element";
import type { ChannelRelease, Notification, Reference, SystemInformation } from "@vgcs/protocol";
import type { FleetContext } from "./context";
import { GroupChannel } from "./group-channel";
import type { Mobile } from "./mobile/mobile";

/** Under `radio: gsm`, a call that has been off the NCH for this many periods is over. */
const LIFETIME = 5;

export class Cell {
  system?: SystemInformation;
  /** The calls that are notified. */
  readonly channels = new Map<Reference, GroupChannel>();
  readonly mobiles = new Set<Mobile>();
  private readonly members = new Map<string, Set<Mobile>>();
  /** The latest serial of each call, also of one that has ended. */
  private readonly serials = new Map<Reference, number>();
  private readonly reducedMonitors = new Set<Mobile>();
  /** Under `radio: gsm`, the mobiles that have not yet heard a whole round of notifications in this cell. */
  private readonly newcomers = new Set<Mobile>();
  private readonly expiry: Ticker;

  constructor(
    private readonly fleet: FleetContext,
    readonly name: string,
    readonly bss: string,
  ) {
    this.expiry = new Ticker(fleet.host, fleet.network.timers.notification, () => this.expire());
  }

  get inService(): boolean {
    return this.system?.inService === true;
  }

  get area(): string {
    return this.system?.area ?? "";
  }

  enter(mobile: Mobile): void {
    this.mobiles.add(mobile);
    if (mobile.provisioning.reducedNchMonitoring) this.reducedMonitors.add(mobile);
    if (this.fleet.radio.timed && this.channels.size > 0) this.newcomers.add(mobile);
    for (const groupId in mobile.provisioning.groups) {
      this.members.set(groupId, (this.members.get(groupId) ?? new Set<Mobile>()).add(mobile));
    }
  }

  exit(mobile: Mobile): void {
    for (const set of [this.mobiles, this.reducedMonitors, this.newcomers]) set.delete(mobile);
    for (const groupId in mobile.provisioning.groups) this.members.get(groupId)?.delete(mobile);
  }

  /** Without `system`, the link to the BSS is lost, and the BSS's serials may start again. */
  onSystemInformation(system?: SystemInformation): void {
    const was = this.inService;
    this.system = system;
    if (!system) this.serials.clear();
    if (was === this.inService) return;
    if (was) this.channels.clear();
    for (const mobile of [...this.mobiles]) {
      if (was) mobile.loseContact();
      else mobile.resumePending();
    }
    if (was) this.fleet.locationUpdater.serviceLost(this);
  }

  /** A notification that says nothing new costs the same however many mobiles hear it. */
  onNotification(notification: Notification, onNch: boolean): void {
    const { call, serial, instance } = notification;
    const latest = this.serials.get(call) ?? 0;
    if (!this.inService || serial < latest) return;
    this.serials.set(call, serial);
    const former = this.channels.get(call);
    const channel =
      former?.notification.instance === instance ? former : new GroupChannel(this.fleet, this, notification);
    this.channels.set(call, channel);
    if (former && former !== channel) former.releaseMobiles("callControl");
    const news = channel.update(notification) || channel !== former;

    // A call without a channel is tried again, since the cell may have had no room the last time.
    if (news || !channel.active) this.wake(notification.groupId, !onNch);
    if (!this.fleet.radio.timed) return;
    this.expiry.set(true);
    for (const mobile of this.newcomers) mobile.selectCall();
  }

  /**
   * NOT-6, TS 43.068 11.3.1.3 a: mobiles with reduced monitoring read the NCH when they are told that it has changed.
   */
  nchChanged(): void {
    for (const mobile of this.reducedMonitors) mobile.selectCall();
  }

  onChannelRelease({ call = "", serial = 0, cause, groupChannel }: ChannelRelease): void {
    if (groupChannel) return this.onNotification(groupChannel, false);
    if (serial < (this.serials.get(call) ?? 0)) return;
    this.serials.set(call, serial);
    const channel = this.channels.get(call);
    if (!channel) return;
    this.channels.delete(call);
    channel.releaseMobiles(cause);
    this.wake(channel.notification.groupId, true);
  }

  private wake(groupId: string, reducedMonitorsToo: boolean): void {
    for (const mobile of this.members.get(groupId) ?? []) {
      if (reducedMonitorsToo || !mobile.provisioning.reducedNchMonitoring) mobile.selectCall();
    }
  }

  private expire(): void {
    const { host, network } = this.fleet;
    const round = Math.max(network.timers.notification, this.channels.size * CONTROL_MULTIFRAME);
    const oldest = host.now() - LIFETIME * round;
    for (const mobile of this.newcomers) if (mobile.campedAt < oldest) this.newcomers.delete(mobile);
    for (const [call, { notifiedAt }] of this.channels) {
      if (notifiedAt < oldest) this.onChannelRelease({ call, serial: this.serials.get(call), cause: "callControl" });
    }
    this.expiry.set(this.channels.size > 0);
  }
}

/** What a cell broadcasts, read once for all the fleet's mobiles in it. */
import { CONTROL_MULTIFRAME, Ticker } from "@vgcs/element";
import type { ChannelRelease, Notification, Reference, SystemInformation } from "@vgcs/protocol";
import { Channel } from "./channel";
import type { Mobile } from "./mobile/mobile";
import type { Depot } from "./seams";

/** Under `radio: gsm`, a call that has been off the NCH for this many periods is over. */
const LIFETIME = 5;

export class Cell {
  system?: SystemInformation;
  /** The calls that are notified. */
  readonly channels = new Map<Reference, Channel>();
  readonly mobiles = new Set<Mobile>();
  private readonly members = new Map<string, Set<Mobile>>();
  /** The latest serial of each call, also of one that has ended. */
  private readonly serials = new Map<Reference, number>();
  private readonly reducedMonitors = new Set<Mobile>();
  /** Under `radio: gsm`, those who have not heard a whole round of notifications. */
  private readonly newcomers = new Set<Mobile>();
  private readonly expiry: Ticker;

  constructor(
    private readonly depot: Depot,
    readonly name: string,
    readonly bss: string,
  ) {
    this.expiry = new Ticker(depot.host, depot.network.timers.notification, () => this.expire());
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
    if (this.depot.radio.timed && this.channels.size > 0) this.newcomers.add(mobile);
    for (const groupId in mobile.provisioning.groups) {
      this.members.set(groupId, (this.members.get(groupId) ?? new Set<Mobile>()).add(mobile));
    }
  }

  exit(mobile: Mobile): void {
    for (const set of [this.mobiles, this.reducedMonitors, this.newcomers]) set.delete(mobile);
    for (const groupId in mobile.provisioning.groups) this.members.get(groupId)?.delete(mobile);
  }

  /** Without information the link to the BSS is lost, and its serials may start again. */
  describe(system?: SystemInformation): void {
    const was = this.inService;
    this.system = system;
    if (!system) this.serials.clear();
    if (was === this.inService) return;
    if (was) this.channels.clear();
    for (const mobile of [...this.mobiles]) {
      if (was) mobile.loseContact();
      else mobile.carryOn();
    }
    if (was) this.depot.registrar.serviceLost(this);
  }

  /** A notification that says nothing new costs the same however many mobiles hear it. */
  notify(notice: Notification, onNch: boolean): void {
    const { call, serial, instance } = notice;
    const latest = this.serials.get(call) ?? 0;
    if (!this.inService || serial < latest) return;
    this.serials.set(call, serial);
    const former = this.channels.get(call);
    const channel = former?.notice.instance === instance ? former : new Channel(this.depot, this, notice);
    this.channels.set(call, channel);
    if (former && former !== channel) former.dissolve("callControl");
    const news = channel.update(notice) || channel !== former;

    // A call without a channel is tried again, since the cell may have had no room the last time.
    if (news || !channel.active) this.wake(notice.groupId, !onNch);
    if (!this.depot.radio.timed) return;
    this.expiry.set(true);
    for (const mobile of this.newcomers) mobile.reconsider();
  }

  /** 11.3.1.3 a. */
  nchChanged(): void {
    for (const mobile of this.reducedMonitors) mobile.reconsider();
  }

  release({ call = "", serial = 0, cause, groupChannel }: ChannelRelease): void {
    if (groupChannel) return this.notify(groupChannel, false);
    if (serial < (this.serials.get(call) ?? 0)) return;
    this.serials.set(call, serial);
    const channel = this.channels.get(call);
    if (!channel) return;
    this.channels.delete(call);
    channel.dissolve(cause);
    this.wake(channel.notice.groupId, true);
  }

  private wake(groupId: string, reducedMonitorsToo: boolean): void {
    for (const mobile of this.members.get(groupId) ?? []) {
      if (reducedMonitorsToo || !mobile.provisioning.reducedNchMonitoring) mobile.reconsider();
    }
  }

  private expire(): void {
    const { host, network } = this.depot;
    const round = Math.max(network.timers.notification, this.channels.size * CONTROL_MULTIFRAME);
    const oldest = host.now() - LIFETIME * round;
    for (const mobile of this.newcomers) if (mobile.campedAt < oldest) this.newcomers.delete(mobile);
    for (const [call, { notifiedAt }] of this.channels) {
      if (notifiedAt < oldest) this.release({ call, serial: this.serials.get(call), cause: "callControl" });
    }
    this.expiry.set(this.channels.size > 0);
  }
}

/** Many mobiles in one process, over one link to each BSS. */
import { type Action, type Element, type Host, KeyRing, type View } from "@vgcs/element";
import type { Air, FleetProvisioning, Imsi, Message, NetworkSettings, PagingRequest } from "@vgcs/protocol";
import { CallLives } from "./air/call-lives";
import { Cell } from "./air/cell";
import type { GroupChannel } from "./air/group-channel";
import { Transmitter } from "./air/transmitter";
import type { FleetContext, Moment } from "./context";
import { LocationUpdater } from "./location-updater";
import { paged, receiveAddressed } from "./mobile/addressed-frames";
import { Mobile } from "./mobile/mobile";
import { perform } from "./mobile/user-actions";
import { viewOf } from "./mobile/view";

export class Fleet implements Element, FleetContext {
  readonly network: NetworkSettings;
  readonly keys: KeyRing;
  readonly radio: Transmitter;
  readonly locationUpdater: LocationUpdater;
  readonly monitored = new Set<Mobile>();
  readonly hasSingleReceivers: boolean;
  private readonly cells = new Map<string, Cell>();
  private readonly mobiles = new Map<string, Mobile>();
  private readonly byImsi = new Map<Imsi, Mobile>();
  /** The group IDs for which one of the USIMs has keys. */
  private readonly keyed = new Set<string>();
  private readonly lives?: CallLives;
  private started = false;
  private moments: Moment = 0;

  constructor(
    readonly host: Host,
    readonly provisioning: FleetProvisioning,
  ) {
    this.network = provisioning.network;
    this.hasSingleReceivers = provisioning.mobiles.some((mobile) => mobile.singleReceiver);
    this.keys = new KeyRing(provisioning.keySeed);
    this.lives = provisioning.standard && new CallLives();
    this.radio = new Transmitter(host, this.network);
    this.locationUpdater = new LocationUpdater(this);
    for (const [name, bss] of Object.entries(provisioning.cells)) this.cells.set(name, new Cell(this, name, bss));
    for (const each of provisioning.mobiles) {
      const cell = this.cells.get(each.cell);
      if (!cell) throw new Error(`${each.name} is in the unknown cell ${each.cell}`);
      const mobile = new Mobile(this, each, cell);
      this.mobiles.set(each.name, mobile);
      this.byImsi.set(each.imsi, mobile);
      if (!each.noGroupKeys) for (const groupId in each.groups) this.keyed.add(groupId);
    }
  }

  moment(): Moment {
    return ++this.moments;
  }

  linkUp(): void {}

  linkDown(bss: string): void {
    this.radio.bssLost(bss);
    for (const cell of this.cells.values()) {
      if (cell.bss !== bss) continue;
      this.lives?.lose(cell);
      cell.onSystemInformation(undefined);
    }
  }

  ready(): boolean {
    if (!this.locationUpdater.idle) return false;
    return (this.started ||= [...this.cells.values()].every((cell) => cell.inService));
  }

  receive(bss: string, given: Message, air?: Air, inClear?: boolean): boolean {
    const cell = air && this.cells.get(air.cell);
    if (cell?.bss !== bss || !air) return false;
    const message = this.lives?.read(cell, given, air.group) ?? given;
    const channel = air.group === undefined ? undefined : cell.channels.get(air.group);
    // A BSS may release a ciphered channel in clear, for the mobiles that know only its notification.
    if (inClear && channel?.ciphered && message.type !== "CHANNEL_RELEASE") return false;
    if (air.station === undefined) {
      return this.broadcast(cell, channel?.carries(air) ? channel : undefined, message, air, inClear ?? true);
    }
    const mobile = this.mobiles.get(air.station);
    if (mobile?.coverage.name === "camped") receiveAddressed(mobile, cell, message, air);
    return mobile !== undefined;
  }

  cipherKey(_bss: string, { cell, group, station = "" }: Air): Uint8Array | undefined {
    if (group === undefined) {
      const mobile = this.mobiles.get(station);
      return (mobile?.link ?? mobile?.formerLink)?.key;
    }
    const channel = this.cells.get(cell)?.channels.get(group);
    return channel && this.keyed.has(channel.notification.groupId) ? channel.key : undefined;
  }

  act(action: Action): void {
    if (action.verb === "reset") {
      for (const mobile of this.mobiles.values()) mobile.reset(this.cells.get(mobile.provisioning.cell));
    } else if ("by" in action) {
      const mobile = this.mobiles.get(action.by);
      if (mobile) perform(mobile, action, this.cells);
    }
  }

  view(name: string): View | undefined {
    const mobile = this.mobiles.get(name);
    return mobile && viewOf(mobile);
  }

  holdings() {
    return [...this.cells.values()].flatMap((cell) =>
      [...cell.channels].flatMap(([call, { up }]) => (up ? [{ call, what: `notification in ${cell.name}` }] : [])),
    );
  }

  private broadcast(
    cell: Cell,
    channel: GroupChannel | undefined,
    message: Message,
    air: Air,
    inClear: boolean,
  ): boolean {
    switch (message.type) {
      case "SYSTEM_INFORMATION":
        cell.onSystemInformation(message);
        return true;
      case "NOTIFICATION_NCH":
        cell.onNch(message);
        return true;
      case "NOTIFICATION_FACCH":
        if (!message.paging) channel?.onNotification(cell.completed(message));
        else if (channel) this.page(cell, message.paging, channel);
        return true;
      case "NCH_STATUS":
        cell.nchChanged();
        return true;
      case "CHANNEL_RELEASE":
        cell.onChannelRelease({ ...message, call: message.call ?? air.group }, inClear);
        return true;
      case "PAGING_REQUEST":
        if (message.pagingConfiguration === cell.system?.pagingConfiguration) this.page(cell, message);
        return true;
      default:
        // A frame on a channel that nobody here knows of is not heard.
        return channel ? channel.receive(message) : air.group !== undefined;
    }
  }

  /** An idle mobile hears paging on the common channel, and one in a group call on that call's channel. */
  private page(cell: Cell, paging: PagingRequest, channel?: GroupChannel): void {
    const mobile = this.byImsi.get(paging.imsi);
    if (mobile?.cell !== cell || !mobile.camped) return;
    const isIdle = mobile.activity.name === "passive" && !mobile.channel && !mobile.isOnRach;
    if (channel ? mobile.reception.hears(channel) : isIdle) paged(mobile, paging);
  }
}

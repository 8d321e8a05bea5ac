/** One cell: its common channels, and its room for group channels. */
import type { Bearer, Lane } from "@vgcs/element";
import type { CellProvisioning, Message, Paging, Rate, Reference } from "@vgcs/protocol";
import type { BssContext, Station } from "./context";
import type { GroupChannel } from "./group-channel";
import { Notifier } from "./notifier";
import type { RadioLink } from "./radio-link";

const WEIGHT: Record<Rate, number> = { full: 1, half: 0.5 };

export class Cell {
  readonly name: string;
  /** The group calls that are up in this cell, with or without a radio channel. */
  readonly channels = new Map<Reference, GroupChannel>();
  readonly links = new Set<RadioLink>();
  readonly notifier: Notifier;
  failed = false;
  /** The cell has turned a call away or dropped one, so the MSC must be told when there is room. */
  roomWanted = false;
  private pagingConfiguration = 0;
  private readonly common: Lane = { last: -Infinity };

  constructor(
    private readonly bss: BssContext,
    readonly provisioning: CellProvisioning,
  ) {
    this.name = provisioning.name;
    this.notifier = new Notifier(bss, this);
  }

  get inService(): boolean {
    return !this.failed && this.bss.host.isUp(this.bss.msc);
  }

  broadcast(message: Message, bearer: Bearer, fleet?: string): void {
    this.bss.radio.send(message, { air: { cell: this.name }, bearer, fleet });
  }

  /** Sends a message to one mobile on the common channel. */
  sendTo({ fleet, name }: Station, message: Message, lanes?: readonly Lane[]): void {
    const air = { cell: this.name, station: name };
    this.bss.radio.send(message, { air, bearer: "agch", fleet, lanes, acknowledged: true });
  }

  /** The BCCH repeats its system information for ever, so this message is never lost. */
  sendSystemInformation(fleet?: string, inService = this.inService): void {
    const { lac, id: cellId } = this.provisioning;
    const { pagingConfiguration, bss } = this;
    bss.radio.send(
      { type: "SYSTEM_INFORMATION", inService, area: bss.msc, lac, cellId, pagingConfiguration },
      { air: { cell: this.name }, bearer: "nch", fleet, lanes: [this.common], acknowledged: true },
    );
  }

  /**
   * NOT-5, TS 43.068 11.3.1.3 c: paging goes out on the common channel, and into the calls of the subscriber's groups.
   * A talker on a dedicated channel hears neither, and is paged there.
   */
  page({ imsi, reason, priority, groupIds }: Paging): void {
    const paging = { imsi, reason, priority, pagingConfiguration: this.pagingConfiguration };
    this.broadcast({ type: "PAGING_REQUEST", ...paging }, "agch");
    for (const channel of this.channels.values()) {
      if (!groupIds.includes(channel.call.setup.groupId)) continue;
      channel.broadcast({ type: "NOTIFICATION_FACCH", ...channel.notification(), paging });
    }
    for (const link of this.links) {
      const call = link.dedicated && link.state === "up" ? link.turn?.call : undefined;
      if (!call || !groupIds.includes(call.setup.groupId)) continue;
      const notification = call.channels.get(this.name)?.notification() ?? call.notification(0, this.provisioning.rate);
      link.send({ type: "NOTIFICATION_FACCH", ...notification, paging });
    }
  }

  /** NOT-5, TS 43.068 11.3.1.3 c: mobiles in group calls are told of a paging reorganisation on the SACCH. */
  reorganisePaging(): void {
    this.pagingConfiguration++;
    for (const channel of this.channels.values()) channel.broadcast({ type: "PAGING_REORGANISATION" }, "sacch");
    this.sendSystemInformation();
  }

  /**
   * NOT-4, TS 42.068 4 h: in a full cell the lowest calls give way to a higher one, if that makes enough room.
   *
   * CALL-16, TS 43.068 fig. 2: a reserved channel is always there for its call, and is never given to another.
   */
  makeRoom(wanting: GroupChannel, rate: Rate): boolean {
    const { capacity, reserved } = this.provisioning;
    const { call, priority } = wanting.call.setup;
    if (capacity === undefined || reserved.includes(call)) return true;
    const others = [...this.channels.values()].filter(
      (other) => other !== wanting && other.active && !reserved.includes(other.call.setup.call),
    );
    let room = capacity - reserved.length * WEIGHT[this.provisioning.rate] - WEIGHT[rate];
    for (const other of others) room -= WEIGHT[other.rate];

    const victims: GroupChannel[] = [];
    for (const other of others.sort((a, b) => a.call.setup.priority - b.call.setup.priority)) {
      if (room >= 0 || other.call.setup.priority >= priority) break;
      victims.push(other);
      room += WEIGHT[other.rate];
    }
    if (room >= 0) for (const victim of victims) victim.call.preempt(victim);
    return room >= 0;
  }

  reportRoom(): void {
    if (!this.roomWanted || this.failed) return;
    this.roomWanted = false;
    this.bss.toMsc({ type: "CELL_AVAILABLE", cell: this.name });
  }
}

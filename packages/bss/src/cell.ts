/** One cell: its common channels, and its room for group channels. */
import type { Bearer, Lane } from "@vgcs/element";
import type { CellProvisioning, Message, Paging, Rate, Reference } from "@vgcs/protocol";
import type { GroupChannel } from "./group-channel";
import type { Link } from "./link";
import { Notifier } from "./notifier";
import type { Site, Station } from "./site";

const WEIGHT: Record<Rate, number> = { full: 1, half: 0.5 };

export class Cell {
  readonly name: string;
  /** The calls that are up in it, with or without a radio channel. */
  readonly channels = new Map<Reference, GroupChannel>();
  readonly links = new Set<Link>();
  readonly notifier: Notifier;
  failed = false;
  /** It has turned a call away or dropped one, so the MSC wants to hear when there is room. */
  wanted = false;
  private pagingConfiguration = 0;
  private readonly common: Lane = { last: -Infinity };

  constructor(
    private readonly site: Site,
    readonly provisioning: CellProvisioning,
  ) {
    this.name = provisioning.name;
    this.notifier = new Notifier(site, this);
  }

  get inService(): boolean {
    return !this.failed && this.site.host.isUp(this.site.msc);
  }

  broadcast(message: Message, bearer: Bearer, fleet?: string): void {
    this.site.radio.send(message, { air: { cell: this.name }, bearer, fleet });
  }

  /** On the common channel, but for one mobile. */
  answer({ fleet, name }: Station, message: Message, lanes?: readonly Lane[]): void {
    const air = { cell: this.name, station: name };
    this.site.radio.send(message, { air, bearer: "agch", fleet, lanes, acknowledged: true });
  }

  /** The BCCH repeats for ever, so this is never lost. */
  describe(fleet?: string, inService = this.inService): void {
    const { lac, id: cellId } = this.provisioning;
    const { pagingConfiguration, site } = this;
    site.radio.send(
      { type: "SYSTEM_INFORMATION", inService, area: site.msc, lac, cellId, pagingConfiguration },
      { air: { cell: this.name }, bearer: "nch", fleet, lanes: [this.common], acknowledged: true },
    );
  }

  /** 11.3.1.3 c. */
  page({ imsi, reason, priority, groupIds }: Paging): void {
    const paging = { imsi, reason, priority, pagingConfiguration: this.pagingConfiguration };
    this.broadcast({ type: "PAGING_REQUEST", ...paging }, "agch");
    for (const channel of this.channels.values()) {
      if (!groupIds.includes(channel.call.setup.groupId)) continue;
      channel.broadcast({ type: "NOTIFICATION_FACCH", ...channel.notice(), paging });
    }
  }

  reorganisePaging(): void {
    this.pagingConfiguration++;
    for (const channel of this.channels.values()) channel.broadcast({ type: "PAGING_REORGANISATION" }, "sacch");
    this.describe();
  }

  /** TS 42.068 4 h: in a full cell the lowest calls give way to a higher one, if that makes enough room. */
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

  offerRoom(): void {
    if (!this.wanted || this.failed) return;
    this.wanted = false;
    this.site.toMsc({ type: "CELL_AVAILABLE", cell: this.name });
  }
}

/**
 * The turns and requests that a mobile has lately given up. The network shows each of them as busy until it has the
 * release, and that must not deny the mobile's next press (TS 42.068 4 e).
 */
import type { Millis, Reference, TalkerPriority, UplinkBusy } from "@vgcs/protocol";
import type { GroupChannel } from "../air/group-channel";
import type { Moment } from "../context";
import type { Mobile } from "./mobile";
import { ASSUMED_BUSY } from "./reception";

const REMEMBERED = 8;
/** How long a release may take to show in another cell. */
const CLEARING: Millis = 1000;

type Bid = { turn: number; request?: undefined } | { turn?: undefined; request: Request };
type Entry = Bid & { cell: string; call?: Reference; at: Moment; until: Millis };

interface Request {
  access: number;
  priority: TalkerPriority;
}

export class GivenUp {
  private entries: Entry[] = [];
  private lost?: { turn: number; call: Reference; until: Millis };

  constructor(private readonly mobile: Mobile) {}

  turn(turn: number, call = this.mobile.channel?.notification.call): void {
    this.add({ turn }, call);
  }

  request(request: Request): void {
    this.add({ request }, this.mobile.channel?.notification.call);
  }

  /** The mobile has lost its turn with its radio contact, of which the network knows nothing for a while. */
  lose(turn: number, call: Reference): void {
    const { host, network } = this.mobile.fleet;
    this.lost = { turn, call, until: host.now() + 2 * network.timers.radioLoss };
  }

  /** Before the mobile asks again, it releases such a turn, which would otherwise stand in its way (4.2.2.2). */
  releaseLost(channel: GroupChannel): void {
    const { lost, mobile } = this;
    this.lost = undefined;
    if (lost?.call !== channel.notification.call || mobile.fleet.host.now() > lost.until) return;
    mobile.transmit(channel, { type: "UPLINK_RELEASE", cause: "radioInterfaceFailure", turn: lost.turn });
    // The turn may be over already, or be in another BSS.
    this.add({ turn: lost.turn }, lost.call, "");
  }

  hasAccess(access: number): boolean {
    return this.entries.some(({ request }) => request?.access === access);
  }

  /**
   * What an uplink that is not shown as free means for this mobile:
   * - `free`: its own turn holds it, and a burst would reach the BSS after the release
   * - `clearing`: its own bid may hold it, so UPLINK_FREE may follow
   * - `busy`: neither
   */
  explain(channel: GroupChannel, shown: UplinkBusy | "unknown"): "free" | "clearing" | "busy" {
    const { reception, fleet } = this.mobile;
    const now = fleet.host.now();
    const busy = shown === "unknown" || shown === ASSUMED_BUSY ? undefined : shown;
    const isHere = (entry: Entry) => entry.cell === channel.cell.name;
    const isOwn = (entry: Entry): boolean => {
      const { turn, request } = entry;
      if (entry.call !== channel.notification.call) return false;
      if (!busy) return now < entry.until && (reception.lastHeard?.at ?? 0) < entry.at;
      if (!request) return turn === busy.turn || (now < entry.until && this.hasOtherNumber(entry, channel));
      // Only the cell from which a request came repeats its reference.
      if (!isHere(entry)) return now < entry.until;
      return request.access === busy.access && request.priority === (busy.talkerPriority ?? request.priority);
    };
    const own = this.entries.findLast(isOwn);
    if (!own) return "busy";
    if (isHere(own) && (!own.request || (busy && own.request.priority === "normal"))) return "free";
    return now < own.until ? "clearing" : "busy";
  }

  /** Across the standard A interface, another BSS shows a turn under a number of its own. */
  private hasOtherNumber({ cell }: Entry, { cell: { bss } }: GroupChannel): boolean {
    const { cells, links } = this.mobile.fleet.provisioning.standard ?? {};
    const former = cells?.[cell]?.bss;
    return links !== undefined && former !== bss && (bss in links || former === undefined || former in links);
  }

  private add(bid: Bid, call?: Reference, cell = this.mobile.cell.name): void {
    const { fleet } = this.mobile;
    const entry = { ...bid, cell, call, at: fleet.moment(), until: fleet.host.now() + CLEARING };
    this.entries = [...this.entries.slice(1 - REMEMBERED), entry];
  }
}

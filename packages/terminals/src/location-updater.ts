/** Location updating for a whole fleet, a few hundred mobiles at a time for each BSS. */
import { Ticker } from "@vgcs/element";
import type { MessageOf, Millis } from "@vgcs/protocol";
import type { Cell } from "./cell";
import type { FleetContext } from "./context";
import type { Mobile } from "./mobile/mobile";

const WINDOW = 200;
const RETRY: Millis = 5000;
/** A retry skips ahead by this much, in case an earlier life of the fleet had a later clock. */
const SEQUENCE_STEP = 60_000;

interface BssQueue {
  mobiles: Mobile[];
  next: number;
  open: Map<Mobile, Millis>;
}

export class LocationUpdater {
  /** The cell in which each unregistered mobile wants to register. */
  private readonly wanted = new Map<Mobile, Cell>();
  private readonly queues = new Map<string, BssQueue>();
  private readonly retries: Ticker;

  constructor(private readonly fleet: FleetContext) {
    this.retries = new Ticker(fleet.host, RETRY / 2, () => this.retry());
  }

  get idle(): boolean {
    return this.wanted.size === 0;
  }

  /** Does nothing if the mobile is registered in the cell's area, or on its way to it. */
  register(mobile: Mobile, cell: Cell): void {
    if (mobile.registeredIn === cell.area || this.wanted.get(mobile) === cell) return;
    this.cancel(mobile);
    if (!cell.inService) return;
    const queue = this.queues.get(cell.bss) ?? { mobiles: [], next: 0, open: new Map<Mobile, Millis>() };
    this.queues.set(cell.bss, queue);
    this.wanted.set(mobile, cell);
    queue.mobiles.push(mobile);
    this.advance(cell.bss);
  }

  /** Stops the mobile's location update. The mobile counts as unregistered from now on. */
  cancel(mobile: Mobile): void {
    const cell = this.wanted.get(mobile);
    mobile.registeredIn = undefined;
    this.wanted.delete(mobile);
    if (cell && this.queues.get(cell.bss)?.open.delete(mobile)) this.advance(cell.bss);
  }

  /** A talker registers in a cell before it is handed over to it, so it may be waiting here from another cell. */
  serviceLost(cell: Cell): void {
    for (const [mobile] of [...this.wanted].filter(([, wanted]) => wanted === cell)) {
      this.cancel(mobile);
      mobile.resumePending();
    }
  }

  answered(mobile: Mobile, answer: MessageOf<"LOCATION_UPDATING_ACCEPT" | "LOCATION_UPDATING_REJECT">): void {
    const cell = this.wanted.get(mobile);
    if (!cell || answer.sequence !== mobile.sequence || !this.queues.get(cell.bss)?.open.has(mobile)) return;
    if (answer.type === "LOCATION_UPDATING_REJECT" && answer.cause !== "unknownSubscriber") return;
    this.cancel(mobile);
    if (answer.type === "LOCATION_UPDATING_REJECT") {
      return this.fleet.host.log("warn", "the HLR does not know this mobile", { mobile: mobile.name });
    }
    mobile.tmsi = answer.tmsi;
    mobile.registeredIn = cell.area;
    mobile.resumePending();
  }

  private advance(bss: string): void {
    const queue = this.queues.get(bss);
    if (!queue) return;
    while (queue.open.size < WINDOW && queue.next < queue.mobiles.length) {
      const mobile = queue.mobiles[queue.next++];
      const cell = mobile && this.wanted.get(mobile);
      if (mobile && cell?.bss === bss && cell.inService && !queue.open.has(mobile)) this.send(queue, mobile, cell, 1);
    }
    if (queue.next === queue.mobiles.length) queue.mobiles.length = queue.next = 0;
  }

  private send(queue: BssQueue, mobile: Mobile, cell: Cell, step: number): void {
    const { host } = this.fleet;
    const sequence = (mobile.sequence = Math.max(mobile.sequence + step, Math.floor(host.wallClock())));
    queue.open.set(mobile, host.now());
    this.retries.set(true);
    mobile.transmit(cell, { type: "LOCATION_UPDATING_REQUEST", connection: 0, imsi: mobile.imsi, sequence }, "sdcch");
  }

  private retry(): void {
    this.retries.set(!this.idle);
    for (const queue of this.queues.values()) {
      for (const [mobile, since] of queue.open) {
        const cell = this.wanted.get(mobile);
        if (cell && this.fleet.host.now() - since >= RETRY) this.send(queue, mobile, cell, SEQUENCE_STEP);
      }
    }
  }
}

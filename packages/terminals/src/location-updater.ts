/** Location updating for a whole fleet, a few hundred mobiles at a time for each BSS. */
import { Ticker } from "@vgcs/element";
import type { MessageOf, Millis } from "@vgcs/protocol";
import type { Cell } from "./air/cell";
import type { FleetContext } from "./context";
import { joinableCalls } from "./mobile/call-selection";
import type { Mobile } from "./mobile/mobile";
import { authenticate } from "./mobile/usim";

const WINDOW = 200;
/** How long a mobile waits for the answer, and then how long one that is in a call listens before it tries again. */
const ANSWER_WITHIN: Millis = 5000;
const PAUSE: Millis = 5000;
const TICK: Millis = 1000;
/** A retry skips ahead by this much, in case an earlier life of the fleet had a later clock. */
const SEQUENCE_STEP = 60_000;

interface BssQueue {
  mobiles: Mobile[];
  next: number;
  open: Set<Mobile>;
}

export class LocationUpdater {
  /** The cell in which each unregistered mobile wants to register. */
  private readonly wanted = new Map<Mobile, { cell: Cell; since: Millis; step: number }>();
  /** The mobiles whose attempt has failed, with the time of the next. */
  private readonly paused = new Map<Mobile, Millis>();
  private readonly queues = new Map<string, BssQueue>();
  private readonly ticker: Ticker;

  constructor(private readonly fleet: FleetContext) {
    this.ticker = new Ticker(fleet.host, TICK, () => this.tick());
  }

  /** Whether no mobile is waiting to register. */
  get idle(): boolean {
    return this.wanted.size === 0 && [...this.paused.values()].every((until) => until === Infinity);
  }

  /** Returns whether an update in this cell is under way. After a failed one, it begins only if needed `urgently`. */
  register(mobile: Mobile, cell: Cell, urgently: boolean): boolean {
    if (this.wanted.get(mobile)?.cell === cell) return true;
    const pausedUntil = this.paused.get(mobile);
    if (mobile.registeredIn === cell.area || (!urgently && this.fleet.host.now() < (pausedUntil ?? 0))) return false;
    this.cancel(mobile);
    if (cell.inService) this.enqueue(mobile, cell, pausedUntil === undefined ? 1 : SEQUENCE_STEP);
    return cell.inService;
  }

  /** Stops the mobile's location update. The mobile counts as unregistered from now on. */
  cancel(mobile: Mobile): void {
    const cell = this.wanted.get(mobile)?.cell;
    mobile.registeredIn = undefined;
    this.wanted.delete(mobile);
    this.paused.delete(mobile);
    if (cell && this.queues.get(cell.bss)?.open.delete(mobile)) this.advance(cell.bss);
  }

  /** The answer would come in a cell where the mobile no longer listens. */
  leftCell(mobile: Mobile): void {
    if (this.wanted.has(mobile) || this.paused.has(mobile)) this.cancel(mobile);
  }

  /** The mobile turns to its group call, and tries again after a pause. */
  postpone(mobile: Mobile, pause = PAUSE): void {
    this.cancel(mobile);
    this.paused.set(mobile, this.fleet.host.now() + pause);
    this.ticker.set(true);
  }

  /** TS 24.008 4.4.4.3: an MSC may challenge a mobile that registers. */
  challenged(mobile: Mobile, cell: Cell, { connection, challenge }: MessageOf<"AUTHENTICATION_REQUEST">): void {
    if (this.wanted.get(mobile)?.cell !== cell) return;
    const { response } = authenticate(mobile, challenge);
    mobile.transmit(cell, { type: "AUTHENTICATION_RESPONSE", connection, response }, "sdcch");
  }

  answered(mobile: Mobile, answer: MessageOf<"LOCATION_UPDATING_ACCEPT" | "LOCATION_UPDATING_REJECT">): void {
    const cell = this.wanted.get(mobile)?.cell;
    if (!cell || answer.sequence !== mobile.sequence || !this.queues.get(cell.bss)?.open.has(mobile)) return;
    if (answer.type === "LOCATION_UPDATING_ACCEPT") {
      this.cancel(mobile);
      mobile.tmsi = answer.tmsi;
      mobile.registeredIn = cell.area;
    } else if (answer.cause === "unknownSubscriber" || answer.cause === "authenticationFailure") {
      const why =
        answer.cause === "unknownSubscriber" ? "the HLR does not know this mobile" : "this mobile's key is wrong";
      this.fleet.host.log("warn", why, { mobile: mobile.name });
      this.postpone(mobile, Infinity);
      if (mobile.link) return;
    } else if (hasCallToHear(mobile)) this.postpone(mobile);
    else return;
    if (mobile.activity.name === "updating") mobile.becomePassive();
    else mobile.resumePending();
  }

  private enqueue(mobile: Mobile, cell: Cell, step: number): void {
    const queue = this.queues.get(cell.bss) ?? { mobiles: [], next: 0, open: new Set<Mobile>() };
    this.queues.set(cell.bss, queue);
    this.wanted.set(mobile, { cell, since: this.fleet.host.now(), step });
    this.ticker.set(true);
    queue.mobiles.push(mobile);
    this.advance(cell.bss);
  }

  private advance(bss: string): void {
    const queue = this.queues.get(bss);
    if (!queue) return;
    while (queue.open.size < WINDOW && queue.next < queue.mobiles.length) {
      const mobile = queue.mobiles[queue.next++];
      const cell = mobile && this.wanted.get(mobile)?.cell;
      if (mobile && cell?.bss === bss && cell.inService && !queue.open.has(mobile)) this.send(queue, mobile);
    }
    if (queue.next === queue.mobiles.length) queue.mobiles.length = queue.next = 0;
  }

  private send(queue: BssQueue, mobile: Mobile, step?: number): void {
    const { host, provisioning } = this.fleet;
    const update = this.wanted.get(mobile);
    if (!update) return;
    const { cell } = update;
    // On the standard A interface the network numbers an update by its clock, which a mobile must not run ahead of.
    const ahead = provisioning.standard ? 1 : (step ?? update.step);
    const sequence = (mobile.sequence = Math.max(mobile.sequence + ahead, Math.floor(host.wallClock())));
    update.since = host.now();
    queue.open.add(mobile);
    mobile.transmit(cell, { type: "LOCATION_UPDATING_REQUEST", connection: 0, imsi: mobile.imsi, sequence }, "sdcch");
  }

  private tick(): void {
    const now = this.fleet.host.now();
    for (const [mobile, until] of [...this.paused]) if (until <= now) mobile.resumePending();
    for (const [mobile, { cell, since }] of this.wanted) {
      if (now - since < ANSWER_WITHIN) continue;
      const queue = this.queues.get(cell.bss);
      if (hasCallToHear(mobile)) {
        this.postpone(mobile);
        mobile.becomePassive();
      } else if (queue?.open.has(mobile)) this.send(queue, mobile, SEQUENCE_STEP);
    }
    this.ticker.set(!this.idle);
  }
}

/** A mobile with one receiver cannot tell while it waits, and has to look. */
function hasCallToHear(mobile: Mobile): boolean {
  if (mobile.activity.name !== "updating") return false;
  return mobile.provisioning.singleReceiver === true || mobile.call !== undefined || joinableCalls(mobile).length > 0;
}

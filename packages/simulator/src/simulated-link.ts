/** A link in virtual time, with the faults of a real one. */
import type { Timer } from "@vgcs/element";
import type { LinkPlan, Millis } from "@vgcs/protocol";
import type { Clock } from "./clock";
import type { Random } from "./random";
import type { SharedAir } from "./shared-air";

/** An element, as its links see it. */
export interface Station {
  readonly name: string;
  readonly running: boolean;
  linkUp(peer: string): void;
  linkDown(peer: string): void;
  receive(peer: string, bytes: Uint8Array): void;
  /** `port` is that of a gateway's stream. */
  receiveRtp(peer: string, packet: Uint8Array, port?: number): void;
}

/** Latencies are whole ticks, which binary fractions hold exactly, so that sums of times have no rounding error. */
const TICKS_IN_MILLI = 128;
const LEAST_TICKS = Math.ceil(0.1 * TICKS_IN_MILLI);
const MOST_TICKS = 10 * TICKS_IN_MILLI;
const FIRST_RETRANSMISSION: Millis = 100;

const HELLO = "hello";

/** One direction of one connection. */
class Lane {
  queue: (Uint8Array | typeof HELLO | undefined)[] = [];
  head = 0;
  /** Arrivals that a cut has held back. */
  stalled = 0;
  lastDue: Millis = 0;

  constructor(
    readonly arrive: () => void,
    readonly air?: SharedAir,
  ) {}

  take(): Uint8Array | typeof HELLO | undefined {
    if (this.head >= this.queue.length) return undefined;
    const item = this.queue[this.head++];
    if (this.head > 64 && this.head * 2 > this.queue.length) {
      this.queue = this.queue.slice(this.head);
      this.head = 0;
    }
    return item;
  }
}

interface Connection {
  /** An end has died or given up. The other may not know yet. */
  broken: boolean;
  fromDialer: Lane;
  fromListener: Lane;
}

interface End {
  station: Station;
  /** The connection that this end believes to be up. */
  connection?: Connection;
  /** Runs while its peer is silent. */
  silence?: Timer;
  lastRtpDue: Millis;
}

export class SimulatedLink {
  private readonly dialer: End;
  private readonly listener: End;
  private latest?: Connection;
  private severed = false;
  private delay: Millis = 0;
  private loss = 0;

  constructor(
    dialer: Station,
    listener: Station,
    private readonly transport: LinkPlan["transport"],
    private readonly linkLoss: Millis,
    private readonly clock: Clock,
    private readonly random: Random,
    private readonly air?: { fromDialer: SharedAir; fromListener: SharedAir },
  ) {
    this.dialer = { station: dialer, lastRtpDue: 0 };
    this.listener = { station: listener, lastRtpDue: 0 };
  }

  /** Whether nothing keeps it from coming up. */
  get possible(): boolean {
    return !this.severed && this.dialer.station.running && this.listener.station.running;
  }

  /** Whether both ends have it up. */
  get up(): boolean {
    const { latest } = this;
    return latest?.broken === false && this.dialer.connection === latest && this.listener.connection === latest;
  }

  isUpAt(station: Station): boolean {
    return this.endOf(station).connection !== undefined;
  }

  /** `isCopy`: the frame is the broadcast that has just been sent to another fleet. */
  send(station: Station, bytes: Uint8Array, isCopy = false): void {
    const from = this.endOf(station);
    if (from.connection?.broken === false) this.enqueue(this.laneOf(from, from.connection), bytes, isCopy);
  }

  sendRtp(station: Station, packet: Uint8Array, port?: number): void {
    const from = this.endOf(station);
    if (!from.connection || this.severed || (this.loss > 0 && this.random.fraction() < this.loss)) return;
    const to = this.other(from);
    const copy = new Uint8Array(packet);
    from.lastRtpDue = Math.max(from.lastRtpDue, this.clock.now + this.latency() + this.delay);
    this.clock.at(from.lastRtpDue, () => {
      if (to.connection && !this.severed) to.station.receiveRtp(station.name, copy, port);
    });
  }

  /** Opens a new connection if one is needed and possible. Its first packet tells a peer that the old one is gone. */
  dial(): void {
    if (!this.possible || this.latest?.broken === false) return;
    const connection: Connection = {
      broken: false,
      fromDialer: new Lane(() => this.arrive(this.dialer, connection), this.air?.fromDialer),
      fromListener: new Lane(() => this.arrive(this.listener, connection), this.air?.fromListener),
    };
    this.latest = connection;
    this.clock.after(this.latency(), () => {
      if (connection.broken) return;
      if (this.severed) {
        connection.broken = true;
        return;
      }
      this.close(this.dialer);
      this.enqueue(connection.fromDialer, HELLO);
    });
  }

  /** `station` ends the connection, and the dialer opens another. */
  hangUp(station: Station): void {
    const end = this.endOf(station);
    this.stopWaiting(end);
    this.giveUpAfter(end, 0);
  }

  cut(): void {
    this.severed = true;
    this.giveUpAfter(this.dialer, this.linkLoss);
    this.giveUpAfter(this.listener, this.linkLoss);
  }

  heal(): void {
    this.delay = 0;
    this.setLoss(0);
    this.severed = false;
    const { latest } = this;
    if (!latest || latest.broken) return this.dial();
    for (const end of [this.dialer, this.listener]) {
      if (end.connection === latest) this.stopWaiting(end);
      const lane = this.laneOf(end, latest);
      for (; lane.stalled > 0; lane.stalled--) this.scheduleArrival(lane);
    }
  }

  setDelay(delay: Millis): void {
    this.delay = delay;
  }

  setLoss(share: number): void {
    if (share >= 1) this.cut();
    else this.loss = share;
  }

  /** `station` has been killed. Some of what it had sent may still arrive. */
  lose(station: Station): void {
    const dead = this.endOf(station);
    if (dead.connection) {
      const lane = this.laneOf(dead, dead.connection);
      lane.queue.length = lane.head + this.random.below(lane.queue.length - lane.head + 1);
    }
    dead.connection = undefined;
    this.stopWaiting(dead);
    if (this.latest) this.latest.broken = true;
    // The kernel closes a dead process's TCP sockets. SCTP in UDP only falls silent, some time after a heartbeat.
    const silent = this.linkLoss - this.random.below(this.linkLoss / 4);
    this.giveUpAfter(this.other(dead), this.transport === "sctp" ? silent : this.latency());
  }

  private enqueue(lane: Lane, item: Uint8Array | typeof HELLO, isCopy = false): void {
    lane.queue.push(item);
    this.scheduleArrival(lane, isCopy);
  }

  private scheduleArrival(lane: Lane, isCopy = false): void {
    const latency = this.latency();
    const undisturbed = lane.air?.due(latency, isCopy) ?? this.clock.now + latency;
    const due = undisturbed + this.delay + (this.loss > 0 ? this.retransmissions() : 0);
    if (due > lane.lastDue) lane.lastDue = due;
    if (lane.air) lane.air.deliver(lane.lastDue, lane.arrive, isCopy);
    else this.clock.at(lane.lastDue, lane.arrive);
  }

  private arrive(from: End, connection: Connection): void {
    const lane = this.laneOf(from, connection);
    if (this.severed) {
      lane.stalled++;
      return;
    }
    const to = this.other(from);
    const item = lane.take();
    if (item === HELLO) this.greet(to, connection);
    else if (item && to.connection === connection) to.station.receive(from.station.name, item);
  }

  private greet(end: End, connection: Connection): void {
    if (connection.broken) return;
    this.close(end);
    end.connection = connection;
    if (end === this.listener) this.enqueue(connection.fromListener, HELLO);
    end.station.linkUp(this.other(end).station.name);
  }

  private giveUpAfter(end: End, silence: Millis): void {
    const { connection } = end;
    if (!connection || end.silence) return;
    end.silence = this.clock.after(silence, () => {
      connection.broken = true;
      this.close(end);
      this.dial();
    });
  }

  private stopWaiting(end: End): void {
    end.silence?.cancel();
    end.silence = undefined;
  }

  private close(end: End): void {
    if (!end.connection) return;
    end.connection = undefined;
    this.stopWaiting(end);
    end.station.linkDown(this.other(end).station.name);
  }

  /** From 0.1 to 10 ms and mostly short, so that a chain of several hops often overtakes one slow hop. */
  private latency(): Millis {
    const share = this.random.fraction();
    return (LEAST_TICKS + Math.round(share * share * (MOST_TICKS - LEAST_TICKS))) / TICKS_IN_MILLI;
  }

  /** The time that a message loses to retransmission. Loss alone never takes the link down. */
  private retransmissions(): Millis {
    let lost = 0;
    for (let wait = FIRST_RETRANSMISSION; lost + wait < this.linkLoss; wait *= 2) {
      if (this.random.fraction() >= this.loss) break;
      lost += wait;
    }
    return lost;
  }

  private endOf(station: Station): End {
    return station === this.dialer.station ? this.dialer : this.listener;
  }

  private other(end: End): End {
    return end === this.dialer ? this.listener : this.dialer;
  }

  private laneOf(from: End, connection: Connection): Lane {
    return from === this.dialer ? connection.fromDialer : connection.fromListener;
  }
}

import type { Millis } from "@vgcs/protocol";
import { isLoopback } from "../address";
import { type Connection, happens, LINGER, type StreamPlan, UNHANDLED } from "../connection";
import type { Agreement } from "./handshake";
import { Receiver } from "./receiver";
import { Sender } from "./sender";
import * as wire from "./wire";

/** How long a SACK waits for a message to travel with. */
const SACK_DELAY: Millis = 20;
/** UDP payloads that need no IP fragmentation: on any path, and on loopback. */
const MTU = { path: 1200, loopback: 8192 };
/** A Heartbeat Info parameter. Its content does not matter, since any packet is a sign of life. */
const HEARTBEAT_INFO = Uint8Array.of(0, 1, 0, 8, 0, 0, 0, 0);

export interface Path {
  localHost: string;
  remoteHost: string;
  transmit(packet: Buffer): void;
  /** The association has ended. */
  release(): void;
}

type Phase = { is: "open" } | { is: "closing"; by: Millis; done: Promise<void>; finish(): void } | { is: "closed" };

/** An established SCTP association. */
export class Association implements Connection {
  readonly transport = "sctp";
  readonly remoteHost: string;
  readonly localHost: string;
  heardAt = performance.now();
  handler = UNHANDLED;
  private phase: Phase = { is: "open" };
  private readonly writer: wire.PacketWriter;
  private readonly sender: Sender;
  private readonly receiver: Receiver;
  private streams?: StreamPlan;
  private loss = { outbound: 0, inbound: 0 };
  private sackDue: Millis = Infinity;
  private flushing = false;
  private timer?: NodeJS.Timeout;
  private timerDue: Millis = Infinity;

  constructor(
    private readonly agreement: Agreement,
    private readonly path: Path,
  ) {
    this.remoteHost = path.remoteHost;
    this.localHost = path.localHost;
    const mtu = isLoopback(path.remoteHost) ? MTU.loopback : MTU.path;
    this.writer = new wire.PacketWriter(agreement.route, mtu, (packet) => this.transmit(packet));
    this.sender = new Sender(this.writer, agreement.localTsn, agreement.peerWindow);
    this.receiver = new Receiver(agreement.peerTsn, (message) =>
      message ? this.handler.message(message) : this.handler.damaged("oversized"),
    );
  }

  get backlog(): number {
    return this.sender.backlog;
  }

  send(bytes: Uint8Array): void {
    if (this.phase.is !== "open") return;
    // RFC 9260 5.1.1: a peer may take fewer streams than were asked for.
    this.sender.queue(bytes, this.streams && Math.min(this.streams.streamOf(bytes), this.agreement.streams - 1));
    this.flushSoon();
  }

  useStreams(plan: StreamPlan): void {
    this.streams = plan;
    this.sender.payloadProtocol = plan.payloadProtocol;
  }

  probe(): void {
    this.sendControl(wire.HEARTBEAT, HEARTBEAT_INFO);
  }

  impair(outbound: number, inbound: number): void {
    const healed = this.loss.outbound === 1 && outbound < 1;
    this.loss = { outbound, inbound };
    if (!healed || this.backlog === 0) return;
    this.sender.onTimeout();
    this.flushSoon();
  }

  close(): Promise<void> {
    if (this.phase.is === "open") {
      let finish = (): void => {};
      const done = new Promise<void>((resolve) => (finish = resolve));
      this.phase = { is: "closing", by: performance.now() + LINGER, done, finish };
      this.handler = UNHANDLED;
      this.flushSoon();
    }
    return this.phase.is === "closing" ? this.phase.done : Promise.resolve();
  }

  abandon(): void {
    if (this.phase.is === "closed") return;
    if (this.phase.is === "closing") this.phase.finish();
    this.phase = { is: "closed" };
    this.handler = UNHANDLED;
    clearTimeout(this.timer);
    this.path.release();
  }

  /** Ends it for a reason that lies with the other end. */
  lose(reason: string): void {
    const { handler } = this;
    this.abandon();
    handler.closed(reason);
  }

  /** Whether a sound packet carries this association's verification tag (RFC 9260 8.5). */
  owns(packet: Buffer): boolean {
    const reflected = packet[wire.COMMON_HEADER] === wire.ABORT && packet[wire.COMMON_HEADER + 1] === wire.REFLECTED;
    return packet.readUInt32BE(4) === (reflected ? this.agreement.route.tag : this.agreement.localTag);
  }

  receive(packet: Buffer): void {
    if (happens(this.loss.inbound)) return;
    const now = (this.heardAt = performance.now());
    // 6.2: every second packet with data is acknowledged at once.
    const sackDue = this.sackDue === Infinity ? now + SACK_DELAY : now;
    for (let at = wire.COMMON_HEADER, length; at < packet.length && this.phase.is !== "closed";) {
      length = wire.chunkLength(packet, at);
      if (packet[at] === wire.DATA) {
        const flags = packet.readUInt8(at + 1);
        const data = packet.subarray(at + wire.DATA_HEADER, at + length);
        const inOrder = this.receiver.accept(packet.readUInt32BE(at + 4), flags, data);
        this.sackDue = Math.min(this.sackDue, inOrder && !(flags & wire.SACK_AT_ONCE) ? sackDue : now);
      } else if (packet[at] === wire.SACK) this.sender.onSack(packet, at, now);
      else this.onControl(packet.readUInt8(at), packet.subarray(at + 4, at + length));
      at += wire.padded(length);
    }
    if (this.sackDue <= now || this.sender.hasWork || this.phase.is !== "open") this.flushSoon();
    else this.wakeAt(this.sackDue, now);
  }

  private onControl(type: number, value: Buffer): void {
    switch (type) {
      case wire.HEARTBEAT:
        return this.sendControl(wire.HEARTBEAT_ACK, value);
      case wire.COOKIE_ECHO:
        // The first one, or a repeat because the answer was lost (5.2.4 D).
        return this.sendControl(wire.COOKIE_ACK);
      case wire.SHUTDOWN:
        this.sendControl(wire.SHUTDOWN_ACK);
        return this.lose("shut down by the peer");
      case wire.ABORT:
        return this.lose("ended by the peer");
    }
  }

  private sendControl(type: number, value?: Uint8Array): void {
    if (this.phase.is !== "closed")
      this.transmit(wire.packetOf(this.agreement.route, wire.controlChunk(type, 0, value)));
  }

  private transmit(packet: Buffer): void {
    if (!happens(this.loss.outbound)) this.path.transmit(packet);
  }

  private flushSoon(): void {
    if (this.flushing) return;
    this.flushing = true;
    setImmediate(this.flush);
  }

  /** Runs after the sockets have been read, so a stall of this process is not taken for a lost packet. */
  private readonly flush = (): void => {
    this.flushing = false;
    if (this.phase.is === "closed") return;
    const now = performance.now();
    if (this.sender.deadline <= now) this.sender.onTimeout();
    const closeBy = this.phase.is === "closing" ? this.phase.by : Infinity;
    if (this.sackDue <= now || (this.sackDue < Infinity && (this.sender.hasWork || closeBy < Infinity))) {
      this.receiver.writeSack(this.writer);
      this.sackDue = Infinity;
    }
    this.sender.write(now);
    this.writer.finish();
    if (closeBy <= now || (closeBy < Infinity && this.backlog === 0)) {
      this.sendControl(wire.ABORT);
      this.abandon();
    } else this.wakeAt(Math.min(this.sackDue, this.sender.deadline, closeBy), now);
  };

  /** One timer serves all deadlines. It is left to run when they move later, which they do with every message. */
  private wakeAt(due: Millis, now: Millis): void {
    if (due >= this.timerDue) return;
    clearTimeout(this.timer);
    this.timerDue = due;
    this.timer = setTimeout(this.wake, Math.ceil(due - now));
  }

  private readonly wake = (): void => {
    this.timerDue = Infinity;
    this.flushSoon();
  };
}

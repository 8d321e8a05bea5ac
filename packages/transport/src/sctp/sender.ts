import type { Millis } from "@vgcs/protocol";
import { ahead, COMMON_HEADER, DATA, DATA_HEADER, FIRST_FRAGMENT, LAST_FRAGMENT, type PacketWriter } from "./wire";

/** Far below RFC 9260's values, so that several retransmissions fit into `linkLoss`. They suit a LAN or a good WAN. */
const RTO = { initial: 200, min: 60, max: 400 };
/** A burst of this size fits into a UDP receive buffer of Linux's default limit. */
const MAX_FLIGHT = 128 * 1024;
/** A chunk counts as lost when one that left this many packets later has arrived (7.2.4). */
const REORDERING = 3;

interface Chunk {
  flags: number;
  stream: number;
  sequence: number;
  data: Uint8Array;
  state: "queued" | "inFlight" | "lost" | "arrived";
  /** The packet in which it last left. */
  packet: number;
}

const sizeOf = (chunk: Chunk): number => DATA_HEADER + chunk.data.length;

/** The sending half of an association: ordered streams, retransmission and congestion control (RFC 9260 6, 7). */
export class Sender {
  /** Octets that have not been acknowledged. */
  backlog = 0;
  /** When to retransmit; infinite while nothing is outstanding. */
  deadline: Millis = Infinity;
  payloadProtocol = 0;
  /** From `oldest` on they are unacknowledged; from `unsent` on they have never left. */
  private chunks: Chunk[] = [];
  private oldest = 0;
  private unsent = 0;
  /** The next sequence number of each stream. */
  private readonly sequences: number[] = [];
  private flight = 0;
  private lost = 0;
  private window: number;
  private threshold = MAX_FLIGHT;
  /** Losses from packets before this one have already shrunk the window. */
  private recoveredAt = 0;
  private rto = RTO.initial;
  private roundTrip?: { smoothed: Millis; variation: Millis };
  private timed?: { chunk: Chunk; sentAt: Millis };

  constructor(
    private readonly writer: PacketWriter,
    private oldestTsn: number,
    private peerWindow: number,
  ) {
    this.window = 10 * writer.mtu;
  }

  get hasWork(): boolean {
    return this.lost > 0 || this.unsent < this.chunks.length;
  }

  queue(message: Uint8Array, stream = 0): void {
    const sequence = this.sequences[stream] ?? 0;
    const room = this.writer.mtu - COMMON_HEADER - DATA_HEADER;
    for (let at = 0; at < message.length; at += room) {
      const flags = (at === 0 ? FIRST_FRAGMENT : 0) | (at + room >= message.length ? LAST_FRAGMENT : 0);
      const data = message.length <= room ? message : message.subarray(at, at + room);
      this.chunks.push({ flags, stream, sequence, data, state: "queued", packet: 0 });
    }
    if (message.length > 0) this.sequences[stream] = (sequence + 1) & 0xffff;
    this.backlog += message.length;
  }

  /** Writes lost chunks and then new ones, as far as the windows allow. One chunk may always be in flight (6.1 A). */
  write(now: Millis): void {
    const limit = Math.max(1, Math.min(this.window, this.peerWindow, MAX_FLIGHT));
    for (let index = this.lost > 0 ? this.oldest : this.unsent; this.flight < limit; index++) {
      const chunk = this.chunks[index];
      if (!chunk) break;
      if (chunk.state === "lost") {
        this.lost--;
      } else if (chunk.state === "queued") {
        this.unsent++;
        this.timed ??= { chunk, sentAt: now };
      } else continue;
      const at = this.writer.chunk(DATA, chunk.flags, sizeOf(chunk));
      const { buffer } = this.writer;
      buffer.writeUInt32BE((this.oldestTsn + index - this.oldest) >>> 0, at + 4);
      buffer.writeUInt16BE(chunk.stream, at + 8);
      buffer.writeUInt16BE(chunk.sequence, at + 10);
      buffer.writeUInt32BE(this.payloadProtocol, at + 12);
      buffer.set(chunk.data, at + DATA_HEADER);
      chunk.state = "inFlight";
      chunk.packet = this.writer.serial;
      this.flight += sizeOf(chunk);
      if (this.deadline === Infinity) this.deadline = now + this.rto;
    }
  }

  onSack(packet: Buffer, at: number, now: Millis): void {
    const count = ahead(packet.readUInt32BE(at + 4), this.oldestTsn) + 1;
    // An old SACK, or one for what was never sent.
    if (count < 0 || count > this.unsent - this.oldest) return;
    const flightBefore = this.flight;
    for (let left = count; left > 0; left--) {
      const chunk = this.chunks[this.oldest++];
      if (!chunk) break;
      this.arrived(chunk, now);
      this.backlog -= chunk.data.length;
    }
    this.oldestTsn = (this.oldestTsn + count) >>> 0;
    this.peerWindow = packet.readUInt32BE(at + 8);
    if (flightBefore >= this.window) {
      const octets = flightBefore - this.flight;
      this.window += this.window < this.threshold ? octets : (this.writer.mtu * octets) / this.window;
    }
    if (packet.readUInt16BE(at + 12) > 0) this.onGaps(packet, at, now);
    if (this.oldest === this.unsent) this.deadline = Infinity;
    else if (count > 0) this.deadline = now + this.rto;
    if (this.oldest * 2 >= this.chunks.length) {
      this.chunks = this.chunks.slice(this.oldest);
      this.unsent -= this.oldest;
      this.oldest = 0;
    }
  }

  /** 6.3.3. What a gap report called arrived goes again too, since a receiver may take that back. */
  onTimeout(): void {
    this.threshold = Math.max(this.window / 2, 4 * this.writer.mtu);
    this.window = 2 * this.writer.mtu;
    this.rto = Math.min(2 * this.rto, RTO.max);
    this.deadline = Infinity;
    for (const chunk of this.chunks.slice(this.oldest, this.unsent)) this.markLost(chunk);
  }

  private onGaps(packet: Buffer, at: number, now: Millis): void {
    const outstanding = this.chunks.slice(this.oldest, this.unsent);
    let [reached, newestPacket] = [0, -1];
    for (let block = 0; block < packet.readUInt16BE(at + 12); block++) {
      const start = Math.max(reached, packet.readUInt16BE(at + 16 + 4 * block) - 1);
      reached = Math.max(reached, packet.readUInt16BE(at + 18 + 4 * block));
      for (const chunk of outstanding.slice(start, reached)) {
        newestPacket = Math.max(newestPacket, chunk.packet);
        this.arrived(chunk, now);
      }
    }
    for (const chunk of outstanding) {
      if (chunk.state !== "inFlight" || chunk.packet + REORDERING > newestPacket) continue;
      this.markLost(chunk);
      if (chunk.packet < this.recoveredAt) continue;
      this.recoveredAt = this.writer.serial;
      this.window = this.threshold = Math.max(this.window / 2, 4 * this.writer.mtu);
    }
  }

  private markLost(chunk: Chunk): void {
    if (chunk.state === "inFlight") this.flight -= sizeOf(chunk);
    if (chunk.state !== "lost") this.lost++;
    chunk.state = "lost";
    // 6.3.1 C5: an acknowledgement of a chunk that was sent twice says nothing about the round trip.
    if (this.timed?.chunk === chunk) this.timed = undefined;
  }

  private arrived(chunk: Chunk, now: Millis): void {
    if (chunk.state === "inFlight") this.flight -= sizeOf(chunk);
    if (chunk.state === "lost") this.lost--;
    chunk.state = "arrived";
    if (this.timed?.chunk !== chunk) return;
    const sample = now - this.timed.sentAt;
    this.timed = undefined;
    const trip = (this.roundTrip ??= { smoothed: sample, variation: sample / 2 });
    trip.variation += (Math.abs(trip.smoothed - sample) - trip.variation) / 4;
    trip.smoothed += (sample - trip.smoothed) / 8;
    this.rto = Math.min(Math.max(trip.smoothed + 4 * trip.variation, RTO.min), RTO.max);
  }
}

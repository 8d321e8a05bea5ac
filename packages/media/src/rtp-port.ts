/** An element's RTP streams. What is late, doubled, damaged or of no known stream is dropped here, and counted. */
import type { DropReason, Host } from "@vgcs/element";
import { FRAME_SAMPLES, type SpeechFrame, samplesAfter } from "./g711";
import { type RtpPacket, decodeRtp, encodeRtp } from "./rtp";

/** How many packets may overtake one before it is late. */
const REORDERING = 8;
/** A longer jump, either way, is believed only when the next packet follows on (RFC 3550 A.1). */
const LONGEST_JUMP = 100;

/** The sequence numbers that a stream has seen. */
class Sequence {
  private highest?: number;
  /** Bit n stands for `highest` less n. */
  private received = 0;
  private afterJump?: number;

  /** Why the packet must go, if it must. */
  fault({ sequence, marker }: RtpPacket): DropReason | undefined {
    const ahead = this.highest === undefined ? 32 : ((sequence - this.highest) << 16) >> 16;
    const believed = sequence === this.afterJump;
    // A new sender, as after a handover, starts at a random number, which can lie a little behind the old one's.
    const restarted = (marker && -ahead > REORDERING) || (believed && ahead <= 0);
    const jumped = restarted || Math.abs(ahead) > LONGEST_JUMP;
    this.afterJump = jumped ? (sequence + 1) & 0xffff : undefined;
    if (jumped && !believed) return "rtpOutOfSequence";
    if (jumped || ahead > 0) {
      this.received = jumped || ahead >= 32 ? 1 : (this.received << ahead) | 1;
      this.highest = sequence;
      return undefined;
    }
    if (-ahead < 32 && this.received & (1 << -ahead)) return "rtpDoubled";
    if (-ahead > REORDERING) return "rtpLate";
    this.received |= 1 << -ahead;
    return undefined;
  }
}

/** Both directions of one SSRC between this element and a peer. */
export interface RtpStream {
  send(frame: SpeechFrame, csrc?: number): void;
  close(): void;
}

interface Receiver {
  sequence: Sequence;
  take(packet: RtpPacket): void;
}

export class RtpPort {
  private readonly receivers = new Map<string, Receiver>();

  constructor(private readonly host: Pick<Host, "sendRtp" | "drop" | "random">) {}

  /** Without `take`, the stream only sends. A second opening takes the place of the first. */
  open(peer: string, ssrc: number, take?: (packet: RtpPacket) => void): RtpStream {
    const key = `${ssrc} ${peer}`;
    const receiver = take && { sequence: new Sequence(), take };
    if (receiver) this.receivers.set(key, receiver);
    let sequence: number | undefined;
    let last: number | undefined;
    return {
      send: ({ timestamp, alaw }, csrc) => {
        const marker = last === undefined || samplesAfter(timestamp, last) !== FRAME_SAMPLES;
        last = timestamp;
        // A random start keeps a stray packet of the SSRC's former life from making the new ones look late.
        sequence = (sequence === undefined ? this.host.random() : sequence + 1) & 0xffff;
        this.host.sendRtp(peer, encodeRtp({ ssrc, sequence, timestamp, marker, csrc, alaw }));
      },
      close: () => {
        if (this.receivers.get(key) === receiver) this.receivers.delete(key);
      },
    };
  }

  receive(peer: string, octets: Uint8Array): void {
    const packet = decodeRtp(octets);
    if (!packet) return this.host.drop("rtpDamaged", { peer });
    const receiver = this.receivers.get(`${packet.ssrc} ${peer}`);
    const fault = receiver ? receiver.sequence.fault(packet) : "rtpUnknownStream";
    if (fault) this.host.drop(fault, { peer, ssrc: packet.ssrc });
    else receiver?.take(packet);
  }
}

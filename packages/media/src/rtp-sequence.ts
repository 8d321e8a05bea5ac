import type { RtpHeader } from "./rtp-packet";

/** How many packets may overtake one before it is late. */
const REORDERING = 8;
/** A longer jump, either way, is believed only when the next packet follows on (RFC 3550 A.1). */
const LONGEST_JUMP = 100;

export type SequenceFault = "rtpOutOfSequence" | "rtpDoubled" | "rtpLate";

/** How many packets `one` lies after `other`, across the wrap of the numbers. */
export const packetsAfter = (one: number, other: number): number => ((one - other) << 16) >> 16;

/** The sequence numbers that a stream has seen. */
export class Sequence {
  private highest?: number;
  /** Bit n stands for `highest` less n. */
  private received = 0;
  private afterJump?: number;

  constructor(private readonly mostOvertaking = REORDERING) {}

  /** Why the packet must go, if it must. */
  fault({ sequence, marker }: RtpHeader): SequenceFault | undefined {
    const ahead = this.highest === undefined ? 32 : packetsAfter(sequence, this.highest);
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
    if (-ahead > this.mostOvertaking) return "rtpLate";
    this.received |= 1 << -ahead;
    return undefined;
  }
}

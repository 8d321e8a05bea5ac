import { SAMPLE_RATE, type SpeechFrame, samplesAfter } from "./g711";

/** Beats that a frame waits after a pause, so that those behind it may be that much late. */
const LEAD_BEATS = 1;
/** A frame further behind than this is from a source that has set its clock anew. */
const RESYNC = 2 * SAMPLE_RATE;

/** Puts one source's frames in order, and hands them out at the pace of its reader. */
export class JitterBuffer {
  private readonly frames: SpeechFrame[] = [];
  private lastTaken?: number;
  private waiting = LEAD_BEATS;

  get depth(): number {
    return this.frames.length;
  }

  put(frame: SpeechFrame): "kept" | "late" | "doubled" {
    if (this.lastTaken !== undefined) {
      const ahead = samplesAfter(frame.timestamp, this.lastTaken);
      if (ahead < -RESYNC) this.lastTaken = undefined;
      else if (ahead <= 0) return "late";
    }
    const before = this.frames.findLastIndex((other) => samplesAfter(frame.timestamp, other.timestamp) >= 0);
    if (this.frames[before]?.timestamp === frame.timestamp) return "doubled";
    this.frames.splice(before + 1, 0, frame);
    return "kept";
  }

  /** The frame for this beat. After running dry it builds up its lead again. */
  take(): SpeechFrame | undefined {
    if (this.frames.length === 0) this.waiting = LEAD_BEATS;
    else if (this.waiting > 0) this.waiting--;
    else return this.shift();
    return undefined;
  }

  /** The oldest frame, out of turn. The owner bounds the depth with this. */
  shift(): SpeechFrame | undefined {
    const frame = this.frames.shift();
    if (frame) this.lastTaken = frame.timestamp;
    return frame;
  }
}

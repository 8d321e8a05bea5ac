import type { Sound } from "@vgcs/element";
import type { Millis } from "@vgcs/protocol";
import { dtmfAudio } from "./dtmf";
import { FRAME_MILLIS, type SpeechFrame, framesOf } from "./g711";
import { Metronome, type Timing } from "./metronome";
import { toneFrame } from "./tones";

/** About 80 seconds of keying. */
const MOST_KEYED_FRAMES = 4096;

interface Utterance {
  start: Millis;
  length: Millis;
  frameAt(index: number): Uint8Array | undefined;
}

/** A source of speech and DTMF tones: a frame every 20 ms while it has something to say, and nothing otherwise. */
export class Voice {
  private readonly metronome: Metronome;
  private utterance?: Utterance;
  private keyed: Uint8Array[] = [];

  constructor(
    private readonly host: Timing,
    private readonly send: (frame: SpeechFrame) => void,
  ) {
    this.metronome = new Metronome(host, (timestamp, due) => this.beat(timestamp, due));
  }

  /** Takes the place of what it was saying. Recorded audio ends when it runs out, if that is sooner. */
  speak(sound: Sound, length: Millis): void {
    const start = this.host.now();
    if ("tone" in sound) {
      const frame = toneFrame(sound.tone);
      this.utterance = { start, length, frameAt: () => frame };
    } else {
      const frames = framesOf(Buffer.from(sound.alaw, "base64"));
      this.utterance = { start, length, frameAt: (index) => frames[index] };
    }
    this.metronome.start();
  }

  /** Queues tones. As on a telephone, they blot out speech while they last. False if too many are waiting. */
  key(digits: string): boolean {
    for (const digit of digits) {
      if (this.keyed.length >= MOST_KEYED_FRAMES) return false;
      this.keyed.push(...framesOf(dtmfAudio(digit)));
      this.metronome.start();
    }
    return true;
  }

  /** Passes on a frame from another source under its own clock, unless it has something to send itself. */
  pass(alaw: Uint8Array): void {
    if (!this.keying && !this.utterance) this.send({ timestamp: this.metronome.stamp(), alaw });
  }

  get keying(): boolean {
    return this.keyed.length > 0;
  }

  stopKeying(): void {
    this.keyed = [];
  }

  stop(): void {
    this.metronome.stop();
    this.utterance = undefined;
    this.stopKeying();
  }

  private beat(timestamp: number, due: Millis): boolean {
    const spoken = this.spokenAt(due);
    const alaw = this.keyed.shift() ?? spoken;
    if (alaw) this.send({ timestamp, alaw });
    return this.keying || this.utterance !== undefined;
  }

  private spokenAt(due: Millis): Uint8Array | undefined {
    if (!this.utterance) return undefined;
    const { start, length, frameAt } = this.utterance;
    // The small addition keeps a rounding error in `due` from repeating a frame.
    const index = Math.floor((due - start) / FRAME_MILLIS + 1e-6);
    if (index < 0) return undefined;
    const frame = index * FRAME_MILLIS < length ? frameAt(index) : undefined;
    if (!frame) this.utterance = undefined;
    return frame;
  }
}

import type { Host, Timer } from "@vgcs/element";
import type { Millis } from "@vgcs/protocol";
import { type Spectrum, spectrumOf, tonesIn } from "./tone-recognition";
import { GRANT_TONE } from "./tones";

/**
 * A frame counts as playing for five or six steps. Age is counted in timer steps and not read from the clock, so a
 * process that was held up does not find silence before it has read the frames that wait for it.
 */
const STEP: Millis = 50;
const STEPS_HELD = 6;
const MOST_FRAMES = 64;

interface Played {
  alaw: Uint8Array;
  at: Millis;
  step: number;
  spectrum?: Spectrum;
}

const tonesOf = (frames: Played[]) => tonesIn(frames.map((frame) => (frame.spectrum ??= spectrumOf(frame.alaw))));

/** Listens to what a terminal plays, and tells which tones are in it. Nothing is analysed until somebody asks. */
export class ToneDetector {
  private played: Played[] = [];
  private step = 0;
  private timer?: Timer;
  private found?: readonly number[];

  constructor(private readonly host: Pick<Host, "now" | "after">) {}

  play(alaw: Uint8Array): void {
    if (this.played.push({ alaw, at: this.host.now(), step: this.step }) > MOST_FRAMES) this.played.shift();
    this.found = undefined;
    this.timer ??= this.host.after(STEP, () => this.age());
  }

  /** The speakers' tones, in hertz. */
  get tones(): number[] {
    return this.analyse().filter((hertz) => hertz !== GRANT_TONE);
  }

  /** For one of several listeners, who has not heard what was played before `start`. */
  tonesSince(start: Millis): number[] {
    if ((this.played[0]?.at ?? start) >= start) return this.tones;
    return tonesOf(this.played.filter(({ at }) => at >= start)).filter((hertz) => hertz !== GRANT_TONE);
  }

  get grantTone(): boolean {
    return this.analyse().includes(GRANT_TONE);
  }

  get silent(): boolean {
    return this.played.length === 0;
  }

  /** Falls silent at once. */
  stop(): void {
    this.timer?.cancel();
    this.timer = this.found = undefined;
    this.played = [];
  }

  private analyse(): readonly number[] {
    return (this.found ??= tonesOf(this.played));
  }

  private age(): void {
    this.step++;
    this.played = this.played.filter((frame) => this.step - frame.step < STEPS_HELD);
    this.found = undefined;
    this.timer = this.silent ? undefined : this.host.after(STEP, () => this.age());
  }
}

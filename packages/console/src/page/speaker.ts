import { decodeAlaw, SAMPLE_RATE } from "@vgcs/media/browser";

/** In seconds. Frames come in bunches, so playing starts a little late. */
const LEAD = 0.2;
const MOST_BEHIND = 1;
/** The speakers' tones are shrill. */
const VOLUME = 0.3;

/** Plays what a terminal hears. A browser allows that only if it is made during a click or a key press. */
export class Speaker {
  private readonly context = new AudioContext({ sampleRate: SAMPLE_RATE });
  private readonly output = new GainNode(this.context, { gain: VOLUME });
  private end = 0;

  constructor() {
    this.output.connect(this.context.destination);
  }

  /** Each frame is A-law in base64. */
  play(frames: readonly string[]): void {
    const { context } = this;
    if (frames.length === 0 || this.end > context.currentTime + MOST_BEHIND) return;
    const samples = decodeAlaw(Uint8Array.from(frames.map((frame) => atob(frame)).join(""), (c) => c.charCodeAt(0)));
    const buffer = context.createBuffer(1, samples.length, SAMPLE_RATE);
    buffer.getChannelData(0).set(Float32Array.from(samples, (sample) => sample / 32768));
    const source = new AudioBufferSourceNode(context, { buffer });
    source.connect(this.output);
    if (this.end < context.currentTime) this.end = context.currentTime + LEAD;
    source.start(this.end);
    this.end += buffer.duration;
  }

  close(): void {
    void this.context.close();
  }
}

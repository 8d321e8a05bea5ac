/** Speakers' tones, audio files and recordings. */
import type { Signal, Sound } from "@vgcs/element";
import { type Topology, InputError } from "@vgcs/inputs";
import {
  FRAME_MILLIS,
  FRAME_SAMPLES,
  FULL_RATE_TONES,
  readWav,
  SILENCE,
  SPEAKER_TONES,
  WavError,
  writeWav,
} from "@vgcs/media";
import type { Millis } from "@vgcs/protocol";
import type { Recording } from "@vgcs/testbed";
import { readFileSync, statSync } from "node:fs";
import { NotTestable } from "./targets";

const SAMPLES_IN_MILLI = FRAME_SAMPLES / FRAME_MILLIS;
const LARGEST_FILE = 16 * 1024 * 1024;
const LONGEST_RECORDING: Millis = 3_600_000;
/** A frame that comes less late than this is part of unbroken audio, played by a busy process. */
const JITTER: Millis = 60;

/** Gives each speaker a tone of its own. With more speakers than tones, the one silent for longest gives its tone up. */
export class Voices {
  private readonly holders = new Map<number, { speaker: string; until: Millis }>();
  private readonly tones: readonly number[];

  /** The standard A interface carries GSM full rate, which only some tones survive. */
  constructor({ standard }: Pick<Topology, "standard">) {
    this.tones = standard ? FULL_RATE_TONES : SPEAKER_TONES;
  }

  toneFor(speaker: string, from: Millis, length: Millis): number {
    const endOf = (tone: number) => this.holders.get(tone)?.until ?? -1;
    const own = this.tones.find((tone) => this.holders.get(tone)?.speaker === speaker);
    const tone = own ?? this.tones.filter((other) => endOf(other) <= from).sort((a, b) => endOf(a) - endOf(b))[0];
    if (tone === undefined) throw new NotTestable(`at most ${this.tones.length} speakers can be told apart at once`);
    this.holders.set(tone, { speaker, until: from + length });
    return tone;
  }

  /** A terminal reports the tones of both sets. One of the other set is part of a recording, and stands for nobody. */
  speakersOf(heard: readonly number[]): string[] {
    const unused = this.tones === SPEAKER_TONES ? FULL_RATE_TONES : SPEAKER_TONES;
    return heard
      .filter((tone) => !unused.includes(tone))
      .map((tone) => this.holders.get(tone)?.speaker ?? `${tone} Hz`);
  }
}

export function soundOf(file: string): { sound: Sound; length: Millis } {
  try {
    if (statSync(file).size > LARGEST_FILE) throw new WavError("it is over the limit of 16 MiB: shorten it");
    const alaw = readWav(readFileSync(file));
    return { sound: { alaw: Buffer.from(alaw).toString("base64") }, length: alaw.length / SAMPLES_IN_MILLI };
  } catch (error) {
    if (error instanceof WavError || "syscall" in Object(error)) {
      throw new InputError([{ file, message: (error as Error).message }]);
    }
    throw error;
  }
}

/** One recording. A terminal reports only what it plays, so the silences are filled in by time. */
class Tape {
  private readonly parts: Uint8Array[] = [];
  private length: Millis = 0;

  constructor(readonly recording: Recording) {}

  add(t: Millis, alaw: Uint8Array): void {
    const gap = Math.round(Math.min(t - this.recording.t, LONGEST_RECORDING) - this.length);
    if (gap > (this.parts.length > 0 ? JITTER : 0)) this.append(new Uint8Array(gap * SAMPLES_IN_MILLI).fill(SILENCE));
    this.append(alaw);
  }

  wav(end: Millis): Uint8Array {
    this.add(end, new Uint8Array());
    return writeWav(Buffer.concat(this.parts));
  }

  private append(alaw: Uint8Array): void {
    if (this.length >= LONGEST_RECORDING) return;
    this.parts.push(alaw);
    this.length += alaw.length / SAMPLES_IN_MILLI;
  }
}

/** Each recording runs to the end of the scenario. A second one to the same file replaces the first. */
export class Recorder {
  private readonly tapes = new Map<string, Tape>();

  start(by: string, file: string, t: Millis): void {
    this.tapes.set(file, new Tape({ by, file, t }));
  }

  add(t: Millis, signal: Signal): void {
    if (signal.kind !== "audio") return;
    for (const tape of this.tapes.values()) {
      if (tape.recording.by === signal.by) tape.add(t, Buffer.from(signal.alaw, "base64"));
    }
  }

  finish(end: Millis): (Recording & { wav: Uint8Array })[] {
    return [...this.tapes.values()].map((tape) => ({ ...tape.recording, wav: tape.wav(end) }));
  }
}

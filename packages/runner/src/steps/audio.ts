/** Speakers' tones, audio files and recordings. */
import { type Millis, type Signal, type Sound, TestbedError } from "@vgcs/protocol";
import { NotTestable } from "./reach";

const SPEAKER_TONES = [400, 500, 600];

/** Gives each speaker a tone of its own. With more speakers than tones, the one silent for longest gives its tone up. */
export class Voices {
  private readonly holders = new Map<number, { speaker: string; until: Millis }>();

  toneFor(speaker: string, from: Millis, length: Millis): number {
    const endOf = (tone: number) => this.holders.get(tone)?.until ?? -1;
    const own = SPEAKER_TONES.find((tone) => this.holders.get(tone)?.speaker === speaker);
    const tone = own ?? SPEAKER_TONES.filter((other) => endOf(other) <= from).sort((a, b) => endOf(a) - endOf(b))[0];
    if (tone === undefined) throw new NotTestable(`at most ${SPEAKER_TONES.length} speakers can be told apart at once`);
    this.holders.set(tone, { speaker, until: from + length });
    return tone;
  }

  speakerOf(tone: number): string {
    return this.holders.get(tone)?.speaker ?? `${tone} Hz`;
  }
}

export function soundOf(file: string): { sound: Sound; length: Millis } {
  throw new TestbedError(`${file}: audio files are not built yet`);
}

export class Recorder {
  start(_by: string, _file: string, _t: Millis): void {
    throw new TestbedError("record is not built yet");
  }
  add(_t: Millis, _signal: Signal): void {}
  finish(_end: Millis): { by: string; file: string; t: Millis; wav: Uint8Array }[] {
    return [];
  }
}

/** DTMF as tones in the audio (ITU-T Q.23 and Q.24). */
import type { Millis } from "@vgcs/protocol";
import { FRAME_SAMPLES, SAMPLE_RATE, SILENCE, type SpeechFrame, decodeAlaw, samplesAfter } from "./g711";
import { Probe, meanSquare, sines } from "./spectrum";

const KEYS = "123A456B789C*0#D";
const ROWS = [697, 770, 852, 941];
const COLUMNS = [1209, 1336, 1477, 1633];

export const DTMF_TONE: Millis = 80;
export const DTMF_PAUSE: Millis = 60;
const PEAK = 7000;

export const isDtmfDigit = (digit: string): boolean => digit.length === 1 && KEYS.includes(digit);

/** A-law audio: each digit's tone, and a pause after it. Other characters give nothing. */
export function dtmfAudio(digits: string): Uint8Array {
  const keys = [...digits].filter(isDtmfDigit).map((digit) => KEYS.indexOf(digit));
  const [tone, pause] = [(DTMF_TONE * SAMPLE_RATE) / 1000, (DTMF_PAUSE * SAMPLE_RATE) / 1000];
  const audio = new Uint8Array(keys.length * (tone + pause)).fill(SILENCE);
  keys.forEach((key, at) =>
    audio.set(sines([ROWS[key >> 2] ?? 0, COLUMNS[key & 3] ?? 0], PEAK, tone), at * (tone + pause)),
  );
  return audio;
}

/** Q.24: a tone 1.5% off its frequency must be accepted, and one 3.5% off must be refused. */
const probesAround = (hertz: number) => ({
  centre: new Probe(hertz),
  near: [0.985, 0.9925, 1.0075, 1.015].map((factor) => new Probe(hertz * factor)),
  far: [0.96, 1.04].map((factor) => new Probe(hertz * factor)),
});
const ROW_PROBES = ROWS.map(probesAround);
const COLUMN_PROBES = COLUMNS.map(probesAround);

/** A mean square of about -36 dBm0. */
const FAINTEST = 250 ** 2;
/** The two tones' least share of a block's power. A digit may fill only part of its first and last blocks. */
const PURITY = 0.72;
/** The share that one of a digit's blocks must reach. Two harmonics of a high voice's "ah" come to 0.86. */
const BEST_PURITY = 0.9;
/** How many times the row's power the column's may be: 10 dB. */
const COLUMN_OVER_ROW = 10;
/** The reverse: 15 dB, since each pass through GSM full rate weakens the higher tone. */
const ROW_OVER_COLUMN = 30;

/** The loudest of a group's four tones, if it has a fair share of `total` and is near enough to its frequency. */
function loudest(group: typeof ROW_PROBES, block: Int16Array, total: number) {
  const powers = group.map(({ centre }) => centre.power(block));
  const centre = Math.max(...powers);
  const index = powers.indexOf(centre);
  const probes = group[index];
  if (!probes || centre < total / 50) return undefined;
  const power = Math.max(centre, ...probes.near.map((probe) => probe.power(block)));
  return probes.far.some((probe) => probe.power(block) > power) ? undefined : { index, power };
}

interface Match {
  digit?: string;
  purity: number;
}

function digitIn(block: Int16Array): Match | undefined {
  const total = meanSquare(block);
  const row = total >= FAINTEST && loudest(ROW_PROBES, block, total);
  const column = row && loudest(COLUMN_PROBES, block, total);
  if (!column || row.power + column.power < PURITY * total) return undefined;
  if (row.power > ROW_OVER_COLUMN * column.power || column.power > COLUMN_OVER_ROW * row.power) return undefined;
  return { digit: KEYS[row.index * 4 + column.index], purity: (row.power + column.power) / total };
}

/** Blocks are a frame long and start every half frame. Three blocks make a digit, and four without it end it. */
const HOP = FRAME_SAMPLES / 2;
const BLOCKS_TO_BEGIN = 3;
const BLOCKS_TO_END = 4;

/** Finds the digits in one stream. */
export class DtmfDetector {
  /** The second half of the last frame, then the present frame. */
  private readonly samples = new Int16Array(HOP + FRAME_SAMPLES);
  private readonly straddling = this.samples.subarray(0, FRAME_SAMPLES);
  private readonly present = this.samples.subarray(HOP);
  private expected?: number;
  private candidate?: string;
  private matches = 0;
  private purest = 0;
  private sounding?: string;
  private missed = 0;

  /** `onDigit` is called once for each key press, as soon as it is certain. */
  constructor(private readonly onDigit: (digit: string) => void) {}

  /** Takes frames in order. True if this one may hold part of a digit, and so belongs in no mix. */
  hear({ timestamp, alaw }: SpeechFrame): boolean {
    const gap = this.expected === undefined ? Infinity : Math.abs(samplesAfter(timestamp, this.expected));
    this.expected = timestamp + FRAME_SAMPLES;
    this.samples.copyWithin(0, FRAME_SAMPLES);
    decodeAlaw(alaw, this.present);
    // One lost frame is passed over. A longer gap is a pause, which a sender need not fill.
    if (gap > FRAME_SAMPLES) this.candidate = this.sounding = undefined;
    const trailing = this.sounding !== undefined && this.missed === 0;
    if (gap === 0) this.note(digitIn(this.straddling));
    this.note(digitIn(this.present));
    return trailing || this.candidate !== undefined;
  }

  private note({ digit, purity }: Match = { purity: 0 }): void {
    this.purest = digit === this.candidate ? Math.max(this.purest, purity) : purity;
    this.matches = digit === this.candidate ? this.matches + 1 : 1;
    this.candidate = digit;
    this.missed = digit === this.sounding ? 0 : this.missed + 1;
    if (this.missed >= BLOCKS_TO_END) this.sounding = undefined;
    if (digit === undefined || digit === this.sounding || this.matches < BLOCKS_TO_BEGIN) return;
    if (this.purest < BEST_PURITY) return;
    this.sounding = digit;
    this.missed = 0;
    this.onDigit(digit);
  }
}

/** Which of the known tones a run of frames holds: as G.711 delivers them, or as GSM full rate does. */
import { decodeAlaw } from "./g711";
import { type Phasor, Probe, meanSquare } from "./spectrum";
import { FULL_RATE_TONES, GRANT_TONE, SPEAKER_TONES, TONE_PEAK } from "./tones";

const CLEAN_TONES = [GRANT_TONE, ...SPEAKER_TONES];
const CODED_TONES = [GRANT_TONE, ...FULL_RATE_TONES];
const PROBES = [...new Set([...CLEAN_TONES, ...CODED_TONES])].map((hertz) => new Probe(hertz));

const FAINTEST = TONE_PEAK / 4;
/** How far a clean tone's phasor may move from one frame to the next, as a share of its peak. Speech moves further. */
const DRIFT = 0.15;

/** The codec makes a tone waver from frame to frame, so a coded tone is judged by its mean over this many. */
const CODED_FRAMES = 6;
/** The codec's own false tones stay below this mean peak. */
const FAINTEST_CODED = 1500;
/** How far a coded tone's phasor may lie from its mean, as a share of the mean's peak. */
const WAVER = 0.7;
/** The coded tones' least share of the power. It tells them from a voice's harmonics, which can waver as little. */
const PURITY = 0.7;

/** What one frame holds. */
export interface Spectrum {
  /** The frequencies among the known tones that are loud. */
  loud: ReadonlyMap<number, Phasor>;
  /** The mean square of all samples. */
  power: number;
}

const peakOf = ({ re, im }: Phasor): number => Math.hypot(re, im);

const isNear = (one: Phasor, other: Phasor | undefined, share: number): boolean =>
  other !== undefined && Math.hypot(one.re - other.re, one.im - other.im) <= share * peakOf(one);

export function spectrumOf(alaw: Uint8Array): Spectrum {
  const samples = decodeAlaw(alaw);
  const loud = new Map<number, Phasor>();
  for (const probe of PROBES) {
    const phasor = probe.phasor(samples);
    if (peakOf(phasor) >= FAINTEST) loud.set(probe.hertz, phasor);
  }
  return { loud, power: meanSquare(samples) };
}

/** The tones that keep their level and phase through the frame at `at` and the two before it. */
function cleanTones(frames: readonly Spectrum[], at: number): number[] {
  return CLEAN_TONES.filter((hertz) => {
    const phasor = frames[at]?.loud.get(hertz);
    return phasor && [1, 2].every((back) => isNear(phasor, frames[at - back]?.loud.get(hertz), DRIFT));
  });
}

function meanPhasor(run: readonly Spectrum[], hertz: number): Phasor {
  const mean = { re: 0, im: 0 };
  for (const { loud } of run) {
    mean.re += (loud.get(hertz)?.re ?? 0) / run.length;
    mean.im += (loud.get(hertz)?.im ?? 0) / run.length;
  }
  return mean;
}

/** The tones that stay near their mean through the run of frames that starts at `at`, if it holds little else. */
function codedTones(frames: readonly Spectrum[], at: number): number[] {
  const run = frames.slice(at, at + CODED_FRAMES);
  if (run.length < CODED_FRAMES) return [];
  const tones = CODED_TONES.map((hertz) => ({ hertz, mean: meanPhasor(run, hertz) }));
  const tonal = tones.reduce((sum, { mean }) => sum + peakOf(mean) ** 2 / 2, 0);
  const total = run.reduce((sum, { power }) => sum + power, 0) / run.length;
  if (tonal < PURITY * total) return [];
  return tones
    .filter(({ mean }) => peakOf(mean) >= FAINTEST_CODED)
    .filter(({ hertz, mean }) => run.every(({ loud }) => isNear(mean, loud.get(hertz), WAVER)))
    .map(({ hertz }) => hertz);
}

/** Lowest first. */
export function tonesIn(frames: readonly Spectrum[]): number[] {
  const found = new Set(frames.flatMap((_, at) => [...cleanTones(frames, at), ...codedTones(frames, at)]));
  return [...found].sort((a, b) => a - b);
}

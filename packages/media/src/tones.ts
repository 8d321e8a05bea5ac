/**
 * The tones that stand for voices, and the grant tone. Each is a multiple of 50 Hz, so a frame holds whole cycles:
 * all frames of a tone are alike, a lost one leaves no click, and one frame tells any two tones apart.
 */
import type { Millis } from "@vgcs/protocol";
import { FRAME_SAMPLES, decodeAlaw } from "./g711";
import { type Phasor, Probe, sines } from "./spectrum";

/** From 1800 to 3400 Hz, above every DTMF frequency. Neighbours in the list are far apart, to help a human ear. */
export const SPEAKER_TONES: readonly number[] = Array.from({ length: 33 }, (_, at) => 1800 + ((at * 7) % 33) * 50);

/** TS 43.068 11.3.7.2 leaves both to the operator. */
export const GRANT_TONE = 450;
export const GRANT_TONE_LENGTH: Millis = 200;

/** Two talkers, five dispatchers and the grant tone add up to less than full scale. */
const PEAK = 4000;
const FAINTEST = PEAK / 4;
/** How far a tone's phasor may move from one frame to the next, as a share of its peak. Speech moves further. */
const DRIFT = 0.15;

const PROBES = [GRANT_TONE, ...SPEAKER_TONES].sort((a, b) => a - b).map((hertz) => new Probe(hertz));

/** Any frame of a tone. */
export const toneFrame = (hertz: number): Uint8Array => sines([hertz], PEAK, FRAME_SAMPLES);

/** The frequencies among the known tones that are loud in one frame. */
export type Spectrum = ReadonlyMap<number, Phasor>;

export function spectrumOf(alaw: Uint8Array): Spectrum {
  const samples = decodeAlaw(alaw);
  const loud = new Map<number, Phasor>();
  for (const probe of PROBES) {
    const phasor = probe.phasor(samples);
    if (Math.hypot(phasor.re, phasor.im) >= FAINTEST) loud.set(probe.hertz, phasor);
  }
  return loud;
}

const steady = (one: Phasor, other: Phasor | undefined): boolean =>
  other !== undefined && Math.hypot(one.re - other.re, one.im - other.im) <= DRIFT * Math.hypot(one.re, one.im);

/** The known tones that keep their level and phase through three frames in a row, lowest first. */
export function tonesIn(frames: readonly Spectrum[]): number[] {
  const found = new Set<number>();
  frames.forEach((spectrum, at) => {
    for (const [hertz, phasor] of spectrum)
      if (steady(phasor, frames[at - 1]?.get(hertz)) && steady(phasor, frames[at - 2]?.get(hertz))) found.add(hertz);
  });
  return [...found].sort((a, b) => a - b);
}

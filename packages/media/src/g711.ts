/** G.711 A-law at 8 kHz, in frames of 20 ms. */
import { alaw } from "alawmulaw";

export const SAMPLE_RATE = 8000;
export const FRAME_MILLIS = 20;
export const FRAME_SAMPLES = 160;
/** The A-law octet nearest to zero. */
export const SILENCE = 0xd5;

export interface SpeechFrame {
  /** Of the first sample, on the source's 8 kHz clock, modulo 2^32. It runs on through silence. */
  timestamp: number;
  alaw: Uint8Array;
}

/** How many samples `one` lies after `other`, across the wrap of the clock. */
export const samplesAfter = (one: number, other: number): number => (one - other) | 0;

// A-law keeps the top 12 bits of a sample at most, so both directions fit in small tables.
const LINEAR = Int16Array.from({ length: 256 }, (_, octet) => alaw.decodeSample(octet));
const COMPANDED = Uint8Array.from({ length: 4096 }, (_, step) => alaw.encodeSample((step - 2048) * 16 + 8));

export const decodeSample = (octet: number): number => LINEAR[octet] ?? 0;

/** Clips what does not fit in 16 bits. */
export const encodeSample = (sample: number): number =>
  COMPANDED[(Math.max(-32768, Math.min(32767, sample)) >> 4) + 2048] ?? SILENCE;

export function decodeAlaw(octets: Uint8Array, samples = new Int16Array(octets.length)): Int16Array {
  for (let at = 0; at < octets.length; at++) samples[at] = decodeSample(octets[at] ?? SILENCE);
  return samples;
}

export function encodeAlaw(samples: ArrayLike<number>): Uint8Array {
  const octets = new Uint8Array(samples.length);
  for (let at = 0; at < octets.length; at++) octets[at] = encodeSample(samples[at] ?? 0);
  return octets;
}

/** Cuts audio into frames, and fills the last one up with silence. */
export function framesOf(audio: Uint8Array): Uint8Array[] {
  const whole = new Uint8Array(Math.ceil(audio.length / FRAME_SAMPLES) * FRAME_SAMPLES).fill(SILENCE);
  whole.set(audio);
  return Array.from({ length: whole.length / FRAME_SAMPLES }, (_, index) =>
    whole.subarray(index * FRAME_SAMPLES, (index + 1) * FRAME_SAMPLES),
  );
}

/** Whether no sample is above about -45 dBm0: a pause, or the hiss of an open line. */
export const isSilence = (octets: Uint8Array): boolean => octets.every((octet) => Math.abs(decodeSample(octet)) < 128);

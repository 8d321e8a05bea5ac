/**
 * The tones that stand for voices, and the grant tone. Each is a multiple of 50 Hz, so a frame holds whole cycles:
 * all frames of a tone are alike, a lost one leaves no click, and one frame tells any two tones apart.
 */
import type { Millis } from "@vgcs/protocol";
import { FRAME_SAMPLES } from "./g711";
import { sines } from "./spectrum";

/** From 1800 to 3400 Hz, above every DTMF frequency. Neighbours in the list are far apart, to help a human ear. */
export const SPEAKER_TONES: readonly number[] = Array.from({ length: 33 }, (_, at) => 1800 + ((at * 7) % 33) * 50);

/**
 * The speakers' tones where speech crosses GSM full rate, from 200 to 1300 Hz. That codec keeps every third sample of
 * its residual, so it weakens what lies above 1333 Hz and mirrors it to other frequencies. A mix of multiples of 100 Hz
 * repeats every 80 samples, which is within the reach of its long-term predictor.
 */
export const FULL_RATE_TONES: readonly number[] = [1000, 300, 800, 1300, 600, 1100, 400, 900, 200, 700, 1200, 500];

/** TS 43.068 11.3.7.2 leaves both to the operator. */
export const GRANT_TONE = 450;
export const GRANT_TONE_LENGTH: Millis = 200;

/** Two talkers, five dispatchers and the grant tone add up to less than full scale. */
export const TONE_PEAK = 4000;

/** Any frame of a tone. */
export const toneFrame = (hertz: number): Uint8Array => sines([hertz], TONE_PEAK, FRAME_SAMPLES);

/** Sine waves, and Goertzel's measure of one frequency in a block of samples. */
import { SAMPLE_RATE, encodeAlaw } from "./g711";

const radians = (hertz: number): number => (2 * Math.PI * hertz) / SAMPLE_RATE;

/** A-law audio of these frequencies together, each with this peak. */
export function sines(frequencies: readonly number[], peak: number, length: number): Uint8Array {
  const sample = (at: number) => frequencies.reduce((sum, hertz) => sum + peak * Math.sin(radians(hertz) * at), 0);
  return encodeAlaw(Array.from({ length }, (_, at) => sample(at)));
}

/** A sine wave in the complex plane: its distance from zero is the wave's peak. */
export interface Phasor {
  re: number;
  im: number;
}

export class Probe {
  private readonly cos: number;
  private readonly sin: number;

  constructor(readonly hertz: number) {
    this.cos = Math.cos(radians(hertz));
    this.sin = Math.sin(radians(hertz));
  }

  phasor(samples: Int16Array): Phasor {
    const feedback = 2 * this.cos;
    let last = 0;
    let before = 0;
    for (let at = 0; at < samples.length; at++) {
      const next = (samples[at] ?? 0) - before + feedback * last;
      before = last;
      last = next;
    }
    const scale = 2 / samples.length;
    return { re: (last - before * this.cos) * scale, im: before * this.sin * scale };
  }

  /** The mean square of this frequency's part of the samples. */
  power(samples: Int16Array): number {
    const { re, im } = this.phasor(samples);
    return (re * re + im * im) / 2;
  }
}

export function meanSquare(samples: Int16Array): number {
  let sum = 0;
  for (let at = 0; at < samples.length; at++) sum += (samples[at] ?? 0) ** 2;
  return sum / samples.length;
}

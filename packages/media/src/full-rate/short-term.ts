/** The lattice filters that take the spectral envelope out of speech, and put it back. */
import { add, multR, sub } from "./arithmetic";
import { ORDER } from "./frame";
import { decodeLogAreaRatios, reflectionCoefficient } from "./lpc";

/** 4.2.9.1: over its first 40 samples, a frame's log-area ratios move from the last frame's to its own. */
const SEGMENTS = [
  { start: 0, end: 13, LARp: (last: number, own: number) => add((last >> 2) + (own >> 2), last >> 1) },
  { start: 13, end: 27, LARp: (last: number, own: number) => add(last >> 1, own >> 1) },
  { start: 27, end: 40, LARp: (last: number, own: number) => add((last >> 2) + (own >> 2), own >> 1) },
  { start: 40, end: 160, LARp: (_last: number, own: number) => own },
];

/** Filters the samples from `start` to before `end` in place, with the reflection coefficients `rp`. */
type Lattice = (rp: Int16Array, memory: Int16Array, samples: Int16Array, start: number, end: number) => void;

/** 4.2.10. */
export const analysisLattice: Lattice = (rp, u, samples, start, end) => {
  for (let k = start; k < end; k++) {
    let di = samples[k] ?? 0;
    let sav = di;
    for (let i = 0; i < ORDER; i++) {
      const ui = u[i] ?? 0;
      const rpi = rp[i] ?? 0;
      u[i] = sav;
      sav = add(ui, multR(rpi, di));
      di = add(di, multR(rpi, ui));
    }
    samples[k] = di;
  }
};

/** 4.3.4. */
export const synthesisLattice: Lattice = (rrp, v, samples, start, end) => {
  for (let k = start; k < end; k++) {
    let sri = samples[k] ?? 0;
    for (let i = ORDER - 1; i >= 0; i--) {
      const vi = v[i] ?? 0;
      const rrpi = rrp[i] ?? 0;
      sri = sub(sri, multR(rrpi, vi));
      v[i + 1] = add(vi, multR(rrpi, sri));
    }
    samples[k] = v[0] = sri;
  }
};

export class ShortTermFilter {
  private readonly lastLARpp = new Int16Array(ORDER);
  private readonly LARpp = new Int16Array(ORDER);
  private readonly rp = new Int16Array(ORDER);
  private readonly memory = new Int16Array(ORDER + 1);

  constructor(private readonly lattice: Lattice) {}

  /** Filters one frame in place. */
  filter(LARc: Uint8Array, samples: Int16Array): void {
    const { lastLARpp, LARpp, rp } = this;
    lastLARpp.set(LARpp);
    decodeLogAreaRatios(LARc, LARpp);
    for (const { start, end, LARp } of SEGMENTS) {
      for (let i = 0; i < ORDER; i++) rp[i] = reflectionCoefficient(LARp(lastLARpp[i] ?? 0, LARpp[i] ?? 0));
      this.lattice(rp, this.memory, samples, start, end);
    }
  }
}

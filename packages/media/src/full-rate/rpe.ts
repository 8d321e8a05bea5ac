/** Regular pulse excitation: what the predictors leave of a subframe, as 13 pulses on every third sample. */
import { add, imul, mult, multR, peakOf, saturate } from "./arithmetic";
import { PULSES, SUBFRAME_SAMPLES, type Subframe } from "./frame";

// Tables 4.4 to 4.6: the weighting filter, and the inverse and the direct mantissa of a block's amplitude.
const H = [-134, -374, 0, 2054, 5741, 8192, 5741, 2054, 0, -374, -134];
const NRFAC = [29128, 26215, 23832, 21846, 20165, 18725, 17476, 16384];
const FAC = [18431, 20479, 22527, 24575, 26623, 28671, 30719, 32767];

/** The filter's input, with five zeros on each side. */
const wt = new Int16Array(SUBFRAME_SAMPLES + H.length - 1);
const x = new Int16Array(SUBFRAME_SAMPLES);
const xM = new Int16Array(PULSES);

/** 4.2.13. The clause doubles each product, doubles the sum twice and keeps the high word, which is one shift by 13. */
function weight(e: Int16Array): void {
  wt.set(e, H.length >> 1);
  for (let k = 0; k < SUBFRAME_SAMPLES; k++) {
    let sum = 4096;
    for (let i = 0; i < H.length; i++) sum = (sum + imul(wt[k + i] ?? 0, H[i] ?? 0)) | 0;
    x[k] = saturate(sum >> 13);
  }
}

/** 4.2.14: the first of the four grids that hold the most energy. */
function selectGrid(): number {
  let EM = 0;
  let Mc = 0;
  for (let m = 0; m < 4; m++) {
    let energy = 0;
    for (let i = 0; i < PULSES; i++) {
      const pulse = (x[m + 3 * i] ?? 0) >> 2;
      energy += pulse * pulse;
    }
    if (energy > EM) {
      EM = energy;
      Mc = m;
    }
  }
  return Mc;
}

/** 4.2.15: a block's amplitude as a floating-point number of six bits. */
function codeAmplitude(xmax: number): number {
  const exp = 32 - Math.clz32(xmax >> 9);
  return (xmax >> (exp + 5)) + (exp << 3);
}

/** 4.2.15: the exponent of a coded amplitude. The codes below 8 are not normalized, and have exponents down to -4. */
const exponentOf = (xmaxc: number): number => (xmaxc < 8 ? 28 - Math.clz32(xmaxc) : (xmaxc >> 3) - 1);

/** 4.2.15: the mantissa of a coded amplitude, less its leading bit. Normalizing shifts ones in. */
const mantissaOf = (xmaxc: number): number => (xmaxc < 8 ? ((xmaxc + 1) << -exponentOf(xmaxc)) - 1 : xmaxc) & 7;

/** 4.2.13 to 4.2.15: sets the grid, the amplitude and the pulses that stand for the long-term residual `e`. */
export function codeExcitation(e: Int16Array, subframe: Subframe): void {
  weight(e);
  const Mc = selectGrid();
  for (let i = 0; i < PULSES; i++) xM[i] = x[Mc + 3 * i] ?? 0;
  const xmaxc = codeAmplitude(peakOf(xM));
  const shift = 6 - exponentOf(xmaxc);
  const inverse = NRFAC[mantissaOf(xmaxc)] ?? 0;
  for (let i = 0; i < PULSES; i++) subframe.xMc[i] = (mult((xM[i] ?? 0) << shift, inverse) >> 12) + 4;
  subframe.Mc = Mc;
  subframe.xmaxc = xmaxc;
}

/** 4.2.16 and 4.2.17: writes the pulses to their places in `ep`, with zeros between them. */
export function decodeExcitation({ Mc, xmaxc, xMc }: Subframe, ep: Int16Array): void {
  const shift = 6 - exponentOf(xmaxc);
  const rounding = (1 << shift) >> 1;
  const factor = FAC[mantissaOf(xmaxc)] ?? 0;
  ep.fill(0);
  for (let i = 0; i < PULSES; i++)
    ep[Mc + 3 * i] = add(multR(factor, (2 * (xMc[i] ?? 0) - 7) << 12), rounding) >> shift;
}

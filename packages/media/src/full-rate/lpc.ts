/** Linear prediction: from a frame of speech to its coded log-area ratios, and from those back. */
import { abs, add, div, imul, mult, multR, norm, peakOf, sub } from "./arithmetic";
import { ORDER } from "./frame";

// Tables 4.1 and 4.2. The greatest code, MAC, is -MIC - 1.
const A = [20480, 20480, 20480, 20480, 13964, 15360, 8534, 9036];
const B = [0, 0, 2048, -2560, 94, -1792, -341, -1144];
const MIC = [-32, -32, -16, -16, -8, -8, -4, -4];
const INVA = [13107, 13107, 13107, 13107, 19223, 17476, 31454, 29708];

const L_ACF = new Int32Array(ORDER + 1);
const P = new Int16Array(ORDER + 1);
const K = new Int16Array(ORDER + 1);
const r = new Int16Array(ORDER);

/** 4.2.4. The scaling keeps the sums within a long word. It costs `s` its lowest bits, and the later steps use that `s`. */
function autocorrelate(s: Int16Array): void {
  const smax = peakOf(s);
  const scalauto = smax === 0 ? 0 : 4 - norm(smax << 16);
  if (scalauto > 0) for (let k = 0; k < s.length; k++) s[k] = multR(s[k] ?? 0, 16384 >> (scalauto - 1));
  for (let lag = 0; lag <= ORDER; lag++) {
    let sum = 0;
    for (let k = lag; k < s.length; k++) sum = (sum + imul(s[k] ?? 0, s[k - lag] ?? 0)) | 0;
    L_ACF[lag] = sum << 1;
  }
  if (scalauto > 0) for (let k = 0; k < s.length; k++) s[k] = (s[k] ?? 0) << scalauto;
}

/** 4.2.5: Schur's recursion gives the reflection coefficients. `K` is held in the reverse of the clause's order. */
function reflect(): void {
  r.fill(0);
  const energy = L_ACF[0] ?? 0;
  if (energy === 0) return;
  for (let i = 0; i <= ORDER; i++) P[i] = K[i] = ((L_ACF[i] ?? 0) << norm(energy)) >> 16;
  for (let n = 0; n < ORDER; n++) {
    const P0 = P[0] ?? 0;
    const P1 = P[1] ?? 0;
    if (P0 < abs(P1)) return;
    const rn = P1 > 0 ? -div(P1, P0) : div(abs(P1), P0);
    r[n] = rn;
    P[0] = add(P0, multR(P1, rn));
    for (let m = 1; m < ORDER - n; m++) {
      const next = P[m + 1] ?? 0;
      P[m] = add(next, multR(K[m] ?? 0, rn));
      K[m] = add(K[m] ?? 0, multR(next, rn));
    }
  }
}

/** 4.2.6. */
function logAreaRatio(coefficient: number): number {
  const size = abs(coefficient);
  const LAR = size < 22118 ? size >> 1 : size < 31130 ? size - 11059 : (size - 26112) << 2;
  return coefficient < 0 ? -LAR : LAR;
}

/** 4.2.9.2: the inverse of `logAreaRatio`. */
export function reflectionCoefficient(LAR: number): number {
  const size = abs(LAR);
  const rp = size < 11059 ? size << 1 : size < 20070 ? size + 11059 : add(size >> 2, 26112);
  return LAR < 0 ? -rp : rp;
}

/** 4.2.4 to 4.2.7. */
export function codeLogAreaRatios(s: Int16Array, LARc: Uint8Array): void {
  autocorrelate(s);
  reflect();
  for (let i = 0; i < ORDER; i++) {
    const least = MIC[i] ?? 0;
    const code = add(add(mult(A[i] ?? 0, logAreaRatio(r[i] ?? 0)), B[i] ?? 0), 256) >> 9;
    LARc[i] = Math.max(least, Math.min(-least - 1, code)) - least;
  }
}

/** 4.2.8. */
export function decodeLogAreaRatios(LARc: Uint8Array, LARpp: Int16Array): void {
  for (let i = 0; i < ORDER; i++) {
    const half = multR(INVA[i] ?? 0, sub(((LARc[i] ?? 0) + (MIC[i] ?? 0)) << 10, (B[i] ?? 0) << 1));
    LARpp[i] = add(half, half);
  }
}

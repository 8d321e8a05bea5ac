/** The long-term predictor, which foretells a subframe of the short-term residual from an earlier pitch period. */
import { add, imul, mult, multR, norm, peakOf } from "./arithmetic";
import { SUBFRAME_SAMPLES, type Subframe } from "./frame";

const SHORTEST_LAG = 40;
const LONGEST_LAG = 120;
// Table 4.3: the gain's decision levels, and its quantization levels.
const DLB = [6554, 16384, 26214];
const QLB = [3277, 11469, 21299, 32767];

const wt = new Int16Array(SUBFRAME_SAMPLES);

/** The end of 4.2.11: the code of the gain, which is the ratio of the two. */
function codeGain(L_max: number, L_power: number): number {
  if (L_max <= 0) return 0;
  if (L_max >= L_power) return 3;
  const R = (L_max << norm(L_power)) >> 16;
  const S = (L_power << norm(L_power)) >> 16;
  let bc = 0;
  while (bc < 3 && R > mult(S, DLB[bc] ?? 0)) bc++;
  return bc;
}

export class LongTermPredictor {
  /** The reconstructed residual of the last three subframes: the clauses' dp[-120..-1]. */
  private readonly dp = new Int16Array(LONGEST_LAG);
  private lag = SHORTEST_LAG;

  /** 4.2.11: sets the lag and the gain that foretell `d` best. */
  search(d: Int16Array, subframe: Subframe): void {
    const { dp } = this;
    const dmax = peakOf(d);
    // The scaling keeps the sums within a long word.
    const scal = Math.max(0, 6 - (dmax === 0 ? 0 : norm(dmax << 16)));
    for (let k = 0; k < SUBFRAME_SAMPLES; k++) wt[k] = (d[k] ?? 0) >> scal;

    let greatest = 0;
    let Nc = SHORTEST_LAG;
    for (let lambda = SHORTEST_LAG; lambda <= LONGEST_LAG; lambda++) {
      const from = LONGEST_LAG - lambda;
      let sum = 0;
      for (let k = 0; k < SUBFRAME_SAMPLES; k++) sum = (sum + imul(wt[k] ?? 0, dp[from + k] ?? 0)) | 0;
      if (sum > greatest) {
        greatest = sum;
        Nc = lambda;
      }
    }

    let power = 0;
    for (let k = 0; k < SUBFRAME_SAMPLES; k++) {
      const past = (dp[LONGEST_LAG - Nc + k] ?? 0) >> 3;
      power += past * past;
    }
    subframe.Nc = Nc;
    subframe.bc = codeGain((greatest << 1) >> (6 - scal), power << 1);
  }

  /** 4.2.12 and 4.3.2: writes the estimate to `dpp`. A lag out of range is a transmission error, and the last one stays. */
  predict({ Nc, bc }: Subframe, dpp: Int16Array): void {
    if (Nc >= SHORTEST_LAG && Nc <= LONGEST_LAG) this.lag = Nc;
    const from = LONGEST_LAG - this.lag;
    const bp = QLB[bc] ?? 0;
    for (let k = 0; k < SUBFRAME_SAMPLES; k++) dpp[k] = multR(bp, this.dp[from + k] ?? 0);
  }

  /** 4.2.18 and 4.3.2: adds the decoded excitation `ep` to the estimate `dpp`, in place, and remembers the sum. */
  reconstruct(ep: Int16Array, dpp: Int16Array): void {
    for (let k = 0; k < SUBFRAME_SAMPLES; k++) dpp[k] = add(ep[k] ?? 0, dpp[k] ?? 0);
    this.dp.copyWithin(0, SUBFRAME_SAMPLES);
    this.dp.set(dpp, LONGEST_LAG - SUBFRAME_SAMPLES);
  }
}

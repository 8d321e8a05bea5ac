/** The filters at the encoder's input and the decoder's output. */
import { add, imul, multR } from "./arithmetic";

const ALPHA = 32735;
const BETA = 28180;

/** 4.2.1 to 4.2.3: downscaling, offset compensation and pre-emphasis. */
export class Preprocessor {
  private z1 = 0;
  private L_z2 = 0;
  private mp = 0;

  filter(sop: Int16Array, s: Int16Array): void {
    let { z1, L_z2, mp } = this;
    for (let k = 0; k < s.length; k++) {
      const so = ((sop[k] ?? 0) >> 3) << 2;
      // The high-pass filter at most doubles its input of 15 bits, so its long word cannot overflow.
      L_z2 = ((so - z1) << 15) + multR(L_z2 & 0x7fff, ALPHA) + imul(L_z2 >> 15, ALPHA);
      z1 = so;
      const sof = (L_z2 + 16384) >> 15;
      s[k] = add(sof, multR(mp, -BETA));
      mp = sof;
    }
    this.z1 = z1;
    this.L_z2 = L_z2;
    this.mp = mp;
  }
}

/** 4.3.5 to 4.3.7: de-emphasis, upscaling, and truncation to 13 bits. */
export class Postprocessor {
  private msr = 0;

  filter(sr: Int16Array): void {
    let { msr } = this;
    for (let k = 0; k < sr.length; k++) {
      msr = add(sr[k] ?? 0, multR(msr, BETA));
      sr[k] = add(msr, msr) & ~7;
    }
    this.msr = msr;
  }
}

/** GSM full-rate speech (GSM 06.10, RPE-LTP). Encoder and decoder have a memory, so each serves one stream, in order. */
import { FRAME_SAMPLES, decodeAlaw, encodeAlaw } from "../g711";
import { sub } from "./arithmetic";
import { Postprocessor, Preprocessor } from "./emphasis";
import { SUBFRAME_SAMPLES, blankParameters, isFrame, packFrame, unpackFrame } from "./frame";
import { LongTermPredictor } from "./long-term";
import { codeLogAreaRatios } from "./lpc";
import { codeExcitation, decodeExcitation } from "./rpe";
import { ShortTermFilter, analysisLattice, synthesisLattice } from "./short-term";

const UNIT_GAIN = 3;

// Nothing in these outlives the coding of one frame, so all streams share them.
const parameters = blankParameters();
const linear = new Int16Array(FRAME_SAMPLES);
const s = new Int16Array(FRAME_SAMPLES);
const excitation = new Int16Array(SUBFRAME_SAMPLES);
const estimate = new Int16Array(SUBFRAME_SAMPLES);
/** Each subframe's parameters, and its part of `s` once that is the short-term residual. */
const SUBFRAMES = parameters.subframes.map((subframe, j) => ({
  subframe,
  d: s.subarray(j * SUBFRAME_SAMPLES, (j + 1) * SUBFRAME_SAMPLES),
}));

function checkLength({ length }: ArrayLike<number>): void {
  if (length !== FRAME_SAMPLES) throw new RangeError(`a frame has ${FRAME_SAMPLES} samples, not ${length}`);
}

/** GSM 06.10 4.2. */
export class FullRateEncoder {
  /** For how many subframes in a row the long-term predictor has had the gain 1, with which it forgets nothing. */
  steadySubframes = 0;
  private readonly preprocessor = new Preprocessor();
  private readonly shortTerm = new ShortTermFilter(analysisLattice);
  private readonly longTerm = new LongTermPredictor();

  /** 160 samples of A-law as 33 octets. */
  encode(alaw: Uint8Array): Uint8Array {
    checkLength(alaw);
    return this.encodeLinear(decodeAlaw(alaw, linear));
  }

  /** 160 samples of 16 bits, of which the highest 13 count. */
  encodeLinear(samples: Int16Array): Uint8Array {
    checkLength(samples);
    this.preprocessor.filter(samples, s);
    codeLogAreaRatios(s, parameters.LARc);
    this.shortTerm.filter(parameters.LARc, s);
    for (const { subframe, d } of SUBFRAMES) {
      this.longTerm.search(d, subframe);
      this.steadySubframes = subframe.bc === UNIT_GAIN ? this.steadySubframes + 1 : 0;
      this.longTerm.predict(subframe, estimate);
      for (let k = 0; k < SUBFRAME_SAMPLES; k++) excitation[k] = sub(d[k] ?? 0, estimate[k] ?? 0);
      codeExcitation(excitation, subframe);
      // The predictor must remember what the decoder's will, and not the true residual.
      decodeExcitation(subframe, excitation);
      this.longTerm.reconstruct(excitation, estimate);
    }
    return packFrame(parameters);
  }
}

/** GSM 06.10 4.3. A frame with a wrong length or signature gives nothing, and leaves the memory as it was. */
export class FullRateDecoder {
  private readonly longTerm = new LongTermPredictor();
  private readonly shortTerm = new ShortTermFilter(synthesisLattice);
  private readonly postprocessor = new Postprocessor();

  /** 33 octets as 160 samples of A-law. */
  decode(frame: Uint8Array): Uint8Array | undefined {
    return this.synthesize(frame) ? encodeAlaw(s) : undefined;
  }

  /** 33 octets as 160 samples of 16 bits. */
  decodeLinear(frame: Uint8Array): Int16Array | undefined {
    return this.synthesize(frame) ? s.slice() : undefined;
  }

  private synthesize(frame: Uint8Array): boolean {
    if (!isFrame(frame)) return false;
    unpackFrame(frame, parameters);
    for (const { subframe, d } of SUBFRAMES) {
      decodeExcitation(subframe, excitation);
      this.longTerm.predict(subframe, d);
      this.longTerm.reconstruct(excitation, d);
    }
    this.shortTerm.filter(parameters.LARc, s);
    this.postprocessor.filter(s);
    return true;
  }
}

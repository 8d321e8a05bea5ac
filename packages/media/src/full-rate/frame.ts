/** The parameters of 20 ms of speech (GSM 06.10 table 1.1), and their 33 octets (RFC 3551 4.5.8). */

const FULL_RATE_OCTETS = 33;
export const SUBFRAME_SAMPLES = 40;
export const PULSES = 13;
/** The order of the short-term filter. */
export const ORDER = 8;

export interface Subframe {
  /** The long-term predictor's lag. */
  Nc: number;
  /** The long-term predictor's gain. */
  bc: number;
  /** The position of the pulses' grid. */
  Mc: number;
  /** The amplitude of the block of pulses. */
  xmaxc: number;
  /** The pulses. */
  xMc: Uint8Array;
}

export interface Parameters {
  /** The log-area ratios. */
  LARc: Uint8Array;
  subframes: readonly Subframe[];
}

export const blankParameters = (): Parameters => ({
  LARc: new Uint8Array(ORDER),
  subframes: Array.from({ length: 4 }, () => ({ Nc: 0, bc: 0, Mc: 0, xmaxc: 0, xMc: new Uint8Array(PULSES) })),
});

const SIGNATURE = 0xd;
const LAR_BITS = [6, 6, 5, 5, 4, 4, 3, 3];

/** Gives each field after the signature to `visit`, in the frame's order, and keeps the value that it returns. */
function eachField({ LARc, subframes }: Parameters, visit: (bits: number, value: number) => number): void {
  for (let i = 0; i < ORDER; i++) LARc[i] = visit(LAR_BITS[i] ?? 0, LARc[i] ?? 0);
  for (const subframe of subframes) {
    subframe.Nc = visit(7, subframe.Nc);
    subframe.bc = visit(2, subframe.bc);
    subframe.Mc = visit(2, subframe.Mc);
    subframe.xmaxc = visit(6, subframe.xmaxc);
    for (let i = 0; i < PULSES; i++) subframe.xMc[i] = visit(3, subframe.xMc[i] ?? 0);
  }
}

export function packFrame(parameters: Parameters): Uint8Array {
  const frame = new Uint8Array(FULL_RATE_OCTETS);
  let pending = SIGNATURE;
  let held = 4;
  let at = 0;
  eachField(parameters, (bits, value) => {
    pending = (pending << bits) | value;
    held += bits;
    if (held >= 8) frame[at++] = pending >> (held -= 8);
    return value;
  });
  return frame;
}

/** Any 260 bits are valid parameters, so only the length and the signature can be wrong. */
export const isFrame = (octets: Uint8Array): boolean =>
  octets.length === FULL_RATE_OCTETS && (octets[0] ?? 0) >> 4 === SIGNATURE;

export function unpackFrame(frame: Uint8Array, parameters: Parameters): void {
  let pending = frame[0] ?? 0;
  let held = 4;
  let at = 1;
  eachField(parameters, (bits) => {
    if (held < bits) {
      pending = (pending << 8) | (frame[at++] ?? 0);
      held += 8;
    }
    held -= bits;
    return (pending >> held) & ((1 << bits) - 1);
  });
}

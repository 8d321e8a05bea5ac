import { FRAME_SAMPLES, SILENCE, decodeSample, encodeSample } from "./g711";

const FULL_SCALE = 32767;
const sum = new Int32Array(FRAME_SAMPLES);

/** The sum of A-law frames; none if there are none. A sum beyond full scale is turned down, not clipped. */
export function mix(frames: readonly Uint8Array[]): Uint8Array | undefined {
  if (frames.length < 2) return frames[0];
  sum.fill(0);
  for (const frame of frames)
    for (let at = 0; at < FRAME_SAMPLES; at++) sum[at] = (sum[at] ?? 0) + decodeSample(frame[at] ?? SILENCE);
  let peak = FULL_SCALE;
  for (let at = 0; at < FRAME_SAMPLES; at++) peak = Math.max(peak, Math.abs(sum[at] ?? 0));
  const gain = FULL_SCALE / peak;
  const mixed = Buffer.allocUnsafe(FRAME_SAMPLES);
  for (let at = 0; at < FRAME_SAMPLES; at++) mixed[at] = encodeSample(((sum[at] ?? 0) * gain) | 0);
  return mixed;
}

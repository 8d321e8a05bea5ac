import { FullRateDecoder, FullRateEncoder } from "../full-rate/codec";

/** One talkspurt's frames after this many passes through GSM full rate. */
export function transcode(frames: Uint8Array[], passes: number): Uint8Array[] {
  if (passes === 0) return frames;
  const [encoder, decoder] = [new FullRateEncoder(), new FullRateDecoder()];
  return transcode(
    frames.flatMap((frame) => decoder.decode(encoder.encode(frame)) ?? []),
    passes - 1,
  );
}

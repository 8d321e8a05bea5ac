/** WAV files to and from 8 kHz A-law. */
import { WaveFile } from "wavefile";
import { SAMPLE_RATE, decodeAlaw, encodeAlaw } from "./g711";

/** The message says what the file is and what it should be. It does not name the file. */
export class WavError extends Error {}

const PCM = 1;
const FLOAT = 3;
const EXTENSIBLE = 0xfffe;
const OTHER_FORMATS = new Map([
  [2, "Microsoft ADPCM"],
  [6, "A-law"],
  [7, "mu-law"],
  [0x11, "IMA ADPCM"],
  [0x31, "GSM 06.10"],
  [0x55, "MP3"],
]);
const RATES = { lowest: 4000, highest: 384_000 };
const FIX = "save it as a PCM WAV file";

interface Format {
  audioFormat: number;
  numChannels: number;
  sampleRate: number;
  bitsPerSample: number;
  subformat: number[];
}

/** Reads the sample at an offset, on a scale of -1 to 1. */
function sampleReader(format: Format, data: Buffer, bigEndian: boolean): (at: number) => number {
  const code = format.audioFormat === EXTENSIBLE ? (format.subformat[0] ?? 0) & 0xffff : format.audioFormat;
  const bits = format.bitsPerSample;
  const view = new DataView(data.buffer, data.byteOffset, data.length);
  if (code === PCM && bits === 8) return (at) => (data.readUInt8(at) - 128) / 128;
  if (code === PCM && [16, 24, 32].includes(bits))
    return (at) => (bigEndian ? data.readIntBE(at, bits / 8) : data.readIntLE(at, bits / 8)) / 2 ** (bits - 1);
  if (code === FLOAT && bits === 32) return (at) => view.getFloat32(at, !bigEndian);
  if (code === FLOAT && bits === 64) return (at) => view.getFloat64(at, !bigEndian);
  const name = code === PCM || code === FLOAT ? `${bits}-bit samples` : (OTHER_FORMATS.get(code) ?? `format ${code}`);
  throw new WavError(`its audio is in ${name}: ${FIX} of 8, 16, 24 or 32 bits`);
}

function parse(file: Uint8Array): WaveFile {
  try {
    const wave = new WaveFile();
    wave.fromBuffer(file);
    return wave;
  } catch {
    const riff = /^(RIFF|RIFX|RF64)....WAVE/s.test(Buffer.from(file.subarray(0, 12)).toString("latin1"));
    throw new WavError(riff ? `its header is damaged or cut short: ${FIX} again` : `it is not a WAV file: ${FIX}`);
  }
}

function resample(samples: Float64Array, rate: number): Float64Array {
  if (rate === SAMPLE_RATE) return samples;
  const wave = new WaveFile();
  wave.fromScratch(1, rate, "64", samples);
  wave.toSampleRate(SAMPLE_RATE);
  return wave.getSamples(true, Float64Array);
}

/** Integer or floating-point PCM, of any usual rate and any number of channels, as 8 kHz mono A-law. */
export function readWav(file: Uint8Array): Uint8Array {
  const wave = parse(file);
  const format = wave.fmt as Format;
  const data = Buffer.from((wave.data as { samples: Uint8Array }).samples);
  const read = sampleReader(format, data, wave.container === "RIFX");
  const { numChannels: channels, sampleRate: rate } = format;
  if (rate < RATES.lowest || rate > RATES.highest)
    throw new WavError(`its sample rate is ${rate} Hz: ${FIX} of ${RATES.lowest} to ${RATES.highest} Hz`);
  const width = format.bitsPerSample / 8;
  const length = channels > 0 ? Math.floor(data.length / (width * channels)) : 0;
  if (length * SAMPLE_RATE < rate) throw new WavError("it holds no audio");
  const mono = new Float64Array(length).map((_, at) => {
    let sum = 0;
    for (let channel = 0; channel < channels; channel++) sum += read((at * channels + channel) * width);
    return Math.max(-1, Math.min(1, sum / channels || 0));
  });
  return encodeAlaw(resample(mono, rate).map((sample) => sample * 32768));
}

/** 8 kHz A-law as a 16-bit PCM file, which any player takes. */
export function writeWav(alaw: Uint8Array): Uint8Array {
  const wave = new WaveFile();
  wave.fromScratch(1, SAMPLE_RATE, "16", decodeAlaw(alaw));
  return wave.toBuffer();
}

import fc from "fast-check";
import { execFileSync } from "node:child_process";
import { describeWith } from "../../../../e2e/support/tools";
import { FullRateDecoder, FullRateEncoder, SPEAKER_TONES, toneFrame } from "..";

const hex = (array) => Buffer.from(array.buffer, array.byteOffset, array.byteLength).toString("hex");
const cut = (array, size) =>
  Array.from({ length: Math.floor(array.length / size) }, (_, at) => array.subarray(at * size, (at + 1) * size));
const samples = (length, sample) => Int16Array.from({ length }, (_, at) => sample(at));
const seeded = (arbitrary, numRuns) => fc.sample(fc.noBias(arbitrary), { seed: 1, numRuns });

describe("the full-rate codec", () => {
  it("encodes and decodes two frames as sox 14.4.2 did", () => {
    const [encoder, decoder] = [new FullRateEncoder(), new FullRateDecoder()];
    const audio = samples(320, (at) => (((at * at * 7) % 4001) - 2000) * 8);
    const frames = cut(audio, 160).map((frame) => encoder.encodeLinear(frame));
    expect(frames.map(hex)).toEqual([
      "dae6cba9a2503a14dc96878b58f91c3a8dc897929511e23ad337bed818cfd2bb81",
      "da27b3e5e3b137f53547d8ae9139691a903ef150ba314fa8fb01641a104a6eee1d",
    ]);
    const [, second] = frames.map((frame) => decoder.decodeLinear(frame));
    expect([...second.subarray(-8)]).toEqual([-792, -6024, 2256, 2088, 13720, 2672, 1112, 368]);
  });

  it("gives nothing for a wrong length or signature, and keeps its memory", () => {
    const frame = new FullRateEncoder().encode(toneFrame(2000));
    const [disturbed, calm] = [new FullRateDecoder(), new FullRateDecoder()];
    for (const decoder of [disturbed, calm]) decoder.decode(frame);
    for (const wrong of [frame.subarray(0, 32), Uint8Array.of(...frame, 0), frame.with(0, 0xc0), new Uint8Array()])
      expect(disturbed.decode(wrong)).toBeUndefined();
    expect(disturbed.decode(frame)).toEqual(calm.decode(frame));
  });

  it("refuses to encode anything but one frame", () => {
    expect(() => new FullRateEncoder().encode(new Uint8Array(80))).toThrow("a frame has 160 samples, not 80");
  });
});

describeWith("sox", "espeak-ng")("the full-rate codec beside sox", () => {
  const run = (program, args, input) =>
    execFileSync(program, args.split(" "), { input, maxBuffer: 2 ** 28, stdio: "pipe" });
  const [LINEAR, GSM] = ["-t s16 -r 8000 -c 1", "-t gsm -r 8000 -c 1"];
  const linear = (octets) => new Int16Array(Uint8Array.from(octets).buffer);
  const speech = (voice, effect) => {
    const text = "Train 4711, stop at signal 12. Are you far from the yard? She shunts six wagons past the box.";
    return linear(run("sox", `-R -t wav - ${LINEAR} - ${effect}`, run("espeak-ng", `--stdout -v ${voice}`, text)));
  };
  const noise = () => seeded(fc.integer({ min: -32768, max: 32767 }), 64_000);

  /** Names the first frame that differs, since a difference of whole recordings is too long to read. */
  function expectSame(ours, theirs) {
    expect(ours).toHaveLength(theirs.length);
    const frame = Math.max(
      0,
      ours.findIndex((each, at) => hex(each) !== hex(theirs[at])),
    );
    expect({ frame, octets: hex(ours[frame]) }).toEqual({ frame, octets: hex(theirs[frame]) });
  }

  function expectSameDecoding(frames) {
    const decoder = new FullRateDecoder();
    const theirs = linear(run("sox", `-D ${GSM} - ${LINEAR} -`, Buffer.concat(frames)));
    expectSame(
      frames.map((frame) => decoder.decodeLinear(frame)),
      cut(theirs, 160),
    );
  }

  it.each(
    Object.entries({
      "a man's speech": () => speech("en", "vol 1"),
      "a woman's faint speech": () => speech("en+f3", "vol 0.01"),
      "clipped speech": () => speech("de+m3", "vol 8"),
      "the speakers' tones": () =>
        samples(33 * 1600, (at) => 4000 * Math.sin((Math.PI * SPEAKER_TONES[Math.floor(at / 1600)] * at) / 4000)),
      "a sweep at full scale": () => samples(32_000, (at) => 32767 * Math.sin((Math.PI * at ** 2) / 64_000)),
      "noise at every level": () => Int16Array.from(noise(), (sample, at) => sample >> (at / 4000)),
      "silence, and silence after a click": () => samples(8000, (at) => (at === 1600 ? 32767 : 0)),
      "square waves at full scale": () => {
        const halves = [1, 2, 3, 4, 7, 20, 40, 61, 160, 1000, 8000];
        return samples(11 * 16_000, (at) => ((at / halves[Math.floor(at / 16_000)]) & 1 ? -32768 : 32767));
      },
    }),
  )("encodes and decodes %s bit for bit", (_name, make) => {
    const audio = make();
    const whole = audio.subarray(0, audio.length - (audio.length % 160));
    const theirs = cut(run("sox", `-D ${LINEAR} - ${GSM} -`, whole), 33);
    const encoder = new FullRateEncoder();
    expectSame(
      cut(whole, 160).map((frame) => encoder.encodeLinear(frame)),
      theirs,
    );
    expectSameDecoding(theirs);
  });

  it("decodes random frames bit for bit", () => {
    const frames = seeded(fc.uint8Array({ minLength: 33, maxLength: 33 }), 3000);
    expectSameDecoding(frames.map((frame) => frame.with(0, 0xd0 | (frame[0] & 15))));
  });
});

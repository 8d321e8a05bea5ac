import fc from "fast-check";
import { execFileSync } from "node:child_process";
import { describeWith } from "../../../e2e/support/tools";
import {
  decodeAlaw,
  dtmfAudio,
  DtmfDetector,
  encodeAlaw,
  framesOf,
  FULL_RATE_TONES,
  GRANT_TONE,
  mix,
  SILENCE,
  SPEAKER_TONES,
  toneFrame,
} from ".";
import { sines } from "./spectrum";
import { transcode } from "./testing/transcode";
import { spectrumOf, tonesIn } from "./tone-recognition";

const KEYS = "123A456B789C*0#D";
const pair = (key) => [[697, 770, 852, 941][KEYS.indexOf(key) >> 2], [1209, 1336, 1477, 1633][KEYS.indexOf(key) & 3]];
const silence = (length) => new Uint8Array(length).fill(SILENCE);

function detect(audio, lost = (_index) => false) {
  let digits = "";
  const detector = new DtmfDetector((digit) => (digits += digit));
  framesOf(audio).forEach((alaw, at) => lost(at) || detector.hear({ timestamp: (at * 160 - 800) >>> 0, alaw }));
  return digits;
}

describe("the DTMF detector", () => {
  it("reads any digits, wherever they lie among the frames", () => {
    const digits = fc.string({ unit: fc.constantFrom(...KEYS), maxLength: 6 });
    fc.assert(
      fc.property(digits, fc.nat(159), (keyed, shift) => {
        expect(detect(Buffer.concat([silence(shift), dtmfAudio(keyed)]))).toBe(keyed);
      }),
      { seed: 1 },
    );
  });

  it.each([0, 1, 2, 3, 4, 5, 6])("neither misses nor doubles a digit when frame %i of each is lost", (index) => {
    expect(detect(dtmfAudio("1100##"), (at) => at % 7 === index)).toBe("1100##");
  });

  it("tells two presses of one key apart when the pause is not sent", () => {
    expect(detect(dtmfAudio("55"), (at) => at % 7 > 3)).toBe("55");
  });

  it.each([0, 37, 80, 123])("takes 40 ms for a digit, but not 20 ms, %i samples into a frame", (shift) => {
    const press = (length) => Buffer.concat([silence(shift), sines(pair("7"), 7000, length), silence(400)]);
    expect([detect(press(320)), detect(press(160))]).toEqual(["7", ""]);
  });

  it.each([0.965, 1.035])("refuses tones at %f of their frequency", (factor) => {
    const off = (key) => sines([pair(key)[0] * factor, pair(key)[1] * factor], 7000, 800);
    expect(detect(Buffer.concat([...KEYS].map(off)))).toBe("");
  });

  it("finds no digit in any two of the speakers' tones and the grant tone", () => {
    const tones = [GRANT_TONE, ...SPEAKER_TONES].map(toneFrame);
    const frames = tones.flatMap((one) => tones.flatMap((other) => Array(3).fill(mix([one, other]))));
    expect(detect(Buffer.concat(frames))).toBe("");
  });

  it.each([
    [1, KEYS],
    [2, KEYS],
    [4, "123456789*0#D"],
  ])("after %i passes through GSM full rate reads %s, and no digit in a speaker's tone", (passes, keys) => {
    const coded = (...audio) => Buffer.concat(transcode(framesOf(Buffer.concat(audio)), passes));
    for (const key of keys)
      for (const shift of [0, 40, 80, 120]) expect(detect(coded(silence(shift), dtmfAudio(key + key)))).toBe(key + key);
    for (const hertz of FULL_RATE_TONES) expect(detect(coded(...Array(20).fill(toneFrame(hertz))))).toBe("");
  });
});

describeWith(
  "sox",
  "multimon-ng",
  "espeak-ng",
)("independent tools", () => {
  const run = (program, args, input = undefined) =>
    execFileSync(program, args.split(" "), { input, maxBuffer: 2 ** 28, stdio: "pipe" });
  const ALAW = "-t al -r 8000 -c 1";

  it("multimon-ng decodes our tones", () => {
    const raw = run("sox", `-R ${ALAW} - -t raw -r 22050 -e signed -b 16 -`, dtmfAudio(KEYS));
    const lines = run("multimon-ng", "-q -a DTMF -t raw -", raw).toString();
    expect(lines.replace(/DTMF: |\n/g, "")).toBe(KEYS);
  });

  describe.each([
    [1, 1],
    [1.015, 1.015],
    [0.985, 0.985],
    [0.985, 1.015],
  ])("tones from sox at %f and %f of their frequencies", (low, high) => {
    const press = (key) =>
      `synth 0.053 sine ${pair(key)[0] * low} sine ${pair(key)[1] * high} remix 1v0.2,2v0.2 pad 0 0.05`;
    const tones = () => run("sox", `-R -r 8000 -c 2 -n ${ALAW} - ${[...KEYS].map(press).join(" : ")}`);

    it("are read", () => expect(detect(tones())).toBe(KEYS));

    it("are read in noise 12 dB below them", () => {
      const noise = decodeAlaw(run("sox", `-R -r 8000 -n ${ALAW} - synth 2 whitenoise vol 0.087`));
      const noisy = Array.from(decodeAlaw(tones()), (sample, at) => sample + noise[at]);
      expect(detect(encodeAlaw(noisy))).toBe(KEYS);
    });
  });

  it("ten minutes of espeak-ng's speech hold no digit, and after GSM full rate no speaker's tone either", () => {
    const sentence = (n) => `Train ${n * 731}, stop at signal ${n}. Are you far from the yard? Who owns wagon ${n}?`;
    const voices = ["en -p 50", "en+f3 -p 70", "en-us+f4 -p 99", "de+m3 -p 30", "fr+f2 -p 80"];
    const speech = voices.map((voice, index) => {
      const text = Array.from({ length: 22 }, (_, at) => sentence(index * 22 + at)).join(" ");
      return run("sox", `-R -t wav - ${ALAW} -`, run("espeak-ng", `--stdout -v ${voice}`, text));
    });
    const audio = Buffer.concat(speech);
    expect(audio.length / 8000).toBeGreaterThan(600);
    expect(detect(audio)).toBe("");
    const coded = transcode(framesOf(audio), 1);
    expect(detect(Buffer.concat(coded))).toBe("");
    expect(tonesIn(coded.map(spectrumOf)).filter((hertz) => hertz !== GRANT_TONE)).toEqual([]);
  });
});

import fc from "fast-check";
import {
  decodeAlaw,
  dtmfAudio,
  encodeAlaw,
  framesOf,
  GRANT_TONE,
  mix,
  SPEAKER_TONES,
  ToneDetector,
  toneFrame,
  Voice,
} from ".";
import { sines } from "./spectrum";
import { TestClock } from "./testing/clock";

describe("the mixer", () => {
  it("turns a sum beyond full scale down, and keeps its shape", () => {
    const loud = sines([400], 30000, 160);
    const [one, sum] = [decodeAlaw(loud), decodeAlaw(mix(Array(6).fill(loud)))];
    const gain = 32767 / Math.max(...one);
    expect(Math.max(...sum.map((sample, at) => Math.abs(sample - one[at] * gain)))).toBeLessThan(600);
  });

  it("loses nothing in decoding and encoding again", () => {
    const octets = Uint8Array.from({ length: 256 }, (_, octet) => octet);
    expect(encodeAlaw(decodeAlaw(octets))).toEqual(octets);
  });
});

describe("a tone detector", () => {
  it("tells any seven speakers and the grant tone apart", () => {
    fc.assert(
      fc.property(fc.subarray([...SPEAKER_TONES], { minLength: 1, maxLength: 7 }), fc.boolean(), (tones, granted) => {
        const detector = new ToneDetector(new TestClock());
        const frame = mix([...tones, ...(granted ? [GRANT_TONE] : [])].map(toneFrame));
        for (let count = 0; count < 3; count++) detector.play(frame);
        expect([detector.tones, detector.grantTone]).toEqual([tones.toSorted((a, b) => a - b), granted]);
      }),
      { seed: 1 },
    );
  });

  it("takes neither DTMF nor a note between two tones for a speaker", () => {
    const detector = new ToneDetector(new TestClock());
    for (const frame of framesOf(Buffer.concat([dtmfAudio("1D"), sines([2020], 9000, 1600)]))) detector.play(frame);
    expect(detector.tones).toEqual([]);
  });

  it("stays steady through a gap and a stall, then falls silent and keeps no timer", () => {
    const clock = new TestClock();
    const detector = new ToneDetector(clock);
    for (let count = 0; count < 3; count++) detector.play(toneFrame(2000));
    clock.run(150);
    clock.stall(2000);
    clock.run(1);
    expect(detector.tones).toEqual([2000]);
    clock.run(150);
    expect([detector.tones, clock.timers]).toEqual([[], []]);
  });
});

describe("a voice", () => {
  function voiceOn() {
    const clock = new TestClock();
    const sent = [];
    return { clock, sent, voice: new Voice(clock, (frame) => sent.push({ ...frame, at: clock.time })) };
  }
  const audioOf = (frames) => Buffer.concat(frames.map(({ alaw }) => alaw));

  it("sends a frame every 20 ms for as long as it was told, then keeps no timer", () => {
    const { clock, sent, voice } = voiceOn();
    voice.speak({ tone: 2000 }, 60);
    clock.run(1000);
    expect(sent.map(({ at, timestamp }) => `${at} ${timestamp}`)).toEqual(["0 0", "20 160", "40 320"]);
    expect(clock.timers).toEqual([]);
  });

  it("plays a recording whole, in spite of a short stall", () => {
    const { clock, sent, voice } = voiceOn();
    const audio = Buffer.from(sines([333], 9000, 3200));
    clock.run(0.1);
    voice.speak({ alaw: audio.toString("base64") }, 5000);
    clock.run(50);
    clock.stall(130);
    clock.run(1000);
    expect(audioOf(sent)).toEqual(audio);
  });

  it("does not make up for a long stall", () => {
    const { clock, sent, voice } = voiceOn();
    voice.speak({ tone: 2000 }, 60_000);
    clock.stall(5000);
    clock.run(0);
    expect(sent).toHaveLength(11);
  });

  it("blots speech out with keyed digits, and then speaks on", () => {
    const { clock, sent, voice } = voiceOn();
    voice.speak({ tone: 2000 }, 160);
    voice.key("5");
    voice.pass(toneFrame(2500));
    clock.run(1000);
    expect(audioOf(sent)).toEqual(Buffer.concat([dtmfAudio("5"), toneFrame(2000)]));
  });
});

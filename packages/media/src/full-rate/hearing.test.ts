import fc from "fast-check";
import { dtmfAudio, framesOf, FULL_RATE_TONES, FullRateReceiver, FullRateSender, GRANT_TONE, mix, toneFrame } from "..";
import { sines } from "../spectrum";
import { transcode } from "../testing/transcode";
import { spectrumOf, tonesIn } from "../tone-recognition";

/** 200 ms: the grant tone's length, and the shortest speech that the manual advises. */
const SHORT = 10;
/** The fewest frames of unbroken audio that a tone detector holds. */
const HELD = 12;

const tone = (hertz, length) => Array(length).fill(toneFrame(hertz));
const heard = (frames) => tonesIn(frames.map(spectrumOf));
const rising = (tones) => tones.toSorted((a, b) => a - b);
const speakers = (maxLength) => fc.shuffledSubarray([...FULL_RATE_TONES], { minLength: 1, maxLength });

/** The bridge's mix of voices that start at different frames. */
function mixed(voices) {
  const length = Math.max(...voices.map(({ start, frames }) => start + frames.length));
  return Array.from({ length }, (_, at) => mix(voices.flatMap(({ start, frames }) => frames[at - start] ?? [])));
}

/** What a detector says at each moment, once it holds enough frames. */
function heardThroughout(frames) {
  const spectra = frames.map(spectrumOf);
  return spectra.slice(HELD - 1).map((_, at) => tonesIn(spectra.slice(at, at + HELD)));
}

describe.each([
  [0, 0],
  [0, 1],
  [1, 1],
  [2, 2],
  [0, 4],
])("with %i passes through GSM full rate before the bridge and %i after it", (before, after) => {
  const voice = (hertz, length, start = 0) => ({ start, frames: transcode(tone(hertz, length), before) });

  it("each tone is recognised in 200 ms, and leaves no other in the silence after it", () => {
    for (const hertz of [GRANT_TONE, ...FULL_RATE_TONES]) {
      const frames = transcode([...voice(hertz, SHORT).frames, ...tone(0, SHORT)], after);
      expect([heard(frames.slice(0, SHORT)), heard(frames), heard(frames.slice(SHORT))]).toEqual([
        [hertz],
        [hertz],
        [],
      ]);
    }
  });

  it("up to six speakers who start and stop one by one are all named while all speak, and nobody else ever", () => {
    fc.assert(
      fc.property(speakers(6), fc.nat(3), (tones, step) => {
        const frames = transcode(mixed(tones.map((hertz, at) => voice(hertz, 32, at * step))), after);
        expect(heard(frames)).toEqual(rising(tones));
        const together = frames.slice((tones.length - 1) * step + 2, 32);
        expect(new Set(heardThroughout(together).map(String))).toEqual(new Set([String(rising(tones))]));
      }),
      { seed: 1, numRuns: 25 },
    );
  });

  it("DTMF and a note between two tones are no speakers", () => {
    const audio = [dtmfAudio("123A456B789C*0#D"), sines([1020], 9000, 3200), sines([750], 9000, 3200)];
    expect(heard(transcode(framesOf(Buffer.concat(audio)), before + after))).toEqual([]);
  });
});

describe("on the way from one mobile to another", () => {
  it("a dispatcher hears the grant tone over up to five speakers", () => {
    fc.assert(
      fc.property(speakers(5), fc.nat(8), (tones, start) => {
        const voices = tones.map((hertz) => ({ start: 0, frames: transcode(tone(hertz, 20), 1) }));
        const frames = transcode(mixed([...voices, { start, frames: tone(GRANT_TONE, SHORT) }]), 1);
        expect(heard(frames)).toEqual(rising([GRANT_TONE, ...tones]));
      }),
      { seed: 1, numRuns: 40 },
    );
  });

  it("a speaker is named without a break although every fifth packet is lost", () => {
    for (const hertz of FULL_RATE_TONES) {
      const [sender, receiver] = [new FullRateSender(1, 0), new FullRateReceiver()];
      const packets = transcode(tone(hertz, 30), 1).map((alaw, at) => sender.packet({ timestamp: at * 160, alaw }));
      const frames = packets.filter((_, at) => at % 5 !== 4).map((packet) => receiver.read(packet).alaw);
      expect(new Set(heardThroughout(frames).map(String))).toEqual(new Set([`${hertz}`]));
    }
  });
});

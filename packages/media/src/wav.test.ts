import fc from "fast-check";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describeWith } from "../../../e2e/support/tools";
import { decodeAlaw, dtmfAudio, readWav, WavError, writeWav } from ".";
import { Probe, meanSquare } from "./spectrum";

describe("WAV files", () => {
  it("come back as they were written", () => expect(readWav(writeWav(dtmfAudio("12")))).toEqual(dtmfAudio("12")));

  it("are refused if they are something else, or empty", () => {
    expect(() => readWav(Buffer.from("ID3 and so on"))).toThrow("it is not a WAV file");
    expect(() => readWav(writeWav(new Uint8Array()))).toThrow("it holds no audio");
  });

  it("are read or refused, whichever octet of the header is damaged", () => {
    fc.assert(
      fc.property(fc.nat(43), fc.nat(255), (at, octet) => {
        const file = writeWav(dtmfAudio("1"));
        file[at] = octet;
        let outcome;
        try {
          outcome = readWav(file).length > 0;
        } catch (error) {
          outcome = error instanceof WavError;
        }
        expect(outcome).toBe(true);
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});

describeWith("sox")("WAV files from sox", () => {
  function made(format, hertz = 1000) {
    const folder = mkdtempSync(join(tmpdir(), "vgcs-wav-"));
    try {
      const file = join(folder, "tone.wav");
      execFileSync("sox", ["-R", "-n", ...format.split(" "), file, "synth", "0.2", "sine", `${hertz}`, "vol", "0.5"]);
      return readFileSync(file);
    } finally {
      rmSync(folder, { recursive: true });
    }
  }

  it.each([
    "-r 8000 -b 8",
    "-r 6000 -b 16",
    "-r 11025 -b 16 -B",
    "-r 44100 -b 16 -c 2",
    "-r 48000 -b 24 -c 6",
    "-r 96000 -b 32 -e signed",
    "-r 22050 -b 32 -e float -c 3",
    "-r 16000 -b 64 -e float",
  ])("keep their length, pitch and level: %s", (format) => {
    const samples = decodeAlaw(readWav(made(format)));
    expect(Math.abs(samples.length - 1600)).toBeLessThanOrEqual(1);
    expect(new Probe(1000).power(samples.subarray(400, 800)) / (16384 ** 2 / 2)).toBeCloseTo(1, 1);
  });

  it("lose what lies above the telephone band, and do not fold it back", () =>
    expect(meanSquare(decodeAlaw(readWav(made("-r 44100 -b 16", 6000))).subarray(400, 800))).toBeLessThan(100 ** 2));

  it.each([
    ["ima-adpcm", "IMA ADPCM"],
    ["ms-adpcm", "Microsoft ADPCM"],
    ["u-law", "mu-law"],
  ])("are refused by name in %s", (encoding, name) =>
    expect(() => readWav(made(`-r 8000 -e ${encoding}`))).toThrow(`its audio is in ${name}`),
  );
});

import { FULL_RATE_TONES, SPEAKER_TONES } from "@vgcs/media";
import { Voices } from "./audio";

describe.each([
  ["protobuf", {}, SPEAKER_TONES, FULL_RATE_TONES],
  ["the standard A interface", { standard: { links: {}, pointCodes: {} } }, FULL_RATE_TONES, SPEAKER_TONES],
])("the voices of a network with %s", (_name, topology, own, other) => {
  it("have its tones, and are refused once all of those sound", () => {
    const voices = new Voices(topology);
    expect(own.map((_, at) => voices.toneFor(`driver${at}`, 0, 1000))).toEqual(own);
    expect(() => voices.toneFor("anna", 500, 1000)).toThrow(`at most ${own.length} speakers`);
  });

  it("are not named for a tone of the other set", () => {
    const voices = new Voices(topology);
    expect(voices.speakersOf([voices.toneFor("anna", 0, 1000), own[1], other[0]])).toEqual(["anna", `${own[1]} Hz`]);
  });
});

import { textData } from "@vgcs/gsm";
import { TimeStamps } from "./time-stamps";

it("moves a time stamp only as far as an equal text of the same sender makes it", () => {
  const stamps = new TimeStamps();
  const taken = [
    ["491", "Stop", 5000],
    ["491", "Stop", 5000],
    ["491", "Stop", 5100],
    ["492", "Stop", 5100],
    ["491", "Go", 5100],
    ["491", "Stop", 9000],
  ] as const;
  const given = taken.map(([from, text, now]) => stamps.next(from, textData(text), now));
  expect(given).toEqual([5000, 6000, 7000, 5100, 5100, 9000]);
});

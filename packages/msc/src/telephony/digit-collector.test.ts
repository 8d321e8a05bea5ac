import { TestClock } from "@vgcs/media/testing";
import fc from "fast-check";
import { DigitCollector } from "./digit-collector";

/** A space stands for a second's pause. */
function operationsOf(keyed) {
  const clock = new TestClock();
  const dtmf = { startTalking: "1*", stopTalking: "0*", terminate: "##9" };
  const collector = new DigitCollector(clock, { dtmf, timers: { interDigit: 1500 } });
  return [...keyed].flatMap((key) => (key === " " ? clock.run(1000) : collector.add(key)) ?? []);
}

describe("collecting digits", () => {
  it("times each pause, and not the whole sequence", () => {
    expect(operationsOf("# # 9")).toEqual(["terminate"]);
    expect(operationsOf("##  9 1  *")).toEqual([]);
  });

  it("finds exactly the sequences that were keyed, among any other digits", () => {
    const names = { "1*": "startTalking", "0*": "stopTalking", "##9": "terminate" };
    fc.assert(
      fc.property(fc.string({ unit: fc.constantFrom(..."10*##95"), maxLength: 30, size: "max" }), (keyed) => {
        expect(operationsOf(keyed)).toEqual((keyed.match(/1\*|0\*|##9/g) ?? []).map((sequence) => names[sequence]));
      }),
      { seed: 1 },
    );
  });
});

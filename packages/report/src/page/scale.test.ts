import fc from "fast-check";
import { timeScale } from "./scale";

describe("the timeline's scale", () => {
  it("leaves a millisecond's turn visible beside a minute's wait", () => {
    const { at } = timeScale([0, 1, 60_000]);
    expect(at(1) - at(0)).toBeCloseTo(0.25);
  });

  it("keeps the order of times, from 0 to 1", () => {
    fc.assert(
      fc.property(fc.array(fc.nat(1000), { minLength: 1 }), fc.nat(1100), fc.nat(100), (moments, t, later) => {
        const { at } = timeScale(moments);
        return at(t) >= 0 && at(t) <= at(t + later) && at(t + later) <= 1;
      }),
      { seed: 1 },
    );
  });
});

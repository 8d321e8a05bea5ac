import fc from "fast-check";
import { Clock } from "./clock";

test("tasks run by time, then in the order in which they were set, and cancelled ones never", () => {
  const tasks = fc.array(fc.record({ due: fc.nat(50), cancelled: fc.boolean() }), { maxLength: 3000, size: "max" });
  const property = fc.property(tasks, (list) => {
    const clock = new Clock();
    const ran = [];
    list.forEach(({ due, cancelled }, index) => {
      const timer = clock.after(due, () => ran.push([clock.now, index]));
      if (cancelled) timer.cancel();
    });
    while (clock.step(100));
    const wanted = list.flatMap(({ due, cancelled }, index) => (cancelled ? [] : [[due, index]]));
    expect(ran).toEqual(wanted.sort(([one], [other]) => one - other));
    expect(clock.now).toBe(100);
  });
  fc.assert(property, { seed: 1, numRuns: 20 });
});

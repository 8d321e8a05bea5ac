import fc from "fast-check";
import { Tokens } from "./tokens";

const timers = { tbb: 500, ttv: 1000 };

function manualHost() {
  let drawn = 0;
  const pending = new Set();
  const host = {
    time: 0,
    pending,
    random: () => ++drawn,
    transition() {},
    after(delay, task) {
      const timer = { due: host.time + delay, task, cancel: () => pending.delete(timer) };
      pending.add(timer);
      return timer;
    },
    pass(time) {
      host.time += time;
      for (const timer of [...pending]) if (timer.due <= host.time && pending.delete(timer)) timer.task();
    },
  };
  return host;
}

const anyEvent = fc.oneof(
  fc.record({ pass: fc.constantFrom(1, 499, 500, 999, 1000) }),
  fc.record({ spendOfAge: fc.integer({ min: 0, max: 3 }) }),
  fc.constantFrom("renew", "clear", "spendNone"),
);

test("a token is accepted once, while it is the latest or for Ttv after it was replaced (figure 7e)", () => {
  const property = fc.property(fc.array(anyEvent, { minLength: 40, maxLength: 60 }), (events) => {
    const host = manualHost();
    const tokens = new Tokens(host, timers);
    /** Every token ever issued, the latest first, with the time at which it stops being good. */
    const issued = [];
    const note = () => issued.unshift({ token: tokens.current, until: Infinity });
    const revokeFrom = (age) => issued.slice(age).forEach((each) => (each.until = 0));
    let spentAt;

    for (const event of events) {
      if (event === "renew") {
        tokens.renew();
        revokeFrom(1);
        if (issued[0]?.until) issued[0].until = host.time + timers.ttv;
        note();
        spentAt = undefined;
      } else if (event === "clear") {
        tokens.clear();
        revokeFrom(0);
        spentAt = undefined;
        expect(host.pending.size).toBe(0);
      } else if (event === "spendNone") expect(tokens.spend(undefined, note)).toBe(false);
      else if (event.pass) host.pass(event.pass);
      else {
        const { token = -1, until = 0 } = issued[event.spendOfAge] ?? {};
        const good = host.time < until;
        expect(tokens.spend(token, note)).toBe(good);
        if (good) {
          revokeFrom(0);
          spentAt = host.time;
        }
      }
      if (spentAt !== undefined) expect(tokens.current === undefined).toBe(host.time < spentAt + timers.tbb);
    }
    expect(new Set(issued.map(({ token }) => token)).size).toBe(issued.length);
  });
  fc.assert(property, { seed: 43068, numRuns: 200 });
});

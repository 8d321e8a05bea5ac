import fc from "fast-check";
import { Ledger } from "./ledger";

const by = "crew-1";
const requested = (access) => ({ kind: "requested", by, access });
const answer = (outcome, local = false) => ({ kind: "press", by, outcome, local });
const settled = (access, accepted) => ({ kind: "settled", by, call: "1", access, accepted });
const ended = (cause?) => ({ kind: "turnEnded", by, cause });

/** The outcomes of presses that were due at these times, given signals with their times. */
function outcomes(dues, signals, settles = true) {
  const closed = [];
  const ledger = new Ledger({ granted() {}, closed: (_press, outcome) => closed.push(outcome) });
  for (const due of dues) ledger.enter({ mobile: { name: by }, due, priority: "normal", settles });
  for (const [t, signal] of signals) ledger.signal(t, signal);
  const open = ledger.size;
  ledger.expire(Infinity);
  return { open, closed: closed.sort((one, other) => one.due - other.due) };
}

test("the outcomes do not depend on how the signals of fleet and BSS interleave", () => {
  const fleet = [
    [1, requested(5)],
    [2, answer("denied", true)],
    [3, answer("granted")],
    [9, ended("busy")],
    [21, requested(6)],
    [23, answer("granted")],
    [60, ended()],
  ];
  const bss = [
    [8, settled(5, false)],
    [27, settled(6, true)],
  ];
  const turns = fc.shuffledSubarray([...fleet.map(() => 0), ...bss.map(() => 1)], { minLength: 9 });
  fc.assert(
    fc.property(turns, (order) => {
      const queues = [[...fleet], [...bss]];
      expect(
        outcomes(
          [0, 1.5, 20],
          order.map((queue) => queues[queue].shift()),
        ),
      ).toMatchObject({
        open: 0,
        closed: [
          { result: "denied", local: false, takenAt: 1, settledAt: 8, turn: { from: 3, to: 9 } },
          { result: "denied", local: true, takenAt: 2, settledAt: undefined },
          { result: "granted", takenAt: 21, settledAt: 27, turn: { from: 23, to: 60 } },
        ],
      });
    }),
    { seed: 1 },
  );
});

test.each([
  ["an early grant that is never settled", [requested(1), answer("granted")], "unanswered"],
  ["a press that the fleet never takes", [], "unanswered"],
  ["a denial whose access was lost", [requested(1), answer("denied")], "denied"],
  [
    "a second access that wins",
    [requested(1), settled(1, false), requested(2), answer("granted"), settled(2, true)],
    "granted",
  ],
  [
    "a repeated access that is refused",
    [requested(1), requested(2), settled(2, false), answer("granted"), settled(1, true)],
    "granted",
  ],
])("%s", (_name, signals, result) => {
  expect(
    outcomes(
      [0],
      signals.map((signal, t) => [t, signal]),
    ).closed,
  ).toMatchObject([{ result }]);
});

test.each([
  [undefined, "granted"],
  ["busy", "denied"],
])("under a foreign BSS, a turn that ends with cause %s was %s", (cause, result) => {
  const signals = [requested(1), answer("granted"), ended(cause)].map((signal, t) => [t, signal]);
  expect(outcomes([0], signals, false)).toMatchObject({ open: 0, closed: [{ result, settledAt: undefined }] });
});

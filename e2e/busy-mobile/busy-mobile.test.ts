/** Plays every square of the table in virtual time. VGCS_SEEDS sets how many seeds each one gets. */
import { withNetwork } from "vgcs-testbed";
import { scriptOf } from "./script";
import { FROM_THE_NETWORK, FROM_THE_USER, STATES } from "./table";
import { topology } from "./world";

const SEEDS = Number(process.env.VGCS_SEEDS ?? 1);
const ROWS = [...FROM_THE_USER, ...FROM_THE_NETWORK];

const isMap = (value) => typeof value === "object" && !Array.isArray(value);
const overlaid = (base, change) =>
  isMap(base) && isMap(change)
    ? { ...base, ...Object.fromEntries(Object.keys(change).map((key) => [key, overlaid(base[key], change[key])])) }
    : (change ?? base);

/** A mobile that shows a call must be on its channel too: a text to that call reaches it. */
async function expectToHearItsCall(network) {
  const { call, inbox } = await network.view("me");
  if (call === undefined) return;
  await network.sms({ by: "controller", to: call, text: "Radio check" });
  await network.expect({ me: { inbox: [...inbox, "Radio check"] } });
}

test.each(ROWS)("$title has a square for each state", ({ squares }) => {
  expect(Object.keys(squares).sort()).toEqual(Object.keys(STATES).sort());
});

describe.each([2, 1] as const)("with receivers: %i", (receivers) => {
  describe.each(Object.entries(STATES))("%s", (name, state) => {
    test.each(ROWS)("$title", async (row) => {
      const square = row.squares[name];
      const staging = { ...row, ...square.staging };
      const result = (receivers === 1 && square.oneReceiver) || square;
      const steps = scriptOf(state, staging, result, FROM_THE_NETWORK.includes(row));
      const world = [state.override, staging.override].reduce(overlaid, topology(receivers));
      for (let seed = 1; seed <= SEEDS; seed++) {
        const { status } = await withNetwork(world, { on: "virtual", seed }, async (network) => {
          for (const step of steps) await network.step(step);
          await expectToHearItsCall(network);
        });
        expect(status).toBe("passed");
      }
    });
  });
});

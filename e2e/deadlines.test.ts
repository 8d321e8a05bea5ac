/** Times that count from an action, counts of messages, and event records, as a user meets them. */
import { NotTestable, withNetwork } from "vgcs-testbed";
import { folderWith, readText, THREE_MSC, vgcs } from "./support/command";

const YARD = {
  mscs: { yard: { bss: { hump: { cells: ["east", "west"] } } } },
  groupCalls: { shunting: { groupId: 500, areaId: 7, anchor: "yard", cells: "all" } },
  subscribers: { ada: { cell: "east", groups: { 500: [] } }, ben: { cell: "west", groups: { 500: [] } } },
};
const since = "action";

describe.each(["virtual", "processes"])("a limit on the set-up time (%s)", (on) => {
  async function run(within: string) {
    const steps = [
      { call: { by: "driver1", group: 299 } },
      { expect: { driver1: "talking", driver4: "listening" } },
      { wait: "1s" },
      { expect: { driver4: { call: "alarm" } }, within, since },
    ];
    const folder = folderWith({ "a.json": { topology: THREE_MSC, override: { network: { radio: "gsm" } }, steps } });
    const { code, output } = await vgcs(folder, "run", "a.json", "--on", on);
    const [call, , wait, deadline] = JSON.parse(readText(folder, "vgcs-out/results.json")).scenarios[0].steps;
    // It came to hold during the second step.
    expect(deadline.heldAfterMs).toBeGreaterThan(100);
    expect(deadline.heldAfterMs).toBeLessThanOrEqual(wait.t - call.t + 0.001);
    expect(readText(folder, "vgcs-out/junit.xml")).toContain(`step 4 held ${deadline.heldAfterMs} ms after the action`);
    return { code, output };
  }

  test("fails though an earlier step has waited for the call, and gives the time that it took", async () => {
    const { code, output } = await run("10ms");
    expect(output).toMatch(/It took [\d.]+ m?s from the action, and may take 10 ms/);
    expect(code).toBe(1);
  });

  test("holds if the set-up was in time", async () => expect((await run("3s")).code).toBe(0));
});

/** The summary of the step's failure, a second after Ada has called. */
async function failureOf(step: object): Promise<string | undefined> {
  const played = withNetwork(YARD, { on: "virtual" }, async (network) => {
    await network.call({ by: "ada", group: 500 });
    await network.wait("1s");
    await network.step(step);
  });
  return played.then(
    () => undefined,
    (error) => error.failures[0].summary,
  );
}

const CONNECT = ["hump -> ada CONNECT"];
const SET_UP = { record: "callSetUp", element: "yard", call: "shunting", imsi: "ada", dispatcher: "none" };
const TALKER = { record: "talker", imsi: "ada", cell: "east" };

test.each([
  [{ expectFlow: CONNECT, within: "500ms", since }, undefined],
  [{ expectFlow: CONNECT, within: "1ms", since }, /^It took \d+ ms from the action/],
  [{ expectFlow: ["any -> any TERMINATION"], within: "1ms", since }, /of the action, nor within 4 s$/],
  [{ expectNo: CONNECT, for: "1ms", since }, undefined],
  [{ expectNo: CONNECT, within: "1ms", since }, undefined],
  [{ expectNo: CONNECT, for: "500ms", since }, /should not have been/],
  [{ expectNo: CONNECT, beyond: 1 }, undefined],
  [{ expectNo: ["yard -> hump VGCS_ASSIGNMENT_REQUEST"], beyond: 1 }, /more than once/],
  [{ expectNo: ["yard -> hump VGCS_ASSIGNMENT_REQUEST", ...CONNECT], beyond: 2 }, undefined],
  [{ expectRecord: [SET_UP, TALKER] }, undefined],
  [{ expectRecord: [TALKER, SET_UP] }, /not written/],
  [{ expectRecord: [TALKER, TALKER] }, /not written/],
  [{ expectRecord: { ...TALKER, imsi: "ben" } }, /not written/],
  [{ expectRecord: { ...TALKER, cell: "none" } }, /not written/],
  [{ expectRecord: TALKER, within: "1ms", since }, /^It took/],
  [{ expectNoRecord: TALKER }, /should not have been/],
  [{ expectNoRecord: TALKER, beyond: 1 }, undefined],
  [{ expectNoRecord: { record: "callReleased" } }, undefined],
])("%j fails with %s", async (step, summary) => {
  expect(await failureOf(step)).toEqual(summary && expect.stringMatching(summary));
});

test.each(["virtual", "processes"])("a program gets the time, and records count from the last action (%s)", (on) =>
  withNetwork(YARD, { on }, async (network) => {
    await network.call({ by: "ada", group: 500 });
    await network.expectRecord([TALKER]);
    await network.wait("1s");
    await network.expect({ ada: "talking", shunting: { cells: ["east", "west"] } }, { since });
    const talking = network.heldAfter();
    await network.expectFlow(CONNECT, { since });
    expect(network.heldAfter()).toBeGreaterThan(0);
    expect(network.heldAfter()).toBeLessThan(talking);
    expect(talking).toBeLessThan(1000);
    await network.release("ada");
    await network.expectNoRecord([TALKER], { for: "50ms" });
  }),
);

test("in a large network a program can look back only at what it has viewed", () => {
  const override = { subscribers: { crowd: { cell: "east", count: 20 } } };
  return withNetwork(YARD, { on: "virtual", override }, async (network) => {
    await network.view("ada");
    await network.call({ by: "ada", group: 500 });
    await network.wait("1s");
    await network.expect({ ada: "talking" }, { within: "500ms", since });
    await expect(network.expect({ ben: "listening" }, { within: "500ms", since })).rejects.toThrow(NotTestable);
  });
});

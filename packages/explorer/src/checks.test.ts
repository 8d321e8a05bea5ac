import { readScenario, scenarioText, stepFrom } from "@vgcs/inputs";
import { runScenario } from "@vgcs/runner";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Focus } from "./focus";
import { play } from "./play";
import { JUDGE, REST } from "./script";
import { receiving, showing, swallow, threeMsc } from "./testing/plant";

const folder = mkdtempSync(join(tmpdir(), "vgcs-checks-"));
afterAll(() => rmSync(folder, { recursive: true }));

/** The first seed with which a run looks at all these subscribers. */
function focusSeedFor(topology, names) {
  for (let seed = 1; ; seed++) {
    const { subscribers } = new Focus(topology, undefined, seed);
    if (names.every((name) => subscribers.some((who) => who.name === name))) return seed;
  }
}

function run(values, { wrap, override = {} } = {}) {
  const topology = threeMsc(override);
  const script = values.map((value) => (value.kind ? value : stepFrom(value, topology)));
  const focusSeed = focusSeedFor(topology, [...topology.subscribers.keys()]);
  return play({ topology, wrap }, 1, { script, focusSeed });
}

const [DRIVERS, SHUNTING] = ["10001200", "20002500"];
const setUp = { call: { by: "driver1", group: "200" } };
const talking = [setUp, REST];
const free = [...talking, { release: "driver1" }, REST];
const alarm = { press: { by: "guard", priority: "emergency" } };
const deafTo = (role, type) => receiving(role, swallow(type));

const PROGRESS = [
  ["set-up-connects", [REST, setUp, JUDGE], deafTo("fleet", "CONNECT")],
  [
    "member-learns-of-call",
    [REST, { sms: { by: "driver2", to: "driver5", text: "Late" } }, { call: { by: "driver1", group: "299" } }, JUDGE],
    showing("driver2", (view) => ({ ...view, call: undefined })),
  ],
  ["lone-press-wins", [...free, { press: "driver2" }, JUDGE], deafTo("bss", "UPLINK_ACCESS")],
  ["higher-request-wins", [...talking, alarm, JUDGE], deafTo("bss", "PRIORITY_UPLINK_REQUEST")],
  [
    "reset-ends-emergency",
    [...talking, alarm, REST, { resetEmergency: "supervisor" }, JUDGE],
    deafTo("msc", "EMERGENCY_RESET_INDICATION"),
  ],
  ["paging-arrives", [REST, { dial: { by: "driver2", to: "driver1" } }, JUDGE], deafTo("bss", "PAGING")],
  [
    "text-arrives",
    [...talking, { sms: { by: "driver2", to: "drivers", text: "Stop" } }, JUDGE],
    deafTo("fleet", "VGCS_SMS_INFORMATION"),
  ],
];

const INVARIANTS = [
  [
    "keyless-shut-out",
    [{ call: { by: "shunter1", group: "500" } }, { speak: { by: "shunter1", for: "300ms" } }, { wait: "400ms" }],
    showing("shunter2", (_view, see) => see("yardmaster")),
    { subscribers: { shunter2: { groupKeys: false } } },
  ],
  [
    "deaf-while-away",
    [
      ...talking,
      { delay: { between: ["south-vlr", "hlr"], by: "300ms" } },
      { together: [{ speak: { by: "driver1", for: "400ms" } }, { move: { by: "driver2", to: "s1" } }] },
      { wait: "400ms" },
    ],
    showing("driver2", (view, see) => ({ ...view, tones: see("driver3").tones })),
  ],
  [
    "alarm-kept",
    [
      { call: { by: "driver1", group: "299" } },
      REST,
      { wait: "10ms" },
      { move: { by: "guard", to: "n1" } },
      { wait: "100ms" },
    ],
    showing("guard", (view) => (view.cell === "n1" ? { ...view, state: "dedicated" } : view)),
  ],
  [
    "dedicated-channel-kept",
    [...talking, { wait: "10ms" }, { move: { by: "driver1", to: "n2" } }, { wait: "100ms" }],
    showing("driver1", (view) => (view.cell === "n2" ? { ...view, channel: "group" } : view)),
    { network: { priorityAccess: "groupChannel" } },
  ],
  [
    "no-grant-outside",
    [...talking, alarm, { move: { by: "guard", to: "w2" } }, { wait: "100ms" }],
    showing("guard", (view) => (view.cell === "w2" ? { ...view, state: "talking", call: DRIVERS } : view)),
  ],
  [
    "dispatcher-released",
    [{ wait: "5s" }],
    showing("controller", (view) => ({ ...view, state: "connected", call: SHUNTING })),
  ],
];

/** The run fails by this check, and the runner fails at the last step of its scenario. */
async function expectCaught(rule, values, wrap, override = {}) {
  const { faults, steps, seed } = await run(values, { wrap, override });
  expect(faults.map(({ kind }) => kind)).toContain(rule);
  const file = join(folder, `${rule}.yaml`);
  writeFileSync(file, scenarioText({ name: rule, topology: threeMsc(override), seed, steps }));
  const { failures } = await runScenario(readScenario(file), { on: "virtual", wrap });
  expect(failures[0]).toMatchObject({ kind: "expectation", step: steps.length - 1 });
}

test.each(PROGRESS)("%s is met by the built-in elements, and catches a fault", async (rule, values, wrap) => {
  expect(await run(values)).toMatchObject({ faults: [], met: expect.arrayContaining([rule]) });
  await expectCaught(rule, values, wrap);
});

test.each(INVARIANTS)(
  "%s holds of the built-in elements, and catches a fault",
  async (rule, values, wrap, override = {}) => {
    expect((await run(values, { override })).faults).toEqual([]);
    await expectCaught(rule, values, wrap, override);
  },
);

test.each([
  ["no call is up", [REST, { press: "driver2" }, JUDGE]],
  ["the uplink is busy", [...talking, { press: "driver2" }, JUDGE]],
  ["the network was not at rest", [setUp, { release: "driver1" }, { press: "driver2" }, JUDGE]],
  ["there is no press", [...free, JUDGE]],
  ["there is a rival", [...free, { press: "driver3" }, { press: "driver2" }, JUDGE]],
  ["the cell has failed", [...free, { failCell: "n3" }, { press: "driver2" }, JUDGE]],
  ["the mobile lacks the right", [...talking, { press: { by: "driver2", priority: "emergency" } }, JUDGE]],
])("nothing is due if %s, so shrinking cannot lose a precondition", async (_why, values) => {
  expect(await run(values)).toMatchObject({ faults: [], met: [] });
});

test("a mobile may acknowledge an alarm that has ended, while the next one is on its way to it", async () => {
  const raise = { call: { by: "driver1", group: "299" } };
  const slow = { delay: { between: ["mobiles", "north-2"], by: "700ms" } };
  const values = [raise, REST, slow, { end: "driver1" }, { wait: "500ms" }, raise, { wait: "1s" }];
  const { faults } = await run(values, { override: { groupCalls: { alarm: { acknowledgeTo: "controller" } } } });
  expect(faults).toEqual([]);
});

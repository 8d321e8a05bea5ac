/** The rules with foreign elements: who is blamed, what is not seen, and how far a timer may be from its value. */
import { RULES } from "@vgcs/checker";
import { readScenario } from "@vgcs/inputs";
import { join } from "node:path";
import { folderWith, readText, ROOT, THREE_MSC } from "./support/command";
import { SUITE } from "./support/scenarios";
import { violationsIn, withForeign, written } from "./support/traces";

const findings = (trace) => [...new Set(violationsIn(trace).map(({ rule, element }) => `${rule} ${element}`))];

/** Gives one element other services from its host. */
const changed = (place, change) => (name, host, create) => create(name === place ? { ...host, ...change(host) } : host);

test("the manual's table has every rule, with its clause", () => {
  const [, section] = readText(ROOT, "docs/checking.md").split("### Rules");
  const rows = [...section.split("\n#")[0].matchAll(/^\| `([a-z-]+)` \| (.+?) \|/gm)];
  expect(Object.fromEntries(rows.map(([, rule, clause]) => [rule, clause]))).toEqual(RULES);
});

test("a VLR that admits everyone is blamed for the caller whom its MSC connects, and its answer is shown", async () => {
  const wrap = changed("north-vlr", (host) => ({
    send: (peer, message) =>
      host.send(peer, message.type === "SEND_INFO_OUT_REFUSE" ? { ...message, type: "COMPLETE_CALL" } : message),
  }));
  const { result, trace } = await written(readScenario(join(ROOT, "e2e/scenarios/calls/refused.yaml")), { wrap });
  const violations = violationsIn(withForeign(trace, ["north-vlr"]));
  expect(result.status).toBe("failed");
  expect(violations.map(({ rule }) => rule)).toEqual(expect.arrayContaining(["subscriber-data", "entitled-start"]));
  for (const { element, messages } of violations) {
    expect(element).toBe("north-vlr");
    expect(messages).toContainEqual(expect.objectContaining({ from: "north-vlr", message: "COMPLETE_CALL" }));
  }
});

test.each(SUITE.filter(({ isExample }) => isExample))(
  "foreign elements with unseen links between them break no rule in $title",
  async ({ scenario }) => {
    const { trace } = await written(scenario);
    const groups = [
      ["north", "north-1", "north-2"],
      ["south", "south-1"],
      ["north", "south", "west"],
      ["south", "south-gcr", "south-vlr", "hlr"],
      ["north", "sms-gmsc", "smsc"],
    ];
    for (const names of groups) expect([names, findings(withForeign(trace, names))]).toEqual([names, []]);
  },
);

describe("on a real clock", () => {
  const TIMERS = { txx: 3000, t1: 5100, t2: 4900, notification: 1100, facchNotification: 2100, linkLoss: 20_000 };
  const LIMITS = { maxTalk: 30_000, noActivity: 4000 };
  const inMillis = (values) => Object.fromEntries(Object.entries(values).map(([name, value]) => [name, `${value}ms`]));
  const folder = folderWith({
    "timers.yaml": {
      name: "Each timer runs out",
      topology: THREE_MSC,
      override: { network: { timers: inMillis(TIMERS) }, groupCalls: { drivers: inMillis(LIMITS) } },
      steps: [
        { delay: { between: ["north", "north-2"], by: "2500ms" } },
        { call: { by: "driver1", group: 200 } },
        { wait: "6s" },
        { heal: ["north", "north-2"] },
        { wait: "50s" },
        { expect: { drivers: "none" } },
        { call: { by: "driver1", group: 200 } },
        { wait: "1s" },
        { call: { by: "guard", group: 299 } },
        { wait: "12s" },
      ],
    },
  });

  /** The findings on a foreign element whose timers of this length are changed. */
  async function judged(place, length, change) {
    let count = 0;
    const wrap = changed(place, (host) => ({
      after: (delay, task) => host.after(delay === length ? change(delay, count++) : delay, task),
    }));
    const { trace } = await written(readScenario(join(folder, "timers.yaml")), { wrap });
    return findings(withForeign(trace, [place]));
  }

  test.each([
    ["set-up-timed", "north", TIMERS.txx],
    ["max-talk-timed", "north", LIMITS.maxTalk],
    ["no-activity-timed", "north", LIMITS.noActivity],
    ["busy-repeated", "south-1", TIMERS.t1],
    ["info-repeated", "south-1", TIMERS.t2],
    ["nch-repeated", "south-1", TIMERS.notification],
    ["facch-notifies", "south-1", TIMERS.facchNotification],
  ])("%s finds a timer of %s that is half as long again, and lets it stall", async (rule, place, length) => {
    expect(await judged(place, length, (delay) => 1.5 * delay)).toEqual([`${rule} ${place}`]);
    expect(await judged(place, length, (delay, count) => delay + (count % 3 === 0 ? 600 : 30))).toEqual([]);
  });
});

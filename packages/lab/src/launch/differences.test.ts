import { planNetwork, topologyFrom } from "@vgcs/inputs";
import { describeConfig, labAddresses, nodeConfig } from "@vgcs/runtime";
import { lastingDifferences, linkDifferences, partsToLend } from "./differences";

const TOPOLOGY = {
  mscs: { north: { bss: { "north-1": { cells: ["n1"] } } } },
  groupCalls: { drivers: { groupId: 200, areaId: 1, anchor: "north", cells: "all" } },
  subscribers: { ada: { cell: "n1", groups: [200] } },
};
const FOREIGN_GCR = { elements: { "north-gcr": { command: ["gcr"] } } };
const TIMER = { network: { timers: { txx: "7s" } } };
const SUBSCRIBER = { subscribers: { bob: { cell: "n1", groups: [200] } } };
const KEY_SEED = { network: { keySeed: "another" } };

function hlrOf(...overrides) {
  const plan = planNetwork(topologyFrom(TOPOLOGY, ...overrides));
  const config = nodeConfig(plan, "hlr", labAddresses(plan), "");
  return { ...describeConfig(config), provisioning: config.provisioning, plan };
}

const refusals = (lab, scenario) =>
  [linkDifferences, lastingDifferences]
    .flatMap((compare) => compare("hlr", lab, scenario, scenario.plan))
    .map(({ text }) => text);

test("only the parts that differ are lent, and never the key seed", () => {
  const lent = (scenario) => Object.keys(partsToLend(scenario.provisioning, hlrOf(), scenario) ?? {});
  expect(lent(hlrOf(KEY_SEED))).toEqual([]);
  expect(lent(hlrOf(KEY_SEED, TIMER, SUBSCRIBER))).toEqual(["network", "subscribers"]);
  expect(refusals(hlrOf(), hlrOf(KEY_SEED, TIMER, SUBSCRIBER))).toEqual([]);
});

test("a foreign element stands in the way only if its own provisioning differs", () => {
  const against = (...overrides) => refusals(hlrOf(FOREIGN_GCR), hlrOf(FOREIGN_GCR, ...overrides));
  expect(against(SUBSCRIBER, KEY_SEED, TIMER)).toEqual([]);
  expect(against({ network: { timers: { linkLoss: "9s" } } })).toEqual([
    expect.stringMatching(/^north-gcr has network.timers.linkLoss .* foreign/),
  ]);
  expect(against({ groupCalls: { drivers: { noActivity: "9s" } } })).toEqual([
    expect.stringMatching(/^north-gcr differs in its group calls. It is a foreign/),
  ]);
});

test("a foreign element stands in the way of the timers of its role", () => {
  const bss = { elements: { "north-1": { command: ["bss"] } } };
  expect(refusals(hlrOf(bss), hlrOf(bss, TIMER, { network: { timers: { t1: "7s" } } }))).toEqual([
    expect.stringMatching(/^north-1 has network.timers.t1 /),
  ]);
});

test("an element of the first release is refused for any difference", () => {
  const { settings, digests } = hlrOf();
  expect(refusals({ settings, digests }, hlrOf())).toEqual([]);
  expect(refusals({ settings, digests }, hlrOf(TIMER, SUBSCRIBER))).toEqual([
    expect.stringMatching(/^hlr has network.timers.txx \d+, where the scenario has 7000.$/),
    "hlr differs in its subscribers.",
  ]);
});

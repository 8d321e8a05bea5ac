import { readScenario, scenarioText } from "@vgcs/inputs";
import { runScenario } from "@vgcs/runner";
import { LEGAL_TRANSITIONS } from "@vgcs/simulator";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { explore } from "./explore";
import { receiving, sending, swallow, threeMsc } from "./testing/plant";

const folder = mkdtempSync(join(tmpdir(), "vgcs-explore-"));
afterAll(() => rmSync(folder, { recursive: true }));

const onDemand = { channels: "onDemand" };

test.each([
  ["as it is", {}, true],
  ["with its faults left in place", {}, false],
  ["with priority access on the group channel", { network: { priorityAccess: "groupChannel" } }, true],
  ["with GSM timing", { network: { radio: "gsm" } }, true],
  ["with dedicated talkers", { network: { talkerChannel: "dedicated" } }, true],
  ["with channels on demand", { groupCalls: { drivers: onDemand, alarm: onDemand, shunting: onDemand } }, true],
])("three-msc.yaml %s breaks no rule", async (_variant, override, heal) => {
  const result = await explore({ topology: threeMsc(override), runs: 30, seed: 1, heal });
  expect(result.findings).toEqual([]);
  expect(result.messages.get("UPLINK_REQUEST_ACKNOWLEDGE")).toBeGreaterThan(10);
});

test("one thread and three give the same result", async () => {
  const options = { topology: threeMsc(), runs: 25, seed: 7 };
  const alone = await explore(options);
  expect(await explore({ ...options, jobs: 3 })).toEqual(alone);
  expect(alone.runs).toBe(25);
  expect(alone.transitions.size).toBeGreaterThan(30);
  expect((await explore({ ...options, seed: 8 })).messages).not.toEqual(alone.messages);
});

test("a legal transition is either reached or listed as unreached", async () => {
  const { transitions, unreachedTransitions } = await explore({ topology: threeMsc(), runs: 2, seed: 1 });
  expect(unreachedTransitions.length).toBeGreaterThan(0);
  expect([...transitions.keys(), ...unreachedTransitions].sort()).toEqual(LEGAL_TRANSITIONS.toSorted());
});

test.each([
  ["a broken rule", "nothing-left-at-msc", sending("msc", swallow("RELEASE_GROUP_CALL_NUMBER"))],
  ["a wrong view", "member-in-call", receiving("fleet", swallow("NOTIFICATION_NCH"))],
])("%s is shrunk to a short file that the runner repeats", async (_what, kind, wrap) => {
  const topology = threeMsc();
  const { findings } = await explore({ topology, runs: 2, seed: 1, wrap });
  const { steps, seed, fault } = findings.find((finding) => finding.kind === kind).shrunk;
  expect(steps.length).toBeLessThanOrEqual(4);
  const file = join(folder, `${kind}.yaml`);
  writeFileSync(file, scenarioText({ name: kind, topology, seed, steps }));
  const { failures } = await runScenario(readScenario(file), { on: "virtual", wrap });
  expect(failures[0]).toMatchObject(fault.failure.kind === "rule" ? fault.failure : { kind: "expectation" });
  expect((await runScenario(readScenario(file), { on: "virtual" })).status).toBe("passed");
});

test("an interrupted search reports the runs that it made", async () => {
  const interruption = new AbortController();
  // As a signal does, it comes through the event loop.
  const onProgress = () => void setImmediate(() => interruption.abort());
  const { runs } = await explore({
    topology: threeMsc(),
    runs: 1000,
    seed: 1,
    signal: interruption.signal,
    onProgress,
  });
  expect(runs).toBe(10);
});

test("a topology with a foreign element is refused by name", async () => {
  const topology = threeMsc({ elements: { "north-1": { command: ["my-bss"] } } });
  await expect(explore({ topology, runs: 1, seed: 1 })).rejects.toThrow(/elements\.north-1: a foreign element/);
});

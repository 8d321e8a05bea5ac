/** A peer's mistakes: what the scenarios under mistakes/ do not show of `inject`. */
import { check } from "@vgcs/checker/testing";
import { join } from "node:path";
import { readScenario, runScenario } from "vgcs-testbed";
import { SUITE, verdict } from "./support/scenarios";
import { traceOf } from "./support/stripped";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";

const folder = mkdtempSync(join(tmpdir(), "vgcs-inject-"));
afterAll(() => rmSync(folder, { recursive: true }));

function scenarioOf(steps, override = {}) {
  const file = join(folder, "scenario.json");
  writeFileSync(file, JSON.stringify({ topology: join(__dirname, "topologies/one-msc.yaml"), override, steps }));
  return readScenario(file);
}

const IN_A_CALL = [{ call: { by: "anna", group: 200 } }, { expect: { anna: "talking", ben: "listening" } }];

test("a message is injected on real sockets, in the core network and on the radio", async () => {
  const scenario = scenarioOf([
    ...IN_A_CALL,
    { inject: "msc -> home UPLINK_REQUEST_ACKNOWLEDGE call=drivers instance=last turn=5" },
    { expectRecord: [{ record: "dropped", element: "home", reason: "unaskedAcknowledgement" }] },
    { inject: "visitor -> home CHANNEL_REQUEST access=7" },
    { expectFlow: ["home -> visitor IMMEDIATE_ASSIGNMENT access=7 cell=here"] },
  ]);
  expect(await verdict(scenario, { on: "processes" })).toBe("passed");
});

test.each([
  ["virtual", "protobuf"],
  ["virtual", "3gpp"],
  ["processes", "protobuf"],
  ["processes", "3gpp"],
])("on %s and %s, a deaf element leaves one peer to the script until a reset", async (on, aInterface) => {
  const request = (mobile, bss, connection) => ({
    inject: `${mobile} -> ${bss} CM_SERVICE_REQUEST connection=${connection} identity.tmsi=1`,
  });
  const steps = [
    { deafen: { who: "msc", to: "home" } },
    { together: [request("visitor", "home", 71), request("friend", "away", 72)] },
    { expectFlow: ["home -> msc CM_SERVICE_REQUEST", "msc -> away IDENTITY_REQUEST"] },
    { expectNo: ["msc -> home IDENTITY_REQUEST"], for: "200ms" },
    { inject: "msc -> home CLEAR_COMMAND connection=71 cause=callControl" },
    { expectFlow: ["home -> visitor CHANNEL_RELEASE connection=71"] },
    { reset: "all" },
    request("visitor", "home", 73),
    { expectFlow: ["msc -> home IDENTITY_REQUEST"] },
  ];
  expect(await verdict(scenarioOf(steps, { network: { aInterface } }), { on })).toBe("passed");
});

test("an element can be made deaf only to a peer", () => {
  expect(() => scenarioOf([{ deafen: { who: "home", to: "away" } }])).toThrow("no link between home and away");
});

test("the rules judge what comes before the first injection, and nothing after it", async () => {
  const trace = await traceOf(scenarioOf([...IN_A_CALL, { inject: "msc-gcr -> msc VGCS_ATR_RES request=7" }]));
  expect(check(trace).violations).toEqual([]);
  const unmarked = trace.filter(({ verb }) => verb !== "inject");
  expect(check(unmarked).violations.map(({ element }) => element)).toContain("msc-gcr");
  const earlierFault = trace.filter(({ message }) => message !== "VGCS_ATR_REQ");
  expect(check(earlierFault).violations).not.toEqual([]);
});

test("`last` without an earlier value ends the run with the reason", async () => {
  const result = await runScenario(scenarioOf([{ inject: "msc -> home CLEAR_COMMAND instance=last" }]), {
    on: "virtual",
  });
  expect(result.status).toBe("error");
  expect(result.failures[0].summary).toContain("no recent message has had instance");
});

test.each([
  ["any -> home PAGING", "name both"],
  ["msc-gcr -> home PAGING", "no link between msc-gcr and home"],
  ["anna -> msc SETUP", "no link between anna and msc"],
  ["away -> here UPLINK_FREE", "no link between away and here"],
  ["msc -> home CLEAR_COMMAND instance", "give instance a value"],
  ["msc -> home PAGING group=drivers", "PAGING has no group to send"],
  ["msc -> msc-vlr VLR_RESTORE subscribers=1", "write subscribers.FIELD=value"],
])("%s is bad input", (inject, problem) => {
  expect(() => scenarioOf([{ inject }])).toThrow(problem);
});

test("vgcs conform injects nothing, since no clause says how most mistakes are to be taken", () => {
  const injects = ({ steps }) => steps.some(({ actions = [] }) => actions.some(({ verb }) => verb === "inject"));
  const injecting = SUITE.filter(({ scenario }) => injects(scenario));
  expect(injecting.length).toBeGreaterThan(0);
  expect(injecting.filter(({ scenario }) => !scenario.only).map(({ title }) => title)).toEqual([]);
});

/** `vgcs run` passes only on evidence, runs what it is asked to, and leaves no earlier verdict when it ends early. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { conformance, eventually, resultsIn, startVgcs } from "../lab/support";
import { folderWith, readText, THREE_MSC, VGCS, vgcs } from "../support/command";

const topology = {
  mscs: { north: { bss: { "north-1": { cells: ["n1"] } } } },
  groupCalls: { drivers: { groupId: 200, areaId: 1, anchor: "north", cells: "all" } },
  subscribers: { ada: { cell: "n1", groups: [200] } },
};
const call = { call: { by: "ada", group: 200 } };
const passing = { topology, steps: [call, { expect: { ada: "talking" } }] };
const failing = { topology, steps: [{ expect: { ada: "talking" }, within: "0s" }] };

const foreign = (...names) => ({
  elements: Object.fromEntries(names.map((name) => [name, { command: [process.execPath, VGCS, "node", "--foreign"] }])),
});
const statuses = (rows, key) => Object.fromEntries(rows.map((row) => [row[key], row.status]));

async function run(files, ...options) {
  const cwd = folderWith(files);
  return { cwd, ...(await vgcs(cwd, "run", ".", "--on", "virtual", ...options)) };
}

test("a scenario that expects nothing earns no requirement", async () => {
  const covers = ["CALL-1", "SEC-7", "SMS-3"];
  const { cwd } = await run({ "idle.json": { topology: THREE_MSC, covers, steps: [{ wait: "1ms" }] } });
  expect(resultsIn(cwd).requirements).toMatchObject(
    covers.map(() => ({ status: "notTestable", reason: "idle expects nothing" })),
  );
});

test.each([
  ["skipped", { ...passing, only: "virtual" }],
  ["notTestable", { topology, override: foreign("north-1"), steps: [{ failCell: "n1" }] }],
])("a run whose only scenario is %s has no verdict", async (status, scenario) => {
  const { cwd, code, output } = await run({ "s.json": scenario }, "--on", "processes");
  expect(output).toContain("No verdict: nothing could be judged");
  expect(resultsIn(cwd)).toMatchObject({ ok: false, counts: { [status]: 1 } });
  expect(readText(cwd, "vgcs-out/junit.xml")).toMatch(/<error message=".*nothing could be judged/);
  expect(code).toBe(3);
});

describe("--only", () => {
  const files = {
    "a.json": { ...passing, covers: ["UP-1", "FRS-4.1"] },
    "b.json": { ...failing, covers: ["UP-10", "FRS-4.10"] },
    "c.json": { ...passing, covers: ["SEC-1", "Yard rule 7"] },
    "d.json": failing,
  };

  test.each([
    ["UP-1", ["a"], { "UP-1": "passed" }, 0],
    ["up,SEC", ["a", "b", "c"], { "UP-1": "passed", "UP-10": "failed", "SEC-1": "passed" }, 1],
    ["FRS-4.1,yard rule 7", ["a", "c"], { "FRS-4.1": "passed", "Yard rule 7": "passed" }, 0],
    ["FRS-4", ["a", "b"], { "FRS-4.1": "passed", "FRS-4.10": "failed" }, 1],
  ])("%s runs %j, and prints those requirements", async (only, names, table, exit) => {
    const { cwd, code, output } = await run(files, "--only", only);
    const { scenarios, requirements } = resultsIn(cwd);
    expect([scenarios.map(({ name }) => name), statuses(requirements, "id"), code]).toEqual([names, table, exit]);
    for (const [id, status] of Object.entries(table)) expect(output).toMatch(new RegExp(`^${id} +${status}`, "m"));
  });

  test.each([
    ["FSR-4.1", 'did you mean "FRS-4.1"'],
    ["SMS", "none of the scenarios covers SMS"],
    [",", "names no requirement"],
  ])("%s is bad input", async (only, text) => {
    expect(await run(files, "--only", only)).toMatchObject({ code: 2, output: expect.stringContaining(text) });
  });
});

test("--bail skips what follows the first failure", async () => {
  const { cwd, code } = await run({ "a.json": passing, "b.json": failing, "c.json": passing }, "--bail");
  const { scenarios } = resultsIn(cwd);
  expect(statuses(scenarios, "name")).toEqual({ a: "passed", b: "failed", c: "skipped" });
  expect([scenarios[2].reason, code]).toEqual(["an earlier scenario failed", 1]);
});

describe("in a folder that has passed before,", () => {
  const VERDICTS = ["index.html", "junit.xml", "results.json", "a/report.html", "b/report.html"];
  const leftIn = (cwd) => VERDICTS.filter((name) => existsSync(join(cwd, "vgcs-out", name)));

  async function passedFolder() {
    const { cwd, code } = await run({ "a.json": passing, "b.json": passing });
    expect([code, leftIn(cwd)]).toEqual([0, VERDICTS]);
    return cwd;
  }

  async function endedBy(signal) {
    const cwd = await passedFolder();
    const { child, ended } = startVgcs(cwd, ["run", "a.json", "--on", "virtual", "--seeds", "1000000"]);
    await eventually(() => leftIn(cwd).length === 0).finally(() => child.kill(signal));
    return { cwd, ...(await ended) };
  }

  test("kill -9 leaves no verdict", async () => {
    expect(leftIn((await endedBy("SIGKILL")).cwd)).toEqual([]);
  });

  test("SIGTERM gives JUnit an error", async () => {
    const { cwd, code } = await endedBy("SIGTERM");
    expect(readText(cwd, "vgcs-out/junit.xml")).toMatch(/errors="1".*<error message=".*interrupted/s);
    expect([code, resultsIn(cwd).ok]).toEqual([143, false]);
  });

  test("bad input leaves no verdict", async () => {
    const cwd = await passedFolder();
    expect([(await vgcs(cwd, "run", "absent.json")).code, leftIn(cwd)]).toEqual([2, []]);
  });
});

test("expectNo is not testable where the message could pass between two foreign elements, and only there", async () => {
  const lines = {
    "north -> north-gcr VGCS_ATR_REQ": "notTestable",
    "any -> north-gcr VGCS_ATR_REQ": "notTestable",
    "any -> any VGCS_ATR_RES": "notTestable",
    "any -> north UPLINK_REQUEST": "passed",
    "north -> any TERMINATION": "passed",
    "any -> any ABORT": "passed",
  };
  const steps = [...passing.steps, ...Object.keys(lines).map((line) => ({ expectNo: [line], for: "1ms" }))];
  const scenario = { topology, override: foreign("north", "north-gcr"), steps };
  const { cwd, code, output } = await run({ "s.json": scenario }, "--on", "processes");
  expect(resultsIn(cwd).scenarios[0].steps.slice(2)).toMatchObject(Object.values(lines).map((status) => ({ status })));
  expect(output).toContain("would pass unseen between north and north-gcr, which are both foreign");
  expect(code).toBe(3);
});

test("a correct foreign BSS passes a scenario that delays its link", async () => {
  const cwd = folderWith({ "bss.json": foreign("north-1") });
  const scenario = conformance("priorities/unauthorised-beside-the-talker.yaml");
  expect(await vgcs(cwd, "run", scenario, "--override", "bss.json")).toEqual({
    code: 0,
    output: expect.stringContaining("1 passed on processes, against north-1"),
  });
});

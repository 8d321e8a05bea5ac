/** How a run on processes ends when something goes wrong: no process may be left. */
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { folderWith, readText, startCommand, VGCS, vgcs } from "./support/command";
import { describeWith } from "./support/tools";

const topology = {
  mscs: { yard: { bss: { hump: { cells: ["east"] } } } },
  groupCalls: { shunting: { groupId: 500, areaId: 7, anchor: "yard", cells: "all" } },
  subscribers: { ada: { cell: "east", groups: { 500: [] } } },
};
const CALL = [{ call: { by: "ada", group: 500 } }, { expect: { ada: "talking" } }];

async function eventually(what: string, holds: () => boolean): Promise<void> {
  for (let tries = 0; !holds(); tries++) {
    if (tries === 800) throw new Error(`Gave up waiting until ${what}.`);
    await pause(50);
  }
}

function liveProcesses() {
  return execFileSync("ps", ["-A", "-ww", "-o", "pid=,ppid=,stat=,args="], { encoding: "utf8" })
    .trim()
    .split("\n")
    .map((line) => line.trim().split(/\s+/))
    .filter(([, , state]) => !state.startsWith("Z"))
    .map(([pid, parent, , ...args]) => ({ pid: Number(pid), parent: Number(parent), args }));
}

describeWith("ps")("in the middle of a call", () => {
  let runner;
  let folder: string;
  let elements: ReturnType<typeof liveProcesses>;
  const survivors = () => liveProcesses().filter(({ pid }) => elements.some((element) => element.pid === pid));

  beforeEach(async () => {
    const long = { name: "Long", topology, steps: [...CALL, { wait: "10min" }] };
    folder = folderWith({ "a.json": long, "b.json": long });
    runner = startCommand(folder, process.execPath, [VGCS, "run", "a.json"], { detached: true });
    const trace = join(folder, "vgcs-out/a/trace.jsonl");
    await eventually("the last step runs", () => existsSync(trace) && readText(trace).includes("wait: 10min"));
    elements = liveProcesses().filter(({ parent }) => parent === runner.child.pid);
    expect(elements.length).toBeGreaterThanOrEqual(8);
  });

  afterEach(async () => {
    runner.child.kill("SIGTERM");
    await runner.ended;
  });

  test("an element that dies unasked fails the scenario at once, with the end of its log", async () => {
    process.kill(elements.find(({ args }) => args.includes("yard-vlr")).pid, "SIGKILL");
    const { code, output } = await runner.ended;
    expect(output).toMatch(/yard-vlr died[^]*end of its log\n +\{/);
    expect([code, survivors()]).toEqual([1, []]);
  });

  test("Ctrl-C leaves results, and no process", async () => {
    process.kill(-runner.child.pid, "SIGINT");
    const { code, output } = await runner.ended;
    expect(output).toContain("interrupted");
    expect([code, survivors()]).toEqual([130, []]);
    expect(JSON.parse(readText(folder, "vgcs-out/results.json"))).toMatchObject({ ok: false, counts: { failed: 0 } });
  });

  test("a killed runner leaves no process", async () => {
    runner.child.kill("SIGKILL");
    await eventually("the elements have gone", () => survivors().length === 0);
    expect(existsSync(join(folder, "vgcs-out/results.json"))).toBe(false);
  });
});

test("two runs at once do not collide", async () => {
  const folder = folderWith({ "a.json": { name: "Short", topology, steps: [...CALL, { wait: "1s" }] } });
  const runs = await Promise.all(["one", "two"].map((out) => vgcs(folder, "run", "a.json", "--out", out)));
  expect(runs).toMatchObject([{ code: 0 }, { code: 0 }]);
});

test("an expectation that stops holding fails on processes too", async () => {
  const steps = [...CALL, { release: "ada" }, { expect: { ada: { uplink: "busy" } }, within: "0s", for: "10s" }];
  const { code, output } = await vgcs(folderWith({ "a.json": { name: "Fails", topology, steps } }), "run", "a.json");
  expect(output).toMatch(/expected +uplink: busy\n +seen +uplink: (free|none)/);
  expect(code).toBe(1);
});

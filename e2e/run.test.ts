/** `vgcs run` as a user meets it, in virtual time. */
import { once } from "node:events";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { folderWith, readLines, readText, ROOT, startCommand, THREE_MSC, VGCS, vgcs } from "./support/command";

const CALL = ["call: { by: driver1, group: 200 }", "expect: { driver1: talking, driver3: listening }"];

/** Its first step is on line 4. */
const scenario = (steps: string[], name = "A test") =>
  `name: ${JSON.stringify(name)}\ntopology: ${JSON.stringify(THREE_MSC)}\nsteps:\n` +
  steps.map((step) => `  - { ${step} }\n`).join("");

const run = (folder: string, ...args: string[]) => vgcs(folder, "run", "--on", "virtual", ...args);
const results = (folder: string) => JSON.parse(readText(folder, "vgcs-out/results.json"));
const example = (name: string) => join(ROOT, "e2e/scenarios", `${name}.yaml`);

describe("an expectation that does not hold ends with exit code 1, and says where and why", () => {
  const FREE = ["release: driver1", "expect: { driver3: { uplink: free } }"];
  test.each([
    ["a state", ["expect: { driver3: talking }"], /who +driver3\n +expected +state: talking\n +seen +state: listening/],
    ["a field", ["expect: { driver3: { call: none } }"], /expected +call: none\n +seen +call: drivers/],
    ["a list", ["expect: { driver3: { inbox: [Stop] } }"], /expected +inbox: \[Stop\]\n +seen +inbox: \[\]/],
    ["a call's status", ["expect: { drivers: { status: none } }"], /seen +status: ongoing/],
    ["a call's cells", ["expect: { drivers: { cells: [n1] } }"], /seen +cells: \[n1, n2, n3, s1, s2, s3, w1\]/],
    ["a dispatcher", ["expect: { controller: connected }"], /seen +state: idle/],
    ["a voice", ["speak: { by: driver1, for: 5s }", "expect: { driver3: { hears: [guard] } }"], /hears: \[driver1\]/],
    [
      "`within`",
      ["delay: { between: [north, south], by: 400ms }", FREE[0], `${FREE[1]}, within: 300ms`],
      /did not hold within 300 ms/,
    ],
    ["`for`", [FREE[0], "expect: { driver3: { uplink: busy } }, for: 1s"], /held for only \d+ ms of 1 s/],
    ["`within: 0s` with `for`", [FREE[0], `${FREE[1]}, within: 0s, for: 1s`], /did not hold within 0 ms/],
    ["expectTalker with no talker", [...FREE, "expectTalker: [driver1, driver3]"], /expected +one talker/],
    ["expectTalker with another talker", ["expectTalker: [driver2, driver3]"], /expected +one talker/],
    ["expectTalker with one outside the call", ["expectTalker: [driver1, visitor]"], /who +visitor\n.*\n +seen +idle/],
    ["expectFlow", ["expectFlow: [north -> south ABORT]"], /seen +no ABORT since the last action/],
    ["expectFlow's order", ["expectFlow: [any -> driver1 CONNECT, driver1 -> any SETUP]"], /sent only before/],
    ["expectFlow's field", ["expectFlow: [driver1 -> any SETUP groupId=299]"], /only driver1 -> north-1 SETUP/],
    ["expectFlow before the last action", [FREE[0], "expectFlow: [driver1 -> any SETUP]"], /no SETUP since/],
    ["expectNo of a past message", ["wait: 1s", "expectNo: [driver1 -> any SETUP]"], /seen +driver1 -> north-1 SETUP/],
    ["expectNo of a coming message", [FREE[0], "expectNo: [south-1 -> s1 UPLINK_FREE]"], /should not have been/],
  ])("%s", async (_kind, steps, why) => {
    const folder = folderWith({ "a.yaml": scenario([...CALL, ...steps]) });
    const { code, output } = await run(folder, "a.yaml");
    expect(output).toMatch(why);
    expect(output).toContain(`a.yaml:${5 + steps.length}: `);
    expect(output).toContain("report: vgcs-out/a/report.html");
    expect(code).toBe(1);
  });
});

test("a failed scenario does not stop the next, and namesakes get folders of their own", async () => {
  const folder = folderWith({
    "a/call.yaml": scenario(["expect: { driver1: talking }", "wait: 1s"], "Fails"),
    "b/call.yaml": scenario(CALL, "Passes"),
  });
  expect((await run(folder, ".")).code).toBe(1);
  expect(results(folder)).toMatchObject({
    ok: false,
    scenarios: [
      { name: "Fails", folder: "a-call", status: "failed", steps: [{ status: "failed" }, { status: "notRun" }] },
      { name: "Passes", folder: "b-call", status: "passed" },
    ],
  });
  expect(readText(folder, "vgcs-out/junit.xml")).toMatch(/<testsuite .*tests="2" failures="1"/);
  const left = ["logs", "records.jsonl", "report.html", "trace.hosts", "trace.jsonl", "trace.pcap"];
  expect(readdirSync(join(folder, "vgcs-out/b-call")).sort()).toEqual(left);
  expect(readLines(folder, "vgcs-out/b-call/logs/north.log")).not.toEqual([]);
  expect(readLines(folder, "vgcs-out/b-call/records.jsonl")).toContainEqual(
    expect.objectContaining({ element: "north" }),
  );
  for (const name of ["a-call", "b-call"]) {
    expect((await vgcs(folder, "check", `vgcs-out/${name}/trace.jsonl`)).code).toBe(0);
  }
});

test("one seed gives one trace, byte for byte, and another seed another", async () => {
  const folder = folderWith();
  const traces = [];
  for (const seed of ["7", "7", "8"]) {
    await run(folder, example("contention"), "--seed", seed);
    traces.push(readText(folder, "vgcs-out/contention/trace.jsonl").replace(/^.*\n/, ""));
  }
  expect(traces[1]).toBe(traces[0]);
  expect(traces[2]).not.toBe(traces[0]);
});

test("--seeds stops at the seed that fails, and that seed replays the failure", async () => {
  const race = ["together: [{ press: driver2 }, { press: driver3 }]", "expect: { driver2: talking }, for: 1s"];
  const free = ["release: driver1", "expect: { driver2: { uplink: free }, driver3: { uplink: free } }"];
  const folder = folderWith({ "a.yaml": scenario([...CALL, ...free, ...race]) });
  const { code, output } = await run(folder, "a.yaml", "--seeds", "100", "--seed", "10");
  const [{ seed, runs, failures }] = results(folder).scenarios;
  expect([code, seed]).toEqual([1, 9 + runs]);
  expect(output).toContain(`--seed ${seed}`);
  await run(folder, "a.yaml", "--seed", String(seed));
  expect(results(folder).scenarios[0].failures).toEqual(failures);
});

test("markup and escape codes in a text stay text, in the terminal and in JUnit", async () => {
  const text = JSON.stringify("\u001b[2J\u009b</failure>&\uffff");
  const steps = [`sms: { by: visitor, to: guard, text: ${text} }`, `expect: { driver1: { inbox: [${text}] } }`];
  const folder = folderWith({ "a.yaml": scenario(steps, '<b a="1">&') });
  const { code, output } = await run(folder, "a.yaml", "--story");
  const junit = readText(folder, "vgcs-out/junit.xml");
  expect(code).toBe(1);
  expect(output).toContain("\\u001b[2J");
  expect(output + junit).not.toMatch(/[^\P{Cc}\n]/u);
  expect(junit).not.toMatch(/<b|&(?!#\d+;)|\uffff/);
  expect(junit.match(/<\/failure>/g)).toHaveLength(1);
});

test("the story of the three first scenarios fits a screen, and names winner and route", async () => {
  const files = ["relay-forwarding", "contention", "sms-to-group"].map(example);
  const { code, output } = await run(folderWith(), ...files, "--story");
  expect(code).toBe(0);
  expect(output).toMatch(/driver3 calls drivers: \d cells up in \d+ ms +south-1 → south → north → south \+ west/);
  expect(output).toMatch(/driver4 presses and gets the uplink +west-1 → west → north/);
  expect(output).toMatch(/driver4 may not end the call/);
  expect(output).toMatch(/6 press at once, and (driver\d|foreman|supervisor) gets the uplink/);
  expect(output).toMatch(/driver1 presses and is denied/);
  expect(output).toMatch(/"Track 2 closed".*\s+smsc → sms-gmsc → north → south \+ west/);
  expect(output.split("\n").length).toBeLessThanOrEqual(24);
});

describe("bad input ends with exit code 2, and nothing is started", () => {
  const files = {
    "good.yaml": scenario(CALL),
    "bad/one.yaml": scenario(["press: drivr1"]),
    "bad/two.yaml": scenario(["wait: 5"]),
    "noise.yaml": scenario(["speak: { by: driver1, wav: noise.wav }"]),
    "noise.wav": "This is no sound.",
    "foreign.yaml": "elements: { hlr: { command: [my-hlr] } }",
    "empty/readme.txt": "",
  };
  test.each([
    [["good.yaml", "bad"], /one\.yaml:4:\d+: .*driver1.*\n.*two\.yaml:4:/],
    [["missing.yaml"], /missing\.yaml/],
    [["empty"], /no scenario/i],
    [["noise.yaml"], /noise\.wav/],
    [["good.yaml", "--override", "foreign.yaml"], /hlr is a foreign element/],
    [["good.yaml", "--out", "good.yaml"], /a file is in the way/],
    [["good.yaml", "--seed", "many"], /whole number/],
    [["good.yaml", "--on", "mars"], /processes, virtual/],
    [[], /missing required argument/],
  ])("%j", async (args, why) => {
    const folder = folderWith(files);
    const { code, output } = await run(folder, ...args);
    expect(output).toMatch(why);
    expect(output).not.toMatch(/^\s+at /m);
    expect([code, existsSync(join(folder, "vgcs-out"))]).toEqual([2, false]);
  });
});

test("several overrides are merged in their order", async () => {
  const folder = folderWith({
    "call.yaml": scenario(["expect: { late: { cell: n2 } }"]),
    "adds.yaml": { subscribers: { late: { cell: "n1", groups: [200] } } },
    "moves.yaml": { subscribers: { late: { cell: "n2" } } },
  });
  const codeWith = async (first, second) =>
    (await run(folder, "call.yaml", "--override", first, "--override", second)).code;
  expect([await codeWith("adds.yaml", "moves.yaml"), await codeWith("moves.yaml", "adds.yaml")]).toEqual([0, 1]);
});

test("--help and --version succeed", async () => {
  const { version } = JSON.parse(readText(ROOT, "package.json"));
  expect(await vgcs(ROOT, "--version")).toEqual({ code: 0, output: `${version}\n` });
  expect(await vgcs(ROOT, "run", "--help")).toEqual({ code: 0, output: expect.stringContaining("--override <file>") });
});

test("Ctrl-C is heard between two seeds", async () => {
  const folder = folderWith({ "a.yaml": scenario(["expect: { driver1: talking }"]), "b.yaml": scenario(CALL) });
  const args = [VGCS, "run", ".", "--on", "virtual", "--seeds", "20000"];
  const { child, ended } = startCommand(folder, process.execPath, args);
  await once(child.stdout, "data");
  child.kill("SIGINT");
  expect((await ended).code).toBe(130);
  const { scenarios } = JSON.parse(readText(folder, "vgcs-out/results.json"));
  expect(scenarios[1]).toMatchObject({ status: "skipped", reason: "the run was interrupted" });
});

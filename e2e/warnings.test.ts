/** A timer outside the specification's range draws a warning from each command, which then goes on. */
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { parseAllDocuments } from "yaml";
import { folderWith, startCommand, VGCS } from "./support/command";

const timer = (value: string) => `network: { timers: { facchNotification: ${value} } }`;
const NETWORK = `
mscs: { north: { bss: { north-1: { cells: [n1] } } } }
groupCalls: { drivers: { groupId: 200, areaId: 10001, anchor: north, cells: [n1] } }
subscribers: { driver: { count: 2, cells: [n1], groups: [200] } }`;
const STEPS = "steps: [call: { by: driver-1, group: 200 }, expect: { driver-1: talking }]";

const folder = folderWith({
  "slow.yaml": timer("20s") + NETWORK,
  "least.yaml": timer("1s") + NETWORK,
  "most.yaml": timer("5s") + NETWORK,
  "a.yaml": `topology: slow.yaml\n${STEPS}`,
  "b.yaml": `topology: slow.yaml\n${STEPS}`,
  "own.yaml": `topology: most.yaml\noverride: { ${timer("999ms")} }\n${STEPS}`,
  "mended.yaml": `topology: slow.yaml\noverride: { ${timer("2s")} }\n${STEPS}`,
  "profile.yaml": "topology: slow.yaml\nduration: 1s\ncalls: all\npresses: { rate: 10/s }",
  "override.yaml": timer("5001ms"),
});

const warning = (place: string, value: string) =>
  `${place}: network.timers.facchNotification: warning: ${value} is outside the range of 1s to 5s ` +
  "(TS 43.068 11.3.1.3 b, NOTE 3a), and is used as given";
const SLOW = warning("slow.yaml:1:41", "20s");
const warningsIn = (text: string) => text.split("\n").filter((line) => line.includes("warning"));
const vgcs = (...args: string[]) => spawnSync(process.execPath, [VGCS, ...args], { cwd: folder, encoding: "utf8" });

test.each([
  ["validate slow.yaml a.yaml b.yaml profile.yaml", [SLOW]],
  ["validate least.yaml most.yaml mended.yaml", []],
  ["run a.yaml b.yaml --on virtual --seeds 2", [SLOW]],
  ["run own.yaml --on virtual", [warning("own.yaml:2:53", "999ms")]],
  ["run a.yaml own.yaml --on virtual --override override.yaml", [warning("override.yaml:1:41", "5001ms")]],
  ["load profile.yaml --on virtual", [SLOW]],
  ["explore slow.yaml --runs 1 --jobs 1", [SLOW]],
])("vgcs %s succeeds, with each warning once and only on standard error", (command, expected) => {
  const { status, stdout, stderr } = vgcs(...command.split(" "));
  expect([warningsIn(stderr), warningsIn(stdout), status]).toEqual([expected, [], 0]);
});

test("two paths to one file give one warning", () => {
  expect(warningsIn(vgcs("validate", "a.yaml", join(folder, "slow.yaml")).stderr)).toEqual([SLOW]);
});

test("vgcs deploy warns, and its manifest stays whole", () => {
  const { status, stdout, stderr } = vgcs("deploy", "compose", "slow.yaml");
  expect([warningsIn(stderr), warningsIn(stdout), status]).toEqual([[SLOW], [], 0]);
  expect(parseAllDocuments(stdout)).toMatchObject([{ errors: [] }]);
});

test("vgcs up warns, and serves the console", async () => {
  const { child, ended } = startCommand(folder, process.execPath, [VGCS, "up", "slow.yaml", "--port", "0"]);
  child.stdout.on("data", (text) => text.includes("The console is at") && child.kill("SIGINT"));
  const { code, output } = await ended;
  expect([warningsIn(output), code]).toEqual([[SLOW], 0]);
});

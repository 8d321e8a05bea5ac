/** `vgcs conform` on real processes, with right and wrong elements. */
import { createServer } from "node:net";
import { join } from "node:path";
import { printedBy, resultsIn, startVgcs } from "../lab/support";
import { folderWith, readText, ROOT, vgcs } from "../support/command";
import { changed, REFERENCE, rowOf, sending } from "./support";

async function conform(role: string, options: string[], program: string[], cwd = folderWith()) {
  const command = program.length > 0 ? ["--jobs", "2", "--", ...program] : [];
  const { code, output } = await vgcs(cwd, "conform", role, ...options, ...command);
  const results = resultsIn(cwd);
  const statuses = Object.fromEntries(results.requirements.map(({ id, status }) => [id, status]));
  const blamed = new Set(results.scenarios.flatMap(({ failures }) => failures.map(({ element }) => element)));
  return { cwd, code, output, results, statuses, blamed: [...blamed] };
}

test("a right BSS earns a requirement under the anchor and under a relay, by its own messages", async () => {
  const { cwd, code, output, results, statuses } = await conform("bss", ["--only", "UP-8,CALL-3,UP-10"], REFERENCE);
  expect(statuses).toEqual({ "CALL-3": "notApplicable", "UP-8": "passed", "UP-10": "notTestable" });
  expect(output).toMatch(/^UP-10 +not testable +failCell needs an action of .*: give --control$/m);
  expect(output).toMatch(/\[ *1\/\d+, \d+ s left\]/);
  expect(code).toBe(0);

  const { parts, command, clause } = rowOf(results, "UP-8");
  expect(new Set(parts.map(({ area }) => area))).toEqual(new Set(["anchor", "relay"]));
  for (const { element, messages } of parts) {
    expect(messages.length).toBeGreaterThan(0);
    for (const { from, to } of messages) expect([from, to]).toContain(element);
  }
  expect(command).toMatch(/vgcs conform bss --only UP-8 -- vgcs node --foreign$/);
  const page = readText(cwd, "vgcs-out/index.html");
  for (const text of [clause, "UPLINK_RELEASE_INDICATION", "conform bss --only UP-8"]) expect(page).toContain(text);
  expect(readText(cwd, "vgcs-out/junit.xml")).toMatch(/<testcase [^>]*name="UP-8/);
});

test("a run in which the role has no part in anything does not exit with 0", async () => {
  const { code, statuses } = await conform("gcr", ["--only", "SEC-7"], REFERENCE);
  expect([code, statuses]).toEqual([3, { "SEC-7": "notApplicable" }]);
});

describe("a BSS without tokens", () => {
  const tokenless = () => changed("bss", sending("(message) => ({ ...message, token: undefined })"));

  test("fails SEC-7, and --bail stops there", async () => {
    const { code, statuses, blamed, results, output } = await conform(
      "bss",
      ["--only", "SEC-7", "--bail"],
      tokenless(),
    );
    expect([code, statuses, blamed]).toEqual([1, { "SEC-7": "failed" }, ["west-1"]]);
    expect(results.counts.skipped).toBeGreaterThan(0);
    expect(output).toContain("To repeat SEC-7 alone: ");
  });

  test("is not asked for them, nor for any ciphering, if it does not claim that", async () => {
    const mute = `(message) => message.type === "CIPHERING_MODE_COMMAND" ? process.exit(1) : { ...message, token: undefined }`;
    const options = ["--only", "SEC-7,CALL-15", "--without", "ciphering"];
    const { code, statuses, results } = await conform("bss", options, changed("bss", sending(mute)));
    expect([code, statuses]).toEqual([0, { "CALL-15": "passed", "SEC-7": "notApplicable" }]);
    expect(rowOf(results, "SEC-7").reason).toBe("it needs ciphering, which is not claimed");
  });
});

const OTHER_GROUP = `(message) => message.type === "SETUP" ? { ...message, groupId: "299" } : message`;

test.each([
  ["is passed", () => REFERENCE, 0, []],
  ["that passes on another group is blamed", () => changed("bss", sending(OTHER_GROUP)), 1, ["north-1"]],
])("on the standard A interface, a BSS %s", async (_, program, exitCode, wrong) => {
  const { code, blamed } = await conform("bss", ["--a-interface", "3gpp", "--only", "CALL-1", "--bail"], program());
  expect([code, blamed]).toEqual([exitCode, wrong]);
});

test("an MSC whose Txx runs half as long again is blamed", async () => {
  const slow = `(host, create, { network, ...rest }) =>
    create(host, { ...rest, network: { ...network, timers: { ...network.timers, txx: network.timers.txx * 1.5 } } })`;
  const { code, statuses, blamed, results } = await conform(
    "msc",
    ["--only", "CALL-7", "--bail"],
    changed("msc", slow),
  );
  expect([code, statuses]).toEqual([1, { "CALL-7": "failed" }]);
  expect(results.foreign).toEqual(expect.arrayContaining(blamed));
});

describe("--control", () => {
  const control = JSON.stringify(join(ROOT, "scripts/mutate/control.cjs"));
  const obedient = `(host, create, provisioning) => require(${control}).obeying({ create }).create(host, provisioning)`;

  test("is given each step that only the element can take", async () => {
    const options = ["--only", "UP-10", "--control", `cat >> steps; node ${control}`];
    const { code, statuses, cwd } = await conform("bss", options, changed("bss", obedient));
    expect([code, statuses]).toEqual([0, { "UP-10": "passed" }]);
    expect(readText(cwd, "steps")).toMatch(/^\{"failCell":"\w+"\}$/m);
  });

  test("ends the run with its own output if it fails", async () => {
    const options = ["--only", "UP-10", "--control", "echo no such cell; exit 4"];
    const { code, output } = await conform("bss", options, REFERENCE);
    expect(output).toMatch(/--control command failed for \{"failCell".*exit code 4[^]*no such cell/);
    expect(code).toBe(3);
  });
});

/** The first of some ports that were free a moment ago. */
async function freePort(): Promise<number> {
  const server = createServer();
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const { port } = server.address() as { port: number };
  await new Promise((resolve) => server.close(resolve));
  return port;
}

test.each([
  ["bss", "127.0.0.21", []],
  ["msc", "127.0.0.22", []],
  ["bss", "127.0.0.23", ["--a-interface", "3gpp", "--transport", "tcp"]],
  ["msc", "127.0.0.24", ["--a-interface", "3gpp"]],
])("a running %s at %s with one provisioning plays its parts in both areas %j", async (role, host, wire) => {
  const where = ["--address", `${host}:${await freePort()}`, "--listen", `${host}:17400`, ...wire];
  const cwd = folderWith({ "config.json": printedBy(folderWith(), "conform", role, ...where, "--print-config") });
  const element = startVgcs(cwd, ["node", "--foreign"], { VGCS_CONFIG: join(cwd, "config.json") });
  try {
    const { code, statuses, results } = await conform(role, [...where, "--only", "UP-8"], [], cwd);
    expect([code, statuses]).toEqual([0, { "UP-8": "passed" }]);
    expect(results.foreign).toHaveLength(1);
    expect(new Set(rowOf(results, "UP-8").parts.map(({ area }) => area))).toEqual(new Set(["anchor", "relay"]));
  } finally {
    element.child.kill();
    await element.ended;
  }
});

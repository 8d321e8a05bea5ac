/** examples/osmocom/run, with Debian's osmo-bsc and osmo-msc. */
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { folderWith, readText, ROOT, startCommand } from "../support/command";
import { describeUnless, findTool } from "../support/tools";

const EXAMPLE = join(ROOT, "examples/osmocom");
const RUN = join(EXAMPLE, "run");

function whatIsMissing(): string | undefined {
  const tool = ["apt-get", "unshare", "cc"].find((name) => !findTool(name));
  if (tool) return `${tool} not found`;
  const ways = [["--net"], ["--user", "--map-root-user", "--net"]];
  if (ways.every((way) => spawnSync("unshare", [...way, "true"]).status !== 0))
    return "no network namespace can be made";
  const { status, stderr } = spawnSync(join(EXAMPLE, "unpack"), ["msc"], { encoding: "utf8" });
  return status === 0 ? undefined : `Osmocom cannot be unpacked: ${stderr}`;
}

/** Runs the script from a folder of its own, and gives each scenario's status. */
async function run(folder: string, ...args: string[]) {
  const { code, output } = await startCommand(folder, RUN, args).ended;
  const results = code < 2 ? JSON.parse(readText(folder, "vgcs-out/results.json")) : undefined;
  if (code === 3) throw new Error(output);
  return { code, output, foreign: results?.foreign, statuses: results?.scenarios.map(({ status }) => status) };
}

describeUnless(whatIsMissing())("Osmocom", () => {
  test("osmo-bsc carries group calls, speech and short messages, and is killed in a call", async () => {
    const examples = ["relay-forwarding", "contention"].map((name) => join(ROOT, `e2e/scenarios/${name}.yaml`));
    const folder = folderWith();
    const result = await run(folder, "bsc", ...examples, join(EXAMPLE, "scenarios/bsc"));
    expect(result).toMatchObject({ code: 0, foreign: ["south-1"], statuses: Array(6).fill("passed") });
    expect(
      readText(folder, "vgcs-out/restart/logs/south-1.log").match(/^osmo-bsc: .*association is up/gm),
    ).toHaveLength(2);
  });

  test("osmo-msc serves one BSS, and misaddresses its commands to two", async () => {
    const { code, statuses, output } = await run(folderWith(), "msc", join(EXAMPLE, "scenarios/msc"));
    expect({ code, statuses }).toEqual({ code: 1, statuses: ["failed", "passed"] });
    expect(output).toMatch(/--tolerate misaddressed-uplink-commands[^]*cleo\s+expected +uplink: free/);
  });

  test("with that fault tolerated, osmo-msc decides between two BSSs", async () => {
    const scenario = join(EXAMPLE, "scenarios/msc/contention.yaml");
    const result = await run(folderWith(), "msc", scenario, "--tolerate", "misaddressed-uplink-commands");
    expect(result).toMatchObject({ code: 0, foreign: expect.arrayContaining(["msc"]), statuses: ["passed"] });
  });

  test("the user's own override counts, and a failure is the exit code", async () => {
    const folder = folderWith({
      "a b/wrong.yaml": {
        topology: join(EXAMPLE, "scenarios/bsc/topology.yaml"),
        steps: [{ expect: { sam: { cell: "s1" } }, within: "100ms" }],
      },
      "moved.yaml": { subscribers: { sam: { cell: "s2" } } },
    });
    const result = await run(folder, "bsc", "--override", "moved.yaml", "a b/wrong.yaml");
    expect(result).toMatchObject({ code: 1, statuses: ["failed"], output: expect.stringContaining("cell: s2") });
  });

  test.each([
    [["hlr", "x.yaml"], /^Usage/],
    [["bsc", "missing.yaml"], /missing\.yaml/],
    [["bsc", join(EXAMPLE, "scenarios/msc")], /has no BSS called south-1/],
    [["msc", join(EXAMPLE, "scenarios/bsc")], /has 2 MSCs/],
    [["msc", join(EXAMPLE, "scenarios/msc"), "--tolerate", "all"], /the only fault/],
    [["bsc", join(EXAMPLE, "scenarios/bsc"), "--jobs=2"], /leave out --jobs/],
  ])("bad input %# ends with exit code 2", async (args, why) => {
    expect(await run(folderWith(), ...args)).toMatchObject({ code: 2, output: expect.stringMatching(why) });
  });

  test("a mirror without Debian's signature is refused, and leaves nothing in the cache", () => {
    const folder = folderWith({ "mirror/dists/trixie/Release": "Suite: trixie\nComponents: main\n" });
    const env = {
      ...process.env,
      XDG_CACHE_HOME: join(folder, "a cache"),
      VGCS_DEBIAN_MIRROR: `file:${folder}/mirror`,
    };
    const { status, stderr } = spawnSync(join(EXAMPLE, "unpack"), { env, encoding: "utf8" });
    expect({ status, stderr }).toEqual({ status: 3, stderr: expect.stringContaining("is not signed") });
    expect(readdirSync(join(folder, "a cache/vgcs-testbed/osmocom"))).toEqual(["lock"]);
  });
});

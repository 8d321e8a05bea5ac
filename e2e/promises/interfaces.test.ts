/** The first promise: what was written against the first release's exports, commands, routes and files still works. */
import { reservePorts } from "@vgcs/lab";
import { folderWith, readLines, ROOT, vgcs } from "../support/command";
import { listCommands } from "./lists/commands.cjs";
import { listExports } from "./lists/exports.cjs";
import { listFileKeys } from "./lists/file-keys.cjs";
import { listRoutes, PORTS_NEEDED } from "./lists/routes.cjs";
import { expectKept, INPUTS, RELEASE, releaseList } from "./support";

test("the library has every export of the release", () => {
  expectKept(releaseList("exports.txt"), listExports(ROOT));
});

test("vgcs has every command, flag, choice and default of the release", () => {
  expectKept(releaseList("commands.txt"), listCommands(ROOT));
});

// The help names these choices only in prose.
test.each(["compose", "kubernetes"])("vgcs deploy takes the target %s, and goes on to the topology", async (target) => {
  expect((await vgcs(folderWith(), "deploy", target, "absent.yaml")).output).toMatch(/^absent\.yaml: /);
});

test("users' files take every key and keyword of the release", () => {
  expectKept(releaseList("file-keys.txt"), listFileKeys(ROOT));
});

test("the console and an element serve every route and metric of the release", async () => {
  const { ports, release } = await reservePorts(PORTS_NEEDED);
  expectKept(releaseList("routes.txt"), await listRoutes(ROOT, folderWith(), ports).finally(release));
});

test("VGCS_CONFIG holds all that it held in the release", async () => {
  const config = readLines(RELEASE, "configs.jsonl").find(({ provisioning }) => provisioning.name === "north");
  const { output } = await vgcs(INPUTS, "node", "north", "--topology", "topology.yaml", "--print-config");
  expect(JSON.parse(output)).toMatchObject({ ...config, stateFolder: expect.any(String) });
});

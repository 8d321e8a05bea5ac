/** Writes ../release by running a built checkout of the release, whose folder is the only argument. */
const { execFileSync, spawnSync } = require("node:child_process");
const { copyFileSync, cpSync, mkdtempSync, rmSync, writeFileSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { basename, join, resolve } = require("node:path");
const { listCommands } = require("../lists/commands.cjs");
const { listExports } = require("../lists/exports.cjs");
const { listFileKeys } = require("../lists/file-keys.cjs");
const { listRoutes, PORTS_NEEDED } = require("../lists/routes.cjs");
const { recordDatabase } = require("./database.cjs");
const { recordEnvelopes } = require("./envelopes.cjs");

const FIRST_PORT = 7600;
/** One element of each role in inputs/topology.yaml. */
const ELEMENTS = ["north", "north-1", "north-gcr", "north-vlr", "hlr", "smsc", "sms-gmsc", "mobiles", "desk"];

const target = (name) => join(__dirname, "../release", name);
const writeLines = (name, lines) => writeFileSync(target(name), `${lines.join("\n")}\n`);
const writeList = (name, facts) => writeLines(name, [...new Set(facts)].sort());
const writeObjects = (name, objects) =>
  writeLines(
    name,
    objects.map((object) => JSON.stringify(object)),
  );

function recordRuns(checkout, cwd) {
  const vgcs = (exitCode, ...args) => {
    const run = spawnSync(process.execPath, [join(checkout, "dist/vgcs.js"), ...args], { cwd, encoding: "utf8" });
    if (run.status !== exitCode) throw new Error(`vgcs ${args.join(" ")}: ${run.stdout}${run.stderr}`);
    return run.stdout;
  };
  cpSync(join(__dirname, "../inputs"), cwd, { recursive: true });
  vgcs(1, "run", "scenarios", "--on", "virtual");
  vgcs(0, "load", "load.yaml", "--on", "virtual");
  for (const file of ["results.json", "load.json", "passes/trace.jsonl", "passes/records.jsonl"]) {
    copyFileSync(join(cwd, "vgcs-out", file), target(basename(file)));
  }
  const configOf = (name) => JSON.parse(vgcs(0, "node", name, "--topology", "topology.yaml", "--print-config"));
  // The state folder is a path of the machine.
  writeObjects(
    "configs.jsonl",
    ELEMENTS.map((name) => ({ ...configOf(name), stateFolder: "" })),
  );
}

async function record(checkout, folder) {
  recordRuns(checkout, folder);
  await recordDatabase(checkout, folder, target("smsc.sqlite"));
  writeObjects("envelopes.jsonl", recordEnvelopes(checkout, folder));
  const image = ["build", join(checkout, "proto"), "--exclude-source-info", "-o", target("proto.binpb")];
  execFileSync(process.execPath, [require.resolve("@bufbuild/buf/bin/buf"), ...image]);

  writeList("exports.txt", listExports(checkout));
  writeList("commands.txt", listCommands(checkout));
  writeList("file-keys.txt", listFileKeys(checkout));
  const ports = Array.from({ length: PORTS_NEEDED }, (_, index) => FIRST_PORT + index);
  writeList("routes.txt", await listRoutes(checkout, folder, ports));
}

if (process.argv.length !== 3) throw new Error("Give the folder of a built checkout of the release.");
const folder = mkdtempSync(join(tmpdir(), "vgcs-record-"));
record(resolve(process.argv[2]), folder).finally(() => rmSync(folder, { recursive: true }));

// What `run` starts in the new network namespace: `vgcs run`, with an override that puts the peer into the topology.
const { execFileSync } = require("node:child_process");
const { mkdtempSync, rmSync, writeFileSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");
const { findScenarios, InputError, readScenario } = require("../../dist/index.js");
const { PLACES } = require("./places.js");
const { commandLine } = require("./programs.js");
const { MISADDRESSED_COMMANDS } = require("./readdresser.js");

const VGCS = require.resolve("../../dist/vgcs.js");
const WITHOUT_VALUE = new Set(["--bail", "--story", "--help", "-h"]);

/** Tells the scenarios' paths from the options, each of which is a name and perhaps a value. */
function parse(words) {
  const [paths, options] = [[], []];
  for (let word; (word = words.shift()) !== undefined;) {
    if (word === "--") paths.push(...words.splice(0));
    else if (!word.startsWith("-")) paths.push(word);
    else if (word.includes("=")) options.push(word.split(/=(.*)/s, 2));
    else options.push(WITHOUT_VALUE.has(word) ? [word] : [word, ...words.splice(0, 1)]);
  }
  return { paths, options };
}

function checkOptions(peer, options) {
  for (const [name, value] of options) {
    if (name === "--tolerate" && (peer !== "msc" || value !== MISADDRESSED_COMMANDS))
      throw new InputError(`--tolerate: the only fault that can be tolerated is osmo-msc's ${MISADDRESSED_COMMANDS}.`);
    if (name === "--jobs" && Number(value) > 1)
      throw new InputError("Osmocom's programs have fixed ports, so one network runs at a time: leave out --jobs.");
    if (name === "--on" && value !== "processes")
      throw new InputError("Osmocom's programs run only beside processes: leave out --on.");
  }
}

/** One override serves the whole run, so the first scenario that has a place for the peer decides what it is. */
function place(peer, paths, userOverrides, tolerated) {
  const placed = findScenarios(paths).map((file) => {
    const { topology } = readScenario(file, { override: userOverrides });
    return { file, calls: [...topology.groupCalls.values()], ...PLACES[peer](topology, tolerated) };
  });
  const first = placed.find(({ override }) => override);
  const fits = ({ override }) => first && JSON.stringify(override) === JSON.stringify(first.override);
  const unfit = placed
    .filter((each) => !fits(each))
    .map(({ file, lack }) => ({ file, message: lack ?? `its elements are named otherwise than in ${first.file}` }));
  if (!first) throw new InputError(unfit.length > 0 ? unfit : "Name at least one scenario.");
  for (const { file, message } of unfit) console.error(`${file} is left out: ${message}.`);
  if (tolerated.length > 0) console.error(`A fault of osmo-msc is tolerated: ${MISADDRESSED_COMMANDS}.`);
  else if (placed.some(({ hasSeveralStations }) => hasSeveralStations))
    console.error(`osmo-msc fails in a call with several BSSs, unless you add --tolerate ${MISADDRESSED_COMMANDS}.`);
  // Neither peer ciphers a group call, and the mobiles under a real BSC have no A5.
  const ciphered = placed.filter(fits).flatMap(({ calls }) => calls.filter((call) => call.ciphered));
  const groupCalls = Object.fromEntries(ciphered.map(({ name }) => [name, { ciphered: null }]));
  return {
    override: { ...first.override, ...(ciphered.length > 0 && { groupCalls }) },
    paths: unfit.length > 0 ? placed.filter(fits).map(({ file }) => file) : paths,
  };
}

function argumentsOfRun([peer, ...words]) {
  const { paths: given, options } = parse(words);
  if (options.some(([name]) => name === "--help" || name === "-h")) return ["--help"];
  checkOptions(peer, options);
  const valuesOf = (option) => options.flatMap(([name, ...value]) => (name === option ? value : []));
  const { override, paths } = place(peer, given, valuesOf("--override"), valuesOf("--tolerate"));
  const { network, groupCalls } = override;
  console.error(`For osmo-${peer}, the topology is changed: ${JSON.stringify({ network, groupCalls })}`);

  const folder = mkdtempSync(join(tmpdir(), "vgcs-osmocom-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  const file = join(folder, `osmo-${peer}.json`);
  writeFileSync(file, JSON.stringify(override, null, 2));
  return ["--override", file, ...options.filter(([name]) => name !== "--tolerate").flat(), "--", ...paths];
}

try {
  process.argv = [process.execPath, VGCS, "run", ...argumentsOfRun(process.argv.slice(2))];
  execFileSync(...commandLine("busybox", ["ip", "link", "set", "lo", "up"]));
} catch (error) {
  console.error(error.message);
  process.exit(error instanceof InputError ? 2 : 3);
}
// In this very process, so that signals and the exit code need no passing on.
require(VGCS);

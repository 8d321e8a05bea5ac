/** An exception in a built-in element fails the run wherever the element runs, and ends no lab. */
import { join } from "node:path";
import { placed, SMALL, up } from "../console/support";
import { startVgcs } from "../lab/support";
import { folderWith, ROOT, startCommand } from "../support/command";

/** Loaded into each process before the product, it throws where the MSC frees an uplink. */
const PLANT = `
const { includes } = Array.prototype;
Array.prototype.includes = function (wanted, from) {
  if (wanted === "free" && this.join() === "free,privileged,emergency") throw new RangeError("planted");
  return includes.call(this, wanted, from);
};`;

// No step looks at the release, so only the exception can fail the run.
const steps = [{ call: { by: "ada", group: 200 } }, { expect: { ada: "talking" } }, { release: "ada" }];

const PROGRAM = `
const { withNetwork } = require(${JSON.stringify(join(ROOT, "dist/index.js"))});
const { topology, steps } = require("./run.json");
withNetwork(topology, {}, async (network) => {
  for (const step of steps) await network.step(step);
});`;

const folder = () =>
  folderWith({
    "run.json": { topology: SMALL, steps },
    "load.json": { topology: SMALL, duration: "1s", presses: { rate: "5/s", hold: "50ms" } },
    "program.cjs": PROGRAM,
  });
const planted = () => ({
  NODE_OPTIONS: `--require ${JSON.stringify(join(folderWith({ "plant.cjs": PLANT }), "plant.cjs"))}`,
});
const failed = {
  code: 1,
  output: expect.stringMatching(/north (threw an exception|died).*RangeError: planted\n +at /s),
};

describe.each(["virtual", "processes"])("on %s", (on) => {
  test.each(["run", "load"])("vgcs %s fails, and shows the stack", async (verb) => {
    expect(await startVgcs(folder(), [verb, `${verb}.json`, "--on", on], planted()).ended).toEqual(failed);
  });
});

test("a program's network fails", async () => {
  const args = [`NODE_OPTIONS=${planted().NODE_OPTIONS}`, process.execPath, "program.cjs"];
  expect(await startCommand(folder(), "env", args).ended).toEqual(failed);
});

test("a run in the lab of vgcs up fails, and the lab goes on", async () => {
  const { args } = await placed(SMALL);
  const token = { VGCS_TOKEN: "token-of-this-test" };
  const lab = await up(args, { ...planted(), ...token });
  expect(await startVgcs(folder(), ["run", "run.json", "--on", "attach", ...args.slice(1)], token).ended).toEqual(
    failed,
  );
  expect(await lab.stop()).toMatchObject({ output: expect.not.stringMatching(/has gone|exception/) });
});

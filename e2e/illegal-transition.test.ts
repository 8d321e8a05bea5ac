/** A change of state that an element's machine does not declare fails the run, wherever the element runs. */
import { join } from "node:path";
import { folderWith, startCommand, VGCS } from "./support/command";

const topology = {
  mscs: { north: { bss: { "north-1": { cells: ["n1"] } } } },
  groupCalls: { drivers: { groupId: 200, areaId: 10001, anchor: "north", cells: ["n1"] } },
  subscribers: { driver: { count: 2, cells: ["n1"], groups: [200] } },
};

/** Loaded into each process before the product, it hides one successor in the table of the MSC's `uplink` machine. */
const PLANT = `
const { includes } = Array.prototype;
Array.prototype.includes = function (wanted, from) {
  if (wanted === "free" && this.join() === "free,privileged,emergency") return false;
  return includes.call(this, wanted, from);
};`;

const FILES = {
  "plant.cjs": PLANT,
  // No step looks at the release, so only the transition can fail the run.
  "run.json": {
    topology,
    steps: [{ call: { by: "driver-1", group: 200 } }, { expect: { "driver-1": "talking" } }, { release: "driver-1" }],
  },
  "load.json": { topology, duration: "1s", presses: { rate: "5/s", hold: "50ms" } },
};

describe.each(["virtual", "processes"])("on %s", (on) => {
  test.each(["run", "load"])(
    "vgcs %s ends with exit code 1, and names the element and the transition",
    async (verb) => {
      const folder = folderWith(FILES);
      const planted = `NODE_OPTIONS=--require ${JSON.stringify(join(folder, "plant.cjs"))}`;
      const args = [planted, process.execPath, VGCS, verb, `${verb}.json`, "--on", on];
      const { code, output } = await startCommand(folder, "env", args).ended;
      expect(output).toContain("north made an illegal transition (uplink: normal -> free)");
      expect(code).toBe(1);
    },
  );
});

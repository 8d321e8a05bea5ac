import { readLoadProfile } from "@vgcs/inputs";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const folder = mkdtempSync(join(tmpdir(), "vgcs-load-"));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

/** One call, anchored in the north, with 20 members there and 20 under a relay. A second call has members of its own. */
const TOPOLOGY = {
  mscs: {
    north: { bss: { "north-1": { cells: ["n1", "n2"] } } },
    south: { bss: { "south-1": { cells: ["s1", "s2"] } } },
  },
  groupCalls: {
    line: { groupId: "200", areaId: "10001", anchor: "north", cells: "all" },
    yard: { groupId: "300", areaId: "10001", anchor: "north", cells: "all" },
  },
  subscribers: {
    crew: { count: 40, cells: "all", groups: { 200: ["privileged", "emergency"] } },
    shunter: { count: 8, cells: "all", groups: { 300: [] } },
  },
};

let written = 0;

function profileFile(keys) {
  const file = join(folder, `profile-${++written}.json`);
  writeFileSync(file, JSON.stringify({ topology: TOPOLOGY, calls: ["line"], duration: "10s", ...keys }));
  return file;
}

export const profileOf = (keys) => readLoadProfile(profileFile(keys));

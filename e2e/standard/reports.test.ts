/** A run is told and drawn alike on both A interfaces. */
import { UplinkTracker } from "@vgcs/report";
import { join } from "node:path";
import { folderWith, readLines, ROOT, vgcs } from "../support/command";
import { STANDARD } from "../support/scenarios";

async function shown(name: string, ...options: string[]) {
  const folder = folderWith();
  const file = join(ROOT, `e2e/scenarios/${name}.yaml`);
  const { output } = await vgcs(folder, "run", file, "--on", "virtual", "--story", ...options);
  const story = output.split("\n").filter((line) => line.startsWith("      "));
  const [header, ...lines] = readLines(folder, "vgcs-out", name, "trace.jsonl");
  const turns = [];
  const tracker = new UplinkTracker(header, { turn: (turn) => turns.push(turn) });
  lines.forEach((line, index) => tracker.add(line, index));
  const ladder = await vgcs(folder, "ladder", `vgcs-out/${name}/trace.jsonl`);
  return {
    story: story.map((line) => line.replace(/ in [\d.]+ m?s/, "").replace(/ +/g, " ")),
    talkers: turns.map(({ talker, priority }) => `${talker} ${priority}`),
    notes: ladder.output.match(/(?<=┄ {2}).*/g),
  };
}

test.each(["relay-forwarding", "priority-and-emergency"])("%s", async (name) => {
  const own = await shown(name);
  expect(Math.min(own.story.length, own.talkers.length, own.notes.length)).toBeGreaterThan(1);
  expect(await shown(name, "--override", STANDARD)).toEqual(own);
});

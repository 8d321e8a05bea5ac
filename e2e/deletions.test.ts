/**
 * Deletes the core network's messages from true traces, one at a time, and counts how often the checker refuses what is
 * left. It takes every message of the main examples or, with VGCS_DELETE_EVERY=N, every Nth of the whole suite.
 */
import { Parties } from "@vgcs/protocol";
import { readText, ROOT } from "./support/command";
import { SUITE } from "./support/scenarios";
import { violationsIn, written } from "./support/traces";

const EVERY = Number(process.env.VGCS_DELETE_EVERY ?? 0);
const deletions: { message: string; isExample: boolean; isRefused: boolean }[] = [];
const shareRefused = (some) => some.filter(({ isRefused }) => isRefused).length / some.length;

/** The rules stop at an injection. */
const injects = ({ steps }) => steps.some(({ actions }) => actions?.some(({ verb }) => verb === "inject"));

beforeAll(async () => {
  let count = 0;
  for (const { scenario, isExample } of SUITE.filter((it) => it.isExample || (EVERY && !injects(it.scenario)))) {
    const { trace } = await written(scenario);
    const parties = new Parties(trace[0]);
    expect(violationsIn(trace)).toEqual([]);
    for (const [index, line] of trace.entries()) {
      if (!line.message || parties.interfaceOf(line) === "radio" || count++ % (EVERY || 1) > 0) continue;
      const isRefused = violationsIn(trace.toSpliced(index, 1)).length > 0;
      deletions.push({ message: line.message, isExample, isRefused });
    }
  }
  process.stdout.write(`${(100 * shareRefused(deletions)).toFixed(1)}% of ${deletions.length} deletions are refused\n`);
}, 3_600_000);

test("at least 95% of the deletions from the main examples are refused", () => {
  expect(shareRefused(deletions.filter(({ isExample }) => isExample))).toBeGreaterThanOrEqual(0.95);
});

test("the manual names each message whose loss mostly goes unseen", () => {
  const [, section] = readText(ROOT, "docs/checking.md").split("### Lost messages");
  const listed = section.split("\n#")[0].match(/\b[A-Z_]{3,}\b/g);
  const unseen = [...new Set(deletions.map(({ message }) => message))].filter((name) => {
    const own = deletions.filter(({ message }) => message === name);
    return own.length > 2 && shareRefused(own) < 0.5;
  });
  expect(listed).toEqual(expect.arrayContaining(unseen));
});

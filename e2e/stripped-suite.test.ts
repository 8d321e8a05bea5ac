/**
 * Every scenario's trace and some random runs, in stripped forms. Each is tried in a few forms, or with VGCS_SEEDS in
 * all of them and with so many seeds.
 */
import { check, FORMS, recorded, strip } from "@vgcs/checker/testing";
import { play } from "@vgcs/explorer";
import { readTopology, traceHeader } from "@vgcs/inputs";
import { createHash } from "node:crypto";
import { join } from "node:path";
import { ROOT } from "./support/command";
import { SUITE } from "./support/scenarios";
import { expectClean, traceOf } from "./support/stripped";

const SEEDS = Number(process.env.VGCS_SEEDS ?? 1);
const formsFor = (index) =>
  Object.keys(FORMS).filter((_, place) => process.env.VGCS_SEEDS || place === 0 || place % 7 === index % 7);

/** A scenario's forms depend on its title alone, so that a new scenario changes no other's. */
const hashOf = (title) => createHash("sha256").update(title).digest().readUInt32BE();

test.each(SUITE)("$title", async ({ scenario, title }) => {
  for (let run = 0; run < SEEDS; run++)
    expectClean(await traceOf(scenario, (scenario.seed ?? 1) + run), formsFor(hashOf(title)));
});

test.each([
  ["a caller's circuit is lost with its link", "faults/anchor-lost-during-set-up.yaml", "no turn"],
  ["the trace ends at an injection", "faults/leg-is-released.yaml", "only A"],
  ["a new call's first notifications come in a burst", "mobiles/release-is-lost.yaml", "no A interface"],
  ["a talker moves to another MSC", "mobility/talker-handover.yaml", "only A, without numbers"],
  ["a talker under the anchor pre-empts another", "mobiles/press-before-any-word.yaml", "only MSCs, without numbers"],
  ["a text passes an MSC that lends a cell", "found/reached-after-telephone-handover.yaml", "no link between MSCs"],
])("nothing is misread when %s", async (_, name, form) => {
  expectClean(await traceOf(SUITE.find(({ title }) => title === name).scenario), [form]);
});

test.each(["three-msc", "awkward"])("random runs on %s", async (name) => {
  const topology = readTopology(join(ROOT, `e2e/topologies/${name}.yaml`));
  for (let seed = 1; seed <= 15 * SEEDS; seed++) {
    const { trace } = await recorded(traceHeader(topology, { on: "virtual" }), () => play({ topology }, seed));
    expectClean(trace, formsFor(seed));
  }
});

test.each(["relay-forwarding.yaml", "contention.yaml"])(
  "nearly every deletion that is refused in %s is refused without numbers too",
  async (name) => {
    const trace = await traceOf(SUITE.find(({ title }) => title === name).scenario);
    const isRefused = (lines) => check(lines).violations.length > 0;
    const cuts = trace.flatMap(({ call, channel }, index) => (call && !channel ? [trace.toSpliced(index, 1)] : []));
    const refused = cuts.filter(isRefused);
    const still = refused.filter((lines) => isRefused(strip(lines, FORMS["no numbers"])));
    expect(refused.length).toBeGreaterThan(cuts.length / 2);
    expect(still.length / refused.length).toBeGreaterThan(0.95);
  },
);

/** The table of parts: every part can be played, and none is earned by an element that stays out of it. */
import { readScenario, REQUIREMENTS } from "@vgcs/inputs";
import { ROLES } from "@vgcs/protocol";
import { partsIn, runScenario, Witness } from "@vgcs/runner";
import { conformance } from "../lab/support";
import { SUITE } from "../support/scenarios";

const nameOf = (requirement: string, role: string, text: string) => `${requirement}: the ${role} ${text}`;

async function partsPlayedIn(scenario, only?: string): Promise<string[]> {
  const { topology, covers } = scenario;
  const elements = [...topology.elements.values()].filter(({ name }) => (only ?? name) === name);
  const witnesses = elements.map((element) => [element.role, new Witness(topology, element, covers)]);
  const trace = (line) => witnesses.forEach(([, witness]) => witness.add(line));
  await runScenario(scenario, { on: "virtual", observer: { trace } });
  return witnesses.flatMap(([role, { seen }]) => seen.map(({ requirement, part }) => nameOf(requirement, role, part)));
}

test("some role has a part in every requirement", () => {
  expect(REQUIREMENTS.filter(({ roles }) => roles.length === 0)).toEqual([]);
});

test("a built-in element plays every part in some scenario that can run on sockets", async () => {
  const played = new Set<string>();
  for (const { scenario } of SUITE.filter(({ scenario }) => !scenario.only)) {
    for (const part of await partsPlayedIn(scenario)) played.add(part);
  }
  const parts = REQUIREMENTS.flatMap(({ id }) => ROLES.flatMap((role) => partsIn(id, role) ?? []));
  const visible = parts.filter(({ clauses }) => clauses.length > 0);
  const names = visible.map(({ requirement, role, text }) => nameOf(requirement, role, text));
  expect(names.filter((name) => !played.has(name))).toEqual([]);
});

test("only the BSS that is sent the tokens earns SEC-7", async () => {
  const scenario = readScenario(conformance("security/figure-7e-4-5.yaml"));
  expect(await partsPlayedIn(scenario, "west-1")).toContainEqual(expect.stringMatching(/^SEC-7: .*sends no/));
  expect(await partsPlayedIn(scenario, "north-1")).toEqual([]);
});

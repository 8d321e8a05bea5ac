/** Works out which scenarios to run, with the element in which place. */
import { findScenarios, readScenario, type Scenario, type Topology } from "@vgcs/inputs";
import { type Part, partsIn } from "@vgcs/runner";
import { installed, type NodeConfig } from "@vgcs/runtime";
import { setImmediate as letEventsIn } from "node:timers/promises";
import { castsOf, asRequested } from "./casting";
import { fits, misfit, movedHome } from "./fitting";
import { fixedCastsOf, homeCast, withFixed } from "./fixed";
import { probeOf } from "./probe";
import { distinctPlaces, programme } from "./programme";
import { type Appearance, obstacleIn, rehearse } from "./rehearsal";
import type { Request } from "./request";

export interface Plan {
  /** Each with the requirements under `covers` that the element answers for in it. */
  runs: Appearance[];
  /** Why none of the runs shows this part. */
  whyUnseen(part: Part): string | undefined;
}

/** The parts that an element must play to pass a requirement: none if it needs a feature that is not claimed. */
export function demandedParts(id: string, { role, without }: Request): Part[] {
  if (without.some(({ requirements }) => requirements.includes(id))) return [];
  return (partsIn(id, role) ?? []).filter(({ text }) => !without.some(({ shows }) => shows.test(text)));
}

/** The element answers for the requirements in which it plays a part here or, failing that, has one at all. */
function answerable(appearance: Appearance, request: Request): Appearance {
  const { scenario } = appearance;
  const applicable = scenario.covers.filter((id) => demandedParts(id, request).length > 0);
  const played = appearance.played.filter(({ requirement }) => applicable.includes(requirement));
  const own = applicable.filter((id) => played.some(({ requirement }) => requirement === id));
  return { ...appearance, played, scenario: { ...scenario, covers: own.length > 0 ? own : applicable } };
}

async function appearancesIn(original: Scenario, request: Request, fixed: NodeConfig | undefined) {
  const isProbe = original.only !== undefined;
  const claimed = asRequested(original, request);
  const scenario = claimed && isProbe ? probeOf(claimed, request.role) : claimed;
  const appearances: Appearance[] = [];
  for (const cast of scenario ? (fixed ? fixedCastsOf : castsOf)(scenario, request) : []) {
    appearances.push(...(await rehearse({ ...cast, isProbe }, request)).map((it) => answerable(it, request)));
  }
  const open = distinctPlaces(appearances.filter(({ bar }) => !bar));
  return [...open, ...appearances.filter(({ bar }) => bar)];
}

/** The same appearance by an element that is running already, rehearsed with the provisioning that it really has. */
async function whereItStands(appearance: Appearance, request: Request, fixed: NodeConfig, home: Topology) {
  if (appearance.bar) return appearance;
  const { provisioning } = fixed;
  const scenario = movedHome(appearance.scenario, appearance.place, home, provisioning);
  const cast = scenario && fits(fixed, scenario) && { scenario, places: [provisioning.name], provisioning };
  const [moved] = cast ? await rehearse(cast, request) : [];
  if (!moved) return { ...appearance, bar: misfit(fixed, appearance.scenario, appearance.place) };
  return answerable({ ...moved, bar: moved.bar ?? obstacleIn(withFixed(moved.scenario, fixed), request) }, request);
}

/**
 * With `--only`, every distinct place in every scenario of those requirements is run. That includes all that a whole run
 * would have chosen for them, so a failure can be repeated alone.
 */
export async function planRuns(request: Request, fixed: NodeConfig | undefined, signal: AbortSignal): Promise<Plan> {
  const { requirements, narrowed, role, control, without } = request;
  const asked = requirements.filter((id) => demandedParts(id, request).length > 0);
  const isAsked = ({ covers }: Scenario) => !narrowed || covers.some((id) => asked.includes(id));
  const home = homeCast(request).scenario.topology;
  const candidates: Appearance[] = [];
  const barred: Appearance[] = [];
  for (const file of findScenarios([installed("e2e/scenarios")])) {
    // Virtual time waits for nothing, and the element is being started meanwhile.
    await letEventsIn();
    if (signal.aborted) break;
    const scenario = readScenario(file);
    if ((scenario.only && !request.probes) || !isAsked(scenario)) continue;
    // An element that ciphers need not be able to leave it off.
    if (scenario.topology.network.ciphering === false && !without.some(({ name }) => name === "ciphering")) continue;
    for (const anywhere of await appearancesIn(scenario, request, fixed)) {
      const appearance = fixed ? await whereItStands(anywhere, request, fixed, home) : anywhere;
      // A fault that a probe finds must break some requirement.
      if (appearance.isProbe && appearance.scenario.covers.length === 0) continue;
      if (isAsked(appearance.scenario)) (appearance.bar ? barred : candidates).push(appearance);
    }
  }
  const runs = programme(candidates, role, narrowed);

  const whyUnseen = (part: Part) => {
    const showsIt = ({ played }: Appearance) =>
      played.some((it) => it.requirement === part.requirement && it.part === part.text);
    if (runs.some(showsIt)) return undefined;
    const bars = barred.filter(showsIt).map(({ bar }) => bar);
    if (bars.length > 0) return bars.find((bar) => bar?.endsWith("--control")) ?? bars[0];
    if (role === "fleet" && control === undefined) return "it needs an action of a mobile's user: give --control";
    const lack = without.length > 0 ? ` without ${without.map(({ name }) => name).join(", ")}` : "";
    return `no scenario that can run${lack} shows that a foreign ${role} ${part.text}`;
  };
  return { runs, whyUnseen };
}

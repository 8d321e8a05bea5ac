/** The places in a scenario's network that the element under test can take. */
import type { Scenario, Subscriber, Topology, TopologyElement } from "@vgcs/inputs";
import type { Provisioning } from "@vgcs/protocol";
import { recast } from "./recast";
import type { Request } from "./request";

/** A scenario, and the elements of which the one under test may be any. */
export interface Cast {
  scenario: Scenario;
  places: string[];
  /** What the element has been told, if that is not what the scenario's topology would tell it. */
  provisioning?: Provisioning;
  isProbe?: boolean;
}

export type Placement = Pick<TopologyElement, "address" | "command" | "external">;

export function withPlacements(scenario: Scenario, placements: ReadonlyMap<string, Placement>): Scenario {
  const elements = [...scenario.topology.elements].map(
    ([name, it]) => [name, { ...it, ...placements.get(name) }] as const,
  );
  return { ...scenario, topology: { ...scenario.topology, elements: new Map(elements) } };
}

/** The scenario with the element in this place marked as foreign, for a rehearsal. */
export const withForeign = (scenario: Scenario, place: string): Scenario =>
  withPlacements(scenario, new Map([[place, { command: [] }]]));

/** The suite's codes for the two messages of an emergency reset. Every network has them, so that one provisioning fits all. */
const BSSMAP_CODES = { emergencyResetIndication: 0xe0, emergencyResetCommand: 0xe1 };

/** The scenario on the element's A interface, and without what the element does not claim. */
export function asRequested(scenario: Scenario, { without, m3ua }: Request): Scenario | undefined {
  const network = { aInterface: "3gpp", m3ua, bssmapCodes: BSSMAP_CODES };
  const onItsWire = m3ua ? recast(scenario, { changes: { network } }) : scenario;
  return without.reduce((it, { remove }) => (it && remove ? remove(it) : it), onItsWire);
}

export const withTwoFleets = (scenario: Scenario): Scenario | undefined =>
  recast(scenario, { changes: { network: { fleets: 2 } } });

/** Deals the mobiles anew: the second fleet gets those that `isTested`, and the first the others. */
function dealt(topology: Topology, isTested: (mobile: string) => boolean): Topology {
  const fleetOf = (name: string) => topology.fleets[isTested(name) ? 1 : 0] ?? "";
  const all = Array.from(topology.subscribers.values(), (it): Subscriber => ({ ...it, fleet: fleetOf(it.name) }));
  const byName = new Map(all.map((subscriber) => [subscriber.name, subscriber]));
  const dispatchers = [...topology.dispatchers].map(
    ([name, it]) => [name, it.line === "mobile" ? { ...it, element: fleetOf(name) } : it] as const,
  );
  return {
    ...topology,
    dispatchers: new Map(dispatchers),
    subscribers: {
      size: all.length,
      has: (name) => byName.has(name),
      get: (name) => byName.get(name),
      at: (index) => all[index],
      withNumber: (number) => all.find(({ msisdn }) => msisdn === number),
      keys: () => byName.keys(),
      values: () => byName.values(),
    },
  };
}

/**
 * A fleet under test shares the cells with a built-in one, whose mobiles show the effect of what it does. It hosts the
 * mobiles that only react or, if it can be made to act, those that do.
 */
function fleetCasts(original: Scenario, controlled: boolean): Cast[] {
  const scenario = withTwoFleets(original);
  if (!scenario) return [];
  const actions = scenario.steps.flatMap((step) => (step.kind === "act" ? step.actions : []));
  const actors = new Set(actions.flatMap((action) => ("by" in action ? String(action.by) : [])));
  return (controlled ? [false, true] : [false]).map((acting) => ({
    scenario: { ...scenario, topology: dealt(scenario.topology, (mobile) => actors.has(mobile) === acting) },
    places: scenario.topology.fleets.slice(1),
  }));
}

export function castsOf(scenario: Scenario, { role, control }: Request): Cast[] {
  if (role === "fleet") return fleetCasts(scenario, control !== undefined);
  const places = [...scenario.topology.elements.values()].filter((it) => it.role === role).map(({ name }) => name);
  return places.length > 0 ? [{ scenario, places }] : [];
}

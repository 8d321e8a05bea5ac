/** Arranges a scenario's network around an element whose provisioning cannot change. */
import { type Plain, planNetwork, type Scenario, type Topology } from "@vgcs/inputs";
import { differences } from "@vgcs/lab";
import type { Provisioning, Reference } from "@vgcs/protocol";
import { describeConfig, labAddresses, type NodeConfig, nodeConfig } from "@vgcs/runtime";
import { randomInt } from "node:crypto";
import { join, resolve } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { asMap, mapValues, recast, renamed } from "./recast";

/** The group IDs for which an MSC is given a spare reference at every anchor. */
const GROUP_IDS = ["200", "299", "300", "500"];

export function configIn({ topology }: Scenario, place: string): NodeConfig {
  const plan = planNetwork(topology);
  return nodeConfig(plan, place, labAddresses(plan), resolve(join("vgcs-out", "state")));
}

/** An MSC that knows these too can be the anchor or a relay of any of the suite's calls. */
export function withSpareReferences(provisioning: Provisioning): Provisioning {
  if (provisioning.role !== "msc") return provisioning;
  const spare = [provisioning.name, ...provisioning.mscs].flatMap((msc, index) =>
    GROUP_IDS.map((groupId) => [`${index + 1}${groupId}`, msc] as const),
  );
  const { anchors, standard } = provisioning;
  const groupIds = Object.fromEntries(spare.map(([reference]) => [reference, reference.slice(-3)]));
  return {
    ...provisioning,
    anchors: { ...anchors, ...Object.fromEntries(spare) },
    ...(standard && { standard: { ...standard, groupIds: { ...standard.groupIds, ...groupIds } } }),
  };
}

/** The names in the area of an element's MSC, by kind. The element's own BSS comes first. */
function namesAround({ elements, mscs, cells }: Topology, place: string): string[][] {
  const { role, msc = role === "msc" ? place : "" } = elements.get(place) ?? {};
  const stations = role === "bss" ? [place] : (mscs.get(msc)?.bss ?? []);
  const cellsOf = (bss: string) => [...cells.values()].filter((cell) => cell.bss === bss).map(({ name }) => name);
  return mscs.has(msc) ? [[msc, `${msc}-gcr`, `${msc}-vlr`], stations, ...stations.map(cellsOf)] : [];
}

/** Exchanges the names around `place` for those around `homePlace`. */
function exchange(topology: Topology, place: string, home: Topology, homePlace: string): Map<string, string> {
  const wanted = namesAround(home, homePlace);
  const pairs = namesAround(topology, place).flatMap((names, kind) =>
    names.map((name, at) => [name, wanted[kind]?.[at] ?? name] as const),
  );
  return new Map([...pairs.map(([name, other]) => [other, name] as const), ...pairs]);
}

/** Gives each call a reference that the element knows to have the call's anchor. */
function referencesFor(topology: Topology, names: ReadonlyMap<string, string>, provisioning: Provisioning) {
  const anchors = provisioning.role === "msc" ? Object.entries(provisioning.anchors) : [];
  const references = new Map<Reference, Reference>();
  for (const { reference, groupId, anchor } of topology.groupCalls.values()) {
    const fit = anchors
      .filter(([known, at]) => known.endsWith(groupId) && at === (names.get(anchor) ?? anchor))
      .map(([known]) => known);
    const spare = fit.find((known) => !topology.references.has(known) && ![...references.values()].includes(known));
    if (spare && !fit.includes(reference)) references.set(reference, spare);
  }
  return references;
}

/** Location areas, cell identities and numbers follow from the order of the MSCs and BSSs. */
const byName = (map: Plain | undefined) => Object.entries(asMap(map)).sort(([a], [b]) => a.localeCompare(b));

/** An MSC or VLR that goes on running remembers its subscribers, so each scenario brings some that it has never seen. */
function strangers({ document, network }: Topology) {
  const home = network.mcc + network.mnc;
  let next = randomInt(1, 10 ** (12 - home.length)) * 1000;
  const fresh = (entry: Plain) => {
    const imsi = home + String(next).padStart(15 - home.length, "0");
    next += Number(asMap(entry).count ?? 1);
    return { imsi };
  };
  return {
    subscribers: mapValues(document.subscribers, fresh),
    dispatchers: mapValues(document.dispatchers, (entry) => (asMap(entry).line === "mobile" ? fresh(entry) : {})),
  };
}

/** The same scenario, in which `place` has the name and the surroundings of the provisioned element. */
export function movedHome(scenario: Scenario, place: string, home: Topology, own: Provisioning): Scenario | undefined {
  const { topology } = scenario;
  if (place !== own.name && namesAround(topology, place).length === 0) return undefined;
  const names = exchange(topology, place, home, own.name);
  const references = referencesFor(topology, names, own);
  const document = asMap(renamed(topology.document, names));
  const mscs = byName(document.mscs).map(([name, msc]) => {
    return [name, { ...asMap(msc), bss: Object.fromEntries(byName(asMap(msc).bss)) }] as const;
  });
  const groupCalls = mapValues(document.groupCalls, (_call, name) => {
    const { reference = "", groupId = "" } = topology.groupCalls.get(name) ?? {};
    const areaId = references.get(reference)?.slice(0, -groupId.length);
    return areaId === undefined ? {} : { areaId };
  });
  return recast(scenario, {
    document: { ...document, mscs: Object.fromEntries(mscs) },
    changes: { groupCalls, ...(["msc", "vlr"].includes(own.role) && strangers(topology)) },
    step: (value) => renamed(value, new Map([...names, ...references])),
  });
}

/** Whether all that `part` says is in `whole`, which may say more. */
function isWithin(part: unknown, whole: unknown): boolean {
  if (Array.isArray(part)) {
    return Array.isArray(whole) && part.every((item) => whole.some((other) => isDeepStrictEqual(item, other)));
  }
  if (typeof part !== "object" || part === null || typeof whole !== "object" || whole === null) return part === whole;
  return Object.entries(part).every(([key, value]) => isWithin(value, Reflect.get(whole, key)));
}

const kept = <T>(map: Readonly<Record<string, T>>, isKept: (key: string, value: T) => boolean) =>
  Object.fromEntries(Object.entries(map).filter(([key, value]) => isKept(key, value)));

/** Of the standard A interface, a BSS or an MSC needs only its own links and cells, and others' cells for a handover. */
function needed(provisioning: Provisioning, { steps }: Scenario): Provisioning {
  if ((provisioning.role !== "bss" && provisioning.role !== "msc") || !provisioning.standard) return provisioning;
  const { name, standard } = provisioning;
  const hasMove = steps.some((step) => step.kind === "act" && step.actions.some(({ verb }) => verb === "move"));
  const links = kept(standard.links, (bss, { msc }) => [bss, msc].includes(name));
  const ends = Object.entries(links).flatMap(([bss, { msc }]) => [bss, msc]);
  const pointCodes = kept(standard.pointCodes, (end) => ends.includes(end));
  const cells = kept(standard.cells, (_cell, { bss }) => hasMove || bss in links);
  return { ...provisioning, standard: { ...standard, links, pointCodes, cells } };
}

/** What the element has beyond a scenario's needs, such as a BSS that never connects, does no harm. */
export function fits(fixed: NodeConfig, scenario: Scenario): boolean {
  const { provisioning, peers } = configIn(scenario, fixed.provisioning.name);
  const isKnown = ({ name, dial }: NodeConfig["peers"][number]) =>
    fixed.peers.some((peer) => peer.name === name && peer.dial === dial);
  const hasItsSettings = isDeepStrictEqual(provisioning.network, fixed.provisioning.network);
  return hasItsSettings && peers.every(isKnown) && isWithin(needed(provisioning, scenario), fixed.provisioning);
}

/** How the element would have to be provisioned otherwise for this scenario. */
export function misfit(fixed: NodeConfig, scenario: Scenario, place: string): string {
  const wanted = describeConfig(configIn(scenario, place));
  const causes = differences(place, describeConfig(fixed), wanted).map(({ cause }) => cause);
  const settings = causes.filter((cause) => cause.startsWith("network."));
  const what = settings.length > 0 ? `another ${settings.join(" and ")}` : "other cells, calls or peers";
  return `its scenarios need ${what} than the fixed provisioning has: let vgcs start the element`;
}

/** Derives what each element is told. */
import {
  type GcrRecord,
  type MobileProvisioning,
  type Msisdn,
  type NetworkPlan,
  type Provisioning,
  type Reference,
  type Subscription,
} from "@vgcs/protocol";
import { dictionary, withLazy } from "./dictionary";
import { gcrOf, HLR, links, SMS_GMSC, SMSC, vlrOf } from "./elements";
import { standardNetwork } from "./standard";
import { numberRanges } from "./terminals";
import type { Subscriber, Topology, TopologyCell, TopologyElement } from "./types";

export type Mobile = Subscriber & Pick<MobileProvisioning, "dispatcherFor">;

/** The subscribers, and then the mobile dispatchers. */
export function* mobilesOf(topology: Topology): Generator<Mobile> {
  yield* topology.subscribers.values();
  for (const dispatcher of topology.dispatchers.values()) {
    if (dispatcher.line !== "mobile") continue;
    const { name, imsi, number: msisdn, cell, groups, element: fleet } = dispatcher;
    const dispatcherFor = [...topology.groupCalls.values()]
      .filter(({ dispatchers }) => Object.values(dispatchers).some((list) => list.includes(msisdn)))
      .map(({ reference }) => reference);
    yield { name, imsi, msisdn, cell, fleet, groups, dispatcherFor };
  }
}

function subscription({ imsi, msisdn, groups, info, roaming }: Mobile): Subscription {
  return { imsi, msisdn, groups, ...(info !== undefined && { info }), ...(roaming && { roaming }) };
}

function fleetMobiles(topology: Topology, name: string): MobileProvisioning[] {
  const mobiles: MobileProvisioning[] = [];
  for (const { fleet, ...mobile } of mobilesOf(topology)) if (fleet === name) mobiles.push(mobile);
  return mobiles;
}

/** Calls with one group ID share one list of members. */
function membership({ groupCalls, subscribers }: Topology): Record<Reference, { anchor: string; members: Msisdn[] }> {
  const members = new Map([...groupCalls.values()].map(({ groupId }) => [groupId, [] as Msisdn[]]));
  for (const { groups, msisdn } of subscribers.values()) for (const id in groups) members.get(id)?.push(msisdn);
  return dictionary(
    [...groupCalls.values()].map((call) => [
      call.reference,
      { anchor: call.anchor, members: members.get(call.groupId) ?? [] },
    ]),
  );
}

function gcrRecords(topology: Topology, msc: string): GcrRecord[] {
  const own = (cells: string[]) => cells.filter((cell) => topology.cells.get(cell)?.msc === msc);
  return [...topology.groupCalls.values()]
    .filter((call) => call.anchor === msc || (call.relays.includes(msc) && !call.unknownAt.includes(msc)))
    .map(({ name: _name, unknownAt: _unknownAt, acknowledgeTo, ...call }) => ({
      ...call,
      cells: own(call.cells),
      originateFrom: own(call.originateFrom),
      relays: call.anchor === msc ? call.relays : [],
      acknowledged: acknowledgeTo !== undefined,
    }));
}

/** What several elements are told, worked out once. */
function tables(topology: Topology) {
  const calls = [...topology.groupCalls.values()];
  const cellsOf = new Map<string, TopologyCell[]>();
  for (const cell of topology.cells.values()) {
    cellsOf
      .set(cell.bss, cellsOf.get(cell.bss) ?? [])
      .get(cell.bss)
      ?.push(cell);
  }
  const reserved = new Map([...topology.cells.keys()].map((cell) => [cell, [] as Reference[]]));
  for (const call of calls.filter(({ channels }) => channels === "reserved")) {
    for (const cell of call.cells) reserved.get(cell)?.push(call.reference);
  }
  const lines = [...topology.dispatchers.values()].filter(({ line }) => line === "fixed");
  const standard = standardNetwork(topology);
  return {
    standard: standard && { standard },
    cellsOf,
    reserved,
    mscs: [...topology.mscs.keys()],
    anchors: dictionary(calls.map(({ reference, anchor }) => [reference, anchor])),
    fixedLines: dictionary(lines.map(({ number, name }) => [number, name])),
    cells: dictionary([...topology.cells.values()].map(({ name, bss }) => [name, bss])),
    acknowledgeTo: dictionary(
      calls.flatMap((call) => (call.acknowledgeTo ? [[call.reference, call.acknowledgeTo]] : [])),
    ),
  };
}

function provision(element: TopologyElement, topology: Topology, shared: ReturnType<typeof tables>): Provisioning {
  const { name, role, msc = name } = element;
  const { network, keySeed } = topology;
  const { mscs, anchors, fixedLines, cellsOf, standard } = shared;
  const common = { name, network };
  switch (role) {
    case "msc": {
      const stations = topology.mscs.get(name)?.bss ?? [];
      const bss = dictionary(stations.map((each) => [each, (cellsOf.get(each) ?? []).map((cell) => cell.name)]));
      const registers = { gcr: gcrOf(name), vlr: vlrOf(name), hlr: HLR, smsGmsc: SMS_GMSC };
      return {
        ...common,
        role,
        ...registers,
        bss,
        mscs: mscs.filter((other) => other !== name),
        anchors,
        fixedLines,
        ...standard,
      };
    }
    case "bss": {
      const cells = (cellsOf.get(name) ?? []).map(({ bss: _bss, msc: _msc, ...cell }) => ({
        ...cell,
        reserved: shared.reserved.get(cell.name) ?? [],
      }));
      return { ...common, role, msc, fleets: topology.fleets, cells, ...standard };
    }
    case "gcr":
      return { ...common, role, msc, keySeed, records: gcrRecords(topology, msc) };
    case "vlr": {
      const first = `${numberRanges(network).groupCallNumbers}${String(mscs.indexOf(msc) + 1).padStart(3, "0")}0000`;
      const count = topology.mscs.get(msc)?.groupCallNumbers ?? 0;
      return { ...common, role, msc, hlr: HLR, groupCallNumbers: { first, count } };
    }
    case "hlr": {
      const vlrs = dictionary(mscs.map((each) => [vlrOf(each), each]));
      const hlr = { ...common, role, vlrs, smsGmsc: SMS_GMSC, keySeed };
      return withLazy(hlr, "subscribers", () => Array.from(mobilesOf(topology), subscription));
    }
    case "smsc": {
      const references = [...topology.references.keys()];
      const smsc = {
        ...common,
        role,
        smsGmsc: SMS_GMSC,
        references,
        fixedLines,
        ...topology.serviceCentre,
        ...standard,
      };
      return withLazy(smsc, "mobileNumbers", () => Array.from(mobilesOf(topology), ({ msisdn }) => msisdn));
    }
    case "smsGmsc":
      return withLazy({ ...common, role, smsc: SMSC, hlr: HLR, mscs }, "groupCalls", () => membership(topology));
    case "fleet": {
      const fleet = { ...common, role, keySeed, cells: shared.cells, acknowledgeTo: shared.acknowledgeTo, ...standard };
      return withLazy(fleet, "mobiles", () => fleetMobiles(topology, name));
    }
    case "dispatcher":
      return { ...common, role, number: topology.dispatchers.get(name)?.number ?? "", smsc: SMSC, mscs, anchors };
  }
}

/** Lists of subscribers are built when first read, so a process pays only for its own element. */
export function planNetwork(topology: Topology): NetworkPlan {
  const shared = tables(topology);
  const elements = [...topology.elements.values()].map((element) => {
    const { name, role: _role, msc: _msc, ...placement } = element;
    return [name, { provisioning: provision(element, topology, shared), ...placement }] as const;
  });
  return { network: topology.network, elements: dictionary(elements), links: links(topology) };
}

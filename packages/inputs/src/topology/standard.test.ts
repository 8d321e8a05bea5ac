import { problemsOf, THREE_MSC } from "../testing/files";
import { onWarning, planNetwork, readTopology, stepFrom, topologyFrom, traceHeader } from "..";

const BASE = {
  mscs: {
    north: { bss: { a: { cells: ["a1", "a2", "a3"] }, b: { cells: ["b1"] } } },
    south: { bss: { c: { cells: ["c1"] } } },
  },
  groupCalls: { drivers: { groupId: 200, areaId: 1, anchor: "north", cells: "all" } },
  subscribers: { driver: { cell: "a1", groups: [200] } },
};
const ALL = { network: { aInterface: "3gpp" } };
const bss = (keys) => ({ mscs: { north: { bss: keys } } });
const read = (...overrides) => topologyFrom(BASE, ...overrides);
const problems = (...overrides) => problemsOf(() => read(...overrides));
const gatewayLinks = (topology) => planNetwork(topology).links.filter(({ gateway }) => gateway);

function warningsOf(action) {
  const warnings = [];
  const stop = onWarning(({ field, message }) => warnings.push(`${field}: ${message}`));
  try {
    action();
  } finally {
    stop();
  }
  return warnings;
}

test("a network without 3gpp is told nothing of it, whatever `network.m3ua` says", () => {
  const plain = readTopology(THREE_MSC);
  const topology = topologyFrom(plain.document, { network: { m3ua: { transport: "tcp", dialer: "msc" } } });
  const told = (each) => JSON.stringify([planNetwork(each), traceHeader(each, { on: "virtual" })]);
  expect(told(topology)).toBe(told(plain));
  expect(told(topology)).not.toMatch(/standard|gateway|pointCode|aInterface|bssmapCodes/);
});

test("one BSS with 3gpp makes every MSC, BSS and fleet know of it, and the service centre", () => {
  const topology = read(bss({ b: { aInterface: "3GPP" } }));
  const { elements } = planNetwork(topology);
  const told = Object.keys(elements).filter((name) => elements[name].provisioning.standard);
  expect(told).toEqual(["north", "a", "b", "south", "c", "smsc", "mobiles"]);
  expect(elements.c.provisioning.standard).toMatchObject({
    links: { b: { msc: "north", transport: "sctp", dialer: "bss" } },
    cells: { c1: { bss: "c", msc: "south", lac: 2, id: 5 } },
    groupIds: { 1200: "200" },
  });
  expect(gatewayLinks(topology)).toEqual([{ dialer: "b", listener: "north", transport: "sctp", gateway: "m3ua" }]);
  const header = traceHeader(topology, { on: "virtual" }).elements;
  expect([header.north, header.a, header.b]).toEqual([
    { role: "msc", pointCode: 185 },
    { role: "bss", msc: "north" },
    { role: "bss", msc: "north", aInterface: "3gpp", pointCode: 186 },
  ]);
});

test("a BSS's own keys go before the network's, one by one", () => {
  const topology = read(
    { network: { aInterface: "3gpp", m3ua: { transport: "tcp", routingContext: "register" } } },
    bss({ a: { m3ua: { dialer: "msc", routingContext: 0 } }, b: { aInterface: "protobuf" } }),
  );
  expect(gatewayLinks(topology)).toEqual([
    { dialer: "north", listener: "a", transport: "tcp", gateway: "m3ua" },
    { dialer: "c", listener: "south", transport: "tcp", gateway: "m3ua" },
  ]);
  expect(Object.values(topology.standard.links).map((link) => link.routingContext)).toEqual([0, "register"]);
});

test("derived point codes skip those that are given", () => {
  const { standard } = read(ALL, { elements: { b: { pointCode: "0.23.2" }, c: { pointCode: 16383 } } });
  expect({ ...standard.pointCodes }).toEqual({ north: 185, a: 187, b: 186, south: 188, c: 16383 });
});

test("a real BSC is reached over Abis, and needs no address if it dials", () => {
  const abis = { address: "bsc.lab", units: { a2: 1 } };
  const topology = read(bss({ a: { aInterface: "3gpp", abis } }), { elements: { a: { external: true } } });
  expect(topology.standard.links.a.abis).toEqual({ host: "bsc.lab", port: 3003, units: { a1: 2, a2: 1, a3: 3 } });
  expect(gatewayLinks(topology)).toContainEqual({
    dialer: "mobiles",
    listener: "a",
    transport: "tcp",
    gateway: "abis",
  });
  expect(traceHeader(topology, { on: "processes" }).elements.a.abis).toBe(true);
});

test("only foreign elements that are dialled by M3UA may share an address", () => {
  const behind = { external: true, address: "stp:2905" };
  const shared = { elements: { a: behind, c: behind } };
  const dialled = { network: { m3ua: { dialer: "msc" } } };
  expect(read(ALL, shared, dialled).elements.get("c").address.host).toBe("stp");
  expect(problems(ALL, shared)).toEqual([expect.stringContaining("duplicate address stp:2905")]);
  expect(problems(ALL, dialled, { elements: { a: behind, b: behind } })).toEqual([
    expect.stringContaining('"north" would dial two peers at stp:2905'),
  ]);
});

const codes = (emergencyResetIndication, emergencyResetCommand) => ({
  network: { bssmapCodes: { emergencyResetIndication, emergencyResetCommand } },
});
const real = (abis) => ({ ...bss({ a: { abis } }), elements: { a: { command: "bsc" } } });

test.each([
  [{ elements: { a: { pointCode: "0.256.1" } } }, 'elements.a.pointCode: the point code "0.256.1" does not fit'],
  [{ elements: { a: { pointCode: 16384 } } }, 'elements.a.pointCode: the point code "16384" does not fit'],
  [{ elements: { a: { pointCode: "23.1" } } }, "elements.a.pointCode: expected a point code"],
  [
    { elements: { a: { pointCode: 185 }, b: { pointCode: "0.23.1" } } },
    "duplicate point code 0.23.1, also at elements.a",
  ],
  [codes("0xf0", 240), "emergencyResetCommand: emergencyResetIndication has the same code"],
  [codes(240, "0x30"), "emergencyResetCommand: TS 48.008 has given 0x30 to another message"],
  [codes("0x100", 240), "emergencyResetIndication: expected a number from 1 to 255"],
  [{ network: { m3ua: { routingContext: "auto" } } }, "routingContext: expected a number, or register"],
  [bss({ a: { abis: {} } }), "a.abis: the built-in BSS has no Abis"],
  [{ ...real({}), network: { aInterface: "protobuf" } }, "a.abis: a real BSC has the standard A interface"],
  [{ ...real({}), network: { fleets: 2 } }, "only one fleet can reach it"],
  [real({ units: { b1: 1 } }), 'units.b1: this BSS has no cell "b1"'],
  [real({ units: { a1: 7, a2: 7 } }), 'units.a2: duplicate unit ID 7, also of "a1"'],
  [real({ address: 3003 }), "address: has no host"],
  [{ groupCalls: { drivers: { groupId: "020" } } }, "groupId: the group ID 020 begins with 0"],
])("%j is refused", (override, text) => {
  expect(problems(ALL, override)).toEqual([expect.stringContaining(text)]);
});

test("keys without an effect draw a warning, except the network's", () => {
  const idle = { ...bss({ a: { m3ua: { transport: "tcp" } } }), elements: { north: { pointCode: 1 } } };
  expect(warningsOf(() => read(idle, codes(240, 241), { network: { m3ua: { dialer: "msc" } } }))).toEqual([
    "mscs.north.bss.a.m3ua: this has no effect without `aInterface: 3gpp`",
    'elements.north.pointCode: this has no effect, since "north" has no link with `aInterface: 3gpp`',
  ]);
  expect(warningsOf(() => read(idle, ALL))).toEqual([]);
});

test("the codes reach the elements only where a BSS has the standard A interface", () => {
  expect(read(codes(240, 241)).network).toStrictEqual(read().network);
  expect(read(ALL, codes(240, 241)).network.bssmapCodes).toEqual(codes(240, 241).network.bssmapCodes);
});

test("an emergency reset draws a warning only where it cannot cross", () => {
  const reset = (...overrides) => warningsOf(() => stepFrom({ resetEmergency: "driver" }, read(...overrides)));
  expect(reset(ALL)).toEqual([expect.stringContaining("network.bssmapCodes")]);
  expect([reset(), reset(ALL, codes("0xF0", 241))]).toEqual([[], []]);
});

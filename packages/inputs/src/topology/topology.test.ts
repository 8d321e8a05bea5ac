import { join } from "node:path";
import { fileWith, folderWith, problemsOf, THREE_MSC } from "../testing/files";
import { planNetwork, readTopology, topologyFrom, traceHeader } from "..";

const three = readTopology(THREE_MSC);
const changed = (override) => topologyFrom(three.document, override);
const provisioning = (topology, name) => planNetwork(topology).elements[name].provisioning;

describe("checking", () => {
  test("every error is reported at once, with its place, its field and the fix", () => {
    const file = fileWith(`network: { timers: { t1: 5 }, raido: gsm }
mscs:
  north: { bss: { north-1: { cells: [n1, n2, north] } } }
groupCalls:
  a: { groupId: 200, areaId: 123456, anchor: nort, cells: [n1, n3] }
  b: { groupId: 200, areaId: 1, anchor: north, cells: all }
subscribers:
  s: { cell: n1, info: Zugführer Müller }
  s: { cell: n2 }
`);
    expect(problemsOf(() => readTopology(file))).toEqual([
      "file.yaml:1:26: network.timers.t1: the duration 5 has no unit: write 5ms or 5s",
      'file.yaml:1:31: network.raido: unknown key "raido": did you mean "radio"?',
      'file.yaml:3:46: mscs.north.bss.north-1.cells[2]: duplicate name "north", already an MSC at mscs.north (file.yaml:3): rename one',
      "file.yaml:5:30: groupCalls.a.areaId: the reference 123456200 has 9 digits: areaId and groupId may have 8 digits together",
      'file.yaml:5:46: groupCalls.a.anchor: unknown MSC "nort": did you mean "north"?',
      'file.yaml:5:64: groupCalls.a.cells[1]: unknown cell "n3": did you mean "n1"?',
      'file.yaml:6:55: groupCalls.b.cells: from cell n1, group ID 200 would set up two calls, "a" and "b": give each cell to one of them with `originateFrom`',
      "file.yaml:8:24: subscribers.s.info: is 18 octets in UTF-8, over the limit of 17 octets: shorten it",
      'file.yaml:9:3: subscribers.s: duplicate key "s", first on line 8: remove or rename one',
    ]);
  });

  test.each([
    [/already an element/, { subscribers: { "north-gcr": { cell: "n1" } } }],
    [/already an MSC/, { subscribers: { north: { cell: "n1" } } }],
    [/count of subscribers.x also makes it/, { subscribers: { x: { count: 3, cell: "n1" }, "x-3": { cell: "n1" } } }],
    [/"any" is a keyword/, { subscribers: { any: { cell: "n1" } } }],
    [/names an element and its log file/, { dispatchers: { "../x": { number: 1 } } }],
    [/duplicate IMSI 001010000000001/, { subscribers: { x: { count: 5, cell: "n1", imsi: "001010000000000" } } }],
    [/duplicate number 49301000/, { subscribers: { driver2: { msisdn: "+49 30-1000" } } }],
    [/need more than 2 digits/, { subscribers: { x: { count: 5, cell: "n1", msisdn: 98 } } }],
    [/1,000,000 subscribers/, { subscribers: { x: { count: 999_989, cells: "all" } } }],
    [/limit of 1,000,000/, { subscribers: { x: { count: 1e12, cells: "all" } } }],
    [/"cell" is missing/, { subscribers: { x: {} } }],
    [/is a BSS, not a cell/, { subscribers: { driver2: { cell: "north-1" } } }],
    [/duplicate reference 10001200/, { groupCalls: { alarm: { areaId: 1000, groupId: 1200 } } }],
    [/begins with 0/, { groupCalls: { alarm: { areaId: "01" } } }],
    [/not a relay of this call/, { groupCalls: { shunting: { unknownAt: "north" } } }],
    [/is a subscriber, not a dispatcher/, { groupCalls: { alarm: { dispatchers: { called: "guard" } } } }],
    [/one begins the other/, { network: { dtmf: { terminate: "1*1" } } }],
    [/are equal/, { network: { dtmf: { stopTalking: "1*" } } }],
    [/add `radio: gsm`/, { network: { frameLoss: "1%" } }],
    [/a mobile dispatcher needs one/, { dispatchers: { controller: { line: "mobile" } } }],
    [/unknown element "nort"/, { elements: { nort: { address: "h:1" } } }],
    [/duplicate address/, { elements: { north: { address: "h:1" }, south: { address: "H:1" } } }],
    [/add `address`/, { elements: { north: { external: true } } }],
    [/write it as a list/, { elements: { north: { command: "node x.js" } } }],
  ])("it says %s", (message, override) => {
    expect(problemsOf(() => changed(override))).toEqual([expect.stringMatching(message)]);
  });

  test("one MSC and nothing else is a topology", () => {
    expect([...topologyFrom({ mscs: { m: {} } }).elements.keys()].join(" ")).toBe(
      "m m-gcr m-vlr hlr smsc sms-gmsc mobiles",
    );
  });

  test("names of Object's properties are names like any other", () => {
    const topology = readTopology(
      fileWith(`mscs: { __proto__: { bss: { constructor: { cells: [toString] } } } }
subscribers: { valueOf: { cell: toString } }`),
    );
    const { elements } = JSON.parse(JSON.stringify(planNetwork(topologyFrom(topology.document))));
    expect(Object.keys(elements)).toContain("__proto__");
    expect(Object.entries(elements.mobiles.provisioning.cells)).toEqual([["toString", "constructor"]]);
    expect(planNetwork(three).elements.constructor).toBeUndefined();
  });
});

test("without area IDs, a reference is the group ID", () => {
  const topology = changed({ network: { areaIds: false }, groupCalls: { alarm: { areaId: null } } });
  expect([...topology.references.keys()]).toEqual(["200", "299", "500"]);
});

describe("overrides", () => {
  test("to remove a key of something absent creates nothing", () => {
    const { groupCalls } = changed({ groupCalls: { shunting: { ciphered: null }, absent: { ciphered: null } } });
    expect([groupCalls.get("shunting").ciphered, groupCalls.has("absent")]).toEqual([false, false]);
  });

  test("maps merge by key in any letter case, lists are replaced, and null removes", () => {
    const topology = changed({
      GROUPCALLS: { drivers: { Cells: ["n1"], dispatchers: { mayTerminate: [] } } },
      subscribers: { visitor: null, absent: null, Guard: { cell: "s1" } },
    });
    expect(topology.groupCalls.get("drivers")).toMatchObject({
      cells: ["n1"],
      priority: "2",
      dispatchers: { mayOriginate: ["49301000", "4918351000900"], mayTerminate: [] },
    });
    expect(["visitor", "guard", "Guard"].map((name) => topology.subscribers.get(name)?.cell)).toEqual([
      undefined,
      "n2",
      "s1",
    ]);
  });

  test("a problem and a path belong to the file in which they were written", () => {
    const folder = folderWith({
      "bad.yaml": "\nnetwork: { radio: lte }",
      "db.yaml": "network: { sms: { database: a.db } }",
    });
    expect(problemsOf(() => readTopology(THREE_MSC, { override: join(folder, "bad.yaml") }))).toEqual([
      'bad.yaml:2:19: network.radio: unknown value "lte": use ideal or gsm',
    ]);
    const { document } = readTopology(THREE_MSC, { override: join(folder, "db.yaml") });
    expect(topologyFrom(document).serviceCentre.database).toBe(join(folder, "a.db"));
  });
});

describe("subscribers", () => {
  test("a count is dealt over its cells and the fleets in turn", () => {
    const topology = changed({ network: { fleets: 2 }, subscribers: { x: { count: 3, cells: ["n1", "s1"] } } });
    expect([...topology.subscribers.values()].slice(12).map(({ name, cell, fleet }) => [name, cell, fleet])).toEqual([
      ["x-1", "n1", "mobiles-1"],
      ["x-2", "s1", "mobiles-2"],
      ["x-3", "n1", "mobiles-1"],
    ]);
    expect(["x", "x-0", "x-01", "x-4"].filter((name) => topology.subscribers.has(name))).toEqual([]);
    expect(["mobiles-1", "mobiles-2"].map((name) => provisioning(topology, name).mobiles.length)).toEqual([9, 7]);
  });

  test("derived identities go around the given ones", () => {
    const topology = changed({
      subscribers: { x: { count: 2000, cells: "all" }, y: { cell: "n1", imsi: "001010000000500" } },
    });
    const { subscribers } = provisioning(topology, "hlr");
    expect(new Set(subscribers.map(({ imsi }) => imsi)).size).toBe(2014);
    expect(new Set(subscribers.map(({ msisdn }) => msisdn)).size).toBe(2014);
  });

  test("the millionth is found by name, position and number", () => {
    const { subscribers } = changed({ subscribers: { x: { count: 999_988, cells: "all" } } });
    const last = subscribers.get("x-999988");
    expect([subscribers.at(999_999), subscribers.withNumber(last.msisdn)]).toEqual([last, last]);
    expect(subscribers.at(1_000_000)).toBeUndefined();
  });
});

describe("the plan", () => {
  test("each pair of elements that talk has one link", () => {
    const { links } = planNetwork(three);
    const peers = (name) =>
      links.filter((link) => link.dialer === name).map((link) => `${link.listener}/${link.transport}`);
    expect(peers("north")).toEqual(["north-gcr", "north-vlr", "hlr", "south", "west"].map((name) => `${name}/sctp`));
    expect(peers("south-2")).toEqual(["south/sctp"]);
    expect(peers("controller")).toEqual(["north/ws", "south/ws", "west/ws", "smsc/ws"]);
    expect(new Set(links.map(({ dialer, listener }) => [dialer, listener].sort().join())).size).toBe(links.length);
    expect(links).toHaveLength(5 + 9 + 3 + 3 + 4 + 1 + 5 + 4);
  });

  test("a GCR has its own cells, and only the anchor's lists the relays", () => {
    const record = (msc) => provisioning(three, `${msc}-gcr`).records.find(({ reference }) => reference === "10001200");
    expect(record("north")).toMatchObject({ cells: ["n1", "n2", "n3"], relays: ["south", "west"], noActivity: 60_000 });
    expect(record("west")).toMatchObject({ anchor: "north", cells: ["w1"], originateFrom: ["w1"], relays: [] });
  });

  test("an MSC with only an originating cell is a relay, and the anchor needs no cell", () => {
    const topology = changed({ groupCalls: { shunting: { anchor: "north", originateFrom: "s1" } } });
    expect(provisioning(topology, "north-gcr").records[2]).toMatchObject({ cells: [], relays: ["south", "west"] });
    expect(provisioning(topology, "south-gcr").records[2]).toMatchObject({ cells: [], originateFrom: ["s1"] });
  });

  test("unknownAt takes the record from a relay that the anchor still lists", () => {
    const topology = changed({ groupCalls: { drivers: { unknownAt: ["west"] } } });
    expect(provisioning(topology, "west-gcr").records.map(({ groupId }) => groupId)).toEqual(["299", "500"]);
    expect(provisioning(topology, "north-gcr").records[0].relays).toContain("west");
  });

  test("cells have their identities, capacity and reserved channels", () => {
    const cells = ["w1", { name: "w2", id: 1, lac: 77, capacity: 1, rate: "half" }];
    const override = {
      mscs: { west: { bss: { "west-1": { cells } } } },
      groupCalls: { shunting: { channels: "reserved" } },
    };
    expect(provisioning(changed(override), "west-1").cells).toEqual([
      { name: "w1", lac: 3, id: 8, rate: "full", reserved: ["20002500"] },
      { name: "w2", lac: 77, id: 1, capacity: 1, rate: "half", reserved: ["20002500"] },
    ]);
  });

  test("a mobile dispatcher is in the fleet and the HLR, and is no member of a group", () => {
    expect(provisioning(three, "mobiles").mobiles.at(-1)).toMatchObject({
      name: "signaller",
      dispatcherFor: ["10001200"],
    });
    expect(provisioning(three, "smsc").mobileNumbers).toContain("4918351000900");
    expect(provisioning(three, "sms-gmsc").groupCalls["20002500"].members).toHaveLength(3);
  });

  test("access on the group channel puts talkers on dedicated channels", () => {
    expect(changed({ network: { priorityAccess: "groupChannel" } }).network.talkerChannel).toBe("dedicated");
  });

  test("the trace header marks foreign elements and holds no secret", () => {
    const smpp = { accounts: { app: { password: "hush", number: 7 } } };
    const topology = changed({
      network: { keySeed: "hush", sms: { smpp } },
      elements: { "west-1": { command: ["x"] } },
    });
    const header = traceHeader(topology, { on: "virtual" });
    expect(header.elements["west-1"]).toEqual({ role: "bss", msc: "west", foreign: true });
    expect(header.mobiles.signaller).toMatchObject({ dispatcher: true, fleet: "mobiles", cell: "s1" });
    expect(JSON.stringify(header)).not.toContain("hush");
  });
});

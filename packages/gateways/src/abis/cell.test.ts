import fc from "fast-check";
import { BSC, bytes, CALL, data, IMSI, octets, Rig, systemInformation } from "./testing/rig";

describe("a cell's start", () => {
  it("names each line's own unit", () => {
    const rig = new Rig();
    rig.gateway.connected(1);
    rig.gateway.receive(bytes("0011fe 04 0108 0107 0102 0103 0104 0105 0101 0100"), 1);
    expect(rig.sent()).toEqual(octets("000afe 05 0007 08 322f302f3000", "0001fe 06"));
  });

  it("brings the link up only when every cell has its system information", () => {
    const rig = new Rig();
    for (const line of [0, 1]) rig.gateway.connected(line);
    rig.bsc(systemInformation(1));
    expect([rig.heard(), rig.events]).toEqual([[], []]);
    rig.bsc(systemInformation(2), 1);
    const information = { type: "SYSTEM_INFORMATION", inService: true, area: "msc", lac: 1 };
    expect(rig.heard()).toMatchObject([
      { ...information, cellId: 1, air: { cell: "one" } },
      { ...information, cellId: 2, air: { cell: "two" } },
    ]);
    expect(rig.events).toEqual(["up"]);
  });

  it("names both identities of a cell that is not the topology's, and hangs up in the end", () => {
    const rig = new Rig();
    rig.gateway.connected(0);
    rig.bsc(systemInformation(7));
    rig.clock.run(10_000);
    expect(rig.events).toEqual([
      expect.stringMatching(/^bsc broadcasts the cell identity 001-01-1-7 .* gives one 001-01-1-1$/),
      expect.stringContaining("hang up 0"),
    ]);
  });

  it("forgets all when the BSC goes, and serves the next one", () => {
    const rig = new Rig().start().startCall(BSC.uplinkFree);
    rig.talk();
    expect(rig.gateway.holdings()).toHaveLength(2);
    rig.gateway.disconnected(0, "reset");
    expect(rig.heard()).toMatchObject([{ type: "SYSTEM_INFORMATION", inService: false }]);
    rig.gateway.disconnected(1, "reset");
    rig.heard();
    expect([rig.gateway.holdings(), rig.clock.timers, rig.ports[0].isOpen]).toEqual([[], [], false]);
    expect(rig.start().startCall(BSC.uplinkFree).talk()).toBeGreaterThan(0);
    expect([rig.events, rig.drops]).toEqual([["up", "down", "up"], []]);
  });
});

describe("dedicated channels", () => {
  const update = { type: "LOCATION_UPDATING_REQUEST", connection: 0, imsi: IMSI, sequence: 9 };

  it("run a location update for a mobile, whose TMSI can be paged afterwards", () => {
    const rig = new Rig().start();
    rig.mobile(update);
    rig.assignSdcch();
    expect(rig.sent()).toEqual([expect.stringMatching(/^0206012002000b00120508.*080910100000000011$/)]);
    rig.bsc(data("20", "050200f11000011705f4008c55a0"));
    rig.bsc(data("20", "060d00"));
    rig.bsc("082e0120");
    expect(rig.sent()).toEqual(octets("03020120 0200 0b0002 055b", "02090120 0200", "08330120"));
    rig.bsc("0c150190 0e04 0c05f4008c55a0 2802");
    expect(rig.heard()).toMatchObject([
      { type: "LOCATION_UPDATING_ACCEPT", sequence: 9, tmsi: 0x8c55a0, air: { cell: "one", station: "ada" } },
      { type: "PAGING_REQUEST", imsi: IMSI, reason: "call" },
    ]);
  });

  it("are asked for five times, and by only a few of many mobiles that register", () => {
    const rig = new Rig().start();
    for (let index = 0; index < 20; index++) rig.mobile(update, { station: `m${index}` });
    const first = rig.sent();
    expect(new Set(first).size).toBe(8);
    rig.clock.run(4999);
    expect(rig.sent()).toEqual(Array(4).fill(first).flat());
    rig.clock.run(1);
    expect(rig.sent().filter((request) => !first.includes(request))).toHaveLength(8);
  });

  it("carry a caller to the group channel", () => {
    const rig = new Rig().start();
    const connection = rig.connect();
    const identity = { tmsi: 0x8c55a0 };
    rig.mobile({ type: "IMMEDIATE_SETUP", connection, cell: "one", identity, groupId: "200" });
    expect(rig.sent()).toEqual([expect.stringMatching(/^0206012002000b....0031.*00001900$/)]);
    rig.startCall();
    rig.bsc(BSC.reactivateGroup);
    rig.bsc(data("20", "062e09e367076301"));
    expect(rig.heard()).toMatchObject([
      {
        type: "ASSIGNMENT_COMMAND",
        connection,
        dedicated: false,
        groupChannel: { call: CALL },
        air: { dedicated: true },
      },
    ]);
    rig.mobile({ type: "ASSIGNMENT_COMPLETE", connection }, rig.group);
    expect(rig.sent()).toEqual(octets("08220109 080000", "02060109 0200", "03020109 0200 0b0003 062900"));
    rig.bsc(data("09", "8033 13136600 01"));
    rig.bsc(data("20", "060d00"));
    expect(rig.heard()).toMatchObject([
      { type: "UPLINK_BUSY", turn: connection },
      { type: "CONNECT", connection, call: CALL, air: { station: "ada", group: CALL } },
    ]);
  });

  it.each([
    ["a caller, also before any notification", "IMMEDIATE_SETUP", [{ call: CALL, dedicated: true }], 1],
    ["nobody else", "PAGING_RESPONSE", [], 3],
  ])("tell of an assignment to a traffic channel %s", (_, type, told, answers) => {
    const rig = new Rig().start();
    rig.mobile({ type, connection: rig.connect(), cell: "one", identity: { imsi: IMSI }, groupId: "200" });
    rig.sent();
    rig.bsc("0821010a 0301 060400010801");
    rig.bsc(data("20", "062e0ae367076301"));
    expect(rig.heard()).toMatchObject(told);
    expect(rig.sent()).toHaveLength(answers);
  });

  it("refuse an assignment to a channel that is not active", () => {
    const rig = new Rig().start();
    const connection = rig.connect();
    rig.mobile({ type: "PAGING_RESPONSE", connection, cell: "one", identity: { imsi: IMSI } });
    rig.sent();
    rig.bsc(data("20", "062e0ae367076301"));
    expect([rig.sent(), rig.heard()]).toEqual([octets("03020120 0200 0b0003 062f01"), []]);
  });

  it("tell the mobile why its service was refused", () => {
    const rig = new Rig().start();
    const connection = rig.connect();
    rig.mobile({ type: "CM_SERVICE_REQUEST", connection, cell: "one", identity: { imsi: IMSI }, service: "groupCall" });
    rig.bsc(data("20", "052216"));
    rig.bsc(data("20", "060d00"));
    expect(rig.heard()).toMatchObject([{ type: "CHANNEL_RELEASE", connection, cause: "congestion" }]);
  });
});

describe("what the gateway cannot do", () => {
  it.each([
    [
      "AMR",
      "0821010a 0301 060400010821",
      "30",
      ["up", expect.stringMatching(/coding 0x21 in one.*full-rate.*coding 0x1/)],
    ],
    ["A5/1", "0821010a 0301 060400010801 0709020102030405060708", "40", ["up"]],
    ["a handover", "0821010a 0302 060400010801", "4f", ["up"]],
  ])("refuses a channel for %s", (_, order, cause, events) => {
    const rig = new Rig().start();
    rig.bsc(order);
    expect([rig.sent(), rig.events]).toEqual([octets(`0823010a 1a01${cause}`), events]);
  });

  it("refuses a mobile's handover", () => {
    const rig = new Rig().start();
    rig.mobile({ type: "HANDOVER_ACCESS", connection: 3, fromCell: "two", area: "msc", identity: {} });
    expect(rig.heard()).toMatchObject([{ type: "HANDOVER_FAILURE", connection: 3 }]);
    expect([rig.sent(), rig.drops]).toMatchObject([[], [{ reason: "unsendable" }]]);
  });
});

describe("bad input", () => {
  it.each([
    ["08990109", "unknownMessage", "61"],
    ["082101090301", "damaged", "64"],
    ["0301010f02000b00020521", "unknownReference", "62"],
  ])("%s is counted with its octets, and reported to the BSC", (text, reason, cause) => {
    const rig = new Rig().start();
    rig.bsc(text);
    expect(rig.drops).toMatchObject([{ reason, octets: expect.stringContaining(text) }]);
    expect(rig.sent()).toEqual([expect.stringMatching(new RegExp(`^101c1a01${cause}26..${text}$`))]);
  });

  it("stops nothing, and leaves nothing once the lines are gone", () => {
    const layer3 = ["060d00", "060e00", "062e09e367076301", "803a07", "80340110", "0521"];
    const texts = [
      ...Object.values(BSC),
      "082e0109",
      "082e0120",
      ...layer3.flatMap((each) => [data("09", each), data("20", each)]),
    ];
    const damaged = fc.tuple(fc.constantFrom(...texts), fc.nat(60), fc.nat(255)).map(([text, at, octet]) => {
      const changed = Buffer.from(bytes(text));
      if (at < changed.length) changed[at] = octet;
      return changed.toString("hex");
    });
    const property = fc.property(fc.array(damaged, { maxLength: 30, size: "max" }), (messages) => {
      const rig = new Rig().start().startCall(BSC.uplinkFree);
      rig.talk();
      rig.mobile(
        { type: "PAGING_RESPONSE", connection: rig.connect("ben"), identity: { imsi: IMSI } },
        { station: "ben" },
      );
      for (const text of messages) rig.bsc(text);
      rig.clock.run(30_000);
      for (const line of [0, 1]) rig.gateway.disconnected(line, "closed");
      rig.heard();
      expect([rig.gateway.holdings(), rig.clock.timers, rig.ports.filter(({ isOpen }) => isOpen)]).toEqual([
        [],
        [],
        [],
      ]);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

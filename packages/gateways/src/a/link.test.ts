/** What both ends do with the link itself, and with bad input. */
import { BSSMAP_CAUSE, encodeBssap, encodeM3ua, encodeSccp, M3UA_ERROR, SSN } from "@vgcs/gsm";
import fc from "fast-check";
import { MOST_CONNECTIONS } from "../sccp/sccp";
import { bytes, CELL, hex, ID, POINT_CODES, Rig } from "./testing/rig";

const MINUTE = 60_000;
/** A first message for each end, as Osmocom's programs send it. */
const FIRST = {
  msc: "001d 57 05080000f11000010001 170d05247903301e0105f44d579c51 7d0180",
  bss: "000b 04 37050000191000 690100",
};

function connected(own) {
  const rig = new Rig(own).up();
  rig.open(FIRST[own]);
  if (own === "msc") rig.send({ type: "CM_SERVICE_ACCEPT", connection: rig.given()[0].connection });
  rig.sent();
  return rig;
}

describe.each(["msc", "bss"])("the %s's end", (own) => {
  test("is up only when its RESET is acknowledged, and repeats that until then", () => {
    const rig = new Rig(own).activate();
    rig.unitData({ type: "RESET", cause: BSSMAP_CAUSE.equipmentFailure });
    expect(rig.sentTypes().slice(-2)).toEqual(["RESET", "RESET_ACKNOWLEDGE"]);
    rig.clock.run(3500);
    expect([rig.sentTypes(), rig.events]).toEqual([["RESET", "RESET"], []]);
    for (let count = 0; count < 3; count++) rig.unitData({ type: "RESET_ACKNOWLEDGE" });
    expect(rig.events).toEqual(["up"]);
  });

  test("comes up though the peer has missed its first RESET", () => {
    const rig = new Rig(own).activate();
    rig.clock.run(1000);
    rig.unitData({ type: "RESET_ACKNOWLEDGE" });
    rig.clock.run(2000);
    expect(rig.events).toEqual(["up"]);
  });

  test("drops all that it has when the peer resets, and goes on", () => {
    const rig = connected(own);
    rig.unitData({ type: "RESET", cause: BSSMAP_CAUSE.equipmentFailure });
    expect([rig.events, rig.sentTypes(), rig.gateway.holdings()]).toEqual([
      ["up", "down", "up"],
      ["RESET_ACKNOWLEDGE"],
      [],
    ]);
    rig.on(0, { type: "CLEAR_COMPLETE" });
    expect(rig.drops).toMatchObject([{ reason: "unknownReference", octets: expect.stringContaining("000121") }]);
  });

  test("tests a quiet connection every 5 minutes, and releases one whose peer is silent for over 15", () => {
    const rig = connected(own);
    rig.clock.run(14 * MINUTE);
    expect(rig.sentTypes()).toEqual(["IT", "IT"]);
    rig.control(0, "IT");
    rig.clock.run(15 * MINUTE);
    expect(rig.sentTypes()).toEqual(["IT", "IT", "IT"]);
    rig.clock.run(MINUTE);
    expect(rig.sentTypes()).toEqual(["RLSD"]);
    expect(rig.given().at(-1).type).toBe(own === "msc" ? "CLEAR_REQUEST" : "CLEAR_COMMAND");
  });

  test("answers a test or a release of a connection that it does not have", () => {
    const rig = new Rig(own).up();
    rig.sccp({ type: "IT", destination: 5, source: 6 });
    rig.sccp({ type: "RLSD", destination: 5, source: 6, cause: 0 });
    expect(rig.sent()).toMatchObject([
      { type: "RLSD", destination: 6, source: 5 },
      { type: "RLC", destination: 6, source: 5 },
    ]);
  });

  test.each([
    ["an unknown type", "0001 ee", "unknownMessage", BSSMAP_CAUSE.unknownMessageType],
    ["a missing element", "0001 22", "damaged", BSSMAP_CAUSE.elementOrFieldMissing],
    ["a cut message", "0009 22 040120", "damaged", BSSMAP_CAUSE.invalidMessageContents],
  ])(
    "answers %s with CONFUSION, counts it with its octets, and keeps the connection",
    (_what, octets, reason, cause) => {
      const rig = connected(own);
      rig.on(0, octets);
      expect(rig.sent()).toMatchObject([{ type: "CONFUSION", cause, on: 0 }]);
      expect(rig.drops).toMatchObject([{ reason, octets: hex(bytes(octets)) }]);
      expect([rig.events, rig.given()]).toEqual([["up"], []]);
    },
  );

  test("answers a message that has no place with CONFUSION, and CONFUSION with nothing", () => {
    const rig = connected(own);
    rig.on(0, { type: "PAGING", imsi: "001010000000001", cells: [{ form: "all" }] });
    expect(rig.sent()).toMatchObject([{ type: "CONFUSION", cause: BSSMAP_CAUSE.protocolError }]);
    rig.on(0, "0002 26 04");
    rig.on(0, { type: "CONFUSION", cause: 0x60, diagnostics: { errorPointer: 1, message: bytes("01") } });
    expect(rig.sent()).toEqual([]);
  });

  test("puts a message's segments together, up to a limit", () => {
    const rig = connected(own);
    const destination = rig.connections[0];
    for (let count = 0; count < 9; count++)
      rig.sccp({ type: "DT1", destination, more: count < 8, data: new Uint8Array(255) });
    expect([rig.drops.map(({ why }) => why), rig.sent()]).toEqual([["its SCCP segments make an overlong message"], []]);
    const clear = encodeBssap({ type: own === "msc" ? "CLEAR_REQUEST" : "CLEAR_COMMAND", cause: 1 });
    rig.sccp({ type: "DT1", destination, more: true, data: clear.subarray(0, 2) });
    rig.sccp({ type: "DT1", destination, data: clear.subarray(2) });
    expect(rig.given().at(-1)).toMatchObject({ cause: "radioInterfaceFailure" });
  });

  test("names a point code that keeps the link from coming up, with both values", () => {
    const rig = new Rig(own).activate();
    rig.unitData({ type: "RESET_ACKNOWLEDGE" }, { dpc: 9 });
    const expected = own === "msc" ? "0.23.1" : "0.23.3";
    expect(rig.events).toEqual([expect.stringContaining(`the point code 0.1.1, where the topology has ${expected}`)]);
  });

  test("only counts a wrong point code on a link that works", () => {
    const rig = new Rig(own).up();
    rig.unitData({ type: "RESET", cause: 0x20 }, { opc: 9 });
    expect([rig.events, rig.sent()]).toEqual([["up"], []]);
    expect(rig.drops).toMatchObject([{ reason: "wrongPointCode", octets: expect.stringMatching(/^01000101/) }]);
  });

  test("answers an unknown M3UA message with an error, and a heartbeat with its data", () => {
    const rig = new Rig(own).up();
    rig.gateway.receive(bytes("01 00 0307 00000008"), 0);
    rig.m3ua({ type: "BEAT", heartbeat: bytes("cafe") });
    expect(rig.sent()).toMatchObject([{ error: M3UA_ERROR.unsupportedMessageType }, { heartbeat: bytes("cafe") }]);
  });

  test("survives any damage to a call's messages, and has nothing left after a reset", () => {
    const TO_MSC = [
      FIRST.msc,
      "0004 05 690100",
      "0001 1f",
      "0014 49 0503020001 170c061103301e0105f44d579c51",
      "0004 4a 040109",
    ]
      .concat(["001d 1c 0b03010801 0503020001 2198 7c06c00002020fa6 7e0180 7f01000000", "018006 0032 00001900"])
      .concat(["0007 02 1500 2181 2c01", "0004 22 040120", "0001 21", "0004 1d 040120", "0004 06 040153"]);
    const TO_BSS = [FIRST.bss, "0024 07 0b03010801 3301 0503020001 37050000191000 7c06c00002020fa2 7f01000000 7d0180"]
      .concat(["0004 4d 040109", "0001 27", "0004 4b 040109", "0004 4c 040109", "010007 8033 00001900 01"])
      .concat(["0010 01 0b03010801 7d0180 37050000191000", "0004 20 040109"]);
    const damage = fc.array(fc.tuple(fc.nat(90), fc.nat(255)), { maxLength: 2 });
    const step = fc.tuple(fc.constantFrom(...(own === "msc" ? TO_MSC : TO_BSS)), fc.nat(3), damage);
    fc.assert(
      fc.property(fc.array(step, { maxLength: 30 }), (steps) => {
        const rig = connected(own);
        const peer = own === "msc" ? "bss" : "msc";
        if (own === "msc") {
          rig.send({ type: "VGCS_SETUP", ...ID, groupId: "200", priority: 1 });
          rig.send({ type: "VGCS_ASSIGNMENT_REQUEST", ...ID, cell: "one", immediate: true });
        }
        for (const [message, index, changes] of steps) {
          rig.sent();
          rig.confirm();
          const [destination, data] = [rig.connections[index], bytes(message)];
          const opening = { type: "CR", source: index, called: { ssn: SSN.bssap } };
          const sccp = encodeSccp({ ...(destination === undefined ? opening : { type: "DT1", destination }), data });
          const protocolData = { opc: POINT_CODES[peer], dpc: POINT_CODES[own], data: sccp };
          const octets = Uint8Array.from(encodeM3ua({ type: "DATA", protocolData }));
          for (const [at, value] of changes) if (at < octets.length) octets[at] = value;
          rig.gateway.receive(octets, 0);
        }
        rig.gateway.disconnected(0, "lost");
        rig.clock.run(20 * MINUTE);
        expect([rig.gateway.holdings(), rig.clock.timers, rig.ports.filter(({ isOpen }) => isOpen)]).toEqual([
          [],
          [],
          [],
        ]);
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});

test("a connection that says nothing is released", () => {
  const rig = new Rig("msc").up();
  rig.sccp({ type: "CR", source: 1, called: { ssn: SSN.bssap } });
  rig.clock.run(30_000);
  expect(rig.sentTypes()).toEqual(["CC", "RLSD"]);
});

test("connections beyond the limit are refused", () => {
  const rig = new Rig("msc").up();
  for (let source = 0; source <= MOST_CONNECTIONS; source++)
    rig.sccp({ type: "CR", source, called: { ssn: SSN.bssap } });
  expect([rig.sentTypes().slice(-2), rig.drops]).toMatchObject([["CC", "CREF"], [{ reason: "tooManyConnections" }]]);
});

test("a cell identity that the topology lacks is named with those that it has", () => {
  const rig = new Rig("msc").up();
  rig.open({
    type: "COMPLETE_LAYER_3_INFORMATION",
    cell: { ...CELL, ci: 9 },
    layer3: bytes("05247903301e0105f44d579c51"),
  });
  expect(rig.events.at(-1)).toBe(
    "bss names the cell LAC 1 CI 9, where the topology gives bss one (LAC 1 CI 1), two (LAC 1 CI 2)",
  );
  expect([rig.given(), rig.sentTypes()]).toEqual([[], ["CC", "CLEAR_COMMAND"]]);
});

test("a peer without GSM full rate is named with its codecs", () => {
  const rig = new Rig("bss").up();
  rig.open(FIRST.bss);
  rig.open("0024 07 0b03010811 3301 0503020001 37050000191000 7c06c00002020fa2 7f01000000 7d0182");
  expect(rig.events.at(-1)).toMatch(/^msc has the speech codecs gsmEfr, where the testbed has only GSM full rate/);
  expect(rig.sent().at(-1)).toMatchObject({ type: "VGCS_ASSIGNMENT_FAILURE", cause: BSSMAP_CAUSE.codecNotSupported });
});

test("a stray packet of another payload type is counted, and a stream of nothing else is a mismatch", () => {
  const rig = new Rig("bss").up();
  rig.open(FIRST.bss);
  rig.open("0024 07 0b03010801 3301 0503020001 37050000191000 7c06c00002020fa2 7f01000000 7d0180");
  const alaw = bytes(`8008 0001 00000000 00000001 ${"d5".repeat(160)}`);
  rig.ports[0].receive(alaw);
  expect([rig.events, rig.drops]).toMatchObject([["up"], [{ reason: "wrongCodec" }]]);
  for (let count = 0; count < 25; count++) rig.ports[0].receive(alaw);
  expect(rig.events.at(-1)).toMatch(/^msc sends RTP of the payload type 8, where/);
});

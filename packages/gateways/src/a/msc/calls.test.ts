/** The MSC's end against a BSS that does what ours never would, or does it at a worse moment. */
import { BSSMAP_CAUSE } from "@vgcs/gsm";
import { bytes, CELL, hex, ID, Rig } from "../testing/rig";

const SETUP = { type: "VGCS_SETUP", ...ID, groupId: "200", priority: 3 };
const ASSIGN = { type: "VGCS_ASSIGNMENT_REQUEST", ...ID, cell: "one", immediate: true };
const CLEAR = { type: "CLEAR_COMMAND", ...ID, cause: "callControl" };
const [CALL, ONE] = [0, 1];
const confirmation = (tmsi: string) => `0014 49 0503020001 170c061103301e0105f4${tmsi}`;

function established(setup = {}) {
  const rig = new Rig("msc").up();
  rig.send({ ...SETUP, ...setup }, ASSIGN);
  rig.sent();
  rig.confirm();
  rig.on(CALL, { type: "VGCS_SETUP_ACK" });
  rig.sent();
  rig.confirm();
  rig.on(ONE, "001d 1c 0b03010801 0503020001 2198 7c06c00002020fa6 7e0180 7f01000000");
  expect(rig.given()).toEqual([{ type: "VGCS_ASSIGNMENT_RESULT", ...ID, cell: "one", rate: "full" }]);
  return rig;
}

function request(rig, fields = {}) {
  rig.on(CALL, { type: "UPLINK_REQUEST", ...fields });
  return rig.given()[0].turn;
}

const acknowledge = (turn, talkerPriority = "normal") => ({
  type: "UPLINK_REQUEST_ACKNOWLEDGE",
  ...ID,
  turn,
  talkerPriority,
});

test("assignments wait for the set-up's acknowledgement, and then follow the word that the uplink is seized", () => {
  const rig = new Rig("msc").up();
  rig.send(SETUP, ASSIGN, { type: "UPLINK_SEIZED_COMMAND", ...ID, turn: 5, talkerPriority: "normal" });
  expect(rig.sentTypes()).toEqual(["VGCS_SETUP"]);
  rig.confirm();
  expect(rig.sent()).toEqual([]);
  rig.on(CALL, { type: "VGCS_SETUP_ACK" });
  expect(rig.sent()).toMatchObject([
    { type: "UPLINK_SEIZED_COMMAND", on: CALL },
    { type: "VGCS_ASSIGNMENT_REQUEST", on: ONE, cell: CELL },
  ]);
});

test.each([
  ["refuses the set-up", (rig) => rig.on(CALL, "0004 06 040121"), "noRadioResourceAvailable"],
  ["never answers it", (rig) => rig.clock.run(30_000), "equipmentFailure"],
])("each cell fails if the BSS %s", (_what, happen, cause) => {
  const rig = new Rig("msc").up();
  rig.send(SETUP, ASSIGN);
  rig.sent();
  rig.confirm();
  happen(rig);
  rig.clock.run(0);
  expect(rig.given()).toEqual([{ type: "VGCS_ASSIGNMENT_FAILURE", ...ID, cell: "one", cause }]);
  rig.send(CLEAR);
  rig.clock.run(30_000);
  expect(rig.gateway.holdings()).toEqual([]);
});

test("a connection is released only after CLEAR COMPLETE, and the call's next life waits for all of them", () => {
  const rig = established();
  rig.send({ ...CLEAR, cell: "one" }, CLEAR, { ...SETUP, instance: 8 });
  expect(rig.sent()).toMatchObject([
    { type: "CLEAR_COMMAND", on: ONE },
    { type: "CLEAR_COMMAND", on: CALL },
  ]);
  rig.on(CALL, { type: "CLEAR_COMPLETE" });
  expect(rig.sentTypes()).toEqual(["RLSD"]);
  rig.on(ONE, { type: "CLEAR_COMPLETE" });
  expect(rig.sentTypes()).toEqual(["RLSD", "VGCS_SETUP"]);
  expect(rig.ports.map(({ isOpen }) => isOpen)).toEqual([false]);
});

test("a release that crosses a pre-emption in the same BSS ends the former turn, and not the new one", () => {
  const rig = established();
  const former = request(rig);
  rig.send(acknowledge(former));
  const higher = request(rig, { talkerPriority: "privileged", identity: { tmsi: 2 } });
  rig.send(acknowledge(higher, "privileged"));
  rig.on(CALL, confirmation("00000001"));
  rig.on(CALL, "0004 4a 040109");
  rig.on(CALL, confirmation("00000002"));
  expect(rig.given()).toMatchObject([
    { type: "UPLINK_REQUEST_CONFIRM", turn: former },
    { type: "UPLINK_RELEASE_INDICATION", turn: former, cell: "one" },
    { type: "UPLINK_REQUEST_CONFIRM", turn: higher },
  ]);
});

test("a rejection waits for the answer to an earlier request of its priority, and not for one of another", () => {
  const rig = established();
  const first = request(rig);
  rig.on(CALL, "0004 4a 040109");
  rig.given();
  const [second, higher] = [request(rig), request(rig, { talkerPriority: "emergency" })];
  const reject = (turn) => ({ type: "UPLINK_REJECT_COMMAND", ...ID, turn, cause: "callControl" });
  rig.send(reject(second), reject(higher));
  expect(rig.sent()).toMatchObject([{ rejectedPriority: "emergency" }]);
  rig.send(acknowledge(first));
  expect(rig.sentTypes()).toEqual(["UPLINK_REQUEST_ACKNOWLEDGE", "UPLINK_REJECT_COMMAND"]);
});

test("a cell that has failed is tried again after 5 s, unless its BSS gives resource indications", () => {
  const failed = () => {
    const rig = established();
    rig.on(ONE, "0004 22 040120");
    rig.send({ ...CLEAR, cell: "one", cause: rig.given()[0].cause });
    expect(rig.sentTypes()).toEqual(["CLEAR_COMMAND", "RESOURCE_REQUEST"]);
    return rig;
  };
  const [silent, reporting] = [failed(), failed()];
  const indication = { type: "RESOURCE_INDICATION", method: "spontaneous", cell: CELL };
  reporting.unitData(indication);
  for (const rig of [silent, reporting]) rig.clock.run(5000);
  expect([silent.given(), reporting.given()]).toEqual([[{ type: "CELL_AVAILABLE", cell: "one" }], []]);
  reporting.unitData({ ...indication, resourcesAvailable: Array(5).fill({ fullRate: 1, halfRate: 0 }) });
  expect(reporting.given()).toEqual([{ type: "CELL_AVAILABLE", cell: "one" }]);
});

test("a call's connection that the BSS releases takes the talker and the cells with it", () => {
  const rig = established();
  const turn = request(rig);
  rig.send(acknowledge(turn));
  rig.control(CALL, "RLSD");
  expect(rig.given()).toMatchObject([
    { type: "UPLINK_RELEASE_INDICATION", turn },
    { type: "CLEAR_REQUEST", cell: "one" },
  ]);
});

test("without agreed type codes a reset is not sent, and the log says which key is missing", () => {
  const rig = established();
  rig.send({ type: "EMERGENCY_RESET_COMMAND", ...ID });
  expect(rig.sent()).toEqual([]);
  expect(rig.drops).toMatchObject([{ reason: "unsendable", why: expect.stringContaining("network.bssmapCodes") }]);
});

test("a call's key goes to the BSS, and not into the trace", () => {
  const cipher = { keyNumber: 1, vstkRand: bytes("23553cbe90"), vstk: bytes("d773c7ffc640cd2481f512dcbd5cc0f6") };
  const rig = established({ cipher });
  rig.send({ ...ASSIGN, cell: "two" });
  expect(hex(rig.sent()[0].vstk)).toBe(hex(cipher.vstk));
  expect(rig.traced.at(-1)).toContain(`6505${hex(cipher.vstkRand)}6610${"00".repeat(16)}`);
});

test("the BSS's cause for a cell that it does not know is a mismatch", () => {
  const rig = established();
  rig.send({ ...ASSIGN, cell: "two" });
  rig.sent();
  rig.confirm();
  rig.on(2, { type: "VGCS_ASSIGNMENT_FAILURE", cause: BSSMAP_CAUSE.invalidCell });
  expect(rig.events.at(-1)).toMatch(/^bss refuses the cell two \(LAC 1 CI 2\)/);
});

test.each([
  ["completes", { type: "ASSIGNMENT_COMPLETE" }],
  ["fails", { type: "ASSIGNMENT_FAILURE", cause: BSSMAP_CAUSE.equipmentFailure }],
])("a telephone call that is refused at once is cleared only when its assignment %s", (_what, answer) => {
  const rig = new Rig("msc").up();
  const own = rig.open("001d 57 05080000f11000010001 170d05247103301e0105f44d579c51 7d0180");
  const [{ connection }] = rig.given();
  rig.send({ type: "CM_SERVICE_ACCEPT", connection });
  rig.on(own, "010009 0345 0401a0 5e028155");
  const [{ transaction }] = rig.given();
  rig.send({ type: "RELEASE", connection, transaction, cause: "userBusy" });
  rig.send({ type: "CLEAR_COMMAND", connection, cause: "callControl" });
  const before = rig.sentTypes();
  expect([before.includes("ASSIGNMENT_REQUEST"), before.includes("CLEAR_COMMAND")]).toEqual([true, false]);
  rig.on(own, answer);
  expect([rig.sentTypes(), rig.given()]).toEqual([["CLEAR_COMMAND"], []]);
});

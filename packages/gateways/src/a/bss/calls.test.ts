/** The BSS's end against an MSC that does things in Osmocom's order, with its octets. */
import { Rig } from "../testing/rig";

const SETUP = "000b 04 37050000191000 690100";
const ASSIGN = "0024 07 0b03010801 3301 0503020001 37050000191000 7c06c00002020fa2 7f01000000 7d0180";
const [SEIZED, FREE, ACKNOWLEDGE, REJECT] = ["0004 4d 040109", "0004 4c 040109", "0001 27", "0004 4b 040109"];

function established() {
  const rig = new Rig("bss").up();
  const call = rig.open(SETUP);
  rig.on(call, FREE);
  rig.open(ASSIGN);
  const [{ instance }] = rig.given();
  const id = { call: "200", instance };
  const ask = (turn, talkerPriority?) => rig.send({ type: "UPLINK_REQUEST", ...id, turn, cell: "one", talkerPriority });
  rig.sent();
  return { rig, call, id, ask };
}

test("the element hears of a call with its first cell, and then what has come before", () => {
  const rig = new Rig("bss").up();
  rig.on(rig.open(SETUP), SEIZED);
  expect([rig.sentTypes(), rig.given()]).toEqual([["CC", "VGCS_SETUP_ACK"], []]);
  rig.open(ASSIGN);
  expect(rig.given()).toMatchObject([
    { type: "VGCS_SETUP", call: "200", groupId: "200", onDemand: false },
    { type: "VGCS_ASSIGNMENT_REQUEST", cell: "one", immediate: true },
    { type: "UPLINK_SEIZED_COMMAND", talkerPriority: "normal" },
  ]);
});

test("an element that the gateway does not know is skipped", () => {
  const { rig, call } = established();
  rig.on(call, "0008 4d 040109 ee02abcd");
  expect([rig.given(), rig.drops]).toMatchObject([[{ type: "UPLINK_SEIZED_COMMAND" }], []]);
});

test("a cell of a call that has had no set-up is refused", () => {
  const rig = new Rig("bss").up();
  rig.open(ASSIGN);
  expect(rig.sent().at(-1)).toMatchObject({ type: "VGCS_ASSIGNMENT_FAILURE", cause: 0x61 });
  rig.on(0, "0004 20 040109");
  expect([rig.sentTypes(), rig.given()]).toEqual([["CLEAR_COMPLETE"], []]);
});

test("each answer is that of the oldest open request of its priority", () => {
  const { rig, call, ask } = established();
  ask(1);
  ask(2, "emergency");
  rig.on(call, {
    type: "UPLINK_REJECT_COMMAND",
    cause: 0x14,
    currentPriority: "normal",
    rejectedPriority: "emergency",
  });
  rig.on(call, ACKNOWLEDGE);
  expect(rig.given()).toMatchObject([
    { type: "UPLINK_REJECT_COMMAND", turn: 2, cause: "requestedOptionNotAuthorized" },
    { type: "UPLINK_REQUEST_ACKNOWLEDGE", turn: 1 },
  ]);
});

test("a request that was outbid is released before the next one, so that its late release cannot end that", () => {
  const { rig, call, id, ask } = established();
  ask(1);
  ask(2);
  expect(rig.sentTypes()).toEqual(["UPLINK_REQUEST", "UPLINK_RELEASE_INDICATION", "UPLINK_REQUEST"]);
  rig.on(call, ACKNOWLEDGE);
  rig.send({ type: "UPLINK_REQUEST_CONFIRM", ...id, turn: 1, cell: "one", identity: { tmsi: 1 } });
  rig.send({ type: "UPLINK_RELEASE_INDICATION", ...id, turn: 1, cell: "one", cause: "callControl" });
  rig.on(call, REJECT);
  expect([rig.sent(), rig.given().map(({ turn }) => turn)]).toEqual([[], [1, 2]]);
});

test("a call that the MSC sets up again takes the place of the former", () => {
  const { rig, id } = established();
  rig.open(SETUP);
  expect(rig.given()).toEqual([{ type: "CLEAR_COMMAND", ...id, cause: "callControl" }]);
  expect(rig.ports.map(({ isOpen }) => isOpen)).toEqual([false]);
});

test("a talker's cell is named as the MSC has named it", () => {
  const { rig, call, id, ask } = established();
  ask(1);
  rig.on(call, ACKNOWLEDGE);
  rig.send({ type: "UPLINK_REQUEST_CONFIRM", ...id, turn: 1, cell: "one", identity: { tmsi: 1 } });
  expect(rig.sent().map(({ cell }) => cell)).toEqual(Array(2).fill({ form: "ci", ci: 1 }));
});

test("a caller's assignment to the group channel waits for its cell, and counts once", () => {
  const rig = new Rig("bss").up();
  rig.send({ type: "IMMEDIATE_SETUP", connection: 9, cell: "one", identity: { tmsi: 1 }, groupId: "200" });
  rig.sent();
  rig.confirm();
  rig.open(SETUP);
  for (const own of [0, 0]) rig.on(own, "0010 01 0b03010801 7d0180 37050000191000");
  rig.open(ASSIGN);
  const given = rig.given();
  expect(given.map(({ type }) => type)).toEqual(["VGCS_SETUP", "VGCS_ASSIGNMENT_REQUEST"]);
  rig.send({ ...given[1], type: "VGCS_ASSIGNMENT_RESULT", rate: "full" });
  rig.clock.run(0);
  expect(rig.given()).toMatchObject([{ type: "ASSIGNMENT_REQUEST", connection: 9, caller: true, dedicated: false }]);
});

test.each([
  [undefined, "sms"],
  [2, "call"],
])("paging that gives no cause, and the needed channel %s, is for a %s", (channelNeeded, reason) => {
  const rig = new Rig("bss").up();
  rig.unitData({ type: "PAGING", imsi: "001010000000001", cells: [{ form: "all" }], channelNeeded });
  expect(rig.given()).toMatchObject([{ type: "PAGING", reason }]);
});

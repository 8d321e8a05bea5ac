import { CALL, IMSI, octets, pair, TMSI } from "./testing/pair";

const connect = { type: "CONNECT", call: CALL, instance: 3, priority: 5, smsConfidentiality: true, smsPrivacy: false };
const asTalker = { call: () => ({ call: CALL, instance: 3 }) };

it("speaks as Osmocom's mobile does in a call", () => {
  const { up, mobile, atMobile, wire } = pair({ joined: false });
  up({ type: "CM_SERVICE_REQUEST", identity: { tmsi: TMSI }, service: "groupCall" });
  mobile.receive(octets("0521"));
  up({ type: "SETUP", groupId: "200" });
  for (const each of ["8033 00001900 01", "803a07"]) mobile.receive(octets(each));
  up({ type: "TERMINATION_REQUEST", call: "200" });
  mobile.receive(octets("8034 0110"));
  expect(wire()).toEqual(["05247903531f0205f44d579c51", "003200001900", "007500001900"]);
  expect(atMobile).toMatchObject([
    { type: "CM_SERVICE_ACCEPT" },
    { type: "CONNECT", call: "200", instance: 77, priority: 0 },
    { type: "SET_PARAMETER", call: "200", downlinkAttached: false },
    { type: "TERMINATION", call: "200", cause: "normalClearing" },
  ]);
  expect(mobile.groupId).toBe("200");
});

it("answers Osmocom's mobile in that mobile's transaction", () => {
  const { network, down, atMsc, wire } = pair({ joined: false });
  for (const each of ["05247903301e0105f44d579c51", "003200001900", "007500001900"]) network.receive(octets(each));
  expect(atMsc).toMatchObject([
    { type: "CM_SERVICE_REQUEST", identity: { tmsi: TMSI }, service: "groupCall" },
    { type: "SETUP", groupId: "200" },
    { type: "TERMINATION_REQUEST", call: "200" },
  ]);
  down({ ...connect, call: "200", priority: 0 });
  down({ type: "SET_PARAMETER", call: "200", downlinkAttached: false });
  down({ type: "TERMINATION", cause: "normalClearing" });
  expect(wire()).toEqual(["80330000190001d2", "803a07", "80340190"]);
});

it("begins the transaction of a talker who is not the caller, who then answers in it", () => {
  const { up, down, wire } = pair(asTalker);
  const muted = { type: "SET_PARAMETER", call: CALL, downlinkAttached: false };
  const rejected = { type: "TERMINATION_REJECT", call: CALL, cause: "notOriginator" };
  expect(down(muted)).toEqual([{ ...muted, connection: 11 }]);
  expect(up({ type: "TERMINATION_REQUEST", call: CALL })).toMatchObject([{ call: CALL }]);
  expect(down(rejected)).toEqual([{ ...rejected, connection: 11 }]);
  expect(wire()).toEqual(["003a06", "803513136600", "00360197"]);
});

it("carries a set-up with its information and leading zeros, and CONNECT with the instance of the mobile's end", () => {
  const { up, down } = pair();
  const setup = { type: "SETUP", groupId: "007", info: "Zug 4711 fährt" };
  expect(up(setup)).toEqual([{ ...setup, connection: 22 }]);
  expect(down(connect)).toEqual([{ ...connect, connection: 11, instance: 77 }]);
});

it.each([
  [{ tmsi: TMSI }, "000000004711", "000000004711"],
  [{ tmsi: TMSI }, undefined, undefined],
  [{ tmsi: TMSI }, "no digits", undefined],
  [{ imsi: IMSI }, "000000004711", undefined],
])("gives an immediate set-up of %j with the information %s room for %s", (identity, info, arrives) => {
  const setup = { type: "IMMEDIATE_SETUP", cell: "here", identity, groupId: "299" };
  expect(pair().up({ ...setup, info })).toEqual([{ ...setup, connection: 22, info: arrives }]);
});

it.each([
  ["299", "10001299"],
  ["200", undefined],
])("names the on-going call of group %s only if the group has no other", (groupId, call) => {
  const { up, down } = pair();
  up({ type: "SETUP", groupId });
  const busy = { type: "TERMINATION", cause: "userBusy" };
  expect(down({ ...busy, call: CALL })).toEqual([{ ...busy, connection: 11, call }]);
});

it("answers GET STATUS", () => {
  const { mobile, wire } = pair({ joined: false });
  for (const each of ["003a0e", "0039"]) mobile.receive(octets(each));
  expect(wire()).toEqual(["8038019ebe"]);
});

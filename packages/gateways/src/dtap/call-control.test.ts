import { CauseWords } from "@vgcs/protocol";
import fc from "fast-check";
import { CALL, CALL_NUMBER, octets, pair, TMSI } from "./testing/pair";

const dial = { type: "CC_SETUP", transaction: 1, called: `50${CALL}`, priority: 1 };
const offer = { type: "CC_SETUP", transaction: 9, calling: CALL_NUMBER, call: CALL, priority: 5, emergency: false };

it("takes a dispatcher's call through all the standard's steps, of which the elements see only their own", () => {
  const { up, down, names, atMobile, timers } = pair();
  const on = { transaction: 1, call: CALL };
  expect(up(dial)).toEqual([{ ...dial, ...on, connection: 22, emergency: false }]);
  const steps = [
    [down, { type: "ALERTING" }],
    [down, { type: "CC_CONNECT", emergency: true }],
    [down, { type: "NOTIFY", emergency: false }],
    [up, { type: "HOLD" }],
    [up, { type: "RETRIEVE" }],
    [up, { type: "START_DTMF", digit: "#" }],
    [up, { type: "STOP_DTMF" }],
    [up, { type: "RELEASE", cause: "normalClearing" }],
  ] as const;
  for (const [send, step] of steps)
    expect(send({ ...step, ...on })).toEqual([{ ...step, ...on, connection: send === up ? 22 : 11 }]);
  expect(names().replaceAll("CC_", "")).toBe(
    ">SETUP <CALL_PROCEEDING <ALERTING <CONNECT >CONNECT_ACKNOWLEDGE <USER_INFORMATION >HOLD <HOLD_ACKNOWLEDGE " +
      ">RETRIEVE <RETRIEVE_ACKNOWLEDGE >START_DTMF <START_DTMF_ACKNOWLEDGE >STOP_DTMF <STOP_DTMF_ACKNOWLEDGE " +
      ">DISCONNECT <RELEASE >RELEASE_COMPLETE",
  );
  expect([atMobile, timers.size]).toEqual([[], 0]);
});

it("brings every offer to the mobile as it was, and each cause of its release back", () => {
  const offers = fc.record({
    transaction: fc.integer({ min: 9, max: 15 }),
    priority: fc.integer({ min: 1, max: 7 }),
    info: fc.option(fc.string({ minLength: 1, maxLength: 30, unit: "grapheme-composite" }), { nil: undefined }),
    emergency: fc.boolean(),
  });
  const causes = fc.constantFrom(...CauseWords.filter((cause) => cause !== "noListeners" && cause !== "leftArea"));
  const property = fc.property(offers, causes, fc.boolean(), (fields, cause, isAlerted) => {
    const { up, down, names } = pair();
    const on = { transaction: fields.transaction, call: CALL };
    expect(down({ ...offer, ...fields })).toEqual([{ ...offer, ...fields, connection: 11 }]);
    if (isAlerted) up({ type: "ALERTING", ...on });
    expect(up({ type: "RELEASE", ...on, cause })).toEqual([{ type: "RELEASE", ...on, cause, connection: 22 }]);
    const between = isAlerted ? ">CALL_CONFIRMED >ALERTING >DISCONNECT <RELEASE " : "";
    expect(names().replaceAll("CC_", "")).toBe(`<SETUP ${between}>RELEASE_COMPLETE`);
  });
  fc.assert(property, { seed: 1 });
});

it("keeps the mobile's and the network's transaction of one identifier apart", () => {
  const { up, down, wire } = pair();
  up({ ...dial, transaction: 3 });
  down({ ...offer, transaction: 11 });
  wire();
  expect([3, 11].flatMap((transaction) => up({ type: "HOLD", transaction }))).toMatchObject([
    { transaction: 3 },
    { transaction: 11 },
  ]);
  expect(wire().map((each) => each.slice(0, 2))).toEqual(["23", "a3", "a3", "a3", "23"]);
});

it("asks for an MM connection for each call but the first, and keeps the acceptance from the mobile", () => {
  const { up, names, atMobile } = pair();
  up({ type: "CM_SERVICE_REQUEST", identity: { tmsi: TMSI }, service: "telephony" });
  up(dial);
  names();
  expect(up({ ...dial, transaction: 2 })).toMatchObject([{ type: "CC_SETUP" }]);
  expect([names(), atMobile]).toEqual([">CM_SERVICE_REQUEST >CC_SETUP <CM_SERVICE_ACCEPT <CC_CALL_PROCEEDING", []]);
});

it("carries on with a call that began before a handover", () => {
  const { down, atMsc, timers } = pair();
  const [answer, release] = [
    { type: "CC_CONNECT", transaction: 2, call: CALL, emergency: false },
    { type: "RELEASE", transaction: 12, cause: "preemption" },
  ];
  for (const message of [answer, release]) expect(down(message)).toEqual([{ ...message, connection: 11 }]);
  expect([atMsc, timers.size]).toEqual([[], 0]);
});

it("tells each end once when both clear at the same time", () => {
  const { up, mobile, down, atMsc, names, timers } = pair();
  up(dial);
  names();
  mobile.send({ type: "RELEASE", connection: 11, transaction: 1, cause: "normalClearing" });
  expect(down({ type: "RELEASE", transaction: 1, cause: "congestion" })).toMatchObject([{ cause: "congestion" }]);
  expect(atMsc).toMatchObject([{ cause: "normalClearing" }]);
  expect([names(), timers.size]).toEqual([">CC_DISCONNECT <CC_DISCONNECT <CC_RELEASE >CC_RELEASE", 0]);
});

it("releases after T305 a call whose DISCONNECT gets no answer, and forgets it after T308", () => {
  const { down, pass, names, timers } = pair({ joined: false });
  down({ type: "RELEASE", transaction: 1, cause: "normalClearing" });
  pass(30_000);
  expect([names(), timers.size]).toEqual(["<CC_DISCONNECT <CC_RELEASE", 1]);
  pass(30_000);
  expect(timers.size).toBe(0);
});

it("takes a peer's RELEASE as the first step of clearing, and answers STATUS ENQUIRY", () => {
  const { up, mobile, atMobile, wire } = pair({ joined: false });
  up(dial);
  wire();
  for (const each of ["8334", "832d 0802e291"]) mobile.receive(octets(each));
  expect([wire(), atMobile]).toMatchObject([["037d02e09ec3", "03aa"], [{ type: "RELEASE", cause: "userBusy" }]]);
});

it.each([
  ["HOLD", "833e80"],
  ["RETRIEVE", "833e81"],
])("notifies a mobile of the other party's %s", (type, notify) => {
  const { down, wire } = pair();
  expect([down({ type, transaction: 1 }), wire()]).toEqual([[{ type, connection: 11, transaction: 1 }], [notify]]);
});

it("rejects a key that is none of DTMF's", () => {
  const { up, names } = pair();
  up({ type: "START_DTMF", transaction: 1, digit: "x" });
  expect(names()).toBe(">CC_START_DTMF <CC_START_DTMF_REJECT");
});

it.each([
  { type: "HOLD", transaction: 8 },
  { type: "ALERTING", transaction: 123_456 },
  { type: "START_DTMF", transaction: 1, digit: "12" },
  { ...dial, called: "nobody" },
])("counts %j as unsendable, and gives it no sequence number", (message) => {
  const { up, drops, wire } = pair({ joined: false });
  up(message);
  up({ type: "HOLD", transaction: 1 });
  expect([drops.map(([reason]) => reason), wire()]).toEqual([["unsendable"], ["0318"]]);
});

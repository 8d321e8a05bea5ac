import { MESSAGE_FIELDS } from "@vgcs/protocol";
import fc from "fast-check";
import { Correlator } from "./correlator";

const CALL = "10001200";
const LAYOUT = {
  elements: {
    anchor: { role: "msc" },
    relay: { role: "msc" },
    a1: { role: "bss", msc: "anchor" },
    a2: { role: "bss", msc: "anchor" },
    r1: { role: "bss", msc: "relay" },
    r2: { role: "bss", msc: "relay" },
  },
  cells: { ca1: { bss: "a1" }, ca2: { bss: "a2" }, cr1: { bss: "r1" }, cr2: { bss: "r2" } },
  calls: { [CALL]: { anchor: "anchor", cells: ["ca1", "ca2", "cr1", "cr2"] } },
};
const [UP, DOWN] = ["PROCESS_GROUP_CALL_SIGNALLING", "FORWARD_GROUP_CALL_SIGNALLING"];

/**
 * A correlator with a call in all four BSSs, and a way to give it `FROM TO MESSAGE [CELL]`. The uplink is free, or held by
 * a caller in `r1` whose turn is 11.
 */
function callIsUp(hasCaller = false) {
  const correlator = new Correlator(LAYOUT, { crossing: 100 });
  let t = 0;
  const send = (text, fields = {}) => {
    const [from, to, message, cell] = text.split(" ");
    return correlator.add({ t: t++, from, to, message, cell, call: CALL, fields });
  };
  const first = send("anchor a1 VGCS_SETUP");
  for (const text of ["anchor a2 VGCS_SETUP", "anchor relay PREPARE_GROUP_CALL"]) send(text);
  const word = hasCaller ? "UPLINK_SEIZED_COMMAND" : "UPLINK_RELEASE_COMMAND";
  for (const bss of ["a1", "a2"]) send(`anchor ${bss} ${word}`);
  send("relay anchor PREPARE_GROUP_CALL_ACK", { groupCallNumber: "1" });
  send("anchor relay IAM", { use: "relayLeg", turn: hasCaller ? 11 : undefined });
  if (!hasCaller) send(`anchor relay ${DOWN}`, { uplinkReleaseIndication: true });
  for (const bss of ["r1", "r2"]) send(`relay ${bss} VGCS_SETUP`);
  if (hasCaller) send("relay r1 ASSIGNMENT_REQUEST", { connection: 11, caller: true });
  else send(`relay r1 ${word}`);
  send(`relay r2 ${word}`);
  return { correlator, send, first, wait: (time) => (t += time) };
}

test("a request, its acknowledgement and the seized commands have one turn, and a rival has another", () => {
  const { send } = callIsUp();
  const [winner, loser] = [send("a1 anchor UPLINK_REQUEST").turn(), send("a2 anchor UPLINK_REQUEST").turn()];
  expect(winner.number).not.toBe(loser.number);
  expect(send("anchor a1 UPLINK_REQUEST_ACKNOWLEDGE").turn()).toEqual({ number: winner.number, sure: true });
  expect(send("anchor a2 UPLINK_SEIZED_COMMAND").turn()).toEqual(winner);
  expect(send(`anchor relay ${DOWN}`, { uplinkSeizedCommand: true }).turn()).toEqual(winner);
  expect(send("relay r1 UPLINK_SEIZED_COMMAND").turn()).toEqual(winner);
  expect(send("anchor a2 UPLINK_REJECT_COMMAND").turn()).toEqual(loser);
});

test("which of two requests a relay has forwarded is unknown, until the relay refuses the other", () => {
  const { send } = callIsUp();
  const [, second] = [send("r1 relay UPLINK_REQUEST"), send("r2 relay UPLINK_REQUEST")];
  const forwarded = send(`relay anchor ${UP}`, { uplinkRequest: true });
  expect(forwarded.turn().sure).toBe(false);
  send("relay r1 UPLINK_REJECT_COMMAND", { cause: "callControl" });
  expect(forwarded.turn()).toEqual(second.turn());
});

test("an anchor may announce a talker before it acknowledges the request", () => {
  const { send } = callIsUp();
  const [, second] = [send("a1 anchor UPLINK_REQUEST"), send("a2 anchor UPLINK_REQUEST")];
  const seized = send(`anchor relay ${DOWN}`, { uplinkSeizedCommand: true });
  send("anchor a2 UPLINK_REQUEST_ACKNOWLEDGE");
  expect(seized.turn()).toEqual(second.turn());
});

test("a release that crosses a pre-emption is the former talker's if the uplink stays busy", () => {
  const { send, wait } = callIsUp();
  const former = send("a1 anchor UPLINK_REQUEST");
  for (const text of ["anchor a1 UPLINK_REQUEST_ACKNOWLEDGE", "anchor a2 UPLINK_SEIZED_COMMAND"]) send(text);
  const latter = send("a1 anchor UPLINK_REQUEST", { talkerPriority: "emergency" });
  send("anchor a1 UPLINK_REQUEST_ACKNOWLEDGE", { talkerPriority: "emergency" });
  const release = send("a1 anchor UPLINK_RELEASE_INDICATION");
  expect(release.turn().sure).toBe(false);
  send("anchor a2 UPLINK_SEIZED_COMMAND", { talkerPriority: "emergency" });
  const confirmation = send("a1 anchor UPLINK_REQUEST_CONFIRM");
  // Until the anchor has had time to free the uplink, it may yet be the latter's.
  expect(release.turn().sure).toBe(false);
  wait(1000);
  send("anchor a2 VGCS_ADDITIONAL_INFO");
  expect([release.turn(), confirmation.turn()]).toEqual([former.turn(), latter.turn()]);
});

test("a turn takes the number that another link has for it", () => {
  const { send } = callIsUp();
  const request = send("r1 relay UPLINK_REQUEST");
  send(`relay anchor ${UP}`, { uplinkRequest: true, turn: 77 });
  expect(request.turn()).toEqual({ number: 77, sure: true });
});

test("a turn that has been reported keeps its number, also on its connection", () => {
  const { send } = callIsUp();
  const turn = send("a1 anchor UPLINK_REQUEST").turn();
  for (const text of ["anchor a1 UPLINK_REQUEST_ACKNOWLEDGE", "a1 anchor UPLINK_REQUEST_CONFIRM"]) send(text);
  expect(send("anchor a1 SET_PARAMETER", { connection: 5 }).turn()).toEqual(turn);
});

test("a request that comes by the RACH after a grant for identifying has a turn of its own", () => {
  const { send } = callIsUp();
  const request = { access: 7, talkerPriority: "emergency" };
  const identity = { tmsi: 1 };
  send("guard a1 UPLINK_ACCESS ca1", request);
  send("a1 ca1 VGCS_UPLINK_GRANT ca1", { access: 7, turn: 11, identifyOnly: true });
  send("guard a1 PRIORITY_UPLINK_REQUEST ca1", { ...request, identity });
  const asked = send("a1 anchor UPLINK_REQUEST", { cell: "ca1", talkerPriority: "emergency", identity });
  send("anchor a1 UPLINK_REQUEST_ACKNOWLEDGE", { talkerPriority: "emergency" });
  send(`anchor relay ${DOWN}`, { uplinkSeizedCommand: true, talkerPriority: "emergency", turn: 22 });
  expect(asked.turn()).toEqual({ number: 22, sure: true });
});

test("a relay that has lost its anchor announces its own requester, and not the caller that has let go", () => {
  const { send, wait, correlator } = callIsUp(true);
  send("r1 relay UPLINK_RELEASE_INDICATION");
  send(`relay anchor ${UP}`, { uplinkReleaseIndication: true, turn: 11 });
  send("relay r2 UPLINK_RELEASE_COMMAND");
  correlator.add({ t: wait(1), event: "action", verb: "kill", element: "anchor" });
  send("r2 relay UPLINK_REQUEST");
  send(`relay anchor ${UP}`, { uplinkRequest: true, turn: 22 });
  const seized = send("relay r1 UPLINK_SEIZED_COMMAND");
  correlator.add({ t: wait(1000), event: "settled" });
  expect(seized.turn()).toEqual({ number: 22, sure: true });
});

test("a relay that announces its own requester may not yet have read of the talker before", () => {
  const { send } = callIsUp();
  const privileged = { talkerPriority: "privileged" };
  send("r1 relay UPLINK_REQUEST", privileged);
  send(`relay anchor ${UP}`, { uplinkRequest: true, turn: 22, ...privileged });
  send(`anchor relay ${DOWN}`, { uplinkSeizedCommand: true, turn: 11 });
  send(`anchor relay ${DOWN}`, { uplinkRequestAck: true, turn: 22, ...privileged });
  const told = [privileged, {}, privileged].map((fields) => send("relay r2 UPLINK_SEIZED_COMMAND", fields));
  expect(told.map(({ turn }) => turn().number)).toEqual([22, 11, 22]);
});

test("a relay tells a BSS that comes back of the present talker, though no other BSS has been told", () => {
  const { send, wait, correlator } = callIsUp();
  correlator.add({ t: wait(0), event: "action", verb: "cut", between: ["r1", "relay"] });
  send(`anchor relay ${DOWN}`, { uplinkSeizedCommand: true, turn: 11 });
  send(`anchor relay ${DOWN}`, { uplinkReleaseIndication: true });
  send(`anchor relay ${DOWN}`, { uplinkSeizedCommand: true, turn: 22 });
  wait(1000);
  send("relay r1 VGCS_SETUP");
  expect(send("relay r1 UPLINK_SEIZED_COMMAND").turn()).toEqual({ number: 22, sure: true });
});

test("a mobile that identifies itself after a discarded request by the RACH has the turn of its grant", () => {
  const { send } = callIsUp();
  const request = { access: 7, talkerPriority: "emergency" };
  const identity = { tmsi: 1 };
  const offer = () => send("a1 ca1 VGCS_UPLINK_GRANT ca1", { access: 7, turn: 11, identifyOnly: true });
  send("guard a1 UPLINK_ACCESS ca1", request);
  offer();
  send("guard a1 PRIORITY_UPLINK_REQUEST ca1", { ...request, identity });
  offer();
  send("guard a1 TALKER_INDICATION ca1", { turn: 11, identity });
  const asked = send("a1 anchor UPLINK_REQUEST", { cell: "ca1", talkerPriority: "emergency", identity });
  expect(asked.turn()).toEqual({ number: 11, sure: true });
});

test("a release for a failure is not that of a turn which its mobile has given up", () => {
  const { send } = callIsUp();
  send("a1 ca1 VGCS_UPLINK_GRANT ca1", { access: 7, turn: 11 });
  send("a1 anchor UPLINK_REQUEST", { cell: "ca1" });
  send("anchor a1 UPLINK_REJECT_COMMAND", { cause: "callControl" });
  send("driver a1 UPLINK_RELEASE ca1", { turn: 11 });
  send("a1 ca1 VGCS_UPLINK_GRANT ca1", { access: 8, turn: 22 });
  send("a1 anchor UPLINK_REQUEST", { cell: "ca1" });
  const release = send("a1 anchor UPLINK_RELEASE_INDICATION", { cause: "equipmentFailure", cell: "ca1" });
  expect(release.turn()).toEqual({ number: 22, sure: true });
});

test("a BSS is in the former life of a call until it has answered the clear command", () => {
  const { send, first } = callIsUp();
  for (const text of ["anchor relay SEND_GROUP_CALL_END_SIGNAL_ACK", "anchor a1 CLEAR_COMMAND"]) send(text);
  const second = send("anchor a1 VGCS_SETUP").instance();
  expect(second.number).not.toBe(first.instance().number);
  expect(send("a1 anchor UPLINK_REQUEST").instance()).toEqual(first.instance());
  expect(send("anchor a1 UPLINK_REJECT_COMMAND", { cause: "noSuchCall" }).instance()).toEqual(first.instance());
  expect(send("a1 anchor CLEAR_COMPLETE").instance()).toEqual(first.instance());
  expect(send("a1 anchor UPLINK_REQUEST").instance()).toEqual(second);
});

test("a relay's answer to one of two preparations is unknown, until it answers the other", () => {
  const { send } = callIsUp();
  const prepare = () => (send("anchor relay SEND_GROUP_CALL_END_SIGNAL_ACK"), send("anchor relay PREPARE_GROUP_CALL"));
  const answer = () => send("relay anchor PREPARE_GROUP_CALL_ACK", { groupCallNumber: "1" });
  const [preparations, answers] = [[prepare(), prepare()], [answer()]];
  expect(answers[0].instance().sure).toBe(false);
  answers.push(answer());
  expect(answers.map(({ instance }) => instance())).toEqual(preparations.map(({ instance }) => instance()));
});

test("any messages in any order get an answer, and a number that a message has is kept", () => {
  const party = fc.constantFrom(...Object.keys(LAYOUT.elements), "mobile", "ca1", "constructor");
  const small = fc.integer({ min: 1, max: 4 });
  const flags = [
    "uplinkRequest",
    "uplinkRequestAck",
    "uplinkSeizedCommand",
    "uplinkReleaseIndication",
    "handover",
    "caller",
  ];
  const fields = fc.record(
    {
      ...Object.fromEntries(flags.map((flag) => [flag, fc.constant(true)])),
      ...{ turn: small, instance: small, connection: small, access: small, circuit: small },
      use: fc.constantFrom("relayLeg", "callerLink"),
      identity: fc.jsonValue({ maxDepth: 1 }),
    },
    { requiredKeys: [] },
  );
  const message = fc.constantFrom(
    ...Object.keys(MESSAGE_FIELDS).filter((name) => /UPLINK|VGCS|GROUP|CLEAR|IAM|TALK/.test(name)),
  );
  const line = fc.record({
    from: party,
    to: party,
    message,
    call: fc.constantFrom(CALL, CALL, "9", undefined),
    fields,
  });
  fc.assert(
    fc.property(fc.array(line, { minLength: 100, maxLength: 200 }), (lines) => {
      const correlator = new Correlator(LAYOUT, { crossing: 100 });
      const correlations = lines.map((each, t) => correlator.add({ ...each, t }));
      correlations.forEach(({ instance, turn }, index) => {
        const given = lines[index].fields;
        for (const answer of [instance?.(), turn?.()]) expect(answer?.number ?? 0).toBeLessThan(2 ** 32);
        if (instance && given.instance) expect(instance().number).toBe(given.instance);
      });
    }),
    { seed: 1, numRuns: 40 },
  );
});

test.each([
  ["before", (request, grant) => [request(), grant()]],
  ["after", (request, grant) => [grant(), request()]],
])("a request that names no cell has the turn of the early grant that it comes %s", (_, both) => {
  const correlator = new Correlator(LAYOUT, { crossing: 100 });
  const line = { t: 0, from: "a1", call: CALL, fields: {} };
  for (const message of ["VGCS_SETUP", "UPLINK_RELEASE_COMMAND"])
    correlator.add({ ...line, from: "anchor", to: "a1", message });
  const onAir = { to: "ca1", cell: "ca1", channel: "group", fields: { access: 5 } };
  const [one, other] = both(
    () => correlator.add({ ...line, to: "anchor", message: "UPLINK_REQUEST" }),
    () => correlator.add({ ...line, ...onAir, message: "VGCS_UPLINK_GRANT" }),
  );
  expect(one.turn().number).toBe(other.turn().number);
});

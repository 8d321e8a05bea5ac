import { TestClock } from "@vgcs/media/testing";
import { decodeFrame, hasConnection, MESSAGE_FIELDS } from "@vgcs/protocol";
import { Msc } from "../msc";
import { CONNECTION_ROUTES, ROUTES } from "./routes";

const PEERS = {
  bss: "north-1",
  msc: "south",
  fixedLine: "desk",
  gcr: "north-gcr",
  vlr: "north-vlr",
  hlr: "hlr",
  smsGmsc: "sms-gmsc",
  unknown: "stranger",
};

const PROVISIONING = {
  role: "msc",
  name: "north",
  gcr: PEERS.gcr,
  vlr: PEERS.vlr,
  hlr: PEERS.hlr,
  smsGmsc: PEERS.smsGmsc,
  bss: { [PEERS.bss]: ["n1"] },
  mscs: [PEERS.msc],
  anchors: { 1200: "north" },
  fixedLines: { 4930: PEERS.fixedLine },
  network: {
    countryCode: "49",
    ndc: "1835",
    groupCallPrefix: "50",
    authentication: "beforeConnect",
    timers: { txx: 3000 },
    sms: {},
  },
};

/** A message of each type, as the codec reads it from an envelope with an empty body. */
const BLANK = Object.fromEntries(
  Array.from({ length: 2000 }, (_, at) => ((at + 4) << 3) | 2)
    .flatMap((tag) => decodeFrame(Uint8Array.of((tag & 127) | 128, tag >> 7, 0)).message ?? [])
    .map((message) => [message.type, message]),
);
const TYPES = Object.keys(MESSAGE_FIELDS).sort();
const words = (text: string) => text.trim().split(/\s+/);

function start() {
  const clock = new TestClock();
  const sent = [];
  const ignore = () => undefined;
  const host = {
    ...clock,
    random: () => 2,
    isUp: () => true,
    overloaded: () => false,
    send: (to, message) => void sent.push({ to, ...message }),
    log: ignore,
    record: ignore,
    transition: ignore,
  };
  const msc = new Msc(host, PROVISIONING);
  const from = (role, type, fields = {}) => msc.receive(PEERS[role], { ...BLANK[type], ...fields });
  return { from, sent, drops: clock.drops };
}

/** An MSC with connection 7, on which a subscriber has been asked to authenticate itself. */
function challenged() {
  const msc = start();
  const subscriber = { imsi: "262", sequence: 1, tmsi: 5, msisdn: "4911", groups: [{ groupId: "200" }] };
  const vector = { challenge: Uint8Array.of(1), response: Uint8Array.of(2), key: Uint8Array.of(3) };
  msc.from("vlr", "UPDATE_LOCATION_AREA_ACK", { imsi: "262", sequence: 1, subscriber });
  msc.from("bss", "CM_SERVICE_REQUEST", { connection: 7, cell: "n1", identity: { tmsi: 5 } });
  msc.from("vlr", "PROCESS_ACCESS_ACK", { request: msc.sent.at(-1).request, vector });
  const authenticate = () => {
    msc.from("bss", "AUTHENTICATION_RESPONSE", { connection: 7, response: vector.response });
    msc.from("bss", "CIPHER_MODE_COMPLETE", { connection: 7 });
  };
  return { ...msc, authenticate };
}

function connected() {
  const msc = challenged();
  msc.authenticate();
  return msc;
}

/** An MSC that is the anchor of call 1200, whose caller is on connection 7. */
function anchoring() {
  const msc = connected();
  const attributes = { groupId: "200", anchor: "north", cells: ["n1"], relays: [PEERS.msc], called: [] };
  msc.from("bss", "SETUP", { connection: 7, groupId: "200" });
  msc.from("vlr", "COMPLETE_CALL", { request: msc.sent.at(-1).request });
  msc.from("gcr", "VGCS_ATR_RES", { request: msc.sent.at(-1).request, call: "1200", attributes });
  const { call, instance } = msc.sent.find(({ type }) => type === "VGCS_SETUP");
  return { ...msc, id: { call, instance } };
}

test("the tests have a message of every type, and a peer of every role", () => {
  expect(Object.keys(BLANK).sort()).toEqual(TYPES);
  expect(Object.keys(PEERS).sort()).toEqual(Object.keys(ROUTES).sort());
});

describe("an idle MSC", () => {
  const ISUP = words("ACM ANM CPG REL");
  const naming = (test) => TYPES.filter((type) => test(BLANK[type]));
  const onConnections = [...naming(hasConnection), "CLEAR_REQUEST", "CLEAR_COMPLETE"];
  const EXPECTED = {
    bss: [...onConnections, ...naming(({ instance }) => instance !== undefined), "CELL_AVAILABLE"],
    msc: [
      ...ISUP,
      ...onConnections.filter((type) => type !== "LOCATION_UPDATING_REQUEST"),
      ...words(`IAM ABORT PREPARE_GROUP_CALL PREPARE_GROUP_CALL_ACK SEND_GROUP_CALL_END_SIGNAL
        SEND_GROUP_CALL_END_SIGNAL_ACK PROCESS_GROUP_CALL_SIGNALLING FORWARD_GROUP_CALL_SIGNALLING`),
    ],
    fixedLine: ["IAM", ...ISUP],
    gcr: words("VGCS_ATR_RES GCR_SMS_INTERROGATION_RES"),
    vlr: words(`UPDATE_LOCATION_AREA_ACK CANCEL_LOCATION PROCESS_ACCESS_ACK COMPLETE_CALL SEND_INFO_OUT_REFUSE
      ALLOCATE_GROUP_CALL_NUMBER_ACK`),
    hlr: ["SEND_ROUTING_INFO_RES"],
    smsGmsc: words("MT_FORWARD_SM_FOR_VGCS_REQ MT_FORWARD_SM MORE_MESSAGES_TO_SEND SUBMIT_REPORT"),
    unknown: [],
  };

  test.each(Object.keys(PEERS))(
    "takes what it expects from a peer of the role %s, and refuses every other type",
    (role) => {
      const taken = TYPES.filter((type) => start().from(role, type));
      expect(taken).toEqual([...new Set(EXPECTED[role])].sort());
    },
  );

  test("takes only an IAM for a telephone call from a fixed line", () => {
    const uses = words("telephoneCall relayLeg callerLink");
    expect(uses.filter((use) => start().from("fixedLine", "IAM", { use }))).toEqual(["telephoneCall"]);
  });

  test("rejects an uplink request for an unknown call, and drops other messages about it", () => {
    const { from, sent, drops } = start();
    from("bss", "UPLINK_REQUEST", { call: "1200", instance: 1 });
    from("bss", "CLEAR_REQUEST", { call: "1200", instance: 1 });
    from("bss", "UPLINK_SEIZED_COMMAND", { call: "1200", instance: 1 });
    from("msc", "ABORT", { call: "1200", instance: 1 });
    expect(sent).toMatchObject([{ to: PEERS.bss, type: "UPLINK_REJECT_COMMAND", cause: "noSuchCall" }]);
    expect(drops).toEqual(["noSuchCall", "noSuchCall", "noSuchCall"]);
  });
});

describe("on a connection", () => {
  test("a trusted mobile may send what the table routes, and what controls connections, and nothing else", () => {
    const types = TYPES.filter((type) => hasConnection(BLANK[type]));
    const routed = words(`SETUP TERMINATION_REQUEST CC_SETUP ALERTING CC_CONNECT NOTIFY HOLD RETRIEVE RELEASE
      START_DTMF STOP_DTMF RP_DATA RP_ACK RP_ERROR HANDOVER_REQUIRED`);
    const control = words(`CM_SERVICE_REQUEST IMMEDIATE_SETUP PAGING_RESPONSE HANDOVER_REQUEST HANDOVER_PERFORMED
      ASSIGNMENT_COMPLETE LOCATION_UPDATING_REQUEST PREPARE_HANDOVER_ACK`);
    const aboutUnknownCall = words("CONNECT ASSIGNMENT_REQUEST");
    const taken = types.filter((type) => connected().from("bss", type, { connection: 7 }));
    expect(Object.keys(CONNECTION_ROUTES).sort()).toEqual(routed.toSorted());
    expect(taken).toEqual([...routed, ...control, ...aboutUnknownCall].sort());
  });

  test("a SETUP waits until the mobile is trusted, and its repetition is ignored", () => {
    const { from, sent, authenticate } = challenged();
    const questions = () => sent.filter(({ type }) => type === "SEND_INFO_OUT");
    expect(from("bss", "SETUP", { connection: 7, groupId: "200" })).toBe(true);
    expect(questions()).toHaveLength(0);
    authenticate();
    expect(from("bss", "SETUP", { connection: 7, groupId: "200" })).toBe(true);
    expect(questions()).toHaveLength(1);
  });

  test("a TERMINATION_REQUEST ends the call if it is the caller's, and is rejected from a mobile without the uplink", () => {
    const [caller, other] = [anchoring(), connected()];
    for (const { from } of [caller, other]) from("bss", "TERMINATION_REQUEST", { connection: 7, call: "1200" });
    expect(caller.sent.at(-1)).toMatchObject({ type: "VGCS_TERMIN" });
    expect(other.sent).toContainEqual(expect.objectContaining({ type: "TERMINATION_REJECT" }));
  });

  test("messages of a connection in transit pass between the BSS and the controlling MSC", () => {
    const { from, sent } = start();
    from("bss", "HANDOVER_REQUEST", { connection: 9, area: PEERS.msc });
    from("msc", "HANDOVER_ACKNOWLEDGE", { connection: 9 });
    from("bss", "CLEAR_REQUEST", { connection: 9 });
    expect(sent.map(({ to, type }) => `${to} ${type}`)).toEqual([
      "south HANDOVER_REQUEST",
      "north-1 HANDOVER_ACKNOWLEDGE",
      "south CLEAR_REQUEST",
    ]);
  });
});

describe("an anchor", () => {
  test("refuses a BSS's message of the wrong direction, and a second SETUP from its caller", () => {
    const { from, id } = anchoring();
    expect(from("bss", "UPLINK_SEIZED_COMMAND", id)).toBe(false);
    expect(from("bss", "SETUP", { connection: 7, groupId: "200" })).toBe(false);
  });

  test("drops what only an anchor may send, and a relay's signalling before its IAM", () => {
    const { from, id, drops } = anchoring();
    const types = words("FORWARD_GROUP_CALL_SIGNALLING SEND_GROUP_CALL_END_SIGNAL_ACK PROCESS_GROUP_CALL_SIGNALLING");
    expect(types.map((type) => from("msc", type, id))).toEqual([true, true, true]);
    expect(drops).toEqual(["noSuchCall", "noSuchCall", "noSuchCall"]);
  });
});

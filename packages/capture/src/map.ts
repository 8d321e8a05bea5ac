/** MAP: TS 29.002. Each encoder gives a whole TCAP message. */
import { causeCodes } from "./causes";
import type { Encoders, Sent } from "./context";
import { mapPriority, talkerPriorityCode } from "./elements";
import type { Fields } from "./fields";
import { ber, type Hex, join, refuse, tbcd, uint, utf8 } from "./octets";
import { type Context, error, invoke, result } from "./tcap";

/** MAP's codec information is a whole Channel Type element of TS 48.008. */
const FULL_RATE_SPEECH = "0b03010801";

/** An international E.164 number. */
const e164 = (number: string): Hex => `91${tbcd(number)}`;

type Parts = Parameters<typeof join>;

const GROUP_CALL: Context = [31, 3];
const VGCS = "91";
const SYSTEM_FAILURE = 34;
const ABSENT_SUBSCRIBER = 27;
const DELIVERY_FAILURE = 32;

const sequence = (...parts: Parts): Hex => ber("30", ...parts);
const octets = (value: Hex): Hex => ber("04", value);
/** A primitive with a context tag. Without a value it is a NULL. */
const tagged = (tag: number, value?: Hex): Hex => ber(uint(0x80 + tag), value);
const imsi = (f: Fields): Hex => tbcd(f.text("imsi"));
const tpdu = (f: Fields): Hex => f.part("shortMessage").octets("tpdu");
const bitString = (text: string): Hex => `00${utf8(text)}`;

const errorCode = causeCodes(
  { unknownSubscriber: 1, absentSubscriber: 6, userBusy: 31, noGroupCallNumber: 50 },
  SYSTEM_FAILURE,
);
/** 0 stands for none of these. */
const submitFailure = causeCodes({ unspecified: 1, congestion: 4, noSuchCall: 5, requestedOptionNotAuthorized: 6 }, 0);

const life = ({ call, f }: Sent): string => `${call} ${f.number("instance")}`;
const callDialogue = (m: Sent) => m.net.dialogues.find(m.from, m.to, GROUP_CALL, life(m));

function signalling(m: Sent, operation: number, ...parts: Parts): Hex {
  const dialogue = callDialogue(m);
  return dialogue.continue(m.from, invoke(dialogue.nextInvoke(), operation, sequence(...parts)));
}

const flags = (f: Fields, ...names: string[]): Hex => join(...names.map((name, tag) => f.flag(name) && tagged(tag)));
const priority = (f: Fields, tag: number) => f.has("talkerPriority") && tagged(tag, uint(talkerPriorityCode(f)));
const talkerInfo = (f: Fields, tag: number) =>
  f.text("additionalInfo") && tagged(tag, bitString(f.text("additionalInfo")));

const groupCall: Encoders<Hex> = {
  PREPARE_GROUP_CALL(m) {
    const { f, call = "" } = m;
    const cipher = f.has("cipher") ? f.part("cipher") : undefined;
    const argument = sequence(
      octets(VGCS),
      octets(tbcd(call)),
      octets(FULL_RATE_SPEECH),
      octets(cipher ? "08" : "01"),
      cipher && tagged(0, uint(cipher.number("keyNumber"))),
      f.has("priority") && tagged(2, uint(mapPriority(f.number("priority")))),
      cipher && tagged(6, cipher.octets("vstkRand", 5)),
    );
    return m.net.dialogues.open(m.from, m.to, GROUP_CALL, life(m)).begin(invoke(1, 39, argument));
  },
  PREPARE_GROUP_CALL_ACK: (m) =>
    m.f.has("groupCallNumber")
      ? callDialogue(m).continue(m.from, result(1, 39, sequence(octets(e164(m.f.text("groupCallNumber"))))))
      : callDialogue(m).end(m.from, error(1, errorCode(m.f))),
  SEND_GROUP_CALL_END_SIGNAL(m) {
    const dialogue = callDialogue(m);
    dialogue.pending = dialogue.nextInvoke();
    return dialogue.continue(m.from, invoke(dialogue.pending, 40, sequence(m.f.has("imsi") && octets(imsi(m.f)))));
  },
  SEND_GROUP_CALL_END_SIGNAL_ACK(m) {
    const dialogue = callDialogue(m);
    return dialogue.end(m.from, result(dialogue.pending, 40, sequence()));
  },
  ABORT: (m) => callDialogue(m).abort(m.from),
  PROCESS_GROUP_CALL_SIGNALLING: (m) =>
    signalling(
      m,
      41,
      flags(m.f, "uplinkRequest", "uplinkReleaseIndication", "releaseGroupCall"),
      priority(m.f, 3),
      talkerInfo(m.f, 4),
      m.f.flag("emergencyReset") && tagged(5),
    ),
  FORWARD_GROUP_CALL_SIGNALLING(m) {
    const { f } = m;
    const unmuted = f.part("stateAttributes").flag("downlinkAttached");
    return signalling(
      m,
      42,
      f.has("imsi") && octets(imsi(f)),
      flags(
        f,
        "uplinkRequestAck",
        "uplinkReleaseIndication",
        "uplinkRejectCommand",
        "uplinkSeizedCommand",
        "uplinkReleaseCommand",
      ),
      f.has("stateAttributes") && ber("a5", unmuted && tagged(5), tagged(6), tagged(7)),
      priority(f, 6),
      talkerInfo(f, 7),
      f.flag("emergencyReset") && tagged(8),
      f.has("shortMessage") && tagged(9, tpdu(f)),
    );
  },
};

/** An operation with a dialogue of its own: a question, and at most one answer. */
function operation(
  code: number,
  context: Context,
  subject: (f: Fields) => string = (f) => String(f.number("request")),
) {
  const end = (m: Sent, components: Hex) =>
    m.net.dialogues.find(m.from, m.to, context, subject(m.f)).end(m.from, components);
  return {
    ask: (m: Sent, argument: Hex) =>
      m.net.dialogues.open(m.from, m.to, context, subject(m.f)).begin(invoke(1, code, argument)),
    answer: (m: Sent, value: () => Hex, before = "") =>
      end(m, m.f.has("cause") ? error(1, errorCode(m.f)) : before + result(1, code, value())),
    end,
  };
}

/** Some messages make a further hop, to an MSC or a service centre, for which MAP has no operation. */
function only(m: Sent, from: string, to: string): void {
  if (m.net.parties.kind(m.from) !== from || m.net.parties.kind(m.to) !== to) refuse("this hop is not MAP");
}

const updateLocation = operation(2, [1, 3], (f) => `${f.text("imsi")} ${f.number("sequence")}`);
const sendAuthenticationInfo = operation(56, [14, 3]);
const moForwardSm = operation(46, [21, 3], (f) => f.text("id") || f.part("shortMessage").text("id"));
const mtForwardSm = operation(44, [25, 3]);
const mtForwardSmVgcs = operation(21, [41, 3]);
const callRouting = operation(22, [5, 3]);
const sendRoutingInfo = operation(45, [20, 3]);

const node = ({ net }: Sent, name: string): Hex => e164(net.nodeNumber(name));
const centre = ({ net }: Sent): Hex => e164(net.serviceCentre());

function subscription(group: Fields, info: string): Hex {
  const id = group.text("groupId");
  const rights = ["privileged", "emergency", "emergencyReset"].reduce(
    (bits, right, index) => bits + (group.flag(right) ? 0x80 >> index : 0),
    0,
  );
  return sequence(
    octets((id.length > 6 ? "" : tbcd(id)).padEnd(6, "f")),
    rights > 0 && ber("03", "05", uint(rights)),
    info && tagged(0, bitString(info)),
    id.length > 6 && tagged(1, tbcd(id).padEnd(8, "f")),
  );
}

function insertSubscriberData(subscriber: Fields): Hex {
  const groups = subscriber.parts("groups").map((group) => subscription(group, subscriber.text("info")));
  const services = groups.length > 0 && ber("a6", octets(VGCS)) + ber("ac", ...groups);
  return invoke(2, 7, sequence(tagged(0, imsi(subscriber)), tagged(1, e164(subscriber.text("msisdn"))), services));
}

const mobility: Encoders<Hex> = {
  SEND_ROUTING_INFO: (m) =>
    callRouting.ask(m, sequence(tagged(0, e164(m.f.text("msisdn"))), tagged(3, "00"), tagged(6, node(m, m.from)))),
  SEND_ROUTING_INFO_RES: (m) =>
    m.f.text("cause") === "absentSubscriber"
      ? callRouting.end(m, error(1, ABSENT_SUBSCRIBER))
      : callRouting.answer(m, () => ber("a3", tagged(9, imsi(m.f)), tagged(2, node(m, m.f.text("msc"))))),
  UPDATE_LOCATION(m) {
    const msc = m.net.parties.kind(m.from) && m.net.header.elements[m.from]?.msc;
    return updateLocation.ask(
      m,
      sequence(octets(imsi(m.f)), tagged(1, node(m, msc ?? m.from)), octets(node(m, m.from))),
    );
  },
  UPDATE_LOCATION_ACK: (m) =>
    updateLocation.answer(
      m,
      () => sequence(octets(node(m, m.from))),
      m.f.has("subscriber") ? insertSubscriberData(m.f.part("subscriber")) : "",
    ),
  CANCEL_LOCATION(m) {
    only(m, "hlr", "vlr");
    return operation(3, [2, 3]).ask(m, ber("a3", octets(imsi(m.f)), ber("0a", "00")));
  },
  SEND_AUTHENTICATION_INFO: (m) => sendAuthenticationInfo.ask(m, sequence(tagged(0, imsi(m.f)), ber("02", "01"))),
  SEND_AUTHENTICATION_INFO_ACK(m) {
    // A trace holds no secrets, so SRES and Kc are zeros.
    const triplet = () =>
      sequence(octets(m.f.part("vector").octets("challenge", 16)), octets(uint(0, 4)), octets("00".repeat(8)));
    return sendAuthenticationInfo.answer(m, () => ber("a3", m.f.has("vector") && ber("a0", triplet())));
  },
};

const shortMessages: Encoders<Hex> = {
  MO_FORWARD_SM(m) {
    only(m, "msc", "smsGmsc");
    return moForwardSm.ask(
      m,
      sequence(tagged(4, centre(m)), tagged(2, e164(m.f.text("originator"))), octets(tpdu(m.f))),
    );
  },
  SUBMIT_REPORT(m) {
    only(m, "smsGmsc", "msc");
    const failure = submitFailure(m.f);
    if (failure === 0) return moForwardSm.answer(m, () => sequence());
    return moForwardSm.end(m, error(1, DELIVERY_FAILURE, sequence(ber("0a", uint(failure)))));
  },
  MT_FORWARD_SM: (m) =>
    mtForwardSm.ask(
      m,
      sequence(tagged(0, imsi(m.f)), tagged(4, centre(m)), octets(tpdu(m.f)), m.f.flag("more") && "0500"),
    ),
  MT_FORWARD_SM_RES: (m) => mtForwardSm.answer(m, () => sequence()),
  MT_FORWARD_SM_FOR_VGCS_REQ: (m) =>
    mtForwardSmVgcs.ask(m, sequence(octets(tbcd(m.call ?? "")), tagged(4, centre(m)), octets(tpdu(m.f)))),
  MT_FORWARD_SM_FOR_VGCS_RES(m) {
    const numbers = m.f.list("dispatchers").map((number) => octets(e164(String(number))));
    const list = (tag: Hex, part: Hex[]) => part.length > 0 && ber(tag, ...part);
    const value = () =>
      sequence(list("a1", numbers.slice(0, 5)), m.f.flag("ongoing") && "0500", list("a3", numbers.slice(5, 20)));
    return mtForwardSmVgcs.answer(m, value);
  },
  SEND_ROUTING_INFO_FOR_SM: (m) =>
    sendRoutingInfo.ask(m, sequence(tagged(0, e164(m.f.text("msisdn"))), tagged(1, "ff"), tagged(2, centre(m)))),
  SEND_ROUTING_INFO_FOR_SM_RES: (m) =>
    sendRoutingInfo.answer(m, () => sequence(octets(imsi(m.f)), ber("a0", tagged(1, node(m, m.f.text("msc")))))),
  REPORT_SM_DELIVERY_STATUS: (m) =>
    operation(47, [20, 3]).ask(m, sequence(octets(e164(m.f.text("msisdn"))), octets(centre(m)), ber("0a", "01"))),
  READY_FOR_SM: (m) => operation(66, [24, 3]).ask(m, sequence(tagged(0, imsi(m.f)), ber("0a", "00"))),
  ALERT_SERVICE_CENTRE(m) {
    only(m, "hlr", "smsGmsc");
    return operation(64, [23, 2]).ask(m, sequence(octets(e164(m.f.text("msisdn"))), octets(centre(m))));
  },
};

export const MAP: Encoders<Hex> = { ...groupCall, ...mobility, ...shortMessages };

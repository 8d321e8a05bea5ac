import { deliveryId, encodeTpdu, isAnswerTo, NO_MORE_SUBMISSIONS, submissionId, textData } from "@vgcs/gsm";
import fc from "fast-check";
import { decodeGroupSms, encodeGroupSms } from ".";
import { CALL, NOW, octets, pair, TMSI, world } from "./testing/pair";

function submission(reference: number, to = "4930") {
  const tpdu = encodeTpdu({ kind: "submit", reference, to, wantsReport: false, protocol: 0, data: textData("Hi") });
  return { id: `491${submissionId(tpdu)}`, tpdu: Uint8Array.from(tpdu) };
}
function delivery(text: string, time = NOW) {
  const tpdu = encodeTpdu({ kind: "deliver", from: "491", time, protocol: 0, data: textData(text) });
  return { id: "491-own.1", tpdu: Uint8Array.from(tpdu) };
}
const NO_MORE = { type: "RP_ACK", connection: 22, id: NO_MORE_SUBMISSIONS };

describe("a submission", () => {
  it("gets its answer under its own id, with the call that its address names", () => {
    const { up, down, atMsc, names } = pair();
    const shortMessage = submission(9, `50${CALL}`);
    const { id, tpdu } = shortMessage;
    expect(up({ type: "RP_DATA", shortMessage })).toMatchObject([{ shortMessage: { id: id.slice(3), tpdu } }]);
    expect(down({ type: "RP_ACK", id })).toEqual([{ type: "RP_ACK", connection: 11, id, call: CALL }]);
    expect([names(), atMsc]).toEqual([">CP_DATA/3 <CP_ACK/3 <CP_DATA/3 >CP_ACK/3", [NO_MORE]]);
  });

  it.each(["noSuchCall", "congestion", "requestedOptionNotAuthorized", "unspecified", "networkFailure"])(
    "is refused with %s",
    (cause) => {
      const { up, down } = pair();
      const shortMessage = submission(1);
      up({ type: "RP_DATA", shortMessage });
      const error = { type: "RP_ERROR", id: shortMessage.id, cause };
      expect(down(error)).toEqual([{ ...error, connection: 11 }]);
    },
  );

  it.each([
    [true, ">CM_SERVICE_REQUEST >CP_ACK/3 >CP_DATA/3 <CM_SERVICE_ACCEPT <CP_ACK/3"],
    [false, ">CP_DATA/3 <CP_ACK/3"],
  ])("keeps the connection for the next as TS 24.011 5.4 says, with a known identity: %s", (isKnown, steps) => {
    const { up, down, names } = pair();
    const [first, second] = [submission(1), submission(2)];
    if (isKnown) up({ type: "CM_SERVICE_REQUEST", identity: { tmsi: TMSI }, service: "shortMessage" });
    up({ type: "RP_DATA", shortMessage: first, more: true });
    down({ type: "RP_ACK", id: first.id });
    names();
    expect(up({ type: "RP_DATA", shortMessage: second })).toMatchObject([{ type: "RP_DATA", more: true }]);
    expect(names()).toBe(steps);
  });

  it("is ended after all when the next does not come", () => {
    const { up, down, pass, flush, atMsc } = pair();
    up({ type: "RP_DATA", shortMessage: submission(1), more: true });
    down({ type: "RP_ACK", id: submission(1).id });
    expect(atMsc).toEqual([]);
    pass(2000);
    flush();
    expect(atMsc).toEqual([NO_MORE]);
  });

  it("from a real mobile is answered in that mobile's transaction and with its reference", () => {
    const { network, down, atMsc, wire } = pair({ joined: false });
    network.receive(octets("5901 1a 002a 00 07914477000900010e01010a810521432599000002c834"));
    const [{ shortMessage }] = atMsc as { shortMessage: { id: string } }[];
    down({ type: "RP_ACK", id: `491${shortMessage.id}` });
    expect(wire()).toEqual(["d904", "d90102032a"]);
  });

  it("tells the trace the MSC's name for an id that is not the wire's", () => {
    const { up, aliases } = pair();
    const { id, tpdu } = submission(1);
    up({ type: "RP_DATA", shortMessage: { id: "491-own.1", tpdu } });
    expect(aliases).toContainEqual(["491-own.1", id]);
  });
});

describe("a delivery", () => {
  it("arrives with its TPDU and `more`, under the name that the trace is told, and is answered under its own", () => {
    const property = fc.property(fc.string({ maxLength: 60 }), fc.boolean(), (text, more) => {
      const { up, down, aliases } = pair();
      const { id, tpdu } = delivery(text);
      const theirs = deliveryId(tpdu);
      const arrived = down({ type: "RP_DATA", shortMessage: { id, tpdu }, more });
      expect(arrived).toEqual([{ type: "RP_DATA", connection: 11, shortMessage: { id: theirs, tpdu }, more }]);
      expect(up({ type: "RP_ACK", id: theirs })).toEqual([{ type: "RP_ACK", connection: 22, id }]);
      expect(aliases).toEqual([[id, theirs]]);
    });
    fc.assert(property, { seed: 1 });
  });

  it("has another id a second later", () => {
    expect(deliveryId(delivery("Stop", NOW + 1000).tpdu)).not.toBe(deliveryId(delivery("Stop").tpdu));
  });

  it("of a status report names its subject for the trace", () => {
    const { down, aliases } = pair();
    const times = { time: NOW, dischargeTime: NOW };
    const tpdu = encodeTpdu({ kind: "statusReport", reference: 1, recipient: "4930", ...times, status: 0x46 });
    const arrived = down({ type: "RP_DATA", shortMessage: { id: "report", tpdu, about: "491-own.1" } });
    const [[, id], [own, about]] = aliases;
    expect([own, arrived]).toMatchObject(["491-own.1", [{ shortMessage: { id, about } }]]);
  });

  it("fails on CP-ERROR, so that the service centre tries again", () => {
    const { down, network, atMsc, wire } = pair({ joined: false });
    down({ type: "RP_DATA", shortMessage: delivery("Stop") });
    network.receive(Uint8Array.of(octets(wire()[0])[0] | 0x80, 0x10, 111));
    expect(atMsc).toMatchObject([{ type: "RP_ERROR", id: "491-own.1", cause: "networkFailure" }]);
  });
});

it("brings an answer to its message after a handover, in either direction", () => {
  const [submitted, delivered] = [submission(200).id, deliveryId(delivery("Stop").tpdu)];
  const [{ id: toMobile }] = pair().down({ type: "RP_ACK", id: submitted }) as { id: string }[];
  const [{ id: toMsc }] = pair().up({ type: "RP_ACK", id: delivered }) as { id: string }[];
  expect([isAnswerTo(toMobile, submitted), isAnswerTo(toMsc, delivered)]).toEqual([true, true]);
  expect(isAnswerTo(toMobile, submission(201).id)).toBe(false);
});

describe("the element SMS to VGCS", () => {
  it("gives a message the id that its point-to-point copy has", () => {
    const property = fc.property(fc.string({ maxLength: 60 }), (text) => {
      const { setting, aliases } = world();
      const { id, tpdu } = delivery(text);
      expect(decodeGroupSms(encodeGroupSms({ id, tpdu }, setting), setting)).toEqual({ id: deliveryId(tpdu), tpdu });
      expect(aliases).toEqual([[id, deliveryId(tpdu)]]);
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });

  it.each(["", "01"])("is read with '%s' before the reference", (type) => {
    const tpdu = "040c9144770009101000006210102100000002c834";
    const read = decodeGroupSms(octets(`${type} 01 0791447700090001 00 15${tpdu}`), world().setting);
    expect(read?.tpdu).toEqual(octets(tpdu));
  });

  it("is counted if it is cut short", () => {
    const { setting, drops } = world();
    expect([decodeGroupSms(octets("01079144"), setting), drops]).toMatchObject([undefined, [["damaged", {}]]]);
  });
});

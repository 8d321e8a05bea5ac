import { IMSI, NOW, octets, pair, TMSI } from "./testing/pair";

const update = { type: "LOCATION_UPDATING_REQUEST", imsi: IMSI, sequence: 5 };
const request = (service: string) => ({ type: "CM_SERVICE_REQUEST", cell: "any", identity: { tmsi: TMSI }, service });
const RAND = "00112233445566778899aabbccddeeff";

describe("a location update", () => {
  it("has Osmocom's octets, the network's clock as its sequence number, and the mobile's own in the answer", () => {
    const { up, down, wire, finished, timers } = pair();
    expect(up(update)).toEqual([{ ...update, connection: 22, sequence: NOW }]);
    expect(finished).not.toHaveBeenCalled();
    const accept = { type: "LOCATION_UPDATING_ACCEPT", sequence: NOW, tmsi: TMSI };
    expect(down(accept)).toEqual([{ ...accept, connection: 11, sequence: 5 }]);
    expect(wire()).toEqual(["05087000f110fffe53080910100000000011", "050200f11000011705f44d579c51", "055b"]);
    expect([finished.mock.calls.length, timers.size]).toEqual([1, 0]);
  });

  it.each(["unknownSubscriber", "networkFailure", "callControl", "congestion"])("is rejected with %s", (cause) => {
    const { up, down, finished } = pair();
    up(update);
    const reject = { type: "LOCATION_UPDATING_REJECT", sequence: NOW, cause };
    expect(down(reject)).toEqual([{ ...reject, connection: 11, sequence: 5 }]);
    expect(finished).toHaveBeenCalledTimes(1);
  });

  it("by a TMSI reaches the MSC once the mobile has given its IMSI", () => {
    const { network, atMsc, wire, pass } = pair({ joined: false });
    network.receive(octets("05087000f110000130 05f44d579c51"));
    expect([wire(), atMsc]).toEqual([["051801"], []]);
    network.receive(octets("0559 080910100000000011"));
    pass(1);
    expect([atMsc, network.imsi]).toEqual([[{ ...update, connection: 22, sequence: NOW }], IMSI]);
  });

  it("ends when the MSC does not answer, or the mobile does not take its TMSI", () => {
    const [one, other] = [pair(), pair({ joined: false })];
    one.up(update);
    one.pass(20_000);
    one.flush();
    expect(one.atMobile).toMatchObject([{ type: "LOCATION_UPDATING_REJECT", cause: "networkFailure" }]);
    other.down({ type: "LOCATION_UPDATING_ACCEPT", sequence: 1, tmsi: TMSI });
    other.pass(11_999);
    expect(other.finished).not.toHaveBeenCalled();
    other.pass(1);
    expect([one, other].map(({ finished }) => finished.mock.calls.length)).toEqual([1, 1]);
  });

  it("answers a real MSC's questions, and counts its messages modulo 4", () => {
    const { up, mobile, atMobile, wire } = pair({ joined: false });
    up(update);
    wire();
    for (const question of ["051801", "051803", `051200${RAND}`]) mobile.receive(octets(question));
    up({ type: "AUTHENTICATION_RESPONSE", response: octets("0102030405060708") });
    mobile.receive(octets("050200f11000011705f44d579c51"));
    expect(wire()).toEqual(["0559080910100000000011", "059901f0", "05d401020304210405060708", "051b"]);
    expect(atMobile.map(({ type }) => type)).toEqual(["AUTHENTICATION_REQUEST", "LOCATION_UPDATING_ACCEPT"]);
  });
});

it("clears the connection of an IMSI detach, and of a service that the MSC lacks", () => {
  const [one, other] = [pair({ joined: false }), pair({ joined: false })];
  one.network.receive(octets("0501 30 05f44d579c51"));
  other.network.receive(octets("0524 78 03301e01 05f44d579c51"));
  expect([one.wire(), other.wire(), one.atMsc, other.atMsc]).toEqual([[], ["052220"], [], []]);
  expect([one, other].map(({ finished }) => finished.mock.calls.length)).toEqual([1, 1]);
});

it.each(["groupCall", "telephony", "shortMessage"])(
  "opens, identifies and challenges a connection for %s",
  (service) => {
    const { up, down, mobile, network } = pair();
    expect(up(request(service))).toEqual([{ ...request(service), connection: 22, cell: "here" }]);
    expect([network.identity, network.imsi]).toEqual([{ tmsi: TMSI }, undefined]);
    const exchange = [
      [down, { type: "IDENTITY_REQUEST" }, 11],
      [up, { type: "IDENTITY_RESPONSE", imsi: IMSI }, 22],
      [down, { type: "AUTHENTICATION_REQUEST", challenge: octets(RAND) }, 11],
      [up, { type: "AUTHENTICATION_RESPONSE", response: octets("0102030405060708") }, 22],
      [down, { type: "CM_SERVICE_ACCEPT" }, 11],
    ] as const;
    for (const [send, message, connection] of exchange) expect(send(message)).toEqual([{ ...message, connection }]);
    expect([mobile.identity, mobile.challenge, network.imsi]).toEqual([{ imsi: IMSI }, octets(RAND), IMSI]);
  },
);

it("does not count a PAGING RESPONSE among the numbered messages", () => {
  const { up, wire } = pair();
  const response = { type: "PAGING_RESPONSE", cell: "here", identity: { imsi: IMSI } };
  expect(up(response)).toEqual([{ ...response, connection: 22 }]);
  up({ type: "IDENTITY_RESPONSE", imsi: IMSI });
  expect(wire().map((each) => each.slice(0, 4))).toEqual(["0627", "0519"]);
});

it.each([
  ["authenticationFailure", "0511", "0511"],
  ["unknownSubscriber", "052204", "052904"],
  ["notSubscribed", "052221", "052921"],
  ["congestion", "052216", "052916"],
  ["networkFailure", "052211", "052911"],
  ["timerExpiry", "05226f", "05296f"],
] as const)("tells the mobile of %s, before and after the acceptance", (cause, ...expected) => {
  const results = [false, true].map((isAccepted) => {
    const { up, down, network, mobile, flush, wire } = pair();
    up(request("telephony"));
    if (isAccepted) down({ type: "CM_SERVICE_ACCEPT" });
    network.refuse(cause);
    flush();
    return [wire().at(-1), mobile.refusal];
  });
  expect(results).toEqual(expected.map((message) => [message, cause]));
});

it("accepts a further request by itself on a connection that a handover has brought", () => {
  const { network, atMsc, wire } = pair({ joined: false, isTakenOver: () => true });
  network.receive(octets("05a4 74 03301e01 05f44d579c51"));
  expect([wire(), atMsc]).toEqual([["0521"], []]);
});

it("passes over a message that the mobile has sent twice, and takes a count that starts again", () => {
  const { network, atMsc } = pair({ joined: false });
  for (const each of ["03752c31", "03752c31", "03b1", "03352c31"]) network.receive(octets(each));
  expect(atMsc.map(({ type }) => type)).toEqual(["START_DTMF", "STOP_DTMF", "START_DTMF"]);
});

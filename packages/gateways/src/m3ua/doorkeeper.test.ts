import { decodeM3ua, encodeM3ua, M3UA_ERROR, M3UA_STATUS } from "@vgcs/gsm";
import { Doorkeeper } from "./doorkeeper";

const DATA = { type: "DATA", protocolData: { opc: 187, dpc: 185, data: Uint8Array.of(9) } };

function caller() {
  const doorkeeper = new Doorkeeper();
  const say = (message) => {
    const verdict = doorkeeper.receive(encodeM3ua(message));
    return verdict.is === "waiting" ? verdict.answers.map((octets) => decodeM3ua(octets)) : verdict;
  };
  return { doorkeeper, say };
}

test("a caller that registers is taken through the handshake, and known by its first DATA", () => {
  const { doorkeeper, say } = caller();
  expect(say({ type: "ASPUP" })).toEqual([{ type: "ASPUP_ACK" }, { type: "NTFY", status: M3UA_STATUS.asInactive }]);
  expect(say({ type: "REG_REQ", keys: [{ localKey: 4, destination: { pointCode: 187 } }] })).toEqual([
    { type: "REG_RSP", results: [{ localKey: 4, status: 0, routingContext: 187 }] },
  ]);
  expect(say({ type: "BEAT", heartbeat: Uint8Array.of(7) })).toMatchObject([{ type: "BEAT_ACK", heartbeat: { 0: 7 } }]);
  expect(say({ type: "ASPAC", trafficMode: 1, routingContexts: [187] })).toEqual([
    { type: "ASPAC_ACK", trafficMode: 1, routingContexts: [187] },
    { type: "NTFY", status: M3UA_STATUS.asActive, routingContexts: [187] },
  ]);
  expect(say(DATA)).toEqual({ is: "identified", pointCode: 187 });
  expect(doorkeeper.transcript.map(({ octets }) => decodeM3ua(octets).type).join(" ")).toBe(
    "ASPUP ASPUP_ACK NTFY REG_REQ REG_RSP ASPAC ASPAC_ACK NTFY",
  );
});

test.each([
  [[], "ASPAC"],
  [[], "DATA"],
  [["ASPUP"], "DATA"],
  [["ASPUP", "ASPAC", "ASPIA"], "DATA"],
  [["ASPUP", "ASPDN"], "ASPAC"],
])("after %j, %s is unexpected", (before, type) => {
  const { say } = caller();
  for (const each of before) say({ type: each });
  expect(say(type === "DATA" ? DATA : { type })).toEqual([{ type: "ERR", error: M3UA_ERROR.unexpectedMessage }]);
});

test("a handshake without an end is refused", () => {
  const { say } = caller();
  for (let count = 0; count < 30; count++) say({ type: "ASPUP" });
  expect(say({ type: "ASPAC" })).toMatchObject({ is: "refused" });
});

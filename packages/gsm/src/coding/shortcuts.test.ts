/** Each shortcut agrees with the tables, which a field that it does not take sends the same message to. */
import fc from "fast-check";
import { encodeM3ua, encodeSccp } from "../index";
import { usualData as m3ua } from "../m3ua/usual-data";
import { usualData as sccp } from "../sccp/usual-data";

const word = fc.nat(2 ** 32 - 1);
const data = fc.uint8Array({ minLength: 1, maxLength: 255 });
const label = { opc: word, dpc: word, networkIndicator: fc.integer({ min: 1, max: 255 }), data };
const plain = (fields, requiredKeys) => fc.record(fields, { requiredKeys, noNullPrototype: true });

const CASES = [
  {
    shortcut: m3ua,
    messages: plain(
      { type: fc.constant("DATA"), routingContext: word, protocolData: plain(label, ["opc", "dpc", "data"]) },
      ["type", "protocolData"],
    ),
    byTables: (message) => encodeM3ua({ ...message, protocolData: { ...message.protocolData, sls: 0 } }),
  },
  {
    shortcut: sccp,
    messages: plain({ type: fc.constant("DT1"), destination: fc.nat(2 ** 24 - 1), data }, undefined),
    byTables: (message) => encodeSccp({ ...message, more: true }).fill(0, 4, 5),
  },
];

describe.each(CASES)("shortcut %#", ({ shortcut, messages, byTables }) => {
  it("writes and reads what the tables write", () => {
    const property = fc.property(messages, (message) => {
      expect(shortcut.write(message)).toEqual(byTables(message));
      expect(shortcut.read(byTables(message))).toEqual(message);
    });
    fc.assert(property, { seed: 1 });
  });

  it("reads no octets that the tables would write otherwise", () => {
    const property = fc.property(messages, fc.nat(40), fc.nat(255), fc.nat(3), (message, at, value, cut) => {
      const whole = byTables(message);
      const octets = whole.fill(value, at, at + 1).slice(0, cut === 3 ? -1 : undefined);
      const read = shortcut.read(octets);
      expect(read ? byTables(read) : octets).toEqual(octets);
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });
});

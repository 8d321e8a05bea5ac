import { cellKey, KeyRing, milenage, shortTermKey } from "./keys";

const octets = (text) => Buffer.from(text, "hex");
const hex = (value) => Buffer.from(value).toString("hex");
const KEY = octets("465b5ce8b199b49faa5f0a2ee238a6bc");
const OP = octets("cdc202d5123e20f62b6d676ac72cb318");

test("MILENAGE gives f2 and f3 of test set 1 of TS 35.208", () => {
  const { response, key } = milenage(KEY, OP, octets("23553cbe9637a89d218ae64dae47bf35"));
  expect(hex(response)).toBe("a54211d5e3ba50bf");
  expect(hex(key)).toBe("b40ba9a3c58b2a05bbf0d987b21bf8cb");
});

test("the short-term key is that of test set 1 of TS 55.236", () => {
  expect(hex(shortTermKey(KEY, OP, octets("23553cbe90")))).toBe("d773c7ffc640cd2481f512dcbd5cc0f6");
});

test("each cell of each network has a key of its own", () => {
  const keys = [
    cellKey(KEY, { mcc: "001", mnc: "01" }, 1, 1),
    cellKey(KEY, { mcc: "001", mnc: "01" }, 1, 2),
    cellKey(KEY, { mcc: "001", mnc: "01" }, 2, 1),
    cellKey(KEY, { mcc: "001", mnc: "010" }, 1, 1),
    cellKey(OP, { mcc: "001", mnc: "01" }, 1, 1),
  ];
  expect(new Set(keys.map(hex)).size).toBe(keys.length);
});

test("a group's two keys differ, and follow from the seed alone", () => {
  const of = (seed, group, number) => hex(new KeyRing(seed).shortTermKey(group, number, octets("23553cbe90")));
  expect(of("a", "200", 1)).toBe(of("a", "200", 1));
  expect(new Set([of("a", "200", 1), of("a", "200", 2), of("a", "201", 1), of("b", "200", 1)]).size).toBe(4);
});

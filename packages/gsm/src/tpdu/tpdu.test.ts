import fc from "fast-check";
import { Deliver, parse, Report, Submit } from "node-pdu";
import { acknowledgementData, acknowledgementIn } from "./acknowledgement";
import { fromSeptets, toSeptets } from "./alphabet";
import { decodeTpdu, encodeTpdu, tryDecodeTpdu } from "./codec";
import { TpduError } from "./fields";
import { partOf, splitData, textData, textOf } from "./texts";
import { CODING, type UserData } from "./user-data";

const SEEDED = { seed: 23040, numRuns: 300 };
const TIME = Date.UTC(2026, 0, 2, 3, 4, 5);
const BASIC = [...fromSeptets(Uint8Array.from({ length: 128 }, (_, code) => code).filter((code) => code !== 0x1b))];
const gsmText = fc.string({ unit: fc.constantFrom(...BASIC, ..."\f^{}\\[~]|€"), maxLength: 500, size: "max" });
const anyText = fc.oneof(gsmText, fc.string({ unit: "binary", maxLength: 300, size: "max" }));
const digits = fc.stringMatching(/^\d{1,20}$/);

const octets = (hex: string) => Buffer.from(hex, "hex");
const hex = (bytes: Uint8Array) => Buffer.from(bytes).toString("hex");
const deliver = (data: UserData, from = "4918351000001") =>
  encodeTpdu({ kind: "deliver", from, time: TIME, protocol: 0, data });
const dataOf = (bytes: Uint8Array) => (decodeTpdu(bytes) as { data: UserData }).data;
const partsOf = (text: string) => splitData(textData(text), 0x1234);

describe("a TPDU", () => {
  it("packs the 7-bit alphabet", () => {
    const data = textData("hellohello");
    const submit = encodeTpdu({ kind: "submit", reference: 1, to: "12345", wantsReport: true, protocol: 0, data });
    expect(hex(submit)).toBe("210105812143f500000ae8329bfd4697d9ec37");
  });

  it("takes two septets for a character of the extension table", () => {
    expect(hex(toSeptets("€[@") ?? new Uint8Array())).toBe("1b651b3c00");
    expect(toSeptets("\x1b")).toBeUndefined();
    expect(fromSeptets(Uint8Array.of(0x1b, 0x41, 0x1b))).toBe("A ");
  });

  it("gives back every text and number", () => {
    const property = fc.property(anyText, digits, (text, from) => {
      const sent = partsOf(text).map((data) => deliver(data, from));
      for (const part of sent) expect(decodeTpdu(part)).toMatchObject({ from, time: TIME });
      expect(textOf(sent.map(dataOf))).toBe(text);
    });
    fc.assert(property, SEEDED);
  });

  it("is read alike by node-pdu", () => {
    // Its tables lack the section sign and the form feed.
    expect(toSeptets("§\f")).toEqual(Uint8Array.of(0x5f, 0x1b, 0x0a));
    const known = anyText.map((text) => text.replace(/[§\f]/g, "?")).filter((text) => text !== "");
    const property = fc.property(known, (text) => {
      const read = partsOf(text).map((data) => parse(`00${hex(deliver(data))}`) as Deliver);
      expect(read.map(({ data }) => data.getText()).join("")).toBe(text);
      expect(read[0].address.phone).toContain("4918351000001");
    });
    fc.assert(property, SEEDED);
  });

  it("is read as node-pdu wrote it, though that cuts emoji in two", () => {
    for (const text of ["Gleis 7 @ 5€", "x".repeat(400), `ü⚠${"😀".repeat(80)}`]) {
      const parts = new Submit("+4930100", text).getPartStrings().map((part) => decodeTpdu(octets(part).subarray(1)));
      expect(parts[0]).toMatchObject({ kind: "submit", to: "4930100" });
      expect(textOf(parts.map((part) => (part as { data: UserData }).data))).toBe(text);
    }
  });

  it("carries a status report", () => {
    const report = { reference: 7, recipient: "4930100", time: TIME, dischargeTime: TIME + 9000, status: 0x46 };
    const bytes = encodeTpdu({ kind: "statusReport", ...report });
    expect(decodeTpdu(bytes)).toEqual({ kind: "statusReport", ...report });
    expect(parse(`00${hex(bytes)}`) as Report).toMatchObject({ reference: 7, status: 0x46 });
  });

  it("gives the validity period and honours time zones", () => {
    expect(decodeTpdu(octets("1100038121f30000a700"))).toMatchObject({ validity: { for: 86_400_000 } });
    expect(decodeTpdu(octets("1900038121f300006210204040504000"))).toMatchObject({ validity: { until: TIME } });
    expect(decodeTpdu(octets("1900038121f300006210202040504800"))).toMatchObject({ validity: { until: TIME } });
  });

  it("is refused when it is cut short anywhere", () => {
    const whole = deliver(partsOf("x".repeat(200))[0]);
    for (let end = 0; end < whole.length; end++) expect(() => decodeTpdu(whole.subarray(0, end))).toThrow(TpduError);
  });

  it("is refused or can be read and passed on, whatever damages it", () => {
    const property = fc.property(anyText, fc.nat(30), fc.nat(255), (text, at, value) => {
      const damaged = Uint8Array.from(deliver(partsOf(text)[0]));
      damaged[at] = value;
      const tpdu = tryDecodeTpdu(damaged);
      if (tpdu && "data" in tpdu) expect(textOf([dataOf(deliver(tpdu.data))])).toBe(textOf([tpdu.data]));
    });
    fc.assert(property, { ...SEEDED, numRuns: 1500 });
  });
});

describe("a long text", () => {
  it.each([
    ["x", 160, CODING.gsm7],
    ["€", 80, CODING.gsm7],
    ["ł", 70, CODING.ucs2],
    ["😀", 35, CODING.ucs2],
  ])("begins after %s × %i", (character, most, coding) => {
    expect(partsOf(character.repeat(most)).map((part) => [part.coding, partOf(part)])).toEqual([[coding, undefined]]);
    expect(partsOf(character.repeat(most + 1)).map(partOf)).toEqual([
      { reference: 0x1234, count: 2, number: 1 },
      { reference: 0x1234, count: 2, number: 2 },
    ]);
  });

  it("is never cut within a character", () => {
    const property = fc.property(anyText, (text) => {
      expect(partsOf(text).flatMap((part) => [...textOf([part])])).toEqual([...text]);
    });
    fc.assert(property, SEEDED);
  });

  it("has at most 255 parts", () => {
    expect(partsOf("x".repeat(255 * 152))).toHaveLength(255);
    expect(() => partsOf("x".repeat(255 * 152 + 1))).toThrow("over 255 parts");
  });

  it("is known by an 8-bit reference too, unless its numbers are impossible", () => {
    const part = (...header: number[]) => partOf({ ...textData("x"), header: Uint8Array.from(header) });
    expect(part(0, 3, 9, 3, 2)).toEqual({ reference: 9, count: 3, number: 2 });
    expect([part(0, 3, 9, 3, 4), part(0, 3, 9, 3, 0), part(0, 2, 9, 3)]).toEqual([undefined, undefined, undefined]);
  });
});

it("tells a call acknowledgement from a text that looks like one", () => {
  const acknowledgement = { call: "10001299", start: TIME + 1, end: TIME + 4567 };
  const data = dataOf(deliver(acknowledgementData(acknowledgement)));
  expect(acknowledgementIn(data)).toEqual(acknowledgement);
  expect(acknowledgementIn(textData(textOf([data])))).toBeUndefined();
});

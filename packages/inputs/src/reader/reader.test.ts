import fc from "fast-check";
import { readFileSync } from "node:fs";
import { fileWith, problemsOf, THREE_MSC } from "../testing/files";
import { InputError, readTopology, topologyFrom } from "..";
import { parseText } from "./parse";

const MSCS = "mscs: { m: { bss: { b: { cells: [c] } } } }\n";
const read = (content) => readTopology(fileWith(content));
const problems = (content) => problemsOf(() => read(content));

describe("values as people write them", () => {
  test("digits stay as typed, as values and as keys", () => {
    const topology = read(`${MSCS}network: { mcc: 001, mnc: 01 }
groupCalls: { g: { groupId: 020, areaId: 1, anchor: m, cells: c } }
subscribers:
  s: { cell: c, imsi: 001010000000001, msisdn: +49 (30) 12-34, info: 007, groups: { 020: [], 20: privileged } }`);
    expect(topology.network).toMatchObject({ mcc: "001", mnc: "01" });
    expect(topology.groupCalls.get("g").reference).toBe("1020");
    expect(topology.subscribers.get("s")).toMatchObject({
      imsi: "001010000000001",
      msisdn: "49301234",
      info: "007",
      groups: { "020": [], 20: ["privileged"] },
    });
  });

  test("keywords are taken in any letter case, with yes and no", () => {
    const { network } = read(`${MSCS}NETWORK: { TalkerPriorities: NO, radio: GSM, notifyfrompriority: a }`);
    expect(network).toMatchObject({ talkerPriorities: false, radio: "gsm", notifyFromPriority: "A" });
  });

  test.each([
    ["500ms", 500],
    ["0.5 s", 500],
    ["1.1S", 1100],
    ["2min", 120_000],
    ["1 min 30 s", 90_000],
    ["250\u00a0ms", 250],
  ])("%s is a duration", (typed, millis) => {
    expect(read(`${MSCS}network: { timers: { t1: ${typed} } }`).network.timers.t1).toBe(millis);
  });

  test.each(["-1s", "1,5s", "s", "5 parsecs", "1e3ms", "0s", "30d", "1s 5", ""])("%j is no period", (typed) => {
    expect(problems(`${MSCS}network: { timers: { t1: "${typed}" } }`)).toEqual([expect.stringContaining("timers.t1")]);
  });

  test("anchors, merge keys and x- keys share text", () => {
    const { subscribers } = read(`${MSCS}x-crew: &crew { cell: c, info: Crew }
subscribers: { a: *crew, z: { info: Boss, <<: *crew } }`);
    expect([...subscribers.values()].map(({ cell, info }) => [cell, info])).toEqual([
      ["c", "Crew"],
      ["c", "Boss"],
    ]);
  });

  test("a value that # has turned into a comment is not taken for the default", () => {
    expect(problems(`${MSCS}network:\n  dtmf:\n    terminate: #5\n`)).toEqual([
      expect.stringMatching(/^file.yaml:4:16: network.dtmf.terminate: has no value.*in quotes/),
    ]);
  });
});

describe("encodings", () => {
  const text = `${MSCS}subscribers:\n  jürgen: { cell: c, info: Zug ⚠ 😀 }\n`;
  const little = (value) => Buffer.from(value, "utf16le");

  test.each([
    ["UTF-8 with a mark", `\ufeff${text}`],
    ["UTF-16LE with a mark", little(`\ufeff${text}`)],
    ["UTF-16BE with a mark", little(`\ufeff${text}`).swap16()],
    ["UTF-16LE without a mark", little(text)],
    ["UTF-16BE without a mark", little(text).swap16()],
    ["CRLF", text.replaceAll("\n", "\r\n")],
    ["CR", text.replaceAll("\n", "\r")],
    ["decomposed letters in a name", text.normalize("NFD")],
    ["JSON with tabs", JSON.stringify(read(text).document, undefined, "\t")],
  ])("%s is read", (_name, content) => {
    expect(read(content).subscribers.get("jürgen").info).toBe("Zug ⚠ 😀");
  });

  test.each([
    [/^file.yaml:3:4: .*Windows-1252/, Buffer.from(text, "latin1")],
    [/UTF-32/, Buffer.from([0xff, 0xfe, 0, 0, 0x61, 0, 0, 0])],
    [/UTF-16LE is damaged/, little(`\ufeff${text}`).subarray(0, -1)],
    [/binary/, Buffer.from("PK\x03\x04\x00\x00")],
  ])("what cannot be read is refused as %s", (message, content) => {
    expect(problems(content)).toEqual([expect.stringMatching(message)]);
  });
});

describe("limits", () => {
  const nested = (levels) => "[".repeat(levels) + "]".repeat(levels);

  test("a file over 16 MiB is refused", () => {
    expect(problems(Buffer.alloc(16 * 1024 * 1024 + 1, "#"))).toEqual([expect.stringContaining("16 MiB")]);
  });

  test("32 levels of nesting are taken, and no more, however they are written", () => {
    expect(read(`${MSCS}x-a: ${nested(31)}`).mscs.size).toBe(1);
    for (const deep of [nested(32), nested(1e6), `\n${"- ".repeat(1e5)}a`, `&a ${nested(31)}\nx-b: [*a]`]) {
      expect(problems(`${MSCS}x-a: ${deep}`)).toEqual([expect.stringContaining("32 levels")]);
    }
  });

  test("alias expansion is bounded", () => {
    const levels = Array.from({ length: 12 }, (_, n) => `x-${n + 1}: &a${n + 1} [${`*a${n},`.repeat(9)}]`);
    expect(problems(`x-0: &a0 [a]\n${levels.join("\n")}`)).toEqual([expect.stringContaining("alias expansion")]);
    expect(problems("a: &a [*a]")).toEqual([expect.stringContaining("no anchor")]);
  });

  test("a program's value that holds itself is refused", () => {
    const value = { mscs: {} };
    value.mscs.self = value;
    expect(problemsOf(() => topologyFrom(value))).toEqual([expect.stringContaining("32 levels")]);
  });

  test("a file that is wrong throughout stops at 1000 problems", () => {
    const lines = problems(MSCS + Array.from({ length: 1500 }, (_, n) => `k${n}: 1`).join("\n"));
    expect([lines.length, lines.at(-1)]).toEqual([1001, "stopped after 1000 problems"]);
  });
});

describe("syntax", () => {
  test.each([
    ["mscs:\n\tm: {}", /^file.yaml:2:1: .*indent with spaces/],
    ["mscs: { m: [", /^file.yaml:1:\d+: not valid YAML/],
    [`${MSCS}---\n${MSCS}`, /^file.yaml:3:1: a second document/],
    ["mscs:\u00a0{}\nnetwork: {}", /^file.yaml:1:6: this is a no-break space/],
    ['// a note\n{\n  "mscs": {}\n}', /^file.yaml:1:1: .*begin it with #/],
    ['{ "mscs": { "m": {} },\n  // a note\n  "network": {}\n}', /^file.yaml:2:3: .*begin it with #/],
    ["# nothing\n", /the file is empty/],
    [`${MSCS}subscribers: { s: { cell: c, info:x } }`, /put a space after the colon/],
    [`${MSCS}subscribers: { s: { cell: c, info: Hello, world } }`, /a text with a comma needs quotes/],
    [`${MSCS}"\\e[31m": 1`, /unknown key "\\u001b\[31m"/],
  ])("%j is explained", (content, message) => {
    expect(problems(content)[0]).toMatch(message);
  });

  test("any text is parsed or refused as bad input", () => {
    const piece = fc.constantFrom(
      ..."[]{}:,-?&*!|>'\"#%\n\t a0".split(""),
      ": ",
      "- ",
      "<<",
      "&a ",
      "*a",
      "!!set ",
      "---",
    );
    const attempt = (pieces) => {
      try {
        parseText(pieces.join(""), "file", []);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
    };
    fc.assert(fc.property(fc.array(piece, { maxLength: 25, size: "max" }), attempt), { seed: 1, numRuns: 1500 });
  });

  test("a topology with any one value spoilt is read or refused with a place", () => {
    const text = readFileSync(THREE_MSC, "utf8");
    const words = [...text.matchAll(/\[.*?\]|[\w+]+/g)];
    const spoilt = fc.constantFrom(
      "",
      "null",
      "[]",
      "{}",
      "none",
      "all",
      "0",
      "north",
      "__proto__",
      "[[a]]",
      "{ a: b }",
    );
    const attempt = ({ 0: word, index }, other) => {
      try {
        read(text.slice(0, index) + other + text.slice(index + word.length));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        expect(error.problems.map(({ line }) => line > 0)).toEqual(error.problems.map(() => true));
        expect(error.problems.length).toBeGreaterThan(0);
      }
    };
    fc.assert(fc.property(fc.constantFrom(...words), spoilt, attempt), { seed: 2, numRuns: 150 });
  });
});

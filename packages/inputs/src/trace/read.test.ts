import fc from "fast-check";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { traceHeader } from "../topology/header";
import { readTopology } from "../topology/read";
import { readTrace } from "./read";

const folder = mkdtempSync(join(tmpdir(), "vgcs-read-"));
afterAll(() => rmSync(folder, { recursive: true }));

const header = traceHeader(readTopology(join(__dirname, "../../../../e2e/topologies/three-msc.yaml")), {
  on: "virtual",
});
const up = { t: 0, event: "linkUp", element: "north", peer: "north-gcr" };
const termin = { t: 1, from: "north", to: "north-gcr", message: "VGCS_TERMIN", call: "10001200", fields: {} };
const end = { t: 2, event: "end", settled: true };
const text = (...lines) => lines.map((line) => `${typeof line === "string" ? line : JSON.stringify(line)}\n`).join("");

async function read(content) {
  const file = join(folder, "trace.jsonl");
  writeFileSync(file, content);
  const lines = [];
  for await (const line of (await readTrace(file)).lines) lines.push(line);
  return lines;
}

test("a trace is read whatever its line ends, with a byte-order mark, and across chunks", async () => {
  const lines = [up, ...Array(3000).fill({ ...termin, fields: { text: "ü🚂" } }), end];
  expect(await read(`\ufeff${text(header, ...lines).replaceAll("\n", "\r\n")}\n`)).toEqual(lines);
});

test("a trace of messages alone needs no end", async () => {
  expect(await read(text(header, termin))).toEqual([termin]);
});

test.each([
  ["is empty", "", /:1: the file is empty/],
  ["has no header", text(termin, end), /:1: the header is missing/],
  ["has a later format", text({ ...header, format: "vgcs-trace/2" }, end), /:1: the format vgcs-trace\/2 is unknown/],
  ["has half a header", text({ format: header.format }, end), /:1: the header is garbled at network/],
  ["ends between two lines", text(header, up, termin), /:3: the trace is cut short/],
  ["has a line that is not JSON", text(header, up, "{oops", end), /:3: the line is cut short or garbled/],
  ["has a line that is a list", text(header, "[1]", end), /:2: the line is cut short or garbled/],
  ["has a line without a time", text(header, { ...termin, t: "1" }, end), /:2: the line has no time/],
  ["has an unknown message", text(header, { ...termin, message: "constructor" }, end), /:2: there is no message/],
  ["has a reference as a number", text(header, { ...termin, call: 10001200 }, end), /:2: `call` must be a string/],
  ["is two traces", text(header, end, header, end), /:3: a second header/],
  ["has an endless line", text(header) + "x".repeat(5 * 2 ** 20), /:2: the line is too long/],
  ["is not UTF-8", Buffer.from(text(header, { ...up, peer: "\xff" }, end), "latin1"), /:2: .* garbled/],
])("a trace that %s is refused with its line", async (_what, content, message) => {
  await expect(read(content)).rejects.toMatchObject({ name: "InputError", message: expect.stringMatching(message) });
});

test("a trace that is cut anywhere is refused", async () => {
  const whole = text(header, up, termin, end).trimEnd();
  await fc.assert(
    fc.asyncProperty(fc.integer({ min: 1, max: 400 }), (missing) =>
      expect(read(whole.slice(0, -missing))).rejects.toMatchObject({ name: "InputError" }),
    ),
    { seed: 1 },
  );
});

test("a missing file and a folder are named as such", async () => {
  await expect(readTrace(join(folder, "none"))).rejects.toThrow("there is no such file");
  await expect(readTrace(folder)).rejects.toThrow("this is a folder");
});

test("a trace that has only a header has no lines", async () => {
  expect(await read(text(header))).toEqual([]);
});

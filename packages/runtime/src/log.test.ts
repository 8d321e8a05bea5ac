import { Writable } from "node:stream";
import { setImmediate } from "node:timers/promises";
import { createLog, eachLogLine } from "./log";

afterEach(() => delete process.env.VGCS_LOG_LEVEL);

async function logged(use, ...outputs) {
  const lines = [];
  const take = (line) => lines.push(line);
  use(createLog("north", ...outputs, eachLogLine(take)));
  await setImmediate();
  return lines;
}

describe("an element's log", () => {
  it("is one JSON object for each line, and begins with the time, level, element and message", async () => {
    const lines = await logged((log) => log("warn", "link down", { why: 'a "b"\n%s', peer: "south" }));
    expect(lines.map((line) => line.replace(/\d{4}-\d\d-\d\dT[\d:.]{12}Z/, "T"))).toEqual([
      '{"time":"T","level":"warn","element":"north","message":"link down","why":"a \\"b\\"\\n%s","peer":"south"}',
    ]);
  });

  it("lets no field replace those four, and keeps fields with winston's own names", async () => {
    const fields = { time: 1, level: 2, element: 3, message: 4, timestamp: 5, fields: 6 };
    const [line] = await logged((log) => log("info", "up", fields));
    expect(JSON.parse(line)).toEqual({
      ...fields,
      time: expect.any(String),
      level: "info",
      element: "north",
      message: "up",
    });
  });

  it.each([
    ["", ["error", "warn", "info"]],
    ["WARN", ["error", "warn"]],
    ["debug", ["error", "warn", "info", "debug"]],
    ["constructor", ["error", "warn", "info"]],
  ])("with VGCS_LOG_LEVEL=%s has the levels %j", async (level, expected) => {
    process.env.VGCS_LOG_LEVEL = level;
    const lines = await logged((log) => ["error", "warn", "info", "debug"].forEach((each) => log(each, "text")));
    expect(lines.map((line) => JSON.parse(line).level)).toEqual(expected);
  });

  it("leaves lines out for a reader that has stopped, and for no other", async () => {
    const stuck = new Writable({ write() {} });
    const long = "x".repeat(2 ** 20);
    const lines = await logged((log) => Array.from({ length: 20 }, () => log("info", long)), stuck);
    expect(lines).toHaveLength(20);
    expect(Math.floor(stuck.writableLength / 2 ** 20)).toBe(4);
  });
});

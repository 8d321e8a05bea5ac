/** scripts/conformance.mjs, on a small tree of its own. */
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { REQUIREMENTS } from "vgcs-testbed";

const SCRIPT = join(__dirname, "../scripts/conformance.mjs");
const CALL = "packages/msc/src/call.ts";

const SCENARIO = `name: A release frees the uplink
covers: [UP-6]
topology: ${JSON.stringify(join(__dirname, "topologies/three-msc.yaml"))}
steps:
  - wait: 1s
`;

const HANDLERS = `/** A file's header, which may mention SHA-1 and UP-6. */
export class AnchorCall {
  /**
   * UP-6, TS 43.068 11.4: only the holder frees the uplink.
   *
   * UP-7, TS 43.068 fig. 6: the network releases a talker.
   */
  private onRelease(): string {
    return "/** UP-99, TS 43.068 11.4: a string is no comment. */";
  }

  /** UP-6, TS 43.068 11.5: an accessor. */
  get free(): boolean {
    return true;
  }
}

/** UP-6, not specified: an arrow function. */
export const release = () => undefined;
`;

let root: string;

function write(path: string, text: string): void {
  mkdirSync(dirname(join(root, path)), { recursive: true });
  writeFileSync(join(root, path), text);
}

function run(...flags: string[]) {
  const { status, stderr } = spawnSync(process.execPath, [SCRIPT, "--root", root, ...flags], { encoding: "utf8" });
  return { status, problems: stderr.split("\n").filter(Boolean) };
}

beforeEach(() => {
  root = mkdtempSync(join(tmpdir(), "vgcs-conformance-"));
  const others = REQUIREMENTS.filter(({ id }) => id !== "UP-6" && id !== "UP-7");
  const functions = others.map(({ id }, at) => `/** ${id}, TS 43.068 1: done here. */\nfunction handle${at}() {}\n`);
  write("packages/bss/src/others.ts", functions.join(""));
  write("packages/msc/src/call.test.ts", "/** UP-7, TS 43.068 11.4: a test is no handler. */\nfunction test() {}\n");
  write(CALL, HANDLERS);
  write("e2e/scenarios/release.yaml", SCENARIO);
  write("docs/conformance.md", "");
});

afterEach(() => rmSync(root, { recursive: true }));

test("the page links a requirement to its handlers and scenarios, and is stale once a handler is renamed", () => {
  expect(run()).toEqual({ status: 0, problems: [] });
  const code = ["AnchorCall.onRelease", "AnchorCall.free", "release"].map((name) => `[\`${name}\`](../${CALL}) (msc)`);
  expect(readFileSync(join(root, "docs/conformance.md"), "utf8")).toContain(
    [
      "**UP-6. Only the holder frees the uplink** (11.4, 11.5) Roles: bss, msc",
      `Code: ${code.join(", ")}`,
      "- [A release frees the uplink](../e2e/scenarios/release.yaml)",
      "**UP-7. The network releases a talker** (fig. 6, 42.068 4 e) Roles: bss, msc, gcr, fleet",
      `Code: ${code[0]}`,
      "No scenario.",
    ].join("\n\n"),
  );
  expect(run("--check")).toEqual({ status: 0, problems: [] });

  write(CALL, HANDLERS.replace("onRelease", "onReleased"));
  expect(run("--check")).toEqual({ status: 1, problems: [expect.stringContaining("docs/conformance.md differs")] });
});

test("the check fails for a requirement without a handler", () => {
  write(CALL, HANDLERS.replace(/.*UP-7.*\n/, ""));
  expect(run("--check")).toEqual({ status: 1, problems: [expect.stringMatching(/^UP-7 has no handler/)] });
});

test("the check names the line of an ID that is unknown, lacks its clause, or is not on a function", () => {
  const lines = [
    "/** UP-1, TS 43.068 fig. 4: a file's header. */",
    "/** UPL-3, TS 43.068 11.4: an unknown area. */",
    "function one() {",
    "  // As in UP-99.",
    "}",
    "/** UP-2: no clause. */",
    "function two() {}",
    "/** UP-3, TS 43.068 11.4: a class. */",
    "class Three {}",
  ];
  write("packages/msc/src/wrong.ts", lines.join("\n"));
  const { status, problems } = run("--check");
  expect(status).toBe(1);
  expect(problems.toSorted()).toEqual([
    expect.stringContaining("packages/msc/src/wrong.ts:1: UP-1 must be in the doc comment of the function or method"),
    "packages/msc/src/wrong.ts:2: UPL-3 is not the ID of a requirement.",
    "packages/msc/src/wrong.ts:4: UP-99 is not the ID of a requirement.",
    expect.stringContaining("packages/msc/src/wrong.ts:6: UP-2 must be followed by its clause"),
    expect.stringContaining("packages/msc/src/wrong.ts:8: UP-3 must be in the doc comment of the function or method"),
  ]);
});

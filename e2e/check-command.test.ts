/** What `vgcs check` says of a trace that shows only part of a run. */
import { RULES } from "@vgcs/checker";
import { FORMS, strip } from "@vgcs/checker/testing";
import { join } from "node:path";
import { folderWith, readLines, ROOT, vgcs } from "./support/command";

let trace;
beforeAll(async () => {
  const out = folderWith();
  const file = join(ROOT, "e2e/scenarios/relay-forwarding.yaml");
  expect(await vgcs(out, "run", file, "--on", "virtual", "--out", out)).toMatchObject({ code: 0 });
  trace = readLines(out, "relay-forwarding/trace.jsonl");
});

/** The exit code, the text, and the keys of `--json`. */
async function checked(lines) {
  const folder = folderWith({ "trace.jsonl": lines.map((line) => `${JSON.stringify(line)}\n`).join("") });
  const [text, json] = await Promise.all(
    [[], ["--json"]].map((flags) => vgcs(folder, "check", "trace.jsonl", ...flags)),
  );
  expect(json.code).toBe(text.code);
  return { ...text, ...JSON.parse(json.output) };
}

const without = (lines, name) => lines.filter(({ message }) => message !== name);
const applied = ({ occasions }) => Object.keys(occasions).filter((rule) => occasions[rule] > 0);

test("a true trace gives each rule's occasions, and counts as held only the rules that had one", async () => {
  const result = await checked(trace);
  const { occasions, output } = result;
  const [held, all] = [applied(result).length, Object.keys(RULES)];
  expect(result).toMatchObject({
    code: 0,
    status: "passed",
    notJudged: [],
    coverage: { callsJudged: 1, correlated: 0 },
  });
  expect(Object.keys(occasions)).toEqual(all);
  expect(occasions["token-valid"]).toBe(0);
  for (const rule of all) expect(output).toMatch(new RegExp(` ${occasions[rule]} ${rule}\\s`));
  expect(output).toMatch(new RegExp(`: ${held} rules held in .* ${all.length - held} rules had no occasion`));
});

test("doubled acknowledgements are found in a running lab's trace without its GCR messages", async () => {
  const doubled = trace.flatMap((line) => (line.message === "UPLINK_REQUEST_ACKNOWLEDGE" ? [line, line] : [line]));
  const { code, violations, output } = await checked(strip(doubled, FORMS["no GCR, on a running lab"]));
  const twice = violations.filter(({ rule }) => rule === "uplink-answered-once");
  expect([code, twice.map(({ element }) => element)]).toEqual([1, ["west", "south"]]);
  expect(output).toContain("a link that is not seen: GCR.");
});

test("a trace without instance and without its seized commands is refused, and the same rules apply", async () => {
  const lacking = without(trace, "UPLINK_SEIZED_COMMAND");
  const [numbered, result] = [await checked(lacking), await checked(strip(lacking, FORMS["no instance"]))];
  expect(result).toMatchObject({ code: 1, status: "failed", occasions: numbered.occasions, count: numbered.count });
  expect(result.violations.map(({ rule }) => rule)).toContain("uplink-announced");
  // The proof is the user's own lines.
  expect(JSON.stringify(result.violations)).not.toContain('"instance"');
});

test("a true trace without instance and turn on the links of the BSSs breaks no rule", async () => {
  const result = await checked(strip(trace, FORMS["no numbers at the BSSs"]));
  expect(result).toMatchObject({ code: 0, count: 0, coverage: { callsJudged: 1, isSketch: false } });
  expect(applied(result)).toEqual(applied(await checked(trace)));
});

test("the A interface alone is judged, and the links that are not seen are named", async () => {
  const result = await checked(strip(trace, FORMS["only A, without numbers"]));
  expect(result.code).toBe(0);
  expect(result.coverage.linksNotSeen).toEqual(expect.arrayContaining(["Radio", "GCR", "MSC–MSC"]));
  expect(applied(result)).toEqual(expect.arrayContaining(["one-talker", "uplink-answered", "cleared-once"]));
  expect(applied(result)).not.toContain("cell-notifies");
});

test("a link that was recorded is judged though all its messages are missing", async () => {
  const lines = trace.filter(({ from, to }) => from !== "west-gcr" && to !== "west-gcr");
  expect(await checked(lines)).toMatchObject({ code: 1, coverage: { linksNotSeen: [] } });
});

test("a turn that cannot be told is counted, and raises no alarm", async () => {
  const out = folderWith();
  await vgcs(out, "run", join(ROOT, "e2e/scenarios/contention.yaml"), "--on", "virtual", "--seed", "1", "--out", out);
  const { code, coverage, output } = await checked(strip(readLines(out, "contention/trace.jsonl"), FORMS["no turn"]));
  expect(code).toBe(0);
  expect(output).toContain(`The turn of ${coverage.unknown.turn} messages is unknown`);
});

const afterSetUp = () => trace.slice(trace.findIndex(({ verb }) => verb === "press"));

test.each([
  ["only a header", () => [trace[0]], "the trace has no messages"],
  ["only events", () => trace.filter(({ message }) => !message), "the trace has no messages"],
  [
    "only messages that no rule is about",
    () => [trace[0], ...trace.filter(({ message }) => message === "SYSTEM_INFORMATION")],
    "no rule applies",
  ],
  ["a call that began before it", () => [{ ...trace[0], on: "attach" }, ...afterSetUp()], "the set-up of none"],
  [
    "such a call without numbers",
    () => strip([{ ...trace[0], on: "attach" }, ...afterSetUp()], FORMS["no numbers"]),
    "the set-up of none",
  ],
  ["only the radio", () => strip(trace, FORMS["only radio, without numbers"]), "the set-up of none"],
])("a trace with %s has no verdict", async (_what, lines, why) => {
  const { code, status, reason, output } = await checked(lines());
  expect([code, status]).toEqual([3, "notJudged"]);
  expect(reason).toContain(why);
  expect(output).toContain(`no verdict: ${reason}`);
  expect(output).not.toContain("held");
});

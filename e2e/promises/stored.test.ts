/** The second promise: what users stored with the first release opens whole, and today's files have all that it wrote. */
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { startNetwork, withNetwork } from "vgcs-testbed";
import { folderWith, readLines, readText, vgcs } from "../support/command";
import texts from "./inputs/texts.json";
import { expectKept, INPUTS, RELEASE, shapeOf } from "./support";

const readJson = (...path) => JSON.parse(readText(...path));
const without = (keys, value) =>
  JSON.parse(JSON.stringify(value, (key, inner) => (keys.includes(key) ? undefined : inner)));

/** Runs today's command on the release's inputs, and gives the folder of its results. */
async function rerun(exitCode, ...args) {
  const folder = folderWith();
  cpSync(INPUTS, folder, { recursive: true });
  expect(await vgcs(folder, ...args, "--on", "virtual")).toMatchObject({ code: exitCode });
  return join(folder, "vgcs-out");
}

describe("the release's trace", () => {
  const [, ...lines] = readLines(RELEASE, "trace.jsonl");
  const messages = lines.filter((line) => line.message);

  test("passes vgcs check, which reads every message", async () => {
    const { code, output } = await vgcs(RELEASE, "check", "trace.jsonl", "--json");
    expect(JSON.parse(output)).toMatchObject({ messages: messages.length, settled: true, count: 0, violations: [] });
    expect(code).toBe(0);
  });

  test("is drawn by vgcs ladder, with every message, step and change of a link", async () => {
    const options = ["--all", "--width", "1000", "--interface", "radio,a,msc,gcr,vlr,sms,line"];
    const { code, output } = await vgcs(RELEASE, "ladder", "trace.jsonl", ...options);
    const label = / \d+\. |\S+ -> \S+ [A-Z_]+|\S+: link to \S+ \w+/;
    const drawn = output.split("\n").flatMap((row) => label.exec(row)?.[0] ?? []);
    const expected = lines.flatMap(({ from, to, message, event, element, peer, index }) => {
      if (message) return `${from} -> ${to} ${message}`;
      if (event === "step") return ` ${index + 1}. `;
      return event.startsWith("link") ? `${element}: link to ${peer} ${event === "linkUp" ? "up" : "down"}` : [];
    });
    expect(drawn).toEqual(expected);
    expect(code).toBe(0);
  });
});

describe("the release's topology and scenarios", () => {
  let out;
  beforeAll(async () => (out = await rerun(1, "run", "scenarios")));

  test("give a results.json with the same keys, types and verdicts", () => {
    const [release, today] = [readJson(RELEASE, "results.json"), readJson(out, "results.json")];
    expectKept(shapeOf(release), shapeOf(today));
    // Times, counts of messages and wording may change with the network and its manual.
    const free = ["startedAt", "t", "durationMs", "messages", "summary", "reason", "title", "clause"];
    expect(today).toMatchObject(without(free, release));
    const wait = today.scenarios.flatMap(({ steps }) => steps).find(({ text }) => text === "wait: 500ms");
    expect(wait.durationMs).toBe(500);
    expect(today.scenarios[1].messages).toBe(
      readLines(out, "passes/trace.jsonl").filter((line) => line.message).length,
    );
  });

  test("give a trace with the same header, and lines with the same keys and types", () => {
    const [header, ...lines] = readLines(RELEASE, "trace.jsonl");
    const [todaysHeader, ...todaysLines] = readLines(out, "passes/trace.jsonl");
    expect(todaysHeader).toMatchObject(header);
    const shape = (line) => shapeOf(line, line.message ?? line.event);
    expectKept(lines.flatMap(shape), todaysLines.flatMap(shape));
  });

  test("give each role the same provisioning", async () => {
    const network = await startNetwork(join(INPUTS, "topology.yaml"), { on: "virtual" });
    await network.stop();
    const { elements } = network.testbed.plan;
    for (const { provisioning } of readLines(RELEASE, "configs.jsonl")) {
      expect(elements[provisioning.name].provisioning).toMatchObject(provisioning);
    }
  });

  test("give event records with the same keys and types", () => {
    const shapes = (...path) => readLines(...path).flatMap((line) => shapeOf(line, line.record));
    expectKept(shapes(RELEASE, "records.jsonl"), shapes(out, "passes/records.jsonl"));
  });
});

test("the release's load profile gives a load.json with the same keys, types and meaning", async () => {
  const release = readJson(RELEASE, "load.json");
  const today = readJson(await rerun(0, "load", "load.yaml"), "load.json");
  expectKept(shapeOf(release), shapeOf(today));

  // The profile and its seed decide these.
  const { format, name, file, on, seed, ok, ending, mobiles, calls, durationMs, surge, offered, moves } = release;
  expect(today).toMatchObject({ format, name, file, on, seed, ok, ending, mobiles, calls, durationMs, surge });
  expect(today).toMatchObject({ offered, moves, thresholds: without(["seen"], release.thresholds) });
  expect(today.granted + today.denied + today.unanswered).toBe(offered);

  // The network decides these, so they may move, but not as far as another unit or another measure would take them.
  const figures = ({ granted, denied, fairness, startUpMs, latencyMs: { grant, settled, setUp, sms } }) => ({
    ...{ granted, denied, fairness, startUpMs },
    ...{ grant: grant.p50, settled: settled.p50, setUp: setUp.p50, sms: sms.p50 },
  });
  const isNear = ([key, figure]) => Math.abs(Math.log2(figure / figures(release)[key])) < 1;
  expect(Object.entries(figures(today)).filter((figure) => !isNear(figure))).toEqual([]);
});

test("the service centre delivers what waits in the release's database", async () => {
  const files = ["smsc.sqlite", "smsc.sqlite-wal"].map((name) => [name, readFileSync(join(RELEASE, name))]);
  const database = join(folderWith(Object.fromEntries(files)), "smsc.sqlite");
  await withNetwork(join(INPUTS, "service-centre.yaml"), { override: { network: { sms: { database } } } }, (network) =>
    network.expect({ ada: { inbox: texts.ada }, ben: { inbox: texts.crew } }, { within: "60s" }),
  );
});

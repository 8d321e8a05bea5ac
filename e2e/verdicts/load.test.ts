/** A load test passes only on evidence, and leaves no earlier verdict when it ends early. */
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { eventually, startVgcs } from "../lab/support";
import { folderWith, readText, ROOT, THREE_MSC, vgcs } from "../support/command";

const here = (file) => join(__dirname, file);
const resultIn = (cwd) => JSON.parse(readText(cwd, "vgcs-out/load.json"));
const leftIn = (cwd) =>
  ["load.json", "load.html", "junit.xml"].filter((name) => existsSync(join(cwd, "vgcs-out", name)));

async function load(profile, ...options) {
  const cwd = folderWith(typeof profile === "string" ? {} : { "profile.json": profile });
  const file = typeof profile === "string" ? profile : "profile.json";
  return { cwd, ...(await vgcs(cwd, "load", file, "--on", "virtual", ...options)) };
}

/** The profile of a file beside this one, with more keys. */
const amended = (file, keys) => join(folderWith({ [file]: readText(here(file)) + keys }), file);

describe("a call that would get no load", () => {
  test("is named before the run begins, and is not counted", async () => {
    const { cwd, code, output } = await load(here("load-call-without-members.yaml"));
    expect(output.split("\n")[1]).toMatch(/^NOTE drivers is left out: it has nobody in it/);
    expect(output).toContain("Passed: 6 mobiles, 1 call,");
    expect([code, resultIn(cwd).warnings.length]).toEqual([0, 1]);
  });

  test("is left out of the default by load and validate alike", async () => {
    for (const { code, output } of [
      await load(here("empty-area-load.yaml")),
      await vgcs(__dirname, "validate", "empty-area-load.yaml"),
    ]) {
      expect(output).toMatch(/NOTE .*rec-b is left out: nobody in its area can set it up.*1 call,/s);
      expect(code).toBe(0);
    }
  });

  test("is refused by both if the profile names it", async () => {
    const file = amended("empty-area-load.yaml", "calls: [rec-a, rec-b]\n");
    for (const { code, output } of [await load(file), await vgcs(__dirname, "validate", file)]) {
      expect(output).toContain("nobody can set up rec-b");
      expect(code).toBe(2);
    }
  });
});

test("a network in which one talker keeps the others waiting has recovered", async () => {
  const { cwd, code } = await load(here("load-healthy.yaml"));
  expect(resultIn(cwd).timeline.some(({ offered, settled }) => offered > 0 && settled.count === 0)).toBe(true);
  expect([code, resultIn(cwd).recoveryMs]).toEqual([0, 0]);
});

test("the verdict gives each rule's occasions, which grow with the load", async () => {
  const profile = { topology: THREE_MSC, calls: ["drivers"], presses: { rate: "5/s", hold: "10ms" } };
  const [short, long] = [await load({ ...profile, duration: "2s" }), await load({ ...profile, duration: "20s" })];
  const [few, many] = [short, long].map(({ cwd }) => resultIn(cwd).rules.filter(({ occasions }) => occasions > 0));
  const oneTalker = (rules) => rules.find(({ rule }) => rule === "one-talker");
  expect(oneTalker(few)).toMatchObject({ clause: expect.any(String), violations: 0 });
  expect(oneTalker(many).occasions).toBeGreaterThan(3 * oneTalker(few).occasions);
  for (const text of [long.output, readText(long.cwd, "vgcs-out/junit.xml")]) {
    expect(text).toContain(`${many.length} of ${resultIn(long.cwd).rules.length} rules were judged`);
  }
  expect(readText(long.cwd, "vgcs-out/load.html")).toMatch(/Rules judged.*one-talker/s);
});

describe("a run that offered nothing", () => {
  test("ends with exit code 3, and an error in JUnit", async () => {
    const { cwd, code, output } = await load(here("load-offers-nothing.yaml"));
    expect(output).toMatch(/offered no load.*Not judged/s);
    expect(resultIn(cwd)).toMatchObject({ format: "vgcs-load/1", ok: false, offeredNothing: true });
    expect(readText(cwd, "vgcs-out/junit.xml")).toContain('<error message="The run offered no load');
    expect(code).toBe(3);
  });

  test("is no rate that held, and a search goes on above it", async () => {
    const profile = { topology: THREE_MSC, calls: ["drivers"], duration: "2s", presses: { rate: "1/min" } };
    const { cwd } = await load({ ...profile, thresholds: { denied: "50%" } }, "--search");
    const { trials, highestRate } = resultIn(cwd).search;
    expect(trials[0]).toMatchObject({ ok: false, granted: 0 });
    expect(highestRate).toBeGreaterThan(trials[0].rate);
  });
});

describe("set-ups that are all refused", () => {
  test("fail the run", async () => {
    const { cwd, code, output } = await load(here("load-all-refused.yaml"));
    expect(output).toMatch(/FAIL failedSetUps: (\d+) of \1 \(\1 congestion\)/);
    expect(readText(cwd, "vgcs-out/junit.xml")).toContain('<failure message="failedSetUps');
    expect(code).toBe(1);
  });

  test("pass if a threshold allows them", async () => {
    expect(await load(amended("load-all-refused.yaml", "thresholds: { failedSetUps: 100% }\n"))).toMatchObject({
      code: 0,
    });
  });

  test("leave a search without a rate", async () => {
    const { cwd, code } = await load(amended("load-all-refused.yaml", "thresholds: { violations: 0 }\n"), "--search");
    expect([code, resultIn(cwd).search.highestRate]).toEqual([1, null]);
  });
});

test.each(["e2e/load/mixed.yaml", "starter/load/busy-hour.yaml", "examples/lab/load.yaml"])(
  "%s loses nothing",
  async (file) => {
    const { code, output } = await load(join(ROOT, file));
    expect({ code, output }).toEqual({ code: 0, output: expect.not.stringContaining("FAIL") });
  },
);

describe("in a folder that has passed before,", () => {
  const profile = { topology: THREE_MSC, calls: ["drivers"], duration: "2s", presses: { rate: "10/s", hold: "10ms" } };

  async function passedFolder() {
    const { cwd, code } = await load(profile);
    expect(code).toBe(0);
    writeFileSync(join(cwd, "long.json"), JSON.stringify({ ...profile, duration: "600min" }));
    return cwd;
  }

  async function endedBy(signal) {
    const cwd = await passedFolder();
    const { child, ended } = startVgcs(cwd, ["load", "long.json", "--on", "virtual"]);
    await new Promise((resolve) => child.stdout.once("data", resolve));
    child.kill(signal);
    return { cwd, ...(await ended) };
  }

  test("kill -9 leaves no verdict", async () => {
    expect(leftIn((await endedBy("SIGKILL")).cwd)).toEqual([]);
  });

  test.each(["SIGTERM", "SIGINT"])("%s gives JUnit an error", async (signal) => {
    const { cwd, code } = await endedBy(signal);
    expect(readText(cwd, "vgcs-out/junit.xml")).toMatch(/errors="1".*<error message="The run was interrupted/s);
    expect([code, resultIn(cwd).ok]).toEqual([1, false]);
  });

  test("a network that cannot run leaves only an error", async () => {
    const cwd = await passedFolder();
    writeFileSync(join(cwd, "foreign.json"), JSON.stringify({ elements: { "north-gcr": { command: ["true"] } } }));
    const { code } = await vgcs(cwd, "load", "long.json", "--on", "virtual", "--override", "foreign.json");
    expect([code, leftIn(cwd)]).toEqual([3, ["junit.xml"]]);
    expect(readText(cwd, "vgcs-out/junit.xml")).toContain('<error message="north-gcr is a foreign element');
  });

  test("bad input leaves no verdict", async () => {
    const cwd = await passedFolder();
    expect([(await vgcs(cwd, "load", "absent.json")).code, leftIn(cwd)]).toEqual([2, []]);
  });

  test.each(["SIGKILL", "SIGTERM"])("%s of vgcs explore leaves no whole search's result", async (signal) => {
    const cwd = folderWith();
    const file = join(cwd, "vgcs-out/explore.json");
    const explore = (runs) => startVgcs(cwd, ["explore", THREE_MSC, "--runs", runs, "--jobs", "1"]);
    expect(await explore("1").ended).toMatchObject({ code: 0 });
    const { child, ended } = explore("100000");
    await eventually(() => !existsSync(file)).finally(() => child.kill(signal));
    await ended;
    expect(existsSync(file) && JSON.parse(readText(file)).interrupted).toBe(signal === "SIGTERM");
  });
});

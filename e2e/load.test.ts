import { readLoadProfile } from "@vgcs/inputs";
import { runLoad } from "@vgcs/load";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { describeWithBrowser } from "./support/browser";
import { folderWith, readText, ROOT, startCommand, VGCS, vgcs } from "./support/command";

const topology = {
  mscs: { north: { bss: { "north-1": { cells: ["n1"] } } }, south: { bss: { "south-1": { cells: ["s1"] } } } },
  groupCalls: { line: { groupId: "200", areaId: "10001", anchor: "north", cells: "all" } },
  subscribers: { crew: { count: 100, cells: "all", groups: { 200: [] } } },
};
const profile = {
  topology,
  duration: "2s",
  presses: { rate: "50/s", hold: "10ms" },
  bursts: { every: "1s", size: 20 },
};

const folderOf = (keys = {}) => folderWith({ "load.json": { ...profile, ...keys } });
const resultIn = (folder) => JSON.parse(readText(folder, "vgcs-out/load.json"));
const addsUp = ({ offered, granted, denied, unanswered }) => granted + denied + unanswered === offered;

/** Runs on processes. After the first second, `disturb` is given the process ID of the anchor. */
function disturbed(keys, disturb) {
  let pid;
  let done;
  return runLoad(readLoadProfile(join(folderOf(keys), "load.json")), {
    on: "processes",
    observer: { log: (element, line) => element === "north" && (pid ??= JSON.parse(line).pid) },
    onProgress: () => (done ??= disturb(pid)),
  });
}

describe("vgcs load", () => {
  test("on processes it writes what the contract names, and what each element used", async () => {
    const folder = folderOf({ thresholds: { unanswered: 0 }, override: { network: { fleets: 2 } } });
    const { code, output } = await vgcs(folder, "load", "load.json");
    expect({ code, output }).toEqual({ code: 0, output: expect.stringMatching(/PASS unanswered: 0/) });
    expect(output).not.toMatch(/\p{Cc}(?<!\n)/u);
    const result = resultIn(folder);
    const figures = { p50: expect.any(Number), p99: expect.any(Number), max: expect.any(Number) };
    expect(result).toMatchObject({
      violations: 0,
      latencyMs: { grant: figures, settled: figures, generatorLag: figures },
    });
    expect(addsUp(result) && result.granted > 0 && result.deniedLocally <= result.denied).toBe(true);
    expect(result.elements.find(({ element }) => element === "mobiles-2").memory.peak).toBeGreaterThan(1e7);
    expect(readText(folder, "vgcs-out/junit.xml")).toMatch(/tests="3" failures="0"/);
  });

  test("contention.yaml keeps its thresholds in virtual time", async () => {
    const folder = folderWith();
    const { code } = await vgcs(folder, "load", join(ROOT, "e2e/load/contention.yaml"), "--on", "virtual");
    expect(resultIn(folder)).toMatchObject({ mobiles: 10_000, unanswered: 0, violations: 0, warnings: [] });
    expect(code).toBe(0);
  }, 180_000);

  test("a threshold that fails gives exit code 1, and a failure in JUnit", async () => {
    const folder = folderOf({ thresholds: { sms: { p99: "1s" } } });
    const { code, output } = await vgcs(folder, "load", "load.json", "--on", "virtual");
    expect({ code, output }).toEqual({ code: 1, output: expect.stringMatching(/FAIL sms p99: no samples/) });
    expect(readText(folder, "vgcs-out/junit.xml")).toMatch(/<failure message="sms p99: no samples/);
  });

  test.each([
    [{ presses: { rate: 50 } }, [], /load\.json:1:\d+: presses\.rate: the rate 50 has no unit/],
    [{ presses: { rate: "1/s", priorities: { emergency: "1%" } } }, [], /has the right emergency/],
    [{}, ["--search"], /--search needs/],
  ])("bad input gives exit code 2, and starts and writes nothing (%#)", async (keys, options, message) => {
    const folder = folderOf(keys);
    expect(await vgcs(folder, "load", "load.json", ...options)).toEqual({
      code: 2,
      output: expect.stringMatching(message),
    });
    expect(existsSync(join(folder, "vgcs-out"))).toBe(false);
  });

  test("Ctrl-C gives exit code 1 and the figures so far", async () => {
    const folder = folderOf({ duration: "10min" });
    const { child, ended } = startCommand(folder, process.execPath, [VGCS, "load", "load.json"], { detached: true });
    await new Promise((resolve) => child.stdout.on("data", (text) => text.includes("offered") && resolve(text)));
    process.kill(-child.pid, "SIGINT");
    expect(await ended).toEqual({ code: 1, output: expect.stringMatching(/interrupted/) });
    const result = resultIn(folder);
    expect(result).toMatchObject({ ok: false, ending: { reason: "interrupted" }, violations: 0 });
    expect(addsUp(result) && result.granted > 0).toBe(true);
  });
});

describe("on processes", () => {
  test("an element that dies ends the run with the figures so far", async () => {
    const result = await disturbed({ duration: "10min" }, (pid) => process.kill(pid, "SIGKILL"));
    expect(result).toMatchObject({ ok: false, ending: { reason: "died", element: "north" }, violations: 0 });
    expect(addsUp(result) && result.offered > 0).toBe(true);
  });

  test("an anchor that is stopped for a while delays settlement by as long", async () => {
    // One press, due at 1.5 s. However slow the machine, the anchor is stopped before it and for 200 ms after it.
    const keys = { duration: "3s", presses: undefined, bursts: { every: "3s", size: 1 } };
    const { latencyMs } = await disturbed(
      { ...keys, override: { network: { timers: { linkLoss: "20s" } } } },
      async (pid) => {
        process.kill(pid, "SIGSTOP");
        await sleep(700);
        process.kill(pid, "SIGCONT");
      },
    );
    expect(latencyMs.settled.count).toBe(1);
    expect(latencyMs.settled.p99).toBeGreaterThanOrEqual(199);
  });
});

describeWithBrowser("load.html", (open) => {
  test("it draws the plots, loads nothing, and shows a name as text", async () => {
    const name = "<img src=x onerror=alert(1)> & \u001b[31m co";
    const folder = folderOf({ name });
    const { output } = await vgcs(folder, "load", "load.json", "--on", "virtual");
    expect(output).not.toContain("\u001b");
    expect(readText(folder, "vgcs-out/junit.xml")).not.toContain("<img");
    const { page, problems, requests } = await open(pathToFileURL(join(folder, "vgcs-out/load.html")).href);
    expect(await page.textContent("h1")).toContain("<img src=x onerror=alert(1)> &");
    const titles = await page.locator(".plot:has(.series path) h3").allTextContents();
    expect(titles).toEqual(["Latency by percentile", "Latency over time", "Presses over time"]);
    expect(await page.locator(".tiles b").first().textContent()).toBe(String(resultIn(folder).offered));
    expect([problems, requests.length]).toEqual([[], 1]);
  });
});

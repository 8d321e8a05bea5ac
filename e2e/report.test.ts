/** Reports as a user meets them: written by a run, and opened from disk in Chromium. */
import { writeReport } from "@vgcs/report";
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { runScenarios } from "vgcs-testbed";
import { describeWithBrowser } from "./support/browser";

const root = mkdtempSync(join(tmpdir(), "vgcs-report-"));
const out = join(root, "out");
const url = (path) => pathToFileURL(join(out, path)).href;
const NASTY = `</script><img src=x onerror=alert(1)>"'&amp; <!--`;
const START = [{ call: { by: "driver1", group: "200" } }, { expect: { driver1: "talking", guard: "listening" } }];
const SCENARIOS = {
  talk: {
    name: "Pre-emption",
    covers: ["PRI-1"],
    steps: [
      ...START,
      { press: { by: "guard", priority: "emergency" } },
      { expect: { guard: "talking" } },
      { record: { by: "driver2", to: "heard.wav" } },
      { speak: { by: "guard", for: "400ms" } },
      { wait: "3s" },
      { release: "guard" },
      { expect: { driver1: { uplink: "free" } } },
    ],
  },
  wrong: {
    name: "Wrong hope",
    covers: ["UP-5"],
    steps: [...START, { expect: { guard: "talking" } }, { release: "driver1" }],
  },
  "odd #name": {
    name: NASTY,
    steps: [
      ...START,
      { sms: { by: "controller", to: "drivers", text: NASTY } },
      { expect: { guard: { inbox: [NASTY] } } },
      { expect: { guard: { inbox: [`<b>${NASTY}`] } } },
    ],
  },
};
let run;

beforeAll(async () => {
  const files = Object.entries(SCENARIOS).map(([name, scenario]) => {
    const file = join(root, `${name}.json`);
    writeFileSync(
      file,
      JSON.stringify({ topology: join(__dirname, "topologies/three-msc.yaml"), ...scenario }, undefined, 1),
    );
    return file;
  });
  run = await runScenarios(files, { on: "virtual", out });
  expect(run.scenarios.map(({ status }) => status)).toEqual(["passed", "failed", "failed"]);
});

afterAll(() => rmSync(root, { recursive: true }));

const shown = (page) =>
  page.locator(".rung[data-message]").evaluateAll((rungs) => rungs.map((rung) => rung.dataset.message));
const selected = (page) => page.locator('.rung[aria-selected="true"]');
const isInSight = (locator) =>
  locator.evaluate((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return element.contains(document.elementFromPoint(x + Math.min(width / 2, 200), y + height / 2));
  });

describeWithBrowser("a report", (open) => {
  it("opens from disk with its steps, talkers and audio, and asks for nothing else", async () => {
    const { page, problems, requests } = await open(url("talk/report.html"));
    expect(await page.title()).toBe("Passed: Pre-emption");
    expect(await page.locator(".step.passed").count()).toBe(SCENARIOS.talk.steps.length);
    expect((await shown(page)).slice(0, 3)).toEqual(["CHANNEL_REQUEST", "IMMEDIATE_ASSIGNMENT", "CM_SERVICE_REQUEST"]);
    expect(
      await page.locator(".turn").evaluateAll((turns) => turns.map((turn) => turn.title.split(", from")[0])),
    ).toEqual(["driver1, normal priority", "guard, emergency priority"]);
    const played = await page.locator("audio").evaluate(async (audio) => {
      audio.muted = true;
      await audio.play();
      return audio.duration;
    });
    expect(played).toBeGreaterThan(0.3);
    expect(problems).toEqual([]);
    expect(requests).toEqual([url("talk/report.html")]);
  });

  it("filters by interface, element, call and words, and unfolds repeats", async () => {
    const { page } = await open(url("talk/report.html"));
    await page.getByLabel("Element").selectOption("west");
    for (const name of ["A", "VLR, HLR", "MSC–MSC"]) await page.getByRole("button", { name, exact: true }).click();
    expect(await shown(page)).toEqual(["VGCS_ATR_REQ", "VGCS_ATR_RES"]);
    await page.getByLabel("Call", { exact: true }).selectOption({ label: "alarm" });
    expect(await shown(page)).toEqual([]);
    await page.getByLabel("Call", { exact: true }).selectOption("");
    await page.getByLabel("Element").selectOption("n3");
    await page.getByRole("searchbox").fill("notification_nch");
    const folded = (await shown(page)).length;
    await page.getByLabel("Fold").uncheck();
    expect(new Set(await shown(page))).toEqual(new Set(["NOTIFICATION_NCH"]));
    expect((await shown(page)).length).toBeGreaterThan(folded + 2);
  });

  it("shows a message's fields and clause on a click", async () => {
    const { page } = await open(url("talk/report.html"));
    await page.locator(".turn.emergency").click();
    await page.locator('[data-message="UPLINK_REQUEST"]').click();
    const details = await page.getByLabel("Details").innerText();
    expect(details).toMatch(/Route\s+north-1 → north\s+Interface\s+A · BSSMAP\s+Clause\s+TS 43.068 figure 4, 11.4/);
    expect(details).toMatch(/talkerPriority\s+emergency/);
    expect(await page.locator("[aria-current]").innerText()).toMatch(/press|expect/);
  });

  it("works by keyboard, in light and in dark", async () => {
    const { page } = await open(url("talk/report.html"), { colorScheme: "dark" });
    await page.getByRole("listbox", { name: "Messages" }).focus();
    for (const key of ["]", "]", "ArrowDown"]) await page.keyboard.press(key);
    expect(await selected(page).getAttribute("data-message")).toBe("IMMEDIATE_ASSIGNMENT");
    await page.keyboard.press("End");
    expect(await isInSight(selected(page))).toBe(true);
    await page.keyboard.press("/");
    await page.keyboard.type("send_info_out");
    expect(await shown(page)).toEqual(["SEND_INFO_OUT"]);
    const redOfGround = () => page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)));
    expect(await redOfGround()).toBeLessThan(50);
    await page.getByLabel("Light or dark").press("Enter");
    expect(await redOfGround()).toBeGreaterThan(200);
  });

  it("opens a failure at its step, with expected against seen", async () => {
    const { page } = await open(url("wrong/report.html"));
    expect(await page.locator(".failure td").allInnerTexts()).toEqual([
      "guard",
      expect.stringContaining("talking"),
      expect.stringContaining("listening"),
    ]);
    expect(await page.locator(".step.failed[aria-current]").count()).toBe(1);
    expect(await selected(page).innerText()).toMatch(/3\s*expect.*guard/s);
    expect(await isInSight(selected(page))).toBe(true);
    await page.locator(".proof button").last().click();
    expect(await selected(page).getAttribute("data-message")).toBe(
      run.scenarios[1].failures[0].messages.at(-1).message,
    );
  });

  it("keeps markup as text, from the index to a message's details", async () => {
    const { page, problems } = await open(url("index.html"));
    expect(await page.locator("img").count()).toBe(0);
    await page.getByRole("link", { name: NASTY }).click();
    expect(await page.locator("h1").textContent()).toBe(NASTY);
    expect(await page.locator(".expected").textContent()).toContain("<b></script>");
    await page.getByRole("searchbox").fill("MESSAGE_TRANSFER onerror");
    await page.locator("[data-message]").first().click();
    expect(await page.getByLabel("Details").textContent()).toContain(NASTY);
    expect(await page.locator("img").count()).toBe(0);
    expect(problems).toEqual([]);
  });

  it("refuses to run a script that is not its own", async () => {
    const { page } = await open(url("talk/report.html"));
    await expect(page.addScriptTag({ content: "document.title = 'ran'" })).rejects.toThrow(/Content Security Policy/);
  });

  it("has an index with failures first and the requirements table", async () => {
    const { page, problems, requests } = await open(url("index.html"));
    expect(await page.locator("#scenarios .badge").allInnerTexts()).toEqual(["Failed", "Failed", "Passed"]);
    expect(await page.locator("#scenarios .why").first().innerText()).toMatch(
      /^Step 3: .* guard: expected state: talking; seen state: listening/,
    );
    expect(await page.locator("#requirements tbody tr").allInnerTexts()).toEqual([
      expect.stringMatching(/Failed\s+UP-5.*42.068 4 e.*wrong/s),
      expect.stringMatching(/Passed\s+PRI-1.*4.2.2.1.*talk/s),
    ]);
    expect([problems, requests]).toEqual([[], [url("index.html")]]);
  });

  it("scrolls to the end of 100,000 messages with only a screenful of rows in the page", async () => {
    const [header] = readFileSync(join(out, "talk/trace.jsonl"), "utf8").split("\n");
    const lines = Array.from({ length: 100_000 }, (_, t) =>
      JSON.stringify({ t, from: "north", to: "south", message: "IAM", fields: { called: String(t) } }),
    );
    mkdirSync(join(out, "long"));
    writeFileSync(join(out, "long/trace.jsonl"), [header, ...lines].join("\n"));
    await writeReport(join(out, "long"), { ...run.scenarios[0], steps: [], recordings: [] });
    const { page, problems } = await open(url("long/report.html"));
    await page.getByRole("listbox", { name: "Messages" }).evaluate((list) => list.scrollTo(0, list.scrollHeight / 2));
    await page.getByText("called=50010").click();
    await page.keyboard.press("End");
    expect(await selected(page).innerText()).toContain("called=99999");
    expect(await isInSight(selected(page))).toBe(true);
    expect(await page.locator(".rung").count()).toBeLessThan(60);
    expect(problems).toEqual([]);
  });
});

describe("vgcs ladder", () => {
  const ladder = (...args) =>
    spawnSync(process.execPath, [join(__dirname, "../dist/vgcs.js"), "ladder", ...args], { encoding: "utf8" });
  const trace = join(out, "talk/trace.jsonl");

  it("prints the messages that its options choose", () => {
    const { status, stdout } = ladder(trace, "--element", "west", "--interface", "GCR", "--call", "drivers");
    expect(stdout.match(/\S+ -> \S+ \w+/g)).toEqual(["west -> west-gcr VGCS_ATR_REQ", "west-gcr -> west VGCS_ATR_RES"]);
    expect(stdout).toContain("1. call");
    expect(status).toBe(0);
  });

  it.each([
    [[trace, "--element", "constructor"], /no element, mobile or cell called "constructor".*north/],
    [[trace, "--call", "driver"], /no call called "driver".*drivers, alarm/],
    [[trace, "--interface", "abis"], /no interface called "abis".*radio/],
    [[join(out, "results.json")], /results.json/],
  ])("refuses bad input by name (%#)", (args, complaint) => {
    expect(ladder(...args)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(complaint) });
  });
});

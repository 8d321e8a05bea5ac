/** The console in Chromium. */
import { join } from "node:path";
import type { Page } from "playwright-core";
import { parse } from "yaml";
import { describeWithBrowser } from "../support/browser";
import { readText, THREE_MSC, vgcs } from "../support/command";
import { placed, SMALL, up } from "./support";

jest.setTimeout(180_000);

const AWKWARD = `<img src=x onerror=alert(1)> "a" & 'b' \u001b[31m`;

function panels(page: Page) {
  const handset = page.getByRole("region", { name: "Chosen terminal" });
  return {
    handset,
    key: (name: string) => page.getByRole("button", { name, exact: true }),
    shows: (text: string | RegExp) => handset.getByRole("status").filter({ hasText: text }).waitFor(),
    callShows: (text: RegExp) => page.getByRole("listitem", { name: "drivers" }).filter({ hasText: text }).waitFor(),
    status: (word: string) => page.getByRole("status", { name: "Connection" }).filter({ hasText: word }).waitFor(),
    /** By keyboard alone. */
    async choose(name: string) {
      await page.keyboard.press("Escape");
      await page.keyboard.press("f");
      await page.keyboard.type(name);
      await page.keyboard.press("Enter");
      await page.locator(".handset:focus").getByRole("heading", { name, exact: true }).waitFor();
    },
    async save(file: string) {
      await page.keyboard.press("Escape");
      const [download] = await Promise.all([page.waitForEvent("download"), page.keyboard.press("s")]);
      await download.saveAs(file);
      return parse(readText(file), { schema: "failsafe" }).steps;
    },
  };
}

describeWithBrowser("the console", (open) => {
  test("sets up a call, pre-empts its talker and writes to the group; the saved scenario passes", async () => {
    const { folder, args } = await placed(THREE_MSC);
    const lab = await up(args);
    const { page, problems, requests } = await open(lab.url);
    const { handset, key, shows, callShows, choose, save } = panels(page);
    await shows("idle");
    await key("Call").click();
    await callShows(/driver1talks in n1normal.*7 of 7 cells/);

    await choose("guard");
    await shows("listening");
    await page.getByLabel("Talker priority").selectOption("emergency");
    await key("Hold to talk").hover();
    await page.mouse.down();
    await callShows(/Emergency mode.*guardtalks in n2emergency/);
    await page.mouse.up();
    await callShows(/Emergency mode.*Uplink free/);
    await choose("driver1");
    await shows(/listening.*Emergency.*Pre-empted/);

    await choose("visitor");
    await handset.getByLabel("Text to whom").fill("drivers");
    await handset.getByLabel("Text", { exact: true }).fill(AWKWARD);
    await page.keyboard.press("Enter");
    await choose("driver4");
    expect(await handset.getByRole("listitem").textContent()).toBe(AWKWARD);
    await page.getByLabel("Search messages").fill("VGCS_SMS");
    await page.locator("[data-message=VGCS_SMS]").first().click();
    expect(await page.getByRole("region", { name: "Details" }).textContent()).toContain(AWKWARD);

    const steps = await save(join(folder, "saved.yaml"));
    expect(await page.locator("img").count()).toBe(0);
    expect(problems).toEqual([]);
    expect(requests.filter((url) => !url.replace(/^blob:/, "").startsWith(lab.url))).toEqual([]);
    await page.close();
    await lab.stop();
    const expecting = (some: object) => expect.objectContaining({ expect: expect.objectContaining(some) });
    expect(steps).toEqual(
      expect.arrayContaining([
        { call: { by: "driver1", group: "200" } },
        { press: { by: "guard", priority: "emergency" } },
        expecting({ driver1: expect.objectContaining({ cause: "preempted" }) }),
        { sms: { by: "visitor", to: "drivers", text: AWKWARD } },
        expecting({ driver4: expect.objectContaining({ inbox: [AWKWARD] }) }),
      ]),
    );
    expect(await vgcs(folder, "run", "saved.yaml")).toEqual({ code: 0, output: expect.stringContaining("1 passed") });
  });

  test("talks, listens, moves, keys digits and causes faults by keyboard; that is replayed too", async () => {
    const { folder, args } = await placed(SMALL);
    const { page, problems } = await open((await up(args)).url, { colorScheme: "dark" });
    const { handset, key, shows, callShows, choose, save } = panels(page);
    await shows("idle");
    await choose("desk");
    await key("Dial").press("Enter");
    await callShows(/2 of 2 cellswith desk/);
    await choose("ada");
    await shows("listening");
    await page.keyboard.press("k");
    await shows("talking");

    await choose("bob");
    // The loudest sample that the page hands to the sound card.
    await page.evaluate(`{
      const { start } = AudioBufferSourceNode.prototype;
      AudioBufferSourceNode.prototype.start = function (when) {
        document.body.toggleAttribute("data-heard", Math.max(...this.buffer.getChannelData(0)) > 0.05);
        start.call(this, when);
      };
    }`);
    await page.keyboard.press("l");
    await page.locator("body[data-heard]").waitFor();
    await shows("Hears ada");
    await page.keyboard.down("t");
    await shows("Busy");
    await page.keyboard.up("t");
    await handset.getByLabel("Cell").selectOption("n1");
    await key("Move").press("Enter");
    await shows(/listening.*cell n1/);

    await choose("desk");
    await handset.getByLabel("Digits").pressSequentially("9x\n");
    await page.getByRole("alert").filter({ hasText: "9x" }).waitFor();
    await handset.getByLabel("Digits").fill("#9");
    await page.keyboard.press("Enter");
    await callShows(/not up/);
    await shows("idle");

    for (const name of ["Escape", "m", "ArrowDown", "Enter", "Tab", "Enter"]) await page.keyboard.press(name);
    await key("Cell n1: out of service").waitFor();
    await page.keyboard.press("Enter");
    await key("north-1: running").waitFor();
    await page.locator("g[aria-label='north-1 – north: up']").waitFor({ state: "attached" });
    await key("Cut north-1 – north").press("Enter");
    await page.locator("g.down[aria-label='north-1 – north: cut']").waitFor({ state: "attached" });
    await key("Heal north-1 – north").press("Enter");
    await key("Cut north-1 – north").waitFor();

    const verbs = (await save(join(folder, "saved.yaml"))).map((step: object) => Object.keys(step)[0]);
    const actions = verbs.filter((verb: string) => verb !== "wait" && verb !== "expect").join(" ");
    expect(actions).toBe("dial speak press speak press release move dtmf kill start cut heal");
    expect(await vgcs(folder, "run", "saved.yaml", "--on", "virtual")).toMatchObject({ code: 0 });
    expect(problems).toEqual([]);
  });

  test("asks for the token, and reconnects by itself to a lab that is started again", async () => {
    const { args, sparePort } = await placed(SMALL);
    const start = () => up([...args, "--port", String(sparePort)], { VGCS_TOKEN: "a/b+c=d" });
    const lab = await start();
    const { page } = await open(lab.url);
    const { key, shows, callShows, status } = panels(page);
    await page.getByLabel("Lab token").fill("wrong");
    await page.keyboard.press("Enter");
    await page.getByText("That is not the token").waitFor();
    expect(await page.content()).not.toContain("north-1");
    await page.getByLabel("Lab token").fill("a/b+c=d");
    await page.keyboard.press("Enter");
    await status("Live");
    await key("Call").click();
    await shows("talking");
    await lab.stop();
    await status("Reconnecting");
    await start();
    await status("Live");
    await callShows(/not up/);
    await key("Call").click();
    await shows("talking");
  });
});

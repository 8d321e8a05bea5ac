/** The files that `vgcs init` writes. A scenario that acts on a stale view fails under some order of messages. */
import { folderWith, readText, vgcs } from "./support/command";

test("every starter scenario passes with 200 seeds in virtual time", async () => {
  const folder = folderWith();
  expect(await vgcs(folder, "init", "lab")).toMatchObject({ code: 0 });

  const { code, output } = await vgcs(folder, "run", "lab/scenarios", "--on", "virtual", "--seeds", "200");

  expect(output).toContain("4 passed");
  expect(code).toBe(0);
  const passed = expect.objectContaining({ status: "passed", runs: 200 });
  expect(JSON.parse(readText(folder, "vgcs-out/results.json")).scenarios).toEqual([passed, passed, passed, passed]);
});

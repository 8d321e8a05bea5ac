import { readdirSync } from "node:fs";
import { join } from "node:path";
import { folderWith, readText, ROOT, vgcs } from "../support/command";
import { conformance, resultsIn } from "./support";

const EXAMPLE = "examples/gcr";

async function runAgainst(override: string, ...scenarios: string[]) {
  const folder = folderWith();
  const options = ["--override", join(EXAMPLE, override), "--out", join(folder, "vgcs-out")];
  return { folder, ...(await vgcs(ROOT, "run", ...scenarios.map(conformance), ...options)) };
}

describe("the example GCR", () => {
  it("needs nothing of the testbed but proto/", () => {
    const scripts = readdirSync(join(ROOT, EXAMPLE)).filter((name) => name.endsWith(".js"));
    const source = scripts.map((name) => readText(ROOT, EXAMPLE, name)).join("");
    const outside = [...source.matchAll(/require\("(?!node:|\.\/)(.*?)"\)|"(\.\.\/.*?)"/g)].map(([, a, b]) => a ?? b);
    expect(outside.sort()).toEqual(["../../proto/envelope.proto", "polycrc", "protobufjs"]);
  });

  it("passes, with its marks read from the wire, and is credited only where a GCR has a part", async () => {
    const scenarios = ["calls/user-busy.yaml", "sms-to-group.yaml", "faults/registers-restart.yaml"];
    const { code, output, folder } = await runAgainst("override.yaml", ...scenarios);
    expect(output).toMatch(/^CALL-4 +passed /m);
    expect(output).toMatch(/^SMS-2 +passed /m);
    expect(output).toMatch(/^SMS-3 +not applicable +the role gcr has no part in it$/m);
    expect(resultsIn(folder)).toMatchObject({ foreign: ["north-gcr", "south-gcr"], counts: { passed: 3 } });
    expect(code).toBe(0);
  });

  it("leaves out a scenario whose topology lacks it, but takes that for a mistake if all do", async () => {
    const other = "found/broadcast-to-two-fleets.yaml";
    const { code, output } = await runAgainst("override.yaml", other, "calls/user-busy.yaml");
    expect(output).toContain("not testable: its topology has no north-gcr and no south-gcr");
    expect(code).toBe(0);
    const alone = await runAgainst("override.yaml", other);
    expect(alone).toMatchObject({ code: 2, output: expect.stringContaining('unknown element "north-gcr"') });
  });

  it("derives the keys of a ciphered call as the mobiles do", async () => {
    const command = ["node", join(ROOT, EXAMPLE, "gcr.js")];
    const cwd = folderWith({ "west.json": { elements: { "west-gcr": { command } } } });
    const { code, output } = await vgcs(cwd, "run", conformance("security/group-key.yaml"), "--override", "west.json");
    expect(output).toMatch(/^SEC-2 +passed /m);
    expect(code).toBe(0);
  });

  it("fails with a planted fault, and the report names the element and the rule", async () => {
    const { code, output, folder } = await runAgainst("wrong-override.yaml", "calls/user-busy.yaml");
    expect(output).toMatch(/^CALL-4 +failed /m);
    for (const text of [output, readText(folder, "vgcs-out/user-busy/report.html")]) {
      expect(text).toContain("north-gcr breaks rule one-call (11.4)");
    }
    expect(code).toBe(1);
  });
});

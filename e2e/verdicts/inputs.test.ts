/** Nothing that a user hands over is passed over in silence, or passes because it could never fail. */
import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { folderWith, readText, THREE_MSC, vgcs } from "../support/command";

const steps = [{ call: { by: "driver1", group: 200 } }, { expect: { driver1: "talking" } }];
const scenario = { topology: THREE_MSC, steps };
const run = (cwd, path = ".") => vgcs(cwd, "run", path, "--on", "virtual");
const validate = (cwd, path = ".") => vgcs(cwd, "validate", path);

describe.each([
  ["run", run],
  ["validate", validate],
])("vgcs %s of a folder", (_name, command) => {
  test("refuses misshapen scenarios, and names an emptied file", async () => {
    const { code, output } = await command(folderWith(), join(__dirname, "passed-over"));
    expect(output).toMatch(/bare-list\.yaml:2:1: these steps have no `steps:` above them/);
    expect(output).toMatch(/wrapped\.yaml:2:1: a scenario stands under "scenario"/);
    expect(output).toMatch(/Passed over 1 file: 1 empty file \(.*emptied\.yaml\)/);
    expect(code).toBe(2);
  });

  test("refuses scenarios in other wrong shapes, and among several documents", async () => {
    const text = JSON.stringify(scenario);
    const wrong = {
      "listed.json": [scenario],
      "suite.json": { scenarios: { first: scenario } },
      "misspelt.json": { name: "x", stpes: steps },
      "undashed.json": Object.assign({}, ...steps),
      "two.yaml": `${text}\n---\n${text}\n`,
      "second.yaml": `kind: Pod\n---\n${text}\n`,
    };
    const { code, output } = await command(folderWith({ "good.json": scenario, ...wrong }));
    expect(Object.keys(wrong).filter((file) => !output.includes(`${file}:`))).toEqual([]);
    expect(output).toMatch(/two\.yaml:3:1: a second document begins here/);
    expect(code).toBe(2);
  });

  test("counts the other files, among them its own results", async () => {
    const cwd = folderWith({
      "good.json": scenario,
      "load.yaml": `topology: ${THREE_MSC}\ncalls: [drivers]\nduration: 1s\npresses: { rate: 20/s }\n`,
      "override.yaml": "network: { radio: gsm }\n",
      "package.json": { name: "lab", scripts: { start: "vgcs up", release: "npm publish" } },
      "manifest.yaml": "kind: Pod\nspec: { containers: [{ name: a }] }\n---\nkind: Service\n",
      "workflow.yml": "jobs: { test: { steps: [{ run: npm test }] } }\n",
      "shifts.json": [{ start: 6, end: 14 }],
      "old.yaml.txt": JSON.stringify(scenario),
    });
    cpSync(THREE_MSC, join(cwd, "topology.yaml"));
    await run(cwd);
    await vgcs(cwd, "load", "load.yaml", "--on", "virtual");
    rmSync(join(cwd, "vgcs-out/junit.xml"));
    const { code, output } = await command(cwd);
    expect(output).toContain("3 YAML or JSON files of no known kind (package.json, shifts.json, workflow.yml)");
    expect(output).toMatch(/Passed over \d+ files: .*\(manifest\.yaml\).*1 override.*files not named/);
    // A run has removed the earlier run's results by then.
    expect(output).toContain(command === run ? "1 file of results" : "2 files of results");
    expect(output.includes("1 load profile (load.yaml); 1 topology (topology.yaml)")).toBe(command === run);
    expect(code).toBe(0);
  });
});

describe("a route that cannot exist", () => {
  test("is bad input in expectNo, with the cause and the fix of each line", async () => {
    const { code, output } = await run(folderWith(), join(__dirname, "expect-no-impossible-route.yaml"));
    expect(output.trimEnd().split("\n")).toEqual(
      [
        /:7:9: .*hop by hop.*`driver1 -> north-1 SETUP`/,
        /:8:9: .*hop by hop.*`north-1 -> driver1 CONNECT`/,
        /:9:9: .*broadcast.*`north-1 -> n2 UPLINK_BUSY`/,
        /:10:9: .*no link between north and south-1.*north-1 or north-2/,
        /:11:9: .*wrong direction.*`north -> north-1 VGCS_ASSIGNMENT_REQUEST`/,
      ].map((line) => expect.stringMatching(line)),
    );
    expect(code).toBe(2);
  });

  test.each(["expectNo", "expectFlow"])("is bad input in %s, also with any at one end", async (verb) => {
    const lines = {
      "north-1 -> s1 UPLINK_BUSY": "s1 is a cell of south-1",
      "any -> guard UPLINK_FREE": "`any -> n2 UPLINK_FREE`",
      "north-1 -> n1 CONNECT": "goes to one mobile",
      "north -> any UPLINK_REQUEST": "`any -> north UPLINK_REQUEST`",
      "any -> hlr SETUP": "SETUP goes from a mobile to a BSS to an MSC",
      "driver1 -> guard RP_DATA": "RP_DATA goes from",
      "north -> south-gcr VGCS_ATR_REQ": "to north-gcr",
      "south -> north SETUP": "SETUP goes from",
      "north -> south PROCESS_GROUP_CALL_SIGNALLING call=drivers": "north is the anchor, and south its relay",
    };
    const cwd = folderWith({ "s.json": { ...scenario, steps: [...steps, { [verb]: Object.keys(lines) }] } });
    const { code, output } = await validate(cwd);
    expect(output.split("\n").slice(0, -3)).toEqual(Object.values(lines).map((text) => expect.stringContaining(text)));
    expect(code).toBe(2);
  });
});

describe("covers", () => {
  const covering = (ids) =>
    folderWith({ "s.yaml": `topology: ${THREE_MSC}\ncovers: ${ids}\nsteps: ${JSON.stringify(steps)}\n` });

  test("keeps a user's own IDs as they were typed", async () => {
    const cwd = covering("[EIRENE-4.3.2, REQ_17, req-x, 4.10, FRS 5.2, call-1]");
    const { code, output } = await run(cwd);
    const { requirements } = JSON.parse(readText(cwd, "vgcs-out/results.json"));
    expect(requirements.map(({ id, status }) => `${id} ${status}`)).toEqual(
      ["CALL-1", "EIRENE-4.3.2", "REQ_17", "req-x", "4.10", "FRS 5.2"].map((id) => `${id} passed`),
    );
    expect({ code, output }).toEqual({ code: 0, output: expect.not.stringContaining("warning") });
  });

  test("refuses a slip in one of the suite's, and warns of what may be one", async () => {
    const { code, output } = await validate(covering("[CALL-99, CAL-1, CLAL-2, UP1, sec_7]"));
    expect(output.match(/(?<=did you mean ")[^"]+/g)).toEqual(["CALL-9", "CALL-1", "CALL-2", "UP-1", "SEC-7"]);
    expect(code).toBe(2);
    expect(await validate(covering("[SRS-3]"))).toEqual({ code: 0, output: expect.stringMatching(/warning.*"SMS-3"/) });
  });
});

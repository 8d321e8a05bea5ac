import { findScenarios } from "@vgcs/inputs";
import { folderWith, ROOT } from "@vgcs/inputs/testing";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";

const vgcs = (cwd, ...words) =>
  spawnSync(process.execPath, [join(ROOT, "dist/vgcs.js"), ...words], { cwd, encoding: "utf8", timeout: 50_000 });

test("init writes scenarios that pass where they land", () => {
  const folder = folderWith({});
  expect(vgcs(folder, "init", "my lab").stdout).toContain("vgcs run 'my lab/scenarios'");
  const { stdout, status } = vgcs(folder, "run", "my lab", "--on", "virtual");
  expect(stdout).toContain("4 passed");
  expect(status).toBe(0);
});

test("init overwrites nothing", () => {
  const folder = folderWith({ "topology.yaml": "mine" });
  expect(vgcs(folder, "init").stdout).toMatch(/Kept +topology.yaml/);
  expect(readFileSync(join(folder, "topology.yaml"), "utf8")).toBe("mine");
  expect(vgcs(folder, "init", "topology.yaml").status).toBe(2);
});

test("init --conformance writes the whole suite, and it is valid where it lands", () => {
  const folder = folderWith({});
  vgcs(folder, "init", "--conformance");
  const { stdout, stderr, status } = vgcs(folder, "validate", ".");
  expect([stderr, status]).toEqual(["", 0]);
  expect(stdout.match(/\(scenario:/g)).toHaveLength(findScenarios([join(ROOT, "e2e/scenarios")]).length);
});

test("validate reports the problems of all files, each once, with exit code 2", () => {
  const scenario = "topology: t.yaml\nsteps: [wait: 1s]";
  const folder = folderWith({ "t.yaml": "mscs: { m: { bs: {} } }", "a.yaml": scenario, "ok.yaml": "mscs: { m: {} }" });
  const { stdout, stderr, status } = vgcs(folder, "validate", ".", "gone.yaml");
  expect(stdout).toMatch(/^ok ok.yaml \(topology: 1 MSC, 0 cells/);
  expect(stderr.split("\n")).toEqual([
    "gone.yaml: there is no such file or folder",
    't.yaml:1:14: mscs.m.bs: unknown key "bs": did you mean "bss"?',
    "",
    "2 problems; 3 files cannot be used.",
    "",
  ]);
  expect(status).toBe(2);
});

import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { cacheFolder, compile } from "./compile-cache";

let root, folder, file;
beforeEach(() => {
  root = mkdtempSync(join(tmpdir(), "vgcs-cache-"));
  [folder, file] = [join(root, "cache"), join(root, "bundle.js")];
  writeFileSync(file, "(() => 'old')()");
});
afterEach(() => rmSync(root, { recursive: true }));

/** `cachedDataRejected` is undefined unless V8 was given bytecode. */
function run(cache = folder) {
  const { script, save } = compile(file, cache);
  const value = script.runInThisContext();
  save?.();
  return { value, cached: script.cachedDataRejected === false };
}

describe("the compile cache", () => {
  it("is written by the first start and used by the second", () => {
    expect(run()).toEqual({ value: "old", cached: false });
    expect(run()).toEqual({ value: "old", cached: true });
  });

  it("runs the new code after an edit of equal length", () => {
    run();
    writeFileSync(file, "(() => 'new')()");
    expect(run()).toEqual({ value: "new", cached: false });
    expect(run()).toEqual({ value: "new", cached: true });
  });

  it.each([
    ["altered", (content) => Buffer.from(content.toString("latin1").replace("old", "bad"), "latin1")],
    ["cut short", (content) => content.subarray(0, -8)],
    ["empty", () => ""],
  ])("replaces an entry that is %s", (_how, damage) => {
    run();
    const entry = join(folder, readdirSync(folder)[0]);
    writeFileSync(entry, damage(readFileSync(entry)));
    expect(run()).toEqual({ value: "old", cached: false });
    expect(run()).toEqual({ value: "old", cached: true });
  });

  it("does not run another user's entry", () => {
    run();
    const getuid = jest.spyOn(process, "getuid").mockReturnValue(process.getuid() + 1);
    const seen = run();
    getuid.mockRestore();
    expect(seen).toEqual({ value: "old", cached: false });
  });

  it("does without a folder that cannot be made", () => {
    expect(run(join(file, "below-a-file"))).toEqual({ value: "old", cached: false });
  });

  it("removes its oldest entries, and nothing else in the folder", () => {
    mkdirSync(folder);
    const old = Array.from({ length: 50 }, (_, index) => `${String(index).padStart(64, "0")}.v8`);
    for (const [age, name] of [...old, "notes.txt"].entries()) {
      writeFileSync(join(folder, name), "");
      utimesSync(join(folder, name), 1000 - age, 1000 - age);
    }
    run();
    expect(readdirSync(folder)).toHaveLength(37);
    expect(readdirSync(folder)).toEqual(expect.arrayContaining([...old.slice(0, 35), "notes.txt"]));
    expect(run().cached).toBe(true);
  });

  it("lies where the environment says", () => {
    expect(cacheFolder({ VGCS_CACHE: "/here", XDG_CACHE_HOME: "/caches" })).toBe("/here");
    expect(cacheFolder({ VGCS_CACHE: "off" })).toBeUndefined();
    expect(cacheFolder({ XDG_CACHE_HOME: "/caches" })).toBe("/caches/vgcs-testbed");
    expect(cacheFolder({ XDG_CACHE_HOME: "relative" })).toMatch(/^\/.*\.cache\/vgcs-testbed$/);
  });
});

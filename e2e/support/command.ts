/** Running the built `vgcs` command as a user does. */
import { spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

export const ROOT = join(__dirname, "../..");
export const VGCS = join(ROOT, "dist/vgcs.js");
export const THREE_MSC = join(ROOT, "e2e/topologies/three-msc.yaml");

const folders: string[] = [];
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

/** A new folder with these files, removed after the tests. An object is written as JSON. */
export function folderWith(files: Record<string, string | object> = {}): string {
  const folder = mkdtempSync(join(tmpdir(), "vgcs-test-"));
  folders.push(folder);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    const isRaw = typeof content === "string" || content instanceof Uint8Array;
    writeFileSync(join(folder, name), isRaw ? content : JSON.stringify(content));
  }
  return folder;
}

/** `detached` gives it a process group of its own, as a shell does. */
export function startCommand(cwd: string, command: string, args: string[], { detached = false } = {}) {
  const child = spawn(command, args, { cwd, detached, stdio: ["ignore", "pipe", "pipe"] });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding("utf8").on("data", (text) => (output += text));
  const ended = new Promise<{ code: number | null; output: string }>((resolve, reject) => {
    child.on("error", reject).on("close", (code) => resolve({ code, output }));
  });
  return { child, ended };
}

export const vgcs = (cwd: string, ...args: string[]) => startCommand(cwd, process.execPath, [VGCS, ...args]).ended;

export const readText = (...path: string[]): string => readFileSync(join(...path), "utf8");

export const readLines = (...path: string[]) =>
  readText(...path)
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line));

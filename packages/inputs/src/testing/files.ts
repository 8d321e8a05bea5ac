import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { InputError } from "../reader/errors";

export const ROOT = join(__dirname, "../../../..");
export const THREE_MSC = join(ROOT, "e2e/topologies/three-msc.yaml");

const folders = [];
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true })));

/** A new folder with these files in it. */
export function folderWith(files) {
  const folder = mkdtempSync(join(tmpdir(), "vgcs-files-"));
  folders.push(folder);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export const fileWith = (content) => join(folderWith({ "file.yaml": content }), "file.yaml");

/** The lines of the InputError that `read` must throw, without the temporary folder's name. */
export function problemsOf(read) {
  try {
    read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.message.replace(/[^\s(]*vgcs-files-\w+\//g, "").split("\n");
  }
  throw new Error("The input was accepted.");
}

/** `vgcs conform` on real sockets, with a program that is slow and says more than we know. */
import { join } from "node:path";
import { folderWith, readLines, readText, vgcs } from "./support/command";

const PROGRAM = [process.execPath, join(__dirname, "support/odd-element.cjs"), "40"];

test.each([
  ["bss", "UP-8"],
  ["msc", "CALL-15"],
])("a slow %s with unknown fields and messages passes %s", async (role, id) => {
  const out = folderWith();
  const { code, output } = await vgcs(
    out,
    "conform",
    role,
    "--only",
    id,
    "--jobs",
    "1",
    "--out",
    out,
    "--",
    ...PROGRAM,
  );
  expect({ code, output }).toMatchObject({ code: 0 });
  expect(JSON.parse(readText(out, "results.json")).requirements).toMatchObject([{ id, status: "passed" }]);
  expect(readLines(out, "start-up/trace.jsonl").map(({ reason }) => reason)).toContain("unknownMessage");
});

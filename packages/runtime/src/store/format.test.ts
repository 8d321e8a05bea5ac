import { copyFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ROOM, startCentre } from "../smpp/testing/centre";
import { SqliteStore } from "./sqlite-store";

/** Written by the first release, and never to be written again. Its two messages are valid for 200 years. */
const SAMPLE = join(__dirname, "testing/version-1.sqlite");

it("delivers what waits in a database of format version 1", async () => {
  const folder = mkdtempSync(join(tmpdir(), "vgcs-format-"));
  copyFileSync(SAMPLE, join(folder, "smsc.sqlite"));
  const store = new SqliteStore(join(folder, "smsc.sqlite"));
  const centre = await startCentre(store);
  try {
    const depot = await centre.bind("depot");
    expect(await depot.delivery()).toMatchObject({ source_addr: ROOM, short_message: Buffer.from("Track 2 closed") });
    expect((await depot.delivery()).short_message?.swap16().toString("utf16le")).toBe("Weiche 7 gestört ⚠");
    expect(await (await centre.bind("room")).delivery()).toMatchObject({ message_state: 2 });
  } finally {
    await centre.stop();
    store.close();
    rmSync(folder, { recursive: true });
  }
});

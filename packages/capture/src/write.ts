import { readTrace } from "@vgcs/inputs";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { Capture, FILE_HEADER } from "./capture";

const PACKETS_IN_A_WRITE = 2000;

/** Writes `trace.pcap`, and `trace.hosts` with the names of its addresses, from the folder's `trace.jsonl`. */
export async function writeCapture(folder: string): Promise<void> {
  const { header, lines } = await readTrace(join(folder, "trace.jsonl"), { whole: false });
  const capture = new Capture(header);
  async function* chunks() {
    const records: Buffer[] = [FILE_HEADER];
    for await (const line of lines) {
      const record = capture.record(line);
      if (record && records.push(record) === PACKETS_IN_A_WRITE) {
        yield Buffer.concat(records.splice(0));
      }
    }
    yield Buffer.concat(records);
  }
  await writeFile(join(folder, "trace.pcap"), chunks());
  await writeFile(join(folder, "trace.hosts"), capture.hosts());
}

import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { FILE_HEADER as PCAP_HEADER } from "../capture";

const FILE_HEADER = 24;
/** tshark takes a second to start, so captures are joined. Each gets a first address octet of its own. */
const BATCH = 200;

/** Gives a capture's addresses another first octet, so that its TCAP dialogues stay apart from other captures'. */
function relabelled(capture: Buffer, octet: number) {
  const records = Buffer.from(capture.subarray(FILE_HEADER));
  let count = 0;
  for (let at = 0; at < records.length; at += 16 + records.readUInt32LE(at + 8), count++) {
    for (let tag = at + 16; records.readUInt16BE(tag) !== 0; tag += 4 + records.readUInt16BE(tag + 2)) {
      if ([20, 21].includes(records.readUInt16BE(tag))) records[tag + 4] = octet;
    }
  }
  return { records, count };
}

/** A capture of these payloads, each for the dissector of that name. */
export function exportedPdus(packets: { dissector: string; octets: Uint8Array }[]): Buffer {
  const records = packets.flatMap(({ dissector, octets }) => {
    const head = Buffer.alloc(16 + 24);
    for (const at of [8, 12]) head.writeUInt32LE(24 + octets.length, at);
    head.writeUInt32BE(0x000c_0010, 16);
    head.write(dissector, 20);
    return [head, octets];
  });
  return Buffer.concat([PCAP_HEADER, ...records]);
}

/** For each capture, each packet's values of these fields. tshark runs with its default preferences. */
export function dissect(captures: Buffer[], fields: string[]): Record<string, string[]>[][] {
  const folder = mkdtempSync(join(tmpdir(), "vgcs-tshark-"));
  try {
    const batch = captures.slice(0, BATCH).map((capture, index) => relabelled(capture, index + 1));
    const file = join(folder, "all.pcap");
    writeFileSync(file, Buffer.concat([captures[0].subarray(0, FILE_HEADER), ...batch.map(({ records }) => records)]));
    const output = execFileSync(
      "tshark",
      ["-n", "-r", file, "-T", "json", ...fields.flatMap((field) => ["-e", field])],
      {
        env: { ...process.env, WIRESHARK_CONFIG_DIR: folder },
        maxBuffer: 2 ** 29,
        stdio: ["ignore", "pipe", "pipe"],
      },
    );
    const packets = JSON.parse(output.toString()).map(({ _source }) => _source.layers);
    const own = batch.map(({ count }) => packets.splice(0, count));
    return captures.length > BATCH ? [...own, ...dissect(captures.slice(BATCH), fields)] : own;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** tshark 4.0 marks every BSSMAP Talker Priority element as malformed, after decoding it rightly. */
export const isMalformed = (packet) => "_ws.malformed" in packet && !("gsm_a.bssmap.talker_pri" in packet);
export const FAULT_FIELDS = [
  "_ws.malformed",
  "gsm_a.bssmap.talker_pri",
  "_ws.expert.message",
  "_ws.col.Info",
  "_ws.col.Protocol",
];

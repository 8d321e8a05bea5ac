/** Which long text a submitted short message is a part of (TS 23.040 9.2.2.2, 9.2.3.24). */
import { type Line, within } from "./fields";

const HAS_HEADER = 0x40;
/** The octets of the validity period, by its format. */
const VALIDITY = [0, 7, 1, 7];
/** The octets of the reference, by the concatenation element's identifier. */
const REFERENCE: Record<number, number> = { 0x00: 1, 0x08: 2 };

export function partOf(line: Line): { reference: number; count: number } | undefined {
  const hex = within(line, "shortMessage", "tpdu");
  const tpdu = Buffer.from(typeof hex === "string" ? hex : "", "hex");
  const [first = 0, , digits = 0] = tpdu;
  if (!(first & HAS_HEADER)) return undefined;
  const start = 7 + Math.ceil(digits / 2) + (VALIDITY[(first >> 3) & 3] ?? 0);
  const header = tpdu.subarray(start + 1, start + 1 + (tpdu[start] ?? 0));
  for (let at = 0; at + 1 < header.length; at += 2 + header.readUInt8(at + 1)) {
    const size = REFERENCE[header.readUInt8(at)] ?? 0;
    const count = header[at + 2 + size];
    if (size > 0 && count !== undefined) return { reference: header.readUIntBE(at + 2, size), count };
  }
  return undefined;
}

/** What the checker reads of a short message: its id, its address, and the long text of which it is a part (TS 23.040 9.2.2.2). */
import { NO_MORE_SUBMISSIONS } from "@vgcs/gsm";
import { type Line, within } from "./fields";

const HAS_HEADER = 0x40;
/** The octets of the validity period, by its format. */
const VALIDITY = [0, 7, 1, 7];
/** The octets of the reference, by the concatenation element's identifier. */
const REFERENCE: Record<number, number> = { 0x00: 1, 0x08: 2 };

/** A gateway of the standard A interface tells its MSC that a mobile has no more to send. It answers no message. */
export const endsSubmissions = ({ message, fields }: Line): boolean =>
  message === "RP_ACK" && fields.id === NO_MORE_SUBMISSIONS;

export function idOf(line: Line): string | undefined {
  const id = within(line, "shortMessage", "id") ?? line.fields.id;
  return typeof id === "string" && !endsSubmissions(line) ? id : undefined;
}

function tpduOf(line: Line): Buffer {
  const hex = within(line, "shortMessage", "tpdu");
  return Buffer.from(typeof hex === "string" ? hex : "", "hex");
}

/** The digits to which an SMS-SUBMIT is addressed. Each octet holds two, the first in its lower half (9.1.2.3). */
export function addressOf(line: Line): string {
  const tpdu = tpduOf(line);
  const digits = tpdu[2] ?? 0;
  const octets = [...tpdu.subarray(4, 4 + Math.ceil(digits / 2))];
  return octets
    .flatMap((octet) => [octet & 0xf, octet >> 4])
    .slice(0, digits)
    .map((digit) => digit.toString(16))
    .join("");
}

/** 9.2.3.24. */
export function partOf(line: Line): { reference: number; count: number } | undefined {
  const tpdu = tpduOf(line);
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

/** TP-User-Data with its header (TS 23.040 9.2.3.24) and its coding scheme (TS 23.038 4). */
import { pack, unpack } from "./alphabet";
import { type Cursor, TpduError } from "./fields";

export interface UserData {
  /** TP-Data-Coding-Scheme. */
  coding: number;
  /** The header's information elements, without its length octet. Empty if there is no header. */
  header: Uint8Array;
  /** Octets, or in the 7-bit alphabet one septet in each octet. */
  body: Uint8Array;
}

export const CODING = { gsm7: 0x00, octets: 0x04, ucs2: 0x08 } as const;
export type Alphabet = keyof typeof CODING;

const MOST_OCTETS = 140;
const MOST_SEPTETS = 160;

/** A reserved coding counts as the default alphabet. */
export function alphabetOf(coding: number): Alphabet {
  if (coding >= 0xf0) return coding & 0x04 ? "octets" : "gsm7";
  if (coding >= 0xe0) return "ucs2";
  if (coding >= 0x80) return "gsm7";
  if (coding & 0x20) return "octets";
  return (["gsm7", "octets", "ucs2"] as const)[(coding >> 2) & 3] ?? "gsm7";
}

/** What a header takes up, in the units of the body. */
function headerUnits(alphabet: Alphabet, headerLength: number): number {
  const octets = headerLength === 0 ? 0 : headerLength + 1;
  return alphabet === "gsm7" ? Math.ceil((octets * 8) / 7) : octets;
}

export function roomBeside(alphabet: Alphabet, headerLength: number): number {
  return (alphabet === "gsm7" ? MOST_SEPTETS : MOST_OCTETS) - headerUnits(alphabet, headerLength);
}

export const fitsOneTpdu = ({ coding, header, body }: UserData): boolean =>
  body.length <= roomBeside(alphabetOf(coding), header.length);

/** The values by identifier. Of repeated elements the last one counts. */
export function informationElements(header: Uint8Array): Map<number, Uint8Array> {
  const elements = new Map<number, Uint8Array>();
  for (let at = 0; at < header.length;) {
    const end = at + 2 + (header[at + 1] ?? 0);
    if (end > header.length) throw new TpduError("an element runs past the end of the user data header");
    elements.set(header[at] ?? 0, header.subarray(at + 2, end));
    at = end;
  }
  return elements;
}

/** TP-User-Data-Length and TP-User-Data. */
export function writeUserData(data: UserData): Uint8Array {
  if (!fitsOneTpdu(data)) throw new TpduError("the user data is too long for one TPDU");
  const { header, body } = data;
  const alphabet = alphabetOf(data.coding);
  const skipped = headerUnits(alphabet, header.length);
  const packed = alphabet === "gsm7" ? pack(body, skipped) : Buffer.concat([new Uint8Array(skipped), body]);
  const octets = Buffer.concat([Uint8Array.of(skipped + body.length), packed]);
  if (header.length > 0) octets.set([header.length, ...header], 1);
  return octets;
}

export function readUserData(cursor: Cursor, coding: number, hasHeader: boolean): UserData {
  const alphabet = alphabetOf(coding);
  const length = cursor.octet();
  if (length > roomBeside(alphabet, 0)) throw new TpduError("the user data is too long for one TPDU");
  const octets = cursor.octets(alphabet === "gsm7" ? Math.ceil((length * 7) / 8) : length);
  const headerLength = hasHeader ? (octets[0] ?? 0) : 0;
  // An empty header still has its length octet.
  const skipped = hasHeader && headerLength === 0 ? (alphabet === "gsm7" ? 2 : 1) : headerUnits(alphabet, headerLength);
  if (skipped > length) throw new TpduError("the header is longer than the user data");
  const header = octets.subarray(1, 1 + headerLength);
  informationElements(header);
  const body = alphabet === "gsm7" ? unpack(octets, skipped, length - skipped) : octets.subarray(skipped);
  return { coding, header, body };
}

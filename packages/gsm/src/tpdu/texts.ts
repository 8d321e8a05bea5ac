/** Texts as user data, and long ones in parts (TS 23.040 9.2.3.24.1 and 9.2.3.24.8). */
import { fromSeptets, septetBoundary, toSeptets } from "./alphabet";
import { TpduError } from "./fields";
import {
  type Alphabet,
  alphabetOf,
  CODING,
  fitsOneTpdu,
  informationElements,
  roomBeside,
  type UserData,
} from "./user-data";

const MOST_PARTS = 255;

const [CONCATENATION_8, CONCATENATION_16] = [0x00, 0x08];
const CONCATENATION_LENGTH = 6;

export interface Part {
  /** The same in all parts of a text. */
  reference: number;
  count: number;
  /** From 1. */
  number: number;
}

/** In the 7-bit alphabet if that has every character, else in UCS-2, with surrogate pairs as phones use them. */
export function textData(text: string): UserData {
  const header = new Uint8Array(0);
  const septets = toSeptets(text);
  if (septets) return { coding: CODING.gsm7, header, body: septets };
  return { coding: CODING.ucs2, header, body: Buffer.from(text, "utf16le").swap16() };
}

/** Where a part may end, so that each can be read by itself. */
function boundary(alphabet: Alphabet, rest: Uint8Array, room: number): number {
  if (rest.length <= room || alphabet === "octets") return room;
  if (alphabet === "gsm7") return septetBoundary(rest, room);
  const even = room & ~1;
  const endsInHighSurrogate = ((rest[even - 2] ?? 0) & 0xfc) === 0xd8;
  return endsInHighSurrogate ? even - 2 : even;
}

/** One TPDU's worth each. `reference` has 16 bits. Throws TpduError if it would take too many. */
export function splitData(whole: UserData, reference: number): UserData[] {
  if (fitsOneTpdu(whole)) return [whole];
  const alphabet = alphabetOf(whole.coding);
  const room = roomBeside(alphabet, whole.header.length + CONCATENATION_LENGTH);
  const bodies: Uint8Array[] = [];
  for (let rest = whole.body; rest.length > 0;) {
    if (bodies.length === MOST_PARTS || room < 4) throw new TpduError(`the text needs over ${MOST_PARTS} parts`);
    const end = boundary(alphabet, rest, room);
    bodies.push(rest.subarray(0, end));
    rest = rest.subarray(end);
  }
  return bodies.map((body, at) => ({
    coding: whole.coding,
    header: Uint8Array.of(...whole.header, CONCATENATION_16, 4, reference >> 8, reference, bodies.length, at + 1),
    body,
  }));
}

/** Nothing for a whole text. An element with impossible numbers is ignored, as the clause requires. */
export function partOf({ header }: UserData): Part | undefined {
  if (header.length === 0) return undefined;
  const elements = informationElements(header);
  const short = elements.get(CONCATENATION_8);
  const value = short ? [0, ...short] : [...(elements.get(CONCATENATION_16) ?? [])];
  const [high = 0, low = 0, count = 0, number = 0] = value;
  if (value.length !== 4 || count < 2 || number < 1 || number > count) return undefined;
  return { reference: high * 256 + low, count, number };
}

/** The text of these parts, in the order given. Other senders do cut within a character, so bodies are joined first. */
export function textOf(parts: readonly UserData[]): string {
  const [first] = parts;
  if (!first) return "";
  const alphabet = alphabetOf(first.coding);
  const change = parts.findIndex(({ coding }) => alphabetOf(coding) !== alphabet);
  if (change > 0) return textOf(parts.slice(0, change)) + textOf(parts.slice(change));
  const body = Buffer.concat(parts.map((part) => part.body));
  if (alphabet === "gsm7") return fromSeptets(body);
  if (alphabet === "octets") return body.toString("latin1");
  const units = body.subarray(0, body.length & ~1);
  return units.swap16().toString("utf16le");
}

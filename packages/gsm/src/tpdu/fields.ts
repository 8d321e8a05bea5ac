/** Addresses and times in a TPDU (TS 23.040 9.1.2.5, 9.2.3.11 and 9.2.3.12). */
import type { Millis } from "@vgcs/protocol";
import { fromSeptets, unpack } from "./alphabet";

/** The octets are no TPDU, or the value does not fit into one. */
export class TpduError extends Error {}

export class Cursor {
  private at = 0;

  constructor(private readonly source: Uint8Array) {}

  octets(count: number): Uint8Array {
    if (this.at + count > this.source.length) throw new TpduError("the TPDU is cut short");
    return this.source.subarray(this.at, (this.at += count));
  }

  octet(): number {
    return this.octets(1)[0] ?? 0;
  }
}

/** Types of address, both in the E.164 plan. Dialled digits may lack the country code, so their type is unknown. */
export const DIALLED = 0x81;
export const INTERNATIONAL = 0x91;
const ALPHANUMERIC = 5;
const LONGEST_ADDRESS = 20;

export const isAddress = (digits: string): boolean => /^\d{1,20}$/.test(digits);

function semiOctets(digits: string): number[] {
  const digit = (at: number) => (at < digits.length ? Number(digits[at]) : 0xf);
  return Array.from({ length: Math.ceil(digits.length / 2) }, (_, at) => digit(2 * at) | (digit(2 * at + 1) << 4));
}

export function writeAddress(digits: string, type: number): number[] {
  if (!isAddress(digits)) throw new TpduError(`an address has 1 to ${LONGEST_ADDRESS} digits`);
  return [digits.length, type, ...semiOctets(digits)];
}

export function readAddress(cursor: Cursor): string {
  const [length, type] = [cursor.octet(), cursor.octet()];
  if (length > LONGEST_ADDRESS) throw new TpduError(`an address has over ${LONGEST_ADDRESS} digits`);
  const octets = cursor.octets(Math.ceil(length / 2));
  if (((type >> 4) & 7) === ALPHANUMERIC) return fromSeptets(unpack(octets, 0, Math.floor((length * 4) / 7)));
  let digits = "";
  for (const octet of octets) digits += "0123456789*#abc".charAt(octet & 0xf) + "0123456789*#abc".charAt(octet >> 4);
  return digits.slice(0, length);
}

/** In UTC, to the second. `time` counts milliseconds since 1970. */
export function writeTime(time: number): number[] {
  return semiOctets(`${new Date(time).toISOString().replace(/\D/g, "").slice(2, 14)}00`);
}

export function readTime(cursor: Cursor): number {
  const decimal = (octet: number) => (octet & 0xf) * 10 + (octet >> 4);
  const [year = 0, month = 1, ...rest] = Array.from(cursor.octets(6), decimal);
  const zone = cursor.octet();
  const quarters = decimal(zone & 0xf7) * (zone & 0x08 ? -1 : 1);
  return Date.UTC(2000 + year, month - 1, ...rest) - quarters * 15 * 60_000;
}

export function relativeValidity(octet: number): Millis {
  const [minute, day] = [60_000, 86_400_000];
  if (octet <= 143) return (octet + 1) * 5 * minute;
  if (octet <= 167) return day / 2 + (octet - 143) * 30 * minute;
  return octet <= 196 ? (octet - 166) * day : (octet - 192) * 7 * day;
}

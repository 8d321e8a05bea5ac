/** Building blocks of MAP, TCAP and ISUP. Octets are hexadecimal text, as the specifications' examples have them. */
import { EncodingError } from "@vgcs/gsm";

export type Hex = string;
type Part = Hex | false | undefined;

/** A value does not fit its standard encoding, or the message has none here. It is then exported by name. */
export function refuse(why: string): never {
  throw new EncodingError(why);
}

export const join = (...parts: Part[]): Hex => parts.filter(Boolean).join("");

/** Most significant octet first. */
export function uint(value: number, octets = 1): Hex {
  if (!Number.isInteger(value) || value < 0 || value >= 256 ** octets) refuse(`${value} does not fit ${octets} octets`);
  return value.toString(16).padStart(2 * octets, "0");
}

export function lv(...parts: Part[]): Hex {
  const value = join(...parts);
  return uint(value.length / 2) + value;
}

export const tlv = (tag: Hex, ...parts: Part[]): Hex => tag + lv(...parts);

/** ASN.1 BER with a definite length. */
export function ber(tag: Hex, ...parts: Part[]): Hex {
  const value = join(...parts);
  const length = value.length / 2;
  return tag + (length < 0x80 ? uint(length) : length < 0x100 ? `81${uint(length)}` : `82${uint(length, 2)}`) + value;
}

export const utf8 = (text: string): Hex => Buffer.from(text).toString("hex");

export const checkedDigits = (digits: string): string => (/^\d+$/.test(digits) ? digits : refuse("not digits"));

/** Two digits in each octet, the first in the low half. */
export function tbcd(digits: string, filler = "f"): Hex {
  const padded = checkedDigits(digits) + (digits.length % 2 === 1 ? filler : "");
  return padded.replace(/(.)(.)/g, "$2$1");
}

/** Building blocks of the encodings. Octets are hexadecimal text, as the specifications' examples have them. */

export type Hex = string;
type Part = Hex | false | undefined;

/** A value does not fit its standard encoding, or the message has none here. It is then exported by name. */
export class Unencodable extends Error {}

export function refuse(why: string): never {
  throw new Unencodable(why);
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

const PADDING = "00101011";

/** CSN.1, as the bit-packed messages of TS 44.018 use it. */
export class Bits {
  private bits = "";

  put(value: number | boolean, width = 1): this {
    const bits = Number(value).toString(2).padStart(width, "0");
    this.bits += bits.length === width && /^[01]+$/.test(bits) ? bits : refuse(`${value} does not fit ${width} bits`);
    return this;
  }

  /** The first `width` bits of these octets. */
  hex(octets: Hex, width = octets.length * 4): this {
    const bits = [...octets].map((digit) => parseInt(digit, 16).toString(2).padStart(4, "0")).join("");
    this.bits += bits.length >= width ? bits.slice(0, width) : refuse("too few octets");
    return this;
  }

  /** H if true, else L: the bit that padding would have here. */
  high(on: boolean): this {
    return this.put(on !== (PADDING[this.bits.length % 8] === "1"));
  }

  /** Padded to this many octets. */
  done(octets: number): Hex {
    if (this.bits.length > octets * 8) refuse("it does not fit a block");
    const all = this.bits + PADDING.repeat(octets).slice(this.bits.length);
    return all.replace(/.{4}/g, (nibble) => parseInt(nibble, 2).toString(16));
  }
}

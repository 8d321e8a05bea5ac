/** The identities of mobiles, areas and group calls, which BSSMAP shares with the radio: TS 24.008 10.5.1. */
import type { Reader } from "../coding/reader";
import { type Decoded, padded, struct } from "../coding/struct";
import { flag, invertedFlag, named, orZero, rest, uint16, type Value } from "../coding/values";
import type { Writer } from "../coding/writer";

const ZERO = 0x30;
const FILLER = 0xf;

function digit(reader: Reader, nibble: number): string {
  return nibble <= 9 ? String.fromCharCode(ZERO + nibble) : reader.invalid("has a digit that is not decimal");
}

function checkDigits(writer: Writer, digits: string, least: number, most: number): void {
  if (typeof digits !== "string" || digits.length < least || digits.length > most || !/^\d*$/.test(digits)) {
    writer.fail(`is "${digits}", and needs ${least === most ? least : `${least} to ${most}`} digits`);
  }
}

const nibble = (digits: string, index: number) => (index < digits.length ? digits.charCodeAt(index) - ZERO : FILLER);

/** At most one member is present. None stands for "no identity". */
export interface MobileIdentity {
  imsi?: string;
  tmsi?: number;
  imei?: string;
  imeisv?: string;
}

const NO_IDENTITY = 0;
const TMSI = 4;
/** By the type of identity, less 1. */
const DIGIT_IDENTITIES = [
  { name: "imsi", least: 6, most: 15 },
  { name: "imei", least: 15, most: 15 },
  { name: "imeisv", least: 16, most: 16 },
] as const;

/** 10.5.1.4. */
export const mobileIdentity: Value<MobileIdentity> = {
  read(reader) {
    const first = reader.bits(8);
    const type = first & 7;
    if (type === TMSI || type === NO_IDENTITY) {
      if (first >> 3 !== FILLER << 1) reader.irregular = true;
      return type === TMSI ? { tmsi: reader.bits(32) } : {};
    }
    const { name, least, most } = DIGIT_IDENTITIES[type - 1] ?? reader.invalid("has an unknown type of identity");
    let digits = digit(reader, first >> 4);
    while (reader.left > 0) {
      const octet = reader.bits(8);
      digits += digit(reader, octet & 0xf);
      if (reader.left > 0 || first & 8) digits += digit(reader, octet >> 4);
      else if (octet >> 4 !== FILLER) reader.irregular = true;
    }
    return digits.length >= least && digits.length <= most
      ? { [name]: digits }
      : reader.invalid(`has ${digits.length} digits`);
  },
  write(writer, identity) {
    const { tmsi } = identity ?? writer.fail("is missing");
    const given = DIGIT_IDENTITIES.filter(({ name }) => identity[name] !== undefined);
    if (given.length + (tmsi === undefined ? 0 : 1) > 1) writer.fail("has more than one identity");
    const [kind] = given;
    if (!kind) {
      writer.bits((FILLER << 4) | (tmsi === undefined ? NO_IDENTITY : TMSI), 8);
      return tmsi === undefined ? undefined : writer.bits(tmsi, 32);
    }
    const digits = identity[kind.name] ?? "";
    checkDigits(writer, digits, kind.least, kind.most);
    writer.bits((nibble(digits, 0) << 4) | ((digits.length & 1) << 3) | (DIGIT_IDENTITIES.indexOf(kind) + 1), 8);
    for (let at = 1; at < digits.length; at += 2) writer.bits((nibble(digits, at + 1) << 4) | nibble(digits, at), 8);
  },
};

/** A mobile identity that can only be an IMSI. */
export const imsi: Value<string> = {
  read: (reader) => mobileIdentity.read(reader).imsi ?? reader.invalid("is no IMSI"),
  write: (writer, digits) => mobileIdentity.write(writer, { imsi: digits }),
};

/** The MCC ends in the low half of its second octet. The high half is the MNC's third digit, so `mnc` reads it. */
const mcc: Value<string> = {
  read(reader) {
    const both = reader.bits(16);
    reader.at -= 8;
    return digit(reader, (both >> 8) & 0xf) + digit(reader, both >> 12) + digit(reader, both & 0xf);
  },
  write(writer, digits) {
    checkDigits(writer, digits, 3, 3);
    writer.bits((nibble(digits, 1) << 12) | (nibble(digits, 0) << 8) | nibble(digits, 2), 16);
  },
};

const mnc: Value<string> = {
  read(reader) {
    const both = reader.bits(16);
    const third = both >> 12 === FILLER ? "" : digit(reader, both >> 12);
    return digit(reader, both & 0xf) + digit(reader, (both >> 4) & 0xf) + third;
  },
  write(writer, digits) {
    checkDigits(writer, digits, 2, 3);
    writer.patch(writer.at - 8, nibble(digits, 2), 4);
    writer.bits((nibble(digits, 1) << 4) | nibble(digits, 0), 8);
  },
};

/** 10.5.1.3. */
export const LOCATION_AREA_FIELDS = { mcc, mnc, lac: uint16 };
export const locationArea = struct(LOCATION_AREA_FIELDS);
export type LocationArea = Decoded<typeof locationArea>;

/** A group ID or a group call reference. It travels as a binary number, and so loses leading zeros. */
export const referenceDigits: Value<string> = {
  read: (reader) => String(reader.bits(27)),
  write(writer, digits) {
    checkDigits(writer, digits, 1, 9);
    writer.bits(Number(digits), 27);
  },
};

/** 10.5.1.9, without the four spare bits at its end, as notifications have it. */
export const notifiedReference = struct({
  reference: referenceDigits,
  /** Whether it is a broadcast call. It is absent for a group call. */
  broadcast: invertedFlag,
  acknowledge: flag,
  /** The eMLPP level in the coding of 10.5.1.11, from 1 for level 4 to 7 for level A. */
  priority: orZero(3),
  /** Absent if the call is not ciphered. */
  keyNumber: orZero(4),
});

/** 10.5.1.9: the descriptive group or broadcast call reference. */
export const groupCallReference = padded(0, notifiedReference, 4);
export type GroupCallReference = Decoded<typeof groupCallReference>;

/** TS 44.018 10.5.2.63, without the four spare bits at its end. */
export const reducedReference = struct({ reference: referenceDigits, broadcast: invertedFlag });

/** The coding is the same in BSSMAP, GCC and RR. */
export const talkerPriority = (bits: number) => named(bits, ["normal", "privileged", "emergency"]);

/** TS 48.008 3.2.2.91, and the same in TS 44.018. `fillerBits` counts the unused bits in the last octet of `info`. */
export const talkerIdentity = struct({ fillerBits: padded(5, orZero(3)), info: rest(0, 17) });

/** The format of every element of TS 48.008 3.2.2, which a receiver must know in order to pass over it. */
import { type Extent, fixedBits, LENGTH_OCTET, lengthField } from "../coding/table";

/** The elements without a length, by the number of octets after their tag. Osmocom's own are 0xf0 and 0xf1. */
const TAGS_BY_SIZE: [octets: number, tags: number[]][] = [
  [0, [0x1b, 0x35, 0x36, 0x6b, 0x85, 0x8c, 0x8e, 0x8f, 0x90, 0x92, 0x97, 0xf0]],
  [1, [0x0c, 0x0d, 0x0e, 0x14, 0x15, 0x18, 0x19, 0x1c, 0x1d, 0x21, 0x23, 0x24, 0x25, 0x2b, 0x2c, 0x2d, 0x2f, 0x31]],
  [1, [0x32, 0x33, 0x38, 0x39, 0x3f, 0x40, 0x67, 0x6a, 0x81, 0x86, 0x87, 0x88, 0x8a, 0x8b, 0x8d, 0xf1]],
  [2, [0x01, 0x27]],
  [3, [0x94, 0x95, 0x98, 0x99, 0x9a]],
  [4, [0x22, 0x7f]],
  [5, [0x96]],
  [16, [0x83]],
  [20, [0x03]],
];

const APDU = 0x49;

const EXTENTS = new Map<number, Extent>([
  ...TAGS_BY_SIZE.flatMap(([octets, tags]) => tags.map((tag) => [tag, fixedBits(octets * 8)] as const)),
  [APDU, lengthField(16)],
]);

export const extentOf = (tag: number): Extent => EXTENTS.get(tag) ?? LENGTH_OCTET;

/** 3.2.2.1: the first and last code of each run that is in use or reserved. */
const TAKEN_CODES = [
  [0x00, 0x08],
  [0x10, 0x37],
  [0x3a, 0x3e],
  [0x40, 0x5a],
  [0x60, 0x63],
  [0x70, 0x76],
  [0x78, 0x79],
] as const;

/** Whether TS 48.008 gives this type code to a message, or reserves it. */
export const isStandardBssmapCode = (code: number): boolean =>
  TAKEN_CODES.some(([first, last]) => code >= first && code <= last);

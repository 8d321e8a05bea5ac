/**
 * The fixed-point operations of GSM 06.10 4.1. A word has 16 bits, and a long word 32. This folder cites the clauses
 * of version 3.2.0, and keeps the specification's names for its variables.
 */

// In a sandbox such as Jest's, each look-up of the global `Math` costs many times the operation itself.
const clz32 = Math.clz32;
const max = Math.max;
export const imul = Math.imul;

export const saturate = (value: number): number => (value > 32767 ? 32767 : value < -32768 ? -32768 : value);

export const add = (one: number, other: number): number => saturate(one + other);

export const sub = (one: number, other: number): number => saturate(one - other);

export const abs = (word: number): number => saturate(word < 0 ? -word : word);

/** The product of two fractions. The codec never multiplies -1 by -1, which alone would overflow. */
export const mult = (one: number, other: number): number => imul(one, other) >> 15;

/** As `mult`, but rounded. */
export const multR = (one: number, other: number): number => (imul(one, other) + 16384) >> 15;

/** How far a positive long word can be shifted to the left. */
export const norm = (long: number): number => clz32(long) - 1;

/** The quotient as a fraction, for 0 <= numerator <= denominator. */
export const div = (numerator: number, denominator: number): number =>
  numerator === 0 ? 0 : saturate(((numerator << 15) / denominator) | 0);

/** The greatest `abs` of the words. */
export function peakOf(words: Int16Array): number {
  let peak = 0;
  for (let k = 0; k < words.length; k++) peak = max(peak, abs(words[k] ?? 0));
  return peak;
}

/** ITU signalling point codes: 14 bits, written as zone, area and point of 3, 8 and 3 bits (Q.708). */

/** Reads "0.23.1" or "185". It gives undefined for text that is no point code. */
export function readPointCode(text: string): number | undefined {
  if (/^\d{1,5}$/.test(text)) return Number(text) < 2 ** 14 ? Number(text) : undefined;
  const parts = /^([0-7])\.(\d{1,3})\.([0-7])$/.exec(text);
  if (!parts || Number(parts[2]) > 0xff) return undefined;
  return (Number(parts[1]) << 11) | (Number(parts[2]) << 3) | Number(parts[3]);
}

/** A number of more than 14 bits, which M3UA can carry, is shown as it is. */
export const showPointCode = (code: number): string =>
  code < 2 ** 14 ? `${code >> 11}.${(code >> 3) & 0xff}.${code & 7}` : String(code);

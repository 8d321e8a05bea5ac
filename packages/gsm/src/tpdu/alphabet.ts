/** The GSM 7-bit default alphabet, its extension table and its packing (TS 23.038 6.1.2.1 and 6.2.1). */

const ESCAPE = 0x1b;

const BASIC =
  "@£$¥èéùìòÇ\nØø\rÅåΔ_ΦΓΛΩΠΨΣΘΞ\x1bÆæßÉ !\"#¤%&'()*+,-./0123456789:;<=>?" +
  "¡ABCDEFGHIJKLMNOPQRSTUVWXYZÄÖÑÜ§¿abcdefghijklmnopqrstuvwxyzäöñüà";

// prettier-ignore
const EXTENSION = new Map([
  [0x0a, "\f"], [0x14, "^"], [0x28, "{"], [0x29, "}"], [0x2f, "\\"],
  [0x3c, "["], [0x3d, "~"], [0x3e, "]"], [0x40, "|"], [0x65, "€"],
]);

const SEPTETS = new Map<string, number[]>([
  ...[...BASIC].map((character, code): [string, number[]] => [character, [code]]).filter((_, code) => code !== ESCAPE),
  ...[...EXTENSION].map(([code, character]): [string, number[]] => [character, [ESCAPE, code]]),
]);

/** One septet in each octet. Nothing if the alphabet lacks a character of the text. */
export function toSeptets(text: string): Uint8Array | undefined {
  const septets: number[] = [];
  for (const character of text) {
    const codes = SEPTETS.get(character);
    if (!codes) return undefined;
    septets.push(...codes);
  }
  return Uint8Array.from(septets);
}

/** An unknown extension shows as the basic character, and an escape that leads nowhere as a space (6.2.1.1). */
export function fromSeptets(septets: Uint8Array): string {
  let text = "";
  for (let at = 0; at < septets.length; at++) {
    const escaped = septets[at] === ESCAPE;
    const code = septets[escaped ? ++at : at] ?? ESCAPE;
    text += (escaped ? EXTENSION.get(code) : undefined) ?? (code === ESCAPE ? " " : BASIC.charAt(code));
  }
  return text;
}

/** The largest number of septets, up to `limit`, that does not part an escape from its character. */
export const septetBoundary = (septets: Uint8Array, limit: number): number =>
  septets[limit - 1] === ESCAPE ? limit - 1 : limit;

/** Leaves the first `skipped` septets empty, for a header. */
export function pack(septets: Uint8Array, skipped: number): Uint8Array {
  const octets = new Uint8Array(Math.ceil(((skipped + septets.length) * 7) / 8));
  septets.forEach((septet, index) => {
    const bit = (skipped + index) * 7;
    const [at, shifted] = [bit >> 3, septet << (bit & 7)];
    octets[at] = (octets[at] ?? 0) | shifted;
    if (shifted > 0xff) octets[at + 1] = shifted >> 8;
  });
  return octets;
}

export function unpack(octets: Uint8Array, skipped: number, count: number): Uint8Array {
  return new Uint8Array(count).map((_, index) => {
    const bit = (skipped + index) * 7;
    const pair = (octets[bit >> 3] ?? 0) | ((octets[(bit >> 3) + 1] ?? 0) << 8);
    return (pair >> (bit & 7)) & 0x7f;
  });
}

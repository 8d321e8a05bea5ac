/** Writing to the terminal. */
import { createColors } from "picocolors";

const wanted = process.stdout.isTTY && !process.env.NO_COLOR && process.env.TERM !== "dumb";

/** Colours, which do nothing unless standard output is a terminal. */
export const colours = createColors(Boolean(wanted));

/** Users' text as one harmless line: control characters and direction overrides are spelled out. */
export function plain(text: string): string {
  return text.replace(
    /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export function print(line = ""): void {
  process.stdout.write(`${line}\n`);
}

/** Writes to standard error. Line breaks are kept; other control characters are spelled out. */
export function complain(text: string): void {
  process.stderr.write(`${text.split("\n").map(plain).join("\n")}\n`);
}

/** Whoever has started this with npx has no `vgcs` on their PATH. */
export const VGCS = process.env.npm_command === "exec" ? "npx vgcs" : "vgcs";

/** A word as a shell must be given it. */
export const shellWord = (word: string): string =>
  /^[\w./:,-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;

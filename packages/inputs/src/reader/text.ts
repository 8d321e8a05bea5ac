/** From a path to text: the size limit, the encoding and the line ends. */
import { isUtf8 } from "node:buffer";
import { closeSync, openSync, readSync } from "node:fs";
import { InputError } from "./errors";

const MAX_BYTES = 16 * 1024 * 1024;
const SAVE = "save it as UTF-8";

const REASONS: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "there is no such file or folder",
  EISDIR: "this is a folder, and a file is needed",
  EACCES: "permission to read it is denied",
};

export function fileProblem(file: string, error: unknown): InputError {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return new InputError([{ file, message: REASONS[code] ?? `cannot be read: ${message}` }]);
}

/** Reads in pieces, since a pipe or a device does not tell its size. */
function readBounded(file: string): Buffer {
  const pieces: Buffer[] = [];
  const descriptor = openSync(file, "r");
  try {
    for (let size = 0; size <= MAX_BYTES;) {
      const piece = Buffer.allocUnsafe(64 * 1024);
      const length = readSync(descriptor, piece);
      if (length === 0) break;
      pieces.push(piece.subarray(0, length));
      size += length;
    }
  } finally {
    closeSync(descriptor);
  }
  return Buffer.concat(pieces);
}

const unixLines = (text: string): string => text.replace(/\r+\n|\r/g, "\n");

function refuseAt(file: string, text: string, offset: number, message: string): never {
  const lines = unixLines(text.slice(0, offset)).split("\n");
  throw new InputError([{ file, line: lines.length, column: (lines.at(-1) ?? "").length + 1, message }]);
}

/** YAML 1.2 section 5.2: by the byte-order mark or, without one, by where the zeros of the first character are. */
function encodingOf(bytes: Buffer): string {
  const start = bytes.toString("hex", 0, 4);
  if (/^(0000feff|fffe0000|000000..|..000000)/.test(start)) return "UTF-32";
  if (/^(feff|00)/.test(start)) return "UTF-16BE";
  if (/^(fffe|..00)/.test(start)) return "UTF-16LE";
  return /^2b2f76/.test(start) ? "UTF-7" : "UTF-8";
}

function decode(file: string, bytes: Buffer): string {
  const encoding = encodingOf(bytes);
  if (encoding === "UTF-32" || encoding === "UTF-7") refuseAt(file, "", 0, `the encoding is ${encoding}: ${SAVE}`);
  if (encoding === "UTF-8") {
    const text = new TextDecoder().decode(bytes);
    if (isUtf8(bytes)) return text;
    const message = `this is not UTF-8 or UTF-16, but a code page such as Windows-1252 or Latin-1 (ISO 8859-1): ${SAVE}`;
    refuseAt(file, text, text.indexOf("\ufffd"), message);
  }
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const text = new TextDecoder(encoding).decode(bytes);
    refuseAt(file, text, text.indexOf("\ufffd"), `this ${encoding} is damaged or cut short: ${SAVE}`);
  }
}

export function readBytes(file: string): Buffer {
  let bytes: Buffer;
  try {
    bytes = readBounded(file);
  } catch (error) {
    throw fileProblem(file, error);
  }
  if (bytes.length > MAX_BYTES) {
    throw new InputError([{ file, message: "the file is over the limit of 16 MiB" }]);
  }
  return bytes;
}

export function readText(file: string): string {
  const text = decode(file, readBytes(file));
  if (text.includes("\0")) refuseAt(file, text, text.indexOf("\0"), "this is binary data, not YAML or JSON text");
  // Some tools add a second byte-order mark, and DOS ends a file with Ctrl-Z.
  return unixLines(text.endsWith("\x1a") ? text.slice(0, -1) : text).replace(/^\ufeff+/, "");
}

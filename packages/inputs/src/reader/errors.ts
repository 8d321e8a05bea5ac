/** A place in a user's file. Lines and columns count from 1. */
export interface Position {
  file: string;
  line: number;
  column: number;
}

/** One fault in a user's input. A value that came from a program has no position. */
export interface Problem extends Partial<Position> {
  /** The path of keys to the value, such as `groupCalls.drivers.cells[2]`. */
  field?: string;
  /** What is wrong, and the fix. */
  message: string;
}

/** Escapes what a terminal would obey or hide, so that users' text stays text. */
export const printable = (text: string): string =>
  text.replace(
    /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

/** `file:line:column: field: message`, which editors and CI systems turn into a link. */
export function problemText({ file, line, column, field, message }: Problem): string {
  const place = [file, line, column].filter((part) => part !== undefined).join(":");
  return printable([place, field, message].filter(Boolean).join(": "));
}

/** Bad input: exit code 2. The message has one line for each problem, ready to print. */
export class InputError extends Error {
  override readonly name = "InputError";
  readonly problems: readonly Problem[];

  constructor(problems: string | readonly Problem[]) {
    const list = typeof problems === "string" ? [{ message: problems }] : problems;
    super(list.map(problemText).join("\n"));
    this.problems = list;
  }
}

/** What either YAML parser finds in a text, before aliases and merge keys are resolved. */
import { InputError, type Problem } from "./errors";
import type { Source } from "./nodes";

export type Item = { offset: number; anchor?: string } & (
  | { kind: "scalar"; text: string; bare: boolean }
  | { kind: "alias"; name: string }
  /** `next` gives each item once, and each must be read to its end first. A map's are key, value, key and so on. */
  | { kind: "list" | "map"; next(): Item | undefined }
);

export const blankAt = (offset: number): Item => ({ kind: "scalar", text: "", bare: true, offset });

export function refuse(source: Source, offset: number, message: string): never {
  throw new InputError([{ ...source.position(offset), message }]);
}

export const FOREIGN_COMMENT = "neither YAML nor JSON has this kind of comment: begin it with #";

/** Slips that are hard to see, and that the parser reports only by their effects. */
const SLIPS: readonly [RegExp, string][] = [
  [/(?<=^ {0,80})\t(?=[ \t]{0,80}[\w-])/m, "a tab indents this line: indent with spaces"],
  [/(?<=^ {0,80}|[:-])\u00a0/m, "this is a no-break space: type an ordinary one"],
  [/^```/m, "this is a Markdown fence: remove it"],
  [/(?<=^[ \t]{0,80})\/[/*]/m, FOREIGN_COMMENT],
];

export const likelyCauses = (text: string, source: Source): Problem[] =>
  SLIPS.flatMap(([pattern, message]) => {
    const offset = text.search(pattern);
    return offset < 0 ? [] : [{ ...source.position(offset), message }];
  });

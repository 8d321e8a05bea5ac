import { printable } from "@vgcs/inputs";
import { Document } from "yaml";

/** Compose and Kubernetes read YAML 1.1, in which an unquoted `no` or `12:30` is no text. */
export const documentOf = (value: unknown): Document =>
  new Document(value, { compat: "yaml-1.1", merge: true, aliasDuplicateObjects: false });

export const textOf = (document: Document): string => document.toString({ lineWidth: 0 });

export const comment = (lines: readonly string[]): string =>
  lines.map((line) => `# ${printable(line)}`.trimEnd() + "\n").join("");

/** One word of a command that the user will paste into a shell. */
export const word = (text: string): string => (/^[\w./:@-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`);

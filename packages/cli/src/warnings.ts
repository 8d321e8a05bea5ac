/** Warnings about users' files. */
import { onWarning, problemText } from "@vgcs/inputs";
import { realpathSync } from "node:fs";
import { complain } from "./terminal";

/** Several paths can lead to one file. A pipe has no real path. */
function identity(file: string): string {
  try {
    return realpathSync(file);
  } catch {
    return file;
  }
}

/** From now on, prints each warning on standard error, once for its place however many files lead to it. */
export function showWarnings(): void {
  const shown = new Set<string>();
  onWarning((warning) => {
    // What has no file is a copy of a topology that has been read already.
    if (warning.file === undefined) return;
    const place = problemText({ ...warning, file: identity(warning.file) });
    if (!shown.has(place)) complain(problemText({ ...warning, message: `warning: ${warning.message}` }));
    shown.add(place);
  });
}

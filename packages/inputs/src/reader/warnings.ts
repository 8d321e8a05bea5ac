/** Input that is used as it stands, but that its author may not have meant. */
import type { Problem } from "./errors";

type Listener = (warning: Problem) => void;

const listeners = new Set<Listener>();

/**
 * Tells `listener` the warnings of each input that any reader accepts from now on. A topology's come again with every
 * file that uses it. Returns a function that ends this.
 */
export function onWarning(listener: Listener): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

export function announce(warnings: readonly Problem[]): void {
  for (const warning of warnings) for (const listener of listeners) listener(warning);
}

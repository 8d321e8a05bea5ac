import type { Timer } from "@vgcs/element";
import type { Millis } from "@vgcs/protocol";

/** Node runs a longer time-out at once. */
const LONGEST: Millis = 2 ** 31 - 1;

/**
 * A timer that never fires early by `performance.now()`, as Node's may by a millisecond.
 * A delay of 0 runs `task` once the sockets have been read.
 */
export function startTimer(delay: Millis, task: () => void, { keepAlive = false } = {}): Timer {
  if (!(delay > 0)) {
    const immediate = setImmediate(task);
    return { cancel: () => clearImmediate(immediate) };
  }
  const due = performance.now() + delay;
  const wait = (left: Millis): NodeJS.Timeout => {
    const next = setTimeout(check, Math.min(Math.ceil(left), LONGEST));
    return keepAlive ? next : next.unref();
  };
  const check = (): void => {
    const left = due - performance.now();
    if (left > 0) timeout = wait(left);
    else task();
  };
  let timeout = wait(delay);
  return { cancel: () => clearTimeout(timeout) };
}

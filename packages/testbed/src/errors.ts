/** The testbed could not run: exit code 3. The message names the element, the address and the fix. */
export class TestbedError extends Error {}

export function deedText({ illegalTransition, exception }: { illegalTransition?: string; exception?: string }): string {
  if (illegalTransition) return `made an illegal transition (${illegalTransition})`;
  return exception ? `threw an exception (${exception})` : "died";
}

/**
 * An element ended unasked, threw an exception or made an illegal transition: exit code 1. Every pending and later call
 * on the testbed, but `stop`, rejects with it.
 */
export class ElementDied extends Error {
  constructor(
    readonly element: string,
    readonly logTail: readonly string[],
    /** The change of state that the element's machine does not declare, such as `cell: up -> assigning`. */
    readonly illegalTransition?: string,
    /** The first line of an exception that the element's process has outlived. */
    readonly exception?: string,
  ) {
    super(`${element} ${deedText({ illegalTransition, exception })}`);
  }
}

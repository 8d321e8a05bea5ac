/** The testbed could not run: exit code 3. The message names the element, the address and the fix. */
export class TestbedError extends Error {}

/**
 * An element ended unasked, or made an illegal transition: exit code 1. Every pending and later call on the testbed, but
 * `stop`, rejects with it.
 */
export class ElementDied extends Error {
  constructor(
    readonly element: string,
    readonly logTail: readonly string[],
    /** The change of state that the element's machine does not declare, such as `cell: up -> assigning`. */
    readonly illegalTransition?: string,
  ) {
    super(illegalTransition ? `${element} made an illegal transition (${illegalTransition})` : `${element} died`);
  }
}

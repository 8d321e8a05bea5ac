/** The testbed could not run: exit code 3. The message names the element, the address and the fix. */
export class TestbedError extends Error {}

/** An element ended unasked: exit code 1. Every pending and later call on the testbed, but `stop`, rejects with it. */
export class ElementDied extends Error {
  constructor(
    readonly element: string,
    readonly logTail: readonly string[],
  ) {
    super(`${element} died`);
  }
}

import type { TraceHeader, TraceLine } from "@vgcs/protocol";
import type { Violation } from "./violation";

export interface CheckerOptions {
  /** `uplink`: only the rules on arbitration, which need no radio messages. */
  rules?: "all" | "uplink";
}

export class Checker {
  /** How many violations there are. `finish` returns only the first hundred. */
  count = 0;
  constructor(
    readonly header: TraceHeader,
    readonly options: CheckerOptions = {},
  ) {}
  add(_line: TraceLine): void {}
  finish(): Violation[] {
    return [];
  }
}

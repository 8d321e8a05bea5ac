import type { TraceHeader, TraceLine } from "@vgcs/protocol";
import type { Failure } from "./results/types";

export class Rules {
  constructor(readonly header: TraceHeader) {}
  add(_line: TraceLine): void {}
  finish(): Failure[] {
    return [];
  }
}

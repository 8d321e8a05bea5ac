import type { Millis, Reference, TraceMessage } from "@vgcs/protocol";

export interface Violation {
  rule: string;
  clause: string;
  /** The element at fault. */
  element: string;
  /** One line. */
  summary: string;
  t: Millis;
  call?: Reference;
  /** The messages that prove it, in the order in which they were sent. */
  messages: TraceMessage[];
}

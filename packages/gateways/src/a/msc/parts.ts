import type { Reference } from "@vgcs/protocol";
import type { AContext } from "../context";
import type { CallLeg } from "./call-leg";
import type { CellWatch } from "./cell-watch";
import type { MobileAtMsc } from "./mobile";

/** What each part of the MSC's end can reach of the others. */
export interface MscParts {
  readonly context: AContext;
  /** By the element's number for the connection. */
  readonly mobiles: Map<number, MobileAtMsc>;
  readonly legs: Map<Reference, CallLeg>;
  readonly cellWatch: CellWatch;
  /** The BSS has acknowledged the call's set-up. */
  accepted(leg: CallLeg): void;
  /** Sends what has waited for a connection of this call to open or to end. */
  resume(call: Reference): void;
}

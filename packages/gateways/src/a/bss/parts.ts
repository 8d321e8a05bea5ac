import type { Reference } from "@vgcs/protocol";
import type { AContext } from "../context";
import type { CallAtBss } from "./call";
import type { MobileAtBss } from "./mobile";
import type { RoomReports } from "./room-reports";

/** What each part of the BSS's end can reach of the others. */
export interface BssParts {
  readonly context: AContext;
  /** By the element's number for the connection. */
  readonly mobiles: Map<number, MobileAtBss>;
  /** The mobiles that have asked for a group call, and have had no answer. */
  readonly callers: Set<MobileAtBss>;
  readonly calls: Map<Reference, CallAtBss>;
  readonly room: RoomReports;
}

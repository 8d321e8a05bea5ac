import type { TalkerLevel, UserCause } from "@vgcs/element";
import type { Millis, Reference } from "@vgcs/protocol";
import type { AreaKind } from "../result";

/** What became of one press, in the end. */
export interface Outcome {
  result: "granted" | "denied" | "unanswered";
  /** It never left the mobile. */
  local: boolean;
  congestion: boolean;
  /** Why it was denied, as the mobile showed it. A press that gave way to its user's next action has none. */
  cause?: UserCause;
  /** The network gave it the uplink, even if the mobile had stopped asking by then. */
  accepted: boolean;
  priority: TalkerLevel;
  call: Reference;
  msc: string;
  kind: AreaKind;
  due: Millis;
  /** When the fleet took it. */
  takenAt?: Millis;
  /** When the mobile had its answer. */
  answeredAt?: Millis;
  /** When its BSS had the final answer. */
  settledAt?: Millis;
  turn?: Turn;
}

/** The time for which a mobile may speak, also after an early grant that it then loses. It may outlast its press. */
export interface Turn {
  from: Millis;
  to?: Millis;
  preempted: boolean;
  /** Why it ended, unless the mobile gave it up. */
  cause?: UserCause;
}

/** The states of a group call at its anchor MSC, and of its uplink. */
import { StateMachine, type Timer } from "@vgcs/element";
import type { Cause, TalkerPriority } from "@vgcs/protocol";

export type AnchorPhase =
  | { name: "idle" }
  /** `alerting` ends the wait for the called dispatchers. */
  | { name: "settingUp"; txx: Timer; alerting?: Timer }
  | { name: "established" }
  /** The call is established, but is up in no cell. */
  | { name: "withoutCell"; txx: Timer }
  | { name: "released"; cause: Cause };

export const ANCHOR = new StateMachine<AnchorPhase["name"]>("anchor", {
  idle: ["settingUp"],
  settingUp: ["established", "released"],
  established: ["withoutCell", "released"],
  withoutCell: ["established", "released"],
  released: [],
});

/**
 * The priority of the uplink's holder. It rises by pre-emption, and falls only by the reset of emergency mode (4.2.2.1).
 * A handover is no transition, since the turn stays the same.
 */
export const UPLINK = new StateMachine<"free" | TalkerPriority>("uplink", {
  free: ["normal", "privileged", "emergency"],
  normal: ["free", "privileged", "emergency"],
  privileged: ["free", "emergency"],
  emergency: ["free", "normal"],
});

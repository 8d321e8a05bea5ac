import type { Millis, NetworkPlan } from "@vgcs/protocol";
import type { Address } from "@vgcs/transport";

export interface LaunchEvents {
  /** A line that an element wrote. */
  log(element: string, line: string): void;
  /** An element has ended, asked or not, and all its lines have been given. Code 3 means that it could not start. */
  exited(element: string, code: number | undefined): void;
}

/** Where the elements of a `RemoteTestbed` run. Its methods throw `TestbedError`. */
export interface Launcher {
  /** The lab token that the elements expect. */
  readonly token?: string;
  /** How long a start may show no progress. VGCS_START_TIMEOUT overrides it. */
  readonly patience?: Millis;
  /** Its networks have few mobiles, so messages that go on and on are no sign that a start progresses. */
  readonly small?: boolean;
  /** Set if `LaunchEvents.log` is never called: logs then come over the control links. */
  readonly remoteLogs?: boolean;
  /** Set for a lab that is to stay in use when an element throws an exception, which the element logs and counts. */
  readonly outlivesExceptions?: boolean;
  /** Starts every element that is not `external`, without waiting for it to listen. */
  launch(plan: NetworkPlan, events: LaunchEvents): Promise<void>;
  /** Where the runner reaches a built-in element's TCP port. Asked before each attempt to connect. */
  address(element: string): Address;
  /**
   * Kills an element, and resolves when it is gone. Without `kill` and `start`, a built-in element is told to drop its
   * state and links without a word, and later to begin anew, in the same process.
   */
  kill?(element: string): Promise<void>;
  start?(element: string): Promise<void>;
  /** Ends all that it started. Called once, also after a failed or unfinished `launch`. */
  stop(): Promise<void>;
}

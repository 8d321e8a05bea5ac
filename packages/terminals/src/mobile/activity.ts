/** What a mobile can be doing, and how it can stand towards its cell. */
import { StateMachine, type TerminalAction, type Timer } from "@vgcs/element";
import type { Millis, Reference, TalkerPriority } from "@vgcs/protocol";
import type { RadioLink } from "./radio-link";

export interface Talking {
  name: "talking";
  link: RadioLink;
  call: Reference;
  instance: number;
  groupId: string;
  /** The talker priority at which the turn began. */
  priority: TalkerPriority;
  /** The user has asked for an emergency reset in this turn. */
  hasReset?: boolean;
  muted: boolean;
  ending: boolean;
}

export type Activity =
  /** Idle, or listening if it is in a call. */
  | { name: "passive" }
  | { name: "requesting" }
  /** `then` is what the user has done meanwhile; it takes effect at CONNECT. */
  | { name: "settingUp"; link: RadioLink; groupId: string; then?: TerminalAction }
  | Talking
  | { name: "telephone"; link: RadioLink }
  /** A short exchange on a dedicated channel, such as a short message. The mobile then returns to its call (4.2.6). */
  | { name: "transaction"; link: RadioLink }
  /** A location update, after which the mobile returns to its call too. */
  | { name: "updating"; since: Millis; grace?: Timer };

export const PASSIVE: Activity = { name: "passive" };

export const ACTIVITY = new StateMachine<Activity["name"]>("mobile", {
  passive: ["requesting", "settingUp", "telephone", "transaction", "updating"],
  requesting: ["talking", "passive"],
  settingUp: ["talking", "passive"],
  talking: ["passive"],
  telephone: ["passive"],
  transaction: ["passive"],
  updating: ["passive"],
});

export type Coverage =
  | { name: "camped" }
  /** Under `radio: gsm`: it is on a new cell's common channels, and can use the cell once it has the system information. */
  | { name: "changingCell"; timer: Timer }
  | { name: "lost" };

export const CAMPED: Coverage = { name: "camped" };

export const COVERAGE = new StateMachine<Coverage["name"]>("coverage", {
  camped: ["changingCell", "lost"],
  changingCell: ["camped", "changingCell", "lost"],
  lost: ["camped", "changingCell"],
});

import type { SubscriberView } from "@vgcs/element";
import type { GroupCall, Subscriber, SubscriberFields } from "@vgcs/inputs";
import type { Millis } from "@vgcs/protocol";
import type { Episode } from "../episode";
import type { Focus } from "../focus";

/** What one subscriber must come to show. */
export interface Showing {
  who: Subscriber;
  /** What a scenario's `expect` asks for. */
  fields: SubscriberFields;
  /** A lawful outcome that `expect` cannot ask for beside `fields`. It must hold whenever a list in `fields` does. */
  or?(view: SubscriberView): boolean;
}

/** An outcome that an episode has made certain. */
export interface Due {
  rule: string;
  summary: string;
  showings: Showing[];
  within: Millis;
  /** It must hold again after this long, since a grant can be early and then be taken back (4.2.2.1). */
  lasts?: Millis;
  /** Nothing is due any more once this call has ended. The checker judges whether it was right to end. */
  during?: GroupCall;
  /** Runs after every event for as long as the outcome is awaited. */
  meanwhile?(): void;
}

/** Gives what is due, each after the one before has been met. */
export type Expectation = (focus: Focus, episode: Episode) => Iterable<Due>;

/** Far longer than any one procedure takes in a healthy network. */
export const PATIENCE: Millis = 10_000;

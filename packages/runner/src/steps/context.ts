import type { Topology } from "@vgcs/inputs";
import type { Millis } from "@vgcs/protocol";
import type { Failure, Testbed } from "@vgcs/testbed";
import type { Voices } from "./audio";
import type { RecentMessages } from "./recent-messages";
import type { ViewHistory } from "./view-history";
import type { WireViews } from "./wire-views";

/** What a step works with. */
export interface StepContext {
  testbed: Testbed;
  topology: Topology;
  recent: RecentMessages;
  history: ViewHistory;
  voices: Voices;
  wire: WireViews;
  /** The one whom the latest `expectTalker` found talking. */
  lastTalker?: string;
}

/** Why an expectation did not hold. */
export type Unmet = Pick<Failure, "summary" | "mismatches" | "messages">;

export interface StepOutcome {
  unmet?: Unmet;
  /** Why a part of the step could not be judged. */
  unseen?: string;
  /** With `since: action`, how long after the action the expectation came to hold, even if that was too late. */
  heldAfter?: Millis;
}

import type { Topology } from "@vgcs/inputs";
import type { Failure, Testbed } from "@vgcs/testbed";
import type { Voices } from "./audio";
import type { RecentMessages } from "./recent-messages";

/** What a step works with. */
export interface StepContext {
  testbed: Testbed;
  topology: Topology;
  recent: RecentMessages;
  voices: Voices;
  /** The one whom the latest `expectTalker` found talking. */
  lastTalker?: string;
}

/** Why an expectation did not hold. */
export type Unmet = Pick<Failure, "summary" | "mismatches" | "messages">;

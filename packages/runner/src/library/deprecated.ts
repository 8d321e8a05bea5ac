/** The testbed's own parts that the library exports too. Programs that use them keep working. */
import {
  durationText as duration,
  failureLines as failure,
  messageText as message,
  pathText as path,
  xmlAttributes as attributes,
  xmlEscaped as escaped,
} from "@vgcs/report";
import { openTestbed as open } from "../open";
import { makeFolder as folder } from "../results/folder";
import { type Episode as StoryEpisode, Story as StoryTeller } from "../results/story";
import type { StepContext as Context, Unmet as UnmetStep } from "../steps/context";
import type { CallView, ViewOfOneKind } from "../steps/named-views";
import { type StepOutcome as Outcome, Performer as StepPerformer } from "../steps/performer";

/** @deprecated Use `startNetwork`, which also checks the trace. */
export const openTestbed = open;
/** @deprecated Use `Network.step` or `runScenario`. */
export const Performer = StepPerformer;
/** @deprecated Use `Network.step` or `runScenario`. */
export type Performer = StepPerformer;
/** @deprecated Use `vgcs run --story`, or read `Network.trace`. */
export const Story = StoryTeller;
/** @deprecated Use `vgcs run --story`, or read `Network.trace`. */
export type Story = StoryTeller;
/** @deprecated A part of `Story`. */
export type Episode = StoryEpisode;
/** @deprecated A part of `Performer`. */
export type StepContext = Context;
/** @deprecated A part of `Performer`. */
export type StepOutcome = Outcome;
/** @deprecated A part of `Performer`. */
export type Unmet = UnmetStep;
/** @deprecated Use `NamedView`. */
export type Seen = ViewOfOneKind;
/** @deprecated Use `CallView`. */
export type SeenCall = CallView;
/** @deprecated The option `out` makes its own folder. */
export const makeFolder = folder;
/** @deprecated The message of `ScenarioFailed` has these lines. */
export const failureLines = failure;
/** @deprecated A helper of the testbed's own output. */
export const durationText = duration;
/** @deprecated A helper of the testbed's own output. */
export const messageText = message;
/** @deprecated A helper of the testbed's own output. */
export const pathText = path;
/** @deprecated A helper of the testbed's own output. */
export const xmlAttributes = attributes;
/** @deprecated A helper of the testbed's own output. */
export const xmlEscaped = escaped;

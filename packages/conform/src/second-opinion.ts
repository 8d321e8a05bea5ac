/**
 * Some scenarios arrange a race, time another element or use an option, and so count on what no clause demands. Such a
 * scenario says nothing about an element if a right one, with the same pace and options, fails it in the same way.
 */
import type { Scenario, Topology } from "@vgcs/inputs";
import type { Millis } from "@vgcs/protocol";
import { durationText } from "@vgcs/report";
import type { Failure, ScenarioResult } from "@vgcs/testbed";
import type { Manner } from "./manner";
import { withStandIns } from "./rehearsal";
import { type Occasion, type Sending, type Variation, varied } from "./varied";
import { withoutNoCell } from "./ways";

/** A pace is a median, and a race can turn on a little more or less. Each try has another seed too. */
const FACTORS = [1, 1.15, 0.9, 1, 1.3, 1];

export const isAlike = (one: Failure, other: Failure) =>
  one.kind === other.kind && one.step === other.step && one.rule === other.rule;

/** Gives the built-in element another's manner, and notes what that changes. */
class Mimicry implements Variation {
  private slowest: Millis = 0;
  private hasOmitted = false;

  constructor(
    private readonly topology: Topology,
    private readonly manner: Manner,
    private readonly factor: number,
    /** Whether other messages may overtake a kind that is especially late. */
    private readonly overtakes: boolean,
  ) {}

  /** What it has done otherwise than the built-in element, as the rest of a sentence. */
  get difference(): string {
    const slow = this.slowest > 0 && `takes up to ${durationText(Math.round(this.slowest))} to react`;
    return [slow, this.hasOmitted && "does not send the optional noCell"].filter(Boolean).join(" and ");
  }

  readonly rewrite = (sent: Sending[], { isReaction }: Occasion): Sending[] => {
    const { manner } = this;
    const kept = manner.reportsNoCell ? sent : sent.flatMap(withoutNoCell);
    this.hasOmitted ||= sent.some((sending, index) => sending !== kept[index]);
    return kept.map((sending) => {
      const role = this.topology.elements.get(sending.peer)?.role;
      // What a timer sends is never put down to slowness, since the timer's value may be wrong.
      const [usual, own] = [manner.lateness(role), isReaction ? manner.lateness(role, sending.message.type) : 0];
      this.slowest = Math.max(this.slowest, usual, own);
      return { ...sending, late: this.factor * Math.max(usual, own), overtaken: this.overtakes && own > 2 * usual };
    });
  };
}

/** The result of a run that says nothing about the element. */
export function setAside(result: ScenarioResult, reason: string): ScenarioResult {
  const steps = result.steps.map((it) => (it.status === "failed" ? { ...it, status: "notTestable" as const } : it));
  return { ...result, status: "notTestable", reason, steps, failures: [], expectations: 0, played: [] };
}

/** The built-in element with this manner, a little more or less so. */
export const mimicries = (topology: Topology, manner: Manner): (Variation & { difference: string })[] =>
  FACTORS.map((factor, index) => new Mimicry(topology, manner, factor, index % 2 === 1));

export async function secondOpinion(
  scenario: Scenario,
  place: string,
  result: ScenarioResult,
  manner: Manner,
): Promise<ScenarioResult> {
  if (result.status !== "failed") return result;
  for (const [index, mimicry] of mimicries(scenario.topology, manner).entries()) {
    const { failures } = await withStandIns(scenario, { seed: index + 1, wrap: varied(place, [mimicry]) });
    if (!mimicry.difference) break;
    if (!result.failures.every((failure) => failures.some((other) => isAlike(failure, other)))) continue;
    const reason = `${place} ${mimicry.difference}, and a right element that does the same fails this scenario too`;
    return setAside(result, reason);
  }
  return result;
}

/** What the terminal, JUnit and the page all say in the same words. */
import { deedText } from "@vgcs/testbed";
import type { Ending, LoadResult, Measure, Search, ThresholdResult } from "../result";
import { plural, rateText, timeText } from "../units";

export const MEASURES: Record<Measure, { title: string; meaning: string }> = {
  grant: { title: "Grant", meaning: "until the mobile may speak" },
  settled: { title: "Settled", meaning: "until its BSS has the final answer" },
  preemption: { title: "Pre-emption", meaning: "until one may speak and the other has stopped" },
  overlap: { title: "Overlap", meaning: "two mobiles of a call may both speak" },
  setUp: { title: "Call set-up", meaning: "until CONNECT" },
  sms: { title: "Short message", meaning: "until the last cell has it" },
  generatorLag: { title: "Generator lag", meaning: "until the fleet takes the press" },
  loopLag: { title: "Event-loop lag", meaning: "each element's worst in each second" },
};

const PLACES = {
  processes: "on processes",
  virtual: "in virtual time",
  containers: "in containers",
  attach: "in the lab",
};

export const settingText = ({ mobiles, calls, durationMs, on, seed }: LoadResult): string =>
  `${plural(mobiles, "mobile")}, ${plural(calls, "call")}, ${timeText(durationMs)} ${PLACES[on]}, seed ${seed}`;

export const verdictWord = ({ ok, offeredNothing }: LoadResult): string =>
  ok ? "Passed" : offeredNothing ? "Not judged" : "Failed";

function endingText(ending: Ending): string | undefined {
  if (ending.reason === "completed") return undefined;
  if (ending.reason === "notSetUp") return `${ending.call} could not be set up: ${ending.why}`;
  if (ending.reason !== "died") return "The run was interrupted; the figures are those so far";
  return `${ending.element} ${deedText(ending)}; the figures are those so far`;
}

export const thresholdText = ({ name, seen, limit, generatorAtFault }: ThresholdResult): string =>
  `${name}: ${seen}, limit ${limit}${generatorAtFault ? " (the generator's lag, not the network's)" : ""}`;

/** Why the run as such does not count, whatever its thresholds say. */
export function incompleteness({ ending, generator, offeredNothing }: LoadResult): string | undefined {
  if (offeredNothing) return "The run offered no load, and so has shown nothing: raise a rate, or lengthen the run";
  if (generator.stoppedShortMs > 0) return endingText(ending) ?? "The generator could not offer all the load";
  return endingText(ending) ?? (generator.missedTrace ? "The generator missed part of the trace" : undefined);
}

/** Each reason for which a run failed. */
export function failures(result: LoadResult): string[] {
  const broken = result.thresholds.filter(({ held }) => !held).map(thresholdText);
  return [incompleteness(result) ?? [], broken].flat();
}

export function searchText({ of, highestRate, limitedBy }: Search): string {
  if (highestRate === null) return `No rate of ${of} that was tried kept the thresholds.`;
  const beyond = {
    network: "Above it the network fails them.",
    generator: "Above it the generator falls behind, so the network may carry more.",
    nothing: "No higher rate was tried.",
  };
  return `The highest rate of ${of} that kept the thresholds is ${rateText(highestRate)}. ${beyond[limitedBy]}`;
}

/** The traffic other than presses. */
export function otherTraffic({ sms, setUps, moves, losses }: LoadResult): [name: string, text: string][] {
  const { connected, refused, unanswered, noCallFree } = setUps;
  const rows: [number, string, string][] = [
    [sms.offered, "Short messages", `${sms.delivered} delivered, to ${plural(sms.recipients, "recipient")}`],
    [
      setUps.offered,
      "Set-ups",
      `${connected} connected, ${refused} refused, ${unanswered} unanswered, ${noCallFree} with no call free`,
    ],
    [moves, "Moves", `${losses.failedMoves.count} failed`],
  ];
  return rows
    .filter(([offered]) => offered > 0)
    .map(([offered, name, rest]) => [name, `${offered.toLocaleString("en")} offered: ${rest}`]);
}

/** What a load test gives: the content of `load.json`. Times are milliseconds, and sizes are bytes. */
import type { Violation } from "@vgcs/checker";
import type { TalkerLevel } from "@vgcs/element";
import type { LATENCIES, LoadProfile, LOSSES, STATISTICS } from "@vgcs/inputs";
import type { Millis } from "@vgcs/protocol";
import type { On, RuleResult } from "@vgcs/testbed";

export const LOAD_FORMAT = "vgcs-load/1";

export const PRIORITIES: readonly TalkerLevel[] = ["normal", "privileged", "emergency"];
export const AREA_KINDS = ["anchor", "relay"] as const;

/** Whether a mobile's MSC is the anchor of its call. */
export type AreaKind = (typeof AREA_KINDS)[number];
export type Part = TalkerLevel | AreaKind;
export type Measure = (typeof LATENCIES)[number];
export type Loss = (typeof LOSSES)[number];
export type Statistic = (typeof STATISTICS)[number];

/** Without samples every statistic is null. */
export type Summary = { count: number } & Record<Statistic, Millis | null>;

export interface Distribution extends Summary {
  /** Only the parts that have samples. */
  by: Partial<Record<Part, Summary>>;
  /** Pairs of percentile and latency, closer together towards the tail. */
  curve: [percentile: number, latency: Millis][];
  /** The HdrHistogram of microseconds, compressed and in base64, for merging with other runs. */
  histogram?: string;
}

/** Presses by final outcome: `granted`, `denied` and `unanswered` add up to `offered`. The rest are parts of `denied`. */
export interface Counts {
  offered: number;
  granted: number;
  denied: number;
  unanswered: number;
  deniedLocally: number;
  deniedAfterGrant: number;
  deniedForCongestion: number;
}

/** How many failed in one way, `of` all the presses, turns, set-ups, messages or moves that could have. */
export interface LossCount {
  count: number;
  of: number;
}

export interface AreaShare {
  msc: string;
  kind: AreaKind;
  /** The contests in which it had a contender. */
  contests: number;
  wins: number;
  /** Its wins if every contender had the same chance. */
  fairWins: number;
}

export interface ElementUsage {
  element: string;
  role: string;
  sent: number;
  received: number;
  dropped: Record<string, number>;
  /** Shares of one core. Absent in virtual time, like all that follows. */
  cpu?: { mean: number; peak: number };
  memory?: { first: number; peak: number; last: number };
  loopLagMs?: { p99: Millis; max: Millis };
}

/** The presses that were due in one stretch of the run. */
export interface Interval extends Pick<Counts, "offered" | "granted" | "denied" | "unanswered"> {
  from: Millis;
  to: Millis;
  grant: Summary;
  settled: Summary;
  generatorLag: Summary;
  /** Of all that was due in it. Only the kinds of which something was offered. */
  losses: Partial<Record<Loss, LossCount>>;
}

export interface ThresholdResult {
  /** Such as `grant p99`. */
  name: string;
  /** Such as `at most 300 ms`. */
  limit: string;
  /** Such as `12.5 ms`, or `no samples`. */
  seen: string;
  held: boolean;
  /** Set if it failed, and the network is not shown to be at fault. */
  generatorAtFault?: true;
}

export type Ending =
  | { reason: "completed" }
  | { reason: "interrupted" }
  | { reason: "died"; element: string; log: string[]; illegalTransition?: string; exception?: string }
  /** A call that should be up from the start could not be set up. */
  | { reason: "notSetUp"; call: string; why: string };

export interface Figures extends Counts {
  /** For how long load was offered. */
  durationMs: Millis;
  by: Partial<Record<Part, Counts>>;
  violations: number;
  /** The first hundred. */
  violationDetails: Violation[];
  /** Jain's index over `areas`; null if no uplink was contended between areas. */
  fairness: number | null;
  contests: number;
  areas: AreaShare[];
  latencyMs: Record<Measure, Distribution>;
  /** The same samples without the generator's lag: from when the fleet took the press. */
  networkLatencyMs: Record<"grant" | "settled", Distribution>;
  sms: { offered: number; delivered: number; recipients: number };
  /** `noCallFree`: not attempted, since every call of `setUps` was up. */
  setUps: { offered: number; connected: number; refused: number; unanswered: number; noCallFree: number };
  moves: number;
  losses: Record<Loss, LossCount & { causes: Record<string, number> }>;
  generator: {
    keptUp: boolean;
    /** The part of the run whose arrivals it never came to offer. */
    stoppedShortMs: Millis;
    /** It read the trace so slowly that the elements left some out, and the rules were not checked throughout. */
    missedTrace?: boolean;
    /** Its own process's share of one core. */
    cpu?: number;
  };
  elements: ElementUsage[];
  timeline: Interval[];
  /** What a reader should know before trusting the figures. */
  warnings: string[];
}

export interface Trial {
  /** Arrivals a second. */
  rate: number;
  ok: boolean;
  granted: number;
  grantP99: Millis | null;
  settledP99: Millis | null;
  /** Why it failed. */
  why?: string;
}

export interface Search {
  of: string;
  /** Null if no rate that was tried kept the thresholds. */
  highestRate: number | null;
  /** What failed at the next higher rate; `nothing` if no rate failed. */
  limitedBy: "network" | "generator" | "nothing";
  trials: Trial[];
}

export interface LoadResult extends Figures {
  format: typeof LOAD_FORMAT;
  name: string;
  file: string;
  on: On;
  seed: number;
  startedAt: string;
  mobiles: number;
  calls: number;
  /** From launch until every mobile was registered, on the testbed's clock. */
  startUpMs: Millis;
  ok: boolean;
  ending: Ending;
  /** Set if the run was completed without offering or measuring anything. It is then not `ok`. */
  offeredNothing?: true;
  thresholds: ThresholdResult[];
  /** Every rule of the checker. Those that a load test does not apply have no occasions. */
  rules: RuleResult[];
  /** From the end of a surge until the thresholds held for good; null if they never did. */
  recoveryMs?: Millis | null;
  surge?: LoadProfile["surge"];
  search?: Search;
}

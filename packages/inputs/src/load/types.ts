/** A checked load profile. Rates are events a second, and shares run from 0 to 1. */
import type { TalkerLevel } from "@vgcs/element";
import type { Millis } from "@vgcs/protocol";
import type { Topology } from "../topology/types";

/** Rises evenly over the profile's duration; `from` equals `to` for a steady rate. */
export interface Ramp {
  from: number;
  to: number;
}

export const LATENCIES = [
  "grant",
  "settled",
  "preemption",
  "setUp",
  "sms",
  "overlap",
  "generatorLag",
  "loopLag",
] as const;
export const STATISTICS = ["p50", "p90", "p95", "p99", "p999", "max", "mean"] as const;
/** The ways in which what was offered can fail. A run may have none of them, unless a threshold allows some. */
export const LOSSES = ["unanswered", "refused", "cutOff", "failedSetUps", "lostMessages", "failedMoves"] as const;
export const COUNTS = [...LOSSES, "denied", "deniedLocally", "violations"] as const;

export type Threshold =
  | {
      kind: "latency";
      measure: (typeof LATENCIES)[number];
      statistic: (typeof STATISTICS)[number];
      /** Only the samples of this talker priority, or of this kind of area. */
      of?: TalkerLevel | "anchor" | "relay";
      atMost: Millis;
    }
  /** With `share`, the limit is a share of the presses, turns, set-ups, messages or moves. */
  | { kind: "count"; measure: (typeof COUNTS)[number]; atMost: number; share: boolean }
  | { kind: "fairness"; atLeast: number }
  /** From the end of the surge until the other thresholds hold again. */
  | { kind: "recovery"; atMost: Millis }
  /** Of any one element: a share of one core, or resident bytes. */
  | { kind: "usage"; measure: "cpu" | "memory"; atMost: number };

export interface LoadProfile {
  name: string;
  file: string;
  topology: Topology;
  seed?: number;
  /** The names of the calls that are set up before the clock starts. */
  calls: string[];
  /** Those of `calls` and `setUps.calls` that are there by default, and are left out if nobody can set them up. */
  defaultCalls: string[];
  duration: Millis;
  presses?: { rate: Ramp; hold: Millis; priorities: Record<TalkerLevel, number> };
  bursts?: { every: Millis; size: number };
  sms?: { rate: Ramp };
  /** Calls that are set up during the run, each ended after `hold`. */
  setUps?: { rate: Ramp; hold: Millis; calls: string[] };
  moves?: { rate: Ramp };
  /** A stretch of the run in which every rate is multiplied. */
  surge?: { times: number; after: Millis; for: Millis };
  /** The share of turns in which the talker sends speech. */
  speech: number;
  thresholds: Threshold[];
}

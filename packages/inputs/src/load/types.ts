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
export const COUNTS = ["unanswered", "denied", "deniedLocally", "violations"] as const;

export type Threshold =
  | {
      kind: "latency";
      measure: (typeof LATENCIES)[number];
      statistic: (typeof STATISTICS)[number];
      /** Only the samples of this talker priority, or of this kind of area. */
      of?: TalkerLevel | "anchor" | "relay";
      atMost: Millis;
    }
  /** With `share`, the limit is a share of the presses offered. */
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

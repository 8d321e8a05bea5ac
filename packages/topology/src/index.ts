/** Reads and checks users' files, and derives each element's provisioning. Every reader throws InputError. */
import type { NetworkPlan, TraceHeader } from "@vgcs/protocol";
import type { LoadProfile } from "./load/types";
import type { Scenario, Step, StepBody } from "./scenario/types";
import type { Plain, Topology } from "./topology/types";

export * from "./input/errors";
export * from "./load/types";
export type * from "./scenario/types";
export type * from "./topology/types";

/** `override` is the file of `--override`, merged last. */
export interface ReadOptions {
  override?: string;
}

// All are synchronous.
export declare function readTopology(file: string, options?: ReadOptions): Topology;
export declare function readScenario(file: string, options?: ReadOptions): Scenario;
export declare function readLoadProfile(file: string, options?: ReadOptions): LoadProfile;
/** `value` is shaped like a topology file. Each of `overrides` is merged into it in turn. */
export declare function topologyFrom(value: unknown, ...overrides: unknown[]): Topology;
/** `value` is shaped like one step of a scenario file, such as `{ press: "driver1" }`. */
export declare function stepFrom(value: unknown, topology: Topology): Step;
/** Scenario files in a stable order. Throws if there is none. */
export declare function findScenarios(paths: readonly string[]): string[];
/** Lists of subscribers are built when first read, so a process pays only for its own element. */
export declare function planNetwork(topology: Topology): NetworkPlan;
export declare function traceHeader(topology: Topology, run: { on: string; name?: string; seed?: number }): TraceHeader;
/** A step as a file would hold it: the inverse of `stepFrom`. */
export declare function stepValue(step: StepBody, topology: Topology): Plain;
/** A scenario file. It holds the topology itself, unless `topologyPath` is given. */
export declare function scenarioText(scenario: {
  name: string;
  topology: Topology;
  topologyPath?: string;
  seed?: number;
  only?: "virtual";
  covers?: readonly string[];
  steps: readonly StepBody[];
}): string;
export declare const REQUIREMENTS: readonly { id: string; clause: string; title: string }[];

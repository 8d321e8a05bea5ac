/** What users import from `vgcs-testbed`. Every name here, and every type that one of them mentions, is a promise. */
export type { Element, Host } from "@vgcs/element";
export {
  findScenarios,
  InputError,
  readScenario,
  readTopology,
  REQUIREMENTS,
  type Scenario,
  type Topology,
  type TopologyInput,
} from "@vgcs/inputs";
export { isTraceMessage, type Message, type TraceEvent, type TraceLine, type TraceMessage } from "@vgcs/protocol";
export type { Wrap } from "@vgcs/simulator";
export {
  ElementDied,
  type Failure,
  type Mismatch,
  type Observer,
  type On,
  type PartResult,
  type Recording,
  type RequirementResult,
  RESULTS_FORMAT,
  type RuleResult,
  type RunResult,
  type ScenarioResult,
  type Sighting,
  type StepResult,
  type Testbed,
  TestbedError,
} from "@vgcs/testbed";
export { type Runnable, runScenario, type ScenarioOptions } from "../scenario";
export { NotTestable } from "../steps/targets";
export type { NamedView } from "../steps/named-views";
export { runScenarios, type SuiteOptions } from "../suite";
export * from "./deprecated";
export { type Network, type NetworkOptions, ScenarioFailed, startNetwork, withNetwork } from "./network";
export type { ActionInput, Actions, Duration, Expectations, Patience, RecordInput, Restraint } from "./steps";

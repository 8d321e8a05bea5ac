export { type OpenOptions, openTestbed } from "./open";
export * from "./results/types";
export { makeFolder } from "./results/folder";
export { attributes as xmlAttributes, escaped as xmlEscaped } from "./results/junit";
export { Story } from "./results/story";
export { durationText, failureLines, messageText, pathText } from "./results/text";
export { type Runnable, runScenario, type ScenarioOptions } from "./scenario";
export { Performer } from "./steps/performer";
export { NotTestable } from "./steps/reach";
export { runScenarios, type SuiteOptions } from "./suite";
export { ElementDied, isTraceMessage, TestbedError } from "@vgcs/protocol";
export type { Element, Host, Message, Observer, Testbed, TraceEvent, TraceLine, TraceMessage } from "@vgcs/protocol";
export type { Wrap } from "@vgcs/simulator";
export {
  findScenarios,
  InputError,
  readScenario,
  readTopology,
  REQUIREMENTS,
  type Scenario,
  type Topology,
} from "@vgcs/topology";
export { type Network, type NetworkOptions, ScenarioFailed, startNetwork, withNetwork } from "./library/network";
export type { ActionInput, Actions, Duration, Expectations, Patience } from "./library/steps";
export type { Seen } from "./steps/seen";

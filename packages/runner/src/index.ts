export { type OpenOptions, openTestbed } from "./open";
export { makeFolder } from "./results/folder";
export { attributes, attributes as xmlAttributes, escaped, escaped as xmlEscaped } from "./results/junit";
export { Story } from "./results/story";
export { durationText, failureLines, messageText, pathText } from "./results/text";
export { type Runnable, runScenario, type ScenarioOptions } from "./scenario";
export { Performer } from "./steps/performer";
export { channelSubjects, isForeign, NotTestable, obstacle, registerSubject, terminalSubject } from "./steps/reach";
export { runScenarios, type SuiteOptions } from "./suite";
export { type Network, type NetworkOptions, ScenarioFailed, startNetwork, withNetwork } from "./library/network";
export type { ActionInput, Actions, Duration, Expectations, Patience } from "./library/steps";
export { reader, type Seen } from "./steps/seen";
export { type DeployOptions, deploy } from "./deploy";
export { differences } from "./launch/differences";
export { reservePorts } from "./launch/ports";
export { ProcessLauncher } from "./launch/processes";
export { ControlLink, Unauthorized, dialControl } from "./remote/control-link";
export type { LaunchEvents, Launcher } from "./remote/launcher";
export { RemoteTestbed } from "./remote/testbed";
export { Session } from "./session";
export { ElementDied, type Observer, RESULTS_FORMAT, type Testbed, TestbedError } from "@vgcs/testbed";
export type { Element, Host } from "@vgcs/element";
export { isTraceMessage, type Message, type TraceEvent, type TraceLine, type TraceMessage } from "@vgcs/protocol";
export type { Wrap } from "@vgcs/simulator";
export {
  findScenarios,
  InputError,
  readScenario,
  readTopology,
  REQUIREMENTS,
  type Scenario,
  type Topology,
} from "@vgcs/inputs";

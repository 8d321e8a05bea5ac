/** Reads and checks users' files, and derives each element's provisioning. Readers are synchronous, and throw InputError. */
export { findFiles, findScenarios, readAnyFile, type UserFile } from "./files";
export * from "./reader/errors";
export type { Plain } from "./reader/nodes";
export { onWarning } from "./reader/warnings";
export { readLoadProfile } from "./load/read";
export * from "./load/types";
export { readScenario } from "./scenario/read";
export { REQUIREMENTS, type Requirement } from "./scenario/requirements";
export { stepFrom } from "./scenario/steps";
export type * from "./scenario/types";
export { scenarioText, type ScenarioToWrite } from "./scenario/write";
export { SMS_GMSC } from "./topology/elements";
export { traceHeader } from "./topology/header";
export { planNetwork } from "./topology/plan";
export { readTopology, topologyFrom, type ReadOptions } from "./topology/read";
export type * from "./topology/types";
export { readTrace } from "./trace/read";
export type { TopologyInput } from "./generated/topology-input";

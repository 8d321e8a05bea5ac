/** Reads and checks users' files, and derives each element's provisioning. Readers are synchronous, and throw InputError. */
export { findFiles, findScenarios, readAnyFile, type UserFile } from "./files";
export * from "./input/errors";
export type { Plain } from "./input/nodes";
export { durationText } from "./input/scalars";
export { readLoadProfile } from "./load/read";
export * from "./load/types";
export { readScenario } from "./scenario/read";
export { REQUIREMENTS, type Requirement } from "./scenario/requirements";
export { stepFrom } from "./scenario/steps";
export type * from "./scenario/types";
export { scenarioText, stepValue, type ScenarioToWrite } from "./scenario/write";
export { SMS_GMSC } from "./topology/elements";
export { traceHeader } from "./topology/header";
export { planNetwork } from "./topology/plan";
export { readTopology, topologyFrom, type ReadOptions } from "./topology/read";
export type * from "./topology/types";

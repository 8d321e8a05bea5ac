export { type OpenOptions, openTestbed } from "./open";
export * from "./results/types";
export { durationText, failureLines, messageText, pathText } from "./results/text";
export { type Runnable, runScenario, type ScenarioOptions } from "./scenario";
export { Performer } from "./steps/performer";
export { NotTestable } from "./steps/reach";
export { runScenarios, type SuiteOptions } from "./suite";

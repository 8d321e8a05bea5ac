export { type Part, partsIn } from "./credit/parts";
export { Witness } from "./credit/witness";
export { type Network, withNetwork } from "./library/network";
export { type OpenOptions, openTestbed } from "./open";
export { playAll, type Turn } from "./queue";
export { folderNames, makeFolder } from "./results/folder";
export { renderScenario } from "./results/render";
export { requirementResults } from "./results/requirements";
export { occasionsText, ruleResults } from "./results/rules";
export { forgetEarlierRun, prepareRunFolder, writeRun } from "./results/run-folder";
export { beginRun } from "./results/run-result";
export { Story } from "./results/story";
export { type Runnable, beyondItsWire, runRigged, runScenario, type ScenarioOptions, unplayed } from "./scenario";
export { Session } from "./session";
export { viewReader, type NamedView } from "./steps/named-views";
export { type Control, Performer } from "./steps/performer";
export { RecentMessages } from "./steps/recent-messages";
export {
  channelSubjects,
  elementsBehind,
  foreignElements,
  isForeign,
  known,
  obstacle,
  registerSubject,
  terminalSubject,
} from "./steps/targets";
export { runScenarios, type SuiteOptions } from "./suite";

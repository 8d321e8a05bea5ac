/** Load tests: open-loop traffic on any testbed, and honest figures about it. */
export type { Progress } from "./measurement";
export { Population } from "./population";
export { forgetVerdict, ResultFolder } from "./report/folder";
export { progressText, summaryLines, trialText } from "./report/text";
export { incompleteness, searchText, settingText, thresholdText, verdictWord } from "./report/phrases";
export type * from "./result";
export { type LoadOptions, runLoad } from "./run";
export { checkLoad, searchLoad, type SearchOptions } from "./search";
export { setUpCalls } from "./initial-calls";
export { countText, numberText, rateText, sizeText, timeText } from "./units";

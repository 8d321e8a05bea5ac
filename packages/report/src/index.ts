export { junitText, xmlAttributes, xmlEscaped } from "./junit";
export { describeMessage } from "./ladder/catalogue";
export { endOfStartUp, type Filter } from "./ladder/model";
export { withText } from "./ladder/sms-text";
export { ladderLines, type TextOptions } from "./ladder/terminal";
export { UplinkTracker } from "./ladder/uplink";
export { writeIndex, writeReport } from "./page/write";
export { durationText, failureLines, messageText, pathText, valueText } from "./text";

export { endOfStartUp, type Filter } from "./model";
export { ladderLines, type TextOptions } from "./text";
export { withText } from "./texts";

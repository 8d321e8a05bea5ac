export { endOfStartUp, type Filter } from "./model";
export { type Interface, INTERFACES, Parties } from "./parties";
export { ladderLines, type TextOptions } from "./text";
export { withText } from "./texts";

export { Checker, type CheckerOptions, type Coverage } from "./checker";
export type { Violation } from "./violation";
export { type RuleName, RULES } from "./catalogue";

export { Checker, type CheckerOptions } from "./checker";
export type { Violation } from "./violation";
export { type RuleName, RULES } from "./catalogue";

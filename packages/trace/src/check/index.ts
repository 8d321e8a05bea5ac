export { Checker, type CheckerOptions } from "./checker";
export type { Violation } from "./violation";
export { readTrace, type Trace } from "./read";
export { type RuleName, RULES } from "./catalogue";

export { type Exploration, explore, type Finding, type Progress } from "./explore";
export { play } from "./play";
export type { Tally } from "./jobs";

export { type Exploration, explore, type ExploreOptions, type Finding, type Progress } from "./explore";
export type { Tally } from "./jobs";

export { Random } from "./random";
export { Simulation, type SimulationOptions, type Wrap } from "./simulation";
export { type Exploration, type Finding, type Progress, explore } from "./explorer/explore";
export type { Tally } from "./explorer/jobs";
export { play } from "./explorer/play";

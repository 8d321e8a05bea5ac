export { LEGAL_TRANSITIONS } from "./machines";
export { Random } from "./random";
export { Simulation, type SimulationOptions, type Wrap } from "./simulation";

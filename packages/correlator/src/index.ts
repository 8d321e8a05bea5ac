export { CircuitCalls } from "./circuits";
export { type Answer, type Correlation, Correlator } from "./correlator";
export type { Layout } from "./network";
export { lacksInstance, lacksTurn } from "./numbers";
export { Renumbering } from "./renumbering";
export { goesUp, signalIn, type SignalKind, SIGNALLING } from "./signals";

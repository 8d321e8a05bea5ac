export { FixedDispatcher } from "./fixed-dispatcher";
export { Fleet } from "./fleet";
export { TERMINAL_MACHINES } from "./machines";

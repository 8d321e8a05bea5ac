export { FixedDispatcher } from "./fixed-dispatcher";
export { Fleet } from "./fleet";

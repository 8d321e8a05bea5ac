export { FixedDispatcher } from "./dispatcher";
export { Fleet } from "./fleet";

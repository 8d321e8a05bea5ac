export { FixedDispatcher } from "./fixed-dispatcher";

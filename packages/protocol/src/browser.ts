export { isTraceMessage, turnOf } from "./trace";
export { INTERFACES, Parties } from "./parties";
export { RecentMap } from "./recent-map";

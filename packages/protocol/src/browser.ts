export { isTraceMessage } from "./trace";

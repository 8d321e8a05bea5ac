export { MSC_MACHINES } from "./machines";
export { Msc } from "./msc";
export { Bridge } from "./speech/bridge";

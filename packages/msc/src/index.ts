export { Msc } from "./msc";
export { Bridge } from "./speech/bridge";

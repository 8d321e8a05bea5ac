export * from "./pcap";
export * from "./report";
export * from "./check";
export * from "./ladder";
export { describeMessage } from "./ladder/catalogue";

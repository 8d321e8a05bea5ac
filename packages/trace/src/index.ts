export * from "./pcap";
export * from "./report";
export * from "./check";

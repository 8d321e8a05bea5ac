export * from "./pcap";
export * from "./report";

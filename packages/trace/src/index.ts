export * from "./pcap";
export * from "./report";
export * from "./check";
export * from "./ladder";
export { Markup, markup, type Page, pageHtml } from "./page/html";
export { describeMessage } from "./ladder/catalogue";

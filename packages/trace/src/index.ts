export * from "./report";
export * from "./ladder";
export { describeMessage } from "./ladder/catalogue";

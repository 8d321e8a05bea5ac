export { type OpenOptions, openTestbed } from "./open";
export * from "./results/types";

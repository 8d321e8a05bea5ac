export * from "./codec";
export * from "./durations";
export { MESSAGE_FIELDS } from "./generated/envelope";
export type * from "./generated/messages";
export * from "./identities";
export * from "./messages";
export * from "./provisioning";
export * from "./trace";
export * from "./tracing";

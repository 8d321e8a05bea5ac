export * from "./actions";
export * from "./durations";
export * from "./host";
export * from "./identities";
export * from "./provisioning";
export * from "./testbed";
export * from "./trace";

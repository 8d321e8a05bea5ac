export * from "./actions";
export * from "./durations";
export * from "./host";
export * from "./identities";
export * from "./provisioning";

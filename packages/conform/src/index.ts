export { conform, type ConformOptions, type Progress } from "./conform";
export { fixedConfig } from "./fixed";
export { readRequest, type Words } from "./request";

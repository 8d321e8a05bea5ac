// Generated from proto/ by `npm run generate`. Do not edit.
export type * from "./envelope";
export type * from "./a-interface";
export type * from "./call-control";
export type * from "./common";
export type * from "./isup";
export type * from "./link";
export type * from "./map";
export type * from "./mobile";
export type * from "./radio";
export type * from "./registers";
export type * from "./sms";
export type * from "./speech";

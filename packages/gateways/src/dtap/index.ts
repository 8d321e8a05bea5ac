export { decodeGroupSms, encodeGroupSms } from "./group-sms";
export type { DtapLink, DtapSetting } from "./link";
export { MobileSide } from "./mobile-side";
export { NetworkSide } from "./network-side";

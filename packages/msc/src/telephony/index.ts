export { Telephony } from "./telephony";

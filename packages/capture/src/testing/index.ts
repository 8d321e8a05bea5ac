export { dissect, FAULT_FIELDS, isMalformed } from "./tshark";

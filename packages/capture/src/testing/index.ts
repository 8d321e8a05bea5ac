export { dissect, exportedPdus, FAULT_FIELDS, isMalformed } from "./tshark";

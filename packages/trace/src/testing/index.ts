export { FAULT_FIELDS, dissect, isMalformed } from "../pcap/testing/tshark";

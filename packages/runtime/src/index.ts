export { installed } from "./installation";
export { isForeign, labAddresses, nodeConfig, showAddress } from "./config";
export type { Address, Addresses, NodeConfig, PeerConfig } from "./config";
export { labToken } from "./token";

export { installed } from "./installation";
export { LABS_OWN } from "./control/digests";
export { abisOf, isForeign, labAddresses, nodeConfig } from "./config";
export type { Addresses, NodeConfig, PeerConfig } from "./config";
export { labToken } from "./token";
export { LabClock } from "./control/clock";
export {
  CONTROL_PATH,
  CONTROL_VERSION,
  decodeReport,
  type Entry,
  EntryKind,
  type Identity,
  type Interest,
  type Micros,
  monotonic,
  type Notice,
  type Readiness,
  type Report,
  type Requests,
} from "./control/messages";
export type { LinkFault } from "./links/peer-link";
export { runElement } from "./run-element";
export type { SharedEvent, SharedOrder } from "./shared-messages";
export { startTimer } from "./timer";
export { describeConfig, type Description } from "./control/description";
export { ElementNode } from "./node";
export { SqliteStore } from "./store/sqlite-store";

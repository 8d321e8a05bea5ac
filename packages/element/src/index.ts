export type {
  Action,
  AnchorView,
  CellAction,
  DispatcherView,
  Forcing,
  HostAction,
  Injection,
  Signal,
  Sound,
  SubscriberView,
  TalkerLevel,
  TerminalAction,
  UserCause,
  View,
} from "./actions";
export {
  type Bearer,
  CONTROL_MULTIFRAME,
  type Lane,
  TDMA_FRAME,
  TRAFFIC_BLOCK,
  Timeline,
  airDelay,
  chance,
  REGISTRATION_WAIT,
  repetitionDelay,
} from "./air-timing";
export {
  type CircuitProgress,
  type Progress,
  circuitMessage,
  isCircuitProgress,
  isMobileProgress,
  mobileMessage,
  progressOf,
} from "./call-progress";
export { DROP_REASONS, type DropReason } from "./drops";
export type { Gateway, GatewayHost, SpeechAddress, SpeechPort } from "./gateway";
export type { Element, EventRecord, Host, LogFields, Store, Timer } from "./host";
export { KEY_NAME_OCTETS, KeyRing, cellKey, keyName } from "./keys";
export { randomId, randomOctets } from "./random";
export { Requests } from "./requests";
export { Ticker } from "./ticker";
export { isIllegalTransition, StateMachine, transitionName } from "./state-machine";
export { isNetworkTransaction, nextTransaction, transactionAt, transactionIdOf } from "./transactions";

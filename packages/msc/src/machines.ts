/** Every state machine of an MSC, so that a tool can list the transitions that a run has not reached. */
import { UPLINK } from "./calls/anchor-call";
import { ANCHOR } from "./calls/anchor-lifecycle";
import { CELL } from "./calls/bss-leg";
import { RELAY } from "./calls/relay-call";
import { RELAY_LEG } from "./calls/relay-leg";
import { RELAY_PREPARATION } from "./calls/relay-preparation";
import { CONNECTION } from "./connections/mobile-connection";
import { DELIVERY } from "./sms/deliveries";
import { DISPATCHER } from "./telephony/call-dispatchers";
import { MOBILE_CALL } from "./telephony/mobile-line";

export const MSC_MACHINES = [
  ANCHOR,
  UPLINK,
  CELL,
  RELAY_LEG,
  RELAY_PREPARATION,
  RELAY,
  DISPATCHER,
  MOBILE_CALL,
  CONNECTION,
  DELIVERY,
];

/**
 * Which part of the MSC takes each message. `ROUTES` goes by the sender's role and the message's type. What a mobile
 * says on its connection goes on through `CONNECTION_ROUTES`. A message without a route is unexpected.
 */
import type { CircuitProgress } from "@vgcs/element";
import type { MessageOf } from "@vgcs/protocol";
import type { MobileConnection } from "../connections/mobile-connection";
import type { MobileProgress } from "../telephony/telephony";
import { type ConnectionRoutes, type Handler, type PeerRoutes, refuse, REFUSED, type Routes } from "./dispatch";
import { byCircuitUse, onBssLeg, onRelayLeg, toConnection, unlessCallUnknown, unlessInTransit } from "./lookups";
import type { PeerRole } from "./peer-roles";

const toTelephoneCircuit: Handler<CircuitProgress> = (msc, peer, m) => msc.telephony.onCircuitProgress(peer, m);

/** ISUP for telephone calls. Only another MSC or a fixed line can have a circuit, so no other peer may send it. */
const CIRCUIT_PROGRESS: Routes = {
  ACM: toTelephoneCircuit,
  ANM: toTelephoneCircuit,
  CPG: toTelephoneCircuit,
  REL: toTelephoneCircuit,
};

const clearNow = unlessInTransit<MessageOf<"CLEAR_REQUEST">>((msc, peer, m) => msc.connections.onClearRequest(peer, m));
const clearConnection: typeof clearNow = (msc, peer, m) =>
  msc.connections.handovers.awaitsArrival(peer, m, () => clearNow(msc, peer, m)) || clearNow(msc, peer, m);
const moveConnection = unlessInTransit<MessageOf<"HANDOVER_REQUEST">>((msc, peer, m) =>
  msc.connections.onHandoverRequest(peer, m),
);
const clearCell = onBssLeg<MessageOf<"CLEAR_REQUEST">>((call, leg, m) => call.onClearRequest(leg, m));

/** These open, move and clear connections. They come from a BSS or, after a handover, through another MSC. */
const CONNECTION_CONTROL: Routes = {
  CM_SERVICE_REQUEST: unlessInTransit((msc, peer, m) => msc.connections.onServiceRequest(peer, m)),
  IMMEDIATE_SETUP: unlessInTransit((msc, peer, m) => msc.connections.onImmediateSetup(peer, m)),
  PAGING_RESPONSE: unlessInTransit((msc, peer, m) => msc.connections.onPagingResponse(peer, m)),
  HANDOVER_REQUEST(msc, peer, m) {
    moveConnection(msc, peer, m);
    msc.connections.handovers.finish(m.connection);
  },
  PREPARE_HANDOVER_ACK: (msc, peer, m) => msc.connections.handovers.onAnswer(peer, m),
  HANDOVER_PERFORMED: unlessInTransit((msc, _peer, m) => msc.connections.onHandoverPerformed(m)),
  // Nothing waits for the end of an assignment.
  ASSIGNMENT_COMPLETE: unlessInTransit(() => undefined),
  CLEAR_REQUEST: clearConnection,
  CLEAR_COMPLETE: (msc, peer, m) => msc.connections.onClearComplete(peer, m),
};

const FROM_BSS: Routes = {
  ...CONNECTION_CONTROL,
  LOCATION_UPDATING_REQUEST: unlessInTransit((msc, bss, m) => msc.subscribers.onLocationUpdatingRequest(bss, m)),
  CELL_AVAILABLE: (msc, bss, m) => msc.calls.onCellAvailable(bss, m),
  VGCS_ASSIGNMENT_RESULT: onBssLeg((call, leg, m) => call.onAssignmentOutcome(leg, m)),
  VGCS_ASSIGNMENT_FAILURE: onBssLeg((call, leg, m) => call.onAssignmentOutcome(leg, m)),
  UPLINK_REQUEST: onBssLeg(
    (call, leg, m) => call.onUplinkRequest(leg, m),
    (msc, bss, m) => msc.calls.rejectUplinkRequest(bss, m),
  ),
  UPLINK_REQUEST_CONFIRM: onBssLeg((call, leg, m) => call.onUplinkRequestConfirm(leg, m)),
  UPLINK_RELEASE_INDICATION: onBssLeg((call, leg, m) => call.onUplinkReleaseIndication(leg, m)),
  EMERGENCY_RESET_INDICATION: onBssLeg((call, _leg, m) => call.onEmergencyResetIndication(m)),
  CLEAR_REQUEST: (msc, bss, m) => (m.connection === undefined ? clearCell : clearConnection)(msc, bss, m),
};

const FROM_MSC: Routes = {
  ...CIRCUIT_PROGRESS,
  ...CONNECTION_CONTROL,
  // A mobile registers only through a BSS.
  LOCATION_UPDATING_REQUEST: unlessInTransit(refuse),

  // From a relay to the anchor.
  PREPARE_GROUP_CALL_ACK: onRelayLeg((call, leg, m) => call.onPrepareAck(leg, m)),
  SEND_GROUP_CALL_END_SIGNAL: onRelayLeg((call, leg, m) => call.onEndSignal(leg, m)),
  PROCESS_GROUP_CALL_SIGNALLING: onRelayLeg((call, leg, m) => call.onRelaySignalling(leg, m)),

  // From the anchor to a relay.
  PREPARE_GROUP_CALL: (msc, anchor, m) => msc.calls.onPrepare(anchor, m),
  FORWARD_GROUP_CALL_SIGNALLING: (msc, anchor, m) => msc.calls.onAnchorSignalling(anchor, m),
  SEND_GROUP_CALL_END_SIGNAL_ACK: (msc, anchor, m) => msc.calls.onEndByAnchor(anchor, m),

  // In either direction.
  PREPARE_HANDOVER: (msc, area, m) => msc.connections.handovers.onPrepare({ ...m, area }),
  ABORT: onRelayLeg(
    (call, leg, m) => call.dropRelay(leg.peer, m.cause),
    (msc, anchor, m) => msc.calls.onEndByAnchor(anchor, m),
  ),
  IAM: byCircuitUse({
    relayLeg: (msc, anchor, m) => msc.calls.onRelayLegIam(anchor, m),
    callerLink: (msc, relay, m) => msc.calls.onCallerLinkIam(relay, m),
    telephoneCall: (msc, peer, m) => msc.telephony.onIam(peer, m) || REFUSED,
  }),
  // Only the IAM says what a circuit is for. A circuit that no group call has is a telephone call's.
  ANM: (msc, peer, m) => msc.calls.onCircuitAnswered(peer, m) || toTelephoneCircuit(msc, peer, m),
  REL: (msc, peer, m) => msc.calls.onCircuitReleased(peer, m) || toTelephoneCircuit(msc, peer, m),
};

const FROM_FIXED_LINE: Routes = {
  ...CIRCUIT_PROGRESS,
  IAM: byCircuitUse({
    relayLeg: refuse,
    callerLink: refuse,
    telephoneCall: (msc, line, m) => msc.telephony.onIam(line, m) || REFUSED,
  }),
};

const FROM_GCR: Routes = {
  VGCS_ATR_RES: (msc, _gcr, m) => msc.gcr.onAttributes(m),
  GCR_SMS_INTERROGATION_RES: (msc, _gcr, m) => msc.groupMessages.onInterrogationResult(m),
};

const FROM_VLR: Routes = {
  UPDATE_LOCATION_AREA_ACK: (msc, _vlr, m) => msc.subscribers.onLocationAck(m),
  CANCEL_LOCATION: (msc, _vlr, m) => msc.subscribers.onCancelLocation(m),
  PROCESS_ACCESS_ACK: (msc, _vlr, m) => msc.vlr.onAnswer(m),
  COMPLETE_CALL: (msc, _vlr, m) => msc.vlr.onAnswer(m),
  SEND_INFO_OUT_REFUSE: (msc, _vlr, m) => msc.vlr.onAnswer(m),
  ALLOCATE_GROUP_CALL_NUMBER_ACK: (msc, _vlr, m) => msc.vlr.onNumberAllocated(m),
};

const FROM_HLR: Routes = {
  SEND_ROUTING_INFO_RES: (msc, _hlr, m) => msc.telephony.router.onRoutingInfo(m),
};

const FROM_SMS_GMSC: Routes = {
  MT_FORWARD_SM_FOR_VGCS_REQ: (msc, _gateway, m) => msc.groupMessages.onForwardRequest(m),
  MT_FORWARD_SM: (msc, _gateway, m) => msc.deliveries.onForwardRequest(m),
  MORE_MESSAGES_TO_SEND: (msc, _gateway, m) => msc.deliveries.onMoreMessages(m),
  SUBMIT_REPORT: (msc, _gateway, m) => msc.submissions.onSubmitReport(m),
};

/**
 * From a BSS or an MSC, every other message that names a connection goes to that connection, or passes through if the
 * connection is in transit.
 */
export const ROUTES: Record<PeerRole, PeerRoutes> = {
  bss: { byType: FROM_BSS, otherwise: unlessCallUnknown(toConnection) },
  msc: { byType: FROM_MSC, otherwise: toConnection },
  fixedLine: { byType: FROM_FIXED_LINE, otherwise: refuse },
  gcr: { byType: FROM_GCR, otherwise: refuse },
  vlr: { byType: FROM_VLR, otherwise: refuse },
  hlr: { byType: FROM_HLR, otherwise: refuse },
  smsGmsc: { byType: FROM_SMS_GMSC, otherwise: refuse },
  unknown: { byType: {}, otherwise: refuse },
};

const toMobileCall: Handler<MobileProgress, MobileConnection> = (msc, connection, m) =>
  msc.telephony.onMobileProgress(connection, m);

/**
 * What a mobile says once its connection is trusted. The connection itself takes IDENTITY_RESPONSE,
 * AUTHENTICATION_RESPONSE and CIPHER_MODE_COMPLETE, each only while it waits for that answer.
 */
export const CONNECTION_ROUTES: ConnectionRoutes = {
  SETUP: (msc, connection, m) => msc.calls.onSetup(connection, m) || REFUSED,
  TERMINATION_REQUEST: (msc, connection, m) =>
    connection.talker ? connection.talker.onTerminationRequest() : msc.calls.rejectTermination(connection, m),
  HANDOVER_REQUIRED: (msc, connection, m) => msc.connections.handovers.onRequired(connection, m.cell),

  CC_SETUP: (msc, connection, m) => msc.telephony.onCcSetup(connection, m),
  ALERTING: toMobileCall,
  CC_CONNECT: toMobileCall,
  NOTIFY: toMobileCall,
  HOLD: toMobileCall,
  RETRIEVE: toMobileCall,
  RELEASE: toMobileCall,
  START_DTMF: (msc, connection, m) => msc.telephony.onStartDtmf(connection, m),
  STOP_DTMF: (msc, connection, m) => msc.telephony.onStopDtmf(connection, m),

  RP_DATA: (msc, connection, m) => msc.submissions.onRpData(connection, m) || REFUSED,
  RP_ACK: (msc, connection, m) => msc.deliveries.onRpAnswer(connection, m),
  RP_ERROR: (msc, connection, m) => msc.deliveries.onRpAnswer(connection, m),
};

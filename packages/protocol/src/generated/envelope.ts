// Generated from proto/ by `npm run generate`. Do not edit.
import { type Reader, type Writer } from "protobufjs/minimal";
import { type TraceValue } from "../trace";
import { NO_OCTETS, endOf, skipField } from "../wire";
import {
  type VgcsSetup,
  readVgcsSetup,
  writeVgcsSetup,
  showVgcsSetup,
  type VgcsAssignmentRequest,
  readVgcsAssignmentRequest,
  writeVgcsAssignmentRequest,
  showVgcsAssignmentRequest,
  type VgcsAssignmentResult,
  readVgcsAssignmentResult,
  writeVgcsAssignmentResult,
  showVgcsAssignmentResult,
  type VgcsAssignmentFailure,
  readVgcsAssignmentFailure,
  writeVgcsAssignmentFailure,
  showVgcsAssignmentFailure,
  type CellAvailable,
  readCellAvailable,
  writeCellAvailable,
  showCellAvailable,
  type AssignmentRequest,
  readAssignmentRequest,
  writeAssignmentRequest,
  showAssignmentRequest,
  type AssignmentComplete,
  readAssignmentComplete,
  writeAssignmentComplete,
  showAssignmentComplete,
  type CipherModeCommand,
  readCipherModeCommand,
  writeCipherModeCommand,
  showCipherModeCommand,
  type CipherModeComplete,
  readCipherModeComplete,
  writeCipherModeComplete,
  showCipherModeComplete,
  type UplinkRequest,
  readUplinkRequest,
  writeUplinkRequest,
  showUplinkRequest,
  type UplinkRequestAcknowledge,
  readUplinkRequestAcknowledge,
  writeUplinkRequestAcknowledge,
  showUplinkRequestAcknowledge,
  type UplinkRequestConfirm,
  readUplinkRequestConfirm,
  writeUplinkRequestConfirm,
  showUplinkRequestConfirm,
  type UplinkRejectCommand,
  readUplinkRejectCommand,
  writeUplinkRejectCommand,
  showUplinkRejectCommand,
  type UplinkSeizedCommand,
  readUplinkSeizedCommand,
  writeUplinkSeizedCommand,
  showUplinkSeizedCommand,
  type UplinkReleaseIndication,
  readUplinkReleaseIndication,
  writeUplinkReleaseIndication,
  showUplinkReleaseIndication,
  type UplinkReleaseCommand,
  readUplinkReleaseCommand,
  writeUplinkReleaseCommand,
  showUplinkReleaseCommand,
  type EmergencyResetIndication,
  readEmergencyResetIndication,
  writeEmergencyResetIndication,
  showEmergencyResetIndication,
  type EmergencyResetCommand,
  readEmergencyResetCommand,
  writeEmergencyResetCommand,
  showEmergencyResetCommand,
  type VgcsAdditionalInfo,
  readVgcsAdditionalInfo,
  writeVgcsAdditionalInfo,
  showVgcsAdditionalInfo,
  type Clear,
  readClear,
  writeClear,
  showClear,
  type Paging,
  readPaging,
  writePaging,
  showPaging,
  type HandoverPerformed,
  readHandoverPerformed,
  writeHandoverPerformed,
  showHandoverPerformed,
  type HandoverRequest,
  readHandoverRequest,
  writeHandoverRequest,
  showHandoverRequest,
  type HandoverAcknowledge,
  readHandoverAcknowledge,
  writeHandoverAcknowledge,
  showHandoverAcknowledge,
  type HandoverRequired,
  readHandoverRequired,
  writeHandoverRequired,
  showHandoverRequired,
  type PrepareHandover,
  readPrepareHandover,
  writePrepareHandover,
  showPrepareHandover,
  type HandoverAnswer,
  readHandoverAnswer,
  writeHandoverAnswer,
  showHandoverAnswer,
} from "./a-interface";
import { TalkerPriorityWords, CauseWords, ChannelRateWords, PagingReasonWords } from "./common";
import {
  type CcSetup,
  readCcSetup,
  writeCcSetup,
  showCcSetup,
  type CcStep,
  readCcStep,
  writeCcStep,
  showCcStep,
  type CcStatus,
  readCcStatus,
  writeCcStatus,
  showCcStatus,
  type Release,
  readRelease,
  writeRelease,
  showRelease,
  type StartDtmf,
  readStartDtmf,
  writeStartDtmf,
  showStartDtmf,
  type StopDtmf,
  readStopDtmf,
  writeStopDtmf,
  showStopDtmf,
  type SendRoutingInfo,
  readSendRoutingInfo,
  writeSendRoutingInfo,
  showSendRoutingInfo,
  type SendRoutingInfoRes,
  readSendRoutingInfoRes,
  writeSendRoutingInfoRes,
  showSendRoutingInfoRes,
} from "./call-control";
import {
  CircuitUseWords,
  type Iam,
  readIam,
  writeIam,
  showIam,
  type Acm,
  readAcm,
  writeAcm,
  showAcm,
  type Anm,
  readAnm,
  writeAnm,
  showAnm,
  type Cpg,
  readCpg,
  writeCpg,
  showCpg,
  type Rel,
  readRel,
  writeRel,
  showRel,
} from "./isup";
import {
  type Hello,
  readHello,
  writeHello,
  showHello,
  type HelloRefused,
  readHelloRefused,
  writeHelloRefused,
  showHelloRefused,
} from "./link";
import {
  type PrepareGroupCall,
  readPrepareGroupCall,
  writePrepareGroupCall,
  showPrepareGroupCall,
  type PrepareGroupCallAck,
  readPrepareGroupCallAck,
  writePrepareGroupCallAck,
  showPrepareGroupCallAck,
  type SendGroupCallEndSignal,
  readSendGroupCallEndSignal,
  writeSendGroupCallEndSignal,
  showSendGroupCallEndSignal,
  type SendGroupCallEndSignalAck,
  readSendGroupCallEndSignalAck,
  writeSendGroupCallEndSignalAck,
  showSendGroupCallEndSignalAck,
  type Abort,
  readAbort,
  writeAbort,
  showAbort,
  type GroupCallSignalling,
  readGroupCallSignalling,
  writeGroupCallSignalling,
  showGroupCallSignalling,
} from "./map";
import {
  type RpData,
  readRpData,
  writeRpData,
  showRpData,
  type RpAck,
  readRpAck,
  writeRpAck,
  showRpAck,
  type RpError,
  readRpError,
  writeRpError,
  showRpError,
  type MoForwardSm,
  readMoForwardSm,
  writeMoForwardSm,
  showMoForwardSm,
  type SubmitReport,
  readSubmitReport,
  writeSubmitReport,
  showSubmitReport,
  type MessageTransfer,
  readMessageTransfer,
  writeMessageTransfer,
  showMessageTransfer,
  type MoreMessagesToSend,
  readMoreMessagesToSend,
  writeMoreMessagesToSend,
  showMoreMessagesToSend,
  type DeliveryReport,
  readDeliveryReport,
  writeDeliveryReport,
  showDeliveryReport,
  type MtForwardSmForVgcsReq,
  readMtForwardSmForVgcsReq,
  writeMtForwardSmForVgcsReq,
  showMtForwardSmForVgcsReq,
  type MtForwardSmForVgcsRes,
  readMtForwardSmForVgcsRes,
  writeMtForwardSmForVgcsRes,
  showMtForwardSmForVgcsRes,
  type VgcsSms,
  readVgcsSms,
  writeVgcsSms,
  showVgcsSms,
  type VgcsSmsInformation,
  readVgcsSmsInformation,
  writeVgcsSmsInformation,
  showVgcsSmsInformation,
  type SendRoutingInfoForSm,
  readSendRoutingInfoForSm,
  writeSendRoutingInfoForSm,
  showSendRoutingInfoForSm,
  type SendRoutingInfoForSmRes,
  readSendRoutingInfoForSmRes,
  writeSendRoutingInfoForSmRes,
  showSendRoutingInfoForSmRes,
  type MtForwardSm,
  readMtForwardSm,
  writeMtForwardSm,
  showMtForwardSm,
  type MtForwardSmRes,
  readMtForwardSmRes,
  writeMtForwardSmRes,
  showMtForwardSmRes,
  type ReportSmDeliveryStatus,
  readReportSmDeliveryStatus,
  writeReportSmDeliveryStatus,
  showReportSmDeliveryStatus,
  type ReadyForSm,
  readReadyForSm,
  writeReadyForSm,
  showReadyForSm,
  type AlertServiceCentre,
  readAlertServiceCentre,
  writeAlertServiceCentre,
  showAlertServiceCentre,
} from "./sms";
import {
  type LocationUpdatingRequest,
  readLocationUpdatingRequest,
  writeLocationUpdatingRequest,
  showLocationUpdatingRequest,
  type LocationUpdatingAccept,
  readLocationUpdatingAccept,
  writeLocationUpdatingAccept,
  showLocationUpdatingAccept,
  type LocationUpdatingReject,
  readLocationUpdatingReject,
  writeLocationUpdatingReject,
  showLocationUpdatingReject,
  ServiceWords,
  type CmServiceRequest,
  readCmServiceRequest,
  writeCmServiceRequest,
  showCmServiceRequest,
  type CmServiceAccept,
  readCmServiceAccept,
  writeCmServiceAccept,
  showCmServiceAccept,
  type PagingResponse,
  readPagingResponse,
  writePagingResponse,
  showPagingResponse,
  type IdentityRequest,
  readIdentityRequest,
  writeIdentityRequest,
  showIdentityRequest,
  type IdentityResponse,
  readIdentityResponse,
  writeIdentityResponse,
  showIdentityResponse,
  type AuthenticationRequest,
  readAuthenticationRequest,
  writeAuthenticationRequest,
  showAuthenticationRequest,
  type AuthenticationResponse,
  readAuthenticationResponse,
  writeAuthenticationResponse,
  showAuthenticationResponse,
  type Setup,
  readSetup,
  writeSetup,
  showSetup,
  type ImmediateSetup,
  readImmediateSetup,
  writeImmediateSetup,
  showImmediateSetup,
  type Connect,
  readConnect,
  writeConnect,
  showConnect,
  type TerminationRequest,
  readTerminationRequest,
  writeTerminationRequest,
  showTerminationRequest,
  type Termination,
  readTermination,
  writeTermination,
  showTermination,
  type TerminationReject,
  readTerminationReject,
  writeTerminationReject,
  showTerminationReject,
  type SetParameter,
  readSetParameter,
  writeSetParameter,
  showSetParameter,
} from "./mobile";
import {
  type SystemInformation,
  readSystemInformation,
  writeSystemInformation,
  showSystemInformation,
  type Notification,
  readNotification,
  writeNotification,
  showNotification,
  PriorityAccessWords,
  type NchStatus,
  readNchStatus,
  writeNchStatus,
  showNchStatus,
  type PagingRequest,
  readPagingRequest,
  writePagingRequest,
  showPagingRequest,
  type PagingReorganisation,
  readPagingReorganisation,
  writePagingReorganisation,
  showPagingReorganisation,
  type ChannelRequest,
  readChannelRequest,
  writeChannelRequest,
  showChannelRequest,
  type ImmediateAssignment,
  readImmediateAssignment,
  writeImmediateAssignment,
  showImmediateAssignment,
  type ChannelRelease,
  readChannelRelease,
  writeChannelRelease,
  showChannelRelease,
  type Disconnect,
  readDisconnect,
  writeDisconnect,
  showDisconnect,
  type MeasurementReport,
  readMeasurementReport,
  writeMeasurementReport,
  showMeasurementReport,
  type CipheringModeCommand,
  readCipheringModeCommand,
  writeCipheringModeCommand,
  showCipheringModeCommand,
  type AssignmentCommand,
  readAssignmentCommand,
  writeAssignmentCommand,
  showAssignmentCommand,
  type NotificationResponse,
  readNotificationResponse,
  writeNotificationResponse,
  showNotificationResponse,
  type UplinkAccess,
  readUplinkAccess,
  writeUplinkAccess,
  showUplinkAccess,
  type PriorityUplinkRequest,
  readPriorityUplinkRequest,
  writePriorityUplinkRequest,
  showPriorityUplinkRequest,
  type VgcsUplinkGrant,
  readVgcsUplinkGrant,
  writeVgcsUplinkGrant,
  showVgcsUplinkGrant,
  type TalkerIndication,
  readTalkerIndication,
  writeTalkerIndication,
  showTalkerIndication,
  type UplinkBusy,
  readUplinkBusy,
  writeUplinkBusy,
  showUplinkBusy,
  type UplinkFree,
  readUplinkFree,
  writeUplinkFree,
  showUplinkFree,
  type UplinkRelease,
  readUplinkRelease,
  writeUplinkRelease,
  showUplinkRelease,
  type AdditionalInfo,
  readAdditionalInfo,
  writeAdditionalInfo,
  showAdditionalInfo,
  type VgcsReconfigure,
  readVgcsReconfigure,
  writeVgcsReconfigure,
  showVgcsReconfigure,
  type HandoverAccess,
  readHandoverAccess,
  writeHandoverAccess,
  showHandoverAccess,
  type PhysicalInformation,
  readPhysicalInformation,
  writePhysicalInformation,
  showPhysicalInformation,
  type HandoverFailure,
  readHandoverFailure,
  writeHandoverFailure,
  showHandoverFailure,
} from "./radio";
import {
  type GcrRestore,
  readGcrRestore,
  writeGcrRestore,
  showGcrRestore,
  type VgcsAtrReq,
  readVgcsAtrReq,
  writeVgcsAtrReq,
  showVgcsAtrReq,
  type VgcsAtrRes,
  readVgcsAtrRes,
  writeVgcsAtrRes,
  showVgcsAtrRes,
  type VgcsTermin,
  readVgcsTermin,
  writeVgcsTermin,
  showVgcsTermin,
  type GcrSmsInterrogation,
  readGcrSmsInterrogation,
  writeGcrSmsInterrogation,
  showGcrSmsInterrogation,
  type GcrSmsInterrogationRes,
  readGcrSmsInterrogationRes,
  writeGcrSmsInterrogationRes,
  showGcrSmsInterrogationRes,
  type VlrRestore,
  readVlrRestore,
  writeVlrRestore,
  showVlrRestore,
  type Location,
  readLocation,
  writeLocation,
  showLocation,
  type LocationAck,
  readLocationAck,
  writeLocationAck,
  showLocationAck,
  type HlrRestore,
  readHlrRestore,
  writeHlrRestore,
  showHlrRestore,
  type VectorRequest,
  readVectorRequest,
  writeVectorRequest,
  showVectorRequest,
  type VectorAnswer,
  readVectorAnswer,
  writeVectorAnswer,
  showVectorAnswer,
  type SendInfoOut,
  readSendInfoOut,
  writeSendInfoOut,
  showSendInfoOut,
  type CompleteCall,
  readCompleteCall,
  writeCompleteCall,
  showCompleteCall,
  type SendInfoOutRefuse,
  readSendInfoOutRefuse,
  writeSendInfoOutRefuse,
  showSendInfoOutRefuse,
  type AllocateGroupCallNumber,
  readAllocateGroupCallNumber,
  writeAllocateGroupCallNumber,
  showAllocateGroupCallNumber,
  type AllocateGroupCallNumberAck,
  readAllocateGroupCallNumberAck,
  writeAllocateGroupCallNumberAck,
  showAllocateGroupCallNumberAck,
  type GroupCallNumber,
  readGroupCallNumber,
  writeGroupCallNumber,
  showGroupCallNumber,
} from "./registers";
import { type Speech, readSpeech, writeSpeech, showSpeech } from "./speech";

export type Message =
  | ({ type: "HELLO" } & Hello)
  | ({ type: "HELLO_REFUSED" } & HelloRefused)
  | ({ type: "SYSTEM_INFORMATION" } & SystemInformation)
  | ({ type: "NOTIFICATION_NCH" } & Notification)
  | ({ type: "NOTIFICATION_FACCH" } & Notification)
  | ({ type: "NCH_STATUS" } & NchStatus)
  | ({ type: "PAGING_REQUEST" } & PagingRequest)
  | ({ type: "PAGING_REORGANISATION" } & PagingReorganisation)
  | ({ type: "CHANNEL_REQUEST" } & ChannelRequest)
  | ({ type: "IMMEDIATE_ASSIGNMENT" } & ImmediateAssignment)
  | ({ type: "CHANNEL_RELEASE" } & ChannelRelease)
  | ({ type: "DISCONNECT" } & Disconnect)
  | ({ type: "MEASUREMENT_REPORT" } & MeasurementReport)
  | ({ type: "CIPHERING_MODE_COMMAND" } & CipheringModeCommand)
  | ({ type: "ASSIGNMENT_COMMAND" } & AssignmentCommand)
  | ({ type: "NOTIFICATION_RESPONSE" } & NotificationResponse)
  | ({ type: "UPLINK_ACCESS" } & UplinkAccess)
  | ({ type: "PRIORITY_UPLINK_REQUEST" } & PriorityUplinkRequest)
  | ({ type: "VGCS_UPLINK_GRANT" } & VgcsUplinkGrant)
  | ({ type: "TALKER_INDICATION" } & TalkerIndication)
  | ({ type: "UPLINK_BUSY" } & UplinkBusy)
  | ({ type: "UPLINK_FREE" } & UplinkFree)
  | ({ type: "UPLINK_RELEASE" } & UplinkRelease)
  | ({ type: "ADDITIONAL_INFO" } & AdditionalInfo)
  | ({ type: "VGCS_RECONFIGURE" } & VgcsReconfigure)
  | ({ type: "HANDOVER_ACCESS" } & HandoverAccess)
  | ({ type: "PHYSICAL_INFORMATION" } & PhysicalInformation)
  | ({ type: "HANDOVER_FAILURE" } & HandoverFailure)
  | ({ type: "LOCATION_UPDATING_REQUEST" } & LocationUpdatingRequest)
  | ({ type: "LOCATION_UPDATING_ACCEPT" } & LocationUpdatingAccept)
  | ({ type: "LOCATION_UPDATING_REJECT" } & LocationUpdatingReject)
  | ({ type: "CM_SERVICE_REQUEST" } & CmServiceRequest)
  | ({ type: "CM_SERVICE_ACCEPT" } & CmServiceAccept)
  | ({ type: "PAGING_RESPONSE" } & PagingResponse)
  | ({ type: "IDENTITY_REQUEST" } & IdentityRequest)
  | ({ type: "IDENTITY_RESPONSE" } & IdentityResponse)
  | ({ type: "AUTHENTICATION_REQUEST" } & AuthenticationRequest)
  | ({ type: "AUTHENTICATION_RESPONSE" } & AuthenticationResponse)
  | ({ type: "SETUP" } & Setup)
  | ({ type: "IMMEDIATE_SETUP" } & ImmediateSetup)
  | ({ type: "CONNECT" } & Connect)
  | ({ type: "TERMINATION_REQUEST" } & TerminationRequest)
  | ({ type: "TERMINATION" } & Termination)
  | ({ type: "TERMINATION_REJECT" } & TerminationReject)
  | ({ type: "SET_PARAMETER" } & SetParameter)
  | ({ type: "START_DTMF" } & StartDtmf)
  | ({ type: "STOP_DTMF" } & StopDtmf)
  | ({ type: "CC_SETUP" } & CcSetup)
  | ({ type: "ALERTING" } & CcStep)
  | ({ type: "CC_CONNECT" } & CcStatus)
  | ({ type: "NOTIFY" } & CcStatus)
  | ({ type: "HOLD" } & CcStep)
  | ({ type: "RETRIEVE" } & CcStep)
  | ({ type: "RELEASE" } & Release)
  | ({ type: "SEND_ROUTING_INFO" } & SendRoutingInfo)
  | ({ type: "SEND_ROUTING_INFO_RES" } & SendRoutingInfoRes)
  | ({ type: "SPEECH" } & Speech)
  | ({ type: "VGCS_SETUP" } & VgcsSetup)
  | ({ type: "VGCS_ASSIGNMENT_REQUEST" } & VgcsAssignmentRequest)
  | ({ type: "VGCS_ASSIGNMENT_RESULT" } & VgcsAssignmentResult)
  | ({ type: "VGCS_ASSIGNMENT_FAILURE" } & VgcsAssignmentFailure)
  | ({ type: "CELL_AVAILABLE" } & CellAvailable)
  | ({ type: "ASSIGNMENT_REQUEST" } & AssignmentRequest)
  | ({ type: "ASSIGNMENT_COMPLETE" } & AssignmentComplete)
  | ({ type: "CIPHER_MODE_COMMAND" } & CipherModeCommand)
  | ({ type: "CIPHER_MODE_COMPLETE" } & CipherModeComplete)
  | ({ type: "UPLINK_REQUEST" } & UplinkRequest)
  | ({ type: "UPLINK_REQUEST_ACKNOWLEDGE" } & UplinkRequestAcknowledge)
  | ({ type: "UPLINK_REQUEST_CONFIRM" } & UplinkRequestConfirm)
  | ({ type: "UPLINK_REJECT_COMMAND" } & UplinkRejectCommand)
  | ({ type: "UPLINK_SEIZED_COMMAND" } & UplinkSeizedCommand)
  | ({ type: "UPLINK_RELEASE_INDICATION" } & UplinkReleaseIndication)
  | ({ type: "UPLINK_RELEASE_COMMAND" } & UplinkReleaseCommand)
  | ({ type: "EMERGENCY_RESET_INDICATION" } & EmergencyResetIndication)
  | ({ type: "EMERGENCY_RESET_COMMAND" } & EmergencyResetCommand)
  | ({ type: "VGCS_ADDITIONAL_INFO" } & VgcsAdditionalInfo)
  | ({ type: "CLEAR_REQUEST" } & Clear)
  | ({ type: "CLEAR_COMMAND" } & Clear)
  | ({ type: "CLEAR_COMPLETE" } & Clear)
  | ({ type: "PAGING" } & Paging)
  | ({ type: "HANDOVER_PERFORMED" } & HandoverPerformed)
  | ({ type: "HANDOVER_REQUEST" } & HandoverRequest)
  | ({ type: "HANDOVER_ACKNOWLEDGE" } & HandoverAcknowledge)
  | ({ type: "HANDOVER_REQUIRED" } & HandoverRequired)
  | ({ type: "PREPARE_HANDOVER" } & PrepareHandover)
  | ({ type: "PREPARE_HANDOVER_ACK" } & HandoverAnswer)
  | ({ type: "HANDOVER_COMMAND" } & HandoverAnswer)
  | ({ type: "HANDOVER_REQUIRED_REJECT" } & HandoverAnswer)
  | ({ type: "PREPARE_GROUP_CALL" } & PrepareGroupCall)
  | ({ type: "PREPARE_GROUP_CALL_ACK" } & PrepareGroupCallAck)
  | ({ type: "SEND_GROUP_CALL_END_SIGNAL" } & SendGroupCallEndSignal)
  | ({ type: "SEND_GROUP_CALL_END_SIGNAL_ACK" } & SendGroupCallEndSignalAck)
  | ({ type: "ABORT" } & Abort)
  | ({ type: "PROCESS_GROUP_CALL_SIGNALLING" } & GroupCallSignalling)
  | ({ type: "FORWARD_GROUP_CALL_SIGNALLING" } & GroupCallSignalling)
  | ({ type: "IAM" } & Iam)
  | ({ type: "ACM" } & Acm)
  | ({ type: "ANM" } & Anm)
  | ({ type: "CPG" } & Cpg)
  | ({ type: "REL" } & Rel)
  | ({ type: "GCR_RESTORE" } & GcrRestore)
  | ({ type: "VGCS_ATR_REQ" } & VgcsAtrReq)
  | ({ type: "VGCS_ATR_RES" } & VgcsAtrRes)
  | ({ type: "VGCS_TERMIN" } & VgcsTermin)
  | ({ type: "GCR_SMS_INTERROGATION" } & GcrSmsInterrogation)
  | ({ type: "GCR_SMS_INTERROGATION_RES" } & GcrSmsInterrogationRes)
  | ({ type: "VLR_RESTORE" } & VlrRestore)
  | ({ type: "UPDATE_LOCATION_AREA" } & Location)
  | ({ type: "UPDATE_LOCATION_AREA_ACK" } & LocationAck)
  | ({ type: "UPDATE_LOCATION" } & Location)
  | ({ type: "UPDATE_LOCATION_ACK" } & LocationAck)
  | ({ type: "CANCEL_LOCATION" } & Location)
  | ({ type: "HLR_RESTORE" } & HlrRestore)
  | ({ type: "PROCESS_ACCESS_REQ" } & VectorRequest)
  | ({ type: "PROCESS_ACCESS_ACK" } & VectorAnswer)
  | ({ type: "SEND_AUTHENTICATION_INFO" } & VectorRequest)
  | ({ type: "SEND_AUTHENTICATION_INFO_ACK" } & VectorAnswer)
  | ({ type: "SEND_INFO_OUT" } & SendInfoOut)
  | ({ type: "COMPLETE_CALL" } & CompleteCall)
  | ({ type: "SEND_INFO_OUT_REFUSE" } & SendInfoOutRefuse)
  | ({ type: "ALLOCATE_GROUP_CALL_NUMBER" } & AllocateGroupCallNumber)
  | ({ type: "ALLOCATE_GROUP_CALL_NUMBER_ACK" } & AllocateGroupCallNumberAck)
  | ({ type: "RELEASE_GROUP_CALL_NUMBER" } & GroupCallNumber)
  | ({ type: "VGCS_SMS" } & VgcsSms)
  | ({ type: "VGCS_SMS_INFORMATION" } & VgcsSmsInformation)
  | ({ type: "MESSAGE_TRANSFER" } & MessageTransfer)
  | ({ type: "MT_FORWARD_SM_FOR_VGCS_REQ" } & MtForwardSmForVgcsReq)
  | ({ type: "MT_FORWARD_SM_FOR_VGCS_RES" } & MtForwardSmForVgcsRes)
  | ({ type: "RP_DATA" } & RpData)
  | ({ type: "RP_ACK" } & RpAck)
  | ({ type: "RP_ERROR" } & RpError)
  | ({ type: "MO_FORWARD_SM" } & MoForwardSm)
  | ({ type: "SUBMIT_REPORT" } & SubmitReport)
  | ({ type: "DELIVERY_REPORT" } & DeliveryReport)
  | ({ type: "SEND_ROUTING_INFO_FOR_SM" } & SendRoutingInfoForSm)
  | ({ type: "SEND_ROUTING_INFO_FOR_SM_RES" } & SendRoutingInfoForSmRes)
  | ({ type: "MT_FORWARD_SM" } & MtForwardSm)
  | ({ type: "MT_FORWARD_SM_RES" } & MtForwardSmRes)
  | ({ type: "REPORT_SM_DELIVERY_STATUS" } & ReportSmDeliveryStatus)
  | ({ type: "READY_FOR_SM" } & ReadyForSm)
  | ({ type: "ALERT_SERVICE_CENTRE" } & AlertServiceCentre)
  | ({ type: "MORE_MESSAGES_TO_SEND" } & MoreMessagesToSend);

export function writeBody(w: Writer, m: Message): Writer {
  switch (m.type) {
    case "HELLO":
      return writeHello(w.uint32(82).fork(), m).ldelim();
    case "HELLO_REFUSED":
      return writeHelloRefused(w.uint32(90).fork(), m).ldelim();
    case "SYSTEM_INFORMATION":
      return writeSystemInformation(w.uint32(242).fork(), m).ldelim();
    case "NOTIFICATION_NCH":
      return writeNotification(w.uint32(250).fork(), m).ldelim();
    case "NOTIFICATION_FACCH":
      return writeNotification(w.uint32(258).fork(), m).ldelim();
    case "NCH_STATUS":
      return writeNchStatus(w.uint32(266).fork(), m).ldelim();
    case "PAGING_REQUEST":
      return writePagingRequest(w.uint32(274).fork(), m).ldelim();
    case "PAGING_REORGANISATION":
      return writePagingReorganisation(w.uint32(282).fork(), m).ldelim();
    case "CHANNEL_REQUEST":
      return writeChannelRequest(w.uint32(290).fork(), m).ldelim();
    case "IMMEDIATE_ASSIGNMENT":
      return writeImmediateAssignment(w.uint32(298).fork(), m).ldelim();
    case "CHANNEL_RELEASE":
      return writeChannelRelease(w.uint32(306).fork(), m).ldelim();
    case "DISCONNECT":
      return writeDisconnect(w.uint32(314).fork(), m).ldelim();
    case "MEASUREMENT_REPORT":
      return writeMeasurementReport(w.uint32(322).fork(), m).ldelim();
    case "CIPHERING_MODE_COMMAND":
      return writeCipheringModeCommand(w.uint32(330).fork(), m).ldelim();
    case "ASSIGNMENT_COMMAND":
      return writeAssignmentCommand(w.uint32(338).fork(), m).ldelim();
    case "NOTIFICATION_RESPONSE":
      return writeNotificationResponse(w.uint32(346).fork(), m).ldelim();
    case "UPLINK_ACCESS":
      return writeUplinkAccess(w.uint32(354).fork(), m).ldelim();
    case "PRIORITY_UPLINK_REQUEST":
      return writePriorityUplinkRequest(w.uint32(362).fork(), m).ldelim();
    case "VGCS_UPLINK_GRANT":
      return writeVgcsUplinkGrant(w.uint32(370).fork(), m).ldelim();
    case "TALKER_INDICATION":
      return writeTalkerIndication(w.uint32(378).fork(), m).ldelim();
    case "UPLINK_BUSY":
      return writeUplinkBusy(w.uint32(386).fork(), m).ldelim();
    case "UPLINK_FREE":
      return writeUplinkFree(w.uint32(394).fork(), m).ldelim();
    case "UPLINK_RELEASE":
      return writeUplinkRelease(w.uint32(402).fork(), m).ldelim();
    case "ADDITIONAL_INFO":
      return writeAdditionalInfo(w.uint32(410).fork(), m).ldelim();
    case "VGCS_RECONFIGURE":
      return writeVgcsReconfigure(w.uint32(418).fork(), m).ldelim();
    case "HANDOVER_ACCESS":
      return writeHandoverAccess(w.uint32(426).fork(), m).ldelim();
    case "PHYSICAL_INFORMATION":
      return writePhysicalInformation(w.uint32(434).fork(), m).ldelim();
    case "HANDOVER_FAILURE":
      return writeHandoverFailure(w.uint32(442).fork(), m).ldelim();
    case "LOCATION_UPDATING_REQUEST":
      return writeLocationUpdatingRequest(w.uint32(802).fork(), m).ldelim();
    case "LOCATION_UPDATING_ACCEPT":
      return writeLocationUpdatingAccept(w.uint32(810).fork(), m).ldelim();
    case "LOCATION_UPDATING_REJECT":
      return writeLocationUpdatingReject(w.uint32(818).fork(), m).ldelim();
    case "CM_SERVICE_REQUEST":
      return writeCmServiceRequest(w.uint32(826).fork(), m).ldelim();
    case "CM_SERVICE_ACCEPT":
      return writeCmServiceAccept(w.uint32(834).fork(), m).ldelim();
    case "PAGING_RESPONSE":
      return writePagingResponse(w.uint32(842).fork(), m).ldelim();
    case "IDENTITY_REQUEST":
      return writeIdentityRequest(w.uint32(850).fork(), m).ldelim();
    case "IDENTITY_RESPONSE":
      return writeIdentityResponse(w.uint32(858).fork(), m).ldelim();
    case "AUTHENTICATION_REQUEST":
      return writeAuthenticationRequest(w.uint32(866).fork(), m).ldelim();
    case "AUTHENTICATION_RESPONSE":
      return writeAuthenticationResponse(w.uint32(874).fork(), m).ldelim();
    case "SETUP":
      return writeSetup(w.uint32(882).fork(), m).ldelim();
    case "IMMEDIATE_SETUP":
      return writeImmediateSetup(w.uint32(890).fork(), m).ldelim();
    case "CONNECT":
      return writeConnect(w.uint32(898).fork(), m).ldelim();
    case "TERMINATION_REQUEST":
      return writeTerminationRequest(w.uint32(906).fork(), m).ldelim();
    case "TERMINATION":
      return writeTermination(w.uint32(914).fork(), m).ldelim();
    case "TERMINATION_REJECT":
      return writeTerminationReject(w.uint32(922).fork(), m).ldelim();
    case "SET_PARAMETER":
      return writeSetParameter(w.uint32(930).fork(), m).ldelim();
    case "START_DTMF":
      return writeStartDtmf(w.uint32(1202).fork(), m).ldelim();
    case "STOP_DTMF":
      return writeStopDtmf(w.uint32(1210).fork(), m).ldelim();
    case "CC_SETUP":
      return writeCcSetup(w.uint32(1218).fork(), m).ldelim();
    case "ALERTING":
      return writeCcStep(w.uint32(1226).fork(), m).ldelim();
    case "CC_CONNECT":
      return writeCcStatus(w.uint32(1234).fork(), m).ldelim();
    case "NOTIFY":
      return writeCcStatus(w.uint32(1242).fork(), m).ldelim();
    case "HOLD":
      return writeCcStep(w.uint32(1250).fork(), m).ldelim();
    case "RETRIEVE":
      return writeCcStep(w.uint32(1258).fork(), m).ldelim();
    case "RELEASE":
      return writeRelease(w.uint32(1266).fork(), m).ldelim();
    case "SEND_ROUTING_INFO":
      return writeSendRoutingInfo(w.uint32(1274).fork(), m).ldelim();
    case "SEND_ROUTING_INFO_RES":
      return writeSendRoutingInfoRes(w.uint32(1282).fork(), m).ldelim();
    case "SPEECH":
      return writeSpeech(w.uint32(1522).fork(), m).ldelim();
    case "VGCS_SETUP":
      return writeVgcsSetup(w.uint32(1602).fork(), m).ldelim();
    case "VGCS_ASSIGNMENT_REQUEST":
      return writeVgcsAssignmentRequest(w.uint32(1610).fork(), m).ldelim();
    case "VGCS_ASSIGNMENT_RESULT":
      return writeVgcsAssignmentResult(w.uint32(1618).fork(), m).ldelim();
    case "VGCS_ASSIGNMENT_FAILURE":
      return writeVgcsAssignmentFailure(w.uint32(1626).fork(), m).ldelim();
    case "CELL_AVAILABLE":
      return writeCellAvailable(w.uint32(1634).fork(), m).ldelim();
    case "ASSIGNMENT_REQUEST":
      return writeAssignmentRequest(w.uint32(1642).fork(), m).ldelim();
    case "ASSIGNMENT_COMPLETE":
      return writeAssignmentComplete(w.uint32(1650).fork(), m).ldelim();
    case "CIPHER_MODE_COMMAND":
      return writeCipherModeCommand(w.uint32(1658).fork(), m).ldelim();
    case "CIPHER_MODE_COMPLETE":
      return writeCipherModeComplete(w.uint32(1666).fork(), m).ldelim();
    case "UPLINK_REQUEST":
      return writeUplinkRequest(w.uint32(1674).fork(), m).ldelim();
    case "UPLINK_REQUEST_ACKNOWLEDGE":
      return writeUplinkRequestAcknowledge(w.uint32(1682).fork(), m).ldelim();
    case "UPLINK_REQUEST_CONFIRM":
      return writeUplinkRequestConfirm(w.uint32(1690).fork(), m).ldelim();
    case "UPLINK_REJECT_COMMAND":
      return writeUplinkRejectCommand(w.uint32(1698).fork(), m).ldelim();
    case "UPLINK_SEIZED_COMMAND":
      return writeUplinkSeizedCommand(w.uint32(1706).fork(), m).ldelim();
    case "UPLINK_RELEASE_INDICATION":
      return writeUplinkReleaseIndication(w.uint32(1714).fork(), m).ldelim();
    case "UPLINK_RELEASE_COMMAND":
      return writeUplinkReleaseCommand(w.uint32(1722).fork(), m).ldelim();
    case "EMERGENCY_RESET_INDICATION":
      return writeEmergencyResetIndication(w.uint32(1730).fork(), m).ldelim();
    case "EMERGENCY_RESET_COMMAND":
      return writeEmergencyResetCommand(w.uint32(1738).fork(), m).ldelim();
    case "VGCS_ADDITIONAL_INFO":
      return writeVgcsAdditionalInfo(w.uint32(1746).fork(), m).ldelim();
    case "CLEAR_REQUEST":
      return writeClear(w.uint32(1754).fork(), m).ldelim();
    case "CLEAR_COMMAND":
      return writeClear(w.uint32(1762).fork(), m).ldelim();
    case "CLEAR_COMPLETE":
      return writeClear(w.uint32(1770).fork(), m).ldelim();
    case "PAGING":
      return writePaging(w.uint32(1778).fork(), m).ldelim();
    case "HANDOVER_PERFORMED":
      return writeHandoverPerformed(w.uint32(1786).fork(), m).ldelim();
    case "HANDOVER_REQUEST":
      return writeHandoverRequest(w.uint32(1794).fork(), m).ldelim();
    case "HANDOVER_ACKNOWLEDGE":
      return writeHandoverAcknowledge(w.uint32(1802).fork(), m).ldelim();
    case "HANDOVER_REQUIRED":
      return writeHandoverRequired(w.uint32(1810).fork(), m).ldelim();
    case "PREPARE_HANDOVER":
      return writePrepareHandover(w.uint32(1818).fork(), m).ldelim();
    case "PREPARE_HANDOVER_ACK":
      return writeHandoverAnswer(w.uint32(1826).fork(), m).ldelim();
    case "HANDOVER_COMMAND":
      return writeHandoverAnswer(w.uint32(1834).fork(), m).ldelim();
    case "HANDOVER_REQUIRED_REJECT":
      return writeHandoverAnswer(w.uint32(1842).fork(), m).ldelim();
    case "PREPARE_GROUP_CALL":
      return writePrepareGroupCall(w.uint32(2402).fork(), m).ldelim();
    case "PREPARE_GROUP_CALL_ACK":
      return writePrepareGroupCallAck(w.uint32(2410).fork(), m).ldelim();
    case "SEND_GROUP_CALL_END_SIGNAL":
      return writeSendGroupCallEndSignal(w.uint32(2418).fork(), m).ldelim();
    case "SEND_GROUP_CALL_END_SIGNAL_ACK":
      return writeSendGroupCallEndSignalAck(w.uint32(2426).fork(), m).ldelim();
    case "ABORT":
      return writeAbort(w.uint32(2434).fork(), m).ldelim();
    case "PROCESS_GROUP_CALL_SIGNALLING":
      return writeGroupCallSignalling(w.uint32(2442).fork(), m).ldelim();
    case "FORWARD_GROUP_CALL_SIGNALLING":
      return writeGroupCallSignalling(w.uint32(2450).fork(), m).ldelim();
    case "IAM":
      return writeIam(w.uint32(2802).fork(), m).ldelim();
    case "ACM":
      return writeAcm(w.uint32(2810).fork(), m).ldelim();
    case "ANM":
      return writeAnm(w.uint32(2818).fork(), m).ldelim();
    case "CPG":
      return writeCpg(w.uint32(2826).fork(), m).ldelim();
    case "REL":
      return writeRel(w.uint32(2834).fork(), m).ldelim();
    case "GCR_RESTORE":
      return writeGcrRestore(w.uint32(3202).fork(), m).ldelim();
    case "VGCS_ATR_REQ":
      return writeVgcsAtrReq(w.uint32(3210).fork(), m).ldelim();
    case "VGCS_ATR_RES":
      return writeVgcsAtrRes(w.uint32(3218).fork(), m).ldelim();
    case "VGCS_TERMIN":
      return writeVgcsTermin(w.uint32(3226).fork(), m).ldelim();
    case "GCR_SMS_INTERROGATION":
      return writeGcrSmsInterrogation(w.uint32(3234).fork(), m).ldelim();
    case "GCR_SMS_INTERROGATION_RES":
      return writeGcrSmsInterrogationRes(w.uint32(3242).fork(), m).ldelim();
    case "VLR_RESTORE":
      return writeVlrRestore(w.uint32(3250).fork(), m).ldelim();
    case "UPDATE_LOCATION_AREA":
      return writeLocation(w.uint32(3258).fork(), m).ldelim();
    case "UPDATE_LOCATION_AREA_ACK":
      return writeLocationAck(w.uint32(3266).fork(), m).ldelim();
    case "UPDATE_LOCATION":
      return writeLocation(w.uint32(3274).fork(), m).ldelim();
    case "UPDATE_LOCATION_ACK":
      return writeLocationAck(w.uint32(3282).fork(), m).ldelim();
    case "CANCEL_LOCATION":
      return writeLocation(w.uint32(3290).fork(), m).ldelim();
    case "HLR_RESTORE":
      return writeHlrRestore(w.uint32(3298).fork(), m).ldelim();
    case "PROCESS_ACCESS_REQ":
      return writeVectorRequest(w.uint32(3306).fork(), m).ldelim();
    case "PROCESS_ACCESS_ACK":
      return writeVectorAnswer(w.uint32(3314).fork(), m).ldelim();
    case "SEND_AUTHENTICATION_INFO":
      return writeVectorRequest(w.uint32(3322).fork(), m).ldelim();
    case "SEND_AUTHENTICATION_INFO_ACK":
      return writeVectorAnswer(w.uint32(3330).fork(), m).ldelim();
    case "SEND_INFO_OUT":
      return writeSendInfoOut(w.uint32(3338).fork(), m).ldelim();
    case "COMPLETE_CALL":
      return writeCompleteCall(w.uint32(3346).fork(), m).ldelim();
    case "SEND_INFO_OUT_REFUSE":
      return writeSendInfoOutRefuse(w.uint32(3354).fork(), m).ldelim();
    case "ALLOCATE_GROUP_CALL_NUMBER":
      return writeAllocateGroupCallNumber(w.uint32(3362).fork(), m).ldelim();
    case "ALLOCATE_GROUP_CALL_NUMBER_ACK":
      return writeAllocateGroupCallNumberAck(w.uint32(3370).fork(), m).ldelim();
    case "RELEASE_GROUP_CALL_NUMBER":
      return writeGroupCallNumber(w.uint32(3378).fork(), m).ldelim();
    case "VGCS_SMS":
      return writeVgcsSms(w.uint32(4002).fork(), m).ldelim();
    case "VGCS_SMS_INFORMATION":
      return writeVgcsSmsInformation(w.uint32(4010).fork(), m).ldelim();
    case "MESSAGE_TRANSFER":
      return writeMessageTransfer(w.uint32(4018).fork(), m).ldelim();
    case "MT_FORWARD_SM_FOR_VGCS_REQ":
      return writeMtForwardSmForVgcsReq(w.uint32(4026).fork(), m).ldelim();
    case "MT_FORWARD_SM_FOR_VGCS_RES":
      return writeMtForwardSmForVgcsRes(w.uint32(4034).fork(), m).ldelim();
    case "RP_DATA":
      return writeRpData(w.uint32(4042).fork(), m).ldelim();
    case "RP_ACK":
      return writeRpAck(w.uint32(4050).fork(), m).ldelim();
    case "RP_ERROR":
      return writeRpError(w.uint32(4058).fork(), m).ldelim();
    case "MO_FORWARD_SM":
      return writeMoForwardSm(w.uint32(4066).fork(), m).ldelim();
    case "SUBMIT_REPORT":
      return writeSubmitReport(w.uint32(4074).fork(), m).ldelim();
    case "DELIVERY_REPORT":
      return writeDeliveryReport(w.uint32(4082).fork(), m).ldelim();
    case "SEND_ROUTING_INFO_FOR_SM":
      return writeSendRoutingInfoForSm(w.uint32(4090).fork(), m).ldelim();
    case "SEND_ROUTING_INFO_FOR_SM_RES":
      return writeSendRoutingInfoForSmRes(w.uint32(4098).fork(), m).ldelim();
    case "MT_FORWARD_SM":
      return writeMtForwardSm(w.uint32(4106).fork(), m).ldelim();
    case "MT_FORWARD_SM_RES":
      return writeMtForwardSmRes(w.uint32(4114).fork(), m).ldelim();
    case "REPORT_SM_DELIVERY_STATUS":
      return writeReportSmDeliveryStatus(w.uint32(4122).fork(), m).ldelim();
    case "READY_FOR_SM":
      return writeReadyForSm(w.uint32(4130).fork(), m).ldelim();
    case "ALERT_SERVICE_CENTRE":
      return writeAlertServiceCentre(w.uint32(4138).fork(), m).ldelim();
    case "MORE_MESSAGES_TO_SEND":
      return writeMoreMessagesToSend(w.uint32(4146).fork(), m).ldelim();
  }
}

export function readBody(r: Reader, tag: number): Message | undefined {
  switch (tag) {
    case 82:
      return readHello<Extract<Message, { type: "HELLO" }>>(r, endOf(r), {
        type: "HELLO",
        name: "",
        role: "",
        network: "",
        version: 0,
        rtpPort: 0,
        peer: "",
      });
    case 90:
      return readHelloRefused<Extract<Message, { type: "HELLO_REFUSED" }>>(r, endOf(r), {
        type: "HELLO_REFUSED",
        reason: "",
      });
    case 242:
      return readSystemInformation<Extract<Message, { type: "SYSTEM_INFORMATION" }>>(r, endOf(r), {
        type: "SYSTEM_INFORMATION",
        inService: false,
        area: "",
        lac: 0,
        cellId: 0,
        pagingConfiguration: 0,
      });
    case 250:
      return readNotification<Extract<Message, { type: "NOTIFICATION_NCH" }>>(r, endOf(r), {
        type: "NOTIFICATION_NCH",
        call: "",
        instance: 0,
        groupId: "",
        serial: 0,
        priority: 0,
        channel: undefined,
        rate: "full",
        keyNumber: undefined,
        vstkRand: undefined,
        emergency: false,
        acknowledge: false,
        priorityAccess: "rach",
        smsConfidentiality: false,
        smsPrivacy: false,
        paging: undefined,
      });
    case 258:
      return readNotification<Extract<Message, { type: "NOTIFICATION_FACCH" }>>(r, endOf(r), {
        type: "NOTIFICATION_FACCH",
        call: "",
        instance: 0,
        groupId: "",
        serial: 0,
        priority: 0,
        channel: undefined,
        rate: "full",
        keyNumber: undefined,
        vstkRand: undefined,
        emergency: false,
        acknowledge: false,
        priorityAccess: "rach",
        smsConfidentiality: false,
        smsPrivacy: false,
        paging: undefined,
      });
    case 266:
      return readNchStatus<Extract<Message, { type: "NCH_STATUS" }>>(r, endOf(r), { type: "NCH_STATUS", serial: 0 });
    case 274:
      return readPagingRequest<Extract<Message, { type: "PAGING_REQUEST" }>>(r, endOf(r), {
        type: "PAGING_REQUEST",
        imsi: "",
        reason: "call",
        priority: 0,
        pagingConfiguration: 0,
      });
    case 282:
      return readPagingReorganisation<Extract<Message, { type: "PAGING_REORGANISATION" }>>(r, endOf(r), {
        type: "PAGING_REORGANISATION",
      });
    case 290:
      return readChannelRequest<Extract<Message, { type: "CHANNEL_REQUEST" }>>(r, endOf(r), {
        type: "CHANNEL_REQUEST",
        access: 0,
      });
    case 298:
      return readImmediateAssignment<Extract<Message, { type: "IMMEDIATE_ASSIGNMENT" }>>(r, endOf(r), {
        type: "IMMEDIATE_ASSIGNMENT",
        access: 0,
        connection: 0,
      });
    case 306:
      return readChannelRelease<Extract<Message, { type: "CHANNEL_RELEASE" }>>(r, endOf(r), {
        type: "CHANNEL_RELEASE",
        cause: "unspecified",
        connection: undefined,
        call: undefined,
        serial: undefined,
        groupChannel: undefined,
      });
    case 314:
      return readDisconnect<Extract<Message, { type: "DISCONNECT" }>>(r, endOf(r), {
        type: "DISCONNECT",
        connection: 0,
        cause: "unspecified",
      });
    case 322:
      return readMeasurementReport<Extract<Message, { type: "MEASUREMENT_REPORT" }>>(r, endOf(r), {
        type: "MEASUREMENT_REPORT",
        connection: 0,
      });
    case 330:
      return readCipheringModeCommand<Extract<Message, { type: "CIPHERING_MODE_COMMAND" }>>(r, endOf(r), {
        type: "CIPHERING_MODE_COMMAND",
        connection: 0,
        challenge: NO_OCTETS,
      });
    case 338:
      return readAssignmentCommand<Extract<Message, { type: "ASSIGNMENT_COMMAND" }>>(r, endOf(r), {
        type: "ASSIGNMENT_COMMAND",
        connection: 0,
        call: "",
        dedicated: false,
        challenge: undefined,
        groupChannel: undefined,
      });
    case 346:
      return readNotificationResponse<Extract<Message, { type: "NOTIFICATION_RESPONSE" }>>(r, endOf(r), {
        type: "NOTIFICATION_RESPONSE",
        connection: 0,
        call: "",
        identity: { imsi: undefined, tmsi: undefined },
      });
    case 354:
      return readUplinkAccess<Extract<Message, { type: "UPLINK_ACCESS" }>>(r, endOf(r), {
        type: "UPLINK_ACCESS",
        access: 0,
        talkerPriority: undefined,
        emergencyReset: false,
        reply: false,
      });
    case 362:
      return readPriorityUplinkRequest<Extract<Message, { type: "PRIORITY_UPLINK_REQUEST" }>>(r, endOf(r), {
        type: "PRIORITY_UPLINK_REQUEST",
        connection: 0,
        call: "",
        access: 0,
        identity: { imsi: undefined, tmsi: undefined },
        talkerPriority: undefined,
        emergencyReset: false,
        token: undefined,
      });
    case 370:
      return readVgcsUplinkGrant<Extract<Message, { type: "VGCS_UPLINK_GRANT" }>>(r, endOf(r), {
        type: "VGCS_UPLINK_GRANT",
        access: 0,
        turn: 0,
        identifyOnly: false,
      });
    case 378:
      return readTalkerIndication<Extract<Message, { type: "TALKER_INDICATION" }>>(r, endOf(r), {
        type: "TALKER_INDICATION",
        turn: 0,
        identity: { imsi: undefined, tmsi: undefined },
      });
    case 386:
      return readUplinkBusy<Extract<Message, { type: "UPLINK_BUSY" }>>(r, endOf(r), {
        type: "UPLINK_BUSY",
        talkerPriority: undefined,
        emergency: false,
        token: undefined,
        turn: 0,
        access: undefined,
      });
    case 394:
      return readUplinkFree<Extract<Message, { type: "UPLINK_FREE" }>>(r, endOf(r), {
        type: "UPLINK_FREE",
        emergency: false,
        replyRequest: false,
      });
    case 402:
      return readUplinkRelease<Extract<Message, { type: "UPLINK_RELEASE" }>>(r, endOf(r), {
        type: "UPLINK_RELEASE",
        cause: "unspecified",
        turn: undefined,
        access: undefined,
        call: undefined,
      });
    case 410:
      return readAdditionalInfo<Extract<Message, { type: "ADDITIONAL_INFO" }>>(r, endOf(r), {
        type: "ADDITIONAL_INFO",
        turn: 0,
        talkerInfo: "",
      });
    case 418:
      return readVgcsReconfigure<Extract<Message, { type: "VGCS_RECONFIGURE" }>>(r, endOf(r), {
        type: "VGCS_RECONFIGURE",
        channel: 0,
        rate: "full",
        startingTime: 0,
      });
    case 426:
      return readHandoverAccess<Extract<Message, { type: "HANDOVER_ACCESS" }>>(r, endOf(r), {
        type: "HANDOVER_ACCESS",
        connection: 0,
        fromCell: "",
        area: "",
        identity: { imsi: undefined, tmsi: undefined },
        call: undefined,
        talkerPriority: undefined,
        dedicated: false,
        reference: undefined,
      });
    case 434:
      return readPhysicalInformation<Extract<Message, { type: "PHYSICAL_INFORMATION" }>>(r, endOf(r), {
        type: "PHYSICAL_INFORMATION",
        connection: 0,
        dedicated: false,
        groupChannel: undefined,
        challenge: undefined,
      });
    case 442:
      return readHandoverFailure<Extract<Message, { type: "HANDOVER_FAILURE" }>>(r, endOf(r), {
        type: "HANDOVER_FAILURE",
        connection: 0,
        cause: "unspecified",
      });
    case 802:
      return readLocationUpdatingRequest<Extract<Message, { type: "LOCATION_UPDATING_REQUEST" }>>(r, endOf(r), {
        type: "LOCATION_UPDATING_REQUEST",
        connection: 0,
        imsi: "",
        sequence: 0,
        cell: undefined,
      });
    case 810:
      return readLocationUpdatingAccept<Extract<Message, { type: "LOCATION_UPDATING_ACCEPT" }>>(r, endOf(r), {
        type: "LOCATION_UPDATING_ACCEPT",
        connection: 0,
        sequence: 0,
        tmsi: 0,
      });
    case 818:
      return readLocationUpdatingReject<Extract<Message, { type: "LOCATION_UPDATING_REJECT" }>>(r, endOf(r), {
        type: "LOCATION_UPDATING_REJECT",
        connection: 0,
        sequence: 0,
        cause: "unspecified",
      });
    case 826:
      return readCmServiceRequest<Extract<Message, { type: "CM_SERVICE_REQUEST" }>>(r, endOf(r), {
        type: "CM_SERVICE_REQUEST",
        connection: 0,
        cell: "",
        identity: { imsi: undefined, tmsi: undefined },
        service: "groupCall",
      });
    case 834:
      return readCmServiceAccept<Extract<Message, { type: "CM_SERVICE_ACCEPT" }>>(r, endOf(r), {
        type: "CM_SERVICE_ACCEPT",
        connection: 0,
      });
    case 842:
      return readPagingResponse<Extract<Message, { type: "PAGING_RESPONSE" }>>(r, endOf(r), {
        type: "PAGING_RESPONSE",
        connection: 0,
        cell: "",
        identity: { imsi: undefined, tmsi: undefined },
      });
    case 850:
      return readIdentityRequest<Extract<Message, { type: "IDENTITY_REQUEST" }>>(r, endOf(r), {
        type: "IDENTITY_REQUEST",
        connection: 0,
      });
    case 858:
      return readIdentityResponse<Extract<Message, { type: "IDENTITY_RESPONSE" }>>(r, endOf(r), {
        type: "IDENTITY_RESPONSE",
        connection: 0,
        imsi: "",
      });
    case 866:
      return readAuthenticationRequest<Extract<Message, { type: "AUTHENTICATION_REQUEST" }>>(r, endOf(r), {
        type: "AUTHENTICATION_REQUEST",
        connection: 0,
        challenge: NO_OCTETS,
      });
    case 874:
      return readAuthenticationResponse<Extract<Message, { type: "AUTHENTICATION_RESPONSE" }>>(r, endOf(r), {
        type: "AUTHENTICATION_RESPONSE",
        connection: 0,
        response: NO_OCTETS,
      });
    case 882:
      return readSetup<Extract<Message, { type: "SETUP" }>>(r, endOf(r), {
        type: "SETUP",
        connection: 0,
        groupId: "",
        info: undefined,
      });
    case 890:
      return readImmediateSetup<Extract<Message, { type: "IMMEDIATE_SETUP" }>>(r, endOf(r), {
        type: "IMMEDIATE_SETUP",
        connection: 0,
        cell: "",
        identity: { imsi: undefined, tmsi: undefined },
        groupId: "",
        info: undefined,
      });
    case 898:
      return readConnect<Extract<Message, { type: "CONNECT" }>>(r, endOf(r), {
        type: "CONNECT",
        connection: 0,
        call: "",
        instance: 0,
        priority: 0,
        smsConfidentiality: false,
        smsPrivacy: false,
        keyNumber: undefined,
      });
    case 906:
      return readTerminationRequest<Extract<Message, { type: "TERMINATION_REQUEST" }>>(r, endOf(r), {
        type: "TERMINATION_REQUEST",
        connection: 0,
        call: "",
      });
    case 914:
      return readTermination<Extract<Message, { type: "TERMINATION" }>>(r, endOf(r), {
        type: "TERMINATION",
        connection: 0,
        cause: "unspecified",
        call: undefined,
      });
    case 922:
      return readTerminationReject<Extract<Message, { type: "TERMINATION_REJECT" }>>(r, endOf(r), {
        type: "TERMINATION_REJECT",
        connection: 0,
        cause: "unspecified",
        call: "",
      });
    case 930:
      return readSetParameter<Extract<Message, { type: "SET_PARAMETER" }>>(r, endOf(r), {
        type: "SET_PARAMETER",
        connection: 0,
        call: "",
        downlinkAttached: false,
      });
    case 1202:
      return readStartDtmf<Extract<Message, { type: "START_DTMF" }>>(r, endOf(r), {
        type: "START_DTMF",
        connection: 0,
        digit: "",
        transaction: 0,
        call: undefined,
      });
    case 1210:
      return readStopDtmf<Extract<Message, { type: "STOP_DTMF" }>>(r, endOf(r), {
        type: "STOP_DTMF",
        connection: 0,
        transaction: 0,
        call: undefined,
      });
    case 1218:
      return readCcSetup<Extract<Message, { type: "CC_SETUP" }>>(r, endOf(r), {
        type: "CC_SETUP",
        connection: 0,
        transaction: 0,
        called: undefined,
        calling: undefined,
        call: undefined,
        priority: 0,
        info: undefined,
        emergency: false,
      });
    case 1226:
      return readCcStep<Extract<Message, { type: "ALERTING" }>>(r, endOf(r), {
        type: "ALERTING",
        connection: 0,
        transaction: 0,
        call: undefined,
      });
    case 1234:
      return readCcStatus<Extract<Message, { type: "CC_CONNECT" }>>(r, endOf(r), {
        type: "CC_CONNECT",
        connection: 0,
        transaction: 0,
        call: undefined,
        emergency: false,
      });
    case 1242:
      return readCcStatus<Extract<Message, { type: "NOTIFY" }>>(r, endOf(r), {
        type: "NOTIFY",
        connection: 0,
        transaction: 0,
        call: undefined,
        emergency: false,
      });
    case 1250:
      return readCcStep<Extract<Message, { type: "HOLD" }>>(r, endOf(r), {
        type: "HOLD",
        connection: 0,
        transaction: 0,
        call: undefined,
      });
    case 1258:
      return readCcStep<Extract<Message, { type: "RETRIEVE" }>>(r, endOf(r), {
        type: "RETRIEVE",
        connection: 0,
        transaction: 0,
        call: undefined,
      });
    case 1266:
      return readRelease<Extract<Message, { type: "RELEASE" }>>(r, endOf(r), {
        type: "RELEASE",
        connection: 0,
        transaction: 0,
        call: undefined,
        cause: "unspecified",
      });
    case 1274:
      return readSendRoutingInfo<Extract<Message, { type: "SEND_ROUTING_INFO" }>>(r, endOf(r), {
        type: "SEND_ROUTING_INFO",
        request: 0,
        msisdn: "",
      });
    case 1282:
      return readSendRoutingInfoRes<Extract<Message, { type: "SEND_ROUTING_INFO_RES" }>>(r, endOf(r), {
        type: "SEND_ROUTING_INFO_RES",
        request: 0,
        imsi: undefined,
        msc: undefined,
        cause: undefined,
      });
    case 1522:
      return readSpeech<Extract<Message, { type: "SPEECH" }>>(r, endOf(r), {
        type: "SPEECH",
        connection: undefined,
        timestamp: 0,
        alaw: NO_OCTETS,
      });
    case 1602:
      return readVgcsSetup<Extract<Message, { type: "VGCS_SETUP" }>>(r, endOf(r), {
        type: "VGCS_SETUP",
        call: "",
        instance: 0,
        groupId: "",
        priority: 0,
        cipher: undefined,
        acknowledge: false,
        onDemand: false,
      });
    case 1610:
      return readVgcsAssignmentRequest<Extract<Message, { type: "VGCS_ASSIGNMENT_REQUEST" }>>(r, endOf(r), {
        type: "VGCS_ASSIGNMENT_REQUEST",
        call: "",
        instance: 0,
        cell: "",
        immediate: false,
      });
    case 1618:
      return readVgcsAssignmentResult<Extract<Message, { type: "VGCS_ASSIGNMENT_RESULT" }>>(r, endOf(r), {
        type: "VGCS_ASSIGNMENT_RESULT",
        call: "",
        instance: 0,
        cell: "",
        rate: undefined,
      });
    case 1626:
      return readVgcsAssignmentFailure<Extract<Message, { type: "VGCS_ASSIGNMENT_FAILURE" }>>(r, endOf(r), {
        type: "VGCS_ASSIGNMENT_FAILURE",
        call: "",
        instance: 0,
        cell: "",
        cause: "unspecified",
      });
    case 1634:
      return readCellAvailable<Extract<Message, { type: "CELL_AVAILABLE" }>>(r, endOf(r), {
        type: "CELL_AVAILABLE",
        cell: "",
      });
    case 1642:
      return readAssignmentRequest<Extract<Message, { type: "ASSIGNMENT_REQUEST" }>>(r, endOf(r), {
        type: "ASSIGNMENT_REQUEST",
        connection: 0,
        call: "",
        instance: 0,
        dedicated: false,
        cipher: undefined,
        caller: false,
      });
    case 1650:
      return readAssignmentComplete<Extract<Message, { type: "ASSIGNMENT_COMPLETE" }>>(r, endOf(r), {
        type: "ASSIGNMENT_COMPLETE",
        connection: 0,
      });
    case 1658:
      return readCipherModeCommand<Extract<Message, { type: "CIPHER_MODE_COMMAND" }>>(r, endOf(r), {
        type: "CIPHER_MODE_COMMAND",
        connection: 0,
        cipher: { challenge: NO_OCTETS, key: NO_OCTETS },
      });
    case 1666:
      return readCipherModeComplete<Extract<Message, { type: "CIPHER_MODE_COMPLETE" }>>(r, endOf(r), {
        type: "CIPHER_MODE_COMPLETE",
        connection: 0,
      });
    case 1674:
      return readUplinkRequest<Extract<Message, { type: "UPLINK_REQUEST" }>>(r, endOf(r), {
        type: "UPLINK_REQUEST",
        call: "",
        instance: 0,
        turn: 0,
        cell: "",
        talkerPriority: undefined,
        identity: undefined,
        handover: false,
      });
    case 1682:
      return readUplinkRequestAcknowledge<Extract<Message, { type: "UPLINK_REQUEST_ACKNOWLEDGE" }>>(r, endOf(r), {
        type: "UPLINK_REQUEST_ACKNOWLEDGE",
        call: "",
        instance: 0,
        turn: 0,
        talkerPriority: "normal",
        emergency: false,
      });
    case 1690:
      return readUplinkRequestConfirm<Extract<Message, { type: "UPLINK_REQUEST_CONFIRM" }>>(r, endOf(r), {
        type: "UPLINK_REQUEST_CONFIRM",
        call: "",
        instance: 0,
        turn: 0,
        cell: "",
        identity: { imsi: undefined, tmsi: undefined },
        dedicated: false,
      });
    case 1698:
      return readUplinkRejectCommand<Extract<Message, { type: "UPLINK_REJECT_COMMAND" }>>(r, endOf(r), {
        type: "UPLINK_REJECT_COMMAND",
        call: "",
        instance: 0,
        turn: 0,
        cause: "unspecified",
      });
    case 1706:
      return readUplinkSeizedCommand<Extract<Message, { type: "UPLINK_SEIZED_COMMAND" }>>(r, endOf(r), {
        type: "UPLINK_SEIZED_COMMAND",
        call: "",
        instance: 0,
        turn: 0,
        talkerPriority: "normal",
        emergency: false,
      });
    case 1714:
      return readUplinkReleaseIndication<Extract<Message, { type: "UPLINK_RELEASE_INDICATION" }>>(r, endOf(r), {
        type: "UPLINK_RELEASE_INDICATION",
        call: "",
        instance: 0,
        turn: 0,
        cause: "unspecified",
        cell: "",
      });
    case 1722:
      return readUplinkReleaseCommand<Extract<Message, { type: "UPLINK_RELEASE_COMMAND" }>>(r, endOf(r), {
        type: "UPLINK_RELEASE_COMMAND",
        call: "",
        instance: 0,
        cause: "unspecified",
        emergency: false,
      });
    case 1730:
      return readEmergencyResetIndication<Extract<Message, { type: "EMERGENCY_RESET_INDICATION" }>>(r, endOf(r), {
        type: "EMERGENCY_RESET_INDICATION",
        call: "",
        instance: 0,
        cell: "",
        identity: { imsi: undefined, tmsi: undefined },
      });
    case 1738:
      return readEmergencyResetCommand<Extract<Message, { type: "EMERGENCY_RESET_COMMAND" }>>(r, endOf(r), {
        type: "EMERGENCY_RESET_COMMAND",
        call: "",
        instance: 0,
      });
    case 1746:
      return readVgcsAdditionalInfo<Extract<Message, { type: "VGCS_ADDITIONAL_INFO" }>>(r, endOf(r), {
        type: "VGCS_ADDITIONAL_INFO",
        call: "",
        instance: 0,
        turn: 0,
        talkerInfo: "",
      });
    case 1754:
      return readClear<Extract<Message, { type: "CLEAR_REQUEST" }>>(r, endOf(r), {
        type: "CLEAR_REQUEST",
        cause: "unspecified",
        connection: undefined,
        call: undefined,
        instance: undefined,
        cell: undefined,
      });
    case 1762:
      return readClear<Extract<Message, { type: "CLEAR_COMMAND" }>>(r, endOf(r), {
        type: "CLEAR_COMMAND",
        cause: "unspecified",
        connection: undefined,
        call: undefined,
        instance: undefined,
        cell: undefined,
      });
    case 1770:
      return readClear<Extract<Message, { type: "CLEAR_COMPLETE" }>>(r, endOf(r), {
        type: "CLEAR_COMPLETE",
        cause: "unspecified",
        connection: undefined,
        call: undefined,
        instance: undefined,
        cell: undefined,
      });
    case 1778:
      return readPaging<Extract<Message, { type: "PAGING" }>>(r, endOf(r), {
        type: "PAGING",
        imsi: "",
        reason: "call",
        priority: 0,
        groupIds: [],
      });
    case 1786:
      return readHandoverPerformed<Extract<Message, { type: "HANDOVER_PERFORMED" }>>(r, endOf(r), {
        type: "HANDOVER_PERFORMED",
        connection: 0,
        cell: "",
      });
    case 1794:
      return readHandoverRequest<Extract<Message, { type: "HANDOVER_REQUEST" }>>(r, endOf(r), {
        type: "HANDOVER_REQUEST",
        connection: 0,
        cell: "",
        area: "",
      });
    case 1802:
      return readHandoverAcknowledge<Extract<Message, { type: "HANDOVER_ACKNOWLEDGE" }>>(r, endOf(r), {
        type: "HANDOVER_ACKNOWLEDGE",
        connection: 0,
        cipher: undefined,
      });
    case 1810:
      return readHandoverRequired<Extract<Message, { type: "HANDOVER_REQUIRED" }>>(r, endOf(r), {
        type: "HANDOVER_REQUIRED",
        connection: 0,
        cell: "",
      });
    case 1818:
      return readPrepareHandover<Extract<Message, { type: "PREPARE_HANDOVER" }>>(r, endOf(r), {
        type: "PREPARE_HANDOVER",
        connection: 0,
        cell: "",
        fromCell: "",
        area: "",
        imsi: undefined,
        call: undefined,
        talkerPriority: undefined,
        dedicated: false,
        cipher: undefined,
      });
    case 1826:
      return readHandoverAnswer<Extract<Message, { type: "PREPARE_HANDOVER_ACK" }>>(r, endOf(r), {
        type: "PREPARE_HANDOVER_ACK",
        connection: 0,
        reference: undefined,
        cause: undefined,
        command: undefined,
      });
    case 1834:
      return readHandoverAnswer<Extract<Message, { type: "HANDOVER_COMMAND" }>>(r, endOf(r), {
        type: "HANDOVER_COMMAND",
        connection: 0,
        reference: undefined,
        cause: undefined,
        command: undefined,
      });
    case 1842:
      return readHandoverAnswer<Extract<Message, { type: "HANDOVER_REQUIRED_REJECT" }>>(r, endOf(r), {
        type: "HANDOVER_REQUIRED_REJECT",
        connection: 0,
        reference: undefined,
        cause: undefined,
        command: undefined,
      });
    case 2402:
      return readPrepareGroupCall<Extract<Message, { type: "PREPARE_GROUP_CALL" }>>(r, endOf(r), {
        type: "PREPARE_GROUP_CALL",
        call: "",
        instance: 0,
        priority: 0,
        cipher: undefined,
      });
    case 2410:
      return readPrepareGroupCallAck<Extract<Message, { type: "PREPARE_GROUP_CALL_ACK" }>>(r, endOf(r), {
        type: "PREPARE_GROUP_CALL_ACK",
        call: "",
        instance: 0,
        groupCallNumber: undefined,
        cause: undefined,
      });
    case 2418:
      return readSendGroupCallEndSignal<Extract<Message, { type: "SEND_GROUP_CALL_END_SIGNAL" }>>(r, endOf(r), {
        type: "SEND_GROUP_CALL_END_SIGNAL",
        call: "",
        instance: 0,
        imsi: undefined,
        noCell: false,
      });
    case 2426:
      return readSendGroupCallEndSignalAck<Extract<Message, { type: "SEND_GROUP_CALL_END_SIGNAL_ACK" }>>(r, endOf(r), {
        type: "SEND_GROUP_CALL_END_SIGNAL_ACK",
        call: "",
        instance: 0,
        cause: "unspecified",
      });
    case 2434:
      return readAbort<Extract<Message, { type: "ABORT" }>>(r, endOf(r), {
        type: "ABORT",
        call: "",
        instance: 0,
        cause: "unspecified",
      });
    case 2442:
      return readGroupCallSignalling<Extract<Message, { type: "PROCESS_GROUP_CALL_SIGNALLING" }>>(r, endOf(r), {
        type: "PROCESS_GROUP_CALL_SIGNALLING",
        call: "",
        instance: 0,
        uplinkRequest: false,
        uplinkRequestAck: false,
        uplinkRejectCommand: false,
        uplinkSeizedCommand: false,
        uplinkReleaseIndication: false,
        uplinkReleaseCommand: false,
        releaseGroupCall: false,
        emergencyReset: false,
        stateAttributes: undefined,
        shortMessage: undefined,
        imsi: undefined,
        additionalInfo: undefined,
        turn: undefined,
        talkerPriority: undefined,
        emergency: false,
        handover: false,
        cause: undefined,
        noCell: undefined,
      });
    case 2450:
      return readGroupCallSignalling<Extract<Message, { type: "FORWARD_GROUP_CALL_SIGNALLING" }>>(r, endOf(r), {
        type: "FORWARD_GROUP_CALL_SIGNALLING",
        call: "",
        instance: 0,
        uplinkRequest: false,
        uplinkRequestAck: false,
        uplinkRejectCommand: false,
        uplinkSeizedCommand: false,
        uplinkReleaseIndication: false,
        uplinkReleaseCommand: false,
        releaseGroupCall: false,
        emergencyReset: false,
        stateAttributes: undefined,
        shortMessage: undefined,
        imsi: undefined,
        additionalInfo: undefined,
        turn: undefined,
        talkerPriority: undefined,
        emergency: false,
        handover: false,
        cause: undefined,
        noCell: undefined,
      });
    case 2802:
      return readIam<Extract<Message, { type: "IAM" }>>(r, endOf(r), {
        type: "IAM",
        circuit: 0,
        use: "telephoneCall",
        called: "",
        calling: "",
        call: undefined,
        instance: undefined,
        priority: undefined,
        info: undefined,
        imsi: undefined,
        turn: undefined,
        emergency: false,
      });
    case 2810:
      return readAcm<Extract<Message, { type: "ACM" }>>(r, endOf(r), { type: "ACM", circuit: 0, call: undefined });
    case 2818:
      return readAnm<Extract<Message, { type: "ANM" }>>(r, endOf(r), {
        type: "ANM",
        circuit: 0,
        call: undefined,
        emergency: false,
      });
    case 2826:
      return readCpg<Extract<Message, { type: "CPG" }>>(r, endOf(r), {
        type: "CPG",
        circuit: 0,
        call: undefined,
        emergency: false,
        held: undefined,
      });
    case 2834:
      return readRel<Extract<Message, { type: "REL" }>>(r, endOf(r), {
        type: "REL",
        circuit: 0,
        cause: "unspecified",
        call: undefined,
      });
    case 3202:
      return readGcrRestore<Extract<Message, { type: "GCR_RESTORE" }>>(r, endOf(r), {
        type: "GCR_RESTORE",
        ongoing: [],
      });
    case 3210:
      return readVgcsAtrReq<Extract<Message, { type: "VGCS_ATR_REQ" }>>(r, endOf(r), {
        type: "VGCS_ATR_REQ",
        request: 0,
        call: undefined,
        groupId: undefined,
        cell: undefined,
        dispatcher: undefined,
      });
    case 3218:
      return readVgcsAtrRes<Extract<Message, { type: "VGCS_ATR_RES" }>>(r, endOf(r), {
        type: "VGCS_ATR_RES",
        request: 0,
        call: undefined,
        attributes: undefined,
        cause: undefined,
      });
    case 3226:
      return readVgcsTermin<Extract<Message, { type: "VGCS_TERMIN" }>>(r, endOf(r), { type: "VGCS_TERMIN", call: "" });
    case 3234:
      return readGcrSmsInterrogation<Extract<Message, { type: "GCR_SMS_INTERROGATION" }>>(r, endOf(r), {
        type: "GCR_SMS_INTERROGATION",
        request: 0,
        call: "",
      });
    case 3242:
      return readGcrSmsInterrogationRes<Extract<Message, { type: "GCR_SMS_INTERROGATION_RES" }>>(r, endOf(r), {
        type: "GCR_SMS_INTERROGATION_RES",
        request: 0,
        call: "",
        ongoing: false,
        dispatchers: [],
        cause: undefined,
      });
    case 3250:
      return readVlrRestore<Extract<Message, { type: "VLR_RESTORE" }>>(r, endOf(r), {
        type: "VLR_RESTORE",
        subscribers: [],
        numbers: [],
      });
    case 3258:
      return readLocation<Extract<Message, { type: "UPDATE_LOCATION_AREA" }>>(r, endOf(r), {
        type: "UPDATE_LOCATION_AREA",
        imsi: "",
        sequence: 0,
      });
    case 3266:
      return readLocationAck<Extract<Message, { type: "UPDATE_LOCATION_AREA_ACK" }>>(r, endOf(r), {
        type: "UPDATE_LOCATION_AREA_ACK",
        imsi: "",
        sequence: 0,
        subscriber: undefined,
        vector: undefined,
        cause: undefined,
      });
    case 3274:
      return readLocation<Extract<Message, { type: "UPDATE_LOCATION" }>>(r, endOf(r), {
        type: "UPDATE_LOCATION",
        imsi: "",
        sequence: 0,
      });
    case 3282:
      return readLocationAck<Extract<Message, { type: "UPDATE_LOCATION_ACK" }>>(r, endOf(r), {
        type: "UPDATE_LOCATION_ACK",
        imsi: "",
        sequence: 0,
        subscriber: undefined,
        vector: undefined,
        cause: undefined,
      });
    case 3290:
      return readLocation<Extract<Message, { type: "CANCEL_LOCATION" }>>(r, endOf(r), {
        type: "CANCEL_LOCATION",
        imsi: "",
        sequence: 0,
      });
    case 3298:
      return readHlrRestore<Extract<Message, { type: "HLR_RESTORE" }>>(r, endOf(r), {
        type: "HLR_RESTORE",
        locations: [],
        last: false,
      });
    case 3306:
      return readVectorRequest<Extract<Message, { type: "PROCESS_ACCESS_REQ" }>>(r, endOf(r), {
        type: "PROCESS_ACCESS_REQ",
        request: 0,
        imsi: "",
      });
    case 3314:
      return readVectorAnswer<Extract<Message, { type: "PROCESS_ACCESS_ACK" }>>(r, endOf(r), {
        type: "PROCESS_ACCESS_ACK",
        request: 0,
        vector: undefined,
      });
    case 3322:
      return readVectorRequest<Extract<Message, { type: "SEND_AUTHENTICATION_INFO" }>>(r, endOf(r), {
        type: "SEND_AUTHENTICATION_INFO",
        request: 0,
        imsi: "",
      });
    case 3330:
      return readVectorAnswer<Extract<Message, { type: "SEND_AUTHENTICATION_INFO_ACK" }>>(r, endOf(r), {
        type: "SEND_AUTHENTICATION_INFO_ACK",
        request: 0,
        vector: undefined,
      });
    case 3338:
      return readSendInfoOut<Extract<Message, { type: "SEND_INFO_OUT" }>>(r, endOf(r), {
        type: "SEND_INFO_OUT",
        request: 0,
        imsi: "",
        groupId: "",
      });
    case 3346:
      return readCompleteCall<Extract<Message, { type: "COMPLETE_CALL" }>>(r, endOf(r), {
        type: "COMPLETE_CALL",
        request: 0,
      });
    case 3354:
      return readSendInfoOutRefuse<Extract<Message, { type: "SEND_INFO_OUT_REFUSE" }>>(r, endOf(r), {
        type: "SEND_INFO_OUT_REFUSE",
        request: 0,
        cause: "unspecified",
      });
    case 3362:
      return readAllocateGroupCallNumber<Extract<Message, { type: "ALLOCATE_GROUP_CALL_NUMBER" }>>(r, endOf(r), {
        type: "ALLOCATE_GROUP_CALL_NUMBER",
        request: 0,
        call: "",
      });
    case 3370:
      return readAllocateGroupCallNumberAck<Extract<Message, { type: "ALLOCATE_GROUP_CALL_NUMBER_ACK" }>>(r, endOf(r), {
        type: "ALLOCATE_GROUP_CALL_NUMBER_ACK",
        request: 0,
        call: "",
        groupCallNumber: undefined,
      });
    case 3378:
      return readGroupCallNumber<Extract<Message, { type: "RELEASE_GROUP_CALL_NUMBER" }>>(r, endOf(r), {
        type: "RELEASE_GROUP_CALL_NUMBER",
        call: "",
        groupCallNumber: "",
      });
    case 4002:
      return readVgcsSms<Extract<Message, { type: "VGCS_SMS" }>>(r, endOf(r), {
        type: "VGCS_SMS",
        call: "",
        instance: 0,
        shortMessage: { id: "", tpdu: NO_OCTETS, about: undefined },
      });
    case 4010:
      return readVgcsSmsInformation<Extract<Message, { type: "VGCS_SMS_INFORMATION" }>>(r, endOf(r), {
        type: "VGCS_SMS_INFORMATION",
        call: "",
        shortMessage: { id: "", tpdu: NO_OCTETS, about: undefined },
      });
    case 4018:
      return readMessageTransfer<Extract<Message, { type: "MESSAGE_TRANSFER" }>>(r, endOf(r), {
        type: "MESSAGE_TRANSFER",
        request: 0,
        shortMessage: { id: "", tpdu: NO_OCTETS, about: undefined },
        call: undefined,
        recipient: undefined,
        more: false,
      });
    case 4026:
      return readMtForwardSmForVgcsReq<Extract<Message, { type: "MT_FORWARD_SM_FOR_VGCS_REQ" }>>(r, endOf(r), {
        type: "MT_FORWARD_SM_FOR_VGCS_REQ",
        request: 0,
        call: "",
        shortMessage: { id: "", tpdu: NO_OCTETS, about: undefined },
      });
    case 4034:
      return readMtForwardSmForVgcsRes<Extract<Message, { type: "MT_FORWARD_SM_FOR_VGCS_RES" }>>(r, endOf(r), {
        type: "MT_FORWARD_SM_FOR_VGCS_RES",
        request: 0,
        call: "",
        id: "",
        ongoing: false,
        dispatchers: [],
        cause: undefined,
      });
    case 4042:
      return readRpData<Extract<Message, { type: "RP_DATA" }>>(r, endOf(r), {
        type: "RP_DATA",
        connection: 0,
        shortMessage: { id: "", tpdu: NO_OCTETS, about: undefined },
        more: false,
      });
    case 4050:
      return readRpAck<Extract<Message, { type: "RP_ACK" }>>(r, endOf(r), {
        type: "RP_ACK",
        connection: 0,
        id: "",
        call: undefined,
      });
    case 4058:
      return readRpError<Extract<Message, { type: "RP_ERROR" }>>(r, endOf(r), {
        type: "RP_ERROR",
        connection: 0,
        id: "",
        cause: "unspecified",
      });
    case 4066:
      return readMoForwardSm<Extract<Message, { type: "MO_FORWARD_SM" }>>(r, endOf(r), {
        type: "MO_FORWARD_SM",
        originator: "",
        shortMessage: { id: "", tpdu: NO_OCTETS, about: undefined },
        msc: undefined,
        furtherParts: [],
        silent: false,
        validity: undefined,
      });
    case 4074:
      return readSubmitReport<Extract<Message, { type: "SUBMIT_REPORT" }>>(r, endOf(r), {
        type: "SUBMIT_REPORT",
        originator: "",
        id: "",
        msc: undefined,
        call: undefined,
        recipient: undefined,
        cause: undefined,
      });
    case 4082:
      return readDeliveryReport<Extract<Message, { type: "DELIVERY_REPORT" }>>(r, endOf(r), {
        type: "DELIVERY_REPORT",
        request: 0,
        id: "",
        call: undefined,
        recipient: undefined,
        cause: undefined,
        ongoing: false,
        copies: [],
        more: false,
      });
    case 4090:
      return readSendRoutingInfoForSm<Extract<Message, { type: "SEND_ROUTING_INFO_FOR_SM" }>>(r, endOf(r), {
        type: "SEND_ROUTING_INFO_FOR_SM",
        request: 0,
        msisdn: "",
      });
    case 4098:
      return readSendRoutingInfoForSmRes<Extract<Message, { type: "SEND_ROUTING_INFO_FOR_SM_RES" }>>(r, endOf(r), {
        type: "SEND_ROUTING_INFO_FOR_SM_RES",
        request: 0,
        imsi: "",
        msc: undefined,
        sequence: 0,
        cause: undefined,
      });
    case 4106:
      return readMtForwardSm<Extract<Message, { type: "MT_FORWARD_SM" }>>(r, endOf(r), {
        type: "MT_FORWARD_SM",
        request: 0,
        imsi: "",
        shortMessage: { id: "", tpdu: NO_OCTETS, about: undefined },
        more: false,
      });
    case 4114:
      return readMtForwardSmRes<Extract<Message, { type: "MT_FORWARD_SM_RES" }>>(r, endOf(r), {
        type: "MT_FORWARD_SM_RES",
        request: 0,
        id: "",
        cause: undefined,
      });
    case 4122:
      return readReportSmDeliveryStatus<Extract<Message, { type: "REPORT_SM_DELIVERY_STATUS" }>>(r, endOf(r), {
        type: "REPORT_SM_DELIVERY_STATUS",
        msisdn: "",
        sequence: 0,
      });
    case 4130:
      return readReadyForSm<Extract<Message, { type: "READY_FOR_SM" }>>(r, endOf(r), {
        type: "READY_FOR_SM",
        imsi: "",
      });
    case 4138:
      return readAlertServiceCentre<Extract<Message, { type: "ALERT_SERVICE_CENTRE" }>>(r, endOf(r), {
        type: "ALERT_SERVICE_CENTRE",
        msisdn: undefined,
      });
    case 4146:
      return readMoreMessagesToSend<Extract<Message, { type: "MORE_MESSAGES_TO_SEND" }>>(r, endOf(r), {
        type: "MORE_MESSAGES_TO_SEND",
        recipient: "",
        imsi: undefined,
      });
    default:
      skipField(r, tag);
      return undefined;
  }
}

export function showBody(m: Message): Record<string, TraceValue> {
  switch (m.type) {
    case "HELLO":
      return showHello(m);
    case "HELLO_REFUSED":
      return showHelloRefused(m);
    case "SYSTEM_INFORMATION":
      return showSystemInformation(m);
    case "NOTIFICATION_NCH":
      return showNotification(m);
    case "NOTIFICATION_FACCH":
      return showNotification(m);
    case "NCH_STATUS":
      return showNchStatus(m);
    case "PAGING_REQUEST":
      return showPagingRequest(m);
    case "PAGING_REORGANISATION":
      return showPagingReorganisation(m);
    case "CHANNEL_REQUEST":
      return showChannelRequest(m);
    case "IMMEDIATE_ASSIGNMENT":
      return showImmediateAssignment(m);
    case "CHANNEL_RELEASE":
      return showChannelRelease(m);
    case "DISCONNECT":
      return showDisconnect(m);
    case "MEASUREMENT_REPORT":
      return showMeasurementReport(m);
    case "CIPHERING_MODE_COMMAND":
      return showCipheringModeCommand(m);
    case "ASSIGNMENT_COMMAND":
      return showAssignmentCommand(m);
    case "NOTIFICATION_RESPONSE":
      return showNotificationResponse(m);
    case "UPLINK_ACCESS":
      return showUplinkAccess(m);
    case "PRIORITY_UPLINK_REQUEST":
      return showPriorityUplinkRequest(m);
    case "VGCS_UPLINK_GRANT":
      return showVgcsUplinkGrant(m);
    case "TALKER_INDICATION":
      return showTalkerIndication(m);
    case "UPLINK_BUSY":
      return showUplinkBusy(m);
    case "UPLINK_FREE":
      return showUplinkFree(m);
    case "UPLINK_RELEASE":
      return showUplinkRelease(m);
    case "ADDITIONAL_INFO":
      return showAdditionalInfo(m);
    case "VGCS_RECONFIGURE":
      return showVgcsReconfigure(m);
    case "HANDOVER_ACCESS":
      return showHandoverAccess(m);
    case "PHYSICAL_INFORMATION":
      return showPhysicalInformation(m);
    case "HANDOVER_FAILURE":
      return showHandoverFailure(m);
    case "LOCATION_UPDATING_REQUEST":
      return showLocationUpdatingRequest(m);
    case "LOCATION_UPDATING_ACCEPT":
      return showLocationUpdatingAccept(m);
    case "LOCATION_UPDATING_REJECT":
      return showLocationUpdatingReject(m);
    case "CM_SERVICE_REQUEST":
      return showCmServiceRequest(m);
    case "CM_SERVICE_ACCEPT":
      return showCmServiceAccept(m);
    case "PAGING_RESPONSE":
      return showPagingResponse(m);
    case "IDENTITY_REQUEST":
      return showIdentityRequest(m);
    case "IDENTITY_RESPONSE":
      return showIdentityResponse(m);
    case "AUTHENTICATION_REQUEST":
      return showAuthenticationRequest(m);
    case "AUTHENTICATION_RESPONSE":
      return showAuthenticationResponse(m);
    case "SETUP":
      return showSetup(m);
    case "IMMEDIATE_SETUP":
      return showImmediateSetup(m);
    case "CONNECT":
      return showConnect(m);
    case "TERMINATION_REQUEST":
      return showTerminationRequest(m);
    case "TERMINATION":
      return showTermination(m);
    case "TERMINATION_REJECT":
      return showTerminationReject(m);
    case "SET_PARAMETER":
      return showSetParameter(m);
    case "START_DTMF":
      return showStartDtmf(m);
    case "STOP_DTMF":
      return showStopDtmf(m);
    case "CC_SETUP":
      return showCcSetup(m);
    case "ALERTING":
      return showCcStep(m);
    case "CC_CONNECT":
      return showCcStatus(m);
    case "NOTIFY":
      return showCcStatus(m);
    case "HOLD":
      return showCcStep(m);
    case "RETRIEVE":
      return showCcStep(m);
    case "RELEASE":
      return showRelease(m);
    case "SEND_ROUTING_INFO":
      return showSendRoutingInfo(m);
    case "SEND_ROUTING_INFO_RES":
      return showSendRoutingInfoRes(m);
    case "SPEECH":
      return showSpeech(m);
    case "VGCS_SETUP":
      return showVgcsSetup(m);
    case "VGCS_ASSIGNMENT_REQUEST":
      return showVgcsAssignmentRequest(m);
    case "VGCS_ASSIGNMENT_RESULT":
      return showVgcsAssignmentResult(m);
    case "VGCS_ASSIGNMENT_FAILURE":
      return showVgcsAssignmentFailure(m);
    case "CELL_AVAILABLE":
      return showCellAvailable(m);
    case "ASSIGNMENT_REQUEST":
      return showAssignmentRequest(m);
    case "ASSIGNMENT_COMPLETE":
      return showAssignmentComplete(m);
    case "CIPHER_MODE_COMMAND":
      return showCipherModeCommand(m);
    case "CIPHER_MODE_COMPLETE":
      return showCipherModeComplete(m);
    case "UPLINK_REQUEST":
      return showUplinkRequest(m);
    case "UPLINK_REQUEST_ACKNOWLEDGE":
      return showUplinkRequestAcknowledge(m);
    case "UPLINK_REQUEST_CONFIRM":
      return showUplinkRequestConfirm(m);
    case "UPLINK_REJECT_COMMAND":
      return showUplinkRejectCommand(m);
    case "UPLINK_SEIZED_COMMAND":
      return showUplinkSeizedCommand(m);
    case "UPLINK_RELEASE_INDICATION":
      return showUplinkReleaseIndication(m);
    case "UPLINK_RELEASE_COMMAND":
      return showUplinkReleaseCommand(m);
    case "EMERGENCY_RESET_INDICATION":
      return showEmergencyResetIndication(m);
    case "EMERGENCY_RESET_COMMAND":
      return showEmergencyResetCommand(m);
    case "VGCS_ADDITIONAL_INFO":
      return showVgcsAdditionalInfo(m);
    case "CLEAR_REQUEST":
      return showClear(m);
    case "CLEAR_COMMAND":
      return showClear(m);
    case "CLEAR_COMPLETE":
      return showClear(m);
    case "PAGING":
      return showPaging(m);
    case "HANDOVER_PERFORMED":
      return showHandoverPerformed(m);
    case "HANDOVER_REQUEST":
      return showHandoverRequest(m);
    case "HANDOVER_ACKNOWLEDGE":
      return showHandoverAcknowledge(m);
    case "HANDOVER_REQUIRED":
      return showHandoverRequired(m);
    case "PREPARE_HANDOVER":
      return showPrepareHandover(m);
    case "PREPARE_HANDOVER_ACK":
      return showHandoverAnswer(m);
    case "HANDOVER_COMMAND":
      return showHandoverAnswer(m);
    case "HANDOVER_REQUIRED_REJECT":
      return showHandoverAnswer(m);
    case "PREPARE_GROUP_CALL":
      return showPrepareGroupCall(m);
    case "PREPARE_GROUP_CALL_ACK":
      return showPrepareGroupCallAck(m);
    case "SEND_GROUP_CALL_END_SIGNAL":
      return showSendGroupCallEndSignal(m);
    case "SEND_GROUP_CALL_END_SIGNAL_ACK":
      return showSendGroupCallEndSignalAck(m);
    case "ABORT":
      return showAbort(m);
    case "PROCESS_GROUP_CALL_SIGNALLING":
      return showGroupCallSignalling(m);
    case "FORWARD_GROUP_CALL_SIGNALLING":
      return showGroupCallSignalling(m);
    case "IAM":
      return showIam(m);
    case "ACM":
      return showAcm(m);
    case "ANM":
      return showAnm(m);
    case "CPG":
      return showCpg(m);
    case "REL":
      return showRel(m);
    case "GCR_RESTORE":
      return showGcrRestore(m);
    case "VGCS_ATR_REQ":
      return showVgcsAtrReq(m);
    case "VGCS_ATR_RES":
      return showVgcsAtrRes(m);
    case "VGCS_TERMIN":
      return showVgcsTermin(m);
    case "GCR_SMS_INTERROGATION":
      return showGcrSmsInterrogation(m);
    case "GCR_SMS_INTERROGATION_RES":
      return showGcrSmsInterrogationRes(m);
    case "VLR_RESTORE":
      return showVlrRestore(m);
    case "UPDATE_LOCATION_AREA":
      return showLocation(m);
    case "UPDATE_LOCATION_AREA_ACK":
      return showLocationAck(m);
    case "UPDATE_LOCATION":
      return showLocation(m);
    case "UPDATE_LOCATION_ACK":
      return showLocationAck(m);
    case "CANCEL_LOCATION":
      return showLocation(m);
    case "HLR_RESTORE":
      return showHlrRestore(m);
    case "PROCESS_ACCESS_REQ":
      return showVectorRequest(m);
    case "PROCESS_ACCESS_ACK":
      return showVectorAnswer(m);
    case "SEND_AUTHENTICATION_INFO":
      return showVectorRequest(m);
    case "SEND_AUTHENTICATION_INFO_ACK":
      return showVectorAnswer(m);
    case "SEND_INFO_OUT":
      return showSendInfoOut(m);
    case "COMPLETE_CALL":
      return showCompleteCall(m);
    case "SEND_INFO_OUT_REFUSE":
      return showSendInfoOutRefuse(m);
    case "ALLOCATE_GROUP_CALL_NUMBER":
      return showAllocateGroupCallNumber(m);
    case "ALLOCATE_GROUP_CALL_NUMBER_ACK":
      return showAllocateGroupCallNumberAck(m);
    case "RELEASE_GROUP_CALL_NUMBER":
      return showGroupCallNumber(m);
    case "VGCS_SMS":
      return showVgcsSms(m);
    case "VGCS_SMS_INFORMATION":
      return showVgcsSmsInformation(m);
    case "MESSAGE_TRANSFER":
      return showMessageTransfer(m);
    case "MT_FORWARD_SM_FOR_VGCS_REQ":
      return showMtForwardSmForVgcsReq(m);
    case "MT_FORWARD_SM_FOR_VGCS_RES":
      return showMtForwardSmForVgcsRes(m);
    case "RP_DATA":
      return showRpData(m);
    case "RP_ACK":
      return showRpAck(m);
    case "RP_ERROR":
      return showRpError(m);
    case "MO_FORWARD_SM":
      return showMoForwardSm(m);
    case "SUBMIT_REPORT":
      return showSubmitReport(m);
    case "DELIVERY_REPORT":
      return showDeliveryReport(m);
    case "SEND_ROUTING_INFO_FOR_SM":
      return showSendRoutingInfoForSm(m);
    case "SEND_ROUTING_INFO_FOR_SM_RES":
      return showSendRoutingInfoForSmRes(m);
    case "MT_FORWARD_SM":
      return showMtForwardSm(m);
    case "MT_FORWARD_SM_RES":
      return showMtForwardSmRes(m);
    case "REPORT_SM_DELIVERY_STATUS":
      return showReportSmDeliveryStatus(m);
    case "READY_FOR_SM":
      return showReadyForSm(m);
    case "ALERT_SERVICE_CENTRE":
      return showAlertServiceCentre(m);
    case "MORE_MESSAGES_TO_SEND":
      return showMoreMessagesToSend(m);
  }
}

export interface FieldInfo {
  kind: "text" | "number" | "flag" | "octets" | "word" | "message" | "list";
  /** Of a list: the kind of its items. */
  item?: FieldInfo["kind"];
  values?: readonly string[];
  fields?: Readonly<Record<string, FieldInfo>>;
  /** Makes the nested message with no field set. */
  blank?: () => Record<string, unknown>;
}

/** The fields of each message that a trace can show. */
export const MESSAGE_FIELDS: Record<Message["type"], Readonly<Record<string, FieldInfo>>> = {
  HELLO: {
    name: { kind: "text" },
    role: { kind: "text" },
    network: { kind: "text" },
    version: { kind: "number" },
    rtpPort: { kind: "number" },
    peer: { kind: "text" },
  },
  HELLO_REFUSED: { reason: { kind: "text" } },
  SYSTEM_INFORMATION: {
    inService: { kind: "flag" },
    area: { kind: "text" },
    lac: { kind: "number" },
    cellId: { kind: "number" },
    pagingConfiguration: { kind: "number" },
  },
  NOTIFICATION_NCH: {
    call: { kind: "text" },
    instance: { kind: "number" },
    groupId: { kind: "text" },
    serial: { kind: "number" },
    priority: { kind: "number" },
    channel: { kind: "number" },
    rate: { kind: "word", values: ChannelRateWords },
    keyNumber: { kind: "number" },
    vstkRand: { kind: "octets" },
    emergency: { kind: "flag" },
    acknowledge: { kind: "flag" },
    priorityAccess: { kind: "word", values: PriorityAccessWords },
    smsConfidentiality: { kind: "flag" },
    smsPrivacy: { kind: "flag" },
    paging: {
      kind: "message",
      fields: {
        imsi: { kind: "text" },
        reason: { kind: "word", values: PagingReasonWords },
        priority: { kind: "number" },
        pagingConfiguration: { kind: "number" },
      },
      blank: () => ({ imsi: "", reason: "call", priority: 0, pagingConfiguration: 0 }),
    },
  },
  NOTIFICATION_FACCH: {
    call: { kind: "text" },
    instance: { kind: "number" },
    groupId: { kind: "text" },
    serial: { kind: "number" },
    priority: { kind: "number" },
    channel: { kind: "number" },
    rate: { kind: "word", values: ChannelRateWords },
    keyNumber: { kind: "number" },
    vstkRand: { kind: "octets" },
    emergency: { kind: "flag" },
    acknowledge: { kind: "flag" },
    priorityAccess: { kind: "word", values: PriorityAccessWords },
    smsConfidentiality: { kind: "flag" },
    smsPrivacy: { kind: "flag" },
    paging: {
      kind: "message",
      fields: {
        imsi: { kind: "text" },
        reason: { kind: "word", values: PagingReasonWords },
        priority: { kind: "number" },
        pagingConfiguration: { kind: "number" },
      },
      blank: () => ({ imsi: "", reason: "call", priority: 0, pagingConfiguration: 0 }),
    },
  },
  NCH_STATUS: { serial: { kind: "number" } },
  PAGING_REQUEST: {
    imsi: { kind: "text" },
    reason: { kind: "word", values: PagingReasonWords },
    priority: { kind: "number" },
    pagingConfiguration: { kind: "number" },
  },
  PAGING_REORGANISATION: {},
  CHANNEL_REQUEST: { access: { kind: "number" } },
  IMMEDIATE_ASSIGNMENT: { access: { kind: "number" }, connection: { kind: "number" } },
  CHANNEL_RELEASE: {
    cause: { kind: "word", values: CauseWords },
    connection: { kind: "number" },
    call: { kind: "text" },
    serial: { kind: "number" },
    groupChannel: {
      kind: "message",
      fields: {
        call: { kind: "text" },
        instance: { kind: "number" },
        groupId: { kind: "text" },
        serial: { kind: "number" },
        priority: { kind: "number" },
        channel: { kind: "number" },
        rate: { kind: "word", values: ChannelRateWords },
        keyNumber: { kind: "number" },
        vstkRand: { kind: "octets" },
        emergency: { kind: "flag" },
        acknowledge: { kind: "flag" },
        priorityAccess: { kind: "word", values: PriorityAccessWords },
        smsConfidentiality: { kind: "flag" },
        smsPrivacy: { kind: "flag" },
        paging: {
          kind: "message",
          fields: {
            imsi: { kind: "text" },
            reason: { kind: "word", values: PagingReasonWords },
            priority: { kind: "number" },
            pagingConfiguration: { kind: "number" },
          },
          blank: () => ({ imsi: "", reason: "call", priority: 0, pagingConfiguration: 0 }),
        },
      },
      blank: () => ({
        call: "",
        instance: 0,
        groupId: "",
        serial: 0,
        priority: 0,
        channel: undefined,
        rate: "full",
        keyNumber: undefined,
        vstkRand: undefined,
        emergency: false,
        acknowledge: false,
        priorityAccess: "rach",
        smsConfidentiality: false,
        smsPrivacy: false,
        paging: undefined,
      }),
    },
  },
  DISCONNECT: { connection: { kind: "number" }, cause: { kind: "word", values: CauseWords } },
  MEASUREMENT_REPORT: { connection: { kind: "number" } },
  CIPHERING_MODE_COMMAND: { connection: { kind: "number" }, challenge: { kind: "octets" } },
  ASSIGNMENT_COMMAND: {
    connection: { kind: "number" },
    call: { kind: "text" },
    dedicated: { kind: "flag" },
    challenge: { kind: "octets" },
    groupChannel: {
      kind: "message",
      fields: {
        call: { kind: "text" },
        instance: { kind: "number" },
        groupId: { kind: "text" },
        serial: { kind: "number" },
        priority: { kind: "number" },
        channel: { kind: "number" },
        rate: { kind: "word", values: ChannelRateWords },
        keyNumber: { kind: "number" },
        vstkRand: { kind: "octets" },
        emergency: { kind: "flag" },
        acknowledge: { kind: "flag" },
        priorityAccess: { kind: "word", values: PriorityAccessWords },
        smsConfidentiality: { kind: "flag" },
        smsPrivacy: { kind: "flag" },
        paging: {
          kind: "message",
          fields: {
            imsi: { kind: "text" },
            reason: { kind: "word", values: PagingReasonWords },
            priority: { kind: "number" },
            pagingConfiguration: { kind: "number" },
          },
          blank: () => ({ imsi: "", reason: "call", priority: 0, pagingConfiguration: 0 }),
        },
      },
      blank: () => ({
        call: "",
        instance: 0,
        groupId: "",
        serial: 0,
        priority: 0,
        channel: undefined,
        rate: "full",
        keyNumber: undefined,
        vstkRand: undefined,
        emergency: false,
        acknowledge: false,
        priorityAccess: "rach",
        smsConfidentiality: false,
        smsPrivacy: false,
        paging: undefined,
      }),
    },
  },
  NOTIFICATION_RESPONSE: {
    connection: { kind: "number" },
    call: { kind: "text" },
    identity: {
      kind: "message",
      fields: { imsi: { kind: "text" }, tmsi: { kind: "number" } },
      blank: () => ({ imsi: undefined, tmsi: undefined }),
    },
  },
  UPLINK_ACCESS: {
    access: { kind: "number" },
    talkerPriority: { kind: "word", values: TalkerPriorityWords },
    emergencyReset: { kind: "flag" },
    reply: { kind: "flag" },
  },
  PRIORITY_UPLINK_REQUEST: {
    connection: { kind: "number" },
    call: { kind: "text" },
    access: { kind: "number" },
    identity: {
      kind: "message",
      fields: { imsi: { kind: "text" }, tmsi: { kind: "number" } },
      blank: () => ({ imsi: undefined, tmsi: undefined }),
    },
    talkerPriority: { kind: "word", values: TalkerPriorityWords },
    emergencyReset: { kind: "flag" },
    token: { kind: "number" },
  },
  VGCS_UPLINK_GRANT: { access: { kind: "number" }, turn: { kind: "number" }, identifyOnly: { kind: "flag" } },
  TALKER_INDICATION: {
    turn: { kind: "number" },
    identity: {
      kind: "message",
      fields: { imsi: { kind: "text" }, tmsi: { kind: "number" } },
      blank: () => ({ imsi: undefined, tmsi: undefined }),
    },
  },
  UPLINK_BUSY: {
    talkerPriority: { kind: "word", values: TalkerPriorityWords },
    emergency: { kind: "flag" },
    token: { kind: "number" },
    turn: { kind: "number" },
    access: { kind: "number" },
  },
  UPLINK_FREE: { emergency: { kind: "flag" }, replyRequest: { kind: "flag" } },
  UPLINK_RELEASE: {
    cause: { kind: "word", values: CauseWords },
    turn: { kind: "number" },
    access: { kind: "number" },
    call: { kind: "text" },
  },
  ADDITIONAL_INFO: { turn: { kind: "number" }, talkerInfo: { kind: "text" } },
  VGCS_RECONFIGURE: {
    channel: { kind: "number" },
    rate: { kind: "word", values: ChannelRateWords },
    startingTime: { kind: "number" },
  },
  HANDOVER_ACCESS: {
    connection: { kind: "number" },
    fromCell: { kind: "text" },
    area: { kind: "text" },
    identity: {
      kind: "message",
      fields: { imsi: { kind: "text" }, tmsi: { kind: "number" } },
      blank: () => ({ imsi: undefined, tmsi: undefined }),
    },
    call: { kind: "text" },
    talkerPriority: { kind: "word", values: TalkerPriorityWords },
    dedicated: { kind: "flag" },
    reference: { kind: "number" },
  },
  PHYSICAL_INFORMATION: {
    connection: { kind: "number" },
    dedicated: { kind: "flag" },
    groupChannel: {
      kind: "message",
      fields: {
        call: { kind: "text" },
        instance: { kind: "number" },
        groupId: { kind: "text" },
        serial: { kind: "number" },
        priority: { kind: "number" },
        channel: { kind: "number" },
        rate: { kind: "word", values: ChannelRateWords },
        keyNumber: { kind: "number" },
        vstkRand: { kind: "octets" },
        emergency: { kind: "flag" },
        acknowledge: { kind: "flag" },
        priorityAccess: { kind: "word", values: PriorityAccessWords },
        smsConfidentiality: { kind: "flag" },
        smsPrivacy: { kind: "flag" },
        paging: {
          kind: "message",
          fields: {
            imsi: { kind: "text" },
            reason: { kind: "word", values: PagingReasonWords },
            priority: { kind: "number" },
            pagingConfiguration: { kind: "number" },
          },
          blank: () => ({ imsi: "", reason: "call", priority: 0, pagingConfiguration: 0 }),
        },
      },
      blank: () => ({
        call: "",
        instance: 0,
        groupId: "",
        serial: 0,
        priority: 0,
        channel: undefined,
        rate: "full",
        keyNumber: undefined,
        vstkRand: undefined,
        emergency: false,
        acknowledge: false,
        priorityAccess: "rach",
        smsConfidentiality: false,
        smsPrivacy: false,
        paging: undefined,
      }),
    },
    challenge: { kind: "octets" },
  },
  HANDOVER_FAILURE: { connection: { kind: "number" }, cause: { kind: "word", values: CauseWords } },
  LOCATION_UPDATING_REQUEST: {
    connection: { kind: "number" },
    imsi: { kind: "text" },
    sequence: { kind: "number" },
    cell: { kind: "text" },
  },
  LOCATION_UPDATING_ACCEPT: { connection: { kind: "number" }, sequence: { kind: "number" }, tmsi: { kind: "number" } },
  LOCATION_UPDATING_REJECT: {
    connection: { kind: "number" },
    sequence: { kind: "number" },
    cause: { kind: "word", values: CauseWords },
  },
  CM_SERVICE_REQUEST: {
    connection: { kind: "number" },
    cell: { kind: "text" },
    identity: {
      kind: "message",
      fields: { imsi: { kind: "text" }, tmsi: { kind: "number" } },
      blank: () => ({ imsi: undefined, tmsi: undefined }),
    },
    service: { kind: "word", values: ServiceWords },
  },
  CM_SERVICE_ACCEPT: { connection: { kind: "number" } },
  PAGING_RESPONSE: {
    connection: { kind: "number" },
    cell: { kind: "text" },
    identity: {
      kind: "message",
      fields: { imsi: { kind: "text" }, tmsi: { kind: "number" } },
      blank: () => ({ imsi: undefined, tmsi: undefined }),
    },
  },
  IDENTITY_REQUEST: { connection: { kind: "number" } },
  IDENTITY_RESPONSE: { connection: { kind: "number" }, imsi: { kind: "text" } },
  AUTHENTICATION_REQUEST: { connection: { kind: "number" }, challenge: { kind: "octets" } },
  AUTHENTICATION_RESPONSE: { connection: { kind: "number" }, response: { kind: "octets" } },
  SETUP: { connection: { kind: "number" }, groupId: { kind: "text" }, info: { kind: "text" } },
  IMMEDIATE_SETUP: {
    connection: { kind: "number" },
    cell: { kind: "text" },
    identity: {
      kind: "message",
      fields: { imsi: { kind: "text" }, tmsi: { kind: "number" } },
      blank: () => ({ imsi: undefined, tmsi: undefined }),
    },
    groupId: { kind: "text" },
    info: { kind: "text" },
  },
  CONNECT: {
    connection: { kind: "number" },
    call: { kind: "text" },
    instance: { kind: "number" },
    priority: { kind: "number" },
    smsConfidentiality: { kind: "flag" },
    smsPrivacy: { kind: "flag" },
    keyNumber: { kind: "number" },
  },
  TERMINATION_REQUEST: { connection: { kind: "number" }, call: { kind: "text" } },
  TERMINATION: { connection: { kind: "number" }, cause: { kind: "word", values: CauseWords }, call: { kind: "text" } },
  TERMINATION_REJECT: {
    connection: { kind: "number" },
    cause: { kind: "word", values: CauseWords },
    call: { kind: "text" },
  },
  SET_PARAMETER: { connection: { kind: "number" }, call: { kind: "text" }, downlinkAttached: { kind: "flag" } },
  START_DTMF: {
    connection: { kind: "number" },
    digit: { kind: "text" },
    transaction: { kind: "number" },
    call: { kind: "text" },
  },
  STOP_DTMF: { connection: { kind: "number" }, transaction: { kind: "number" }, call: { kind: "text" } },
  CC_SETUP: {
    connection: { kind: "number" },
    transaction: { kind: "number" },
    called: { kind: "text" },
    calling: { kind: "text" },
    call: { kind: "text" },
    priority: { kind: "number" },
    info: { kind: "text" },
    emergency: { kind: "flag" },
  },
  ALERTING: { connection: { kind: "number" }, transaction: { kind: "number" }, call: { kind: "text" } },
  CC_CONNECT: {
    connection: { kind: "number" },
    transaction: { kind: "number" },
    call: { kind: "text" },
    emergency: { kind: "flag" },
  },
  NOTIFY: {
    connection: { kind: "number" },
    transaction: { kind: "number" },
    call: { kind: "text" },
    emergency: { kind: "flag" },
  },
  HOLD: { connection: { kind: "number" }, transaction: { kind: "number" }, call: { kind: "text" } },
  RETRIEVE: { connection: { kind: "number" }, transaction: { kind: "number" }, call: { kind: "text" } },
  RELEASE: {
    connection: { kind: "number" },
    transaction: { kind: "number" },
    call: { kind: "text" },
    cause: { kind: "word", values: CauseWords },
  },
  SEND_ROUTING_INFO: { request: { kind: "number" }, msisdn: { kind: "text" } },
  SEND_ROUTING_INFO_RES: {
    request: { kind: "number" },
    imsi: { kind: "text" },
    msc: { kind: "text" },
    cause: { kind: "word", values: CauseWords },
  },
  SPEECH: { connection: { kind: "number" }, timestamp: { kind: "number" }, alaw: { kind: "octets" } },
  VGCS_SETUP: {
    call: { kind: "text" },
    instance: { kind: "number" },
    groupId: { kind: "text" },
    priority: { kind: "number" },
    cipher: {
      kind: "message",
      fields: { keyNumber: { kind: "number" }, vstkRand: { kind: "octets" } },
      blank: () => ({ keyNumber: 0, vstkRand: NO_OCTETS, vstk: NO_OCTETS }),
    },
    acknowledge: { kind: "flag" },
    onDemand: { kind: "flag" },
  },
  VGCS_ASSIGNMENT_REQUEST: {
    call: { kind: "text" },
    instance: { kind: "number" },
    cell: { kind: "text" },
    immediate: { kind: "flag" },
  },
  VGCS_ASSIGNMENT_RESULT: {
    call: { kind: "text" },
    instance: { kind: "number" },
    cell: { kind: "text" },
    rate: { kind: "word", values: ChannelRateWords },
  },
  VGCS_ASSIGNMENT_FAILURE: {
    call: { kind: "text" },
    instance: { kind: "number" },
    cell: { kind: "text" },
    cause: { kind: "word", values: CauseWords },
  },
  CELL_AVAILABLE: { cell: { kind: "text" } },
  ASSIGNMENT_REQUEST: {
    connection: { kind: "number" },
    call: { kind: "text" },
    instance: { kind: "number" },
    dedicated: { kind: "flag" },
    cipher: {
      kind: "message",
      fields: { challenge: { kind: "octets" } },
      blank: () => ({ challenge: NO_OCTETS, key: NO_OCTETS }),
    },
    caller: { kind: "flag" },
  },
  ASSIGNMENT_COMPLETE: { connection: { kind: "number" } },
  CIPHER_MODE_COMMAND: {
    connection: { kind: "number" },
    cipher: {
      kind: "message",
      fields: { challenge: { kind: "octets" } },
      blank: () => ({ challenge: NO_OCTETS, key: NO_OCTETS }),
    },
  },
  CIPHER_MODE_COMPLETE: { connection: { kind: "number" } },
  UPLINK_REQUEST: {
    call: { kind: "text" },
    instance: { kind: "number" },
    turn: { kind: "number" },
    cell: { kind: "text" },
    talkerPriority: { kind: "word", values: TalkerPriorityWords },
    identity: {
      kind: "message",
      fields: { imsi: { kind: "text" }, tmsi: { kind: "number" } },
      blank: () => ({ imsi: undefined, tmsi: undefined }),
    },
    handover: { kind: "flag" },
  },
  UPLINK_REQUEST_ACKNOWLEDGE: {
    call: { kind: "text" },
    instance: { kind: "number" },
    turn: { kind: "number" },
    talkerPriority: { kind: "word", values: TalkerPriorityWords },
    emergency: { kind: "flag" },
  },
  UPLINK_REQUEST_CONFIRM: {
    call: { kind: "text" },
    instance: { kind: "number" },
    turn: { kind: "number" },
    cell: { kind: "text" },
    identity: {
      kind: "message",
      fields: { imsi: { kind: "text" }, tmsi: { kind: "number" } },
      blank: () => ({ imsi: undefined, tmsi: undefined }),
    },
    dedicated: { kind: "flag" },
  },
  UPLINK_REJECT_COMMAND: {
    call: { kind: "text" },
    instance: { kind: "number" },
    turn: { kind: "number" },
    cause: { kind: "word", values: CauseWords },
  },
  UPLINK_SEIZED_COMMAND: {
    call: { kind: "text" },
    instance: { kind: "number" },
    turn: { kind: "number" },
    talkerPriority: { kind: "word", values: TalkerPriorityWords },
    emergency: { kind: "flag" },
  },
  UPLINK_RELEASE_INDICATION: {
    call: { kind: "text" },
    instance: { kind: "number" },
    turn: { kind: "number" },
    cause: { kind: "word", values: CauseWords },
    cell: { kind: "text" },
  },
  UPLINK_RELEASE_COMMAND: {
    call: { kind: "text" },
    instance: { kind: "number" },
    cause: { kind: "word", values: CauseWords },
    emergency: { kind: "flag" },
  },
  EMERGENCY_RESET_INDICATION: {
    call: { kind: "text" },
    instance: { kind: "number" },
    cell: { kind: "text" },
    identity: {
      kind: "message",
      fields: { imsi: { kind: "text" }, tmsi: { kind: "number" } },
      blank: () => ({ imsi: undefined, tmsi: undefined }),
    },
  },
  EMERGENCY_RESET_COMMAND: { call: { kind: "text" }, instance: { kind: "number" } },
  VGCS_ADDITIONAL_INFO: {
    call: { kind: "text" },
    instance: { kind: "number" },
    turn: { kind: "number" },
    talkerInfo: { kind: "text" },
  },
  CLEAR_REQUEST: {
    cause: { kind: "word", values: CauseWords },
    connection: { kind: "number" },
    call: { kind: "text" },
    instance: { kind: "number" },
    cell: { kind: "text" },
  },
  CLEAR_COMMAND: {
    cause: { kind: "word", values: CauseWords },
    connection: { kind: "number" },
    call: { kind: "text" },
    instance: { kind: "number" },
    cell: { kind: "text" },
  },
  CLEAR_COMPLETE: {
    cause: { kind: "word", values: CauseWords },
    connection: { kind: "number" },
    call: { kind: "text" },
    instance: { kind: "number" },
    cell: { kind: "text" },
  },
  PAGING: {
    imsi: { kind: "text" },
    reason: { kind: "word", values: PagingReasonWords },
    priority: { kind: "number" },
    groupIds: { kind: "list", item: "text" },
  },
  HANDOVER_PERFORMED: { connection: { kind: "number" }, cell: { kind: "text" } },
  HANDOVER_REQUEST: { connection: { kind: "number" }, cell: { kind: "text" }, area: { kind: "text" } },
  HANDOVER_ACKNOWLEDGE: {
    connection: { kind: "number" },
    cipher: {
      kind: "message",
      fields: { challenge: { kind: "octets" } },
      blank: () => ({ challenge: NO_OCTETS, key: NO_OCTETS }),
    },
  },
  HANDOVER_REQUIRED: { connection: { kind: "number" }, cell: { kind: "text" } },
  PREPARE_HANDOVER: {
    connection: { kind: "number" },
    cell: { kind: "text" },
    fromCell: { kind: "text" },
    area: { kind: "text" },
    imsi: { kind: "text" },
    call: { kind: "text" },
    talkerPriority: { kind: "word", values: TalkerPriorityWords },
    dedicated: { kind: "flag" },
    cipher: {
      kind: "message",
      fields: { challenge: { kind: "octets" } },
      blank: () => ({ challenge: NO_OCTETS, key: NO_OCTETS }),
    },
  },
  PREPARE_HANDOVER_ACK: {
    connection: { kind: "number" },
    reference: { kind: "number" },
    cause: { kind: "word", values: CauseWords },
    command: { kind: "octets" },
  },
  HANDOVER_COMMAND: {
    connection: { kind: "number" },
    reference: { kind: "number" },
    cause: { kind: "word", values: CauseWords },
    command: { kind: "octets" },
  },
  HANDOVER_REQUIRED_REJECT: {
    connection: { kind: "number" },
    reference: { kind: "number" },
    cause: { kind: "word", values: CauseWords },
    command: { kind: "octets" },
  },
  PREPARE_GROUP_CALL: {
    call: { kind: "text" },
    instance: { kind: "number" },
    priority: { kind: "number" },
    cipher: {
      kind: "message",
      fields: { keyNumber: { kind: "number" }, vstkRand: { kind: "octets" } },
      blank: () => ({ keyNumber: 0, vstkRand: NO_OCTETS, vstk: NO_OCTETS }),
    },
  },
  PREPARE_GROUP_CALL_ACK: {
    call: { kind: "text" },
    instance: { kind: "number" },
    groupCallNumber: { kind: "text" },
    cause: { kind: "word", values: CauseWords },
  },
  SEND_GROUP_CALL_END_SIGNAL: {
    call: { kind: "text" },
    instance: { kind: "number" },
    imsi: { kind: "text" },
    noCell: { kind: "flag" },
  },
  SEND_GROUP_CALL_END_SIGNAL_ACK: {
    call: { kind: "text" },
    instance: { kind: "number" },
    cause: { kind: "word", values: CauseWords },
  },
  ABORT: { call: { kind: "text" }, instance: { kind: "number" }, cause: { kind: "word", values: CauseWords } },
  PROCESS_GROUP_CALL_SIGNALLING: {
    call: { kind: "text" },
    instance: { kind: "number" },
    uplinkRequest: { kind: "flag" },
    uplinkRequestAck: { kind: "flag" },
    uplinkRejectCommand: { kind: "flag" },
    uplinkSeizedCommand: { kind: "flag" },
    uplinkReleaseIndication: { kind: "flag" },
    uplinkReleaseCommand: { kind: "flag" },
    releaseGroupCall: { kind: "flag" },
    emergencyReset: { kind: "flag" },
    stateAttributes: {
      kind: "message",
      fields: { downlinkAttached: { kind: "flag" } },
      blank: () => ({ downlinkAttached: false }),
    },
    shortMessage: {
      kind: "message",
      fields: { id: { kind: "text" }, tpdu: { kind: "octets" }, about: { kind: "text" } },
      blank: () => ({ id: "", tpdu: NO_OCTETS, about: undefined }),
    },
    imsi: { kind: "text" },
    additionalInfo: { kind: "text" },
    turn: { kind: "number" },
    talkerPriority: { kind: "word", values: TalkerPriorityWords },
    emergency: { kind: "flag" },
    handover: { kind: "flag" },
    cause: { kind: "word", values: CauseWords },
    noCell: { kind: "flag" },
  },
  FORWARD_GROUP_CALL_SIGNALLING: {
    call: { kind: "text" },
    instance: { kind: "number" },
    uplinkRequest: { kind: "flag" },
    uplinkRequestAck: { kind: "flag" },
    uplinkRejectCommand: { kind: "flag" },
    uplinkSeizedCommand: { kind: "flag" },
    uplinkReleaseIndication: { kind: "flag" },
    uplinkReleaseCommand: { kind: "flag" },
    releaseGroupCall: { kind: "flag" },
    emergencyReset: { kind: "flag" },
    stateAttributes: {
      kind: "message",
      fields: { downlinkAttached: { kind: "flag" } },
      blank: () => ({ downlinkAttached: false }),
    },
    shortMessage: {
      kind: "message",
      fields: { id: { kind: "text" }, tpdu: { kind: "octets" }, about: { kind: "text" } },
      blank: () => ({ id: "", tpdu: NO_OCTETS, about: undefined }),
    },
    imsi: { kind: "text" },
    additionalInfo: { kind: "text" },
    turn: { kind: "number" },
    talkerPriority: { kind: "word", values: TalkerPriorityWords },
    emergency: { kind: "flag" },
    handover: { kind: "flag" },
    cause: { kind: "word", values: CauseWords },
    noCell: { kind: "flag" },
  },
  IAM: {
    circuit: { kind: "number" },
    use: { kind: "word", values: CircuitUseWords },
    called: { kind: "text" },
    calling: { kind: "text" },
    call: { kind: "text" },
    instance: { kind: "number" },
    priority: { kind: "number" },
    info: { kind: "text" },
    imsi: { kind: "text" },
    turn: { kind: "number" },
    emergency: { kind: "flag" },
  },
  ACM: { circuit: { kind: "number" }, call: { kind: "text" } },
  ANM: { circuit: { kind: "number" }, call: { kind: "text" }, emergency: { kind: "flag" } },
  CPG: { circuit: { kind: "number" }, call: { kind: "text" }, emergency: { kind: "flag" }, held: { kind: "flag" } },
  REL: { circuit: { kind: "number" }, cause: { kind: "word", values: CauseWords }, call: { kind: "text" } },
  GCR_RESTORE: { ongoing: { kind: "list", item: "text" } },
  VGCS_ATR_REQ: {
    request: { kind: "number" },
    call: { kind: "text" },
    groupId: { kind: "text" },
    cell: { kind: "text" },
    dispatcher: { kind: "text" },
  },
  VGCS_ATR_RES: {
    request: { kind: "number" },
    call: { kind: "text" },
    attributes: {
      kind: "message",
      fields: {
        groupId: { kind: "text" },
        anchor: { kind: "text" },
        cells: { kind: "list", item: "text" },
        priority: { kind: "number" },
        onDemand: { kind: "flag" },
        acknowledge: { kind: "flag" },
        relays: { kind: "list", item: "text" },
        noActivity: { kind: "number" },
        maxTalk: { kind: "number" },
        cipher: {
          kind: "message",
          fields: { keyNumber: { kind: "number" }, vstkRand: { kind: "octets" } },
          blank: () => ({ keyNumber: 0, vstkRand: NO_OCTETS, vstk: NO_OCTETS }),
        },
        called: { kind: "list", item: "text" },
        mayTerminate: { kind: "list", item: "text" },
        ciphered: { kind: "flag" },
      },
      blank: () => ({
        groupId: "",
        anchor: "",
        cells: [],
        priority: 0,
        onDemand: false,
        acknowledge: false,
        relays: [],
        noActivity: 0,
        maxTalk: undefined,
        cipher: undefined,
        called: [],
        mayTerminate: [],
        ciphered: false,
      }),
    },
    cause: { kind: "word", values: CauseWords },
  },
  VGCS_TERMIN: { call: { kind: "text" } },
  GCR_SMS_INTERROGATION: { request: { kind: "number" }, call: { kind: "text" } },
  GCR_SMS_INTERROGATION_RES: {
    request: { kind: "number" },
    call: { kind: "text" },
    ongoing: { kind: "flag" },
    dispatchers: { kind: "list", item: "text" },
    cause: { kind: "word", values: CauseWords },
  },
  VLR_RESTORE: {
    subscribers: {
      kind: "list",
      item: "message",
      fields: {
        imsi: { kind: "text" },
        sequence: { kind: "number" },
        tmsi: { kind: "number" },
        msisdn: { kind: "text" },
        groups: {
          kind: "list",
          item: "message",
          fields: {
            groupId: { kind: "text" },
            privileged: { kind: "flag" },
            emergency: { kind: "flag" },
            emergencyReset: { kind: "flag" },
          },
          blank: () => ({ groupId: "", privileged: false, emergency: false, emergencyReset: false }),
        },
        info: { kind: "text" },
      },
      blank: () => ({ imsi: "", sequence: 0, tmsi: 0, msisdn: "", groups: [], info: undefined }),
    },
    numbers: {
      kind: "list",
      item: "message",
      fields: { call: { kind: "text" }, groupCallNumber: { kind: "text" } },
      blank: () => ({ call: "", groupCallNumber: "" }),
    },
  },
  UPDATE_LOCATION_AREA: { imsi: { kind: "text" }, sequence: { kind: "number" } },
  UPDATE_LOCATION_AREA_ACK: {
    imsi: { kind: "text" },
    sequence: { kind: "number" },
    subscriber: {
      kind: "message",
      fields: {
        imsi: { kind: "text" },
        sequence: { kind: "number" },
        tmsi: { kind: "number" },
        msisdn: { kind: "text" },
        groups: {
          kind: "list",
          item: "message",
          fields: {
            groupId: { kind: "text" },
            privileged: { kind: "flag" },
            emergency: { kind: "flag" },
            emergencyReset: { kind: "flag" },
          },
          blank: () => ({ groupId: "", privileged: false, emergency: false, emergencyReset: false }),
        },
        info: { kind: "text" },
      },
      blank: () => ({ imsi: "", sequence: 0, tmsi: 0, msisdn: "", groups: [], info: undefined }),
    },
    vector: {
      kind: "message",
      fields: { challenge: { kind: "octets" } },
      blank: () => ({ challenge: NO_OCTETS, response: NO_OCTETS, key: NO_OCTETS }),
    },
    cause: { kind: "word", values: CauseWords },
  },
  UPDATE_LOCATION: { imsi: { kind: "text" }, sequence: { kind: "number" } },
  UPDATE_LOCATION_ACK: {
    imsi: { kind: "text" },
    sequence: { kind: "number" },
    subscriber: {
      kind: "message",
      fields: {
        imsi: { kind: "text" },
        sequence: { kind: "number" },
        tmsi: { kind: "number" },
        msisdn: { kind: "text" },
        groups: {
          kind: "list",
          item: "message",
          fields: {
            groupId: { kind: "text" },
            privileged: { kind: "flag" },
            emergency: { kind: "flag" },
            emergencyReset: { kind: "flag" },
          },
          blank: () => ({ groupId: "", privileged: false, emergency: false, emergencyReset: false }),
        },
        info: { kind: "text" },
      },
      blank: () => ({ imsi: "", sequence: 0, tmsi: 0, msisdn: "", groups: [], info: undefined }),
    },
    vector: {
      kind: "message",
      fields: { challenge: { kind: "octets" } },
      blank: () => ({ challenge: NO_OCTETS, response: NO_OCTETS, key: NO_OCTETS }),
    },
    cause: { kind: "word", values: CauseWords },
  },
  CANCEL_LOCATION: { imsi: { kind: "text" }, sequence: { kind: "number" } },
  HLR_RESTORE: {
    locations: {
      kind: "list",
      item: "message",
      fields: { imsi: { kind: "text" }, sequence: { kind: "number" } },
      blank: () => ({ imsi: "", sequence: 0 }),
    },
    last: { kind: "flag" },
  },
  PROCESS_ACCESS_REQ: { request: { kind: "number" }, imsi: { kind: "text" } },
  PROCESS_ACCESS_ACK: {
    request: { kind: "number" },
    vector: {
      kind: "message",
      fields: { challenge: { kind: "octets" } },
      blank: () => ({ challenge: NO_OCTETS, response: NO_OCTETS, key: NO_OCTETS }),
    },
  },
  SEND_AUTHENTICATION_INFO: { request: { kind: "number" }, imsi: { kind: "text" } },
  SEND_AUTHENTICATION_INFO_ACK: {
    request: { kind: "number" },
    vector: {
      kind: "message",
      fields: { challenge: { kind: "octets" } },
      blank: () => ({ challenge: NO_OCTETS, response: NO_OCTETS, key: NO_OCTETS }),
    },
  },
  SEND_INFO_OUT: { request: { kind: "number" }, imsi: { kind: "text" }, groupId: { kind: "text" } },
  COMPLETE_CALL: { request: { kind: "number" } },
  SEND_INFO_OUT_REFUSE: { request: { kind: "number" }, cause: { kind: "word", values: CauseWords } },
  ALLOCATE_GROUP_CALL_NUMBER: { request: { kind: "number" }, call: { kind: "text" } },
  ALLOCATE_GROUP_CALL_NUMBER_ACK: {
    request: { kind: "number" },
    call: { kind: "text" },
    groupCallNumber: { kind: "text" },
  },
  RELEASE_GROUP_CALL_NUMBER: { call: { kind: "text" }, groupCallNumber: { kind: "text" } },
  VGCS_SMS: {
    call: { kind: "text" },
    instance: { kind: "number" },
    shortMessage: {
      kind: "message",
      fields: { id: { kind: "text" }, tpdu: { kind: "octets" }, about: { kind: "text" } },
      blank: () => ({ id: "", tpdu: NO_OCTETS, about: undefined }),
    },
  },
  VGCS_SMS_INFORMATION: {
    call: { kind: "text" },
    shortMessage: {
      kind: "message",
      fields: { id: { kind: "text" }, tpdu: { kind: "octets" }, about: { kind: "text" } },
      blank: () => ({ id: "", tpdu: NO_OCTETS, about: undefined }),
    },
  },
  MESSAGE_TRANSFER: {
    request: { kind: "number" },
    shortMessage: {
      kind: "message",
      fields: { id: { kind: "text" }, tpdu: { kind: "octets" }, about: { kind: "text" } },
      blank: () => ({ id: "", tpdu: NO_OCTETS, about: undefined }),
    },
    call: { kind: "text" },
    recipient: { kind: "text" },
    more: { kind: "flag" },
  },
  MT_FORWARD_SM_FOR_VGCS_REQ: {
    request: { kind: "number" },
    call: { kind: "text" },
    shortMessage: {
      kind: "message",
      fields: { id: { kind: "text" }, tpdu: { kind: "octets" }, about: { kind: "text" } },
      blank: () => ({ id: "", tpdu: NO_OCTETS, about: undefined }),
    },
  },
  MT_FORWARD_SM_FOR_VGCS_RES: {
    request: { kind: "number" },
    call: { kind: "text" },
    id: { kind: "text" },
    ongoing: { kind: "flag" },
    dispatchers: { kind: "list", item: "text" },
    cause: { kind: "word", values: CauseWords },
  },
  RP_DATA: {
    connection: { kind: "number" },
    shortMessage: {
      kind: "message",
      fields: { id: { kind: "text" }, tpdu: { kind: "octets" }, about: { kind: "text" } },
      blank: () => ({ id: "", tpdu: NO_OCTETS, about: undefined }),
    },
    more: { kind: "flag" },
  },
  RP_ACK: { connection: { kind: "number" }, id: { kind: "text" }, call: { kind: "text" } },
  RP_ERROR: { connection: { kind: "number" }, id: { kind: "text" }, cause: { kind: "word", values: CauseWords } },
  MO_FORWARD_SM: {
    originator: { kind: "text" },
    shortMessage: {
      kind: "message",
      fields: { id: { kind: "text" }, tpdu: { kind: "octets" }, about: { kind: "text" } },
      blank: () => ({ id: "", tpdu: NO_OCTETS, about: undefined }),
    },
    msc: { kind: "text" },
    furtherParts: {
      kind: "list",
      item: "message",
      fields: { id: { kind: "text" }, tpdu: { kind: "octets" }, about: { kind: "text" } },
      blank: () => ({ id: "", tpdu: NO_OCTETS, about: undefined }),
    },
    silent: { kind: "flag" },
    validity: { kind: "number" },
  },
  SUBMIT_REPORT: {
    originator: { kind: "text" },
    id: { kind: "text" },
    msc: { kind: "text" },
    call: { kind: "text" },
    recipient: { kind: "text" },
    cause: { kind: "word", values: CauseWords },
  },
  DELIVERY_REPORT: {
    request: { kind: "number" },
    id: { kind: "text" },
    call: { kind: "text" },
    recipient: { kind: "text" },
    cause: { kind: "word", values: CauseWords },
    ongoing: { kind: "flag" },
    copies: { kind: "list", item: "text" },
    more: { kind: "flag" },
  },
  SEND_ROUTING_INFO_FOR_SM: { request: { kind: "number" }, msisdn: { kind: "text" } },
  SEND_ROUTING_INFO_FOR_SM_RES: {
    request: { kind: "number" },
    imsi: { kind: "text" },
    msc: { kind: "text" },
    sequence: { kind: "number" },
    cause: { kind: "word", values: CauseWords },
  },
  MT_FORWARD_SM: {
    request: { kind: "number" },
    imsi: { kind: "text" },
    shortMessage: {
      kind: "message",
      fields: { id: { kind: "text" }, tpdu: { kind: "octets" }, about: { kind: "text" } },
      blank: () => ({ id: "", tpdu: NO_OCTETS, about: undefined }),
    },
    more: { kind: "flag" },
  },
  MT_FORWARD_SM_RES: { request: { kind: "number" }, id: { kind: "text" }, cause: { kind: "word", values: CauseWords } },
  REPORT_SM_DELIVERY_STATUS: { msisdn: { kind: "text" }, sequence: { kind: "number" } },
  READY_FOR_SM: { imsi: { kind: "text" } },
  ALERT_SERVICE_CENTRE: { msisdn: { kind: "text" } },
  MORE_MESSAGES_TO_SEND: { recipient: { kind: "text" }, imsi: { kind: "text" } },
};

/** The tag under which an envelope holds each message. */
export const MESSAGE_TAGS: Record<Message["type"], number> = {
  HELLO: 82,
  HELLO_REFUSED: 90,
  SYSTEM_INFORMATION: 242,
  NOTIFICATION_NCH: 250,
  NOTIFICATION_FACCH: 258,
  NCH_STATUS: 266,
  PAGING_REQUEST: 274,
  PAGING_REORGANISATION: 282,
  CHANNEL_REQUEST: 290,
  IMMEDIATE_ASSIGNMENT: 298,
  CHANNEL_RELEASE: 306,
  DISCONNECT: 314,
  MEASUREMENT_REPORT: 322,
  CIPHERING_MODE_COMMAND: 330,
  ASSIGNMENT_COMMAND: 338,
  NOTIFICATION_RESPONSE: 346,
  UPLINK_ACCESS: 354,
  PRIORITY_UPLINK_REQUEST: 362,
  VGCS_UPLINK_GRANT: 370,
  TALKER_INDICATION: 378,
  UPLINK_BUSY: 386,
  UPLINK_FREE: 394,
  UPLINK_RELEASE: 402,
  ADDITIONAL_INFO: 410,
  VGCS_RECONFIGURE: 418,
  HANDOVER_ACCESS: 426,
  PHYSICAL_INFORMATION: 434,
  HANDOVER_FAILURE: 442,
  LOCATION_UPDATING_REQUEST: 802,
  LOCATION_UPDATING_ACCEPT: 810,
  LOCATION_UPDATING_REJECT: 818,
  CM_SERVICE_REQUEST: 826,
  CM_SERVICE_ACCEPT: 834,
  PAGING_RESPONSE: 842,
  IDENTITY_REQUEST: 850,
  IDENTITY_RESPONSE: 858,
  AUTHENTICATION_REQUEST: 866,
  AUTHENTICATION_RESPONSE: 874,
  SETUP: 882,
  IMMEDIATE_SETUP: 890,
  CONNECT: 898,
  TERMINATION_REQUEST: 906,
  TERMINATION: 914,
  TERMINATION_REJECT: 922,
  SET_PARAMETER: 930,
  START_DTMF: 1202,
  STOP_DTMF: 1210,
  CC_SETUP: 1218,
  ALERTING: 1226,
  CC_CONNECT: 1234,
  NOTIFY: 1242,
  HOLD: 1250,
  RETRIEVE: 1258,
  RELEASE: 1266,
  SEND_ROUTING_INFO: 1274,
  SEND_ROUTING_INFO_RES: 1282,
  SPEECH: 1522,
  VGCS_SETUP: 1602,
  VGCS_ASSIGNMENT_REQUEST: 1610,
  VGCS_ASSIGNMENT_RESULT: 1618,
  VGCS_ASSIGNMENT_FAILURE: 1626,
  CELL_AVAILABLE: 1634,
  ASSIGNMENT_REQUEST: 1642,
  ASSIGNMENT_COMPLETE: 1650,
  CIPHER_MODE_COMMAND: 1658,
  CIPHER_MODE_COMPLETE: 1666,
  UPLINK_REQUEST: 1674,
  UPLINK_REQUEST_ACKNOWLEDGE: 1682,
  UPLINK_REQUEST_CONFIRM: 1690,
  UPLINK_REJECT_COMMAND: 1698,
  UPLINK_SEIZED_COMMAND: 1706,
  UPLINK_RELEASE_INDICATION: 1714,
  UPLINK_RELEASE_COMMAND: 1722,
  EMERGENCY_RESET_INDICATION: 1730,
  EMERGENCY_RESET_COMMAND: 1738,
  VGCS_ADDITIONAL_INFO: 1746,
  CLEAR_REQUEST: 1754,
  CLEAR_COMMAND: 1762,
  CLEAR_COMPLETE: 1770,
  PAGING: 1778,
  HANDOVER_PERFORMED: 1786,
  HANDOVER_REQUEST: 1794,
  HANDOVER_ACKNOWLEDGE: 1802,
  HANDOVER_REQUIRED: 1810,
  PREPARE_HANDOVER: 1818,
  PREPARE_HANDOVER_ACK: 1826,
  HANDOVER_COMMAND: 1834,
  HANDOVER_REQUIRED_REJECT: 1842,
  PREPARE_GROUP_CALL: 2402,
  PREPARE_GROUP_CALL_ACK: 2410,
  SEND_GROUP_CALL_END_SIGNAL: 2418,
  SEND_GROUP_CALL_END_SIGNAL_ACK: 2426,
  ABORT: 2434,
  PROCESS_GROUP_CALL_SIGNALLING: 2442,
  FORWARD_GROUP_CALL_SIGNALLING: 2450,
  IAM: 2802,
  ACM: 2810,
  ANM: 2818,
  CPG: 2826,
  REL: 2834,
  GCR_RESTORE: 3202,
  VGCS_ATR_REQ: 3210,
  VGCS_ATR_RES: 3218,
  VGCS_TERMIN: 3226,
  GCR_SMS_INTERROGATION: 3234,
  GCR_SMS_INTERROGATION_RES: 3242,
  VLR_RESTORE: 3250,
  UPDATE_LOCATION_AREA: 3258,
  UPDATE_LOCATION_AREA_ACK: 3266,
  UPDATE_LOCATION: 3274,
  UPDATE_LOCATION_ACK: 3282,
  CANCEL_LOCATION: 3290,
  HLR_RESTORE: 3298,
  PROCESS_ACCESS_REQ: 3306,
  PROCESS_ACCESS_ACK: 3314,
  SEND_AUTHENTICATION_INFO: 3322,
  SEND_AUTHENTICATION_INFO_ACK: 3330,
  SEND_INFO_OUT: 3338,
  COMPLETE_CALL: 3346,
  SEND_INFO_OUT_REFUSE: 3354,
  ALLOCATE_GROUP_CALL_NUMBER: 3362,
  ALLOCATE_GROUP_CALL_NUMBER_ACK: 3370,
  RELEASE_GROUP_CALL_NUMBER: 3378,
  VGCS_SMS: 4002,
  VGCS_SMS_INFORMATION: 4010,
  MESSAGE_TRANSFER: 4018,
  MT_FORWARD_SM_FOR_VGCS_REQ: 4026,
  MT_FORWARD_SM_FOR_VGCS_RES: 4034,
  RP_DATA: 4042,
  RP_ACK: 4050,
  RP_ERROR: 4058,
  MO_FORWARD_SM: 4066,
  SUBMIT_REPORT: 4074,
  DELIVERY_REPORT: 4082,
  SEND_ROUTING_INFO_FOR_SM: 4090,
  SEND_ROUTING_INFO_FOR_SM_RES: 4098,
  MT_FORWARD_SM: 4106,
  MT_FORWARD_SM_RES: 4114,
  REPORT_SM_DELIVERY_STATUS: 4122,
  READY_FOR_SM: 4130,
  ALERT_SERVICE_CENTRE: 4138,
  MORE_MESSAGES_TO_SEND: 4146,
};

/** Each way that a message takes, as the parties that it passes. */
export const MESSAGE_PATHS = {
  HELLO: [],
  HELLO_REFUSED: [],
  SYSTEM_INFORMATION: [["bss", "cell"]],
  NOTIFICATION_NCH: [["bss", "cell"]],
  NOTIFICATION_FACCH: [
    ["bss", "cell"],
    ["bss", "mobile"],
  ],
  NCH_STATUS: [["bss", "cell"]],
  PAGING_REQUEST: [["bss", "cell"]],
  PAGING_REORGANISATION: [["bss", "cell"]],
  CHANNEL_REQUEST: [["mobile", "bss"]],
  IMMEDIATE_ASSIGNMENT: [["bss", "mobile"]],
  CHANNEL_RELEASE: [
    ["bss", "mobile"],
    ["bss", "cell"],
  ],
  DISCONNECT: [["mobile", "bss"]],
  MEASUREMENT_REPORT: [["mobile", "bss"]],
  CIPHERING_MODE_COMMAND: [["bss", "mobile"]],
  ASSIGNMENT_COMMAND: [["bss", "mobile"]],
  NOTIFICATION_RESPONSE: [["mobile", "bss"]],
  UPLINK_ACCESS: [["mobile", "bss"]],
  PRIORITY_UPLINK_REQUEST: [["mobile", "bss"]],
  VGCS_UPLINK_GRANT: [["bss", "cell"]],
  TALKER_INDICATION: [["mobile", "bss"]],
  UPLINK_BUSY: [["bss", "cell"]],
  UPLINK_FREE: [["bss", "cell"]],
  UPLINK_RELEASE: [
    ["mobile", "bss"],
    ["bss", "mobile"],
  ],
  ADDITIONAL_INFO: [
    ["bss", "cell"],
    ["bss", "mobile"],
  ],
  VGCS_RECONFIGURE: [["bss", "cell"]],
  HANDOVER_ACCESS: [["mobile", "bss"]],
  PHYSICAL_INFORMATION: [["bss", "mobile"]],
  HANDOVER_FAILURE: [["bss", "mobile"]],
  LOCATION_UPDATING_REQUEST: [["mobile", "bss", "msc"]],
  LOCATION_UPDATING_ACCEPT: [["msc", "bss", "mobile"]],
  LOCATION_UPDATING_REJECT: [["msc", "bss", "mobile"]],
  CM_SERVICE_REQUEST: [["mobile", "bss", "msc"]],
  CM_SERVICE_ACCEPT: [["msc", "bss", "mobile"]],
  PAGING_RESPONSE: [["mobile", "bss", "msc"]],
  IDENTITY_REQUEST: [["msc", "bss", "mobile"]],
  IDENTITY_RESPONSE: [["mobile", "bss", "msc"]],
  AUTHENTICATION_REQUEST: [["msc", "bss", "mobile"]],
  AUTHENTICATION_RESPONSE: [["mobile", "bss", "msc"]],
  SETUP: [["mobile", "bss", "msc"]],
  IMMEDIATE_SETUP: [["mobile", "bss", "msc"]],
  CONNECT: [["msc", "bss", "mobile"]],
  TERMINATION_REQUEST: [["mobile", "bss", "msc"]],
  TERMINATION: [["msc", "bss", "mobile"]],
  TERMINATION_REJECT: [["msc", "bss", "mobile"]],
  SET_PARAMETER: [["msc", "bss", "mobile"]],
  START_DTMF: [["mobile", "bss", "msc"]],
  STOP_DTMF: [["mobile", "bss", "msc"]],
  CC_SETUP: [
    ["mobile", "bss", "msc"],
    ["msc", "bss", "mobile"],
  ],
  ALERTING: [
    ["mobile", "bss", "msc"],
    ["msc", "bss", "mobile"],
  ],
  CC_CONNECT: [
    ["mobile", "bss", "msc"],
    ["msc", "bss", "mobile"],
  ],
  NOTIFY: [["msc", "bss", "mobile"]],
  HOLD: [
    ["mobile", "bss", "msc"],
    ["msc", "bss", "mobile"],
  ],
  RETRIEVE: [
    ["mobile", "bss", "msc"],
    ["msc", "bss", "mobile"],
  ],
  RELEASE: [
    ["mobile", "bss", "msc"],
    ["msc", "bss", "mobile"],
  ],
  SEND_ROUTING_INFO: [["msc", "hlr"]],
  SEND_ROUTING_INFO_RES: [["hlr", "msc"]],
  SPEECH: [
    ["mobile", "bss"],
    ["bss", "mobile"],
    ["bss", "cell"],
  ],
  VGCS_SETUP: [["msc", "bss"]],
  VGCS_ASSIGNMENT_REQUEST: [["msc", "bss"]],
  VGCS_ASSIGNMENT_RESULT: [["bss", "msc"]],
  VGCS_ASSIGNMENT_FAILURE: [["bss", "msc"]],
  CELL_AVAILABLE: [["bss", "msc"]],
  ASSIGNMENT_REQUEST: [["msc", "bss"]],
  ASSIGNMENT_COMPLETE: [["mobile", "bss", "msc"]],
  CIPHER_MODE_COMMAND: [["msc", "bss"]],
  CIPHER_MODE_COMPLETE: [["mobile", "bss", "msc"]],
  UPLINK_REQUEST: [["bss", "msc"]],
  UPLINK_REQUEST_ACKNOWLEDGE: [["msc", "bss"]],
  UPLINK_REQUEST_CONFIRM: [["bss", "msc"]],
  UPLINK_REJECT_COMMAND: [["msc", "bss"]],
  UPLINK_SEIZED_COMMAND: [["msc", "bss"]],
  UPLINK_RELEASE_INDICATION: [["bss", "msc"]],
  UPLINK_RELEASE_COMMAND: [["msc", "bss"]],
  EMERGENCY_RESET_INDICATION: [["bss", "msc"]],
  EMERGENCY_RESET_COMMAND: [["msc", "bss"]],
  VGCS_ADDITIONAL_INFO: [["msc", "bss"]],
  CLEAR_REQUEST: [["bss", "msc"]],
  CLEAR_COMMAND: [["msc", "bss"]],
  CLEAR_COMPLETE: [["bss", "msc"]],
  PAGING: [["msc", "bss"]],
  HANDOVER_PERFORMED: [["bss", "msc"]],
  HANDOVER_REQUEST: [
    ["bss", "msc"],
    ["msc", "msc"],
  ],
  HANDOVER_ACKNOWLEDGE: [
    ["msc", "bss"],
    ["msc", "msc"],
  ],
  HANDOVER_REQUIRED: [["mobile", "bss", "msc"]],
  PREPARE_HANDOVER: [
    ["msc", "bss"],
    ["msc", "msc"],
  ],
  PREPARE_HANDOVER_ACK: [
    ["bss", "msc"],
    ["msc", "msc"],
  ],
  HANDOVER_COMMAND: [["msc", "bss", "mobile"]],
  HANDOVER_REQUIRED_REJECT: [["msc", "bss", "mobile"]],
  PREPARE_GROUP_CALL: [["anchor", "relay"]],
  PREPARE_GROUP_CALL_ACK: [["relay", "anchor"]],
  SEND_GROUP_CALL_END_SIGNAL: [["relay", "anchor"]],
  SEND_GROUP_CALL_END_SIGNAL_ACK: [["anchor", "relay"]],
  ABORT: [
    ["anchor", "relay"],
    ["relay", "anchor"],
  ],
  PROCESS_GROUP_CALL_SIGNALLING: [["relay", "anchor"]],
  FORWARD_GROUP_CALL_SIGNALLING: [["anchor", "relay"]],
  IAM: [
    ["msc", "msc"],
    ["msc", "dispatcher"],
    ["dispatcher", "msc"],
  ],
  ACM: [
    ["msc", "msc"],
    ["msc", "dispatcher"],
    ["dispatcher", "msc"],
  ],
  ANM: [
    ["msc", "msc"],
    ["msc", "dispatcher"],
    ["dispatcher", "msc"],
  ],
  CPG: [
    ["msc", "msc"],
    ["msc", "dispatcher"],
    ["dispatcher", "msc"],
  ],
  REL: [
    ["msc", "msc"],
    ["msc", "dispatcher"],
    ["dispatcher", "msc"],
  ],
  GCR_RESTORE: [["msc", "gcr"]],
  VGCS_ATR_REQ: [["msc", "gcr"]],
  VGCS_ATR_RES: [["gcr", "msc"]],
  VGCS_TERMIN: [["msc", "gcr"]],
  GCR_SMS_INTERROGATION: [["anchor", "gcr"]],
  GCR_SMS_INTERROGATION_RES: [["gcr", "anchor"]],
  VLR_RESTORE: [["msc", "vlr"]],
  UPDATE_LOCATION_AREA: [["msc", "vlr"]],
  UPDATE_LOCATION_AREA_ACK: [["vlr", "msc"]],
  UPDATE_LOCATION: [["vlr", "hlr"]],
  UPDATE_LOCATION_ACK: [["hlr", "vlr"]],
  CANCEL_LOCATION: [["hlr", "vlr", "msc"]],
  HLR_RESTORE: [["vlr", "hlr"]],
  PROCESS_ACCESS_REQ: [["msc", "vlr"]],
  PROCESS_ACCESS_ACK: [["vlr", "msc"]],
  SEND_AUTHENTICATION_INFO: [["vlr", "hlr"]],
  SEND_AUTHENTICATION_INFO_ACK: [["hlr", "vlr"]],
  SEND_INFO_OUT: [["msc", "vlr"]],
  COMPLETE_CALL: [["vlr", "msc"]],
  SEND_INFO_OUT_REFUSE: [["vlr", "msc"]],
  ALLOCATE_GROUP_CALL_NUMBER: [["relay", "vlr"]],
  ALLOCATE_GROUP_CALL_NUMBER_ACK: [["vlr", "relay"]],
  RELEASE_GROUP_CALL_NUMBER: [["relay", "vlr"]],
  VGCS_SMS: [["msc", "bss"]],
  VGCS_SMS_INFORMATION: [
    ["bss", "cell"],
    ["bss", "mobile"],
  ],
  MESSAGE_TRANSFER: [
    ["smsc", "smsGmsc"],
    ["smsc", "dispatcher"],
  ],
  MT_FORWARD_SM_FOR_VGCS_REQ: [["smsGmsc", "anchor"]],
  MT_FORWARD_SM_FOR_VGCS_RES: [["anchor", "smsGmsc"]],
  RP_DATA: [
    ["mobile", "bss", "msc"],
    ["msc", "bss", "mobile"],
  ],
  RP_ACK: [
    ["mobile", "bss", "msc"],
    ["msc", "bss", "mobile"],
  ],
  RP_ERROR: [
    ["mobile", "bss", "msc"],
    ["msc", "bss", "mobile"],
  ],
  MO_FORWARD_SM: [
    ["msc", "smsGmsc", "smsc"],
    ["dispatcher", "smsc"],
  ],
  SUBMIT_REPORT: [
    ["smsc", "smsGmsc", "msc"],
    ["smsc", "dispatcher"],
  ],
  DELIVERY_REPORT: [
    ["smsGmsc", "smsc"],
    ["dispatcher", "smsc"],
  ],
  SEND_ROUTING_INFO_FOR_SM: [["smsGmsc", "hlr"]],
  SEND_ROUTING_INFO_FOR_SM_RES: [["hlr", "smsGmsc"]],
  MT_FORWARD_SM: [["smsGmsc", "msc"]],
  MT_FORWARD_SM_RES: [["msc", "smsGmsc"]],
  REPORT_SM_DELIVERY_STATUS: [["smsGmsc", "hlr"]],
  READY_FOR_SM: [["msc", "hlr"]],
  ALERT_SERVICE_CENTRE: [
    ["hlr", "smsGmsc", "smsc"],
    ["msc", "smsGmsc"],
  ],
  MORE_MESSAGES_TO_SEND: [["smsc", "smsGmsc", "msc"]],
} as const;

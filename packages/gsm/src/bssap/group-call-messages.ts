/** The messages of BSSMAP for group and broadcast calls: TS 48.008 3.2.1. */
import { required } from "../coding/table";
import * as ie from "./elements";
import { message } from "./message";

export const GROUP_CALL_MESSAGES = {
  /** 3.2.1.50 */
  VGCS_SETUP: message(0x04, { call: required(ie.call), priority: ie.priority, features: ie.features }),
  /** 3.2.1.51 */
  VGCS_SETUP_ACK: message(0x05, { features: ie.features }),
  /** 3.2.1.52 */
  VGCS_SETUP_REFUSE: message(0x06, { cause: required(ie.cause) }),
  /** 3.2.1.53 */
  VGCS_ASSIGNMENT_REQUEST: message(0x07, {
    channelType: required(ie.channelType),
    requirement: required(ie.requirement),
    cell: required(ie.cell),
    call: required(ie.call),
    priority: ie.priority,
    circuit: ie.circuit,
    downlinkDtxForbidden: ie.downlinkDtxForbidden,
    encryption: ie.encryption,
    vstkRand: ie.vstkRand,
    vstk: ie.vstk,
    cellSegment: ie.cellSegment,
    address: ie.address,
    callId: ie.callId,
    codecs: ie.codecs,
  }),
  /** 3.2.1.54 */
  VGCS_ASSIGNMENT_RESULT: message(0x1c, {
    channelType: required(ie.channelType),
    cell: required(ie.cell),
    chosenChannel: ie.chosenChannel,
    circuit: ie.circuit,
    circuitPool: ie.circuitPool,
    address: ie.address,
    codec: ie.codec,
    callId: ie.callId,
  }),
  /** 3.2.1.55 */
  VGCS_ASSIGNMENT_FAILURE: message(0x1d, { cause: required(ie.cause), circuitPool: ie.circuitPool, codecs: ie.codecs }),
  /** 3.2.1.56 */
  VGCS_QUEUING_INDICATION: message(0x1e, {}),
  /** 3.2.1.57 */
  UPLINK_REQUEST: message(0x1f, {
    talkerPriority: ie.talkerPriority,
    cell: ie.cell,
    layer3: ie.layer3,
    identity: ie.identity,
  }),
  /** 3.2.1.58 */
  UPLINK_REQUEST_ACKNOWLEDGE: message(0x27, {
    talkerPriority: ie.talkerPriority,
    emergency: ie.emergency,
    talkerIdentity: ie.talkerIdentity,
  }),
  /** 3.2.1.59 */
  UPLINK_REQUEST_CONFIRMATION: message(0x49, {
    cell: required(ie.cell),
    talkerIdentity: ie.talkerIdentity,
    layer3: required(ie.layer3),
  }),
  /** 3.2.1.59a */
  UPLINK_APPLICATION_DATA: message(0x63, {
    cell: required(ie.cell),
    layer3: required(ie.layer3),
    broadcastByBss: required(ie.broadcastByBss),
  }),
  /** 3.2.1.60 */
  UPLINK_RELEASE_INDICATION: message(0x4a, { cause: required(ie.cause), talkerPriority: ie.talkerPriority }),
  /** 3.2.1.61 */
  UPLINK_REJECT_COMMAND: message(0x4b, {
    cause: required(ie.cause),
    currentPriority: ie.talkerPriority,
    rejectedPriority: ie.talkerPriority,
    talkerIdentity: ie.talkerIdentity,
  }),
  /** 3.2.1.62 */
  UPLINK_RELEASE_COMMAND: message(0x4c, { cause: required(ie.cause) }),
  /** 3.2.1.63 */
  UPLINK_SEIZED_COMMAND: message(0x4d, {
    cause: required(ie.cause),
    talkerPriority: ie.talkerPriority,
    emergency: ie.emergency,
    talkerIdentity: ie.talkerIdentity,
  }),
  /** 3.2.1.78 */
  VGCS_ADDITIONAL_INFORMATION: message(0x60, { talkerIdentity: required(ie.talkerIdentity) }),
  /** 3.2.1.79 */
  VGCS_AREA_CELL_INFO: message(0x3c, { cellSegment: required(ie.cellSegment), requirement: ie.requirement }),
  /** 3.2.1.80 */
  VGCS_ASSIGNMENT_STATUS: message(0x3b, {
    establishedCells: ie.establishedCells,
    cellsToBeEstablished: ie.cellsToBeEstablished,
    releasedCells: ie.releasedCells,
    notEstablishedCells: ie.notEstablishedCells,
    cellStatus: ie.cellStatus,
  }),
  /** 3.2.1.81 */
  VGCS_SMS: message(0x61, { sms: required(ie.sms) }),
  /** 3.2.1.82 */
  NOTIFICATION_DATA: message(0x62, {
    applicationData: required(ie.applicationData),
    dataIdentity: required(ie.dataIdentity),
    msisdn: ie.msisdn,
  }),
};

/** 3.2.1.76 and 3.2.1.77. The list of type codes in 3.2.2.1 lacks these two, so the 0 here is never sent. */
export const EMERGENCY_RESET_MESSAGES = {
  EMERGENCY_RESET_INDICATION: message(0, { cell: ie.cell, layer3: ie.layer3, identity: ie.identity }),
  EMERGENCY_RESET_COMMAND: message(0, {}),
};

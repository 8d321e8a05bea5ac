/** The messages of BSSMAP for the link, for a mobile's connection and for its channel: TS 48.008 3.2.1. */
import { required } from "../coding/table";
import * as ie from "./elements";
import { message } from "./message";

export const GENERAL_MESSAGES = {
  /** 3.2.1.1 */
  ASSIGNMENT_REQUEST: message(0x01, {
    channelType: required(ie.channelType),
    layer3Header: ie.layer3Header,
    priority: ie.priority,
    circuit: ie.circuit,
    downlinkDtxForbidden: ie.downlinkDtxForbidden,
    classmark2: ie.classmark2,
    call: ie.call,
    talker: ie.talker,
    encryption: ie.encryption,
    talkerPriority: ie.talkerPriority,
    address: ie.address,
    codecs: ie.codecs,
    callId: ie.callId,
    kc128: ie.kc128,
  }),
  /** 3.2.1.2 */
  ASSIGNMENT_COMPLETE: message(0x02, {
    rrCause: ie.rrCause,
    circuit: ie.circuit,
    cell: ie.cell,
    chosenChannel: ie.chosenChannel,
    chosenAlgorithm: ie.chosenAlgorithm,
    circuitPool: ie.circuitPool,
    speechVersion: ie.speechVersion,
    talkerPriority: ie.talkerPriority,
    address: ie.address,
    codec: ie.codec,
    codecs: ie.codecs,
  }),
  /** 3.2.1.3 */
  ASSIGNMENT_FAILURE: message(0x03, {
    cause: required(ie.cause),
    rrCause: ie.rrCause,
    circuitPool: ie.circuitPool,
    talkerPriority: ie.talkerPriority,
    codecs: ie.codecs,
  }),
  /** 3.2.1.17 */
  RESOURCE_REQUEST: message(0x50, {
    periodicity: required(ie.periodicity),
    method: required(ie.resourceMethod),
    cell: required(ie.cell),
    extendedResource: ie.extendedResource,
  }),
  /** 3.2.1.18 */
  RESOURCE_INDICATION: message(0x51, {
    method: required(ie.resourceMethod),
    resourcesAvailable: ie.resourcesAvailable,
    cell: required(ie.cell),
    totalResources: ie.totalResources,
  }),
  /** 3.2.1.19 */
  PAGING: message(0x52, {
    imsi: required(ie.imsi),
    tmsi: ie.tmsi,
    cells: required(ie.cells),
    channelNeeded: ie.channelNeeded,
    emlppPriority: ie.emlppPriority,
    pagingInformation: ie.pagingInformation,
  }),
  /** 3.2.1.20 */
  CLEAR_REQUEST: message(0x22, { cause: required(ie.cause) }),
  /** 3.2.1.21 */
  CLEAR_COMMAND: message(0x20, { layer3Header: ie.layer3Header, cause: required(ie.cause) }),
  /** 3.2.1.22 */
  CLEAR_COMPLETE: message(0x21, {}),
  /** 3.2.1.23 */
  RESET: message(0x30, { cause: required(ie.cause) }),
  /** 3.2.1.24 */
  RESET_ACKNOWLEDGE: message(0x31, {}),
  /** 3.2.1.26 */
  OVERLOAD: message(0x32, { cause: required(ie.cause), cell: ie.cell }),
  /** 3.2.1.29 */
  CLASSMARK_UPDATE: message(0x54, {
    classmark2: required(ie.classmark2),
    classmark3: ie.classmark3,
    talkerPriority: ie.talkerPriority,
  }),
  /** 3.2.1.30 */
  CIPHER_MODE_COMMAND: message(0x53, {
    layer3Header: ie.layer3Header,
    encryption: required(ie.encryption),
    imeisvRequest: ie.imeisvRequest,
    kc128: ie.kc128,
  }),
  /** 3.2.1.31 */
  CIPHER_MODE_COMPLETE: message(0x55, { layer3Contents: ie.layer3Contents, chosenAlgorithm: ie.chosenAlgorithm }),
  /** 3.2.1.32 */
  COMPLETE_LAYER_3_INFORMATION: message(0x57, {
    cell: required(ie.cell),
    layer3: required(ie.layer3),
    chosenChannel: ie.chosenChannel,
    codecs: ie.codecs,
  }),
  /** 3.2.1.33 */
  QUEUING_INDICATION: message(0x56, {}),
  /** 3.2.1.34 */
  SAPI_N_REJECT: message(0x25, { dlci: required(ie.dlci), cause: required(ie.cause) }),
  /** 3.2.1.45 */
  CONFUSION: message(0x26, { cause: required(ie.cause), diagnostics: required(ie.diagnostics) }),
  /** 3.2.1.46 */
  CLASSMARK_REQUEST: message(0x58, { talkerPriority: ie.talkerPriority }),
  /** 3.2.1.48 */
  CIPHER_MODE_REJECT: message(0x59, { cause: required(ie.cause) }),
  /** 3.2.1.68 */
  COMMON_ID: message(0x2f, { imsi: required(ie.imsi) }),
  /** 3.2.1.87 */
  RESET_IP_RESOURCE: message(0x3d, { cause: required(ie.cause), callIds: required(ie.callIds) }),
  /** 3.2.1.88 */
  RESET_IP_RESOURCE_ACKNOWLEDGE: message(0x3e, { callIds: required(ie.callIds) }),
};

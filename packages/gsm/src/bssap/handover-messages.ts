/** The messages of BSSMAP for handover: TS 48.008 3.2.1. */
import { required } from "../coding/table";
import * as ie from "./elements";
import { message } from "./message";

export const HANDOVER_MESSAGES = {
  /** 3.2.1.8 */
  HANDOVER_REQUEST: message(0x10, {
    channelType: required(ie.channelType),
    encryption: required(ie.encryption),
    classmark1: ie.classmark1,
    classmark2: ie.classmark2,
    servingCell: required(ie.cell),
    priority: ie.priority,
    circuit: ie.circuit,
    downlinkDtxForbidden: ie.downlinkDtxForbidden,
    targetCell: required(ie.cell),
    cause: ie.cause,
    classmark3: ie.classmark3,
    currentChannel: ie.currentChannel,
    speechVersion: ie.speechVersion,
    call: ie.call,
    talker: ie.talker,
    chosenAlgorithm: ie.chosenAlgorithm,
    oldToNewBss: ie.oldToNewBss,
    imsi: ie.imsi,
    talkerPriority: ie.talkerPriority,
    address: ie.address,
    codecs: ie.codecs,
    callId: ie.callId,
    kc128: ie.kc128,
  }),
  /** 3.2.1.9 */
  HANDOVER_REQUIRED: message(0x11, {
    cause: required(ie.cause),
    responseRequest: ie.responseRequest,
    cells: required(ie.cells),
    currentChannel: ie.currentChannel,
    speechVersion: ie.speechVersion,
    oldToNewBss: ie.oldToNewBss,
    talkerPriority: ie.talkerPriority,
    codec: ie.codec,
  }),
  /** 3.2.1.10 */
  HANDOVER_REQUEST_ACKNOWLEDGE: message(0x12, {
    layer3: required(ie.layer3),
    chosenChannel: ie.chosenChannel,
    chosenAlgorithm: ie.chosenAlgorithm,
    circuitPool: ie.circuitPool,
    speechVersion: ie.speechVersion,
    circuit: ie.circuit,
    newToOldBss: ie.newToOldBss,
    talkerPriority: ie.talkerPriority,
    address: ie.address,
    codecs: ie.codecs,
    codec: ie.codec,
  }),
  /** 3.2.1.11 */
  HANDOVER_COMMAND: message(0x13, {
    layer3: required(ie.layer3),
    cell: ie.cell,
    newToOldBss: ie.newToOldBss,
    talkerPriority: ie.talkerPriority,
  }),
  /** 3.2.1.12 */
  HANDOVER_COMPLETE: message(0x14, {
    rrCause: ie.rrCause,
    talkerPriority: ie.talkerPriority,
    codec: ie.codec,
    codecs: ie.codecs,
    chosenAlgorithm: ie.chosenAlgorithm,
    chosenChannel: ie.chosenChannel,
  }),
  /** 3.2.1.13 */
  HANDOVER_SUCCEEDED: message(0x15, { talkerPriority: ie.talkerPriority }),
  /** 3.2.1.16 */
  HANDOVER_FAILURE: message(0x16, {
    cause: required(ie.cause),
    rrCause: ie.rrCause,
    circuitPool: ie.circuitPool,
    newToOldBss: ie.newToOldBss,
    talkerPriority: ie.talkerPriority,
    codecs: ie.codecs,
  }),
  /** 3.2.1.25 */
  HANDOVER_PERFORMED: message(0x17, {
    cause: required(ie.cause),
    cell: required(ie.cell),
    chosenChannel: ie.chosenChannel,
    chosenAlgorithm: ie.chosenAlgorithm,
    speechVersion: ie.speechVersion,
    talkerPriority: ie.talkerPriority,
    codecs: ie.codecs,
    codec: ie.codec,
  }),
  /** 3.2.1.37 */
  HANDOVER_REQUIRED_REJECT: message(0x1a, {
    cause: required(ie.cause),
    newToOldBss: ie.newToOldBss,
    talkerPriority: ie.talkerPriority,
  }),
  /** 3.2.1.40 */
  HANDOVER_DETECT: message(0x1b, { talkerPriority: ie.talkerPriority }),
};

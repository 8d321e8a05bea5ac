export { type CallAcknowledgement, acknowledgementData, acknowledgementIn } from "./tpdu/acknowledgement";
export {
  type SmsDeliver,
  type SmsStatusReport,
  type SmsSubmit,
  TP_STATUS,
  type Tpdu,
  decodeTpdu,
  encodeTpdu,
  isFailure,
  tryDecodeTpdu,
} from "./tpdu/codec";
export { TpduError, isAddress } from "./tpdu/fields";
export { type Part, partOf, splitData, textData, textOf } from "./tpdu/texts";
export { CODING, type UserData, alphabetOf, fitsOneTpdu, informationElements } from "./tpdu/user-data";

// In the messages of the codecs below, a flag that is false and a field with its usual value may be left out, and the
// decoders leave them out. The octets in a decoded message are views of the decoder's input, not copies.
export { DecodingError, type DecodingFault, EncodingError } from "./coding/errors";

export { type M3uaMessage, decodeM3ua, encodeM3ua, m3uaLength } from "./m3ua/codec";
export { M3UA_ERROR, M3UA_STATUS, M3UA_TRAFFIC_MODE } from "./m3ua/messages";
export { readPointCode, showPointCode } from "./m3ua/point-code";

export { type SccpAddress, SSN } from "./sccp/address";
export { type SccpMessage, decodeSccp, encodeSccp } from "./sccp/codec";
export { type SccpManagementMessage, decodeSccpManagement, encodeSccpManagement } from "./sccp/management";
export {
  SCCP_DATA_LIMIT,
  SCCP_ERROR_CAUSE,
  SCCP_REFUSAL_CAUSE,
  SCCP_RELEASE_CAUSE,
  SCCP_RETURN_CAUSE,
} from "./sccp/messages";

export { RSL_CAUSE, RSL_CHANNEL, RSL_CHANNEL_TYPE, RSL_SPEECH_VERSION_1 } from "./abis/elements";
export { IPA_UNIT_ID, type IpaFrame, decodeIpa, encodeIpa } from "./abis/ipa";
export { type RslMessage, decodeRsl, encodeRsl } from "./abis/rsl";

export { BSSMAP_CAUSE } from "./bssap/causes";
export type { CellIdentifier } from "./bssap/cells";
export {
  type BssapMessage,
  type BssmapCodes,
  type BssmapMessage,
  type DtapMessage,
  decodeBssap,
  encodeBssap,
} from "./bssap/codec";
export { confusionFor } from "./bssap/confusion";
export { isStandardBssmapCode } from "./bssap/formats";
export { CHANNEL_RATE, CODEC_TYPE, type ChannelType, SPEECH_VERSION, type SpeechCodec } from "./bssap/speech";
export type { TransportAddress } from "./bssap/transport-address";

export { CC_CAUSE, SPEECH_BEARER } from "./layer3/cc";
export {
  type CcMessage,
  type CpMessage,
  type GccMessage,
  type Layer3Message,
  type MmMessage,
  type RrMessage,
  type Transaction,
  decodeLayer3,
  encodeLayer3,
  layer3Protocol,
} from "./layer3/codec";
export {
  type PartyNumber,
  TYPE_OF_NUMBER,
  USER_USER_PROTOCOL,
  type UserUser,
  VGCS_CLASSMARK_2,
} from "./layer3/elements";
export { GCC_CAUSE, type StateAttributes } from "./layer3/gcc";
export type { GroupCallReference, LocationArea, MobileIdentity } from "./layer3/identities";
export type { Direction } from "./layer3/message";
export { CM_SERVICE, IDENTITY_TYPE, MM_CAUSE } from "./layer3/mm";
export type { GroupCallInformation } from "./layer3/rr-blocks";
export { type ChannelDescription, RR_CAUSE, type RequestReference } from "./layer3/rr-elements";
export { CP_CAUSE, RP_CAUSE, type RpMessage, decodeRp, encodeRp } from "./layer3/sms";
export { smsSegments } from "./layer3/sms-segments";

export {
  bssmapCause,
  causeOfBssmap,
  causeOfCc,
  causeOfGcc,
  causeOfReject,
  causeOfRp,
  causeOfRr,
  ccCause,
  gccCause,
  rejectCause,
  rpCause,
  rrCause,
} from "./mapping/causes";
export { identityOf, mobileIdentityOf } from "./mapping/identities";
export {
  NO_MORE_SUBMISSIONS,
  contentKey,
  deliveryId,
  hasMore,
  isAnswerTo,
  referenceId,
  referenceIn,
  submissionId,
  withMore,
} from "./mapping/short-messages";

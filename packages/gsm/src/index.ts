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

/** Tells the protocols of layer 3 apart, for the compiler. */
import {
  type CcMessage,
  type CpMessage,
  type GccMessage,
  type Layer3Message,
  layer3Protocol,
  type MmMessage,
} from "@vgcs/gsm";

export const isMm = (message: Layer3Message): message is MmMessage => layer3Protocol(message.type) === "MM";
export const isGcc = (message: Layer3Message): message is GccMessage => layer3Protocol(message.type) === "GCC";
export const isCc = (message: Layer3Message): message is CcMessage => layer3Protocol(message.type) === "CC";
export const isSms = (message: Layer3Message): message is CpMessage => layer3Protocol(message.type) === "SMS";

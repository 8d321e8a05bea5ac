// Generated from proto/ by `npm run generate`. Do not edit.
import { type Reader, type Writer } from "protobufjs/minimal";
import { type TraceValue } from "../trace";
import { NO_OCTETS, endOf, expectEnd, readText, skipField } from "../wire";
import {
  type TalkerPriority,
  TalkerPriorityWords,
  type Cause,
  CauseWords,
  type GroupCipher,
  readGroupCipher,
  writeGroupCipher,
  showGroupCipher,
} from "./common";
import { type ShortMessage, readShortMessage, writeShortMessage, showShortMessage } from "./sms";

export interface PrepareGroupCall {
  call: string;
  instance: number;
  priority: number;
  cipher?: GroupCipher;
}

export function writePrepareGroupCall(w: Writer, m: PrepareGroupCall): Writer {
  if (m.call !== "") w.uint32(10).string(m.call);
  if (m.instance !== 0) w.uint32(16).uint32(m.instance);
  if (m.priority !== 0) w.uint32(24).uint32(m.priority);
  if (m.cipher !== undefined) writeGroupCipher(w.uint32(34).fork(), m.cipher).ldelim();
  return w;
}

export function readPrepareGroupCall<T extends PrepareGroupCall>(r: Reader, end: number, blank: T): T {
  const m: PrepareGroupCall = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 10:
        m.call = readText(r);
        break;
      case 16:
        m.instance = r.uint32();
        break;
      case 24:
        m.priority = r.uint32();
        break;
      case 34:
        m.cipher = readGroupCipher(r, endOf(r), { keyNumber: 0, vstkRand: NO_OCTETS, vstk: NO_OCTETS });
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showPrepareGroupCall(m: PrepareGroupCall): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.call !== "") shown.call = m.call;
  if (m.instance !== 0) shown.instance = m.instance;
  if (m.priority !== 0) shown.priority = m.priority;
  if (m.cipher !== undefined) shown.cipher = showGroupCipher(m.cipher);
  return shown;
}

export interface PrepareGroupCallAck {
  call: string;
  instance: number;
  groupCallNumber?: string;
  cause?: Cause;
}

export function writePrepareGroupCallAck(w: Writer, m: PrepareGroupCallAck): Writer {
  if (m.call !== "") w.uint32(10).string(m.call);
  if (m.instance !== 0) w.uint32(16).uint32(m.instance);
  if (m.groupCallNumber !== undefined) w.uint32(26).string(m.groupCallNumber);
  if (m.cause !== undefined) w.uint32(32).uint32(CauseWords.indexOf(m.cause));
  return w;
}

export function readPrepareGroupCallAck<T extends PrepareGroupCallAck>(r: Reader, end: number, blank: T): T {
  const m: PrepareGroupCallAck = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 10:
        m.call = readText(r);
        break;
      case 16:
        m.instance = r.uint32();
        break;
      case 26:
        m.groupCallNumber = readText(r);
        break;
      case 32:
        m.cause = CauseWords[r.uint32()] ?? "unspecified";
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showPrepareGroupCallAck(m: PrepareGroupCallAck): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.call !== "") shown.call = m.call;
  if (m.instance !== 0) shown.instance = m.instance;
  if (m.groupCallNumber !== undefined) shown.groupCallNumber = m.groupCallNumber;
  if (m.cause !== undefined) shown.cause = m.cause;
  return shown;
}

export interface SendGroupCallEndSignal {
  call: string;
  instance: number;
  imsi?: string;
  noCell?: boolean;
}

export function writeSendGroupCallEndSignal(w: Writer, m: SendGroupCallEndSignal): Writer {
  if (m.call !== "") w.uint32(10).string(m.call);
  if (m.instance !== 0) w.uint32(16).uint32(m.instance);
  if (m.imsi !== undefined) w.uint32(26).string(m.imsi);
  if (m.noCell) w.uint32(32).bool(m.noCell);
  return w;
}

export function readSendGroupCallEndSignal<T extends SendGroupCallEndSignal>(r: Reader, end: number, blank: T): T {
  const m: SendGroupCallEndSignal = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 10:
        m.call = readText(r);
        break;
      case 16:
        m.instance = r.uint32();
        break;
      case 26:
        m.imsi = readText(r);
        break;
      case 32:
        m.noCell = r.bool();
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showSendGroupCallEndSignal(m: SendGroupCallEndSignal): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.call !== "") shown.call = m.call;
  if (m.instance !== 0) shown.instance = m.instance;
  if (m.imsi !== undefined) shown.imsi = m.imsi;
  if (m.noCell) shown.noCell = m.noCell;
  return shown;
}

export interface SendGroupCallEndSignalAck {
  call: string;
  instance: number;
  cause: Cause;
}

export function writeSendGroupCallEndSignalAck(w: Writer, m: SendGroupCallEndSignalAck): Writer {
  if (m.call !== "") w.uint32(10).string(m.call);
  if (m.instance !== 0) w.uint32(16).uint32(m.instance);
  w.uint32(24).uint32(CauseWords.indexOf(m.cause));
  return w;
}

export function readSendGroupCallEndSignalAck<T extends SendGroupCallEndSignalAck>(
  r: Reader,
  end: number,
  blank: T,
): T {
  const m: SendGroupCallEndSignalAck = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 10:
        m.call = readText(r);
        break;
      case 16:
        m.instance = r.uint32();
        break;
      case 24:
        m.cause = CauseWords[r.uint32()] ?? "unspecified";
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showSendGroupCallEndSignalAck(m: SendGroupCallEndSignalAck): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.call !== "") shown.call = m.call;
  if (m.instance !== 0) shown.instance = m.instance;
  shown.cause = m.cause;
  return shown;
}

export interface Abort {
  call: string;
  instance: number;
  cause: Cause;
}

export function writeAbort(w: Writer, m: Abort): Writer {
  if (m.call !== "") w.uint32(10).string(m.call);
  if (m.instance !== 0) w.uint32(16).uint32(m.instance);
  w.uint32(24).uint32(CauseWords.indexOf(m.cause));
  return w;
}

export function readAbort<T extends Abort>(r: Reader, end: number, blank: T): T {
  const m: Abort = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 10:
        m.call = readText(r);
        break;
      case 16:
        m.instance = r.uint32();
        break;
      case 24:
        m.cause = CauseWords[r.uint32()] ?? "unspecified";
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showAbort(m: Abort): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.call !== "") shown.call = m.call;
  if (m.instance !== 0) shown.instance = m.instance;
  shown.cause = m.cause;
  return shown;
}

export interface StateAttributes {
  downlinkAttached?: boolean;
}

export function writeStateAttributes(w: Writer, m: StateAttributes): Writer {
  if (m.downlinkAttached) w.uint32(8).bool(m.downlinkAttached);
  return w;
}

export function readStateAttributes<T extends StateAttributes>(r: Reader, end: number, blank: T): T {
  const m: StateAttributes = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.downlinkAttached = r.bool();
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showStateAttributes(m: StateAttributes): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.downlinkAttached) shown.downlinkAttached = m.downlinkAttached;
  return shown;
}

export interface GroupCallSignalling {
  call: string;
  instance: number;
  uplinkRequest?: boolean;
  uplinkRequestAck?: boolean;
  uplinkRejectCommand?: boolean;
  uplinkSeizedCommand?: boolean;
  uplinkReleaseIndication?: boolean;
  uplinkReleaseCommand?: boolean;
  releaseGroupCall?: boolean;
  emergencyReset?: boolean;
  stateAttributes?: StateAttributes;
  shortMessage?: ShortMessage;
  imsi?: string;
  additionalInfo?: string;
  turn?: number;
  talkerPriority?: TalkerPriority;
  emergency?: boolean;
  handover?: boolean;
  cause?: Cause;
  noCell?: boolean;
}

export function writeGroupCallSignalling(w: Writer, m: GroupCallSignalling): Writer {
  if (m.call !== "") w.uint32(10).string(m.call);
  if (m.instance !== 0) w.uint32(16).uint32(m.instance);
  if (m.uplinkRequest) w.uint32(24).bool(m.uplinkRequest);
  if (m.uplinkRequestAck) w.uint32(32).bool(m.uplinkRequestAck);
  if (m.uplinkRejectCommand) w.uint32(40).bool(m.uplinkRejectCommand);
  if (m.uplinkSeizedCommand) w.uint32(48).bool(m.uplinkSeizedCommand);
  if (m.uplinkReleaseIndication) w.uint32(56).bool(m.uplinkReleaseIndication);
  if (m.uplinkReleaseCommand) w.uint32(64).bool(m.uplinkReleaseCommand);
  if (m.releaseGroupCall) w.uint32(72).bool(m.releaseGroupCall);
  if (m.emergencyReset) w.uint32(80).bool(m.emergencyReset);
  if (m.stateAttributes !== undefined) writeStateAttributes(w.uint32(90).fork(), m.stateAttributes).ldelim();
  if (m.shortMessage !== undefined) writeShortMessage(w.uint32(98).fork(), m.shortMessage).ldelim();
  if (m.imsi !== undefined) w.uint32(106).string(m.imsi);
  if (m.additionalInfo !== undefined) w.uint32(114).string(m.additionalInfo);
  if (m.turn !== undefined) w.uint32(120).uint32(m.turn);
  if (m.talkerPriority !== undefined) w.uint32(128).uint32(TalkerPriorityWords.indexOf(m.talkerPriority));
  if (m.emergency) w.uint32(136).bool(m.emergency);
  if (m.handover) w.uint32(144).bool(m.handover);
  if (m.cause !== undefined) w.uint32(152).uint32(CauseWords.indexOf(m.cause));
  if (m.noCell !== undefined) w.uint32(160).bool(m.noCell);
  return w;
}

export function readGroupCallSignalling<T extends GroupCallSignalling>(r: Reader, end: number, blank: T): T {
  const m: GroupCallSignalling = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 10:
        m.call = readText(r);
        break;
      case 16:
        m.instance = r.uint32();
        break;
      case 24:
        m.uplinkRequest = r.bool();
        break;
      case 32:
        m.uplinkRequestAck = r.bool();
        break;
      case 40:
        m.uplinkRejectCommand = r.bool();
        break;
      case 48:
        m.uplinkSeizedCommand = r.bool();
        break;
      case 56:
        m.uplinkReleaseIndication = r.bool();
        break;
      case 64:
        m.uplinkReleaseCommand = r.bool();
        break;
      case 72:
        m.releaseGroupCall = r.bool();
        break;
      case 80:
        m.emergencyReset = r.bool();
        break;
      case 90:
        m.stateAttributes = readStateAttributes(r, endOf(r), { downlinkAttached: false });
        break;
      case 98:
        m.shortMessage = readShortMessage(r, endOf(r), { id: "", tpdu: NO_OCTETS, about: undefined });
        break;
      case 106:
        m.imsi = readText(r);
        break;
      case 114:
        m.additionalInfo = readText(r);
        break;
      case 120:
        m.turn = r.uint32();
        break;
      case 128:
        m.talkerPriority = TalkerPriorityWords[r.uint32()] ?? "normal";
        break;
      case 136:
        m.emergency = r.bool();
        break;
      case 144:
        m.handover = r.bool();
        break;
      case 152:
        m.cause = CauseWords[r.uint32()] ?? "unspecified";
        break;
      case 160:
        m.noCell = r.bool();
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showGroupCallSignalling(m: GroupCallSignalling): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.call !== "") shown.call = m.call;
  if (m.instance !== 0) shown.instance = m.instance;
  if (m.uplinkRequest) shown.uplinkRequest = m.uplinkRequest;
  if (m.uplinkRequestAck) shown.uplinkRequestAck = m.uplinkRequestAck;
  if (m.uplinkRejectCommand) shown.uplinkRejectCommand = m.uplinkRejectCommand;
  if (m.uplinkSeizedCommand) shown.uplinkSeizedCommand = m.uplinkSeizedCommand;
  if (m.uplinkReleaseIndication) shown.uplinkReleaseIndication = m.uplinkReleaseIndication;
  if (m.uplinkReleaseCommand) shown.uplinkReleaseCommand = m.uplinkReleaseCommand;
  if (m.releaseGroupCall) shown.releaseGroupCall = m.releaseGroupCall;
  if (m.emergencyReset) shown.emergencyReset = m.emergencyReset;
  if (m.stateAttributes !== undefined) shown.stateAttributes = showStateAttributes(m.stateAttributes);
  if (m.shortMessage !== undefined) shown.shortMessage = showShortMessage(m.shortMessage);
  if (m.imsi !== undefined) shown.imsi = m.imsi;
  if (m.additionalInfo !== undefined) shown.additionalInfo = m.additionalInfo;
  if (m.turn !== undefined) shown.turn = m.turn;
  if (m.talkerPriority !== undefined) shown.talkerPriority = m.talkerPriority;
  if (m.emergency) shown.emergency = m.emergency;
  if (m.handover) shown.handover = m.handover;
  if (m.cause !== undefined) shown.cause = m.cause;
  if (m.noCell !== undefined) shown.noCell = m.noCell;
  return shown;
}

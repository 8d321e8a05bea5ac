// Generated from proto/ by `npm run generate`. Do not edit.
import { type Reader, type Writer } from "protobufjs/minimal";
import { type TraceValue } from "../trace";
import { NO_OCTETS, endOf, expectEnd, hex, readLarge, readText, skipField } from "../wire";
import { type Cause, CauseWords } from "./common";

export interface ShortMessage {
  id: string;
  tpdu: Uint8Array;
  about?: string;
}

export function writeShortMessage(w: Writer, m: ShortMessage): Writer {
  if (m.id !== "") w.uint32(10).string(m.id);
  if (m.tpdu.length > 0) w.uint32(18).bytes(m.tpdu);
  if (m.about !== undefined) w.uint32(26).string(m.about);
  return w;
}

export function readShortMessage<T extends ShortMessage>(r: Reader, end: number, blank: T): T {
  const m: ShortMessage = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 10:
        m.id = readText(r);
        break;
      case 18:
        m.tpdu = r.bytes();
        break;
      case 26:
        m.about = readText(r);
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showShortMessage(m: ShortMessage): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.id !== "") shown.id = m.id;
  if (m.tpdu.length > 0) shown.tpdu = hex(m.tpdu);
  if (m.about !== undefined) shown.about = m.about;
  return shown;
}

export interface RpData {
  connection: number;
  shortMessage: ShortMessage;
  more?: boolean;
}

export function writeRpData(w: Writer, m: RpData): Writer {
  if (m.connection !== 0) w.uint32(8).uint32(m.connection);
  writeShortMessage(w.uint32(18).fork(), m.shortMessage).ldelim();
  if (m.more) w.uint32(24).bool(m.more);
  return w;
}

export function readRpData<T extends RpData>(r: Reader, end: number, blank: T): T {
  const m: RpData = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.connection = r.uint32();
        break;
      case 18:
        m.shortMessage = readShortMessage(r, endOf(r), { id: "", tpdu: NO_OCTETS, about: undefined });
        break;
      case 24:
        m.more = r.bool();
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showRpData(m: RpData): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.connection !== 0) shown.connection = m.connection;
  shown.shortMessage = showShortMessage(m.shortMessage);
  if (m.more) shown.more = m.more;
  return shown;
}

export interface RpAck {
  connection: number;
  id: string;
  call?: string;
}

export function writeRpAck(w: Writer, m: RpAck): Writer {
  if (m.connection !== 0) w.uint32(8).uint32(m.connection);
  if (m.id !== "") w.uint32(18).string(m.id);
  if (m.call !== undefined) w.uint32(26).string(m.call);
  return w;
}

export function readRpAck<T extends RpAck>(r: Reader, end: number, blank: T): T {
  const m: RpAck = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.connection = r.uint32();
        break;
      case 18:
        m.id = readText(r);
        break;
      case 26:
        m.call = readText(r);
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showRpAck(m: RpAck): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.connection !== 0) shown.connection = m.connection;
  if (m.id !== "") shown.id = m.id;
  if (m.call !== undefined) shown.call = m.call;
  return shown;
}

export interface RpError {
  connection: number;
  id: string;
  cause: Cause;
}

export function writeRpError(w: Writer, m: RpError): Writer {
  if (m.connection !== 0) w.uint32(8).uint32(m.connection);
  if (m.id !== "") w.uint32(18).string(m.id);
  w.uint32(24).uint32(CauseWords.indexOf(m.cause));
  return w;
}

export function readRpError<T extends RpError>(r: Reader, end: number, blank: T): T {
  const m: RpError = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.connection = r.uint32();
        break;
      case 18:
        m.id = readText(r);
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

export function showRpError(m: RpError): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.connection !== 0) shown.connection = m.connection;
  if (m.id !== "") shown.id = m.id;
  shown.cause = m.cause;
  return shown;
}

export interface MoForwardSm {
  originator: string;
  shortMessage: ShortMessage;
  msc?: string;
  furtherParts: readonly ShortMessage[];
  silent?: boolean;
  validity?: number;
}

export function writeMoForwardSm(w: Writer, m: MoForwardSm): Writer {
  if (m.originator !== "") w.uint32(10).string(m.originator);
  writeShortMessage(w.uint32(18).fork(), m.shortMessage).ldelim();
  if (m.msc !== undefined) w.uint32(26).string(m.msc);
  for (const item of m.furtherParts) writeShortMessage(w.uint32(34).fork(), item).ldelim();
  if (m.silent) w.uint32(40).bool(m.silent);
  if (m.validity !== undefined) w.uint32(48).uint64(m.validity);
  return w;
}

export function readMoForwardSm<T extends MoForwardSm>(r: Reader, end: number, blank: T): T {
  const m: MoForwardSm = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 10:
        m.originator = readText(r);
        break;
      case 18:
        m.shortMessage = readShortMessage(r, endOf(r), { id: "", tpdu: NO_OCTETS, about: undefined });
        break;
      case 26:
        m.msc = readText(r);
        break;
      case 34:
        (m.furtherParts as ShortMessage[]).push(
          readShortMessage(r, endOf(r), { id: "", tpdu: NO_OCTETS, about: undefined }),
        );
        break;
      case 40:
        m.silent = r.bool();
        break;
      case 48:
        m.validity = readLarge(r);
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showMoForwardSm(m: MoForwardSm): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.originator !== "") shown.originator = m.originator;
  shown.shortMessage = showShortMessage(m.shortMessage);
  if (m.msc !== undefined) shown.msc = m.msc;
  if (m.furtherParts.length > 0) shown.furtherParts = m.furtherParts.map((item) => showShortMessage(item));
  if (m.silent) shown.silent = m.silent;
  if (m.validity !== undefined) shown.validity = m.validity;
  return shown;
}

export interface SubmitReport {
  originator: string;
  id: string;
  msc?: string;
  call?: string;
  recipient?: string;
  cause?: Cause;
}

export function writeSubmitReport(w: Writer, m: SubmitReport): Writer {
  if (m.originator !== "") w.uint32(10).string(m.originator);
  if (m.id !== "") w.uint32(18).string(m.id);
  if (m.msc !== undefined) w.uint32(26).string(m.msc);
  if (m.call !== undefined) w.uint32(34).string(m.call);
  if (m.recipient !== undefined) w.uint32(42).string(m.recipient);
  if (m.cause !== undefined) w.uint32(48).uint32(CauseWords.indexOf(m.cause));
  return w;
}

export function readSubmitReport<T extends SubmitReport>(r: Reader, end: number, blank: T): T {
  const m: SubmitReport = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 10:
        m.originator = readText(r);
        break;
      case 18:
        m.id = readText(r);
        break;
      case 26:
        m.msc = readText(r);
        break;
      case 34:
        m.call = readText(r);
        break;
      case 42:
        m.recipient = readText(r);
        break;
      case 48:
        m.cause = CauseWords[r.uint32()] ?? "unspecified";
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showSubmitReport(m: SubmitReport): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.originator !== "") shown.originator = m.originator;
  if (m.id !== "") shown.id = m.id;
  if (m.msc !== undefined) shown.msc = m.msc;
  if (m.call !== undefined) shown.call = m.call;
  if (m.recipient !== undefined) shown.recipient = m.recipient;
  if (m.cause !== undefined) shown.cause = m.cause;
  return shown;
}

export interface MessageTransfer {
  request: number;
  shortMessage: ShortMessage;
  call?: string;
  recipient?: string;
  more?: boolean;
}

export function writeMessageTransfer(w: Writer, m: MessageTransfer): Writer {
  if (m.request !== 0) w.uint32(8).uint32(m.request);
  writeShortMessage(w.uint32(18).fork(), m.shortMessage).ldelim();
  if (m.call !== undefined) w.uint32(26).string(m.call);
  if (m.recipient !== undefined) w.uint32(34).string(m.recipient);
  if (m.more) w.uint32(40).bool(m.more);
  return w;
}

export function readMessageTransfer<T extends MessageTransfer>(r: Reader, end: number, blank: T): T {
  const m: MessageTransfer = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.request = r.uint32();
        break;
      case 18:
        m.shortMessage = readShortMessage(r, endOf(r), { id: "", tpdu: NO_OCTETS, about: undefined });
        break;
      case 26:
        m.call = readText(r);
        break;
      case 34:
        m.recipient = readText(r);
        break;
      case 40:
        m.more = r.bool();
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showMessageTransfer(m: MessageTransfer): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.request !== 0) shown.request = m.request;
  shown.shortMessage = showShortMessage(m.shortMessage);
  if (m.call !== undefined) shown.call = m.call;
  if (m.recipient !== undefined) shown.recipient = m.recipient;
  if (m.more) shown.more = m.more;
  return shown;
}

export interface MoreMessagesToSend {
  recipient: string;
  imsi?: string;
}

export function writeMoreMessagesToSend(w: Writer, m: MoreMessagesToSend): Writer {
  if (m.recipient !== "") w.uint32(10).string(m.recipient);
  if (m.imsi !== undefined) w.uint32(18).string(m.imsi);
  return w;
}

export function readMoreMessagesToSend<T extends MoreMessagesToSend>(r: Reader, end: number, blank: T): T {
  const m: MoreMessagesToSend = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 10:
        m.recipient = readText(r);
        break;
      case 18:
        m.imsi = readText(r);
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showMoreMessagesToSend(m: MoreMessagesToSend): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.recipient !== "") shown.recipient = m.recipient;
  if (m.imsi !== undefined) shown.imsi = m.imsi;
  return shown;
}

export interface DeliveryReport {
  request: number;
  id: string;
  call?: string;
  recipient?: string;
  cause?: Cause;
  ongoing?: boolean;
  copies: readonly string[];
  more?: boolean;
}

export function writeDeliveryReport(w: Writer, m: DeliveryReport): Writer {
  if (m.request !== 0) w.uint32(8).uint32(m.request);
  if (m.id !== "") w.uint32(18).string(m.id);
  if (m.call !== undefined) w.uint32(26).string(m.call);
  if (m.recipient !== undefined) w.uint32(34).string(m.recipient);
  if (m.cause !== undefined) w.uint32(40).uint32(CauseWords.indexOf(m.cause));
  if (m.ongoing) w.uint32(48).bool(m.ongoing);
  for (const item of m.copies) w.uint32(58).string(item);
  if (m.more) w.uint32(64).bool(m.more);
  return w;
}

export function readDeliveryReport<T extends DeliveryReport>(r: Reader, end: number, blank: T): T {
  const m: DeliveryReport = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.request = r.uint32();
        break;
      case 18:
        m.id = readText(r);
        break;
      case 26:
        m.call = readText(r);
        break;
      case 34:
        m.recipient = readText(r);
        break;
      case 40:
        m.cause = CauseWords[r.uint32()] ?? "unspecified";
        break;
      case 48:
        m.ongoing = r.bool();
        break;
      case 58:
        (m.copies as string[]).push(readText(r));
        break;
      case 64:
        m.more = r.bool();
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showDeliveryReport(m: DeliveryReport): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.request !== 0) shown.request = m.request;
  if (m.id !== "") shown.id = m.id;
  if (m.call !== undefined) shown.call = m.call;
  if (m.recipient !== undefined) shown.recipient = m.recipient;
  if (m.cause !== undefined) shown.cause = m.cause;
  if (m.ongoing) shown.ongoing = m.ongoing;
  if (m.copies.length > 0) shown.copies = m.copies.map((item) => item);
  if (m.more) shown.more = m.more;
  return shown;
}

export interface MtForwardSmForVgcsReq {
  request: number;
  call: string;
  shortMessage: ShortMessage;
}

export function writeMtForwardSmForVgcsReq(w: Writer, m: MtForwardSmForVgcsReq): Writer {
  if (m.request !== 0) w.uint32(8).uint32(m.request);
  if (m.call !== "") w.uint32(18).string(m.call);
  writeShortMessage(w.uint32(26).fork(), m.shortMessage).ldelim();
  return w;
}

export function readMtForwardSmForVgcsReq<T extends MtForwardSmForVgcsReq>(r: Reader, end: number, blank: T): T {
  const m: MtForwardSmForVgcsReq = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.request = r.uint32();
        break;
      case 18:
        m.call = readText(r);
        break;
      case 26:
        m.shortMessage = readShortMessage(r, endOf(r), { id: "", tpdu: NO_OCTETS, about: undefined });
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showMtForwardSmForVgcsReq(m: MtForwardSmForVgcsReq): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.request !== 0) shown.request = m.request;
  if (m.call !== "") shown.call = m.call;
  shown.shortMessage = showShortMessage(m.shortMessage);
  return shown;
}

export interface MtForwardSmForVgcsRes {
  request: number;
  call: string;
  id: string;
  ongoing?: boolean;
  dispatchers: readonly string[];
  cause?: Cause;
}

export function writeMtForwardSmForVgcsRes(w: Writer, m: MtForwardSmForVgcsRes): Writer {
  if (m.request !== 0) w.uint32(8).uint32(m.request);
  if (m.call !== "") w.uint32(18).string(m.call);
  if (m.id !== "") w.uint32(26).string(m.id);
  if (m.ongoing) w.uint32(32).bool(m.ongoing);
  for (const item of m.dispatchers) w.uint32(42).string(item);
  if (m.cause !== undefined) w.uint32(48).uint32(CauseWords.indexOf(m.cause));
  return w;
}

export function readMtForwardSmForVgcsRes<T extends MtForwardSmForVgcsRes>(r: Reader, end: number, blank: T): T {
  const m: MtForwardSmForVgcsRes = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.request = r.uint32();
        break;
      case 18:
        m.call = readText(r);
        break;
      case 26:
        m.id = readText(r);
        break;
      case 32:
        m.ongoing = r.bool();
        break;
      case 42:
        (m.dispatchers as string[]).push(readText(r));
        break;
      case 48:
        m.cause = CauseWords[r.uint32()] ?? "unspecified";
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showMtForwardSmForVgcsRes(m: MtForwardSmForVgcsRes): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.request !== 0) shown.request = m.request;
  if (m.call !== "") shown.call = m.call;
  if (m.id !== "") shown.id = m.id;
  if (m.ongoing) shown.ongoing = m.ongoing;
  if (m.dispatchers.length > 0) shown.dispatchers = m.dispatchers.map((item) => item);
  if (m.cause !== undefined) shown.cause = m.cause;
  return shown;
}

export interface VgcsSms {
  call: string;
  instance: number;
  shortMessage: ShortMessage;
}

export function writeVgcsSms(w: Writer, m: VgcsSms): Writer {
  if (m.call !== "") w.uint32(10).string(m.call);
  if (m.instance !== 0) w.uint32(16).uint32(m.instance);
  writeShortMessage(w.uint32(26).fork(), m.shortMessage).ldelim();
  return w;
}

export function readVgcsSms<T extends VgcsSms>(r: Reader, end: number, blank: T): T {
  const m: VgcsSms = blank;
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
        m.shortMessage = readShortMessage(r, endOf(r), { id: "", tpdu: NO_OCTETS, about: undefined });
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showVgcsSms(m: VgcsSms): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.call !== "") shown.call = m.call;
  if (m.instance !== 0) shown.instance = m.instance;
  shown.shortMessage = showShortMessage(m.shortMessage);
  return shown;
}

export interface VgcsSmsInformation {
  call: string;
  shortMessage: ShortMessage;
}

export function writeVgcsSmsInformation(w: Writer, m: VgcsSmsInformation): Writer {
  if (m.call !== "") w.uint32(10).string(m.call);
  writeShortMessage(w.uint32(18).fork(), m.shortMessage).ldelim();
  return w;
}

export function readVgcsSmsInformation<T extends VgcsSmsInformation>(r: Reader, end: number, blank: T): T {
  const m: VgcsSmsInformation = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 10:
        m.call = readText(r);
        break;
      case 18:
        m.shortMessage = readShortMessage(r, endOf(r), { id: "", tpdu: NO_OCTETS, about: undefined });
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showVgcsSmsInformation(m: VgcsSmsInformation): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.call !== "") shown.call = m.call;
  shown.shortMessage = showShortMessage(m.shortMessage);
  return shown;
}

export interface SendRoutingInfoForSm {
  request: number;
  msisdn: string;
}

export function writeSendRoutingInfoForSm(w: Writer, m: SendRoutingInfoForSm): Writer {
  if (m.request !== 0) w.uint32(8).uint32(m.request);
  if (m.msisdn !== "") w.uint32(18).string(m.msisdn);
  return w;
}

export function readSendRoutingInfoForSm<T extends SendRoutingInfoForSm>(r: Reader, end: number, blank: T): T {
  const m: SendRoutingInfoForSm = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.request = r.uint32();
        break;
      case 18:
        m.msisdn = readText(r);
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showSendRoutingInfoForSm(m: SendRoutingInfoForSm): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.request !== 0) shown.request = m.request;
  if (m.msisdn !== "") shown.msisdn = m.msisdn;
  return shown;
}

export interface SendRoutingInfoForSmRes {
  request: number;
  imsi: string;
  msc?: string;
  sequence: number;
  cause?: Cause;
}

export function writeSendRoutingInfoForSmRes(w: Writer, m: SendRoutingInfoForSmRes): Writer {
  if (m.request !== 0) w.uint32(8).uint32(m.request);
  if (m.imsi !== "") w.uint32(18).string(m.imsi);
  if (m.msc !== undefined) w.uint32(26).string(m.msc);
  if (m.sequence !== 0) w.uint32(32).uint64(m.sequence);
  if (m.cause !== undefined) w.uint32(40).uint32(CauseWords.indexOf(m.cause));
  return w;
}

export function readSendRoutingInfoForSmRes<T extends SendRoutingInfoForSmRes>(r: Reader, end: number, blank: T): T {
  const m: SendRoutingInfoForSmRes = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.request = r.uint32();
        break;
      case 18:
        m.imsi = readText(r);
        break;
      case 26:
        m.msc = readText(r);
        break;
      case 32:
        m.sequence = readLarge(r);
        break;
      case 40:
        m.cause = CauseWords[r.uint32()] ?? "unspecified";
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showSendRoutingInfoForSmRes(m: SendRoutingInfoForSmRes): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.request !== 0) shown.request = m.request;
  if (m.imsi !== "") shown.imsi = m.imsi;
  if (m.msc !== undefined) shown.msc = m.msc;
  if (m.sequence !== 0) shown.sequence = m.sequence;
  if (m.cause !== undefined) shown.cause = m.cause;
  return shown;
}

export interface MtForwardSm {
  request: number;
  imsi: string;
  shortMessage: ShortMessage;
  more?: boolean;
}

export function writeMtForwardSm(w: Writer, m: MtForwardSm): Writer {
  if (m.request !== 0) w.uint32(8).uint32(m.request);
  if (m.imsi !== "") w.uint32(18).string(m.imsi);
  writeShortMessage(w.uint32(26).fork(), m.shortMessage).ldelim();
  if (m.more) w.uint32(32).bool(m.more);
  return w;
}

export function readMtForwardSm<T extends MtForwardSm>(r: Reader, end: number, blank: T): T {
  const m: MtForwardSm = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.request = r.uint32();
        break;
      case 18:
        m.imsi = readText(r);
        break;
      case 26:
        m.shortMessage = readShortMessage(r, endOf(r), { id: "", tpdu: NO_OCTETS, about: undefined });
        break;
      case 32:
        m.more = r.bool();
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showMtForwardSm(m: MtForwardSm): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.request !== 0) shown.request = m.request;
  if (m.imsi !== "") shown.imsi = m.imsi;
  shown.shortMessage = showShortMessage(m.shortMessage);
  if (m.more) shown.more = m.more;
  return shown;
}

export interface MtForwardSmRes {
  request: number;
  id: string;
  cause?: Cause;
}

export function writeMtForwardSmRes(w: Writer, m: MtForwardSmRes): Writer {
  if (m.request !== 0) w.uint32(8).uint32(m.request);
  if (m.id !== "") w.uint32(18).string(m.id);
  if (m.cause !== undefined) w.uint32(24).uint32(CauseWords.indexOf(m.cause));
  return w;
}

export function readMtForwardSmRes<T extends MtForwardSmRes>(r: Reader, end: number, blank: T): T {
  const m: MtForwardSmRes = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.request = r.uint32();
        break;
      case 18:
        m.id = readText(r);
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

export function showMtForwardSmRes(m: MtForwardSmRes): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.request !== 0) shown.request = m.request;
  if (m.id !== "") shown.id = m.id;
  if (m.cause !== undefined) shown.cause = m.cause;
  return shown;
}

export interface ReportSmDeliveryStatus {
  msisdn: string;
  sequence: number;
}

export function writeReportSmDeliveryStatus(w: Writer, m: ReportSmDeliveryStatus): Writer {
  if (m.msisdn !== "") w.uint32(10).string(m.msisdn);
  if (m.sequence !== 0) w.uint32(16).uint64(m.sequence);
  return w;
}

export function readReportSmDeliveryStatus<T extends ReportSmDeliveryStatus>(r: Reader, end: number, blank: T): T {
  const m: ReportSmDeliveryStatus = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 10:
        m.msisdn = readText(r);
        break;
      case 16:
        m.sequence = readLarge(r);
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showReportSmDeliveryStatus(m: ReportSmDeliveryStatus): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.msisdn !== "") shown.msisdn = m.msisdn;
  if (m.sequence !== 0) shown.sequence = m.sequence;
  return shown;
}

export interface ReadyForSm {
  imsi: string;
}

export function writeReadyForSm(w: Writer, m: ReadyForSm): Writer {
  if (m.imsi !== "") w.uint32(10).string(m.imsi);
  return w;
}

export function readReadyForSm<T extends ReadyForSm>(r: Reader, end: number, blank: T): T {
  const m: ReadyForSm = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 10:
        m.imsi = readText(r);
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showReadyForSm(m: ReadyForSm): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.imsi !== "") shown.imsi = m.imsi;
  return shown;
}

export interface AlertServiceCentre {
  msisdn?: string;
}

export function writeAlertServiceCentre(w: Writer, m: AlertServiceCentre): Writer {
  if (m.msisdn !== undefined) w.uint32(10).string(m.msisdn);
  return w;
}

export function readAlertServiceCentre<T extends AlertServiceCentre>(r: Reader, end: number, blank: T): T {
  const m: AlertServiceCentre = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 10:
        m.msisdn = readText(r);
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showAlertServiceCentre(m: AlertServiceCentre): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.msisdn !== undefined) shown.msisdn = m.msisdn;
  return shown;
}

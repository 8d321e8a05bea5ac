// Generated from proto/ by `npm run generate`. Do not edit.
import { type Reader, type Writer } from "protobufjs/minimal";
import { type TraceValue } from "../trace";
import { NO_OCTETS, endOf, expectEnd, hex, readText, skipField } from "../wire";

export interface ShortMessage {
  id: string;
  tpdu: Uint8Array;
}

export function writeShortMessage(w: Writer, m: ShortMessage): Writer {
  if (m.id !== "") w.uint32(10).string(m.id);
  if (m.tpdu.length > 0) w.uint32(18).bytes(m.tpdu);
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
        m.shortMessage = readShortMessage(r, endOf(r), { id: "", tpdu: NO_OCTETS });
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
        m.shortMessage = readShortMessage(r, endOf(r), { id: "", tpdu: NO_OCTETS });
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

export interface MessageTransfer {
  shortMessage: ShortMessage;
}

export function writeMessageTransfer(w: Writer, m: MessageTransfer): Writer {
  writeShortMessage(w.uint32(10).fork(), m.shortMessage).ldelim();
  return w;
}

export function readMessageTransfer<T extends MessageTransfer>(r: Reader, end: number, blank: T): T {
  const m: MessageTransfer = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 10:
        m.shortMessage = readShortMessage(r, endOf(r), { id: "", tpdu: NO_OCTETS });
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
  shown.shortMessage = showShortMessage(m.shortMessage);
  return shown;
}

export interface MtForwardSmForVgcsReq {
  call: string;
}

export function writeMtForwardSmForVgcsReq(w: Writer, m: MtForwardSmForVgcsReq): Writer {
  if (m.call !== "") w.uint32(10).string(m.call);
  return w;
}

export function readMtForwardSmForVgcsReq<T extends MtForwardSmForVgcsReq>(r: Reader, end: number, blank: T): T {
  const m: MtForwardSmForVgcsReq = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 10:
        m.call = readText(r);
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
  if (m.call !== "") shown.call = m.call;
  return shown;
}

export interface MtForwardSmForVgcsRes {
  call: string;
}

export function writeMtForwardSmForVgcsRes(w: Writer, m: MtForwardSmForVgcsRes): Writer {
  if (m.call !== "") w.uint32(10).string(m.call);
  return w;
}

export function readMtForwardSmForVgcsRes<T extends MtForwardSmForVgcsRes>(r: Reader, end: number, blank: T): T {
  const m: MtForwardSmForVgcsRes = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 10:
        m.call = readText(r);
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
  if (m.call !== "") shown.call = m.call;
  return shown;
}

// Generated from proto/ by `npm run generate`. Do not edit.
import { type Reader, type Writer } from "protobufjs/minimal";
import { type TraceValue } from "../trace";
import { expectEnd, readText, skipField } from "../wire";
import { type Cause, CauseWords } from "./common";

export interface CcSetup {
  connection: number;
  transaction: number;
  called?: string;
  calling?: string;
  call?: string;
  priority: number;
  info?: string;
  emergency?: boolean;
}

export function writeCcSetup(w: Writer, m: CcSetup): Writer {
  if (m.connection !== 0) w.uint32(8).uint32(m.connection);
  if (m.transaction !== 0) w.uint32(16).uint32(m.transaction);
  if (m.called !== undefined) w.uint32(26).string(m.called);
  if (m.calling !== undefined) w.uint32(34).string(m.calling);
  if (m.call !== undefined) w.uint32(42).string(m.call);
  if (m.priority !== 0) w.uint32(48).uint32(m.priority);
  if (m.info !== undefined) w.uint32(58).string(m.info);
  if (m.emergency) w.uint32(64).bool(m.emergency);
  return w;
}

export function readCcSetup<T extends CcSetup>(r: Reader, end: number, blank: T): T {
  const m: CcSetup = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.connection = r.uint32();
        break;
      case 16:
        m.transaction = r.uint32();
        break;
      case 26:
        m.called = readText(r);
        break;
      case 34:
        m.calling = readText(r);
        break;
      case 42:
        m.call = readText(r);
        break;
      case 48:
        m.priority = r.uint32();
        break;
      case 58:
        m.info = readText(r);
        break;
      case 64:
        m.emergency = r.bool();
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showCcSetup(m: CcSetup): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.connection !== 0) shown.connection = m.connection;
  if (m.transaction !== 0) shown.transaction = m.transaction;
  if (m.called !== undefined) shown.called = m.called;
  if (m.calling !== undefined) shown.calling = m.calling;
  if (m.call !== undefined) shown.call = m.call;
  if (m.priority !== 0) shown.priority = m.priority;
  if (m.info !== undefined) shown.info = m.info;
  if (m.emergency) shown.emergency = m.emergency;
  return shown;
}

export interface CcStep {
  connection: number;
  transaction: number;
  call?: string;
}

export function writeCcStep(w: Writer, m: CcStep): Writer {
  if (m.connection !== 0) w.uint32(8).uint32(m.connection);
  if (m.transaction !== 0) w.uint32(16).uint32(m.transaction);
  if (m.call !== undefined) w.uint32(26).string(m.call);
  return w;
}

export function readCcStep<T extends CcStep>(r: Reader, end: number, blank: T): T {
  const m: CcStep = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.connection = r.uint32();
        break;
      case 16:
        m.transaction = r.uint32();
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

export function showCcStep(m: CcStep): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.connection !== 0) shown.connection = m.connection;
  if (m.transaction !== 0) shown.transaction = m.transaction;
  if (m.call !== undefined) shown.call = m.call;
  return shown;
}

export interface CcStatus {
  connection: number;
  transaction: number;
  call?: string;
  emergency?: boolean;
}

export function writeCcStatus(w: Writer, m: CcStatus): Writer {
  if (m.connection !== 0) w.uint32(8).uint32(m.connection);
  if (m.transaction !== 0) w.uint32(16).uint32(m.transaction);
  if (m.call !== undefined) w.uint32(26).string(m.call);
  if (m.emergency) w.uint32(32).bool(m.emergency);
  return w;
}

export function readCcStatus<T extends CcStatus>(r: Reader, end: number, blank: T): T {
  const m: CcStatus = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.connection = r.uint32();
        break;
      case 16:
        m.transaction = r.uint32();
        break;
      case 26:
        m.call = readText(r);
        break;
      case 32:
        m.emergency = r.bool();
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showCcStatus(m: CcStatus): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.connection !== 0) shown.connection = m.connection;
  if (m.transaction !== 0) shown.transaction = m.transaction;
  if (m.call !== undefined) shown.call = m.call;
  if (m.emergency) shown.emergency = m.emergency;
  return shown;
}

export interface Release {
  connection: number;
  transaction: number;
  call?: string;
  cause: Cause;
}

export function writeRelease(w: Writer, m: Release): Writer {
  if (m.connection !== 0) w.uint32(8).uint32(m.connection);
  if (m.transaction !== 0) w.uint32(16).uint32(m.transaction);
  if (m.call !== undefined) w.uint32(26).string(m.call);
  w.uint32(32).uint32(CauseWords.indexOf(m.cause));
  return w;
}

export function readRelease<T extends Release>(r: Reader, end: number, blank: T): T {
  const m: Release = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.connection = r.uint32();
        break;
      case 16:
        m.transaction = r.uint32();
        break;
      case 26:
        m.call = readText(r);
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

export function showRelease(m: Release): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.connection !== 0) shown.connection = m.connection;
  if (m.transaction !== 0) shown.transaction = m.transaction;
  if (m.call !== undefined) shown.call = m.call;
  shown.cause = m.cause;
  return shown;
}

export interface StartDtmf {
  connection: number;
  digit: string;
  transaction: number;
  call?: string;
}

export function writeStartDtmf(w: Writer, m: StartDtmf): Writer {
  if (m.connection !== 0) w.uint32(8).uint32(m.connection);
  if (m.digit !== "") w.uint32(18).string(m.digit);
  if (m.transaction !== 0) w.uint32(24).uint32(m.transaction);
  if (m.call !== undefined) w.uint32(34).string(m.call);
  return w;
}

export function readStartDtmf<T extends StartDtmf>(r: Reader, end: number, blank: T): T {
  const m: StartDtmf = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.connection = r.uint32();
        break;
      case 18:
        m.digit = readText(r);
        break;
      case 24:
        m.transaction = r.uint32();
        break;
      case 34:
        m.call = readText(r);
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showStartDtmf(m: StartDtmf): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.connection !== 0) shown.connection = m.connection;
  if (m.digit !== "") shown.digit = m.digit;
  if (m.transaction !== 0) shown.transaction = m.transaction;
  if (m.call !== undefined) shown.call = m.call;
  return shown;
}

export interface StopDtmf {
  connection: number;
  transaction: number;
  call?: string;
}

export function writeStopDtmf(w: Writer, m: StopDtmf): Writer {
  if (m.connection !== 0) w.uint32(8).uint32(m.connection);
  if (m.transaction !== 0) w.uint32(16).uint32(m.transaction);
  if (m.call !== undefined) w.uint32(26).string(m.call);
  return w;
}

export function readStopDtmf<T extends StopDtmf>(r: Reader, end: number, blank: T): T {
  const m: StopDtmf = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.connection = r.uint32();
        break;
      case 16:
        m.transaction = r.uint32();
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

export function showStopDtmf(m: StopDtmf): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.connection !== 0) shown.connection = m.connection;
  if (m.transaction !== 0) shown.transaction = m.transaction;
  if (m.call !== undefined) shown.call = m.call;
  return shown;
}

export interface SendRoutingInfo {
  request: number;
  msisdn: string;
}

export function writeSendRoutingInfo(w: Writer, m: SendRoutingInfo): Writer {
  if (m.request !== 0) w.uint32(8).uint32(m.request);
  if (m.msisdn !== "") w.uint32(18).string(m.msisdn);
  return w;
}

export function readSendRoutingInfo<T extends SendRoutingInfo>(r: Reader, end: number, blank: T): T {
  const m: SendRoutingInfo = blank;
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

export function showSendRoutingInfo(m: SendRoutingInfo): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.request !== 0) shown.request = m.request;
  if (m.msisdn !== "") shown.msisdn = m.msisdn;
  return shown;
}

export interface SendRoutingInfoRes {
  request: number;
  imsi?: string;
  msc?: string;
  cause?: Cause;
}

export function writeSendRoutingInfoRes(w: Writer, m: SendRoutingInfoRes): Writer {
  if (m.request !== 0) w.uint32(8).uint32(m.request);
  if (m.imsi !== undefined) w.uint32(18).string(m.imsi);
  if (m.msc !== undefined) w.uint32(26).string(m.msc);
  if (m.cause !== undefined) w.uint32(32).uint32(CauseWords.indexOf(m.cause));
  return w;
}

export function readSendRoutingInfoRes<T extends SendRoutingInfoRes>(r: Reader, end: number, blank: T): T {
  const m: SendRoutingInfoRes = blank;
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
        m.cause = CauseWords[r.uint32()] ?? "unspecified";
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showSendRoutingInfoRes(m: SendRoutingInfoRes): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.request !== 0) shown.request = m.request;
  if (m.imsi !== undefined) shown.imsi = m.imsi;
  if (m.msc !== undefined) shown.msc = m.msc;
  if (m.cause !== undefined) shown.cause = m.cause;
  return shown;
}

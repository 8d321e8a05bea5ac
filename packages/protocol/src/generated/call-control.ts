// Generated from proto/ by `npm run generate`. Do not edit.
import { type Reader, type Writer } from "protobufjs/minimal";
import { type TraceValue } from "../trace";
import { expectEnd, readText, skipField } from "../wire";

export interface StartDtmf {
  connection: number;
  digit: string;
}

export function writeStartDtmf(w: Writer, m: StartDtmf): Writer {
  if (m.connection !== 0) w.uint32(8).uint32(m.connection);
  if (m.digit !== "") w.uint32(18).string(m.digit);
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
  return shown;
}

export interface StopDtmf {
  connection: number;
}

export function writeStopDtmf(w: Writer, m: StopDtmf): Writer {
  if (m.connection !== 0) w.uint32(8).uint32(m.connection);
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
  return shown;
}

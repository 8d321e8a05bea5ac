// Generated from proto/ by `npm run generate`. Do not edit.
import { type Reader, type Writer } from "protobufjs/minimal";
import { type TraceValue } from "../trace";
import { expectEnd, hex, skipField } from "../wire";

export interface Speech {
  connection?: number;
  timestamp: number;
  alaw: Uint8Array;
}

export function writeSpeech(w: Writer, m: Speech): Writer {
  if (m.connection !== undefined) w.uint32(8).uint32(m.connection);
  if (m.timestamp !== 0) w.uint32(16).uint32(m.timestamp);
  if (m.alaw.length > 0) w.uint32(26).bytes(m.alaw);
  return w;
}

export function readSpeech<T extends Speech>(r: Reader, end: number, blank: T): T {
  const m: Speech = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.connection = r.uint32();
        break;
      case 16:
        m.timestamp = r.uint32();
        break;
      case 26:
        m.alaw = r.bytes();
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showSpeech(m: Speech): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.connection !== undefined) shown.connection = m.connection;
  if (m.timestamp !== 0) shown.timestamp = m.timestamp;
  if (m.alaw.length > 0) shown.alaw = hex(m.alaw);
  return shown;
}

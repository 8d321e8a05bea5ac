// Generated from proto/ by `npm run generate`. Do not edit.
import { type Reader, type Writer } from "protobufjs/minimal";
import { type TraceValue } from "../trace";
import { expectEnd, readText, skipField } from "../wire";

export interface Hello {
  name: string;
  role: string;
  network: string;
  version: number;
  rtpPort: number;
  peer: string;
}

export function writeHello(w: Writer, m: Hello): Writer {
  if (m.name !== "") w.uint32(10).string(m.name);
  if (m.role !== "") w.uint32(18).string(m.role);
  if (m.network !== "") w.uint32(26).string(m.network);
  if (m.version !== 0) w.uint32(32).uint32(m.version);
  if (m.rtpPort !== 0) w.uint32(40).uint32(m.rtpPort);
  if (m.peer !== "") w.uint32(50).string(m.peer);
  return w;
}

export function readHello<T extends Hello>(r: Reader, end: number, blank: T): T {
  const m: Hello = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 10:
        m.name = readText(r);
        break;
      case 18:
        m.role = readText(r);
        break;
      case 26:
        m.network = readText(r);
        break;
      case 32:
        m.version = r.uint32();
        break;
      case 40:
        m.rtpPort = r.uint32();
        break;
      case 50:
        m.peer = readText(r);
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showHello(m: Hello): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.name !== "") shown.name = m.name;
  if (m.role !== "") shown.role = m.role;
  if (m.network !== "") shown.network = m.network;
  if (m.version !== 0) shown.version = m.version;
  if (m.rtpPort !== 0) shown.rtpPort = m.rtpPort;
  if (m.peer !== "") shown.peer = m.peer;
  return shown;
}

export interface HelloRefused {
  reason: string;
}

export function writeHelloRefused(w: Writer, m: HelloRefused): Writer {
  if (m.reason !== "") w.uint32(10).string(m.reason);
  return w;
}

export function readHelloRefused<T extends HelloRefused>(r: Reader, end: number, blank: T): T {
  const m: HelloRefused = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 10:
        m.reason = readText(r);
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showHelloRefused(m: HelloRefused): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.reason !== "") shown.reason = m.reason;
  return shown;
}

// Generated from proto/ by `npm run generate`. Do not edit.
import { type Reader, type Writer } from "protobufjs/minimal";
import { type TraceValue } from "../trace";
import { expectEnd, readText, skipField } from "../wire";
import { type Cause, CauseWords } from "./common";

export const CircuitUseWords = ["telephoneCall", "relayLeg", "callerLink"] as const;
export type CircuitUse = (typeof CircuitUseWords)[number];

export interface Iam {
  circuit: number;
  use: CircuitUse;
  called: string;
  calling: string;
  call?: string;
  instance?: number;
  priority?: number;
  info?: string;
  imsi?: string;
  turn?: number;
  emergency?: boolean;
}

export function writeIam(w: Writer, m: Iam): Writer {
  if (m.circuit !== 0) w.uint32(8).uint32(m.circuit);
  w.uint32(16).uint32(CircuitUseWords.indexOf(m.use));
  if (m.called !== "") w.uint32(26).string(m.called);
  if (m.calling !== "") w.uint32(34).string(m.calling);
  if (m.call !== undefined) w.uint32(42).string(m.call);
  if (m.instance !== undefined) w.uint32(48).uint32(m.instance);
  if (m.priority !== undefined) w.uint32(56).uint32(m.priority);
  if (m.info !== undefined) w.uint32(66).string(m.info);
  if (m.imsi !== undefined) w.uint32(74).string(m.imsi);
  if (m.turn !== undefined) w.uint32(80).uint32(m.turn);
  if (m.emergency) w.uint32(88).bool(m.emergency);
  return w;
}

export function readIam<T extends Iam>(r: Reader, end: number, blank: T): T {
  const m: Iam = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.circuit = r.uint32();
        break;
      case 16:
        m.use = CircuitUseWords[r.uint32()] ?? "telephoneCall";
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
        m.instance = r.uint32();
        break;
      case 56:
        m.priority = r.uint32();
        break;
      case 66:
        m.info = readText(r);
        break;
      case 74:
        m.imsi = readText(r);
        break;
      case 80:
        m.turn = r.uint32();
        break;
      case 88:
        m.emergency = r.bool();
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showIam(m: Iam): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.circuit !== 0) shown.circuit = m.circuit;
  shown.use = m.use;
  if (m.called !== "") shown.called = m.called;
  if (m.calling !== "") shown.calling = m.calling;
  if (m.call !== undefined) shown.call = m.call;
  if (m.instance !== undefined) shown.instance = m.instance;
  if (m.priority !== undefined) shown.priority = m.priority;
  if (m.info !== undefined) shown.info = m.info;
  if (m.imsi !== undefined) shown.imsi = m.imsi;
  if (m.turn !== undefined) shown.turn = m.turn;
  if (m.emergency) shown.emergency = m.emergency;
  return shown;
}

export interface Acm {
  circuit: number;
  call?: string;
}

export function writeAcm(w: Writer, m: Acm): Writer {
  if (m.circuit !== 0) w.uint32(8).uint32(m.circuit);
  if (m.call !== undefined) w.uint32(18).string(m.call);
  return w;
}

export function readAcm<T extends Acm>(r: Reader, end: number, blank: T): T {
  const m: Acm = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.circuit = r.uint32();
        break;
      case 18:
        m.call = readText(r);
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showAcm(m: Acm): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.circuit !== 0) shown.circuit = m.circuit;
  if (m.call !== undefined) shown.call = m.call;
  return shown;
}

export interface Anm {
  circuit: number;
  call?: string;
  emergency?: boolean;
}

export function writeAnm(w: Writer, m: Anm): Writer {
  if (m.circuit !== 0) w.uint32(8).uint32(m.circuit);
  if (m.call !== undefined) w.uint32(18).string(m.call);
  if (m.emergency) w.uint32(24).bool(m.emergency);
  return w;
}

export function readAnm<T extends Anm>(r: Reader, end: number, blank: T): T {
  const m: Anm = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.circuit = r.uint32();
        break;
      case 18:
        m.call = readText(r);
        break;
      case 24:
        m.emergency = r.bool();
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showAnm(m: Anm): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.circuit !== 0) shown.circuit = m.circuit;
  if (m.call !== undefined) shown.call = m.call;
  if (m.emergency) shown.emergency = m.emergency;
  return shown;
}

export interface Cpg {
  circuit: number;
  call?: string;
  emergency?: boolean;
  held?: boolean;
}

export function writeCpg(w: Writer, m: Cpg): Writer {
  if (m.circuit !== 0) w.uint32(8).uint32(m.circuit);
  if (m.call !== undefined) w.uint32(18).string(m.call);
  if (m.emergency) w.uint32(24).bool(m.emergency);
  if (m.held !== undefined) w.uint32(32).bool(m.held);
  return w;
}

export function readCpg<T extends Cpg>(r: Reader, end: number, blank: T): T {
  const m: Cpg = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.circuit = r.uint32();
        break;
      case 18:
        m.call = readText(r);
        break;
      case 24:
        m.emergency = r.bool();
        break;
      case 32:
        m.held = r.bool();
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showCpg(m: Cpg): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.circuit !== 0) shown.circuit = m.circuit;
  if (m.call !== undefined) shown.call = m.call;
  if (m.emergency) shown.emergency = m.emergency;
  if (m.held !== undefined) shown.held = m.held;
  return shown;
}

export interface Rel {
  circuit: number;
  cause: Cause;
  call?: string;
}

export function writeRel(w: Writer, m: Rel): Writer {
  if (m.circuit !== 0) w.uint32(8).uint32(m.circuit);
  w.uint32(16).uint32(CauseWords.indexOf(m.cause));
  if (m.call !== undefined) w.uint32(26).string(m.call);
  return w;
}

export function readRel<T extends Rel>(r: Reader, end: number, blank: T): T {
  const m: Rel = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.circuit = r.uint32();
        break;
      case 16:
        m.cause = CauseWords[r.uint32()] ?? "unspecified";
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

export function showRel(m: Rel): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.circuit !== 0) shown.circuit = m.circuit;
  shown.cause = m.cause;
  if (m.call !== undefined) shown.call = m.call;
  return shown;
}

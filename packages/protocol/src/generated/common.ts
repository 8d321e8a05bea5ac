// Generated from proto/ by `npm run generate`. Do not edit.
import { type Reader, type Writer } from "protobufjs/minimal";
import { type TraceValue } from "../trace";
import { expectEnd, hex, readText, skipField } from "../wire";

export const TalkerPriorityWords = ["normal", "privileged", "emergency"] as const;
export type TalkerPriority = (typeof TalkerPriorityWords)[number];

export const CauseWords = [
  "unspecified",
  "callControl",
  "normalClearing",
  "radioInterfaceFailure",
  "equipmentFailure",
  "requestedOptionNotAuthorized",
  "noRadioResourceAvailable",
  "preemption",
  "userBusy",
  "congestion",
  "notSubscribed",
  "noSuchCall",
  "notOriginator",
  "authenticationFailure",
  "networkFailure",
  "timerExpiry",
  "noListeners",
  "leftArea",
  "unknownSubscriber",
  "absentSubscriber",
  "noGroupCallNumber",
] as const;
export type Cause = (typeof CauseWords)[number];

export const ChannelRateWords = ["full", "half"] as const;
export type ChannelRate = (typeof ChannelRateWords)[number];

export interface Identity {
  imsi?: string;
  tmsi?: number;
}

export function writeIdentity(w: Writer, m: Identity): Writer {
  if (m.imsi !== undefined) w.uint32(10).string(m.imsi);
  if (m.tmsi !== undefined) w.uint32(16).uint32(m.tmsi);
  return w;
}

export function readIdentity<T extends Identity>(r: Reader, end: number, blank: T): T {
  const m: Identity = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 10:
        m.imsi = readText(r);
        break;
      case 16:
        m.tmsi = r.uint32();
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showIdentity(m: Identity): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.imsi !== undefined) shown.imsi = m.imsi;
  if (m.tmsi !== undefined) shown.tmsi = m.tmsi;
  return shown;
}

export interface GroupCipher {
  keyNumber: number;
  vstkRand: Uint8Array;
  vstk: Uint8Array;
}

export function writeGroupCipher(w: Writer, m: GroupCipher): Writer {
  if (m.keyNumber !== 0) w.uint32(8).uint32(m.keyNumber);
  if (m.vstkRand.length > 0) w.uint32(18).bytes(m.vstkRand);
  if (m.vstk.length > 0) w.uint32(26).bytes(m.vstk);
  return w;
}

export function readGroupCipher<T extends GroupCipher>(r: Reader, end: number, blank: T): T {
  const m: GroupCipher = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.keyNumber = r.uint32();
        break;
      case 18:
        m.vstkRand = r.bytes();
        break;
      case 26:
        m.vstk = r.bytes();
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showGroupCipher(m: GroupCipher): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.keyNumber !== 0) shown.keyNumber = m.keyNumber;
  if (m.vstkRand.length > 0) shown.vstkRand = hex(m.vstkRand);
  return shown;
}

export interface IndividualCipher {
  challenge: Uint8Array;
  key: Uint8Array;
}

export function writeIndividualCipher(w: Writer, m: IndividualCipher): Writer {
  if (m.challenge.length > 0) w.uint32(10).bytes(m.challenge);
  if (m.key.length > 0) w.uint32(18).bytes(m.key);
  return w;
}

export function readIndividualCipher<T extends IndividualCipher>(r: Reader, end: number, blank: T): T {
  const m: IndividualCipher = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 10:
        m.challenge = r.bytes();
        break;
      case 18:
        m.key = r.bytes();
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showIndividualCipher(m: IndividualCipher): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.challenge.length > 0) shown.challenge = hex(m.challenge);
  return shown;
}

export const PagingReasonWords = ["call", "sms"] as const;
export type PagingReason = (typeof PagingReasonWords)[number];

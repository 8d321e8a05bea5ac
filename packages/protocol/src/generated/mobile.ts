// Generated from proto/ by `npm run generate`. Do not edit.
import { type Reader, type Writer } from "protobufjs/minimal";
import { type TraceValue } from "../trace";
import { endOf, expectEnd, hex, readLarge, readText, skipField } from "../wire";
import { type Cause, CauseWords, type Identity, readIdentity, writeIdentity, showIdentity } from "./common";

export interface LocationUpdatingRequest {
  connection: number;
  imsi: string;
  sequence: number;
  cell?: string;
}

export function writeLocationUpdatingRequest(w: Writer, m: LocationUpdatingRequest): Writer {
  if (m.connection !== 0) w.uint32(8).uint32(m.connection);
  if (m.imsi !== "") w.uint32(18).string(m.imsi);
  if (m.sequence !== 0) w.uint32(24).uint64(m.sequence);
  if (m.cell !== undefined) w.uint32(34).string(m.cell);
  return w;
}

export function readLocationUpdatingRequest<T extends LocationUpdatingRequest>(r: Reader, end: number, blank: T): T {
  const m: LocationUpdatingRequest = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.connection = r.uint32();
        break;
      case 18:
        m.imsi = readText(r);
        break;
      case 24:
        m.sequence = readLarge(r);
        break;
      case 34:
        m.cell = readText(r);
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showLocationUpdatingRequest(m: LocationUpdatingRequest): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.connection !== 0) shown.connection = m.connection;
  if (m.imsi !== "") shown.imsi = m.imsi;
  if (m.sequence !== 0) shown.sequence = m.sequence;
  if (m.cell !== undefined) shown.cell = m.cell;
  return shown;
}

export interface LocationUpdatingAccept {
  connection: number;
  sequence: number;
  tmsi: number;
}

export function writeLocationUpdatingAccept(w: Writer, m: LocationUpdatingAccept): Writer {
  if (m.connection !== 0) w.uint32(8).uint32(m.connection);
  if (m.sequence !== 0) w.uint32(16).uint64(m.sequence);
  if (m.tmsi !== 0) w.uint32(24).uint32(m.tmsi);
  return w;
}

export function readLocationUpdatingAccept<T extends LocationUpdatingAccept>(r: Reader, end: number, blank: T): T {
  const m: LocationUpdatingAccept = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.connection = r.uint32();
        break;
      case 16:
        m.sequence = readLarge(r);
        break;
      case 24:
        m.tmsi = r.uint32();
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showLocationUpdatingAccept(m: LocationUpdatingAccept): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.connection !== 0) shown.connection = m.connection;
  if (m.sequence !== 0) shown.sequence = m.sequence;
  if (m.tmsi !== 0) shown.tmsi = m.tmsi;
  return shown;
}

export interface LocationUpdatingReject {
  connection: number;
  sequence: number;
  cause: Cause;
}

export function writeLocationUpdatingReject(w: Writer, m: LocationUpdatingReject): Writer {
  if (m.connection !== 0) w.uint32(8).uint32(m.connection);
  if (m.sequence !== 0) w.uint32(16).uint64(m.sequence);
  w.uint32(24).uint32(CauseWords.indexOf(m.cause));
  return w;
}

export function readLocationUpdatingReject<T extends LocationUpdatingReject>(r: Reader, end: number, blank: T): T {
  const m: LocationUpdatingReject = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.connection = r.uint32();
        break;
      case 16:
        m.sequence = readLarge(r);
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

export function showLocationUpdatingReject(m: LocationUpdatingReject): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.connection !== 0) shown.connection = m.connection;
  if (m.sequence !== 0) shown.sequence = m.sequence;
  shown.cause = m.cause;
  return shown;
}

export const ServiceWords = ["groupCall", "telephony", "shortMessage"] as const;
export type Service = (typeof ServiceWords)[number];

export interface CmServiceRequest {
  connection: number;
  cell: string;
  identity: Identity;
  service: Service;
}

export function writeCmServiceRequest(w: Writer, m: CmServiceRequest): Writer {
  if (m.connection !== 0) w.uint32(8).uint32(m.connection);
  if (m.cell !== "") w.uint32(18).string(m.cell);
  writeIdentity(w.uint32(26).fork(), m.identity).ldelim();
  w.uint32(32).uint32(ServiceWords.indexOf(m.service));
  return w;
}

export function readCmServiceRequest<T extends CmServiceRequest>(r: Reader, end: number, blank: T): T {
  const m: CmServiceRequest = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.connection = r.uint32();
        break;
      case 18:
        m.cell = readText(r);
        break;
      case 26:
        m.identity = readIdentity(r, endOf(r), { imsi: undefined, tmsi: undefined });
        break;
      case 32:
        m.service = ServiceWords[r.uint32()] ?? "groupCall";
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showCmServiceRequest(m: CmServiceRequest): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.connection !== 0) shown.connection = m.connection;
  if (m.cell !== "") shown.cell = m.cell;
  shown.identity = showIdentity(m.identity);
  shown.service = m.service;
  return shown;
}

export interface CmServiceAccept {
  connection: number;
}

export function writeCmServiceAccept(w: Writer, m: CmServiceAccept): Writer {
  if (m.connection !== 0) w.uint32(8).uint32(m.connection);
  return w;
}

export function readCmServiceAccept<T extends CmServiceAccept>(r: Reader, end: number, blank: T): T {
  const m: CmServiceAccept = blank;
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

export function showCmServiceAccept(m: CmServiceAccept): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.connection !== 0) shown.connection = m.connection;
  return shown;
}

export interface PagingResponse {
  connection: number;
  cell: string;
  identity: Identity;
}

export function writePagingResponse(w: Writer, m: PagingResponse): Writer {
  if (m.connection !== 0) w.uint32(8).uint32(m.connection);
  if (m.cell !== "") w.uint32(18).string(m.cell);
  writeIdentity(w.uint32(26).fork(), m.identity).ldelim();
  return w;
}

export function readPagingResponse<T extends PagingResponse>(r: Reader, end: number, blank: T): T {
  const m: PagingResponse = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.connection = r.uint32();
        break;
      case 18:
        m.cell = readText(r);
        break;
      case 26:
        m.identity = readIdentity(r, endOf(r), { imsi: undefined, tmsi: undefined });
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showPagingResponse(m: PagingResponse): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.connection !== 0) shown.connection = m.connection;
  if (m.cell !== "") shown.cell = m.cell;
  shown.identity = showIdentity(m.identity);
  return shown;
}

export interface IdentityRequest {
  connection: number;
}

export function writeIdentityRequest(w: Writer, m: IdentityRequest): Writer {
  if (m.connection !== 0) w.uint32(8).uint32(m.connection);
  return w;
}

export function readIdentityRequest<T extends IdentityRequest>(r: Reader, end: number, blank: T): T {
  const m: IdentityRequest = blank;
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

export function showIdentityRequest(m: IdentityRequest): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.connection !== 0) shown.connection = m.connection;
  return shown;
}

export interface IdentityResponse {
  connection: number;
  imsi: string;
}

export function writeIdentityResponse(w: Writer, m: IdentityResponse): Writer {
  if (m.connection !== 0) w.uint32(8).uint32(m.connection);
  if (m.imsi !== "") w.uint32(18).string(m.imsi);
  return w;
}

export function readIdentityResponse<T extends IdentityResponse>(r: Reader, end: number, blank: T): T {
  const m: IdentityResponse = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.connection = r.uint32();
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

export function showIdentityResponse(m: IdentityResponse): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.connection !== 0) shown.connection = m.connection;
  if (m.imsi !== "") shown.imsi = m.imsi;
  return shown;
}

export interface AuthenticationRequest {
  connection: number;
  challenge: Uint8Array;
}

export function writeAuthenticationRequest(w: Writer, m: AuthenticationRequest): Writer {
  if (m.connection !== 0) w.uint32(8).uint32(m.connection);
  if (m.challenge.length > 0) w.uint32(18).bytes(m.challenge);
  return w;
}

export function readAuthenticationRequest<T extends AuthenticationRequest>(r: Reader, end: number, blank: T): T {
  const m: AuthenticationRequest = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.connection = r.uint32();
        break;
      case 18:
        m.challenge = r.bytes();
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showAuthenticationRequest(m: AuthenticationRequest): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.connection !== 0) shown.connection = m.connection;
  if (m.challenge.length > 0) shown.challenge = hex(m.challenge);
  return shown;
}

export interface AuthenticationResponse {
  connection: number;
  response: Uint8Array;
}

export function writeAuthenticationResponse(w: Writer, m: AuthenticationResponse): Writer {
  if (m.connection !== 0) w.uint32(8).uint32(m.connection);
  if (m.response.length > 0) w.uint32(18).bytes(m.response);
  return w;
}

export function readAuthenticationResponse<T extends AuthenticationResponse>(r: Reader, end: number, blank: T): T {
  const m: AuthenticationResponse = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.connection = r.uint32();
        break;
      case 18:
        m.response = r.bytes();
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showAuthenticationResponse(m: AuthenticationResponse): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.connection !== 0) shown.connection = m.connection;
  if (m.response.length > 0) shown.response = hex(m.response);
  return shown;
}

export interface Setup {
  connection: number;
  groupId: string;
  info?: string;
}

export function writeSetup(w: Writer, m: Setup): Writer {
  if (m.connection !== 0) w.uint32(8).uint32(m.connection);
  if (m.groupId !== "") w.uint32(18).string(m.groupId);
  if (m.info !== undefined) w.uint32(26).string(m.info);
  return w;
}

export function readSetup<T extends Setup>(r: Reader, end: number, blank: T): T {
  const m: Setup = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.connection = r.uint32();
        break;
      case 18:
        m.groupId = readText(r);
        break;
      case 26:
        m.info = readText(r);
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showSetup(m: Setup): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.connection !== 0) shown.connection = m.connection;
  if (m.groupId !== "") shown.groupId = m.groupId;
  if (m.info !== undefined) shown.info = m.info;
  return shown;
}

export interface ImmediateSetup {
  connection: number;
  cell: string;
  identity: Identity;
  groupId: string;
  info?: string;
}

export function writeImmediateSetup(w: Writer, m: ImmediateSetup): Writer {
  if (m.connection !== 0) w.uint32(8).uint32(m.connection);
  if (m.cell !== "") w.uint32(18).string(m.cell);
  writeIdentity(w.uint32(26).fork(), m.identity).ldelim();
  if (m.groupId !== "") w.uint32(34).string(m.groupId);
  if (m.info !== undefined) w.uint32(42).string(m.info);
  return w;
}

export function readImmediateSetup<T extends ImmediateSetup>(r: Reader, end: number, blank: T): T {
  const m: ImmediateSetup = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.connection = r.uint32();
        break;
      case 18:
        m.cell = readText(r);
        break;
      case 26:
        m.identity = readIdentity(r, endOf(r), { imsi: undefined, tmsi: undefined });
        break;
      case 34:
        m.groupId = readText(r);
        break;
      case 42:
        m.info = readText(r);
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showImmediateSetup(m: ImmediateSetup): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.connection !== 0) shown.connection = m.connection;
  if (m.cell !== "") shown.cell = m.cell;
  shown.identity = showIdentity(m.identity);
  if (m.groupId !== "") shown.groupId = m.groupId;
  if (m.info !== undefined) shown.info = m.info;
  return shown;
}

export interface Connect {
  connection: number;
  call: string;
  instance: number;
  priority: number;
  smsConfidentiality?: boolean;
  smsPrivacy?: boolean;
  keyNumber?: number;
}

export function writeConnect(w: Writer, m: Connect): Writer {
  if (m.connection !== 0) w.uint32(8).uint32(m.connection);
  if (m.call !== "") w.uint32(18).string(m.call);
  if (m.instance !== 0) w.uint32(24).uint32(m.instance);
  if (m.priority !== 0) w.uint32(32).uint32(m.priority);
  if (m.smsConfidentiality) w.uint32(40).bool(m.smsConfidentiality);
  if (m.smsPrivacy) w.uint32(48).bool(m.smsPrivacy);
  if (m.keyNumber !== undefined) w.uint32(56).uint32(m.keyNumber);
  return w;
}

export function readConnect<T extends Connect>(r: Reader, end: number, blank: T): T {
  const m: Connect = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.connection = r.uint32();
        break;
      case 18:
        m.call = readText(r);
        break;
      case 24:
        m.instance = r.uint32();
        break;
      case 32:
        m.priority = r.uint32();
        break;
      case 40:
        m.smsConfidentiality = r.bool();
        break;
      case 48:
        m.smsPrivacy = r.bool();
        break;
      case 56:
        m.keyNumber = r.uint32();
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showConnect(m: Connect): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.connection !== 0) shown.connection = m.connection;
  if (m.call !== "") shown.call = m.call;
  if (m.instance !== 0) shown.instance = m.instance;
  if (m.priority !== 0) shown.priority = m.priority;
  if (m.smsConfidentiality) shown.smsConfidentiality = m.smsConfidentiality;
  if (m.smsPrivacy) shown.smsPrivacy = m.smsPrivacy;
  if (m.keyNumber !== undefined) shown.keyNumber = m.keyNumber;
  return shown;
}

export interface TerminationRequest {
  connection: number;
  call: string;
}

export function writeTerminationRequest(w: Writer, m: TerminationRequest): Writer {
  if (m.connection !== 0) w.uint32(8).uint32(m.connection);
  if (m.call !== "") w.uint32(18).string(m.call);
  return w;
}

export function readTerminationRequest<T extends TerminationRequest>(r: Reader, end: number, blank: T): T {
  const m: TerminationRequest = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.connection = r.uint32();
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

export function showTerminationRequest(m: TerminationRequest): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.connection !== 0) shown.connection = m.connection;
  if (m.call !== "") shown.call = m.call;
  return shown;
}

export interface Termination {
  connection: number;
  cause: Cause;
  call?: string;
}

export function writeTermination(w: Writer, m: Termination): Writer {
  if (m.connection !== 0) w.uint32(8).uint32(m.connection);
  w.uint32(16).uint32(CauseWords.indexOf(m.cause));
  if (m.call !== undefined) w.uint32(26).string(m.call);
  return w;
}

export function readTermination<T extends Termination>(r: Reader, end: number, blank: T): T {
  const m: Termination = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.connection = r.uint32();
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

export function showTermination(m: Termination): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.connection !== 0) shown.connection = m.connection;
  shown.cause = m.cause;
  if (m.call !== undefined) shown.call = m.call;
  return shown;
}

export interface TerminationReject {
  connection: number;
  cause: Cause;
  call: string;
}

export function writeTerminationReject(w: Writer, m: TerminationReject): Writer {
  if (m.connection !== 0) w.uint32(8).uint32(m.connection);
  w.uint32(16).uint32(CauseWords.indexOf(m.cause));
  if (m.call !== "") w.uint32(26).string(m.call);
  return w;
}

export function readTerminationReject<T extends TerminationReject>(r: Reader, end: number, blank: T): T {
  const m: TerminationReject = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.connection = r.uint32();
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

export function showTerminationReject(m: TerminationReject): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.connection !== 0) shown.connection = m.connection;
  shown.cause = m.cause;
  if (m.call !== "") shown.call = m.call;
  return shown;
}

export interface SetParameter {
  connection: number;
  call: string;
  downlinkAttached?: boolean;
}

export function writeSetParameter(w: Writer, m: SetParameter): Writer {
  if (m.connection !== 0) w.uint32(8).uint32(m.connection);
  if (m.call !== "") w.uint32(18).string(m.call);
  if (m.downlinkAttached) w.uint32(24).bool(m.downlinkAttached);
  return w;
}

export function readSetParameter<T extends SetParameter>(r: Reader, end: number, blank: T): T {
  const m: SetParameter = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.connection = r.uint32();
        break;
      case 18:
        m.call = readText(r);
        break;
      case 24:
        m.downlinkAttached = r.bool();
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showSetParameter(m: SetParameter): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.connection !== 0) shown.connection = m.connection;
  if (m.call !== "") shown.call = m.call;
  if (m.downlinkAttached) shown.downlinkAttached = m.downlinkAttached;
  return shown;
}

// Generated from proto/ by `npm run generate`. Do not edit.
import { type Reader, type Writer } from "protobufjs/minimal";
import { type TraceValue } from "../trace";
import { NO_OCTETS, endOf, expectEnd, hex, readText, skipField } from "../wire";
import {
  type TalkerPriority,
  TalkerPriorityWords,
  type Cause,
  CauseWords,
  type ChannelRate,
  ChannelRateWords,
  type Identity,
  readIdentity,
  writeIdentity,
  showIdentity,
  type GroupCipher,
  readGroupCipher,
  writeGroupCipher,
  showGroupCipher,
  type IndividualCipher,
  readIndividualCipher,
  writeIndividualCipher,
  showIndividualCipher,
  type PagingReason,
  PagingReasonWords,
} from "./common";

export interface VgcsSetup {
  call: string;
  instance: number;
  groupId: string;
  priority: number;
  cipher?: GroupCipher;
  acknowledge?: boolean;
  onDemand?: boolean;
}

export function writeVgcsSetup(w: Writer, m: VgcsSetup): Writer {
  if (m.call !== "") w.uint32(10).string(m.call);
  if (m.instance !== 0) w.uint32(16).uint32(m.instance);
  if (m.groupId !== "") w.uint32(26).string(m.groupId);
  if (m.priority !== 0) w.uint32(32).uint32(m.priority);
  if (m.cipher !== undefined) writeGroupCipher(w.uint32(42).fork(), m.cipher).ldelim();
  if (m.acknowledge) w.uint32(48).bool(m.acknowledge);
  if (m.onDemand) w.uint32(56).bool(m.onDemand);
  return w;
}

export function readVgcsSetup<T extends VgcsSetup>(r: Reader, end: number, blank: T): T {
  const m: VgcsSetup = blank;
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
        m.groupId = readText(r);
        break;
      case 32:
        m.priority = r.uint32();
        break;
      case 42:
        m.cipher = readGroupCipher(r, endOf(r), { keyNumber: 0, vstkRand: NO_OCTETS, vstk: NO_OCTETS });
        break;
      case 48:
        m.acknowledge = r.bool();
        break;
      case 56:
        m.onDemand = r.bool();
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showVgcsSetup(m: VgcsSetup): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.call !== "") shown.call = m.call;
  if (m.instance !== 0) shown.instance = m.instance;
  if (m.groupId !== "") shown.groupId = m.groupId;
  if (m.priority !== 0) shown.priority = m.priority;
  if (m.cipher !== undefined) shown.cipher = showGroupCipher(m.cipher);
  if (m.acknowledge) shown.acknowledge = m.acknowledge;
  if (m.onDemand) shown.onDemand = m.onDemand;
  return shown;
}

export interface VgcsAssignmentRequest {
  call: string;
  instance: number;
  cell: string;
  immediate?: boolean;
}

export function writeVgcsAssignmentRequest(w: Writer, m: VgcsAssignmentRequest): Writer {
  if (m.call !== "") w.uint32(10).string(m.call);
  if (m.instance !== 0) w.uint32(16).uint32(m.instance);
  if (m.cell !== "") w.uint32(26).string(m.cell);
  if (m.immediate) w.uint32(32).bool(m.immediate);
  return w;
}

export function readVgcsAssignmentRequest<T extends VgcsAssignmentRequest>(r: Reader, end: number, blank: T): T {
  const m: VgcsAssignmentRequest = blank;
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
        m.cell = readText(r);
        break;
      case 32:
        m.immediate = r.bool();
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showVgcsAssignmentRequest(m: VgcsAssignmentRequest): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.call !== "") shown.call = m.call;
  if (m.instance !== 0) shown.instance = m.instance;
  if (m.cell !== "") shown.cell = m.cell;
  if (m.immediate) shown.immediate = m.immediate;
  return shown;
}

export interface VgcsAssignmentResult {
  call: string;
  instance: number;
  cell: string;
  rate?: ChannelRate;
}

export function writeVgcsAssignmentResult(w: Writer, m: VgcsAssignmentResult): Writer {
  if (m.call !== "") w.uint32(10).string(m.call);
  if (m.instance !== 0) w.uint32(16).uint32(m.instance);
  if (m.cell !== "") w.uint32(26).string(m.cell);
  if (m.rate !== undefined) w.uint32(32).uint32(ChannelRateWords.indexOf(m.rate));
  return w;
}

export function readVgcsAssignmentResult<T extends VgcsAssignmentResult>(r: Reader, end: number, blank: T): T {
  const m: VgcsAssignmentResult = blank;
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
        m.cell = readText(r);
        break;
      case 32:
        m.rate = ChannelRateWords[r.uint32()] ?? "full";
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showVgcsAssignmentResult(m: VgcsAssignmentResult): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.call !== "") shown.call = m.call;
  if (m.instance !== 0) shown.instance = m.instance;
  if (m.cell !== "") shown.cell = m.cell;
  if (m.rate !== undefined) shown.rate = m.rate;
  return shown;
}

export interface VgcsAssignmentFailure {
  call: string;
  instance: number;
  cell: string;
  cause: Cause;
}

export function writeVgcsAssignmentFailure(w: Writer, m: VgcsAssignmentFailure): Writer {
  if (m.call !== "") w.uint32(10).string(m.call);
  if (m.instance !== 0) w.uint32(16).uint32(m.instance);
  if (m.cell !== "") w.uint32(26).string(m.cell);
  w.uint32(32).uint32(CauseWords.indexOf(m.cause));
  return w;
}

export function readVgcsAssignmentFailure<T extends VgcsAssignmentFailure>(r: Reader, end: number, blank: T): T {
  const m: VgcsAssignmentFailure = blank;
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
        m.cell = readText(r);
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

export function showVgcsAssignmentFailure(m: VgcsAssignmentFailure): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.call !== "") shown.call = m.call;
  if (m.instance !== 0) shown.instance = m.instance;
  if (m.cell !== "") shown.cell = m.cell;
  shown.cause = m.cause;
  return shown;
}

export interface CellAvailable {
  cell: string;
}

export function writeCellAvailable(w: Writer, m: CellAvailable): Writer {
  if (m.cell !== "") w.uint32(10).string(m.cell);
  return w;
}

export function readCellAvailable<T extends CellAvailable>(r: Reader, end: number, blank: T): T {
  const m: CellAvailable = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 10:
        m.cell = readText(r);
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showCellAvailable(m: CellAvailable): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.cell !== "") shown.cell = m.cell;
  return shown;
}

export interface AssignmentRequest {
  connection: number;
  call: string;
  instance: number;
  dedicated?: boolean;
  cipher?: IndividualCipher;
  caller?: boolean;
}

export function writeAssignmentRequest(w: Writer, m: AssignmentRequest): Writer {
  if (m.connection !== 0) w.uint32(8).uint32(m.connection);
  if (m.call !== "") w.uint32(18).string(m.call);
  if (m.instance !== 0) w.uint32(24).uint32(m.instance);
  if (m.dedicated) w.uint32(32).bool(m.dedicated);
  if (m.cipher !== undefined) writeIndividualCipher(w.uint32(42).fork(), m.cipher).ldelim();
  if (m.caller) w.uint32(48).bool(m.caller);
  return w;
}

export function readAssignmentRequest<T extends AssignmentRequest>(r: Reader, end: number, blank: T): T {
  const m: AssignmentRequest = blank;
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
        m.dedicated = r.bool();
        break;
      case 42:
        m.cipher = readIndividualCipher(r, endOf(r), { challenge: NO_OCTETS, key: NO_OCTETS });
        break;
      case 48:
        m.caller = r.bool();
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showAssignmentRequest(m: AssignmentRequest): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.connection !== 0) shown.connection = m.connection;
  if (m.call !== "") shown.call = m.call;
  if (m.instance !== 0) shown.instance = m.instance;
  if (m.dedicated) shown.dedicated = m.dedicated;
  if (m.cipher !== undefined) shown.cipher = showIndividualCipher(m.cipher);
  if (m.caller) shown.caller = m.caller;
  return shown;
}

export interface AssignmentComplete {
  connection: number;
}

export function writeAssignmentComplete(w: Writer, m: AssignmentComplete): Writer {
  if (m.connection !== 0) w.uint32(8).uint32(m.connection);
  return w;
}

export function readAssignmentComplete<T extends AssignmentComplete>(r: Reader, end: number, blank: T): T {
  const m: AssignmentComplete = blank;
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

export function showAssignmentComplete(m: AssignmentComplete): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.connection !== 0) shown.connection = m.connection;
  return shown;
}

export interface CipherModeCommand {
  connection: number;
  cipher: IndividualCipher;
}

export function writeCipherModeCommand(w: Writer, m: CipherModeCommand): Writer {
  if (m.connection !== 0) w.uint32(8).uint32(m.connection);
  writeIndividualCipher(w.uint32(18).fork(), m.cipher).ldelim();
  return w;
}

export function readCipherModeCommand<T extends CipherModeCommand>(r: Reader, end: number, blank: T): T {
  const m: CipherModeCommand = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.connection = r.uint32();
        break;
      case 18:
        m.cipher = readIndividualCipher(r, endOf(r), { challenge: NO_OCTETS, key: NO_OCTETS });
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showCipherModeCommand(m: CipherModeCommand): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.connection !== 0) shown.connection = m.connection;
  shown.cipher = showIndividualCipher(m.cipher);
  return shown;
}

export interface CipherModeComplete {
  connection: number;
}

export function writeCipherModeComplete(w: Writer, m: CipherModeComplete): Writer {
  if (m.connection !== 0) w.uint32(8).uint32(m.connection);
  return w;
}

export function readCipherModeComplete<T extends CipherModeComplete>(r: Reader, end: number, blank: T): T {
  const m: CipherModeComplete = blank;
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

export function showCipherModeComplete(m: CipherModeComplete): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.connection !== 0) shown.connection = m.connection;
  return shown;
}

export interface UplinkRequest {
  call: string;
  instance: number;
  turn: number;
  cell: string;
  talkerPriority?: TalkerPriority;
  identity?: Identity;
  handover?: boolean;
}

export function writeUplinkRequest(w: Writer, m: UplinkRequest): Writer {
  if (m.call !== "") w.uint32(10).string(m.call);
  if (m.instance !== 0) w.uint32(16).uint32(m.instance);
  if (m.turn !== 0) w.uint32(24).uint32(m.turn);
  if (m.cell !== "") w.uint32(34).string(m.cell);
  if (m.talkerPriority !== undefined) w.uint32(40).uint32(TalkerPriorityWords.indexOf(m.talkerPriority));
  if (m.identity !== undefined) writeIdentity(w.uint32(50).fork(), m.identity).ldelim();
  if (m.handover) w.uint32(56).bool(m.handover);
  return w;
}

export function readUplinkRequest<T extends UplinkRequest>(r: Reader, end: number, blank: T): T {
  const m: UplinkRequest = blank;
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
        m.turn = r.uint32();
        break;
      case 34:
        m.cell = readText(r);
        break;
      case 40:
        m.talkerPriority = TalkerPriorityWords[r.uint32()] ?? "normal";
        break;
      case 50:
        m.identity = readIdentity(r, endOf(r), { imsi: undefined, tmsi: undefined });
        break;
      case 56:
        m.handover = r.bool();
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showUplinkRequest(m: UplinkRequest): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.call !== "") shown.call = m.call;
  if (m.instance !== 0) shown.instance = m.instance;
  if (m.turn !== 0) shown.turn = m.turn;
  if (m.cell !== "") shown.cell = m.cell;
  if (m.talkerPriority !== undefined) shown.talkerPriority = m.talkerPriority;
  if (m.identity !== undefined) shown.identity = showIdentity(m.identity);
  if (m.handover) shown.handover = m.handover;
  return shown;
}

export interface UplinkRequestAcknowledge {
  call: string;
  instance: number;
  turn: number;
  talkerPriority: TalkerPriority;
  emergency?: boolean;
}

export function writeUplinkRequestAcknowledge(w: Writer, m: UplinkRequestAcknowledge): Writer {
  if (m.call !== "") w.uint32(10).string(m.call);
  if (m.instance !== 0) w.uint32(16).uint32(m.instance);
  if (m.turn !== 0) w.uint32(24).uint32(m.turn);
  w.uint32(32).uint32(TalkerPriorityWords.indexOf(m.talkerPriority));
  if (m.emergency) w.uint32(40).bool(m.emergency);
  return w;
}

export function readUplinkRequestAcknowledge<T extends UplinkRequestAcknowledge>(r: Reader, end: number, blank: T): T {
  const m: UplinkRequestAcknowledge = blank;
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
        m.turn = r.uint32();
        break;
      case 32:
        m.talkerPriority = TalkerPriorityWords[r.uint32()] ?? "normal";
        break;
      case 40:
        m.emergency = r.bool();
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showUplinkRequestAcknowledge(m: UplinkRequestAcknowledge): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.call !== "") shown.call = m.call;
  if (m.instance !== 0) shown.instance = m.instance;
  if (m.turn !== 0) shown.turn = m.turn;
  shown.talkerPriority = m.talkerPriority;
  if (m.emergency) shown.emergency = m.emergency;
  return shown;
}

export interface UplinkRequestConfirm {
  call: string;
  instance: number;
  turn: number;
  cell: string;
  identity: Identity;
  dedicated?: boolean;
}

export function writeUplinkRequestConfirm(w: Writer, m: UplinkRequestConfirm): Writer {
  if (m.call !== "") w.uint32(10).string(m.call);
  if (m.instance !== 0) w.uint32(16).uint32(m.instance);
  if (m.turn !== 0) w.uint32(24).uint32(m.turn);
  if (m.cell !== "") w.uint32(34).string(m.cell);
  writeIdentity(w.uint32(42).fork(), m.identity).ldelim();
  if (m.dedicated) w.uint32(48).bool(m.dedicated);
  return w;
}

export function readUplinkRequestConfirm<T extends UplinkRequestConfirm>(r: Reader, end: number, blank: T): T {
  const m: UplinkRequestConfirm = blank;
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
        m.turn = r.uint32();
        break;
      case 34:
        m.cell = readText(r);
        break;
      case 42:
        m.identity = readIdentity(r, endOf(r), { imsi: undefined, tmsi: undefined });
        break;
      case 48:
        m.dedicated = r.bool();
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showUplinkRequestConfirm(m: UplinkRequestConfirm): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.call !== "") shown.call = m.call;
  if (m.instance !== 0) shown.instance = m.instance;
  if (m.turn !== 0) shown.turn = m.turn;
  if (m.cell !== "") shown.cell = m.cell;
  shown.identity = showIdentity(m.identity);
  if (m.dedicated) shown.dedicated = m.dedicated;
  return shown;
}

export interface UplinkRejectCommand {
  call: string;
  instance: number;
  turn: number;
  cause: Cause;
}

export function writeUplinkRejectCommand(w: Writer, m: UplinkRejectCommand): Writer {
  if (m.call !== "") w.uint32(10).string(m.call);
  if (m.instance !== 0) w.uint32(16).uint32(m.instance);
  if (m.turn !== 0) w.uint32(24).uint32(m.turn);
  w.uint32(32).uint32(CauseWords.indexOf(m.cause));
  return w;
}

export function readUplinkRejectCommand<T extends UplinkRejectCommand>(r: Reader, end: number, blank: T): T {
  const m: UplinkRejectCommand = blank;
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
        m.turn = r.uint32();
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

export function showUplinkRejectCommand(m: UplinkRejectCommand): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.call !== "") shown.call = m.call;
  if (m.instance !== 0) shown.instance = m.instance;
  if (m.turn !== 0) shown.turn = m.turn;
  shown.cause = m.cause;
  return shown;
}

export interface UplinkSeizedCommand {
  call: string;
  instance: number;
  turn: number;
  talkerPriority: TalkerPriority;
  emergency?: boolean;
}

export function writeUplinkSeizedCommand(w: Writer, m: UplinkSeizedCommand): Writer {
  if (m.call !== "") w.uint32(10).string(m.call);
  if (m.instance !== 0) w.uint32(16).uint32(m.instance);
  if (m.turn !== 0) w.uint32(24).uint32(m.turn);
  w.uint32(32).uint32(TalkerPriorityWords.indexOf(m.talkerPriority));
  if (m.emergency) w.uint32(40).bool(m.emergency);
  return w;
}

export function readUplinkSeizedCommand<T extends UplinkSeizedCommand>(r: Reader, end: number, blank: T): T {
  const m: UplinkSeizedCommand = blank;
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
        m.turn = r.uint32();
        break;
      case 32:
        m.talkerPriority = TalkerPriorityWords[r.uint32()] ?? "normal";
        break;
      case 40:
        m.emergency = r.bool();
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showUplinkSeizedCommand(m: UplinkSeizedCommand): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.call !== "") shown.call = m.call;
  if (m.instance !== 0) shown.instance = m.instance;
  if (m.turn !== 0) shown.turn = m.turn;
  shown.talkerPriority = m.talkerPriority;
  if (m.emergency) shown.emergency = m.emergency;
  return shown;
}

export interface UplinkReleaseIndication {
  call: string;
  instance: number;
  turn: number;
  cause: Cause;
  cell: string;
}

export function writeUplinkReleaseIndication(w: Writer, m: UplinkReleaseIndication): Writer {
  if (m.call !== "") w.uint32(10).string(m.call);
  if (m.instance !== 0) w.uint32(16).uint32(m.instance);
  if (m.turn !== 0) w.uint32(24).uint32(m.turn);
  w.uint32(32).uint32(CauseWords.indexOf(m.cause));
  if (m.cell !== "") w.uint32(42).string(m.cell);
  return w;
}

export function readUplinkReleaseIndication<T extends UplinkReleaseIndication>(r: Reader, end: number, blank: T): T {
  const m: UplinkReleaseIndication = blank;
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
        m.turn = r.uint32();
        break;
      case 32:
        m.cause = CauseWords[r.uint32()] ?? "unspecified";
        break;
      case 42:
        m.cell = readText(r);
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showUplinkReleaseIndication(m: UplinkReleaseIndication): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.call !== "") shown.call = m.call;
  if (m.instance !== 0) shown.instance = m.instance;
  if (m.turn !== 0) shown.turn = m.turn;
  shown.cause = m.cause;
  if (m.cell !== "") shown.cell = m.cell;
  return shown;
}

export interface UplinkReleaseCommand {
  call: string;
  instance: number;
  cause: Cause;
  emergency?: boolean;
}

export function writeUplinkReleaseCommand(w: Writer, m: UplinkReleaseCommand): Writer {
  if (m.call !== "") w.uint32(10).string(m.call);
  if (m.instance !== 0) w.uint32(16).uint32(m.instance);
  w.uint32(24).uint32(CauseWords.indexOf(m.cause));
  if (m.emergency) w.uint32(32).bool(m.emergency);
  return w;
}

export function readUplinkReleaseCommand<T extends UplinkReleaseCommand>(r: Reader, end: number, blank: T): T {
  const m: UplinkReleaseCommand = blank;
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

export function showUplinkReleaseCommand(m: UplinkReleaseCommand): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.call !== "") shown.call = m.call;
  if (m.instance !== 0) shown.instance = m.instance;
  shown.cause = m.cause;
  if (m.emergency) shown.emergency = m.emergency;
  return shown;
}

export interface EmergencyResetIndication {
  call: string;
  instance: number;
  cell: string;
  identity: Identity;
}

export function writeEmergencyResetIndication(w: Writer, m: EmergencyResetIndication): Writer {
  if (m.call !== "") w.uint32(10).string(m.call);
  if (m.instance !== 0) w.uint32(16).uint32(m.instance);
  if (m.cell !== "") w.uint32(26).string(m.cell);
  writeIdentity(w.uint32(34).fork(), m.identity).ldelim();
  return w;
}

export function readEmergencyResetIndication<T extends EmergencyResetIndication>(r: Reader, end: number, blank: T): T {
  const m: EmergencyResetIndication = blank;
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
        m.cell = readText(r);
        break;
      case 34:
        m.identity = readIdentity(r, endOf(r), { imsi: undefined, tmsi: undefined });
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showEmergencyResetIndication(m: EmergencyResetIndication): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.call !== "") shown.call = m.call;
  if (m.instance !== 0) shown.instance = m.instance;
  if (m.cell !== "") shown.cell = m.cell;
  shown.identity = showIdentity(m.identity);
  return shown;
}

export interface EmergencyResetCommand {
  call: string;
  instance: number;
}

export function writeEmergencyResetCommand(w: Writer, m: EmergencyResetCommand): Writer {
  if (m.call !== "") w.uint32(10).string(m.call);
  if (m.instance !== 0) w.uint32(16).uint32(m.instance);
  return w;
}

export function readEmergencyResetCommand<T extends EmergencyResetCommand>(r: Reader, end: number, blank: T): T {
  const m: EmergencyResetCommand = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 10:
        m.call = readText(r);
        break;
      case 16:
        m.instance = r.uint32();
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showEmergencyResetCommand(m: EmergencyResetCommand): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.call !== "") shown.call = m.call;
  if (m.instance !== 0) shown.instance = m.instance;
  return shown;
}

export interface VgcsAdditionalInfo {
  call: string;
  instance: number;
  turn: number;
  talkerInfo: string;
}

export function writeVgcsAdditionalInfo(w: Writer, m: VgcsAdditionalInfo): Writer {
  if (m.call !== "") w.uint32(10).string(m.call);
  if (m.instance !== 0) w.uint32(16).uint32(m.instance);
  if (m.turn !== 0) w.uint32(24).uint32(m.turn);
  if (m.talkerInfo !== "") w.uint32(34).string(m.talkerInfo);
  return w;
}

export function readVgcsAdditionalInfo<T extends VgcsAdditionalInfo>(r: Reader, end: number, blank: T): T {
  const m: VgcsAdditionalInfo = blank;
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
        m.turn = r.uint32();
        break;
      case 34:
        m.talkerInfo = readText(r);
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showVgcsAdditionalInfo(m: VgcsAdditionalInfo): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.call !== "") shown.call = m.call;
  if (m.instance !== 0) shown.instance = m.instance;
  if (m.turn !== 0) shown.turn = m.turn;
  if (m.talkerInfo !== "") shown.talkerInfo = m.talkerInfo;
  return shown;
}

export interface Clear {
  cause: Cause;
  connection?: number;
  call?: string;
  instance?: number;
  cell?: string;
}

export function writeClear(w: Writer, m: Clear): Writer {
  w.uint32(8).uint32(CauseWords.indexOf(m.cause));
  if (m.connection !== undefined) w.uint32(16).uint32(m.connection);
  if (m.call !== undefined) w.uint32(26).string(m.call);
  if (m.instance !== undefined) w.uint32(32).uint32(m.instance);
  if (m.cell !== undefined) w.uint32(42).string(m.cell);
  return w;
}

export function readClear<T extends Clear>(r: Reader, end: number, blank: T): T {
  const m: Clear = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.cause = CauseWords[r.uint32()] ?? "unspecified";
        break;
      case 16:
        m.connection = r.uint32();
        break;
      case 26:
        m.call = readText(r);
        break;
      case 32:
        m.instance = r.uint32();
        break;
      case 42:
        m.cell = readText(r);
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showClear(m: Clear): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  shown.cause = m.cause;
  if (m.connection !== undefined) shown.connection = m.connection;
  if (m.call !== undefined) shown.call = m.call;
  if (m.instance !== undefined) shown.instance = m.instance;
  if (m.cell !== undefined) shown.cell = m.cell;
  return shown;
}

export interface Paging {
  imsi: string;
  reason: PagingReason;
  priority: number;
  groupIds: readonly string[];
}

export function writePaging(w: Writer, m: Paging): Writer {
  if (m.imsi !== "") w.uint32(10).string(m.imsi);
  w.uint32(16).uint32(PagingReasonWords.indexOf(m.reason));
  if (m.priority !== 0) w.uint32(24).uint32(m.priority);
  for (const item of m.groupIds) w.uint32(34).string(item);
  return w;
}

export function readPaging<T extends Paging>(r: Reader, end: number, blank: T): T {
  const m: Paging = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 10:
        m.imsi = readText(r);
        break;
      case 16:
        m.reason = PagingReasonWords[r.uint32()] ?? "call";
        break;
      case 24:
        m.priority = r.uint32();
        break;
      case 34:
        (m.groupIds as string[]).push(readText(r));
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showPaging(m: Paging): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.imsi !== "") shown.imsi = m.imsi;
  shown.reason = m.reason;
  if (m.priority !== 0) shown.priority = m.priority;
  if (m.groupIds.length > 0) shown.groupIds = m.groupIds.map((item) => item);
  return shown;
}

export interface HandoverPerformed {
  connection: number;
  cell: string;
}

export function writeHandoverPerformed(w: Writer, m: HandoverPerformed): Writer {
  if (m.connection !== 0) w.uint32(8).uint32(m.connection);
  if (m.cell !== "") w.uint32(18).string(m.cell);
  return w;
}

export function readHandoverPerformed<T extends HandoverPerformed>(r: Reader, end: number, blank: T): T {
  const m: HandoverPerformed = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.connection = r.uint32();
        break;
      case 18:
        m.cell = readText(r);
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showHandoverPerformed(m: HandoverPerformed): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.connection !== 0) shown.connection = m.connection;
  if (m.cell !== "") shown.cell = m.cell;
  return shown;
}

export interface HandoverRequest {
  connection: number;
  cell: string;
  area: string;
}

export function writeHandoverRequest(w: Writer, m: HandoverRequest): Writer {
  if (m.connection !== 0) w.uint32(8).uint32(m.connection);
  if (m.cell !== "") w.uint32(18).string(m.cell);
  if (m.area !== "") w.uint32(26).string(m.area);
  return w;
}

export function readHandoverRequest<T extends HandoverRequest>(r: Reader, end: number, blank: T): T {
  const m: HandoverRequest = blank;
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
        m.area = readText(r);
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showHandoverRequest(m: HandoverRequest): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.connection !== 0) shown.connection = m.connection;
  if (m.cell !== "") shown.cell = m.cell;
  if (m.area !== "") shown.area = m.area;
  return shown;
}

export interface HandoverAcknowledge {
  connection: number;
  cipher?: IndividualCipher;
}

export function writeHandoverAcknowledge(w: Writer, m: HandoverAcknowledge): Writer {
  if (m.connection !== 0) w.uint32(8).uint32(m.connection);
  if (m.cipher !== undefined) writeIndividualCipher(w.uint32(18).fork(), m.cipher).ldelim();
  return w;
}

export function readHandoverAcknowledge<T extends HandoverAcknowledge>(r: Reader, end: number, blank: T): T {
  const m: HandoverAcknowledge = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.connection = r.uint32();
        break;
      case 18:
        m.cipher = readIndividualCipher(r, endOf(r), { challenge: NO_OCTETS, key: NO_OCTETS });
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showHandoverAcknowledge(m: HandoverAcknowledge): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.connection !== 0) shown.connection = m.connection;
  if (m.cipher !== undefined) shown.cipher = showIndividualCipher(m.cipher);
  return shown;
}

export interface HandoverRequired {
  connection: number;
  cell: string;
}

export function writeHandoverRequired(w: Writer, m: HandoverRequired): Writer {
  if (m.connection !== 0) w.uint32(8).uint32(m.connection);
  if (m.cell !== "") w.uint32(18).string(m.cell);
  return w;
}

export function readHandoverRequired<T extends HandoverRequired>(r: Reader, end: number, blank: T): T {
  const m: HandoverRequired = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.connection = r.uint32();
        break;
      case 18:
        m.cell = readText(r);
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showHandoverRequired(m: HandoverRequired): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.connection !== 0) shown.connection = m.connection;
  if (m.cell !== "") shown.cell = m.cell;
  return shown;
}

export interface PrepareHandover {
  connection: number;
  cell: string;
  fromCell: string;
  area: string;
  imsi?: string;
  call?: string;
  talkerPriority?: TalkerPriority;
  dedicated?: boolean;
  cipher?: IndividualCipher;
}

export function writePrepareHandover(w: Writer, m: PrepareHandover): Writer {
  if (m.connection !== 0) w.uint32(8).uint32(m.connection);
  if (m.cell !== "") w.uint32(18).string(m.cell);
  if (m.fromCell !== "") w.uint32(26).string(m.fromCell);
  if (m.area !== "") w.uint32(34).string(m.area);
  if (m.imsi !== undefined) w.uint32(42).string(m.imsi);
  if (m.call !== undefined) w.uint32(50).string(m.call);
  if (m.talkerPriority !== undefined) w.uint32(56).uint32(TalkerPriorityWords.indexOf(m.talkerPriority));
  if (m.dedicated) w.uint32(64).bool(m.dedicated);
  if (m.cipher !== undefined) writeIndividualCipher(w.uint32(74).fork(), m.cipher).ldelim();
  return w;
}

export function readPrepareHandover<T extends PrepareHandover>(r: Reader, end: number, blank: T): T {
  const m: PrepareHandover = blank;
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
        m.fromCell = readText(r);
        break;
      case 34:
        m.area = readText(r);
        break;
      case 42:
        m.imsi = readText(r);
        break;
      case 50:
        m.call = readText(r);
        break;
      case 56:
        m.talkerPriority = TalkerPriorityWords[r.uint32()] ?? "normal";
        break;
      case 64:
        m.dedicated = r.bool();
        break;
      case 74:
        m.cipher = readIndividualCipher(r, endOf(r), { challenge: NO_OCTETS, key: NO_OCTETS });
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showPrepareHandover(m: PrepareHandover): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.connection !== 0) shown.connection = m.connection;
  if (m.cell !== "") shown.cell = m.cell;
  if (m.fromCell !== "") shown.fromCell = m.fromCell;
  if (m.area !== "") shown.area = m.area;
  if (m.imsi !== undefined) shown.imsi = m.imsi;
  if (m.call !== undefined) shown.call = m.call;
  if (m.talkerPriority !== undefined) shown.talkerPriority = m.talkerPriority;
  if (m.dedicated) shown.dedicated = m.dedicated;
  if (m.cipher !== undefined) shown.cipher = showIndividualCipher(m.cipher);
  return shown;
}

export interface HandoverAnswer {
  connection: number;
  reference?: number;
  cause?: Cause;
  command?: Uint8Array;
}

export function writeHandoverAnswer(w: Writer, m: HandoverAnswer): Writer {
  if (m.connection !== 0) w.uint32(8).uint32(m.connection);
  if (m.reference !== undefined) w.uint32(16).uint32(m.reference);
  if (m.cause !== undefined) w.uint32(24).uint32(CauseWords.indexOf(m.cause));
  if (m.command !== undefined) w.uint32(34).bytes(m.command);
  return w;
}

export function readHandoverAnswer<T extends HandoverAnswer>(r: Reader, end: number, blank: T): T {
  const m: HandoverAnswer = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.connection = r.uint32();
        break;
      case 16:
        m.reference = r.uint32();
        break;
      case 24:
        m.cause = CauseWords[r.uint32()] ?? "unspecified";
        break;
      case 34:
        m.command = r.bytes();
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showHandoverAnswer(m: HandoverAnswer): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.connection !== 0) shown.connection = m.connection;
  if (m.reference !== undefined) shown.reference = m.reference;
  if (m.cause !== undefined) shown.cause = m.cause;
  if (m.command !== undefined) shown.command = hex(m.command);
  return shown;
}

// Generated from proto/ by `npm run generate`. Do not edit.
import { type Reader, type Writer } from "protobufjs/minimal";
import { type TraceValue } from "../trace";
import { endOf, expectEnd, hex, readText, skipField } from "../wire";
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
  type PagingReason,
  PagingReasonWords,
} from "./common";

export interface Air {
  cell: string;
  station?: string;
  group?: string;
  channel?: number;
  dedicated?: boolean;
  sacch?: boolean;
}

export function writeAir(w: Writer, m: Air): Writer {
  if (m.cell !== "") w.uint32(10).string(m.cell);
  if (m.station !== undefined) w.uint32(18).string(m.station);
  if (m.group !== undefined) w.uint32(26).string(m.group);
  if (m.channel !== undefined) w.uint32(32).uint32(m.channel);
  if (m.dedicated) w.uint32(40).bool(m.dedicated);
  if (m.sacch) w.uint32(48).bool(m.sacch);
  return w;
}

export function readAir<T extends Air>(r: Reader, end: number, blank: T): T {
  const m: Air = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 10:
        m.cell = readText(r);
        break;
      case 18:
        m.station = readText(r);
        break;
      case 26:
        m.group = readText(r);
        break;
      case 32:
        m.channel = r.uint32();
        break;
      case 40:
        m.dedicated = r.bool();
        break;
      case 48:
        m.sacch = r.bool();
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showAir(m: Air): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.cell !== "") shown.cell = m.cell;
  if (m.station !== undefined) shown.station = m.station;
  if (m.group !== undefined) shown.group = m.group;
  if (m.channel !== undefined) shown.channel = m.channel;
  if (m.dedicated) shown.dedicated = m.dedicated;
  if (m.sacch) shown.sacch = m.sacch;
  return shown;
}

export interface SystemInformation {
  inService?: boolean;
  area: string;
  lac: number;
  cellId: number;
  pagingConfiguration: number;
}

export function writeSystemInformation(w: Writer, m: SystemInformation): Writer {
  if (m.inService) w.uint32(8).bool(m.inService);
  if (m.area !== "") w.uint32(18).string(m.area);
  if (m.lac !== 0) w.uint32(24).uint32(m.lac);
  if (m.cellId !== 0) w.uint32(32).uint32(m.cellId);
  if (m.pagingConfiguration !== 0) w.uint32(40).uint32(m.pagingConfiguration);
  return w;
}

export function readSystemInformation<T extends SystemInformation>(r: Reader, end: number, blank: T): T {
  const m: SystemInformation = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.inService = r.bool();
        break;
      case 18:
        m.area = readText(r);
        break;
      case 24:
        m.lac = r.uint32();
        break;
      case 32:
        m.cellId = r.uint32();
        break;
      case 40:
        m.pagingConfiguration = r.uint32();
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showSystemInformation(m: SystemInformation): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.inService) shown.inService = m.inService;
  if (m.area !== "") shown.area = m.area;
  if (m.lac !== 0) shown.lac = m.lac;
  if (m.cellId !== 0) shown.cellId = m.cellId;
  if (m.pagingConfiguration !== 0) shown.pagingConfiguration = m.pagingConfiguration;
  return shown;
}

export interface Notification {
  call: string;
  instance: number;
  groupId: string;
  serial: number;
  priority: number;
  channel?: number;
  rate: ChannelRate;
  keyNumber?: number;
  vstkRand?: Uint8Array;
  emergency?: boolean;
  acknowledge?: boolean;
  priorityAccess: PriorityAccess;
  smsConfidentiality?: boolean;
  smsPrivacy?: boolean;
  paging?: PagingRequest;
}

export function writeNotification(w: Writer, m: Notification): Writer {
  if (m.call !== "") w.uint32(10).string(m.call);
  if (m.instance !== 0) w.uint32(16).uint32(m.instance);
  if (m.groupId !== "") w.uint32(26).string(m.groupId);
  if (m.serial !== 0) w.uint32(32).uint32(m.serial);
  if (m.priority !== 0) w.uint32(40).uint32(m.priority);
  if (m.channel !== undefined) w.uint32(48).uint32(m.channel);
  w.uint32(56).uint32(ChannelRateWords.indexOf(m.rate));
  if (m.keyNumber !== undefined) w.uint32(64).uint32(m.keyNumber);
  if (m.vstkRand !== undefined) w.uint32(74).bytes(m.vstkRand);
  if (m.emergency) w.uint32(80).bool(m.emergency);
  if (m.acknowledge) w.uint32(88).bool(m.acknowledge);
  w.uint32(96).uint32(PriorityAccessWords.indexOf(m.priorityAccess));
  if (m.smsConfidentiality) w.uint32(104).bool(m.smsConfidentiality);
  if (m.smsPrivacy) w.uint32(112).bool(m.smsPrivacy);
  if (m.paging !== undefined) writePagingRequest(w.uint32(122).fork(), m.paging).ldelim();
  return w;
}

export function readNotification<T extends Notification>(r: Reader, end: number, blank: T): T {
  const m: Notification = blank;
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
        m.serial = r.uint32();
        break;
      case 40:
        m.priority = r.uint32();
        break;
      case 48:
        m.channel = r.uint32();
        break;
      case 56:
        m.rate = ChannelRateWords[r.uint32()] ?? "full";
        break;
      case 64:
        m.keyNumber = r.uint32();
        break;
      case 74:
        m.vstkRand = r.bytes();
        break;
      case 80:
        m.emergency = r.bool();
        break;
      case 88:
        m.acknowledge = r.bool();
        break;
      case 96:
        m.priorityAccess = PriorityAccessWords[r.uint32()] ?? "rach";
        break;
      case 104:
        m.smsConfidentiality = r.bool();
        break;
      case 112:
        m.smsPrivacy = r.bool();
        break;
      case 122:
        m.paging = readPagingRequest(r, endOf(r), { imsi: "", reason: "call", priority: 0, pagingConfiguration: 0 });
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showNotification(m: Notification): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.call !== "") shown.call = m.call;
  if (m.instance !== 0) shown.instance = m.instance;
  if (m.groupId !== "") shown.groupId = m.groupId;
  if (m.serial !== 0) shown.serial = m.serial;
  if (m.priority !== 0) shown.priority = m.priority;
  if (m.channel !== undefined) shown.channel = m.channel;
  shown.rate = m.rate;
  if (m.keyNumber !== undefined) shown.keyNumber = m.keyNumber;
  if (m.vstkRand !== undefined) shown.vstkRand = hex(m.vstkRand);
  if (m.emergency) shown.emergency = m.emergency;
  if (m.acknowledge) shown.acknowledge = m.acknowledge;
  shown.priorityAccess = m.priorityAccess;
  if (m.smsConfidentiality) shown.smsConfidentiality = m.smsConfidentiality;
  if (m.smsPrivacy) shown.smsPrivacy = m.smsPrivacy;
  if (m.paging !== undefined) shown.paging = showPagingRequest(m.paging);
  return shown;
}

export const PriorityAccessWords = ["rach", "groupChannel"] as const;
export type PriorityAccess = (typeof PriorityAccessWords)[number];

export interface NchStatus {
  serial: number;
}

export function writeNchStatus(w: Writer, m: NchStatus): Writer {
  if (m.serial !== 0) w.uint32(8).uint32(m.serial);
  return w;
}

export function readNchStatus<T extends NchStatus>(r: Reader, end: number, blank: T): T {
  const m: NchStatus = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.serial = r.uint32();
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showNchStatus(m: NchStatus): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.serial !== 0) shown.serial = m.serial;
  return shown;
}

export interface PagingRequest {
  imsi: string;
  reason: PagingReason;
  priority: number;
  pagingConfiguration: number;
}

export function writePagingRequest(w: Writer, m: PagingRequest): Writer {
  if (m.imsi !== "") w.uint32(10).string(m.imsi);
  w.uint32(16).uint32(PagingReasonWords.indexOf(m.reason));
  if (m.priority !== 0) w.uint32(24).uint32(m.priority);
  if (m.pagingConfiguration !== 0) w.uint32(32).uint32(m.pagingConfiguration);
  return w;
}

export function readPagingRequest<T extends PagingRequest>(r: Reader, end: number, blank: T): T {
  const m: PagingRequest = blank;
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
      case 32:
        m.pagingConfiguration = r.uint32();
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showPagingRequest(m: PagingRequest): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.imsi !== "") shown.imsi = m.imsi;
  shown.reason = m.reason;
  if (m.priority !== 0) shown.priority = m.priority;
  if (m.pagingConfiguration !== 0) shown.pagingConfiguration = m.pagingConfiguration;
  return shown;
}

export type PagingReorganisation = object;

export function writePagingReorganisation(w: Writer, _m: PagingReorganisation): Writer {
  return w;
}

export function readPagingReorganisation<T extends PagingReorganisation>(r: Reader, end: number, blank: T): T {
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showPagingReorganisation(_m: PagingReorganisation): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};

  return shown;
}

export interface ChannelRequest {
  access: number;
}

export function writeChannelRequest(w: Writer, m: ChannelRequest): Writer {
  if (m.access !== 0) w.uint32(8).uint32(m.access);
  return w;
}

export function readChannelRequest<T extends ChannelRequest>(r: Reader, end: number, blank: T): T {
  const m: ChannelRequest = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.access = r.uint32();
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showChannelRequest(m: ChannelRequest): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.access !== 0) shown.access = m.access;
  return shown;
}

export interface ImmediateAssignment {
  access: number;
  connection: number;
}

export function writeImmediateAssignment(w: Writer, m: ImmediateAssignment): Writer {
  if (m.access !== 0) w.uint32(8).uint32(m.access);
  if (m.connection !== 0) w.uint32(16).uint32(m.connection);
  return w;
}

export function readImmediateAssignment<T extends ImmediateAssignment>(r: Reader, end: number, blank: T): T {
  const m: ImmediateAssignment = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.access = r.uint32();
        break;
      case 16:
        m.connection = r.uint32();
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showImmediateAssignment(m: ImmediateAssignment): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.access !== 0) shown.access = m.access;
  if (m.connection !== 0) shown.connection = m.connection;
  return shown;
}

export interface ChannelRelease {
  cause: Cause;
  connection?: number;
  call?: string;
  serial?: number;
  groupChannel?: Notification;
}

export function writeChannelRelease(w: Writer, m: ChannelRelease): Writer {
  w.uint32(8).uint32(CauseWords.indexOf(m.cause));
  if (m.connection !== undefined) w.uint32(16).uint32(m.connection);
  if (m.call !== undefined) w.uint32(26).string(m.call);
  if (m.serial !== undefined) w.uint32(32).uint32(m.serial);
  if (m.groupChannel !== undefined) writeNotification(w.uint32(42).fork(), m.groupChannel).ldelim();
  return w;
}

export function readChannelRelease<T extends ChannelRelease>(r: Reader, end: number, blank: T): T {
  const m: ChannelRelease = blank;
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
        m.serial = r.uint32();
        break;
      case 42:
        m.groupChannel = readNotification(r, endOf(r), {
          call: "",
          instance: 0,
          groupId: "",
          serial: 0,
          priority: 0,
          channel: undefined,
          rate: "full",
          keyNumber: undefined,
          vstkRand: undefined,
          emergency: false,
          acknowledge: false,
          priorityAccess: "rach",
          smsConfidentiality: false,
          smsPrivacy: false,
          paging: undefined,
        });
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showChannelRelease(m: ChannelRelease): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  shown.cause = m.cause;
  if (m.connection !== undefined) shown.connection = m.connection;
  if (m.call !== undefined) shown.call = m.call;
  if (m.serial !== undefined) shown.serial = m.serial;
  if (m.groupChannel !== undefined) shown.groupChannel = showNotification(m.groupChannel);
  return shown;
}

export interface Disconnect {
  connection: number;
  cause: Cause;
}

export function writeDisconnect(w: Writer, m: Disconnect): Writer {
  if (m.connection !== 0) w.uint32(8).uint32(m.connection);
  w.uint32(16).uint32(CauseWords.indexOf(m.cause));
  return w;
}

export function readDisconnect<T extends Disconnect>(r: Reader, end: number, blank: T): T {
  const m: Disconnect = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.connection = r.uint32();
        break;
      case 16:
        m.cause = CauseWords[r.uint32()] ?? "unspecified";
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showDisconnect(m: Disconnect): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.connection !== 0) shown.connection = m.connection;
  shown.cause = m.cause;
  return shown;
}

export interface MeasurementReport {
  connection: number;
}

export function writeMeasurementReport(w: Writer, m: MeasurementReport): Writer {
  if (m.connection !== 0) w.uint32(8).uint32(m.connection);
  return w;
}

export function readMeasurementReport<T extends MeasurementReport>(r: Reader, end: number, blank: T): T {
  const m: MeasurementReport = blank;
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

export function showMeasurementReport(m: MeasurementReport): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.connection !== 0) shown.connection = m.connection;
  return shown;
}

export interface CipheringModeCommand {
  connection: number;
  challenge: Uint8Array;
}

export function writeCipheringModeCommand(w: Writer, m: CipheringModeCommand): Writer {
  if (m.connection !== 0) w.uint32(8).uint32(m.connection);
  if (m.challenge.length > 0) w.uint32(18).bytes(m.challenge);
  return w;
}

export function readCipheringModeCommand<T extends CipheringModeCommand>(r: Reader, end: number, blank: T): T {
  const m: CipheringModeCommand = blank;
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

export function showCipheringModeCommand(m: CipheringModeCommand): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.connection !== 0) shown.connection = m.connection;
  if (m.challenge.length > 0) shown.challenge = hex(m.challenge);
  return shown;
}

export interface AssignmentCommand {
  connection: number;
  call: string;
  dedicated?: boolean;
  challenge?: Uint8Array;
  groupChannel?: Notification;
}

export function writeAssignmentCommand(w: Writer, m: AssignmentCommand): Writer {
  if (m.connection !== 0) w.uint32(8).uint32(m.connection);
  if (m.call !== "") w.uint32(18).string(m.call);
  if (m.dedicated) w.uint32(24).bool(m.dedicated);
  if (m.challenge !== undefined) w.uint32(34).bytes(m.challenge);
  if (m.groupChannel !== undefined) writeNotification(w.uint32(42).fork(), m.groupChannel).ldelim();
  return w;
}

export function readAssignmentCommand<T extends AssignmentCommand>(r: Reader, end: number, blank: T): T {
  const m: AssignmentCommand = blank;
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
        m.dedicated = r.bool();
        break;
      case 34:
        m.challenge = r.bytes();
        break;
      case 42:
        m.groupChannel = readNotification(r, endOf(r), {
          call: "",
          instance: 0,
          groupId: "",
          serial: 0,
          priority: 0,
          channel: undefined,
          rate: "full",
          keyNumber: undefined,
          vstkRand: undefined,
          emergency: false,
          acknowledge: false,
          priorityAccess: "rach",
          smsConfidentiality: false,
          smsPrivacy: false,
          paging: undefined,
        });
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showAssignmentCommand(m: AssignmentCommand): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.connection !== 0) shown.connection = m.connection;
  if (m.call !== "") shown.call = m.call;
  if (m.dedicated) shown.dedicated = m.dedicated;
  if (m.challenge !== undefined) shown.challenge = hex(m.challenge);
  if (m.groupChannel !== undefined) shown.groupChannel = showNotification(m.groupChannel);
  return shown;
}

export interface NotificationResponse {
  connection: number;
  call: string;
  identity: Identity;
}

export function writeNotificationResponse(w: Writer, m: NotificationResponse): Writer {
  if (m.connection !== 0) w.uint32(8).uint32(m.connection);
  if (m.call !== "") w.uint32(18).string(m.call);
  writeIdentity(w.uint32(26).fork(), m.identity).ldelim();
  return w;
}

export function readNotificationResponse<T extends NotificationResponse>(r: Reader, end: number, blank: T): T {
  const m: NotificationResponse = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.connection = r.uint32();
        break;
      case 18:
        m.call = readText(r);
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

export function showNotificationResponse(m: NotificationResponse): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.connection !== 0) shown.connection = m.connection;
  if (m.call !== "") shown.call = m.call;
  shown.identity = showIdentity(m.identity);
  return shown;
}

export interface UplinkAccess {
  access: number;
  talkerPriority?: TalkerPriority;
  emergencyReset?: boolean;
  reply?: boolean;
}

export function writeUplinkAccess(w: Writer, m: UplinkAccess): Writer {
  if (m.access !== 0) w.uint32(8).uint32(m.access);
  if (m.talkerPriority !== undefined) w.uint32(16).uint32(TalkerPriorityWords.indexOf(m.talkerPriority));
  if (m.emergencyReset) w.uint32(24).bool(m.emergencyReset);
  if (m.reply) w.uint32(32).bool(m.reply);
  return w;
}

export function readUplinkAccess<T extends UplinkAccess>(r: Reader, end: number, blank: T): T {
  const m: UplinkAccess = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.access = r.uint32();
        break;
      case 16:
        m.talkerPriority = TalkerPriorityWords[r.uint32()] ?? "normal";
        break;
      case 24:
        m.emergencyReset = r.bool();
        break;
      case 32:
        m.reply = r.bool();
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showUplinkAccess(m: UplinkAccess): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.access !== 0) shown.access = m.access;
  if (m.talkerPriority !== undefined) shown.talkerPriority = m.talkerPriority;
  if (m.emergencyReset) shown.emergencyReset = m.emergencyReset;
  if (m.reply) shown.reply = m.reply;
  return shown;
}

export interface PriorityUplinkRequest {
  connection: number;
  call: string;
  access: number;
  identity: Identity;
  talkerPriority?: TalkerPriority;
  emergencyReset?: boolean;
  token?: number;
}

export function writePriorityUplinkRequest(w: Writer, m: PriorityUplinkRequest): Writer {
  if (m.connection !== 0) w.uint32(8).uint32(m.connection);
  if (m.call !== "") w.uint32(18).string(m.call);
  if (m.access !== 0) w.uint32(24).uint32(m.access);
  writeIdentity(w.uint32(34).fork(), m.identity).ldelim();
  if (m.talkerPriority !== undefined) w.uint32(40).uint32(TalkerPriorityWords.indexOf(m.talkerPriority));
  if (m.emergencyReset) w.uint32(48).bool(m.emergencyReset);
  if (m.token !== undefined) w.uint32(61).fixed32(m.token);
  return w;
}

export function readPriorityUplinkRequest<T extends PriorityUplinkRequest>(r: Reader, end: number, blank: T): T {
  const m: PriorityUplinkRequest = blank;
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
        m.access = r.uint32();
        break;
      case 34:
        m.identity = readIdentity(r, endOf(r), { imsi: undefined, tmsi: undefined });
        break;
      case 40:
        m.talkerPriority = TalkerPriorityWords[r.uint32()] ?? "normal";
        break;
      case 48:
        m.emergencyReset = r.bool();
        break;
      case 61:
        m.token = r.fixed32();
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showPriorityUplinkRequest(m: PriorityUplinkRequest): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.connection !== 0) shown.connection = m.connection;
  if (m.call !== "") shown.call = m.call;
  if (m.access !== 0) shown.access = m.access;
  shown.identity = showIdentity(m.identity);
  if (m.talkerPriority !== undefined) shown.talkerPriority = m.talkerPriority;
  if (m.emergencyReset) shown.emergencyReset = m.emergencyReset;
  if (m.token !== undefined) shown.token = m.token;
  return shown;
}

export interface VgcsUplinkGrant {
  access: number;
  turn: number;
  identifyOnly?: boolean;
}

export function writeVgcsUplinkGrant(w: Writer, m: VgcsUplinkGrant): Writer {
  if (m.access !== 0) w.uint32(8).uint32(m.access);
  if (m.turn !== 0) w.uint32(16).uint32(m.turn);
  if (m.identifyOnly) w.uint32(24).bool(m.identifyOnly);
  return w;
}

export function readVgcsUplinkGrant<T extends VgcsUplinkGrant>(r: Reader, end: number, blank: T): T {
  const m: VgcsUplinkGrant = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.access = r.uint32();
        break;
      case 16:
        m.turn = r.uint32();
        break;
      case 24:
        m.identifyOnly = r.bool();
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showVgcsUplinkGrant(m: VgcsUplinkGrant): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.access !== 0) shown.access = m.access;
  if (m.turn !== 0) shown.turn = m.turn;
  if (m.identifyOnly) shown.identifyOnly = m.identifyOnly;
  return shown;
}

export interface TalkerIndication {
  turn: number;
  identity: Identity;
}

export function writeTalkerIndication(w: Writer, m: TalkerIndication): Writer {
  if (m.turn !== 0) w.uint32(8).uint32(m.turn);
  writeIdentity(w.uint32(18).fork(), m.identity).ldelim();
  return w;
}

export function readTalkerIndication<T extends TalkerIndication>(r: Reader, end: number, blank: T): T {
  const m: TalkerIndication = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.turn = r.uint32();
        break;
      case 18:
        m.identity = readIdentity(r, endOf(r), { imsi: undefined, tmsi: undefined });
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showTalkerIndication(m: TalkerIndication): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.turn !== 0) shown.turn = m.turn;
  shown.identity = showIdentity(m.identity);
  return shown;
}

export interface UplinkBusy {
  talkerPriority?: TalkerPriority;
  emergency?: boolean;
  token?: number;
  turn: number;
  access?: number;
}

export function writeUplinkBusy(w: Writer, m: UplinkBusy): Writer {
  if (m.talkerPriority !== undefined) w.uint32(8).uint32(TalkerPriorityWords.indexOf(m.talkerPriority));
  if (m.emergency) w.uint32(16).bool(m.emergency);
  if (m.token !== undefined) w.uint32(29).fixed32(m.token);
  if (m.turn !== 0) w.uint32(32).uint32(m.turn);
  if (m.access !== undefined) w.uint32(40).uint32(m.access);
  return w;
}

export function readUplinkBusy<T extends UplinkBusy>(r: Reader, end: number, blank: T): T {
  const m: UplinkBusy = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.talkerPriority = TalkerPriorityWords[r.uint32()] ?? "normal";
        break;
      case 16:
        m.emergency = r.bool();
        break;
      case 29:
        m.token = r.fixed32();
        break;
      case 32:
        m.turn = r.uint32();
        break;
      case 40:
        m.access = r.uint32();
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showUplinkBusy(m: UplinkBusy): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.talkerPriority !== undefined) shown.talkerPriority = m.talkerPriority;
  if (m.emergency) shown.emergency = m.emergency;
  if (m.token !== undefined) shown.token = m.token;
  if (m.turn !== 0) shown.turn = m.turn;
  if (m.access !== undefined) shown.access = m.access;
  return shown;
}

export interface UplinkFree {
  emergency?: boolean;
  replyRequest?: boolean;
}

export function writeUplinkFree(w: Writer, m: UplinkFree): Writer {
  if (m.emergency) w.uint32(8).bool(m.emergency);
  if (m.replyRequest) w.uint32(16).bool(m.replyRequest);
  return w;
}

export function readUplinkFree<T extends UplinkFree>(r: Reader, end: number, blank: T): T {
  const m: UplinkFree = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.emergency = r.bool();
        break;
      case 16:
        m.replyRequest = r.bool();
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showUplinkFree(m: UplinkFree): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.emergency) shown.emergency = m.emergency;
  if (m.replyRequest) shown.replyRequest = m.replyRequest;
  return shown;
}

export interface UplinkRelease {
  cause: Cause;
  turn?: number;
  access?: number;
  call?: string;
}

export function writeUplinkRelease(w: Writer, m: UplinkRelease): Writer {
  w.uint32(8).uint32(CauseWords.indexOf(m.cause));
  if (m.turn !== undefined) w.uint32(16).uint32(m.turn);
  if (m.access !== undefined) w.uint32(24).uint32(m.access);
  if (m.call !== undefined) w.uint32(34).string(m.call);
  return w;
}

export function readUplinkRelease<T extends UplinkRelease>(r: Reader, end: number, blank: T): T {
  const m: UplinkRelease = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.cause = CauseWords[r.uint32()] ?? "unspecified";
        break;
      case 16:
        m.turn = r.uint32();
        break;
      case 24:
        m.access = r.uint32();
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

export function showUplinkRelease(m: UplinkRelease): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  shown.cause = m.cause;
  if (m.turn !== undefined) shown.turn = m.turn;
  if (m.access !== undefined) shown.access = m.access;
  if (m.call !== undefined) shown.call = m.call;
  return shown;
}

export interface AdditionalInfo {
  turn: number;
  talkerInfo: string;
}

export function writeAdditionalInfo(w: Writer, m: AdditionalInfo): Writer {
  if (m.turn !== 0) w.uint32(8).uint32(m.turn);
  if (m.talkerInfo !== "") w.uint32(18).string(m.talkerInfo);
  return w;
}

export function readAdditionalInfo<T extends AdditionalInfo>(r: Reader, end: number, blank: T): T {
  const m: AdditionalInfo = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.turn = r.uint32();
        break;
      case 18:
        m.talkerInfo = readText(r);
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showAdditionalInfo(m: AdditionalInfo): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.turn !== 0) shown.turn = m.turn;
  if (m.talkerInfo !== "") shown.talkerInfo = m.talkerInfo;
  return shown;
}

export interface VgcsReconfigure {
  channel: number;
  rate: ChannelRate;
  startingTime: number;
}

export function writeVgcsReconfigure(w: Writer, m: VgcsReconfigure): Writer {
  if (m.channel !== 0) w.uint32(8).uint32(m.channel);
  w.uint32(16).uint32(ChannelRateWords.indexOf(m.rate));
  if (m.startingTime !== 0) w.uint32(24).uint32(m.startingTime);
  return w;
}

export function readVgcsReconfigure<T extends VgcsReconfigure>(r: Reader, end: number, blank: T): T {
  const m: VgcsReconfigure = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.channel = r.uint32();
        break;
      case 16:
        m.rate = ChannelRateWords[r.uint32()] ?? "full";
        break;
      case 24:
        m.startingTime = r.uint32();
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showVgcsReconfigure(m: VgcsReconfigure): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.channel !== 0) shown.channel = m.channel;
  shown.rate = m.rate;
  if (m.startingTime !== 0) shown.startingTime = m.startingTime;
  return shown;
}

export interface HandoverAccess {
  connection: number;
  fromCell: string;
  area: string;
  identity: Identity;
  call?: string;
  talkerPriority?: TalkerPriority;
  dedicated?: boolean;
  reference?: number;
}

export function writeHandoverAccess(w: Writer, m: HandoverAccess): Writer {
  if (m.connection !== 0) w.uint32(8).uint32(m.connection);
  if (m.fromCell !== "") w.uint32(18).string(m.fromCell);
  if (m.area !== "") w.uint32(26).string(m.area);
  writeIdentity(w.uint32(34).fork(), m.identity).ldelim();
  if (m.call !== undefined) w.uint32(42).string(m.call);
  if (m.talkerPriority !== undefined) w.uint32(48).uint32(TalkerPriorityWords.indexOf(m.talkerPriority));
  if (m.dedicated) w.uint32(56).bool(m.dedicated);
  if (m.reference !== undefined) w.uint32(64).uint32(m.reference);
  return w;
}

export function readHandoverAccess<T extends HandoverAccess>(r: Reader, end: number, blank: T): T {
  const m: HandoverAccess = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.connection = r.uint32();
        break;
      case 18:
        m.fromCell = readText(r);
        break;
      case 26:
        m.area = readText(r);
        break;
      case 34:
        m.identity = readIdentity(r, endOf(r), { imsi: undefined, tmsi: undefined });
        break;
      case 42:
        m.call = readText(r);
        break;
      case 48:
        m.talkerPriority = TalkerPriorityWords[r.uint32()] ?? "normal";
        break;
      case 56:
        m.dedicated = r.bool();
        break;
      case 64:
        m.reference = r.uint32();
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showHandoverAccess(m: HandoverAccess): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.connection !== 0) shown.connection = m.connection;
  if (m.fromCell !== "") shown.fromCell = m.fromCell;
  if (m.area !== "") shown.area = m.area;
  shown.identity = showIdentity(m.identity);
  if (m.call !== undefined) shown.call = m.call;
  if (m.talkerPriority !== undefined) shown.talkerPriority = m.talkerPriority;
  if (m.dedicated) shown.dedicated = m.dedicated;
  if (m.reference !== undefined) shown.reference = m.reference;
  return shown;
}

export interface PhysicalInformation {
  connection: number;
  dedicated?: boolean;
  groupChannel?: Notification;
  challenge?: Uint8Array;
}

export function writePhysicalInformation(w: Writer, m: PhysicalInformation): Writer {
  if (m.connection !== 0) w.uint32(8).uint32(m.connection);
  if (m.dedicated) w.uint32(16).bool(m.dedicated);
  if (m.groupChannel !== undefined) writeNotification(w.uint32(26).fork(), m.groupChannel).ldelim();
  if (m.challenge !== undefined) w.uint32(34).bytes(m.challenge);
  return w;
}

export function readPhysicalInformation<T extends PhysicalInformation>(r: Reader, end: number, blank: T): T {
  const m: PhysicalInformation = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.connection = r.uint32();
        break;
      case 16:
        m.dedicated = r.bool();
        break;
      case 26:
        m.groupChannel = readNotification(r, endOf(r), {
          call: "",
          instance: 0,
          groupId: "",
          serial: 0,
          priority: 0,
          channel: undefined,
          rate: "full",
          keyNumber: undefined,
          vstkRand: undefined,
          emergency: false,
          acknowledge: false,
          priorityAccess: "rach",
          smsConfidentiality: false,
          smsPrivacy: false,
          paging: undefined,
        });
        break;
      case 34:
        m.challenge = r.bytes();
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showPhysicalInformation(m: PhysicalInformation): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.connection !== 0) shown.connection = m.connection;
  if (m.dedicated) shown.dedicated = m.dedicated;
  if (m.groupChannel !== undefined) shown.groupChannel = showNotification(m.groupChannel);
  if (m.challenge !== undefined) shown.challenge = hex(m.challenge);
  return shown;
}

export interface HandoverFailure {
  connection: number;
  cause: Cause;
}

export function writeHandoverFailure(w: Writer, m: HandoverFailure): Writer {
  if (m.connection !== 0) w.uint32(8).uint32(m.connection);
  w.uint32(16).uint32(CauseWords.indexOf(m.cause));
  return w;
}

export function readHandoverFailure<T extends HandoverFailure>(r: Reader, end: number, blank: T): T {
  const m: HandoverFailure = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.connection = r.uint32();
        break;
      case 16:
        m.cause = CauseWords[r.uint32()] ?? "unspecified";
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showHandoverFailure(m: HandoverFailure): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.connection !== 0) shown.connection = m.connection;
  shown.cause = m.cause;
  return shown;
}

// Generated from proto/ by `npm run generate`. Do not edit.
import { type Reader, type Writer } from "protobufjs/minimal";
import { type TraceValue } from "../trace";
import { NO_OCTETS, endOf, expectEnd, hex, readLarge, readText, skipField } from "../wire";
import { type Cause, CauseWords, type GroupCipher, readGroupCipher, writeGroupCipher, showGroupCipher } from "./common";

export interface GcrRestore {
  ongoing: readonly string[];
}

export function writeGcrRestore(w: Writer, m: GcrRestore): Writer {
  for (const item of m.ongoing) w.uint32(10).string(item);
  return w;
}

export function readGcrRestore<T extends GcrRestore>(r: Reader, end: number, blank: T): T {
  const m: GcrRestore = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 10:
        (m.ongoing as string[]).push(readText(r));
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showGcrRestore(m: GcrRestore): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.ongoing.length > 0) shown.ongoing = m.ongoing.map((item) => item);
  return shown;
}

export interface VgcsAtrReq {
  request: number;
  call?: string;
  groupId?: string;
  cell?: string;
  dispatcher?: string;
}

export function writeVgcsAtrReq(w: Writer, m: VgcsAtrReq): Writer {
  if (m.request !== 0) w.uint32(8).uint32(m.request);
  if (m.call !== undefined) w.uint32(18).string(m.call);
  if (m.groupId !== undefined) w.uint32(26).string(m.groupId);
  if (m.cell !== undefined) w.uint32(34).string(m.cell);
  if (m.dispatcher !== undefined) w.uint32(42).string(m.dispatcher);
  return w;
}

export function readVgcsAtrReq<T extends VgcsAtrReq>(r: Reader, end: number, blank: T): T {
  const m: VgcsAtrReq = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.request = r.uint32();
        break;
      case 18:
        m.call = readText(r);
        break;
      case 26:
        m.groupId = readText(r);
        break;
      case 34:
        m.cell = readText(r);
        break;
      case 42:
        m.dispatcher = readText(r);
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showVgcsAtrReq(m: VgcsAtrReq): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.request !== 0) shown.request = m.request;
  if (m.call !== undefined) shown.call = m.call;
  if (m.groupId !== undefined) shown.groupId = m.groupId;
  if (m.cell !== undefined) shown.cell = m.cell;
  if (m.dispatcher !== undefined) shown.dispatcher = m.dispatcher;
  return shown;
}

export interface VgcsAtrRes {
  request: number;
  call?: string;
  attributes?: GroupCallAttributes;
  cause?: Cause;
}

export function writeVgcsAtrRes(w: Writer, m: VgcsAtrRes): Writer {
  if (m.request !== 0) w.uint32(8).uint32(m.request);
  if (m.call !== undefined) w.uint32(18).string(m.call);
  if (m.attributes !== undefined) writeGroupCallAttributes(w.uint32(26).fork(), m.attributes).ldelim();
  if (m.cause !== undefined) w.uint32(32).uint32(CauseWords.indexOf(m.cause));
  return w;
}

export function readVgcsAtrRes<T extends VgcsAtrRes>(r: Reader, end: number, blank: T): T {
  const m: VgcsAtrRes = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.request = r.uint32();
        break;
      case 18:
        m.call = readText(r);
        break;
      case 26:
        m.attributes = readGroupCallAttributes(r, endOf(r), {
          groupId: "",
          anchor: "",
          cells: [],
          priority: 0,
          onDemand: false,
          acknowledge: false,
          relays: [],
          noActivity: 0,
          maxTalk: undefined,
          cipher: undefined,
          called: [],
          mayTerminate: [],
          ciphered: false,
        });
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

export function showVgcsAtrRes(m: VgcsAtrRes): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.request !== 0) shown.request = m.request;
  if (m.call !== undefined) shown.call = m.call;
  if (m.attributes !== undefined) shown.attributes = showGroupCallAttributes(m.attributes);
  if (m.cause !== undefined) shown.cause = m.cause;
  return shown;
}

export interface GroupCallAttributes {
  groupId: string;
  anchor: string;
  cells: readonly string[];
  priority: number;
  onDemand?: boolean;
  acknowledge?: boolean;
  relays: readonly string[];
  noActivity: number;
  maxTalk?: number;
  cipher?: GroupCipher;
  called: readonly string[];
  mayTerminate: readonly string[];
  ciphered?: boolean;
}

export function writeGroupCallAttributes(w: Writer, m: GroupCallAttributes): Writer {
  if (m.groupId !== "") w.uint32(10).string(m.groupId);
  if (m.anchor !== "") w.uint32(18).string(m.anchor);
  for (const item of m.cells) w.uint32(26).string(item);
  if (m.priority !== 0) w.uint32(32).uint32(m.priority);
  if (m.onDemand) w.uint32(40).bool(m.onDemand);
  if (m.acknowledge) w.uint32(48).bool(m.acknowledge);
  for (const item of m.relays) w.uint32(58).string(item);
  if (m.noActivity !== 0) w.uint32(64).uint32(m.noActivity);
  if (m.maxTalk !== undefined) w.uint32(72).uint32(m.maxTalk);
  if (m.cipher !== undefined) writeGroupCipher(w.uint32(82).fork(), m.cipher).ldelim();
  for (const item of m.called) w.uint32(90).string(item);
  for (const item of m.mayTerminate) w.uint32(98).string(item);
  if (m.ciphered) w.uint32(104).bool(m.ciphered);
  return w;
}

export function readGroupCallAttributes<T extends GroupCallAttributes>(r: Reader, end: number, blank: T): T {
  const m: GroupCallAttributes = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 10:
        m.groupId = readText(r);
        break;
      case 18:
        m.anchor = readText(r);
        break;
      case 26:
        (m.cells as string[]).push(readText(r));
        break;
      case 32:
        m.priority = r.uint32();
        break;
      case 40:
        m.onDemand = r.bool();
        break;
      case 48:
        m.acknowledge = r.bool();
        break;
      case 58:
        (m.relays as string[]).push(readText(r));
        break;
      case 64:
        m.noActivity = r.uint32();
        break;
      case 72:
        m.maxTalk = r.uint32();
        break;
      case 82:
        m.cipher = readGroupCipher(r, endOf(r), { keyNumber: 0, vstkRand: NO_OCTETS, vstk: NO_OCTETS });
        break;
      case 90:
        (m.called as string[]).push(readText(r));
        break;
      case 98:
        (m.mayTerminate as string[]).push(readText(r));
        break;
      case 104:
        m.ciphered = r.bool();
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showGroupCallAttributes(m: GroupCallAttributes): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.groupId !== "") shown.groupId = m.groupId;
  if (m.anchor !== "") shown.anchor = m.anchor;
  if (m.cells.length > 0) shown.cells = m.cells.map((item) => item);
  if (m.priority !== 0) shown.priority = m.priority;
  if (m.onDemand) shown.onDemand = m.onDemand;
  if (m.acknowledge) shown.acknowledge = m.acknowledge;
  if (m.relays.length > 0) shown.relays = m.relays.map((item) => item);
  if (m.noActivity !== 0) shown.noActivity = m.noActivity;
  if (m.maxTalk !== undefined) shown.maxTalk = m.maxTalk;
  if (m.cipher !== undefined) shown.cipher = showGroupCipher(m.cipher);
  if (m.called.length > 0) shown.called = m.called.map((item) => item);
  if (m.mayTerminate.length > 0) shown.mayTerminate = m.mayTerminate.map((item) => item);
  if (m.ciphered) shown.ciphered = m.ciphered;
  return shown;
}

export interface VgcsTermin {
  call: string;
}

export function writeVgcsTermin(w: Writer, m: VgcsTermin): Writer {
  if (m.call !== "") w.uint32(10).string(m.call);
  return w;
}

export function readVgcsTermin<T extends VgcsTermin>(r: Reader, end: number, blank: T): T {
  const m: VgcsTermin = blank;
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

export function showVgcsTermin(m: VgcsTermin): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.call !== "") shown.call = m.call;
  return shown;
}

export interface GcrSmsInterrogation {
  request: number;
  call: string;
}

export function writeGcrSmsInterrogation(w: Writer, m: GcrSmsInterrogation): Writer {
  if (m.request !== 0) w.uint32(8).uint32(m.request);
  if (m.call !== "") w.uint32(18).string(m.call);
  return w;
}

export function readGcrSmsInterrogation<T extends GcrSmsInterrogation>(r: Reader, end: number, blank: T): T {
  const m: GcrSmsInterrogation = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.request = r.uint32();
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

export function showGcrSmsInterrogation(m: GcrSmsInterrogation): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.request !== 0) shown.request = m.request;
  if (m.call !== "") shown.call = m.call;
  return shown;
}

export interface GcrSmsInterrogationRes {
  request: number;
  call: string;
  ongoing?: boolean;
  dispatchers: readonly string[];
  cause?: Cause;
}

export function writeGcrSmsInterrogationRes(w: Writer, m: GcrSmsInterrogationRes): Writer {
  if (m.request !== 0) w.uint32(8).uint32(m.request);
  if (m.call !== "") w.uint32(18).string(m.call);
  if (m.ongoing) w.uint32(24).bool(m.ongoing);
  for (const item of m.dispatchers) w.uint32(34).string(item);
  if (m.cause !== undefined) w.uint32(40).uint32(CauseWords.indexOf(m.cause));
  return w;
}

export function readGcrSmsInterrogationRes<T extends GcrSmsInterrogationRes>(r: Reader, end: number, blank: T): T {
  const m: GcrSmsInterrogationRes = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.request = r.uint32();
        break;
      case 18:
        m.call = readText(r);
        break;
      case 24:
        m.ongoing = r.bool();
        break;
      case 34:
        (m.dispatchers as string[]).push(readText(r));
        break;
      case 40:
        m.cause = CauseWords[r.uint32()] ?? "unspecified";
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showGcrSmsInterrogationRes(m: GcrSmsInterrogationRes): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.request !== 0) shown.request = m.request;
  if (m.call !== "") shown.call = m.call;
  if (m.ongoing) shown.ongoing = m.ongoing;
  if (m.dispatchers.length > 0) shown.dispatchers = m.dispatchers.map((item) => item);
  if (m.cause !== undefined) shown.cause = m.cause;
  return shown;
}

export interface GroupSubscription {
  groupId: string;
  privileged?: boolean;
  emergency?: boolean;
  emergencyReset?: boolean;
}

export function writeGroupSubscription(w: Writer, m: GroupSubscription): Writer {
  if (m.groupId !== "") w.uint32(10).string(m.groupId);
  if (m.privileged) w.uint32(16).bool(m.privileged);
  if (m.emergency) w.uint32(24).bool(m.emergency);
  if (m.emergencyReset) w.uint32(32).bool(m.emergencyReset);
  return w;
}

export function readGroupSubscription<T extends GroupSubscription>(r: Reader, end: number, blank: T): T {
  const m: GroupSubscription = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 10:
        m.groupId = readText(r);
        break;
      case 16:
        m.privileged = r.bool();
        break;
      case 24:
        m.emergency = r.bool();
        break;
      case 32:
        m.emergencyReset = r.bool();
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showGroupSubscription(m: GroupSubscription): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.groupId !== "") shown.groupId = m.groupId;
  if (m.privileged) shown.privileged = m.privileged;
  if (m.emergency) shown.emergency = m.emergency;
  if (m.emergencyReset) shown.emergencyReset = m.emergencyReset;
  return shown;
}

export interface SubscriberData {
  imsi: string;
  sequence: number;
  tmsi: number;
  msisdn: string;
  groups: readonly GroupSubscription[];
  info?: string;
}

export function writeSubscriberData(w: Writer, m: SubscriberData): Writer {
  if (m.imsi !== "") w.uint32(10).string(m.imsi);
  if (m.sequence !== 0) w.uint32(16).uint64(m.sequence);
  if (m.tmsi !== 0) w.uint32(24).uint32(m.tmsi);
  if (m.msisdn !== "") w.uint32(34).string(m.msisdn);
  for (const item of m.groups) writeGroupSubscription(w.uint32(42).fork(), item).ldelim();
  if (m.info !== undefined) w.uint32(50).string(m.info);
  return w;
}

export function readSubscriberData<T extends SubscriberData>(r: Reader, end: number, blank: T): T {
  const m: SubscriberData = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 10:
        m.imsi = readText(r);
        break;
      case 16:
        m.sequence = readLarge(r);
        break;
      case 24:
        m.tmsi = r.uint32();
        break;
      case 34:
        m.msisdn = readText(r);
        break;
      case 42:
        (m.groups as GroupSubscription[]).push(
          readGroupSubscription(r, endOf(r), {
            groupId: "",
            privileged: false,
            emergency: false,
            emergencyReset: false,
          }),
        );
        break;
      case 50:
        m.info = readText(r);
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showSubscriberData(m: SubscriberData): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.imsi !== "") shown.imsi = m.imsi;
  if (m.sequence !== 0) shown.sequence = m.sequence;
  if (m.tmsi !== 0) shown.tmsi = m.tmsi;
  if (m.msisdn !== "") shown.msisdn = m.msisdn;
  if (m.groups.length > 0) shown.groups = m.groups.map((item) => showGroupSubscription(item));
  if (m.info !== undefined) shown.info = m.info;
  return shown;
}

export interface VlrRestore {
  subscribers: readonly SubscriberData[];
  numbers: readonly GroupCallNumber[];
}

export function writeVlrRestore(w: Writer, m: VlrRestore): Writer {
  for (const item of m.subscribers) writeSubscriberData(w.uint32(10).fork(), item).ldelim();
  for (const item of m.numbers) writeGroupCallNumber(w.uint32(18).fork(), item).ldelim();
  return w;
}

export function readVlrRestore<T extends VlrRestore>(r: Reader, end: number, blank: T): T {
  const m: VlrRestore = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 10:
        (m.subscribers as SubscriberData[]).push(
          readSubscriberData(r, endOf(r), { imsi: "", sequence: 0, tmsi: 0, msisdn: "", groups: [], info: undefined }),
        );
        break;
      case 18:
        (m.numbers as GroupCallNumber[]).push(readGroupCallNumber(r, endOf(r), { call: "", groupCallNumber: "" }));
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showVlrRestore(m: VlrRestore): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.subscribers.length > 0) shown.subscribers = m.subscribers.map((item) => showSubscriberData(item));
  if (m.numbers.length > 0) shown.numbers = m.numbers.map((item) => showGroupCallNumber(item));
  return shown;
}

export interface Location {
  imsi: string;
  sequence: number;
}

export function writeLocation(w: Writer, m: Location): Writer {
  if (m.imsi !== "") w.uint32(10).string(m.imsi);
  if (m.sequence !== 0) w.uint32(16).uint64(m.sequence);
  return w;
}

export function readLocation<T extends Location>(r: Reader, end: number, blank: T): T {
  const m: Location = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 10:
        m.imsi = readText(r);
        break;
      case 16:
        m.sequence = readLarge(r);
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showLocation(m: Location): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.imsi !== "") shown.imsi = m.imsi;
  if (m.sequence !== 0) shown.sequence = m.sequence;
  return shown;
}

export interface LocationAck {
  imsi: string;
  sequence: number;
  subscriber?: SubscriberData;
  vector?: AuthenticationVector;
  cause?: Cause;
}

export function writeLocationAck(w: Writer, m: LocationAck): Writer {
  if (m.imsi !== "") w.uint32(10).string(m.imsi);
  if (m.sequence !== 0) w.uint32(16).uint64(m.sequence);
  if (m.subscriber !== undefined) writeSubscriberData(w.uint32(26).fork(), m.subscriber).ldelim();
  if (m.vector !== undefined) writeAuthenticationVector(w.uint32(34).fork(), m.vector).ldelim();
  if (m.cause !== undefined) w.uint32(40).uint32(CauseWords.indexOf(m.cause));
  return w;
}

export function readLocationAck<T extends LocationAck>(r: Reader, end: number, blank: T): T {
  const m: LocationAck = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 10:
        m.imsi = readText(r);
        break;
      case 16:
        m.sequence = readLarge(r);
        break;
      case 26:
        m.subscriber = readSubscriberData(r, endOf(r), {
          imsi: "",
          sequence: 0,
          tmsi: 0,
          msisdn: "",
          groups: [],
          info: undefined,
        });
        break;
      case 34:
        m.vector = readAuthenticationVector(r, endOf(r), { challenge: NO_OCTETS, response: NO_OCTETS, key: NO_OCTETS });
        break;
      case 40:
        m.cause = CauseWords[r.uint32()] ?? "unspecified";
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showLocationAck(m: LocationAck): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.imsi !== "") shown.imsi = m.imsi;
  if (m.sequence !== 0) shown.sequence = m.sequence;
  if (m.subscriber !== undefined) shown.subscriber = showSubscriberData(m.subscriber);
  if (m.vector !== undefined) shown.vector = showAuthenticationVector(m.vector);
  if (m.cause !== undefined) shown.cause = m.cause;
  return shown;
}

export interface HlrRestore {
  locations: readonly Location[];
  last?: boolean;
}

export function writeHlrRestore(w: Writer, m: HlrRestore): Writer {
  for (const item of m.locations) writeLocation(w.uint32(10).fork(), item).ldelim();
  if (m.last) w.uint32(16).bool(m.last);
  return w;
}

export function readHlrRestore<T extends HlrRestore>(r: Reader, end: number, blank: T): T {
  const m: HlrRestore = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 10:
        (m.locations as Location[]).push(readLocation(r, endOf(r), { imsi: "", sequence: 0 }));
        break;
      case 16:
        m.last = r.bool();
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showHlrRestore(m: HlrRestore): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.locations.length > 0) shown.locations = m.locations.map((item) => showLocation(item));
  if (m.last) shown.last = m.last;
  return shown;
}

export interface AuthenticationVector {
  challenge: Uint8Array;
  response: Uint8Array;
  key: Uint8Array;
}

export function writeAuthenticationVector(w: Writer, m: AuthenticationVector): Writer {
  if (m.challenge.length > 0) w.uint32(10).bytes(m.challenge);
  if (m.response.length > 0) w.uint32(18).bytes(m.response);
  if (m.key.length > 0) w.uint32(26).bytes(m.key);
  return w;
}

export function readAuthenticationVector<T extends AuthenticationVector>(r: Reader, end: number, blank: T): T {
  const m: AuthenticationVector = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 10:
        m.challenge = r.bytes();
        break;
      case 18:
        m.response = r.bytes();
        break;
      case 26:
        m.key = r.bytes();
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showAuthenticationVector(m: AuthenticationVector): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.challenge.length > 0) shown.challenge = hex(m.challenge);
  return shown;
}

export interface VectorRequest {
  request: number;
  imsi: string;
}

export function writeVectorRequest(w: Writer, m: VectorRequest): Writer {
  if (m.request !== 0) w.uint32(8).uint32(m.request);
  if (m.imsi !== "") w.uint32(18).string(m.imsi);
  return w;
}

export function readVectorRequest<T extends VectorRequest>(r: Reader, end: number, blank: T): T {
  const m: VectorRequest = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.request = r.uint32();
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

export function showVectorRequest(m: VectorRequest): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.request !== 0) shown.request = m.request;
  if (m.imsi !== "") shown.imsi = m.imsi;
  return shown;
}

export interface VectorAnswer {
  request: number;
  vector?: AuthenticationVector;
}

export function writeVectorAnswer(w: Writer, m: VectorAnswer): Writer {
  if (m.request !== 0) w.uint32(8).uint32(m.request);
  if (m.vector !== undefined) writeAuthenticationVector(w.uint32(18).fork(), m.vector).ldelim();
  return w;
}

export function readVectorAnswer<T extends VectorAnswer>(r: Reader, end: number, blank: T): T {
  const m: VectorAnswer = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.request = r.uint32();
        break;
      case 18:
        m.vector = readAuthenticationVector(r, endOf(r), { challenge: NO_OCTETS, response: NO_OCTETS, key: NO_OCTETS });
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showVectorAnswer(m: VectorAnswer): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.request !== 0) shown.request = m.request;
  if (m.vector !== undefined) shown.vector = showAuthenticationVector(m.vector);
  return shown;
}

export interface SendInfoOut {
  request: number;
  imsi: string;
  groupId: string;
}

export function writeSendInfoOut(w: Writer, m: SendInfoOut): Writer {
  if (m.request !== 0) w.uint32(8).uint32(m.request);
  if (m.imsi !== "") w.uint32(18).string(m.imsi);
  if (m.groupId !== "") w.uint32(26).string(m.groupId);
  return w;
}

export function readSendInfoOut<T extends SendInfoOut>(r: Reader, end: number, blank: T): T {
  const m: SendInfoOut = blank;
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
        m.groupId = readText(r);
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showSendInfoOut(m: SendInfoOut): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.request !== 0) shown.request = m.request;
  if (m.imsi !== "") shown.imsi = m.imsi;
  if (m.groupId !== "") shown.groupId = m.groupId;
  return shown;
}

export interface CompleteCall {
  request: number;
}

export function writeCompleteCall(w: Writer, m: CompleteCall): Writer {
  if (m.request !== 0) w.uint32(8).uint32(m.request);
  return w;
}

export function readCompleteCall<T extends CompleteCall>(r: Reader, end: number, blank: T): T {
  const m: CompleteCall = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.request = r.uint32();
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showCompleteCall(m: CompleteCall): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.request !== 0) shown.request = m.request;
  return shown;
}

export interface SendInfoOutRefuse {
  request: number;
  cause: Cause;
}

export function writeSendInfoOutRefuse(w: Writer, m: SendInfoOutRefuse): Writer {
  if (m.request !== 0) w.uint32(8).uint32(m.request);
  w.uint32(16).uint32(CauseWords.indexOf(m.cause));
  return w;
}

export function readSendInfoOutRefuse<T extends SendInfoOutRefuse>(r: Reader, end: number, blank: T): T {
  const m: SendInfoOutRefuse = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.request = r.uint32();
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

export function showSendInfoOutRefuse(m: SendInfoOutRefuse): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.request !== 0) shown.request = m.request;
  shown.cause = m.cause;
  return shown;
}

export interface AllocateGroupCallNumber {
  request: number;
  call: string;
}

export function writeAllocateGroupCallNumber(w: Writer, m: AllocateGroupCallNumber): Writer {
  if (m.request !== 0) w.uint32(8).uint32(m.request);
  if (m.call !== "") w.uint32(18).string(m.call);
  return w;
}

export function readAllocateGroupCallNumber<T extends AllocateGroupCallNumber>(r: Reader, end: number, blank: T): T {
  const m: AllocateGroupCallNumber = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.request = r.uint32();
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

export function showAllocateGroupCallNumber(m: AllocateGroupCallNumber): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.request !== 0) shown.request = m.request;
  if (m.call !== "") shown.call = m.call;
  return shown;
}

export interface AllocateGroupCallNumberAck {
  request: number;
  call: string;
  groupCallNumber?: string;
}

export function writeAllocateGroupCallNumberAck(w: Writer, m: AllocateGroupCallNumberAck): Writer {
  if (m.request !== 0) w.uint32(8).uint32(m.request);
  if (m.call !== "") w.uint32(18).string(m.call);
  if (m.groupCallNumber !== undefined) w.uint32(26).string(m.groupCallNumber);
  return w;
}

export function readAllocateGroupCallNumberAck<T extends AllocateGroupCallNumberAck>(
  r: Reader,
  end: number,
  blank: T,
): T {
  const m: AllocateGroupCallNumberAck = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 8:
        m.request = r.uint32();
        break;
      case 18:
        m.call = readText(r);
        break;
      case 26:
        m.groupCallNumber = readText(r);
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showAllocateGroupCallNumberAck(m: AllocateGroupCallNumberAck): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.request !== 0) shown.request = m.request;
  if (m.call !== "") shown.call = m.call;
  if (m.groupCallNumber !== undefined) shown.groupCallNumber = m.groupCallNumber;
  return shown;
}

export interface GroupCallNumber {
  call: string;
  groupCallNumber: string;
}

export function writeGroupCallNumber(w: Writer, m: GroupCallNumber): Writer {
  if (m.call !== "") w.uint32(10).string(m.call);
  if (m.groupCallNumber !== "") w.uint32(18).string(m.groupCallNumber);
  return w;
}

export function readGroupCallNumber<T extends GroupCallNumber>(r: Reader, end: number, blank: T): T {
  const m: GroupCallNumber = blank;
  while (r.pos < end) {
    const tag = r.uint32();
    switch (tag) {
      case 10:
        m.call = readText(r);
        break;
      case 18:
        m.groupCallNumber = readText(r);
        break;
      default:
        skipField(r, tag);
    }
  }
  expectEnd(r, end);
  return blank;
}

export function showGroupCallNumber(m: GroupCallNumber): Record<string, TraceValue> {
  const shown: Record<string, TraceValue> = {};
  if (m.call !== "") shown.call = m.call;
  if (m.groupCallNumber !== "") shown.groupCallNumber = m.groupCallNumber;
  return shown;
}

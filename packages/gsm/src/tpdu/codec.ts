/** SMS-DELIVER, SMS-SUBMIT and SMS-STATUS-REPORT (TS 23.040 9.2.2). Times count milliseconds since 1970. */
import type { Millis } from "@vgcs/protocol";
import {
  Cursor,
  DIALLED,
  INTERNATIONAL,
  readAddress,
  readTime,
  relativeValidity,
  TpduError,
  writeAddress,
  writeTime,
} from "./fields";
import { readUserData, type UserData, writeUserData } from "./user-data";

export interface SmsSubmit {
  kind: "submit";
  /** TP-Message-Reference. */
  reference: number;
  to: string;
  /** TP-Status-Report-Request. */
  wantsReport: boolean;
  /** TP-Protocol-Identifier. */
  protocol: number;
  /** TP-Validity-Period, in either format. Only the absolute one is written. */
  validity?: { for: Millis } | { until: number };
  data: UserData;
}

export interface SmsDeliver {
  kind: "deliver";
  from: string;
  /** When the service centre took the message. */
  time: number;
  protocol: number;
  data: UserData;
}

export interface SmsStatusReport {
  kind: "statusReport";
  reference: number;
  recipient: string;
  time: number;
  dischargeTime: number;
  status: number;
}

export type Tpdu = SmsSubmit | SmsDeliver | SmsStatusReport;

/** Values of TP-Status (9.2.3.15). Those from 0x20 up are failures. */
export const TP_STATUS = { received: 0x00, forwarded: 0x01, notObtainable: 0x43, expired: 0x46 } as const;
export const isFailure = (status: number): boolean => status >= 0x20;

const [DELIVER, SUBMIT, STATUS_REPORT] = [0, 1, 2];
const NO_MORE_MESSAGES = 0x04;
const ABSOLUTE_VALIDITY = 0x18;
const REPORT_REQUEST = 0x20;
const HAS_HEADER = 0x40;

export function encodeTpdu(tpdu: Tpdu): Uint8Array {
  if (tpdu.kind === "statusReport") {
    const { reference, recipient, time, dischargeTime, status } = tpdu;
    const head = [STATUS_REPORT | NO_MORE_MESSAGES, reference, ...writeAddress(recipient, INTERNATIONAL)];
    return Uint8Array.from([...head, ...writeTime(time), ...writeTime(dischargeTime), status]);
  }
  const { protocol, data } = tpdu;
  const flag = data.header.length > 0 ? HAS_HEADER : 0;
  const head =
    tpdu.kind === "submit"
      ? [SUBMIT | flag | (tpdu.wantsReport ? REPORT_REQUEST : 0), tpdu.reference, ...writeAddress(tpdu.to, DIALLED)]
      : [DELIVER | flag | NO_MORE_MESSAGES, ...writeAddress(tpdu.from, INTERNATIONAL)];
  head.push(protocol, data.coding);
  if (tpdu.kind === "deliver") head.push(...writeTime(tpdu.time));
  else if (tpdu.validity && "until" in tpdu.validity) {
    head[0] = (head[0] ?? 0) | ABSOLUTE_VALIDITY;
    head.push(...writeTime(tpdu.validity.until));
  }
  return Buffer.concat([Uint8Array.from(head), writeUserData(data)]);
}

/** Throws TpduError. */
export function decodeTpdu(octets: Uint8Array): Tpdu {
  const cursor = new Cursor(octets);
  const first = cursor.octet();
  const hasHeader = (first & HAS_HEADER) !== 0;
  switch (first & 3) {
    case DELIVER: {
      const [from, protocol, coding, time] = [readAddress(cursor), cursor.octet(), cursor.octet(), readTime(cursor)];
      return { kind: "deliver", from, time, protocol, data: readUserData(cursor, coding, hasHeader) };
    }
    case SUBMIT: {
      const [reference, to, protocol, coding] = [cursor.octet(), readAddress(cursor), cursor.octet(), cursor.octet()];
      const validity = readValidity(cursor, (first >> 3) & 3);
      const data = readUserData(cursor, coding, hasHeader);
      return { kind: "submit", reference, to, wantsReport: (first & REPORT_REQUEST) !== 0, protocol, validity, data };
    }
    case STATUS_REPORT: {
      const [reference, recipient] = [cursor.octet(), readAddress(cursor)];
      const [time, dischargeTime] = [readTime(cursor), readTime(cursor)];
      return { kind: "statusReport", reference, recipient, time, dischargeTime, status: cursor.octet() };
    }
    default:
      throw new TpduError("the TPDU's type is reserved");
  }
}

/** Nothing if the octets are damaged. */
export function tryDecodeTpdu(octets: Uint8Array): Tpdu | undefined {
  try {
    return decodeTpdu(octets);
  } catch (error) {
    if (error instanceof TpduError) return undefined;
    throw error;
  }
}

/** The enhanced format (1) is passed over, which leaves the service centre's own period. */
function readValidity(cursor: Cursor, format: number): SmsSubmit["validity"] {
  if (format === 2) return { for: relativeValidity(cursor.octet()) };
  if (format === 3) return { until: readTime(cursor) };
  if (format === 1) cursor.octets(7);
  return undefined;
}

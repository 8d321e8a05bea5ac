/**
 * The acknowledgement of a group call (TS 42.068 4 l). The specification gives it no format, so it is a short message
 * to an application port, whose text is the reference and the start and end of reception.
 */
import type { Reference } from "@vgcs/protocol";
import { textData, textOf } from "./texts";
import { informationElements, type UserData } from "./user-data";

/** In the range that TS 23.040 9.2.3.24.4 leaves to applications. */
const PORT = 16068;
const PORT_ADDRESSING_16 = 0x05;

/** Times count milliseconds since 1970. */
export interface CallAcknowledgement {
  call: Reference;
  start: number;
  end: number;
}

export function acknowledgementData({ call, start, end }: CallAcknowledgement): UserData {
  const text = [call, new Date(start).toISOString(), new Date(end).toISOString()].join(" ");
  return { ...textData(text), header: Uint8Array.of(PORT_ADDRESSING_16, 4, PORT >> 8, PORT, PORT >> 8, PORT) };
}

export function acknowledgementIn(data: UserData): CallAcknowledgement | undefined {
  if (data.header.length === 0) return undefined;
  const [high = 0, low = 0] = informationElements(data.header).get(PORT_ADDRESSING_16) ?? [];
  if (high * 256 + low !== PORT) return undefined;
  const [call = "", ...times] = textOf([data]).split(" ");
  const [start = NaN, end = NaN] = times.map(Date.parse);
  return /^\d{1,8}$/.test(call) && start <= end ? { call, start, end } : undefined;
}

/** A message as the service centre keeps it. This is part of the database's format: change it only with its version. */
import type { Msisdn, Reference, ShortMessage } from "@vgcs/protocol";
import { TestbedError } from "@vgcs/testbed";

export interface StoredMessage {
  /** The order of arrival. A group message's copies share its serial. */
  serial: number;
  id: string;
  /** SMS-DELIVER or SMS-STATUS-REPORT, in base64. */
  tpdu: string;
  from: Msisdn;
  /** A number; for a message to a group call, the call's. */
  to: Msisdn;
  /** Set until a message to a group call has gone to the anchor. */
  call?: Reference;
  /** Which long text to a group call it is a part of, and how many parts that has. */
  text?: { key: string; count: number };
  /** Both in milliseconds since 1970. */
  taken: number;
  expires: number;
  /** Set if the sender is told of a failure, and with `always` of a success too. */
  report?: { id: string; reference: number; always: boolean };
  /** Set in a status report. */
  about?: string;
}

export const keyOf = ({ serial, to }: StoredMessage): string => `${serial} ${to}`;

export const shortMessageOf = ({ id, tpdu, about }: StoredMessage): ShortMessage => ({
  id,
  tpdu: Buffer.from(tpdu, "base64"),
  about,
});

export const base64 = (octets: Uint8Array): string => Buffer.from(octets).toString("base64");

export function readStored(key: string, value: string): StoredMessage {
  try {
    const stored = JSON.parse(value) as StoredMessage;
    const { id, tpdu, from, to, serial, taken, expires } = stored;
    const texts = [id, tpdu, from, to].every((field) => typeof field === "string");
    if (texts && [serial, taken, expires].every(Number.isFinite) && keyOf(stored) === key) return stored;
  } catch {
    // Whatever is wrong with it, the answer is the same.
  }
  throw new TestbedError(`The service centre's database is damaged: its entry "${key}" is no short message.`);
}

/**
 * The standard gives a short message no id. Where one crosses the standard A interface, it is named by its TPDU. Such
 * an id ends in a hyphen, the message's RP-Message Reference, a full stop and a digest.
 */
import type { UserData } from "../tpdu/user-data";

/** The bit of an SMS-DELIVER or SMS-STATUS-REPORT that says that no more messages wait (TS 23.040 9.2.3.2). */
const NO_MORE_MESSAGES = 0x04;

/** 64 bits in base 36, from two lanes of FNV-1a with different multipliers. */
function digest(octets: Uint8Array): string {
  let [one, other] = [0x811c9dc5, 0x9e3779b9];
  for (const octet of octets) {
    one = Math.imul(one ^ octet, 0x01000193);
    other = Math.imul(other ^ octet, 0x5bd1e995);
    other ^= other >>> 15;
  }
  return [one, other].map((lane) => (lane >>> 0).toString(36).padStart(7, "0")).join("");
}

/**
 * The id of an SMS-SUBMIT, as far as the wire gives it. The MSC puts the sender's number before it. The reference is
 * its TP-Message-Reference.
 */
export const submissionId = (tpdu: Uint8Array): string => `-${tpdu[1] ?? 0}.${digest(tpdu)}`;

/**
 * An RP_ACK with this id stands for the CP-ACK with which a mobile ends its last submission (TS 24.011 5.4). The wire
 * has no `more` in that direction, so a gateway sets it in each RP_DATA, and takes it back with this.
 */
export const NO_MORE_SUBMISSIONS = "-";

/** A TPDU from the service centre, with TP-More-Messages-to-Send saying `more`. */
export function withMore(tpdu: Uint8Array, more: boolean): Uint8Array {
  const [first] = tpdu;
  if (first === undefined || hasMore(tpdu) === more) return tpdu;
  const changed = Uint8Array.from(tpdu);
  changed[0] = first ^ NO_MORE_MESSAGES;
  return changed;
}

export const hasMore = ([first = NO_MORE_MESSAGES]: Uint8Array): boolean => (first & NO_MORE_MESSAGES) === 0;

/**
 * The id of an SMS-DELIVER or SMS-STATUS-REPORT, which is the same in each repetition and copy. Two equal texts differ
 * in their time stamps (TS 23.040 3.2.2).
 */
export function deliveryId(tpdu: Uint8Array): string {
  const name = digest(withMore(tpdu, false));
  return `delivery-${parseInt(name.slice(-7), 36) % 256}.${name}`;
}

/** The RP-Message Reference in such an id. Any other id has none. */
export function referenceIn(id: string): number | undefined {
  const [, digits] = /-(\d{1,3})\.\w{14}$/.exec(id) ?? [];
  return digits === undefined ? undefined : Number(digits) % 256;
}

/** The id in an answer to a message that went another way, before a handover. Only its reference is known. */
export const referenceId = (reference: number): string => `reference-${reference}`;

/** Whether the `id` of an RP_ACK or RP_ERROR names the message that has this id on the wire. */
export function isAnswerTo(answer: string, id: string): boolean {
  const reference = referenceIn(id);
  return answer === id || (reference !== undefined && answer === referenceId(reference));
}

/** A name that is the same for equal texts of one sender, whenever they were sent. */
export const contentKey = (from: string, data: UserData): string =>
  `${from} ${data.coding} ${digest(data.header)} ${digest(data.body)}`;

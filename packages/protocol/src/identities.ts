/** Identities and numbering. All of them are digit strings, since leading zeros count. */

/** Area ID followed by group ID: at most 8 digits, the first not 0. */
export type Reference = string;
export type Imsi = string;
/** A telephone number as digits alone, with its country code. */
export type Msisdn = string;

/** eMLPP levels, highest first. */
export const CALL_PRIORITIES = ["A", "B", "0", "1", "2", "3", "4"] as const;
export type CallPriority = (typeof CALL_PRIORITIES)[number];

/** The level as the wire carries it: from 1 (level 4) up to 7 (level A), so that higher is greater. */
export const priorityCode = (level: CallPriority): number => CALL_PRIORITIES.length - CALL_PRIORITIES.indexOf(level);

/** Calls from this level up are railway emergency calls. */
export const EMERGENCY_LEVEL = priorityCode("0");

interface Numbering {
  countryCode: string;
  ndc: string;
  groupCallPrefix: string;
}

/** TS 43.068 11.3.9.1: CC, NDC, prefix and reference. */
export function groupCallAddress(numbering: Numbering, reference: Reference): Msisdn {
  return numbering.countryCode + numbering.ndc + numbering.groupCallPrefix + reference;
}

/** The forms that dialled digits may stand for, since CC and NDC can be left out inside the network. */
export function fullNumbers({ countryCode, ndc }: Numbering, digits: string): Msisdn[] {
  return [digits, countryCode + digits, countryCode + ndc + digits];
}

/** The group call that `digits` address, among those that `exists` knows. */
export function dialledReference(
  numbering: Numbering,
  digits: string,
  exists: (reference: Reference) => boolean,
): Reference | undefined {
  const lead = groupCallAddress(numbering, "");
  return fullNumbers(numbering, digits)
    .filter((number) => number.startsWith(lead))
    .map((number) => number.slice(lead.length))
    .find((reference) => /^\d{1,8}$/.test(reference) && exists(reference));
}

/** The peer under whose name the service centre knows an SMPP application. */
export const applicationPeer = (systemId: string): string => `smpp:${systemId}`;

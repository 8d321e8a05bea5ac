/** Information elements that several protocols share. */
import type { Cause } from "@vgcs/protocol";
import type { CallSetup } from "./context";
import type { Fields } from "./fields";
import { checkedDigits, type Hex, lv, refuse, tbcd, tlv, uint, utf8 } from "./octets";

/** Mobile Station Classmark 2 of a mobile that supports VGCS. The testbed's mobiles have no other. */
export const CLASSMARK_2 = lv("531f02");

export function imsiIdentity(imsi: string): Hex {
  if (imsi.length < 6 || imsi.length > 15) refuse("no IMSI");
  return checkedDigits(imsi).charAt(0) + (imsi.length % 2 === 1 ? "9" : "1") + tbcd(imsi.slice(1));
}

export const tmsiIdentity = (tmsi: number): Hex => `f4${uint(tmsi, 4)}`;

/** TS 24.008 10.5.1.4, without its length. */
export const mobileIdentity = (identity: Fields): Hex =>
  identity.has("tmsi") ? tmsiIdentity(identity.number("tmsi")) : imsiIdentity(identity.text("imsi"));

/** An international E.164 number, as MAP and the SMS relay layer have it. */
export const e164 = (number: string): Hex => `91${tbcd(number)}`;

/** TS 24.008 10.5.4.25, with the discriminator for text. */
export const userToUser = (tag: Hex, text: string): Hex | false => text !== "" && tlv(tag, "04", utf8(text));

function referenceThen(digits: string | undefined, fiveBits: number): Hex {
  return uint(Number(checkedDigits(digits ?? "")) * 32 + fiveBits, 4);
}

function checkedPriority(priority: number): number {
  return priority <= 7 ? priority : refuse("no eMLPP level");
}

/** TS 44.068: a group ID or a whole reference, and an eMLPP level unless that is 0. */
export const callReference = (digits: string | undefined, priority = 0): Hex =>
  referenceThen(digits, priority === 0 ? 0 : 0x10 + checkedPriority(priority) * 2);

export const reducedReference = (call: string | undefined): Hex => referenceThen(call, 0x10);

/** TS 24.008 10.5.1.9. */
export function descriptiveReference(call: string | undefined, setup?: Omit<CallSetup, "onDemand">): Hex {
  const { priority = 0, acknowledge = false, keyNumber = 0 } = setup ?? {};
  return referenceThen(call, 0x10 + (acknowledge ? 8 : 0) + checkedPriority(priority)) + uint(keyNumber * 16);
}

/** 0 for normal, which is also what its absence means. */
export const talkerPriority = (f: Fields): number =>
  Math.max(0, ["normal", "privileged", "emergency"].indexOf(f.text("talkerPriority")));

/** eMLPP as MAP counts it, from the code that the radio uses. */
export const mapPriority = (code: number): number => (checkedPriority(code) > 5 ? code - 1 : 5 - code);

/** The testbed has one list of causes. Each protocol has its own codes, and one for whatever it cannot say. */
export function causeCodes(codes: Partial<Record<Cause, number>>, otherwise: number): (f: Fields) => number {
  const known = new Map(Object.entries(codes));
  return (f) => known.get(f.text("cause")) ?? otherwise;
}

/** TS 24.008 10.5.4.11 and Q.850. */
export const callCause = causeCodes(
  {
    callControl: 16,
    normalClearing: 16,
    radioInterfaceFailure: 27,
    equipmentFailure: 41,
    requestedOptionNotAuthorized: 21,
    noRadioResourceAvailable: 34,
    preemption: 8,
    userBusy: 17,
    congestion: 42,
    notSubscribed: 50,
    noSuchCall: 1,
    authenticationFailure: 21,
    networkFailure: 38,
    timerExpiry: 102,
    unknownSubscriber: 1,
    absentSubscriber: 20,
  },
  31,
);

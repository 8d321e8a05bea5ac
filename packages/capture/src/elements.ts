/** The values that several protocols take from a traced message. */
import {
  type GroupCallReference,
  type MobileIdentity,
  type PartyNumber,
  TYPE_OF_NUMBER,
  USER_USER_PROTOCOL,
  type UserUser,
  VGCS_CLASSMARK_2,
} from "@vgcs/gsm";
import type { CallSetup } from "./context";
import type { Fields } from "./fields";
import { checkedDigits, refuse } from "./octets";

export function mobileIdentity(f: Fields): MobileIdentity {
  const identity = f.part("identity");
  return identity.has("tmsi") ? { tmsi: identity.number("tmsi") } : { imsi: identity.text("imsi") };
}

/** The testbed's mobiles have no classmark of their own. */
export const classmarkAndIdentity = (f: Fields) => ({ classmark2: VGCS_CLASSMARK_2, identity: mobileIdentity(f) });

export const international = (digits: string): PartyNumber => ({
  digits: checkedDigits(digits),
  typeOfNumber: TYPE_OF_NUMBER.international,
});

export const userUser = (text: string): UserUser | undefined =>
  text === "" ? undefined : { protocol: USER_USER_PROTOCOL.ia5, info: Buffer.from(text) };

export function descriptiveReference(
  call: string | undefined,
  setup?: Omit<CallSetup, "onDemand">,
): GroupCallReference {
  return {
    reference: call ?? "",
    priority: setup?.priority,
    acknowledge: setup?.acknowledge,
    keyNumber: setup?.keyNumber,
  };
}

const TALKER_PRIORITIES = ["normal", "privileged", "emergency"] as const;

/** Its absence means normal. */
export const talkerPriority = (f: Fields) =>
  TALKER_PRIORITIES.find((name) => name === f.text("talkerPriority")) ?? "normal";

/** From 0 for normal. */
export const talkerPriorityCode = (f: Fields): number => TALKER_PRIORITIES.indexOf(talkerPriority(f));

/** eMLPP as MAP counts it, from the code that the radio uses. */
export function mapPriority(code: number): number {
  if (code > 7) refuse("no eMLPP level");
  return code > 5 ? code - 1 : 5 - code;
}

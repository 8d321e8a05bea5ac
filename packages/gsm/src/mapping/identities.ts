/** How a mobile names itself in the testbed's messages, and in TS 24.008 10.5.1.4. */
import type { Identity } from "@vgcs/protocol";
import type { MobileIdentity } from "../layer3/identities";

/** The element holds one identity, and a TMSI goes before an IMSI. */
export function mobileIdentityOf({ imsi, tmsi }: Identity = {}): MobileIdentity {
  if (tmsi !== undefined) return { tmsi };
  return imsi === undefined ? {} : { imsi };
}

/** An equipment identity names no subscriber, and gives an identity with neither member. */
export const identityOf = ({ imsi, tmsi }: MobileIdentity = {}): Identity => mobileIdentityOf({ imsi, tmsi });

/**
 * What the User-user element (TS 24.008 10.5.4.25) carries: a caller's information for dispatchers as text, and to a
 * dispatcher the emergency indication of TS 42.068 4 p. The standard has no coding for that indication. It goes under
 * the discriminator for a user-specific protocol, as one octet before any text: 1 for set, and 0 for reset.
 */
import { USER_USER_PROTOCOL, type UserUser } from "@vgcs/gsm";

interface Indications {
  info?: string;
  emergency?: boolean;
}

export function textElement(info: string | undefined): UserUser | undefined {
  return info === undefined ? undefined : { protocol: USER_USER_PROTOCOL.ia5, info: Buffer.from(info) };
}

export function emergencyElement(emergency: boolean, info = ""): UserUser {
  const octets = Buffer.concat([Uint8Array.of(Number(emergency)), Buffer.from(info)]);
  return { protocol: USER_USER_PROTOCOL.userSpecific, info: octets };
}

/** An element of another protocol says nothing. */
export function indicationsIn(element: UserUser | undefined): Indications {
  if (!element) return {};
  const octets = Buffer.from(element.info);
  if (element.protocol === USER_USER_PROTOCOL.ia5) return { info: octets.toString() };
  const [mode = 0xff] = octets;
  if (element.protocol !== USER_USER_PROTOCOL.userSpecific || mode > 1) return {};
  return { emergency: mode === 1, info: octets.subarray(1).toString() || undefined };
}

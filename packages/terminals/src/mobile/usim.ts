/** A mobile's USIM: its answers to challenges, and the keys that follow from them. */
import { KEY_NAME_OCTETS, keyName } from "@vgcs/element";
import type { Mobile } from "./mobile";

/** As many as there are key sequence numbers (TS 24.008 10.5.1.2). */
const KEYS_KEPT = 7;

export function authenticate(mobile: Mobile, challenge: Uint8Array): { response: Uint8Array; key: Uint8Array } {
  const { fleet, imsi, provisioning } = mobile;
  const answer = fleet.keys.authenticate(provisioning.wrongKey ? `not ${imsi}` : imsi, challenge);
  if (fleet.provisioning.standard) mobile.keys = [answer.key, ...mobile.keys].slice(0, KEYS_KEPT);
  return answer;
}

/** Behind the standard A interface a BSS has no challenge to give, and names a key that the USIM has derived before. */
export function keyFor(mobile: Mobile, challenge: Uint8Array): Uint8Array | undefined {
  if (challenge.length !== KEY_NAME_OCTETS) return authenticate(mobile, challenge).key;
  return mobile.keys.find((key) => Buffer.compare(keyName(key), challenge) === 0);
}

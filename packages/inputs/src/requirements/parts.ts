/**
 * Which roles have a part in each requirement, and by which messages an element is seen to play it.
 *
 * A part is a list of clauses, joined by `, then`. A clause is `sends`, `gets` or `sends no`, a message or several with
 * `|` between them, and fields as in a flow line. `peer=ROLE` names the other end, `on=` the kind of radio channel, and
 * `ciphered` asks for an enciphered frame. `sends no` holds until the scenario's next action. `anchor:` or `relay:` in
 * front says in whose area the element must be. A part that begins with `unseen:` leaves no message, and says why.
 */
import type { Role } from "@vgcs/protocol";
import { CALL_PARTS } from "./parts/calls";
import { DISPATCHER_PARTS } from "./parts/dispatchers";
import { NOTIFICATION_PARTS } from "./parts/notification";
import { PRIORITY_PARTS } from "./parts/priorities";
import { SECURITY_PARTS } from "./parts/security";
import { SMS_PARTS } from "./parts/short-messages";
import { UPLINK_PARTS } from "./parts/uplink";
import type { PartTable } from "./parts/table";

const PARTS: PartTable = {
  ...CALL_PARTS,
  ...UPLINK_PARTS,
  ...PRIORITY_PARTS,
  ...SECURITY_PARTS,
  ...NOTIFICATION_PARTS,
  ...DISPATCHER_PARTS,
  ...SMS_PARTS,
};

/** Nothing for a requirement of the user's own. */
export function partsOf(id: string): Partial<Record<Role, readonly string[]>> | undefined {
  return Object.hasOwn(PARTS, id) ? PARTS[id] : undefined;
}

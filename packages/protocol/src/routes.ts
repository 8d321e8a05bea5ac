/** Between whom each message travels. The table is the routes in proto/envelope.proto. */
import type { MessageType } from "./frame-trace";
import { MESSAGE_FIELDS, MESSAGE_PATHS } from "./generated/envelope";
import type { Role } from "./provisioning";

/** `anchor` and `relay` are MSCs, by their part in the call that the message is about. */
export type RouteParty = Exclude<Role, "fleet"> | "mobile" | "cell" | "anchor" | "relay";

/** The parties that a message passes. A trace has one line for each hop. */
export type Path = readonly RouteParty[];

/** These belong to the opening of a connection, which is over before it can be handed over. */
const BEFORE_HANDOVER: ReadonlySet<MessageType> = new Set([
  "LOCATION_UPDATING_REQUEST",
  "LOCATION_UPDATING_ACCEPT",
  "LOCATION_UPDATING_REJECT",
  "CM_SERVICE_REQUEST",
  "PAGING_RESPONSE",
  "IMMEDIATE_SETUP",
  "SETUP",
  "CONNECT",
]);

/** After a handover to another MSC's area, the messages of a connection also pass between the two MSCs. */
export function pathsOf(message: MessageType): readonly Path[] {
  const paths: readonly Path[] = MESSAGE_PATHS[message];
  const isOnA = paths.some((path) => path.includes("bss") && path.includes("msc"));
  const isInTransit = isOnA && "connection" in MESSAGE_FIELDS[message] && !BEFORE_HANDOVER.has(message);
  return isInTransit ? [...paths, ["msc", "msc"]] : paths;
}

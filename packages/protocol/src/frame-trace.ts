/** How a frame becomes a line of the trace. */
import type { Frame } from "./codec";
import type { Millis } from "./durations";
import { type Message, showBody } from "./generated/envelope";
import type { Air } from "./generated/radio";
import type { TraceMessage } from "./trace";

export type MessageType = Message["type"];

/** Link upkeep is numbered below 30 in the envelope; add new kinds of it here. */
const UNTRACED: ReadonlySet<string> = new Set(["HELLO", "HELLO_REFUSED", "SPEECH", "MEASUREMENT_REPORT"]);

/** Messages that repeat for as long as a call is up, so that traffic never falls wholly silent. */
const PERIODIC: ReadonlySet<string> = new Set<MessageType>([
  "NOTIFICATION_NCH",
  "NOTIFICATION_FACCH",
  "UPLINK_BUSY",
  "UPLINK_FREE",
  "ADDITIONAL_INFO",
]);

/** Whether a timer sent this message again, so that it tells nothing new. */
export const isPeriodic = ({ message, fields }: TraceMessage): boolean =>
  PERIODIC.has(message) || (message === "UPLINK_ACCESS" && fields.reply === true);

export const isTraced = (type: string): boolean => !UNTRACED.has(type);

/** A broadcast crosses the air once, and is traced once, however many fleets it is handed to. */
export class Broadcasts {
  private last?: { message: Message; air: Air; peers: string[] };

  /** Whether this frame is the previous one of the same event, on its way to a further fleet. */
  isCopy(peer: string, message: Message, air: Air | undefined): boolean {
    const { last } = this;
    if (last?.message === message && last.air === air && !last.peers.includes(peer)) return last.peers.push(peer) > 0;
    this.last = air && { message, air, peers: [peer] };
    return false;
  }

  endEvent(): void {
    this.last = undefined;
  }
}

/**
 * `from` and `to` are the elements at the ends of the link. On the radio the fleet's name gives way to the mobile's
 * or the cell's; `fromFleet` says which end that is.
 */
export function traceMessage(
  t: Millis,
  from: string,
  to: string,
  { message, air, ciphered }: Frame,
  fromFleet = false,
): TraceMessage | undefined {
  if (!isTraced(message.type)) return undefined;
  const { call = air?.group, ...fields } = showBody(message);
  const party = air && (air.station ?? air.cell);
  const line: TraceMessage = {
    t,
    from: party && fromFleet ? party : from,
    to: party && !fromFleet ? party : to,
    message: message.type,
    call: typeof call === "string" ? call : undefined,
    fields,
  };
  if (air) {
    line.cell = air.cell;
    line.channel = air.dedicated ? "dedicated" : air.group ? "group" : "common";
    if (air.group) line.group = air.group;
    if (air.sacch) line.sacch = true;
  }
  if (ciphered) line.ciphered = true;
  return line;
}

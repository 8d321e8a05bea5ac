/** The names of a short message on its way from the service centre, of which the wire carries only the TPDU. */
import { deliveryId, withMore } from "@vgcs/gsm";
import type { ShortMessage } from "@vgcs/protocol";
import type { DtapSetting } from "./link";

/** TP-Message-Type-Indicator (TS 23.040 9.2.3.1). */
const STATUS_REPORT = 2;

/** A mobile knows by TP-Message-Reference what a status report is about. The name is for the trace. */
export function deliveredMessage(tpdu: Uint8Array): ShortMessage {
  const id = deliveryId(tpdu);
  const about = ((tpdu[0] ?? 0) & 3) === STATUS_REPORT ? `subject-of-${id}` : undefined;
  return { id, tpdu: withMore(tpdu, false), about };
}

/** Tells the trace what the other end will call this message, and returns that id. */
export function nameDelivery({ id, tpdu, about }: ShortMessage, { host }: DtapSetting): string {
  const theirs = deliveredMessage(tpdu);
  host.traceAlias(id, theirs.id);
  if (about !== undefined && theirs.about !== undefined) host.traceAlias(about, theirs.about);
  return theirs.id;
}

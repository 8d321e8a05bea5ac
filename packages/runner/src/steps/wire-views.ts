/** What a foreign element would show if it could be asked, worked out from the messages on its links. */
import type { Topology } from "@vgcs/inputs";
import {
  isTraceMessage,
  type Millis,
  type Reference,
  type TraceEvent,
  type TraceLine,
  type TraceMessage,
} from "@vgcs/protocol";
import { isForeign } from "./targets";

export class WireViews {
  /** By foreign GCR: the calls that it has marked as on-going. */
  private readonly marks = new Map<string, Set<Reference>>();
  /** By foreign BSS, and then by call: the cells that have a channel. */
  private readonly channels = new Map<string, Map<Reference, Set<string>>>();
  private readonly dead = new Set<string>();
  /** The mobiles of foreign fleets that the network has not yet accepted. */
  readonly unregistered = new Set<string>();

  /** `changed` is called after each line that may have changed the view of a call. */
  constructor(
    private readonly topology: Topology,
    private readonly changed: (t: Millis) => void,
  ) {
    for (const { name, role } of topology.elements.values()) {
      if (!isForeign(topology, name)) continue;
      if (role === "gcr") this.marks.set(name, new Set());
      if (role === "bss") this.channels.set(name, new Map());
      if (role !== "fleet") continue;
      for (const mobile of topology.subscribers.values()) if (mobile.fleet === name) this.unregistered.add(mobile.name);
      for (const mobile of topology.dispatchers.values())
        if (mobile.element === name) this.unregistered.add(mobile.name);
    }
  }

  /** Nothing for a GCR that is built in or dead. */
  status(gcr: string, call: Reference): "ongoing" | "none" | undefined {
    const marks = this.dead.has(gcr) ? undefined : this.marks.get(gcr);
    return marks && (marks.has(call) ? "ongoing" : "none");
  }

  /** The cells of foreign BSSs in which the call has a channel. */
  cells(call: Reference): string[] {
    return [...this.channels.values()].flatMap((calls) => [...(calls.get(call) ?? [])]);
  }

  add(line: TraceLine): void {
    if (isTraceMessage(line) && line.message === "LOCATION_UPDATING_ACCEPT") this.unregistered.delete(line.to);
    if (this.marks.size + this.channels.size === 0) return;
    if (isTraceMessage(line) ? this.ofRegister(line) || this.ofStation(line) : this.ofEvent(line)) this.changed(line.t);
  }

  private ofRegister({ from, to, message, call = "", fields }: TraceMessage): boolean {
    const marks = this.marks.get(from) ?? this.marks.get(to);
    if (!marks) return false;
    if (message === "VGCS_ATR_RES" && (fields.attributes || fields.cause === "userBusy")) marks.add(call);
    else if (message === "VGCS_TERMIN") marks.delete(call);
    else if (message === "GCR_SMS_INTERROGATION_RES") marks[fields.ongoing ? "add" : "delete"](call);
    else if (message === "GCR_RESTORE") this.marks.set(to, new Set([fields.ongoing ?? []].flat().map(String)));
    return true;
  }

  /** A BSS is taken at its word to its MSC, until the air shows otherwise. */
  private ofStation(line: TraceMessage): boolean {
    const { from, message, call, fields } = line;
    const calls = this.channels.get(from);
    if (!calls || call === undefined || fields.connection !== undefined) return false;
    const cells = calls.get(call) ?? new Set();
    calls.set(call, cells);
    const cell = line.cell ?? (typeof fields.cell === "string" ? fields.cell : undefined);
    const has = channelAfter(line);
    if (message === "CLEAR_COMPLETE" && cell === undefined) cells.clear();
    else if (cell === undefined || has === undefined) return false;
    else cells[has ? "add" : "delete"](cell);
    return true;
  }

  private ofEvent({ event, verb, element, peer }: TraceEvent): boolean {
    // A GCR drops its marks with its link, and its MSC restores those that still hold.
    if (event === "linkDown") this.marks.get(String(peer))?.clear();
    else if (event !== "action") return false;
    else if (verb === "start") this.dead.delete(String(element));
    else if (verb === "kill") {
      const name = String(element);
      this.dead.add(name);
      this.channels.get(name)?.clear();
      for (const [gcr, marks] of this.marks)
        if ([gcr, this.topology.elements.get(gcr)?.msc].includes(name)) marks.clear();
    }
    return true;
  }
}

/** Whether a BSS's message says that its cell has a channel for the call, or has none. */
function channelAfter({ message, fields, to, cell }: TraceMessage): boolean | undefined {
  switch (message) {
    case "VGCS_ASSIGNMENT_RESULT":
      return fields.rate === undefined ? undefined : true;
    case "NOTIFICATION_NCH":
      return fields.channel !== undefined;
    case "CHANNEL_RELEASE":
      return to === cell ? false : undefined;
    case "VGCS_ASSIGNMENT_FAILURE":
    case "CLEAR_REQUEST":
    case "CLEAR_COMPLETE":
      return false;
    default:
      return undefined;
  }
}

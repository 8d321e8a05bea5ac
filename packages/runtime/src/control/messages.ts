/**
 * The control link between a runner and a built-in element: a WebSocket at CONTROL_PATH. Requests are JSON text. Each
 * report is one binary frame: the length of its JSON part, that part, and then trace entries.
 */
import type { Action, HostAction, EventRecord, Signal, View } from "@vgcs/element";
import type { ElementStatus } from "@vgcs/testbed";
import type { LinkFaults } from "../links/link-table";
import type { LinkProblem } from "../links/link";
import type { Description } from "./description";

export const CONTROL_PATH = "/control";
export const CONTROL_VERSION = 1;

/** Microseconds. Unless said otherwise, on the lab's clock: that of the first runner to connect. */
export type Micros = number;

/** The machine's monotonic clock, which all its processes share. */
export function monotonic(): Micros {
  const [seconds, nanos] = process.hrtime();
  return seconds * 1e6 + Math.floor(nanos / 1e3);
}

export interface Interest {
  trace: boolean;
  /** Whether the trace is to have radio messages too. */
  radio: boolean;
  signal: boolean;
  record: boolean;
  log: boolean;
  transition: boolean;
}

export interface Identity {
  version: number;
  name: string;
  /** Trace entries name a peer by its place in this list. */
  peers: string[];
  monotonic: Micros;
  /** What another runner has given in `setClock`, if there is one. */
  offset?: Micros;
}

/** For each kind of request: what it carries, and its answer. */
export interface Requests {
  identify: [object, Identity];
  /** `offset` is the lab's clock less the element's monotonic one. */
  setClock: [{ offset: Micros }, undefined];
  observe: [Interest, undefined];
  faults: [{ faults: LinkFaults }, undefined];
  begin: [object, undefined];
  crash: [object, undefined];
  /** Like `crash`, but the peers are told, and every link fault is lifted. */
  halt: [object, undefined];
  describe: [object, Description];
  /** One runner at a time may hold an element. The answer is false while another does. */
  claim: [{ held: boolean }, boolean];
  /**
   * From the holder: these parts take the place of the element's own, until a request without any or the runner's end.
   * An element that is running begins anew.
   */
  provision: [{ parts?: Record<string, unknown> }, undefined];
  act: [{ actions: (Action | HostAction)[]; at?: Micros }, undefined];
  watch: [{ add: string[]; remove: string[] }, undefined];
  /** Asks only for a report. */
  sync: [object, undefined];
  status: [object, ElementStatus];
}

/** Whatever the element does afterwards is stamped later than `after`. */
export type Request = {
  [K in keyof Requests]: { id: number; kind: K; after: Micros } & Requests[K][0];
}[keyof Requests];

export interface Readiness {
  running: boolean;
  /** The element's own word. */
  ready: boolean;
  links: { peer: string; upSince?: Micros; problem?: LinkProblem }[];
  refusedStranger?: string;
}

export type Notice =
  | { kind: "reply"; id: number; result?: unknown; error?: string }
  | { kind: "readiness"; readiness: Readiness }
  | { kind: "view"; at: Micros; subject: string; view?: View }
  | { kind: "signal"; at: Micros; signal: Signal }
  | { kind: "record"; at: Micros; record: EventRecord }
  | { kind: "log"; line: string }
  | { kind: "transition"; machine: string; from: string; to: string }
  | Mishap;

/** Every runner is told, whatever its interest. */
export type Mishap =
  | { kind: "illegalTransition"; transition: string; stack: string }
  | { kind: "exception"; stack: string }
  /** A gateway's peer is configured otherwise than the topology says. */
  | { kind: "mismatch"; text: string };

export interface Report {
  /** Every later stamp of this element is greater. */
  upTo: Micros;
  notices: Notice[];
}

/**
 * `sent` and `fromForeign` hold a frame, stamped here. `copy` holds a frame from a built-in peer, with the stamp that the
 * peer gave it. `event` holds JSON.
 */
export const EntryKind = { sent: 0, copy: 1, fromForeign: 2, event: 3 } as const;
export type EntryKind = (typeof EntryKind)[keyof typeof EntryKind];

export interface Entry {
  stamp: Micros;
  kind: EntryKind;
  peer: number;
  /** The frame is given in the clear, but travelled enciphered. */
  ciphered: boolean;
  bytes: Uint8Array;
}

const ENTRY_HEADER = 16;

export const entrySize = (entry: Entry): number => ENTRY_HEADER + entry.bytes.length;

export function encodeReport(report: Report, entries: readonly Entry[]): Buffer {
  const json = JSON.stringify(report);
  let at = 4 + Buffer.byteLength(json);
  const frame = Buffer.allocUnsafe(entries.reduce((sum, entry) => sum + entrySize(entry), at));
  frame.writeUInt32LE(frame.write(json, 4), 0);
  for (const entry of entries) {
    frame.writeDoubleLE(entry.stamp, at);
    frame[at + 8] = entry.kind;
    frame[at + 9] = Number(entry.ciphered);
    frame.writeUInt16LE(entry.peer, at + 10);
    frame.writeUInt32LE(entry.bytes.length, at + 12);
    frame.set(entry.bytes, at + ENTRY_HEADER);
    at += entrySize(entry);
  }
  return frame;
}

export function decodeReport(frame: Buffer): Report & { entries: Entry[] } {
  let at = 4 + frame.readUInt32LE(0);
  const report = JSON.parse(frame.toString("utf8", 4, at)) as Report;
  const entries: Entry[] = [];
  while (at < frame.length) {
    const end = at + ENTRY_HEADER + frame.readUInt32LE(at + 12);
    entries.push({
      stamp: frame.readDoubleLE(at),
      kind: frame[at + 8] as EntryKind,
      ciphered: frame[at + 9] === 1,
      peer: frame.readUInt16LE(at + 10),
      bytes: frame.subarray(at + ENTRY_HEADER, end),
    });
    at = end;
  }
  return { ...report, entries };
}

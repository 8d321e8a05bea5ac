/** The rows and lanes of a ladder, for a page or a terminal. It takes lines one at a time, so it can be fed live. */
import type { Interface, Millis, TraceEvent, TraceHeader, TraceLine, TraceMessage } from "@vgcs/protocol";
import { isTraceMessage, Parties, RecentMap, turnOf } from "@vgcs/protocol/browser";
import { fieldsText, type ShownMessage } from "./labels";
import { CELLS, type Lane, orderLanes, OTHER_MOBILES } from "./lanes";
import { type Turn, type UplinkObserver, UplinkTracker } from "./uplink";

export interface Filter {
  /** Elements, mobiles or cells: only messages to, from or in one of them. */
  parties?: readonly string[];
  /** The interfaces to leave out. */
  without?: readonly Interface[];
  /** A group call reference. */
  call?: string;
  /** Words that must all be in a message's ends, name or fields. */
  search?: string;
  /** Gives every repeat, and every cell's copy of a broadcast, a row of its own. */
  unfolded?: boolean;
  /** The index of the first line to show. */
  from?: number;
}

interface Entry {
  index: number;
  line: TraceLine;
  /** Who held an uplink once this line had been sent. */
  turns: readonly Turn[];
  /** The index of the line that this one repeats. */
  repeats?: number;
  /** Shared by the messages of one connection, whose call is named only by a later one. */
  connection?: { call?: string };
}

export interface MessageRow extends Entry {
  kind: "message";
  line: ShownMessage;
  via: Interface;
  lanes: [from: string, to: string];
  /** The same broadcast in further cells. */
  copies: TraceMessage[];
  /** How often it was sent again unchanged, and when last. */
  again: number;
  until: Millis;
}

export interface EventRow extends Entry {
  kind: "event";
  line: TraceEvent;
  /** The element that it happened at. Without one it spans the ladder. */
  lane?: string;
}

export type Row = MessageRow | EventRow;

export interface ModelOptions {
  /** How many lines to keep. The oldest go first. */
  capacity?: number;
  /** How many mobiles get a column of their own. The rest share one. */
  mobileLanes?: number;
  filter?: Filter;
  uplink?: UplinkObserver;
}

const MOBILE_LANES = 8;
/** How far apart a BSS's broadcasts may be and still count as one change. */
const BURST = { rows: 12, time: 20 };

/** Two cells' notifications of one change differ in these, and in nothing that matters to the flow. */
const commonPart = ({ fields: { channel: _channel, serial: _serial, ...rest } }: TraceMessage) => JSON.stringify(rest);

export class LadderModel {
  readonly parties: Parties;
  rows: Row[] = [];
  /** How many of the kept lines are messages, and how many of those pass the filter. */
  counts = { messages: 0, shown: 0 };
  private entries: Entry[] = [];
  private next = 0;
  private active: Filter;
  private words: string[] = [];
  private stepsSeen = false;
  private readonly uplink: UplinkTracker;
  private readonly latest = new RecentMap<string, { text: string; index: number }>();
  private readonly connections = new RecentMap<unknown, { call?: string }>();
  private readonly originals = new Map<number, MessageRow>();
  private readonly used = new Set<string>();
  private readonly anchors = new Set<string>();
  private mobileLanes = 0;
  private laidOut?: Lane[];

  constructor(
    header: TraceHeader,
    private readonly options: ModelOptions = {},
  ) {
    this.parties = new Parties(header);
    this.uplink = new UplinkTracker(header, options.uplink);
    this.filter = this.active = options.filter ?? {};
  }

  get filter(): Filter {
    return this.active;
  }

  set filter(filter: Filter) {
    this.active = filter;
    this.words = filter.search?.toLowerCase().split(/\s+/).filter(Boolean) ?? [];
    this.rows = [];
    this.counts = { messages: 0, shown: 0 };
    this.mobileLanes = 0;
    this.laidOut = undefined;
    for (const collection of [this.originals, this.used, this.anchors]) collection.clear();
    for (const entry of this.entries) this.place(entry);
  }

  /** Only those with a message. The same array is returned until they change. */
  get lanes(): Lane[] {
    const [anchor, another] = this.anchors;
    return (this.laidOut ??= orderLanes(this.parties, this.used, another === undefined ? anchor : undefined));
  }

  add(line: TraceLine): void {
    const index = this.next++;
    this.uplink.add(line, index);
    const entry: Entry = { index, line, turns: this.uplink.current };
    if (isTraceMessage(line)) {
      entry.repeats = this.original(line, index);
      const id = line.fields.connection ?? turnOf(line);
      if (id !== undefined) entry.connection = this.connections.get(id) ?? this.connections.set(id, {});
      if (entry.connection) entry.connection.call ??= line.call;
    } else if (line.event === "step") this.stepsSeen = true;
    // A step's own row already says what its actions are, and a message's row what its octets are.
    else if (line.event === "wire" || (line.event === "action" && this.stepsSeen)) return;
    this.entries.push(entry);
    this.place(entry);
    const { capacity = Infinity } = this.options;
    if (this.entries.length <= capacity) return;
    this.entries = this.entries.slice(-Math.ceil(capacity * 0.75));
    this.filter = this.active;
  }

  clear(): void {
    this.entries = [];
    this.filter = this.active;
  }

  /** The position of the last row that begins at or before this line; -1 if there is none. */
  rowAt(index: number): number {
    let [low, high] = [0, this.rows.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((this.rows[middle]?.index ?? Infinity) <= index) low = middle + 1;
      else high = middle;
    }
    return low - 1;
  }

  /** The line that this one repeats, if it is periodic and nothing has changed. */
  private original(line: TraceMessage, index: number): number | undefined {
    const { message, from, to, call, group, fields } = line;
    const periodic = this.parties.kind(to) === "cell" || message.startsWith("NOTIFICATION_") || fields.reply === true;
    if (!periodic || message === "NOTIFICATION_RESPONSE") return undefined;
    const subject = message === "UPLINK_FREE" || message === "UPLINK_BUSY" ? "uplink" : message;
    const key = `${from} ${to} ${subject} ${call} ${group}`;
    // The request that an UPLINK_BUSY reflects is named only the first time.
    const text = message + JSON.stringify(subject === "uplink" || fields.reply ? { ...fields, access: 0 } : fields);
    const last = this.latest.get(key);
    if (last?.text === text) return last.index;
    this.latest.set(key, { text, index });
    if (message === "CHANNEL_RELEASE") this.latest.delete(`${from} ${to} uplink ${call} ${group}`);
    return undefined;
  }

  private place(entry: Entry): void {
    const { line, index } = entry;
    const early = index < (this.active.from ?? 0);
    if (!isTraceMessage(line)) {
      const element = typeof line.element === "string" && line.event !== "action" ? line.element : undefined;
      if (early || (element !== undefined && !this.showsNoteAt(element))) return;
      this.rows.push({ ...entry, kind: "event", line, lane: element && this.laneOf(element) });
      return;
    }
    this.counts.messages++;
    const via = this.parties.interfaceOf(line);
    if (early || !this.passes(line, via, line.call ?? entry.connection?.call)) return;
    this.counts.shown++;
    if (!this.active.unfolded && this.folds(entry, line)) return;
    const anchor = line.call !== undefined && this.parties.callName(line.call) && this.parties.header.calls[line.call];
    if (anchor && !this.anchors.has(anchor.anchor)) {
      this.anchors.add(anchor.anchor);
      this.laidOut = undefined;
    }
    const lanes: MessageRow["lanes"] = [this.laneOf(line.from), this.laneOf(line.to)];
    const row: MessageRow = { ...entry, kind: "message", line, via, lanes, copies: [], again: 0, until: line.t };
    this.rows.push(row);
    if (via === "radio") this.originals.set(entry.repeats ?? index, row);
  }

  private folds({ index, repeats }: Entry, line: TraceMessage): boolean {
    const original = repeats === undefined ? undefined : this.originals.get(repeats);
    if (original) {
      if (original.line.to === line.to) original.again++;
      original.until = line.t;
      return true;
    }
    const twin = this.parties.kind(line.to) === "cell" ? this.twinOf(line) : undefined;
    if (!twin) return false;
    twin.copies.push(line);
    this.originals.set(repeats ?? index, twin);
    return true;
  }

  /** The same broadcast in another cell, among those that this BSS has just sent. Each cell's order is kept. */
  private twinOf(line: TraceMessage): MessageRow | undefined {
    for (const row of this.rows.slice(-BURST.rows).reverse()) {
      if (row.kind !== "message" || row.lanes[1] !== CELLS) break;
      const { from, message, call, t } = row.line;
      if (from !== line.from || line.t - t > BURST.time) break;
      if (row.line.to === line.to || row.copies.some(({ to }) => to === line.to)) break;
      if (message === line.message && call === line.call && commonPart(row.line) === commonPart(line)) return row;
    }
    return undefined;
  }

  private showsNoteAt(element: string): boolean {
    const { parties = [], call } = this.active;
    return this.words.length === 0 && call === undefined && (parties.length === 0 || parties.includes(element));
  }

  private passes(line: TraceMessage, via: Interface, call: string | undefined): boolean {
    const { parties = [], without, call: wanted } = this.active;
    if (without?.includes(via) || (wanted !== undefined && call !== wanted)) return false;
    if (parties.length > 0 && !parties.some((name) => name === line.from || name === line.to || name === line.cell))
      return false;
    if (this.words.length === 0) return true;
    const text = `${line.from} ${line.to} ${line.message} ${call ?? ""} ${fieldsText(line, true)}`.toLowerCase();
    return this.words.every((word) => text.includes(word));
  }

  private laneOf(name: string): string {
    if (this.used.has(name)) return name;
    const kind = this.parties.kind(name);
    const { mobileLanes: most = MOBILE_LANES } = this.options;
    const crowded = kind === "mobile" && this.mobileLanes++ >= most && !this.active.parties?.includes(name);
    const key = kind === "cell" ? CELLS : crowded ? OTHER_MOBILES : name;
    if (!this.used.has(key)) this.laidOut = undefined;
    this.used.add(key);
    return key;
  }
}

/** The parties of a row that its lanes do not name: cells, and mobiles that share a lane. */
export function unnamedParties({ line, lanes, copies }: MessageRow): string[] {
  return [...(lanes[0] === line.from ? [] : [line.from]), ...(lanes[1] === line.to ? [] : [line.to])].concat(
    copies.map(({ to }) => to),
  );
}

/** Where start-up ends: at the first step or action. 0 if there is none. */
export const endOfStartUp = (lines: readonly TraceLine[]): number =>
  Math.max(
    0,
    lines.findIndex((line) => !isTraceMessage(line) && (line.event === "step" || line.event === "action")),
  );

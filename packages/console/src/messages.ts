/** What the console's server and its page say to each other, as JSON over one WebSocket. */
import type { TalkerLevel } from "@vgcs/element";
import type { Millis, Right, TraceHeader, TraceLine } from "@vgcs/protocol";
import type { NamedView } from "@vgcs/runner";

export const SOCKET_PATH = "/live";
/** Answers 204, or why not, since a page cannot see why a WebSocket was refused. */
export const ACCESS_PATH = "/access";
export const SUBPROTOCOL = "vgcs-console";
/** A page cannot set a WebSocket's headers, so it offers the token as a second subprotocol, after this prefix. */
export const TOKEN_PREFIX = "token.";

export type NamedTerminalView = Exclude<NamedView, { kind: "call" }>;

/** What the topology says of a mobile or dispatcher. */
export interface Terminal {
  name: string;
  kind: "subscriber" | "dispatcher";
  number: string;
  /** The element that hosts it. */
  element: string;
  /** Where it starts. A fixed dispatcher has none. */
  cell?: string;
  groups: Record<string, Right[]>;
  info?: string;
}

export interface LinkTrouble {
  cut?: boolean;
  delay?: Millis;
  loss?: number;
}

export interface NetworkState {
  /** A foreign element has no state but the console's own kill. */
  elements: Record<string, "running" | "down" | "foreign">;
  /** In the order of `Hello.links`. `unknown` is between two foreign elements. */
  links: ({ state: "up" | "down" | "unknown" } & LinkTrouble)[];
  failedCells: string[];
  /** Why the console is out of touch with the lab. */
  trouble?: string;
}

/** A call that is up. */
export interface CallState {
  name: string;
  /** Absent while the anchor is down or foreign. */
  uplink?: "free" | "busy";
  talker?: string;
  talkerCell?: string;
  priority?: TalkerLevel;
  emergency: boolean;
  cells: readonly string[];
  relays: readonly string[];
  dispatchers: string[];
}

export interface Found {
  query: string;
  total: number;
  terminals: { name: string; kind: Terminal["kind"]; cell?: string; state?: NamedTerminalView["state"] }[];
}

export interface Chosen extends Terminal {
  /** Absent while its element is down or foreign. Only the end of a long inbox is sent. */
  seen?: NamedTerminalView;
  speaking: boolean;
}

export interface ElementDetails {
  name: string;
  sent?: number;
  received?: number;
  dropped?: Record<string, number>;
  rss?: number;
  log: string[];
}

/** Each part is sent whole, and only when it has changed. */
export interface State {
  network: NetworkState;
  calls: CallState[];
  found: Found;
  chosen: Chosen | null;
  inspected: ElementDetails | null;
  /** How many actions the scenario holds, and whether it takes no more. */
  recorded: { actions: number; full: boolean };
}

export interface Hello {
  type: "hello";
  /** Differs for each start of `vgcs up`. */
  run: string;
  name: string;
  attached: boolean;
  /** A large lab's mobiles are not in it: `Update.mobiles` names them as they appear. */
  header: TraceHeader;
  links: { between: [string, string]; transport: "sctp" | "ws" | "tcp" }[];
  terminals: number;
}

/** How much of the trace an update carries. */
export type Thinning = "all" | "noRepeats" | "ownCall" | "own" | "none";

export interface Update extends Partial<State> {
  type: "update";
  lines: TraceLine[];
  mobiles: string[];
  thinning: Thinning;
  /** How many lines this page has been spared since the last update. */
  omitted: number;
  /** Where the trace goes on, for a page that reconnects. */
  cursor: number;
  /** A-law frames, in base64. */
  audio: string[];
}

export interface Reply {
  type: "reply";
  id: number;
  text?: string;
  error?: string;
}

export type Notice = Hello | Update | Reply;

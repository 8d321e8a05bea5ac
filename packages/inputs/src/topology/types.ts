/** A checked topology, with every default filled in and every identity derived. Maps keep the file's order. */
import type {
  CallPriority,
  CellProvisioning,
  ChannelPolicy,
  ElementPlan,
  Millis,
  MobileProvisioning,
  Msisdn,
  NetworkSettings,
  Reference,
  Role,
  SmscProvisioning,
  StandardNetwork,
} from "@vgcs/protocol";
import type { Plain } from "../reader/nodes";

export interface TopologyMsc {
  name: string;
  bss: string[];
  /** The size of its VLR's pool. */
  groupCallNumbers: number;
}

export interface TopologyCell extends Omit<CellProvisioning, "reserved"> {
  bss: string;
  msc: string;
}

export interface GroupCall {
  name: string;
  reference: Reference;
  groupId: string;
  anchor: string;
  /** The other MSCs with a cell in `cells` or `originateFrom`. */
  relays: string[];
  cells: string[];
  originateFrom: string[];
  priority: CallPriority;
  noActivity: Millis;
  maxTalk?: Millis;
  ciphered: boolean;
  keyNumber: 1 | 2;
  channels: ChannelPolicy;
  acknowledgeTo?: Msisdn;
  /** Relays whose GCR has no record of the call. */
  unknownAt: string[];
  dispatchers: { called: Msisdn[]; mayOriginate: Msisdn[]; mayTerminate: Msisdn[] };
}

export interface Subscriber extends Omit<MobileProvisioning, "dispatcherFor"> {
  /** The element that hosts it. */
  fleet: string;
}

/** The subscribers by name. One that comes from a `count` is made when asked for, so a million cost nothing. */
export interface Subscribers {
  readonly size: number;
  has(name: string): boolean;
  get(name: string): Subscriber | undefined;
  /** By position, from 0 to `size` - 1. */
  at(index: number): Subscriber | undefined;
  withNumber(msisdn: Msisdn): Subscriber | undefined;
  keys(): IterableIterator<string>;
  values(): IterableIterator<Subscriber>;
}

/** `element` hosts it: a fixed dispatcher is an element of its own, and a mobile one is in a fleet. */
export type Dispatcher = { name: string; number: Msisdn; element: string } & (
  { line: "fixed" } | { line: "mobile"; cell: string; imsi: string; groups: Subscriber["groups"] }
);

export interface TopologyElement extends Omit<ElementPlan, "provisioning"> {
  name: string;
  role: Role;
  /** The MSC to which a BSS, GCR or VLR belongs. */
  msc?: string;
}

export interface Topology {
  /** The file that it was read from, if any. */
  file?: string;
  /**
   * What the user wrote, with overrides merged and paths made absolute. It is plain JSON: write it to a file for
   * `vgcs node`, or send it to a worker, and `readTopology` or `topologyFrom` gives this topology again.
   */
  document: { [key: string]: Plain };
  network: NetworkSettings;
  keySeed: string;
  fleets: string[];
  serviceCentre: Pick<SmscProvisioning, "validity" | "capacity" | "database" | "smpp">;
  mscs: ReadonlyMap<string, TopologyMsc>;
  cells: ReadonlyMap<string, TopologyCell>;
  /** By name. */
  groupCalls: ReadonlyMap<string, GroupCall>;
  /** The same calls, by reference. */
  references: ReadonlyMap<Reference, GroupCall>;
  /** Mobile dispatchers are not among them. */
  subscribers: Subscribers;
  dispatchers: ReadonlyMap<string, Dispatcher>;
  /** Every element, also those that the file's `elements` does not name. */
  elements: ReadonlyMap<string, TopologyElement>;
  /** Present if any BSS has the standard A interface. */
  standard?: Pick<StandardNetwork, "links" | "pointCodes">;
}

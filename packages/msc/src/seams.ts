/** How the parts of an MSC reach each other. */
import type { Host } from "@vgcs/element";
import type { ConnectionMessage, Message, MscProvisioning, Reference } from "@vgcs/protocol";
import type { GroupCall } from "./calls/group-call";
import type { GroupCalls } from "./calls/group-calls";
import type { Connection } from "./connection";
import type { Connections } from "./connections";
import type { GcrClient } from "./gcr-client";
import type { Pager } from "./pager";
import type { Subscribers } from "./subscribers";
import type { VlrClient } from "./vlr-client";

export interface Exchange {
  readonly host: Host;
  readonly provisioning: MscProvisioning;
  readonly gcr: GcrClient;
  readonly vlr: VlrClient;
  readonly subscribers: Subscribers;
  readonly connections: Connections;
  readonly pager: Pager;
  readonly calls: GroupCalls;
  /** Every part, in the order in which it is offered each message. */
  readonly services: readonly Service[];
  isBss(peer: string): boolean;
  isMsc(peer: string): boolean;
}

/** `begun` and `released` come once each. `uplink`: the holder, or a relay's unanswered requests, may have changed. */
export type CallEvent = "begun" | "established" | "uplink" | "emergency" | "released";

/** A part of the MSC. The `receive` methods return true for what they have dealt with. */
export interface Service {
  receive?(peer: string, message: Message): boolean;
  /** A mobile's message that no user of its connection took. The connection is trusted, unless it is a caller's. */
  receiveOn?(connection: Connection, message: ConnectionMessage): boolean;
  receiveRtp?(peer: string, packet: Uint8Array): boolean;
  /** A connection, a talker's too, has become trusted. Hold it now to keep an answer to paging open. */
  reachable?(connection: Connection): void;
  callEvent?(call: GroupCall, event: CallEvent): void;
  linkUp?(peer: string): void;
  linkDown?(peer: string): void;
  reset?(): void;
  holdings?(): { call: Reference; what: string }[];
}

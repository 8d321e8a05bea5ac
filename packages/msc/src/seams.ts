/** How the parts of an MSC reach each other. */
import type { Host } from "@vgcs/element";
import type { ConnectionMessage, MscProvisioning, Reference } from "@vgcs/protocol";
import type { GroupCall } from "./calls/group-call";
import type { GroupCalls } from "./calls/group-calls";
import type { Connection } from "./connection";
import type { Connections } from "./connections";
import type { GcrClient } from "./gcr-client";
import type { Pager } from "./pager";
import type { Deliveries } from "./sms/deliveries";
import type { GroupMessages } from "./sms/group-messages";
import type { Submissions } from "./sms/submissions";
import type { Subscribers } from "./subscribers";
import type { Telephony } from "./telephony";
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
  readonly telephony: Telephony;
  readonly groupMessages: GroupMessages;
  readonly deliveries: Deliveries;
  readonly submissions: Submissions;
  /** Every part, in the order in which the parts are told of an event. */
  readonly services: readonly Service[];
  isBss(peer: string): boolean;
  isMsc(peer: string): boolean;
  /** Routes what a mobile has said on its connection, and returns whether it was expected. */
  receiveOn(connection: Connection, message: ConnectionMessage): boolean;
}

/** `begun` and `released` come once each. `uplink`: the holder, or a relay's unanswered requests, may have changed. */
export type CallEvent = "begun" | "established" | "uplink" | "emergency" | "released";

/** The events of which every part of the MSC is told. A message goes to one part only: see `routing/routes.ts`. */
export interface Service {
  /** A connection, a talker's too, has become trusted. Hold it now to keep an answer to paging open. */
  reachable?(connection: Connection): void;
  callEvent?(call: GroupCall, event: CallEvent): void;
  linkUp?(peer: string): void;
  linkDown?(peer: string): void;
  reset?(): void;
  holdings?(): { call: Reference; what: string }[];
}

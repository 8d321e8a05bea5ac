/** What each part of an MSC can reach of the others, and the events of which every part is told. */
import type { Host } from "@vgcs/element";
import type { ConnectionMessage, MscProvisioning, Reference } from "@vgcs/protocol";
import type { CallTable } from "./calls/call-table";
import type { GroupCall } from "./calls/group-call";
import type { ConnectionTable } from "./connections/connection-table";
import type { MobileConnection } from "./connections/mobile-connection";
import type { GcrClient } from "./gcr-client";
import type { Pager } from "./pager";
import type { Deliveries } from "./sms/deliveries";
import type { GroupMessages } from "./sms/group-messages";
import type { Submissions } from "./sms/submissions";
import type { SubscriberTable } from "./subscriber-table";
import type { Telephony } from "./telephony/telephony";
import type { VlrClient } from "./vlr-client";

export interface MscContext {
  readonly host: Host;
  readonly provisioning: MscProvisioning;
  readonly gcr: GcrClient;
  readonly vlr: VlrClient;
  readonly subscribers: SubscriberTable;
  readonly connections: ConnectionTable;
  readonly pager: Pager;
  readonly calls: CallTable;
  readonly telephony: Telephony;
  readonly groupMessages: GroupMessages;
  readonly deliveries: Deliveries;
  readonly submissions: Submissions;
  /** Every part, in the order in which the parts are told of an event. */
  readonly parts: readonly MscPart[];
  isBss(peer: string): boolean;
  isMsc(peer: string): boolean;
  /** Routes what a mobile has said on its connection, and returns whether it was expected. */
  receiveOn(connection: MobileConnection, message: ConnectionMessage): boolean;
}

/** What has happened to a group call. `begun` and `released` come once each. */
export type CallEvent = "begun" | "established" | "emergency" | "released";

/** The events of which every part of the MSC is told. A message goes to one part only: see `routing/routes.ts`. */
export interface MscPart {
  /**
   * A connection, also a talker's, has become trusted. A part that wants an answer to paging to stay open holds it now.
   */
  connectionTrusted?(connection: MobileConnection): void;
  callEvent?(call: GroupCall, event: CallEvent): void;
  linkUp?(peer: string): void;
  linkDown?(peer: string): void;
  reset?(): void;
  holdings?(): { call: Reference; what: string }[];
}

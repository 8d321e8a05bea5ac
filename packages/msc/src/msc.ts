/**
 * A Mobile Switching Centre: anchor of some group calls and relay of others. It hands each message to the part that
 * `routing/routes.ts` names, and tells every part of the other events.
 */
import type { Action, Element, Host, View } from "@vgcs/element";
import { streamOf } from "@vgcs/media";
import type { ConnectionMessage, Message, MscProvisioning, Reference } from "@vgcs/protocol";
import { CallTable } from "./calls/call-table";
import { ConnectionTable } from "./connections/connection-table";
import type { MobileConnection } from "./connections/mobile-connection";
import type { MscContext, MscPart } from "./context";
import { GcrClient } from "./gcr-client";
import { Pager } from "./pager";
import { dispatch, refuse } from "./routing/dispatch";
import { type PeerRole, peerRoles } from "./routing/peer-roles";
import { CONNECTION_ROUTES, ROUTES } from "./routing/routes";
import { Deliveries } from "./sms/deliveries";
import { GroupMessages } from "./sms/group-messages";
import { Submissions } from "./sms/submissions";
import { GroupCallSpeech } from "./speech/group-call-speech";
import { SubscriberTable } from "./subscriber-table";
import { Telephony } from "./telephony/telephony";
import { VlrClient } from "./vlr-client";

export class Msc implements Element, MscContext {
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
  readonly parts: readonly MscPart[];
  private readonly speech: GroupCallSpeech;
  private readonly roles: ReadonlyMap<string, PeerRole>;

  constructor(
    readonly host: Host,
    readonly provisioning: MscProvisioning,
  ) {
    this.roles = peerRoles(provisioning);
    this.gcr = new GcrClient(this);
    this.vlr = new VlrClient(this);
    this.subscribers = new SubscriberTable(this);
    this.connections = new ConnectionTable(this);
    this.pager = new Pager(this);
    this.calls = new CallTable(this);
    this.speech = new GroupCallSpeech(this);
    this.telephony = new Telephony(this, this.speech);
    this.groupMessages = new GroupMessages(this);
    this.deliveries = new Deliveries(this);
    this.submissions = new Submissions(this);
    this.parts = [
      this.calls,
      this.speech,
      this.telephony,
      this.connections,
      this.subscribers,
      this.gcr,
      this.vlr,
      this.pager,
      this.groupMessages,
      this.deliveries,
      this.submissions,
    ];
  }

  isBss(peer: string): boolean {
    return this.roles.get(peer) === "bss";
  }

  isMsc(peer: string): boolean {
    return this.roles.get(peer) === "msc";
  }

  linkUp(peer: string): void {
    for (const part of this.parts) part.linkUp?.(peer);
  }

  linkDown(peer: string): void {
    for (const part of this.parts) part.linkDown?.(peer);
  }

  receive(peer: string, message: Message): boolean {
    const { byType, otherwise } = ROUTES[this.roles.get(peer) ?? "unknown"];
    return dispatch(byType, otherwise, this, peer, message);
  }

  receiveOn(connection: MobileConnection, message: ConnectionMessage): boolean {
    return dispatch(CONNECTION_ROUTES, refuse, this, connection, message);
  }

  /** A packet is a telephone call's if its SSRC names a line. The group calls get the rest, damaged ones too. */
  receiveRtp(peer: string, packet: Uint8Array): void {
    const stream = streamOf(packet);
    if (stream?.kind === "line") this.telephony.lines.onRtp(peer, packet, stream.id);
    else this.speech.onRtp(peer, packet, stream?.call);
  }

  act(action: Action): void {
    if (action.verb === "assign") this.calls.assign(action.imsi, action.channel === "dedicated");
    if (action.verb === "reset") for (const part of this.parts) part.reset?.();
  }

  view(call: Reference): View | undefined {
    return this.calls.anchored(call)?.view();
  }

  holdings() {
    return this.parts.flatMap((part) => part.holdings?.() ?? []);
  }
}

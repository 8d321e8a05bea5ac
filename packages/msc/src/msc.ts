/** A Mobile Switching Centre: anchor of some group calls and relay of others. It only hands events to its parts. */
import type { Action, Element, Host, View } from "@vgcs/element";
import type { Message, MscProvisioning, Reference } from "@vgcs/protocol";
import { GroupCalls } from "./calls/group-calls";
import { Connections } from "./connections";
import { GcrClient } from "./gcr-client";
import { Pager } from "./pager";
import type { Exchange, Service } from "./seams";
import { shortMessageServices } from "./sms";
import { Speech } from "./speech";
import { Subscribers } from "./subscribers";
import { Telephony } from "./telephony";
import { VlrClient } from "./vlr-client";

export class Msc implements Element, Exchange {
  readonly gcr: GcrClient;
  readonly vlr: VlrClient;
  readonly subscribers: Subscribers;
  readonly connections: Connections;
  readonly pager: Pager;
  readonly calls: GroupCalls;
  readonly services: readonly Service[];

  constructor(
    readonly host: Host,
    readonly provisioning: MscProvisioning,
  ) {
    this.gcr = new GcrClient(this);
    this.vlr = new VlrClient(this);
    this.subscribers = new Subscribers(this);
    this.connections = new Connections(this);
    this.pager = new Pager(this);
    this.calls = new GroupCalls(this);
    const speech = new Speech(this);
    this.services = [
      this.calls,
      speech,
      new Telephony(this, speech),
      this.connections,
      this.subscribers,
      this.gcr,
      this.vlr,
      this.pager,
      ...shortMessageServices(this),
    ];
  }

  isBss(peer: string): boolean {
    return Object.hasOwn(this.provisioning.bss, peer);
  }

  isMsc(peer: string): boolean {
    return this.provisioning.mscs.includes(peer);
  }

  linkUp(peer: string): void {
    for (const service of this.services) service.linkUp?.(peer);
  }

  linkDown(peer: string): void {
    for (const service of this.services) service.linkDown?.(peer);
  }

  receive(peer: string, message: Message): boolean {
    return this.services.some((service) => service.receive?.(peer, message));
  }

  receiveRtp(peer: string, packet: Uint8Array): void {
    if (!this.services.some((service) => service.receiveRtp?.(peer, packet))) this.host.drop("strangeRtp", { peer });
  }

  act(action: Action): void {
    if (action.verb === "assign") this.calls.assign(action.imsi, action.channel === "dedicated");
    if (action.verb === "reset") for (const service of this.services) service.reset?.();
  }

  view(call: Reference): View | undefined {
    return this.calls.anchored(call)?.view();
  }

  holdings() {
    return this.services.flatMap((service) => service.holdings?.() ?? []);
  }
}

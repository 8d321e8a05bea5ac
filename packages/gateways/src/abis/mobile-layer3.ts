/** What one mobile says to its MSC and hears from it, on the layer 2 links of its channel (TS 44.006). */
import type { ConnectionMessage, Cause, Message, MessageOf, Reference } from "@vgcs/protocol";
import { MobileSide } from "../dtap";
import { type Link, MAIN_LINK } from "./channel";
import type { RadioConnection } from "./radio-connection";

const SHORT_MESSAGES = 3;

export class MobileLayer3 {
  private readonly side: MobileSide;
  /** The links that are set up on the present channel, by their SAPI. */
  private readonly links = new Map<number, Link>();
  private imsi?: string;
  /** The call that CONNECT has named, or whose channel the mobile has talked on. */
  private named?: Reference;

  constructor(private readonly connection: RadioConnection) {
    const { abis, name, notifier } = connection.cell;
    this.named = connection.channel.group?.call;
    this.side = new MobileSide(abis, {
      connection: connection.id,
      cell: () => name,
      call: () => notifier.find(connection.call),
      instanceOf: (call) => abis.instanceOf(call),
      transmit: (octets, sapi) => this.transmit(octets, sapi),
      deliver: (message) => this.deliver(message),
    });
  }

  /** Before CONNECT, a caller's call is the one that its cell notifies for the group. */
  get call(): Reference | undefined {
    const { notifier } = this.connection.cell;
    const { groupId } = this.side;
    return this.named ?? (groupId && notifier.calls.find((call) => notifier.find(call)?.groupId === groupId));
  }

  /** A caller may get its traffic channel before any notification. The mobile makes no use of the reference then. */
  get awaitedCall(): Reference | undefined {
    const { groupIds } = this.connection.cell.abis.standard;
    const { groupId } = this.side;
    return groupId && (Object.keys(groupIds).find((call) => groupIds[call] === groupId) ?? groupId);
  }

  get refusal(): Cause | undefined {
    return this.side.refusal;
  }

  update(request: MessageOf<"LOCATION_UPDATING_REQUEST">): void {
    this.imsi = request.imsi;
    this.send(request);
  }

  send(message: ConnectionMessage): void {
    if (this.side.send(message)) return;
    const why = "the radio has no such message";
    this.connection.cell.abis.host.drop("unsendable", { from: this.connection.station, message: message.type, why });
  }

  receive(octets: Uint8Array): void {
    this.side.receive(octets);
  }

  /** 5.4.1: the first message sets the main link up. Short messages have a link of their own, on a traffic channel's SACCH. */
  transmit(octets: Uint8Array, sapi: number): void {
    const { channel } = this.connection;
    const known = this.links.get(sapi);
    if (known) return channel.passOn(known, octets);
    const link = sapi === 0 ? MAIN_LINK : { sapi, sacch: !channel.isSdcch };
    this.links.set(sapi, link);
    channel.established(link, sapi === 0 ? octets : undefined);
    if (sapi !== 0) channel.passOn(link, octets);
  }

  accept(link: Link): boolean {
    if (link.sapi === SHORT_MESSAGES) this.links.set(link.sapi, link);
    return link.sapi === SHORT_MESSAGES;
  }

  release({ sapi = 0 }: Link): void {
    this.links.delete(sapi);
  }

  /** Only the main link goes along to a new channel. */
  leaveChannel(): void {
    this.links.delete(SHORT_MESSAGES);
  }

  close(): void {
    this.side.close();
  }

  private deliver(message: Message): void {
    const { connection, imsi } = this;
    if (message.type === "CONNECT") this.named = message.call;
    if (message.type === "LOCATION_UPDATING_ACCEPT" && imsi) connection.cell.abis.imsis.set(message.tmsi, imsi);
    connection.deliver(message);
  }
}

/** The MSC's end of the standard A interface: it finds the call or the mobile that each message is for. */
import { type BssapMessage, BSSMAP_CAUSE } from "@vgcs/gsm";
import type { RtpPacket, StreamName } from "@vgcs/media";
import { hasConnection, type Message, type Paging, type Reference } from "@vgcs/protocol";
import { type BssapConnection, discard } from "../connection";
import type { AContext, End } from "../context";
import { Arrival } from "./arrival";
import { CallLeg } from "./call-leg";
import { CellWatch } from "./cell-watch";
import type { MscParts } from "./parts";
import { MobileAtMsc } from "./mobile";

/** Beyond this, the oldest message that waits for a silent BSS is given up. */
const MOST_WAITING = 10_000;
/** TS 48.008 3.2.2.36: a full-rate traffic channel, or an SDCCH. */
const CHANNEL_NEEDED = { call: 2, sms: 1 };

export class MscEnd implements End, MscParts {
  readonly mobiles = new Map<number, MobileAtMsc>();
  readonly legs = new Map<Reference, CallLeg>();
  readonly cellWatch: CellWatch;
  /**
   * The element does not wait for the BSS. So while a call's connections are being opened or cleared, its messages wait
   * here, and with them those for its talker, to keep their order.
   */
  private readonly waiting = new Map<Reference, Message[]>();

  constructor(readonly context: AContext) {
    this.cellWatch = new CellWatch(context);
  }

  send(message: Message): void {
    const call = this.callOf(message);
    if (call === undefined) return this.perform(message);
    const queue = this.waiting.get(call);
    if (!queue && !this.mustWait(call, message)) this.perform(message);
    else if (!queue) this.waiting.set(call, [message]);
    else if (queue.push(message) > MOST_WAITING)
      this.context.cannotSay(queue.shift() ?? message, "the BSS does not answer");
  }

  resume(call: Reference): void {
    const queue = this.waiting.get(call) ?? [];
    for (let [next] = queue; next && !this.mustWait(call, next); [next] = queue) {
      queue.shift();
      this.perform(next);
    }
    if (queue.length === 0) this.waiting.delete(call);
  }

  /** A new call's uplink is free, so a BSS must know of a talker before its cells open (TS 43.068 figure 2). */
  accepted(leg: CallLeg): void {
    const { call } = leg.id;
    const queue = this.waiting.get(call) ?? [];
    const index = queue.findIndex(({ type }) => type !== "VGCS_ASSIGNMENT_REQUEST");
    const word = queue[index];
    if (word?.type === "UPLINK_SEIZED_COMMAND") queue.unshift(...queue.splice(index, 1));
    if (word?.type === "ASSIGNMENT_REQUEST" && word.caller) leg.uplink.seat(word.connection);
    this.resume(call);
  }

  sendSpeech(stream: StreamName, packet: RtpPacket): void {
    if (stream.kind === "line") this.mobiles.get(stream.id)?.hear(packet);
    else if (stream.kind === "call") this.legs.get(stream.call)?.broadcast(packet);
    else this.legs.get(stream.call)?.uplink.talker?.hear(packet);
  }

  receive(message: BssapMessage): boolean {
    if (message.type === "RESOURCE_INDICATION") this.cellWatch.onIndication(message);
    return message.type === "RESOURCE_INDICATION";
  }

  accept(connection: BssapConnection, first: BssapMessage): boolean {
    if (first.type !== "COMPLETE_LAYER_3_INFORMATION") return false;
    const cell = this.context.cells.nameOf(first.cell);
    if (cell === undefined) discard(connection, BSSMAP_CAUSE.invalidCell);
    else new MobileAtMsc(this, this.context.draw(connection.place), cell).opened(connection, first);
    return true;
  }

  holdings() {
    return [...this.legs.keys()].map((call) => ({ call, what: `SCCP connections to ${this.context.peer}` }));
  }

  private callOf(message: Message): Reference | undefined {
    if (!hasConnection(message)) return "call" in message ? message.call : undefined;
    const mobile = this.mobiles.get(message.connection);
    if (mobile && message.type === "ASSIGNMENT_REQUEST") mobile.reference ??= message.call;
    return message.type === "ASSIGNMENT_REQUEST" ? message.call : mobile?.reference;
  }

  private mustWait(call: Reference, message: Message): boolean {
    const leg = this.legs.get(call);
    if (message.type === "CLEAR_COMMAND" && leg?.cells.get(message.cell ?? "")?.isOpening) return true;
    if (message.type !== "VGCS_SETUP") return leg?.isOpening ?? false;
    // A BSS refuses a reference that it still has.
    leg?.abandon();
    return this.legs.has(call);
  }

  private perform(message: Message): void {
    const { context } = this;
    if (message.type === "VGCS_SETUP") return void this.legs.set(message.call, new CallLeg(this, message));
    if (message.type === "PAGING") return this.page(message);
    if (message.type === "PREPARE_HANDOVER") return void new Arrival(this, message);
    if (hasConnection(message)) {
      if (message.type === "ASSIGNMENT_REQUEST" && message.caller)
        this.legs.get(message.call)?.uplink.seat(message.connection);
      // A connection may have ended at the BSS, of which the element has yet to hear.
      return this.mobiles.get(message.connection)?.send(message);
    }
    if (!("call" in message)) return context.cannotSay(message, "BSSMAP has no such message");
    const leg = this.legs.get(message.call ?? "");
    const instance = "instance" in message ? message.instance : undefined;
    if (leg && (instance ?? leg.id.instance) === leg.id.instance) leg.send(message);
    // The rejection of a request that has crossed the end of its call has no connection left, and needs none.
    else if (message.type !== "UPLINK_REJECT_COMMAND") context.cannotSay(message, "its call has no connection");
  }

  /** The BSS is told that the subscriber has groups, but not which (TS 48.008 3.2.2.85). */
  private page({ imsi, reason, priority, groupIds }: Paging): void {
    this.context.send({
      type: "PAGING",
      imsi,
      cells: [{ form: "all" }],
      channelNeeded: CHANNEL_NEEDED[reason],
      emlppPriority: priority || undefined,
      pagingInformation: { cause: reason, groupMember: groupIds.length > 0 },
    });
  }
}

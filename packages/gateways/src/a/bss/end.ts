/** The BSS's end of the standard A interface: it finds the call or the mobile that each message is for. */
import { type BssapMessage, BSSMAP_CAUSE } from "@vgcs/gsm";
import type { RtpPacket, StreamName } from "@vgcs/media";
import { hasConnection, type Message, type Reference } from "@vgcs/protocol";
import { awaitingClear, type BssapConnection } from "../connection";
import type { AContext, Bssap, End } from "../context";
import { ExpectedMobile } from "./arrival";
import { CallAtBss } from "./call";
import { MobileAtBss } from "./mobile";
import type { BssParts } from "./parts";
import { RoomReports } from "./room-reports";

/** TS 48.008 3.2.2.36. */
const FIRST_TRAFFIC_CHANNEL = 2;

export class BssEnd implements End, BssParts {
  readonly mobiles = new Map<number, MobileAtBss>();
  readonly callers = new Set<MobileAtBss>();
  readonly calls = new Map<Reference, CallAtBss>();
  readonly room: RoomReports;
  /** The handovers to this BSS, by the element's number for the connection. */
  private readonly expected = new Map<number, ExpectedMobile>();

  constructor(readonly context: AContext) {
    this.room = new RoomReports(context);
  }

  send(message: Message): void {
    const { context, mobiles } = this;
    const number = hasConnection(message) ? message.connection : "turn" in message ? message.turn : undefined;
    if (this.expected.get(number ?? 0)?.send(message)) return;
    switch (message.type) {
      case "CELL_AVAILABLE":
        return this.room.available(message.cell);
      case "LOCATION_UPDATING_REQUEST":
      case "CM_SERVICE_REQUEST":
      case "IMMEDIATE_SETUP":
      case "PAGING_RESPONSE":
        return new MobileAtBss(this, message.connection, message.cell ?? "").open(message);
    }
    const mobile = hasConnection(message) ? mobiles.get(message.connection) : undefined;
    const call = "call" in message && !hasConnection(message) ? this.calls.get(message.call ?? "") : undefined;
    const instance = "instance" in message ? message.instance : undefined;
    if (mobile) mobile.send(message);
    else if (call && (instance ?? call.id.instance) === call.id.instance) call.send(message);
    // The element also answers the clearing that this gateway has ordered for a connection that is lost.
    else if (message.type !== "CLEAR_COMPLETE") context.cannotSay(message, "it has no connection");
  }

  sendSpeech(stream: StreamName, packet: RtpPacket): void {
    if (stream.kind === "line") this.mobiles.get(stream.id)?.speak(packet);
    else if (!this.mobiles.get(packet.csrc ?? 0)?.speak(packet)) this.calls.get(stream.call)?.speak(packet);
  }

  receive(message: BssapMessage): boolean {
    if (message.type === "RESOURCE_REQUEST") this.room.onRequest(message);
    else if (message.type === "PAGING") this.page(message);
    else return false;
    return true;
  }

  accept(connection: BssapConnection, first: BssapMessage): boolean {
    const call = "call" in first && first.call ? this.calls.get(first.call.reference) : undefined;
    const refuse = (refusal: BssapMessage) => {
      connection.send(refusal);
      awaitingClear(connection);
    };
    switch (first.type) {
      case "VGCS_SETUP":
        // The MSC has given the former life up, if it sets the call up again.
        call?.abandon();
        if (first.call.broadcast) refuse({ type: "VGCS_SETUP_REFUSE", cause: BSSMAP_CAUSE.bssNotEquipped });
        else this.calls.set(first.call.reference, new CallAtBss(this, connection, first.call));
        return true;
      case "VGCS_ASSIGNMENT_REQUEST":
        if (call) call.addCell(connection, first);
        else refuse({ type: "VGCS_ASSIGNMENT_FAILURE", cause: BSSMAP_CAUSE.callNonExistent });
        return true;
      case "ASSIGNMENT_REQUEST":
        if (call?.uplink.talker) call.uplink.talker.assignedOn(connection, first);
        else refuse({ type: "ASSIGNMENT_FAILURE", cause: BSSMAP_CAUSE.callNonExistent });
        return true;
      case "HANDOVER_REQUEST":
        new ExpectedMobile(this, this.expected, connection, first).prepare();
        return true;
      default:
        return false;
    }
  }

  holdings() {
    return [...this.calls.keys()].map((call) => ({ call, what: "SCCP connections" }));
  }

  /** The MSC does not say which groups the subscriber has, so a member of any is paged in every call. */
  private page({ imsi, emlppPriority: priority = 0, channelNeeded = 0, pagingInformation }: Bssap<"PAGING">): void {
    const isMember = pagingInformation ? pagingInformation.groupMember : true;
    const groupIds = isMember ? [...this.calls.values()].map(({ groupId }) => groupId) : [];
    // Paged for a short message, a mobile answers by itself, as it must where the MSC gives no sign of a call.
    const isCall = pagingInformation ? pagingInformation.cause !== "sms" : channelNeeded >= FIRST_TRAFFIC_CHANNEL;
    const reason = isCall ? "call" : "sms";
    this.context.host.deliver({ type: "PAGING", imsi, reason, priority, groupIds });
  }
}

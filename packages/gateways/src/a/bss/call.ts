/** One life of a call, from the BSS's side: its controlling connection, its cells and its speech (TS 48.008 3.1.21). */
import {
  type BssapMessage,
  BSSMAP_CAUSE,
  causeOfBssmap,
  type CellIdentifier,
  type GroupCallReference,
} from "@vgcs/gsm";
import { callStream, type RtpPacket, type RtpStream, type SpeechFrame, talkerStream } from "@vgcs/media";
import type { Cause, Message, Millis } from "@vgcs/protocol";
import { decodeGroupSms } from "../../dtap";
import { awaitingClear, type BssapConnection, type ConnectionUser } from "../connection";
import type { Bssap } from "../context";
import { CellAtBss } from "./cell";
import type { BssParts } from "./parts";
import { QueuedAssignment } from "./queued-assignment";
import { UplinkAtBss } from "./uplink";

const LOWEST_PRIORITY = 1;
const MOST_EARLY = 32;
/** The downlink is taken from another cell's stream when this one has been silent for so long. */
const SOURCE_SILENCE: Millis = 100;

export class CallAtBss implements ConnectionUser {
  readonly id: { call: string; instance: number };
  readonly groupId: string;
  readonly uplink: UplinkAtBss;
  readonly callerAssignment: QueuedAssignment;
  readonly cells = new Map<string, CellAtBss>();
  /**
   * The element wants the call's keys and its channel policy with the set-up, and the standard gives them with each cell.
   * So the element hears of the call with its first cell or its caller, and what has come before waits here.
   */
  private early?: Message[] = [];
  private downlink?: { source: CellAtBss; at: Millis; mix: RtpStream };
  private toTalker?: RtpStream;

  constructor(
    readonly parts: BssParts,
    readonly connection: BssapConnection,
    readonly reference: GroupCallReference,
  ) {
    const { context } = parts;
    const call = reference.reference;
    this.id = { call, instance: context.draw(connection.place) };
    this.groupId = context.standard.groupIds[call] ?? call;
    this.uplink = new UplinkAtBss(parts, this);
    this.callerAssignment = new QueuedAssignment(context.host);
    connection.user = this;
    connection.send({ type: "VGCS_SETUP_ACK", features: { talkerPriority: context.network.talkerPriorities } });
  }

  addCell(connection: BssapConnection, request: Bssap<"VGCS_ASSIGNMENT_REQUEST">): void {
    const cell = this.parts.context.cells.nameOf(request.cell);
    if (cell === undefined) {
      connection.send({ type: "VGCS_ASSIGNMENT_FAILURE", cause: BSSMAP_CAUSE.invalidCell });
      return awaitingClear(connection);
    }
    this.cells.get(cell)?.abandon();
    this.cells.set(cell, new CellAtBss(this, cell, request.cell, connection));
    connection.user?.receive(request);
  }

  /** Names a cell as the MSC has named it for this call, since an MSC may read no other form. */
  identify(cell: string): CellIdentifier {
    return this.cells.get(cell)?.identifier ?? this.parts.context.cells.identify(cell);
  }

  /** Hands the element a cell's or a caller's assignment, and with the first of them the call itself. */
  begin(assignment: Message | undefined, first?: Bssap<"VGCS_ASSIGNMENT_REQUEST">): void {
    const { host } = this.parts.context;
    const { early = [] } = this;
    if (this.early) host.deliver(this.setUp(first));
    this.early = undefined;
    if (assignment) host.deliver(assignment);
    for (const message of early) host.deliver(message);
  }

  deliver(message: Message): void {
    if (!this.early) this.parts.context.host.deliver(message);
    else if (this.early.push(message) > MOST_EARLY) this.early.shift();
  }

  send(message: Message): void {
    if (this.uplink.send(message)) return;
    const cell = "cell" in message ? message.cell : undefined;
    if (message.type === "CLEAR_COMPLETE" && cell === undefined) {
      for (const each of this.cells.values()) each.outliveCall();
      this.close();
      this.connection.completeClear();
    } else if (!this.cells.get(cell ?? "")?.send(message) && message.type !== "CLEAR_COMPLETE") {
      this.parts.context.cannotSay(message, "it has no place on the call's connections");
    }
  }

  receive(message: BssapMessage): boolean {
    if (message.type === "CLEAR_COMMAND") this.clear(causeOfBssmap(message.cause));
    else if (message.type === "VGCS_SMS") {
      const shortMessage = decodeGroupSms(message.sms, this.parts.context);
      if (shortMessage) this.deliver({ type: "VGCS_SMS", ...this.id, shortMessage });
    } else return this.uplink.receive(message);
    return true;
  }

  lost(): void {
    this.close();
    this.clear("networkFailure");
  }

  abandon(): void {
    awaitingClear(this.connection);
    this.close();
    this.clear("callControl");
  }

  /** The talker's speech goes up on the stream of its cell. */
  speak(packet: RtpPacket): void {
    this.cells.get(this.uplink.cellOf(packet.csrc) ?? "")?.speech.send(packet);
  }

  /** Every cell's stream has the same downlink, of which the element wants one. */
  listensTo(cell: CellAtBss): boolean {
    const { downlink } = this;
    if (!downlink || downlink.source === cell || this.cells.get(downlink.source.name) !== downlink.source) return true;
    return this.parts.context.host.now() - downlink.at > SOURCE_SILENCE;
  }

  /** A talker on the group channel has no other downlink than the listeners. */
  hear(source: CellAtBss, frame: SpeechFrame): void {
    const { context } = this.parts;
    if (this.early) return;
    const mix = this.downlink?.mix ?? context.speechToElement(callStream(this.id.call));
    this.downlink = { source, at: context.host.now(), mix };
    mix.send(frame);
    if (this.uplink.talker?.isOnGroupChannel) this.hearAsTalker(frame);
  }

  hearAsTalker(frame: SpeechFrame): void {
    (this.toTalker ??= this.parts.context.speechToElement(talkerStream(this.id.call))).send(frame);
  }

  private setUp(first?: Bssap<"VGCS_ASSIGNMENT_REQUEST">): Message {
    const { priority = LOWEST_PRIORITY, acknowledge, keyNumber } = this.reference;
    const { vstk = new Uint8Array(16), vstkRand = new Uint8Array(5), requirement = "immediate" } = first ?? {};
    const cipher = keyNumber
      ? { keyNumber, vstk: new Uint8Array(vstk), vstkRand: new Uint8Array(vstkRand) }
      : undefined;
    const { id, groupId } = this;
    return { type: "VGCS_SETUP", ...id, groupId, priority, cipher, acknowledge, onDemand: requirement !== "immediate" };
  }

  private clear(cause: Cause): void {
    this.begin(undefined);
    this.parts.context.host.deliver({ type: "CLEAR_COMMAND", ...this.id, cause });
  }

  private close(): void {
    const { calls } = this.parts;
    if (calls.get(this.id.call) === this) calls.delete(this.id.call);
    this.callerAssignment.cancel();
    this.uplink.close();
    for (const cell of this.cells.values()) cell.abandon();
  }
}

/** One life of a call in the BSS, from the MSC's side: its controlling connection, and its cells (TS 48.008 3.1.21). */
import { type BssapMessage, BSSMAP_CAUSE, bssmapCause, causeOfBssmap, type GroupCallReference } from "@vgcs/gsm";
import { callStream, type FullRateSender, type RtpStream, type SpeechFrame } from "@vgcs/media";
import type { Cause, Clear, Message, VgcsAssignmentRequest, VgcsSetup } from "@vgcs/protocol";
import { encodeGroupSms } from "../../dtap";
import type { BssapConnection, ConnectionUser } from "../connection";
import { newSender } from "../speech";
import { CellLeg } from "./cell-leg";
import type { MscParts } from "./parts";
import { UplinkAtMsc } from "./uplink";

/** `failed`: the BSS has refused the call or dropped it, and the element has yet to clear it. */
type State = { name: "settingUp" | "up" | "clearing" } | { name: "failed"; cause: Cause };

/** TS 48.008 3.2.2.18 counts from 1 for the highest, where eMLPP has 7. */
const LEVELS = 8;

export class CallLeg implements ConnectionUser {
  readonly id: { call: string; instance: number };
  readonly reference: GroupCallReference;
  readonly priority: { level: number; mayPreempt: boolean; preemptable: boolean };
  readonly connection: BssapConnection;
  readonly uplink: UplinkAtMsc;
  readonly cells = new Map<string, CellLeg>();
  /** The connections that are still being cleared, which the call's next life must wait for. */
  private readonly unfinished = new Set<object>([this]);
  private state: State = { name: "settingUp" };
  private mix?: FullRateSender;
  private talkers?: RtpStream;

  constructor(
    readonly parts: MscParts,
    readonly setup: VgcsSetup,
  ) {
    const { call, instance, priority, acknowledge, cipher } = setup;
    const { context } = parts;
    this.id = { call, instance };
    this.reference = { reference: call, priority, acknowledge, keyNumber: cipher?.keyNumber };
    this.priority = { level: LEVELS - priority, mayPreempt: true, preemptable: true };
    this.uplink = new UplinkAtMsc(parts, this);
    const features = context.network.talkerPriorities ? { talkerPriority: true } : undefined;
    this.connection = context.open(
      { type: "VGCS_SETUP", call: this.reference, priority: this.priority, features },
      this,
      instance,
    );
    this.connection.expectAnswer();
  }

  /** Whether a connection that the call's next message may need is not ready. */
  get isOpening(): boolean {
    return this.state.name === "settingUp" || this.uplink.talker?.isOpening === true;
  }

  send(message: Message): void {
    const { context } = this.parts;
    if (message.type === "CLEAR_COMMAND") this.clear(message);
    else if (message.type === "VGCS_ASSIGNMENT_REQUEST") this.assign(message);
    else if (this.state.name !== "up") return;
    else if (message.type === "VGCS_SMS")
      this.connection.send({ type: "VGCS_SMS", sms: encodeGroupSms(message.shortMessage, context) });
    else if (!this.uplink.send(message)) context.cannotSay(message, "BSSMAP has no such message from an MSC");
  }

  /** Another life of the call is to begin. */
  abandon(): void {
    if (this.state.name !== "clearing") this.clear({ cause: "callControl" });
  }

  receive(message: BssapMessage): boolean {
    const { parts, state } = this;
    switch (message.type) {
      case "VGCS_SETUP_ACK":
        if (state.name !== "settingUp") return false;
        this.connection.answered();
        this.state = { name: "up" };
        parts.accepted(this);
        return true;
      case "VGCS_SETUP_REFUSE":
      case "CLEAR_REQUEST":
        this.fail(causeOfBssmap(message.cause));
        return true;
      case "CLEAR_COMPLETE":
        if (!this.connection.isClearing) return false;
        if (state.name === "clearing")
          parts.context.host.deliver({ type: "CLEAR_COMPLETE", ...this.id, cause: "callControl" });
        this.finished(this);
        return true;
      default:
        return this.uplink.receive(message);
    }
  }

  lost(): void {
    this.fail("equipmentFailure");
    this.finished(this);
  }

  begun(cell: CellLeg): void {
    this.unfinished.add(cell);
  }

  /** One of the call's connections has ended. */
  finished(part: object): void {
    this.unfinished.delete(part);
    this.forgetIfOver();
    this.parts.resume(this.id.call);
  }

  broadcast(frame: SpeechFrame): void {
    const packet = (this.mix ??= newSender(this.parts.context)).packet(frame);
    for (const { speech } of this.cells.values()) speech.forward(packet);
  }

  fromTalker(frame: SpeechFrame, turn: number | undefined): void {
    (this.talkers ??= this.parts.context.speechToElement(callStream(this.id.call))).send(frame, turn);
  }

  private assign({ cell, immediate = false }: VgcsAssignmentRequest): void {
    const { state, cells } = this;
    if (state.name === "failed") {
      this.parts.context.deliverLater({ type: "VGCS_ASSIGNMENT_FAILURE", ...this.id, cell, cause: state.cause });
    } else if (state.name === "up" && cells.has(cell)) cells.get(cell)?.assign(immediate);
    else if (state.name === "up") cells.set(cell, new CellLeg(this, cell, immediate));
  }

  private clear({ cell, cause }: Clear): void {
    if (cell !== undefined) return this.cells.get(cell)?.clear(cause);
    this.state = { name: "clearing" };
    this.close(bssmapCause(cause));
    this.forgetIfOver();
  }

  /** The element learns of it as the loss of the talker, and of each cell. */
  private fail(cause: Cause): void {
    if (this.state.name === "clearing" || this.state.name === "failed") return;
    const { context } = this.parts;
    context.host.log("warn", "the BSS has refused or dropped a call", {
      peer: context.peer,
      call: this.id.call,
      cause,
    });
    this.state = { name: "failed", cause };
    this.uplink.lose();
    for (const cell of this.cells.values()) cell.fail(cause);
    this.close(BSSMAP_CAUSE.callControl);
    this.parts.resume(this.id.call);
  }

  private close(cause: number): void {
    this.uplink.close();
    for (const cell of this.cells.values()) cell.discard();
    this.connection.clear(cause);
  }

  private forgetIfOver(): void {
    const { legs } = this.parts;
    const isOver = this.state.name === "clearing" && this.unfinished.size === 0;
    if (isOver && legs.get(this.id.call) === this) legs.delete(this.id.call);
  }
}

/**
 * One mobile, from the BSS's side. On a dedicated channel it has an SCCP connection of its own. As the talker on the
 * group channel it uses its call's.
 */
import { type BssapMessage, BSSMAP_CAUSE, bssmapCause, causeOfBssmap, VGCS_CLASSMARK_2 } from "@vgcs/gsm";
import { lineStream, type RtpStream, type SpeechFrame } from "@vgcs/media";
import type { Cause, Message } from "@vgcs/protocol";
import { MobileSide } from "../../dtap";
import { awaitingClear, type BssapConnection, type ConnectionUser } from "../connection";
import type { Bssap } from "../context";
import { CIPHER_ALGORITHM, cipherIn, NO_CIPHER, radioMessage } from "../elements";
import { CHOSEN, FULL_RATE, hasFullRate, SpeechLeg } from "../speech";
import type { CallAtBss } from "./call";
import type { BssParts } from "./parts";

export class MobileAtBss implements ConnectionUser {
  /** The element has no dedicated channel for it, and so no part in the clearing of its connection. */
  isOnGroupChannel: boolean;
  /** It is a talker that has been handed over, and waits in its old cell for the MSC's first message. */
  isArriving = false;
  private own?: BssapConnection;
  private speech?: SpeechLeg;
  private line?: RtpStream;
  private side?: MobileSide;
  private isForgotten = false;
  private state: "unopened" | "updating" | "open";
  /** For each assignment that the mobile has yet to complete: whether it is to a dedicated channel. */
  private assignments: boolean[] = [];

  /** With `call`, it is that call's talker. */
  constructor(
    private readonly parts: BssParts,
    readonly id: number,
    public cell: string,
    private call?: CallAtBss,
  ) {
    this.isOnGroupChannel = call !== undefined;
    this.state = "open";
    parts.mobiles.set(id, this);
  }

  /** Most turns pass without a message of the talker's own, so this is made only when it is needed. */
  private get dtap(): MobileSide {
    if (this.side) return this.side;
    const { parts } = this;
    const { context } = parts;
    this.side = new MobileSide(context, {
      connection: this.id,
      cell: () => this.cell,
      call: () => this.call?.id,
      instanceOf: (reference) => parts.calls.get(reference)?.id.instance ?? 0,
      transmit: (layer3, sapi) => this.transmitLayer3(layer3, sapi),
      deliver: (message) => this.deliver(message),
    });
    if (this.isForgotten) this.side.close();
    return this.side;
  }

  /** Why the network has said that it ends the connection or the turn. */
  get refusal(): Cause | undefined {
    return this.side?.refusal;
  }

  hasAskedFor({ groupId }: CallAtBss): boolean {
    return this.dtap.groupId !== undefined && Number(this.dtap.groupId) === Number(groupId);
  }

  /** The first message of a connection opens it. */
  open(first: Message): void {
    this.state = "unopened";
    this.send(first);
    if (!this.own) return this.fail(first);
    if (first.type === "LOCATION_UPDATING_REQUEST") this.state = "updating";
  }

  adopt(connection: BssapConnection, speech?: SpeechLeg): void {
    if (this.own) awaitingClear(this.own);
    this.own = connection;
    connection.user = this;
    if (!speech) return;
    this.speech = speech;
    speech.take = (frame) => this.hear(frame);
  }

  /** The MSC has opened a connection to move this talker to a dedicated channel. */
  assignedOn(connection: BssapConnection, request: Bssap<"ASSIGNMENT_REQUEST">): void {
    this.adopt(connection);
    this.assign({ ...request, call: undefined });
  }

  send(message: Message): void {
    const { context } = this.parts;
    switch (message.type) {
      case "ASSIGNMENT_COMPLETE":
        return this.complete(this.assignments.shift() ?? !this.isOnGroupChannel);
      case "CIPHER_MODE_COMPLETE":
        return this.transmit({ type: message.type, chosenAlgorithm: CIPHER_ALGORITHM });
      case "CLEAR_REQUEST":
        return this.own?.requestClear(bssmapCause(message.cause));
      case "CLEAR_COMPLETE":
        this.own?.completeClear();
        return this.forget();
      case "HANDOVER_REQUIRED":
        return this.transmit({
          type: message.type,
          cause: BSSMAP_CAUSE.betterCell,
          responseRequest: true,
          cells: [context.cells.identify(message.cell)],
        });
      case "HANDOVER_PERFORMED":
        this.cell = message.cell;
        return this.transmit({
          type: message.type,
          cause: BSSMAP_CAUSE.betterCell,
          cell: context.cells.identify(message.cell),
        });
      default:
        if (!this.dtap.send(message)) context.cannotSay(message, "it is no message from a mobile to an MSC");
        else if (message.type === "SETUP" || message.type === "IMMEDIATE_SETUP") this.parts.callers.add(this);
    }
  }

  receive(message: BssapMessage): boolean {
    const { host } = this.parts.context;
    const connection = this.id;
    this.isArriving &&= message.type === "CLEAR_COMMAND";
    switch (message.type) {
      case "DTAP":
        this.dtap.receive(message.layer3);
        return true;
      case "ASSIGNMENT_REQUEST":
        this.assignInTurn(message);
        return true;
      case "CIPHER_MODE_COMMAND":
        this.cipher(message);
        return true;
      case "CLEAR_COMMAND":
        this.clear(this.refusal ?? causeOfBssmap(message.cause));
        return true;
      case "HANDOVER_COMMAND":
        host.deliver({
          type: message.type,
          connection,
          reference: radioMessage(host, message.layer3, "downlink", "HANDOVER_COMMAND")?.handoverReference,
        });
        return true;
      case "HANDOVER_REQUIRED_REJECT":
        host.deliver({ type: message.type, connection, cause: causeOfBssmap(message.cause) });
        return true;
      case "CLASSMARK_REQUEST":
        this.transmit({ type: "CLASSMARK_UPDATE", classmark2: VGCS_CLASSMARK_2 });
        return true;
      default:
        return message.type === "COMMON_ID" || message.type === "HANDOVER_SUCCEEDED";
    }
  }

  lost(): void {
    this.own = undefined;
    this.clear(this.refusal ?? "networkFailure");
  }

  turnEnded(): void {
    if (!this.isOnGroupChannel) return;
    if (this.own) awaitingClear(this.own);
    this.forget();
  }

  /** Returns false if its speech is for its cell's stream. */
  speak(frame: SpeechFrame): boolean {
    if (!this.isOnGroupChannel) this.speech?.send(frame);
    return !this.isOnGroupChannel;
  }

  private deliver(message: Message): void {
    const { context, calls, callers } = this.parts;
    if (message.type === "TERMINATION") callers.delete(this);
    if (message.type !== "CONNECT") return context.host.deliver(message);
    const call = calls.get(message.call);
    this.seat(call, true);
    // A real mobile reads the key number in the call's notification.
    context.host.deliver({ ...message, keyNumber: call?.reference.keyNumber });
  }

  private assignInTurn(request: Bssap<"ASSIGNMENT_REQUEST">): void {
    const { calls, callers } = this.parts;
    const call = request.call && calls.get(request.call.reference);
    if (!call || !callers.has(this) || call.cells.get(this.cell)?.isUp) this.assign(request);
    else call.callerAssignment.hold(this.cell, () => callers.has(this) && this.assign(request));
  }

  /** With a call's reference, the assignment is to that call's group channel (TS 48.008 3.1.1.1). */
  private assign(request: Bssap<"ASSIGNMENT_REQUEST">): void {
    const { context, calls } = this.parts;
    const dedicated = request.call === undefined;
    if (!hasFullRate(context, request.codecs))
      return this.transmit({ type: "ASSIGNMENT_FAILURE", cause: BSSMAP_CAUSE.codecNotSupported });
    if (dedicated) (this.speech ??= new SpeechLeg(context, (frame) => this.hear(frame))).connect(request.address);
    const call = request.call ? calls.get(request.call.reference) : (this.call ?? this.calledGroup());
    // The radio model keeps a telephone call on the channel that it has.
    if (!call && dedicated) return this.complete(true);
    if (!call) return this.transmit({ type: "ASSIGNMENT_FAILURE", cause: BSSMAP_CAUSE.callNonExistent });
    const caller = this.seat(call);
    this.isOnGroupChannel = !dedicated;
    this.assignments.push(dedicated);
    call.begin({ type: request.type, connection: this.id, ...call.id, dedicated, cipher: cipherIn(request), caller });
  }

  /** An assignment to a dedicated channel names no call. A caller's is the latest one of its group, best in its cell. */
  private calledGroup(): CallAtBss | undefined {
    const calls = [...this.parts.calls.values()].filter((call) => this.hasAskedFor(call) && call.uplink.awaitsCaller);
    return calls.findLast(({ cells }) => cells.has(this.cell)) ?? calls.at(-1);
  }

  /** Returns whether that has made it the caller. An MSC that assigns it no channel does so with CONNECT. */
  private seat(call: CallAtBss | undefined, isUnassigned = false): boolean {
    if (!call || this.call) return false;
    this.call = call;
    this.parts.callers.delete(this);
    call.uplink.seat(this, "normal");
    if (!isUnassigned) return true;
    this.assignments.push(true);
    call.begin({ type: "ASSIGNMENT_REQUEST", connection: this.id, ...call.id, dedicated: true, caller: true });
    return true;
  }

  private complete(isDedicated: boolean): void {
    const speech = isDedicated && { address: this.speech?.address, codec: FULL_RATE };
    this.own?.send({ type: "ASSIGNMENT_COMPLETE", chosenChannel: CHOSEN.full, ...speech });
  }

  private cipher(command: Bssap<"CIPHER_MODE_COMMAND">): void {
    const cipher = cipherIn(command);
    if (cipher) this.parts.context.host.deliver({ type: command.type, connection: this.id, cipher });
    else if (command.encryption.algorithms.includes(NO_CIPHER)) {
      this.transmit({ type: "CIPHER_MODE_COMPLETE", chosenAlgorithm: NO_CIPHER });
      // TS 24.008 4.5.1.1: the command accepts a request for service, also if it starts no ciphering.
      if (this.state === "open") this.parts.context.host.deliver({ type: "CM_SERVICE_ACCEPT", connection: this.id });
    } else this.transmit({ type: "CIPHER_MODE_REJECT", cause: BSSMAP_CAUSE.cipheringAlgorithmNotSupported });
  }

  private clear(cause: Cause): void {
    const { own, state } = this;
    const isOnGroupChannel = this.isOnGroupChannel && !this.isArriving;
    if (isOnGroupChannel || state === "updating") {
      own?.completeClear();
      this.speech?.close();
      this.own = this.speech = undefined;
    }
    if (state === "updating" || (!own && !isOnGroupChannel)) this.forget();
    if (state !== "updating" && !isOnGroupChannel)
      this.parts.context.host.deliver({ type: "CLEAR_COMMAND", connection: this.id, cause });
  }

  private hear(frame: SpeechFrame): void {
    if (!this.call) (this.line ??= this.parts.context.speechToElement(lineStream(this.id))).send(frame);
    else if (this.call.uplink.talker === this && !this.isOnGroupChannel) this.call.hearAsTalker(frame);
  }

  private transmitLayer3(layer3: Uint8Array, sapi: 0 | 3): void {
    const { context } = this.parts;
    if (this.state !== "unopened") return this.transmit({ type: "DTAP", sapi, layer3 });
    this.state = "open";
    const cell = context.cells.identify(this.cell);
    this.own = context.open({ type: "COMPLETE_LAYER_3_INFORMATION", cell, layer3, codecs: [FULL_RATE] }, this, this.id);
  }

  /** The connection's first message cannot be said, so its channel is released. */
  private fail({ type }: Message): void {
    this.forget();
    if (type !== "LOCATION_UPDATING_REQUEST")
      this.parts.context.deliverLater({ type: "CLEAR_COMMAND", connection: this.id, cause: "networkFailure" });
  }

  /** Its own connection serves until it has reached the group channel. */
  private transmit(message: BssapMessage): void {
    const { own, call } = this;
    if (own && (!this.isOnGroupChannel || this.assignments.length > 0)) own.send(message);
    else if (call?.uplink.talker === this) call.connection.send(message);
  }

  private forget(): void {
    const { mobiles, callers } = this.parts;
    if (mobiles.get(this.id) === this) mobiles.delete(this.id);
    callers.delete(this);
    this.speech?.close();
    this.own = this.speech = undefined;
    this.isForgotten = true;
    this.side?.close();
  }
}

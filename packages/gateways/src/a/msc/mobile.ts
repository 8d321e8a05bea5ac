/**
 * One mobile, from the MSC's side. On a dedicated channel it has an SCCP connection of its own. As the talker on the
 * group channel it uses its call's.
 */
import { type BssapMessage, BSSMAP_CAUSE, bssmapCause, causeOfBssmap } from "@vgcs/gsm";
import { lineStream, type RtpStream, type SpeechFrame } from "@vgcs/media";
import type { AssignmentRequest, Cause, Message, Reference } from "@vgcs/protocol";
import { NetworkSide } from "../../dtap";
import { type BssapConnection, type ConnectionUser, discard } from "../connection";
import type { Bssap } from "../context";
import { handoverCommand, keyElements } from "../elements";
import { FULL_RATE, FULL_RATE_CHANNEL, GROUP_CHANNEL, hasFullRate, refusesCodec, SpeechLeg } from "../speech";
import type { CallLeg } from "./call-leg";
import type { MscParts } from "./parts";

/** BSSMAP has no word for these, so the mobile is told in a message of its own. */
const FOR_THE_MOBILE: ReadonlySet<Cause> = new Set<Cause>([
  "authenticationFailure",
  "unknownSubscriber",
  "notSubscribed",
  "timerExpiry",
]);

/**
 * With these a mobile begins a telephone call, or takes one. Before that it may have asked for a group call on the same
 * connection, and its BSS would take an assignment for the caller's.
 */
const TAKES_CALL: ReadonlySet<Message["type"]> = new Set<Message["type"]>(["CC_SETUP", "ALERTING", "CC_CONNECT"]);

const isUplinkRelease = (layer3: Uint8Array) => layer3[0] === 0x06 && layer3[1] === 0x0e;

export class MobileAtMsc implements ConnectionUser {
  /** The call among whose messages this mobile's keep their order. */
  reference?: Reference;
  private own?: BssapConnection;
  private speech?: SpeechLeg;
  private line?: RtpStream;
  private side?: NetworkSide;
  private isForgotten = false;
  /** For each assignment that has no answer yet: whether the element has ordered it. */
  private assignments: boolean[] = [];
  /** The element has the mobile on the group channel, and so will not clear the connection that it has left. */
  private isOnGroupChannel: boolean;
  private isExplained = false;
  private isCleared = false;
  /** The cause of a clearing that waits for the end of a telephone call's assignment. */
  private dueClear?: Cause;
  private hasFirstMessage = false;

  /** With `leg`, it is that call's talker. */
  constructor(
    private readonly parts: MscParts,
    readonly id: number,
    public cell: string,
    public leg?: CallLeg,
  ) {
    this.reference = leg?.id.call;
    this.isOnGroupChannel = leg !== undefined;
    parts.mobiles.set(id, this);
  }

  /** Most turns pass without a message of the talker's own, so this is made only when it is needed. */
  private get dtap(): NetworkSide {
    if (this.side) return this.side;
    const { parts } = this;
    const { context } = parts;
    this.side = new NetworkSide(context, {
      connection: this.id,
      cell: () => this.cell,
      call: () => this.leg?.id,
      instanceOf: (call) => parts.legs.get(call)?.id.instance ?? 0,
      transmit: (layer3, sapi) => this.transmit({ type: "DTAP", sapi, layer3 }),
      deliver: (message) => {
        context.host.deliver(message);
        if (TAKES_CALL.has(message.type)) this.assignForTelephony();
      },
      isTakenOver: () => !this.hasFirstMessage,
      finished: () => this.end(),
    });
    if (this.isForgotten) this.side.close();
    return this.side;
  }

  get isOpening(): boolean {
    return this.own?.isConnecting ?? false;
  }

  opened(connection: BssapConnection, { layer3, codecs }: Bssap<"COMPLETE_LAYER_3_INFORMATION">): void {
    this.adopt(connection);
    hasFullRate(this.parts.context, codecs);
    // A first message that the element never sees, or never answers, must not keep the connection for ever.
    connection.expectAnswer();
    this.hasFirstMessage = true;
    this.dtap.receive(layer3);
  }

  adopt(connection: BssapConnection, speech?: SpeechLeg): void {
    this.own = connection;
    connection.user = this;
    this.speech = speech;
    if (speech) speech.take = (frame) => this.speak(frame);
  }

  send(message: Message): void {
    const { context } = this.parts;
    this.own?.answered();
    switch (message.type) {
      case "CLEAR_COMMAND":
        return this.clear(message.cause);
      case "ASSIGNMENT_REQUEST":
        return this.assign(message);
      case "CIPHER_MODE_COMMAND":
        this.dtap.accepted();
        return this.transmit({ type: message.type, ...keyElements(context.host, message.cipher) });
      case "HANDOVER_COMMAND":
        return this.transmit({
          type: message.type,
          layer3: message.command ?? handoverCommand(message.reference ?? 0),
        });
      case "HANDOVER_REQUIRED_REJECT":
        return this.transmit({ type: message.type, cause: bssmapCause(message.cause ?? "networkFailure") });
      case "HANDOVER_ACKNOWLEDGE":
        // The HANDOVER REQUEST has said all that this does.
        return;
      default:
        if (!this.dtap.send(message)) context.cannotSay(message, "it is no message from an MSC to a mobile");
    }
  }

  receive(message: BssapMessage): boolean {
    const { host, cells } = this.parts.context;
    const connection = this.id;
    switch (message.type) {
      case "DTAP":
        if (isUplinkRelease(message.layer3)) this.leg?.uplink.onRadioRelease(this);
        else this.dtap.receive(message.layer3);
        return true;
      case "ASSIGNMENT_COMPLETE":
        this.onAssigned(message);
        return true;
      case "CIPHER_MODE_COMPLETE":
        host.deliver({ type: message.type, connection });
        return true;
      case "ASSIGNMENT_FAILURE":
      case "CIPHER_MODE_REJECT":
      case "CLEAR_REQUEST":
        refusesCodec(this.parts.context, message.cause);
        this.assignments = this.assignments.filter((isElements) => isElements);
        this.own?.expectAnswer();
        if (this.dueClear) this.clear(this.dueClear);
        else host.deliver({ type: "CLEAR_REQUEST", connection, cause: causeOfBssmap(message.cause) });
        return true;
      case "CLEAR_COMPLETE":
        if (!this.own?.isClearing) return false;
        this.forget();
        host.deliver({ type: message.type, connection, cause: "callControl" });
        return true;
      case "HANDOVER_REQUIRED":
        host.deliver({ type: message.type, connection, cell: cells.nameOf(message.cells[0]) ?? "" });
        return true;
      case "HANDOVER_PERFORMED":
        this.cell = cells.nameOf(message.cell) ?? this.cell;
        this.leg?.uplink.moved(this);
        host.deliver({ type: message.type, connection, cell: this.cell });
        return true;
      default:
        return [
          "CLASSMARK_UPDATE",
          "SAPI_N_REJECT",
          "QUEUING_INDICATION",
          "HANDOVER_COMPLETE",
          "HANDOVER_FAILURE",
        ].includes(message.type);
    }
  }

  confirmed(): void {
    if (this.reference !== undefined) this.parts.resume(this.reference);
  }

  lost(): void {
    const isNews = !this.isCleared;
    this.forget();
    if (isNews)
      this.parts.context.host.deliver({ type: "CLEAR_REQUEST", connection: this.id, cause: "equipmentFailure" });
    this.confirmed();
  }

  /** Tells the mobile why its connection or its turn ends, if BSSMAP cannot. */
  explain(cause: Cause): void {
    if (this.isExplained || !FOR_THE_MOBILE.has(cause)) return;
    this.isExplained = true;
    this.dtap.refuse(cause);
  }

  turnEnded(): void {
    if (this.isOnGroupChannel) this.end();
  }

  /** On the group channel a talker hears the cell's downlink, which is the only one that the standard has for it. */
  hear(frame: SpeechFrame): void {
    if (!this.isOnGroupChannel) this.speech?.send(frame);
  }

  /** A BSS holds the mobile's messages back during an assignment, and would drop the call's release with a clearing. */
  private clear(cause: Cause): void {
    if (!this.own) return;
    this.explain(cause);
    this.isCleared = true;
    this.dueClear = this.assignments.includes(false) ? cause : undefined;
    if (this.dueClear) this.own.expectAnswer();
    else this.own.clear(bssmapCause(cause));
  }

  /**
   * UP-12, TS 43.068 7.2, TS 48.008 3.1.1.1: with the call's reference, an assignment on the mobile's own connection
   * puts it on the group channel. For a talker that has no such connection, an assignment opens one.
   */
  private assign(request: AssignmentRequest): void {
    const { own, leg } = this;
    const { context } = this.parts;
    const talking = leg && { call: leg.reference, talker: true };
    const keys = request.cipher && keyElements(context.host, request.cipher);
    if (!own && !(talking && request.dedicated))
      return context.cannotSay(
        { type: "ASSIGNMENT_REQUEST", ...request },
        "the mobile has no dedicated channel to leave",
      );
    this.isOnGroupChannel = !request.dedicated;
    this.assignments.push(true);
    if (!request.dedicated)
      return void own?.send({
        type: "ASSIGNMENT_REQUEST",
        channelType: GROUP_CHANNEL,
        codecs: [FULL_RATE],
        ...talking,
      });
    const assignment = { ...this.dedicatedChannel(), priority: leg?.priority, ...keys };
    if (own) own.send(assignment);
    else this.own = context.open({ ...assignment, ...talking }, this);
  }

  /** The elements need no assignment for a telephone call's speech, but the standard does. */
  private assignForTelephony(): void {
    if (this.speech || this.leg || !this.own || this.own.isClearing) return;
    this.assignments.push(false);
    this.own.send(this.dedicatedChannel());
  }

  private dedicatedChannel(): Bssap<"ASSIGNMENT_REQUEST"> {
    this.speech ??= new SpeechLeg(this.parts.context, (frame) => this.speak(frame));
    return { type: "ASSIGNMENT_REQUEST", channelType: FULL_RATE_CHANNEL, ...this.speech.offer };
  }

  private onAssigned({ address, codec }: Bssap<"ASSIGNMENT_COMPLETE">): void {
    const { context } = this.parts;
    const isElements = this.assignments.shift() ?? true;
    hasFullRate(context, codec && [codec]);
    this.speech?.connect(address);
    if (this.isOnGroupChannel && this.assignments.length === 0)
      this.leaveOwnConnection(BSSMAP_CAUSE.joinedGroupCallChannel);
    if (isElements) context.host.deliver({ type: "ASSIGNMENT_COMPLETE", connection: this.id });
    if (this.dueClear) this.clear(this.dueClear);
  }

  private speak(frame: SpeechFrame): void {
    if (this.leg) this.leg.fromTalker(frame, this.id);
    else (this.line ??= this.parts.context.speechToElement(lineStream(this.id))).send(frame);
  }

  private transmit(message: BssapMessage): void {
    const { own, leg } = this;
    if (own) own.send(message);
    else if (leg?.uplink.talker === this) leg.connection.send(message);
  }

  /** Clears the mobile's connection, of which the element knows nothing or no more. */
  private leaveOwnConnection(cause: number): void {
    const { own } = this;
    this.speech?.close();
    this.own = this.speech = undefined;
    this.assignments = [];
    if (own) discard(own, cause);
  }

  private end(): void {
    this.leaveOwnConnection(BSSMAP_CAUSE.callControl);
    this.forget();
  }

  private forget(): void {
    const { mobiles } = this.parts;
    if (mobiles.get(this.id) === this) mobiles.delete(this.id);
    this.speech?.close();
    this.own = this.speech = undefined;
    this.isForgotten = true;
    this.side?.close();
  }
}

/** A mobile's connection to its MSC: a dedicated channel, or its turn on the group channel. */
import { type Bearer, StateMachine, type Timer } from "@vgcs/element";
import type { AssignmentCommand, Cause, ConnectionMessage, Message, Millis, Speech, Without } from "@vgcs/protocol";
import type { Cell } from "../air/cell";
import { Handover } from "./handover";
import type { Mobile } from "./mobile";
import { RandomAccess } from "./random-access";
import { authenticate, keyFor } from "./usim";

/** How long a mobile looks for a cell in service, and how long for a registration and a channel. */
const SERVICE_WAIT: Millis = 1500;
const CHANNEL_WAIT: Millis = 10_000;

export type OutgoingMessage = Without<ConnectionMessage, "connection">;

/** Builds a link's first message, at the moment when it can be sent. */
export type FirstMessage = (link: RadioLink) => OutgoingMessage;

/** `opening`: it waits for a channel. `requested`: its first message has gone, and the MSC has yet to accept it. */
type State = "opening" | "requested" | "up" | "closed";

export const LINK = new StateMachine<State>("mobileLink", {
  opening: ["requested", "up", "closed"],
  requested: ["up", "closed"],
  up: ["closed"],
  closed: [],
});

export class RadioLink {
  /** The connection's number, which is 0 until the BSS has assigned one. */
  id = 0;
  key?: Uint8Array;
  /** The eMLPP level of what the link carries. A group call of a higher level pre-empts it. */
  priority = Infinity;
  /** The location area of the MSC that controls the link. */
  area = "";
  /** The MSC has sent something on the link, so the link can be handed over. */
  confirmed = false;
  handover?: Handover;
  /** It has been under a BSS with the standard A interface, so the network must prepare each handover to another BSS. */
  hasCrossedStandard = false;
  private state: State = "opening";
  /** The messages that wait for the MSC to accept the link, or for a handover to end. */
  private queue: OutgoingMessage[] = [];
  private opening?: { first: FirstMessage; timers: Timer[]; rach?: RandomAccess };

  constructor(
    private readonly mobile: Mobile,
    public cell: Cell,
    public dedicated: boolean,
  ) {}

  get open(): boolean {
    return this.state !== "closed";
  }

  /** Whether the link has had a channel, and no message has been left waiting. */
  get hasSentAll(): boolean {
    return this.id !== 0 && this.queue.length === 0;
  }

  /** Asks for a dedicated channel, as soon as the mobile is registered. */
  request(first: FirstMessage): void {
    const { host } = this.mobile.fleet;
    const timers = [
      host.after(SERVICE_WAIT, () => this.cell.inService || this.end("radioInterfaceFailure")),
      host.after(CHANNEL_WAIT, () => this.end("congestion")),
    ];
    this.opening = { first, timers };
    this.proceed();
  }

  proceed(): void {
    const { opening } = this;
    if (!opening || opening.rach || !this.mobile.registered || !this.mobile.camped) return;
    opening.rach = new RandomAccess(this.mobile, this.cell, (connection) => {
      this.stopOpening();
      this.begin(connection, "requested");
      this.sendNow(opening.first(this));
    });
  }

  /** A link that has no channel yet outlasts a short loss of service. */
  pause(): boolean {
    const { opening } = this;
    if (!opening) return false;
    opening.rach?.cancel();
    this.stopOpening();
    this.request(opening.first);
    return true;
  }

  begin(id: number, state: "requested" | "up" = "up"): void {
    this.id = id;
    this.area = this.cell.area;
    this.enter(state);
    this.mobile.fleet.radio.setReporting(this, true);
  }

  /** Sends a message, or queues it until the MSC has accepted the link. */
  send(message: OutgoingMessage): void {
    if (this.state === "up" && !this.handover) this.sendNow(message);
    else if (this.open) this.queue.push(message);
  }

  /** Sends a message again that may have been lost, unless it is still in the queue. */
  repeat(message: OutgoingMessage): void {
    if (!this.queue.some(({ type }) => type === message.type)) this.send(message);
  }

  sendSpeech(frame: Omit<Speech, "connection">): void {
    if (this.state === "up") this.transmit({ type: "SPEECH", ...frame, connection: this.id }, "speech");
  }

  report(): void {
    this.transmit({ type: "MEASUREMENT_REPORT", connection: this.id }, "report");
  }

  transmit(message: Message, bearer: Bearer = "facch"): void {
    const { mobile } = this;
    if (this.dedicated) mobile.transmit(this.cell, message, bearer, true, this.key);
    else if (mobile.channel) mobile.transmit(mobile.channel, message, bearer);
  }

  /** The mobile ends the link. A talker gives up the uplink; on any other link the mobile disconnects. */
  close(cause: Cause = "normalClearing", said = cause): void {
    if (this.id && this.open) {
      const { activity } = this.mobile;
      const talker = activity.name === "talking";
      const goodbye: Message = talker
        ? { type: "UPLINK_RELEASE", cause, turn: this.id }
        : { type: "DISCONNECT", connection: this.id, cause: said };
      this.transmit(goodbye);
      if (talker) this.mobile.givenUp.turn(this.id, activity.call);
    }
    this.end(cause, true);
  }

  /** Ends the link without a message, since the network knows or will notice. */
  end(cause: Cause, byMobile = false): void {
    if (!this.open) return;
    this.enter("closed");
    this.opening?.rach?.cancel();
    this.stopOpening();
    this.handover?.abandon();
    this.mobile.fleet.radio.setReporting(this, false);
    this.mobile.linkEnded(this, cause, byMobile);
  }

  handOverTo(target: Cell): void {
    if (this.handover && this.handover.target !== target) this.handover.callOff();
    if (this.confirmed && this.state === "up" && !this.handover && target !== this.cell) {
      this.handover = new Handover(this.mobile, this, target);
    }
    this.handover?.proceed();
  }

  /**
   * SEC-3, TS 43.068 7.3: a talker's link starts anew under another BSS, with the key that the handover names. A
   * dedicated channel there shows that the MSC has the link already.
   */
  changeBss(dedicated: boolean, challenge?: Uint8Array): void {
    this.key = challenge && keyFor(this.mobile, challenge);
    this.confirmed = dedicated;
  }

  /** It is ciphered or, in a network that ciphers nothing, as private as it will get. */
  get isPrivate(): boolean {
    return this.key !== undefined || (this.mobile.fleet.network.ciphering === false && this.state === "up");
  }

  flush(): void {
    if (this.state === "requested") this.enter("up");
    for (const message of this.queue.splice(0)) this.send(message);
  }

  /** Takes the messages that any link can get: identification, authentication, ciphering and assignment. */
  receive(message: Message): boolean {
    const { mobile } = this;
    this.confirmed = true;
    switch (message.type) {
      case "IDENTITY_REQUEST":
        this.sendNow({ type: "IDENTITY_RESPONSE", imsi: mobile.imsi });
        return true;
      case "AUTHENTICATION_REQUEST":
        this.sendNow({ type: "AUTHENTICATION_RESPONSE", response: authenticate(mobile, message.challenge).response });
        return true;
      case "CIPHERING_MODE_COMMAND":
        this.key = keyFor(mobile, message.challenge);
        this.sendNow({ type: "CIPHER_MODE_COMPLETE" });
        this.flush();
        mobile.parts?.sms?.resume();
        return true;
      case "HANDOVER_COMMAND":
      case "HANDOVER_REQUIRED_REJECT":
        this.handover?.onAnswer(message);
        return true;
      case "CM_SERVICE_ACCEPT":
        this.flush();
        if (this.isPrivate) mobile.parts?.sms?.resume();
        return true;
      case "CC_SETUP":
      case "RP_DATA":
        // Where no ciphering starts, the MSC accepts an answer to its paging by using the link.
        if (mobile.fleet.network.ciphering === false) this.flush();
        return false;
      case "ASSIGNMENT_COMMAND":
        this.assign(message);
        mobile.parts?.sms?.resume();
        return true;
      default:
        return false;
    }
  }

  /** 7.2. */
  private assign({ dedicated = false, challenge, groupChannel }: AssignmentCommand): void {
    const { mobile } = this;
    if (challenge) this.key = keyFor(mobile, challenge);
    if (groupChannel) mobile.calls.take(groupChannel);
    this.dedicated = dedicated;
    // An MSC may put the caller on the group channel before CONNECT, which then comes there.
    if (groupChannel && mobile.activity.name === "settingUp") mobile.join(mobile.calls.channelOf(groupChannel));
    mobile.retune();
    mobile.selectCall();
    if (!this.open) return;
    this.sendNow({ type: "ASSIGNMENT_COMPLETE" });
  }

  private sendNow(message: OutgoingMessage): void {
    const onSacch = this.mobile.activity.name === "talking" && message.type.startsWith("RP_");
    this.transmit({ ...message, connection: this.id }, onSacch ? "sacch" : "facch");
  }

  private enter(state: State): void {
    this.state = LINK.step(this.mobile.fleet.host, this.state, state);
  }

  private stopOpening(): void {
    for (const timer of this.opening?.timers ?? []) timer.cancel();
    this.opening = undefined;
  }
}

/** A mobile's connection to its MSC: a dedicated channel, or its turn on the group channel. */
import type { Bearer, Timer } from "@vgcs/element";
import type { AssignmentCommand, Cause, ConnectionMessage, Message, Millis, Speech, Without } from "@vgcs/protocol";
import type { Cell } from "../cell";
import { Handover } from "./handover";
import type { Mobile } from "./mobile";
import { RandomAccess } from "./random-access";

/** How long a mobile looks for a cell in service, and how long for a registration and a channel. */
const SERVICE_WAIT: Millis = 1500;
const CHANNEL_WAIT: Millis = 10_000;

export type Outgoing = Without<ConnectionMessage, "connection">;

/** Builds a link's first message, at the moment when it can be sent. */
export type Opening = (link: Link) => Outgoing;

export class Link {
  /** 0 until the BSS has given it one. */
  id = 0;
  key?: Uint8Array;
  /** The eMLPP level of what it carries. A group call of a higher one pre-empts it. */
  priority = Infinity;
  /** The location area of the MSC that controls it. */
  area = "";
  /** The MSC has spoken on it, so that it can be handed over. */
  confirmed = false;
  handover?: Handover;
  private state: "opening" | "requested" | "up" | "closed" = "opening";
  /** Waits for the MSC to accept the link, or for a handover to end. */
  private queue: Outgoing[] = [];
  private opening?: { first: Opening; timers: Timer[]; rach?: RandomAccess };

  constructor(
    private readonly mobile: Mobile,
    public cell: Cell,
    public dedicated: boolean,
  ) {}

  get open(): boolean {
    return this.state !== "closed";
  }

  /** Asks for a dedicated channel, as soon as the mobile is registered. */
  request(first: Opening): void {
    const { host } = this.mobile.depot;
    const timers = [
      host.after(SERVICE_WAIT, () => this.cell.inService || this.end("radioInterfaceFailure")),
      host.after(CHANNEL_WAIT, () => this.end("congestion")),
    ];
    this.opening = { first, timers };
    this.proceed();
  }

  proceed(): void {
    const { opening } = this;
    if (!opening || opening.rach || !this.mobile.registered) return;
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
    this.state = state;
    this.mobile.depot.radio.setReporting(this, true);
  }

  /** It may be called at once: messages wait until the link is accepted. */
  send(message: Outgoing): void {
    if (this.state === "up" && !this.handover) this.sendNow(message);
    else if (this.open) this.queue.push(message);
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

  /** The mobile ends it. A talker gives up the uplink; on any other link it disconnects. */
  close(cause: Cause = "normalClearing"): void {
    if (this.id && this.open) {
      const talker = this.mobile.activity.name === "talking";
      const goodbye: Message = talker
        ? { type: "UPLINK_RELEASE", cause, turn: this.id }
        : { type: "DISCONNECT", connection: this.id, cause };
      this.transmit(goodbye);
      if (talker) this.mobile.lastTurn = this.id;
    }
    this.end(cause, true);
  }

  /** It is over, and the network knows or will notice. */
  end(cause: Cause, byMobile = false): void {
    if (!this.open) return;
    this.state = "closed";
    this.opening?.rach?.cancel();
    this.stopOpening();
    this.handover?.abandon();
    this.mobile.depot.radio.setReporting(this, false);
    this.mobile.linkEnded(this, cause, byMobile);
  }

  follow(target: Cell): void {
    if (this.confirmed && this.state === "up" && !this.handover)
      this.handover = new Handover(this.mobile, this, target);
    this.handover?.proceed();
  }

  flush(): void {
    if (this.state === "requested") this.state = "up";
    for (const message of this.queue.splice(0)) this.send(message);
  }

  /** Deals with what any link can be asked. */
  receive(message: Message): boolean {
    const { mobile } = this;
    this.confirmed = true;
    switch (message.type) {
      case "IDENTITY_REQUEST":
        this.sendNow({ type: "IDENTITY_RESPONSE", imsi: mobile.imsi });
        return true;
      case "AUTHENTICATION_REQUEST":
        this.sendNow({ type: "AUTHENTICATION_RESPONSE", response: this.usim(message.challenge).response });
        return true;
      case "CIPHERING_MODE_COMMAND":
        this.key = this.usim(message.challenge).key;
        this.sendNow({ type: "CIPHER_MODE_COMPLETE" });
        this.flush();
        mobile.parts?.sms?.resume();
        return true;
      case "CM_SERVICE_ACCEPT":
        this.flush();
        return true;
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
    if (challenge) this.key = this.usim(challenge).key;
    if (groupChannel) this.cell.notify(groupChannel, false);
    this.dedicated = dedicated;
    this.sendNow({ type: "ASSIGNMENT_COMPLETE" });
  }

  private sendNow(message: Outgoing): void {
    const onSacch = this.mobile.activity.name === "talking" && message.type.startsWith("RP_");
    this.transmit({ ...message, connection: this.id }, onSacch ? "sacch" : "facch");
  }

  private usim(challenge: Uint8Array) {
    const { depot, imsi, provisioning } = this.mobile;
    return depot.keys.authenticate(provisioning.wrongKey ? `not ${imsi}` : imsi, challenge);
  }

  private stopOpening(): void {
    for (const timer of this.opening?.timers ?? []) timer.cancel();
    this.opening = undefined;
  }
}

/** One link between the MSC and a mobile: a dedicated channel, or a talker's turn on the group channel. */
import { StateMachine, type Timer } from "@vgcs/element";
import type { Cause, ConnectionMessage, Identity, IndividualCipher, Message, MessageOf, Without } from "@vgcs/protocol";
import type { GroupCall } from "../calls/group-call";
import type { Talker } from "../calls/talker";
import type { MscContext } from "../context";
import type { Subscriber } from "../subscriber-table";

/** A procedure that keeps a connection open, such as a talker's turn, a telephone call or a short message. */
export interface ConnectionUser {
  /** The connection has gone while this user held it. */
  closed(cause: Cause): void;
}

/** How long a mobile may take to answer, or to say what a new connection is for. */
const ANSWER_WITHIN = 15_000;

type Phase = "unproven" | "trusted" | "closed";

export const CONNECTION = new StateMachine<Phase>("connection", {
  unproven: ["trusted", "closed"],
  trusted: ["closed"],
  closed: [],
});

type Answer = "IDENTITY_RESPONSE" | "AUTHENTICATION_RESPONSE" | "CIPHER_MODE_COMPLETE";

export class MobileConnection {
  subscriber?: Subscriber;
  /** The individual key that is in use on the connection's dedicated channel. */
  cipher?: IndividualCipher;
  /** The group call in which this connection's mobile is the talker. */
  talksIn?: GroupCall;
  talker?: Talker;
  /** The VLR or the GCR is being asked about a SETUP that came on this connection. */
  checkingSetUp = false;
  private phase: Phase = "unproven";
  private readonly users = new Set<ConnectionUser>();
  private expected?: { type: Answer; then: (answer: Message) => void; timer: Timer };
  private unused?: Timer;
  /** What the mobile sent before it was trusted. */
  private early: ConnectionMessage[] = [];

  constructor(
    private readonly msc: MscContext,
    readonly id: number,
    /** The mobile's BSS or, after a handover to another area, the MSC there. */
    public peer: string,
    public cell: string,
    public dedicated: boolean,
  ) {}

  /** The subscriber is authenticated and, on a dedicated channel, ciphering is on. */
  get trusted(): boolean {
    return this.phase === "trusted";
  }

  /** It is a dedicated channel, in a network that ciphers those. */
  get isCipherable(): boolean {
    return this.dedicated && this.msc.provisioning.network.ciphering !== false;
  }

  get open(): boolean {
    return this.phase !== "closed";
  }

  send(message: Without<ConnectionMessage, "connection">): void {
    if (this.open) this.msc.host.send(this.peer, { ...message, connection: this.id });
  }

  hold(user: ConnectionUser): void {
    this.users.add(user);
    this.unused?.cancel();
  }

  /** The connection is cleared when its last user lets go. */
  letGo(user: ConnectionUser): void {
    if (this.users.delete(user)) this.closeIfUnused();
  }

  closeIfUnused(): void {
    if (this.users.size === 0) this.close("callControl");
  }

  /** Closes the connection unless the mobile soon says what it is for. */
  awaitUse(): void {
    this.unused = this.msc.host.after(ANSWER_WITHIN, () => this.close("timerExpiry"));
  }

  /** Closes the connection and tells its users. `except` is the user that asks for this, and needs no telling. */
  close(cause: Cause, except?: ConnectionUser): void {
    if (!this.open) return;
    this.phase = CONNECTION.step(this.msc.host, this.phase, "closed");
    this.expected?.timer.cancel();
    this.unused?.cancel();
    this.msc.connections.forget(this);
    for (const user of [...this.users]) if (user !== except && this.users.delete(user)) user.closed(cause);
    if (this.dedicated) this.msc.connections.clearCommands.send(this.peer, this.id, cause);
  }

  /** Finds the subscriber, asking for the IMSI if the TMSI is unknown (figure 7). */
  identify(identity: Identity, then: (subscriber: Subscriber) => void): void {
    const found = (subscriber?: Subscriber) => {
      if (!subscriber) return this.close("unknownSubscriber");
      this.subscriber = subscriber;
      then(subscriber);
    };
    const { subscribers } = this.msc;
    const known = subscribers.find(identity);
    if (known || identity.imsi !== undefined) return found(known);
    this.send({ type: "IDENTITY_REQUEST" });
    this.expect("IDENTITY_RESPONSE", ({ imsi }) => found(subscribers.find({ imsi })));
  }

  /**
   * SEC-1, TS 42.068 4 g: the mobile is challenged, and a wrong response closes its connection.
   *
   * `useKey` may start ciphering with the challenge's key before the challenge goes out.
   */
  authenticate(subscriber: Subscriber, then?: () => void, useKey?: (cipher: IndividualCipher) => void): void {
    this.msc.vlr.vector(subscriber.imsi, (vector) => {
      if (!this.open) return;
      if (!vector) return this.withoutVector(subscriber, then);
      const cipher = { challenge: new Uint8Array(vector.challenge), key: new Uint8Array(vector.key) };
      useKey?.(cipher);
      this.send({ type: "AUTHENTICATION_REQUEST", challenge: vector.challenge });
      this.expect("AUTHENTICATION_RESPONSE", ({ response }) => {
        if (Buffer.compare(response, vector.response) !== 0) {
          subscriber.cipher = undefined;
          return this.close("authenticationFailure");
        }
        subscriber.cipher = cipher;
        this.startCiphering(cipher, then);
      });
    });
  }

  /** Marks the connection as trusted, tells the MSC's parts, and routes the messages that have waited for this. */
  trust(then?: () => void): void {
    this.phase = CONNECTION.step(this.msc.host, this.phase, "trusted");
    then?.();
    for (const part of this.msc.parts) if (this.open) part.connectionTrusted?.(this);
    for (const message of this.early.splice(0)) if (this.open) this.receive(message);
  }

  /** Takes the answer that the connection waits for. Other messages wait until it is trusted, and are then routed. */
  receive(message: ConnectionMessage): boolean {
    if (message.type === this.expected?.type) {
      const { then, timer } = this.expected;
      this.expected = undefined;
      timer.cancel();
      then(message);
      return true;
    }
    const opensCall = message.type === "SETUP" || (message.type === "TERMINATION_REQUEST" && !this.talksIn);
    const unchecked = opensCall && this.msc.provisioning.network.authentication === "delayed";
    // A talker may move while it is being challenged. Any other connection first gets the key that it will take along.
    const isOnTheMove = message.type === "HANDOVER_REQUIRED" && this.talksIn !== undefined;
    if (!this.trusted && !unchecked && !isOnTheMove) return this.early.length < 16 && this.early.push(message) > 0;
    return this.msc.receiveOn(this, message);
  }

  /**
   * While the VLR is away, a talker is not cut off for want of a challenge, unless it would stay on a clear channel in a
   * ciphered call (7.3). Nothing new begins.
   */
  private withoutVector(subscriber: Subscriber, then?: () => void): void {
    const isInClear = this.dedicated && !this.cipher;
    if (!this.talksIn || (isInClear && this.talksIn.attributes.cipher)) return this.close("networkFailure");
    this.msc.host.log("warn", "a talker goes unchallenged: the VLR has no vector", { imsi: subscriber.imsi });
    this.trust(then);
  }

  /** SEC-3, TS 43.068 7.3: a dedicated channel is ciphered with the subscriber's individual key. */
  private startCiphering(cipher: IndividualCipher, then?: () => void): void {
    if (!this.isCipherable || this.cipher) return this.trust(then);
    this.cipher = cipher;
    this.send({ type: "CIPHER_MODE_COMMAND", cipher });
    this.expect("CIPHER_MODE_COMPLETE", () => this.trust(then));
  }

  private expect<T extends Answer>(type: T, then: (answer: MessageOf<T>) => void): void {
    const timer = this.msc.host.after(ANSWER_WITHIN, () => this.close("timerExpiry"));
    this.expected = { type, then: (answer) => then(answer as MessageOf<T>), timer };
  }
}

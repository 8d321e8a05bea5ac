/** Mobility management as the network has it: TS 24.008 clause 4. */
import type { Timer } from "@vgcs/element";
import {
  CM_SERVICE,
  IDENTITY_TYPE,
  identityOf,
  MM_CAUSE,
  type MmMessage,
  type MobileIdentity,
  rejectCause,
} from "@vgcs/gsm";
import { type Cause, type Identity, type Message, type Millis, seconds, type Service } from "@vgcs/protocol";
import { SERVICE_TYPES } from "./mobile-mm";
import type { Wire } from "./wire";

/** T3250 and T3270 (11.2). */
const MOBILE_ANSWERS_WITHIN = seconds(12);
/** T3210, after which a mobile has given its location update up. */
const MSC_ANSWERS_WITHIN = seconds(20);
const CLOCK_TICK: Millis = 1;

const SERVICES = new Map(Object.entries(SERVICE_TYPES).map(([service, type]) => [type, service as Service]));

type State =
  | { name: "new" }
  /** A service has been asked for, and as far as layer 3 shows it has not been accepted. */
  | { name: "requested" }
  | { name: "established" }
  /** A location update waits for the mobile's IMSI, for the MSC's answer, or for the mobile to take its TMSI. */
  | { name: "identifying" | "updating" | "reallocating"; timer: Timer }
  | { name: "over" };

export class NetworkMm {
  identity?: Identity;
  imsi?: string;
  /** The mobile has asked for an MM connection for a short message that has not come yet. */
  expectsShortMessage = false;
  private state: State = { name: "new" };

  constructor(private readonly wire: Wire) {}

  send(message: Message): boolean {
    const { wire } = this;
    switch (message.type) {
      case "LOCATION_UPDATING_ACCEPT":
        this.wait("reallocating", MOBILE_ANSWERS_WITHIN);
        wire.transmit({ type: "LOCATION_UPDATING_ACCEPT", area: wire.area, identity: { tmsi: message.tmsi } });
        return true;
      case "LOCATION_UPDATING_REJECT":
        this.reject(message.cause);
        return true;
      case "CM_SERVICE_ACCEPT":
        this.inUse();
        wire.transmit({ type: "CM_SERVICE_ACCEPT" });
        return true;
      case "IDENTITY_REQUEST":
        wire.transmit({ type: "IDENTITY_REQUEST", identityType: IDENTITY_TYPE.imsi });
        return true;
      case "AUTHENTICATION_REQUEST":
        wire.transmit({ type: "AUTHENTICATION_REQUEST", keySequence: 0, rand: message.challenge });
        return true;
      default:
        return false;
    }
  }

  receive(message: MmMessage): void {
    const { wire, state } = this;
    switch (message.type) {
      case "LOCATION_UPDATING_REQUEST":
        if (state.name !== "new") return wire.unexpected(message, "the connection is in use");
        return this.update(this.introduced(message.identity));
      case "IDENTITY_RESPONSE":
        return this.identified(message.identity);
      case "TMSI_REALLOCATION_COMPLETE":
        return state.name === "reallocating" ? this.finish() : wire.unexpected(message, "no TMSI has been given");
      case "IMSI_DETACH_INDICATION":
        // The registers keep no detach flag, so the subscriber is found absent when it is paged.
        return state.name === "new" ? this.finish() : undefined;
      case "CM_SERVICE_REQUEST":
        return this.requested(message.service, message.identity);
      case "CM_SERVICE_ABORT":
        this.expectsShortMessage = false;
        return;
      case "AUTHENTICATION_RESPONSE":
        return this.authenticated(Buffer.concat([message.sres, message.extension ?? new Uint8Array(0)]));
      case "AUTHENTICATION_FAILURE":
        return this.authenticated(new Uint8Array(0));
      case "MM_STATUS":
        return wire.complained(message, message.cause);
      default:
        return;
    }
  }

  /** Takes a first message that is not MM's own. Returns the identity in it, or nothing if it is not the first. */
  opened(message: { type: string }, identity: MobileIdentity, by: "request" | "paging"): Identity | undefined {
    if (this.state.name !== "new") return void this.wire.unexpected(message, "the connection is in use");
    this.enter({ name: by === "request" ? "requested" : "established" });
    return this.introduced(identity);
  }

  /** A message of a transaction has passed, so the MM connection is there. */
  inUse(): void {
    if (this.state.name === "new" || this.state.name === "requested") this.enter({ name: "established" });
  }

  /** 4.3.2.5, 4.5.1.1 and 4.3.5: the mobile is told why its connection is about to be cleared. */
  refuse(cause: Cause): void {
    const { wire, state } = this;
    if (cause === "authenticationFailure") return void wire.transmit({ type: "AUTHENTICATION_REJECT" });
    if ("timer" in state && state.name !== "reallocating") return this.reject(cause);
    // An IMSI that the MSC does not know makes the mobile register again.
    const code = cause === "unknownSubscriber" ? MM_CAUSE.imsiUnknownInVlr : rejectCause(cause);
    wire.transmit({ type: state.name === "requested" ? "CM_SERVICE_REJECT" : "ABORT", cause: code });
  }

  close(): void {
    this.enter({ name: "over" });
  }

  private introduced(given: MobileIdentity): Identity {
    const identity = (this.identity = identityOf(given));
    this.imsi = identity.imsi ?? this.imsi;
    return identity;
  }

  /**
   * 4.4.4.2: the registers take only an IMSI. The wire has no sequence number, so the time of arrival tells the later
   * of two updates. The MSC gets an update once the clock has moved on, so that no later one can have its number.
   */
  private update({ imsi }: Identity): void {
    const { wire } = this;
    if (imsi === undefined) {
      this.wait("identifying", MOBILE_ANSWERS_WITHIN);
      return void wire.transmit({ type: "IDENTITY_REQUEST", identityType: IDENTITY_TYPE.imsi });
    }
    const { host } = wire.setting;
    const sequence = Math.floor(host.wallClock());
    const timer = host.after(CLOCK_TICK, () => {
      this.wait("updating", MSC_ANSWERS_WITHIN);
      wire.deliver({ type: "LOCATION_UPDATING_REQUEST", imsi, sequence });
    });
    this.enter({ name: "updating", timer });
  }

  private identified({ imsi }: MobileIdentity): void {
    if (imsi === undefined) return this.wire.unexpected({ type: "IDENTITY_RESPONSE" }, "it has no IMSI");
    const identity = this.introduced({ imsi });
    if (this.state.name === "identifying") this.update(identity);
    else this.wire.deliver({ type: "IDENTITY_RESPONSE", imsi });
  }

  private authenticated(response: Uint8Array): void {
    this.wire.deliver({ type: "AUTHENTICATION_RESPONSE", response: Uint8Array.from(response) });
  }

  /** 4.5.1.1. The MSC takes any transaction on a connection that it has, so a further request is accepted here. */
  private requested(type: number, given: MobileIdentity): void {
    const { wire } = this;
    const service = SERVICES.get(type);
    const isFirst = this.state.name === "new" && !wire.link.isTakenOver?.();
    if (!service) {
      wire.transmit({ type: "CM_SERVICE_REJECT", cause: MM_CAUSE.serviceOptionNotSupported });
      if (isFirst) this.finish();
    } else if (isFirst) {
      this.enter({ name: "requested" });
      wire.deliver({ type: "CM_SERVICE_REQUEST", cell: wire.link.cell(), identity: this.introduced(given), service });
    } else {
      this.inUse();
      this.expectsShortMessage ||= type === CM_SERVICE.shortMessage;
      wire.transmit({ type: "CM_SERVICE_ACCEPT" });
    }
  }

  private reject(cause: Cause): void {
    this.wire.transmit({ type: "LOCATION_UPDATING_REJECT", cause: rejectCause(cause) });
    this.finish();
  }

  private wait(name: "identifying" | "updating" | "reallocating", limit: Millis): void {
    if (this.state.name === "over") return;
    const expired = () => (name === "reallocating" ? this.finish() : this.reject("networkFailure"));
    this.enter({ name, timer: this.wire.setting.host.after(limit, expired) });
  }

  private finish(): void {
    if (this.state.name === "over") return;
    this.enter({ name: "over" });
    this.wire.link.finished?.();
  }

  private enter(state: State): void {
    if ("timer" in this.state) this.state.timer.cancel();
    this.state = state;
  }
}

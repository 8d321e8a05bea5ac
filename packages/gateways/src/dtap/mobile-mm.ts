/** Mobility management as the mobile has it: TS 24.008 clause 4. */
import {
  causeOfReject,
  CM_SERVICE,
  IDENTITY_TYPE,
  type MmMessage,
  mobileIdentityOf,
  VGCS_CLASSMARK_2 as classmark2,
} from "@vgcs/gsm";
import type { Cause, Identity, Message, Service } from "@vgcs/protocol";
import type { Wire } from "./wire";

export const SERVICE_TYPES: Record<Service, number> = {
  groupCall: CM_SERVICE.groupCall,
  telephony: CM_SERVICE.call,
  shortMessage: CM_SERVICE.shortMessage,
};

/** TS 23.003 2.4: all ones stand for no TMSI. */
const NO_TMSI = 0xffffffff;
/** TS 23.003 4.1: the code of a location area that the mobile has deleted. */
const NO_AREA = 0xfffe;
const SRES_OCTETS = 4;

export class MobileMm {
  identity?: Identity;
  challenge?: Uint8Array;
  refusal?: Cause;
  /** The location update that waits for its answer. */
  private update?: { imsi: string; sequence: number };
  /** The service for which an MM connection has been asked, and no transaction has begun. */
  private unused?: Service;
  /** The requests for further MM connections that the network has yet to answer. The mobile knows nothing of them. */
  private further = 0;

  constructor(private readonly wire: Wire) {}

  send(message: Message): boolean {
    const { wire } = this;
    switch (message.type) {
      case "LOCATION_UPDATING_REQUEST": {
        const { imsi, sequence } = message;
        this.update = { imsi, sequence };
        const identity = this.introduce({ imsi });
        const area = { ...wire.area, lac: NO_AREA };
        wire.transmit({ type: "LOCATION_UPDATING_REQUEST", area, classmark1: classmark2[0] ?? 0, identity });
        return true;
      }
      case "CM_SERVICE_REQUEST":
        this.request(message.service, message.identity);
        return true;
      case "PAGING_RESPONSE":
        wire.transmit({ type: "PAGING_RESPONSE", classmark2, identity: this.introduce(message.identity) });
        return true;
      case "IDENTITY_RESPONSE":
        wire.transmit({ type: "IDENTITY_RESPONSE", identity: this.introduce({ imsi: message.imsi }) });
        return true;
      case "AUTHENTICATION_RESPONSE":
        this.respond(message.response);
        return true;
      default:
        return false;
    }
  }

  receive(message: MmMessage): void {
    const { wire } = this;
    switch (message.type) {
      case "LOCATION_UPDATING_ACCEPT":
      case "LOCATION_UPDATING_REJECT":
        return this.updated(message);
      case "IDENTITY_REQUEST":
        return this.identify(message.identityType);
      case "AUTHENTICATION_REQUEST":
        return this.authenticate(Uint8Array.from(message.rand));
      case "CM_SERVICE_ACCEPT":
        if (this.further > 0) this.further--;
        else wire.deliver({ type: "CM_SERVICE_ACCEPT" });
        return;
      case "CM_SERVICE_REJECT":
        // The transaction that has followed a further request is refused in its own protocol.
        if (this.further > 0) this.further--;
        else this.refused(causeOfReject(message.cause));
        return;
      case "ABORT":
        return this.refused(causeOfReject(message.cause));
      case "AUTHENTICATION_REJECT":
        return this.refused("authenticationFailure");
      case "TMSI_REALLOCATION_COMMAND":
        // The mobile goes on using its former TMSI, and is then asked for its IMSI.
        return void wire.transmit({ type: "TMSI_REALLOCATION_COMPLETE" });
      case "MM_STATUS":
        return wire.complained(message, message.cause);
      default:
        // MM INFORMATION has the network's name and time, which no mobile here shows.
        return;
    }
  }

  /** Notes how the mobile names itself, and gives that in the standard's form. */
  introduce(identity: Identity) {
    this.identity = identity;
    return mobileIdentityOf(identity);
  }

  /**
   * 4.5.1.1: each transaction that the mobile begins has an MM connection of its own. Returns whether one has been
   * asked for, which takes the mobile's identity: a talker's turn and a handover do not give that.
   */
  prepare(service: Service): boolean {
    if (this.unused === service) return true;
    if (!this.identity || !this.request(service, this.identity)) return false;
    this.further++;
    return true;
  }

  /**
   * A transaction begins. Its first message follows a further request without waiting for the acceptance, since it
   * would else be overtaken by what the mobile does next, such as a handover.
   */
  begin(service: Service): void {
    this.prepare(service);
    this.unused = undefined;
  }

  private request(service: Service, given: Identity): boolean {
    this.unused = service;
    const identity = this.introduce(given);
    return this.wire.transmit({ type: "CM_SERVICE_REQUEST", service: SERVICE_TYPES[service], classmark2, identity });
  }

  /** 4.4.4.6 and 4.4.4.7. The answer gets back the sequence number that the wire has not carried. */
  private updated(answer: MmMessage & { type: "LOCATION_UPDATING_ACCEPT" | "LOCATION_UPDATING_REJECT" }): void {
    const { wire, update } = this;
    if (!update) return wire.unexpected(answer, "no location update is under way");
    if (answer.type === "LOCATION_UPDATING_REJECT") return this.refused(causeOfReject(answer.cause));
    this.update = undefined;
    const tmsi = answer.identity?.tmsi;
    if (tmsi !== undefined) wire.transmit({ type: "TMSI_REALLOCATION_COMPLETE" });
    wire.deliver({ type: "LOCATION_UPDATING_ACCEPT", sequence: update.sequence, tmsi: tmsi ?? NO_TMSI });
  }

  private refused(cause: Cause): void {
    const { update } = this;
    this.update = undefined;
    if (update) this.wire.deliver({ type: "LOCATION_UPDATING_REJECT", sequence: update.sequence, cause });
    else this.refusal = cause;
  }

  /** 4.3.3.2. A mobile here has no equipment identity, and says so. */
  private identify(type: number): void {
    const { wire, update } = this;
    if (type === IDENTITY_TYPE.imsi && !update) return wire.deliver({ type: "IDENTITY_REQUEST" });
    const { imsi, tmsi } = this.identity ?? {};
    const wanted = type === IDENTITY_TYPE.imsi ? { imsi } : type === IDENTITY_TYPE.tmsi ? { tmsi } : {};
    wire.transmit({ type: "IDENTITY_RESPONSE", identity: mobileIdentityOf(wanted) });
  }

  /** 4.3.2.2. */
  private authenticate(challenge: Uint8Array): void {
    this.challenge = challenge;
    this.wire.deliver({ type: "AUTHENTICATION_REQUEST", challenge });
  }

  private respond(response: Uint8Array): void {
    const extension = response.length > SRES_OCTETS ? response.subarray(SRES_OCTETS) : undefined;
    this.wire.transmit({ type: "AUTHENTICATION_RESPONSE", sres: response.subarray(0, SRES_OCTETS), extension });
  }
}

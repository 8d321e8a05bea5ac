/** The subscriber who holds the uplink, at the MSC that serves it. */
import type { Cause, Identity, IndividualCipher, Millis } from "@vgcs/protocol";
import type { MobileConnection, ConnectionUser } from "../connections/mobile-connection";
import { isEntitled, type Subscriber } from "../subscriber-table";
import type { BssLeg } from "./bss-leg";
import type { GroupCall } from "./group-call";
import type { UplinkClaim } from "./leg";

/** A talker that must not stay on the group channel waits this long for a new key, and then goes without if it may. */
const VECTOR_WAIT: Millis = 600;

export class Talker implements ConnectionUser {
  /** A caller's SETUP has had no answer yet. */
  private awaitsConnect = false;
  /** The call is up, and CONNECT waits only for the caller's authentication. */
  private isProving = false;
  private wantsDedicated = false;

  constructor(
    private readonly call: GroupCall,
    readonly leg: BssLeg,
    readonly connection: MobileConnection,
  ) {
    connection.talksIn = call;
    connection.talker ??= this;
    connection.hold(this);
  }

  beginAsCaller(): void {
    this.awaitsConnect = this.wantsDedicated = true;
    this.connection.send({ type: "ASSIGNMENT_REQUEST", ...this.call.id, dedicated: true, caller: true });
  }

  /**
   * SEC-1, TS 42.068 4 g: from UPLINK_REQUEST_CONFIRM on, the talker is identified and authenticated while it speaks.
   *
   * PRI-3, TS 43.068 7.2 ii: a talker that is handed over gets its dedicated channel first, and is challenged there.
   */
  begin(identity: Identity, awaitsDedicated: boolean): void {
    const { connection, call } = this;
    const { talkerChannel, authenticateTalkers, priorityAccess } = call.msc.provisioning.network;
    const isStandard = call.msc.provisioning.standard?.links[this.leg.peer] !== undefined;
    const formerKey = call.msc.connections.handovers.finish(connection.id);
    this.wantsDedicated = awaitsDedicated || talkerChannel === "dedicated";
    connection.identify(identity, (subscriber) => {
      this.recordAndAnnounce(subscriber);
      if (!isEntitled(subscriber, call.attributes.groupId)) return connection.close("notSubscribed");
      // The right was checked for whom the request named, which need not be who has come.
      const right = call.holder?.priority === "normal" ? undefined : call.holder?.priority;
      if (!isEntitled(subscriber, call.attributes.groupId, right)) {
        return connection.close("requestedOptionNotAuthorized");
      }
      this.setDownlink();
      const move = (cipher?: IndividualCipher) => this.moveToWantedChannel(cipher);
      // The standard A interface cannot name a key to a mobile that has yet to see its challenge.
      const moveEarly = isStandard ? () => move(formerKey) : move;
      if (subscriber.cipher && authenticateTalkers === "once") connection.trust(move);
      else connection.authenticate(subscriber, move, awaitsDedicated ? moveEarly : undefined);
      if (connection.trusted || (!awaitsDedicated && priorityAccess !== "groupChannel")) return;
      call.msc.host.after(VECTOR_WAIT, () => {
        if (connection.open && (subscriber.cipher || !call.attributes.cipher)) move();
      });
    });
  }

  /**
   * UP-13, TS 42.068 4 f: the talker's IMSI goes into the event records.
   *
   * PRI-11, TS 42.068 4 q: the talker's additional information is announced in the call.
   */
  recordAndAnnounce({ imsi, info }: Subscriber): void {
    const { call, connection } = this;
    const talkerPriority = call.holder?.priority;
    call.msc.host.record({ record: "talker", call: call.id.call, imsi, cell: connection.cell, talkerPriority });
    if (info) call.announceTalkerInfo(connection.id, info);
  }

  /**
   * CALL-1, TS 43.068 fig. 2: the caller gets CONNECT once the call is established.
   *
   * SMS-6, TS 43.068 7.3: CONNECT carries the indications of confidentiality and privacy.
   *
   * SEC-3, TS 43.068 7.3: in a ciphered call, CONNECT waits until the caller's channel is ciphered.
   */
  connect(): void {
    const { call, connection } = this;
    if (!this.awaitsConnect || this.isProving) return;
    if (call.attributes.cipher && !connection.trusted && connection.subscriber) {
      this.isProving = true;
      return connection.authenticate(connection.subscriber, () => {
        this.isProving = false;
        this.connect();
      });
    }
    this.awaitsConnect = false;
    const { confidentiality, privacy } = call.msc.provisioning.network.sms;
    const { priority } = call.attributes;
    connection.send({
      type: "CONNECT",
      ...call.id,
      priority,
      smsConfidentiality: confidentiality,
      smsPrivacy: privacy,
      keyNumber: call.attributes.cipher?.keyNumber,
    });
    if (!connection.trusted && connection.subscriber) {
      connection.authenticate(connection.subscriber, () => this.moveToWantedChannel());
    } else this.moveToWantedChannel();
  }

  /**
   * UP-12, TS 43.068 7.2: the network moves the talker to a dedicated channel, or back. Where priority requests use the
   * group channel's uplink, no talker may be on it.
   */
  assign(dedicated: boolean): void {
    this.wantsDedicated = dedicated || this.call.msc.provisioning.network.priorityAccess === "groupChannel";
    if (this.connection.trusted && !this.awaitsConnect) this.moveToWantedChannel();
  }

  /** DIS-4, TS 43.068 11.3.7.2: a talker on the group channel is told whether its downlink is muted. */
  setDownlink(): void {
    const { call, connection } = this;
    if (connection.dedicated || this.wantsDedicated || !connection.subscriber) return;
    connection.send({ type: "SET_PARAMETER", call: call.id.call, downlinkAttached: call.dispatcherTalking });
  }

  /** CALL-9, TS 43.068 fig. 7: the talker may end the call only if it has the caller's IMSI. */
  onTerminationRequest(): void {
    const { call, connection } = this;
    if (connection.subscriber?.imsi === call.callerImsi) call.terminate(this);
    else connection.send({ type: "TERMINATION_REJECT", call: call.id.call, cause: "notOriginator" });
  }

  closed(cause: Cause): void {
    this.call.free(this.connection.id, cause);
  }

  /**
   * CALL-8, TS 43.068 fig. 2, 3: the end of a turn clears the talker's connection, and so the caller's dedicated
   * channel.
   *
   * PRI-11, TS 43.068 11.3.7.1: a talker who is pre-empted on a dedicated channel learns by whom.
   */
  turnEnded(successor?: UplinkClaim): void {
    const { connection } = this;
    if (this.awaitsConnect) connection.send({ type: "TERMINATION", call: this.call.id.call, cause: "userBusy" });
    if (connection.dedicated && successor?.info && successor.turn !== connection.id) {
      this.leg.tellInfo(successor.turn, successor.info);
    }
    connection.close("callControl", this);
  }

  callEnded(cause: Cause): void {
    this.connection.send({ type: "TERMINATION", call: this.call.id.call, cause });
    this.connection.close("callControl", this);
  }

  /**
   * SEC-3, TS 43.068 7.3: the talker of a ciphered call gets a dedicated channel only with its individual key. Without
   * that it stays on the group channel or, where no talker may be there (7.2 ii), loses the uplink.
   */
  private moveToWantedChannel(cipher = this.connection.subscriber?.cipher): void {
    const { call, connection, wantsDedicated: dedicated } = this;
    if (connection.dedicated === dedicated) return;
    if (dedicated && !cipher && call.attributes.cipher) {
      if (call.msc.provisioning.network.priorityAccess === "groupChannel") return connection.close("networkFailure");
      this.wantsDedicated = false;
      return this.setDownlink();
    }
    connection.dedicated = dedicated;
    connection.cipher = connection.isCipherable ? cipher : undefined;
    connection.send({ type: "ASSIGNMENT_REQUEST", ...call.id, dedicated, cipher: connection.cipher });
    this.setDownlink();
  }
}

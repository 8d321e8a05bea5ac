/** The subscriber who holds the uplink, at the MSC that serves it. */
import type { Cause, Identity } from "@vgcs/protocol";
import type { MobileConnection, ConnectionUser } from "../connections/mobile-connection";
import { isEntitled, type Subscriber } from "../subscriber-table";
import type { BssLeg } from "./bss-leg";
import type { GroupCall } from "./group-call";
import type { UplinkClaim } from "./leg";

export class Talker implements ConnectionUser {
  /** A caller's SETUP has had no answer yet. */
  private awaitsConnect = false;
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

  /** Figure 4, from UPLINK_REQUEST_CONFIRM on. The talker speaks while it is checked (TS 42.068 4 g). */
  begin(identity: Identity, hadDedicated: boolean): void {
    const { connection, call } = this;
    const { talkerChannel, authenticateTalkers } = call.msc.provisioning.network;
    this.wantsDedicated = hadDedicated || talkerChannel === "dedicated";
    connection.identify(identity, (subscriber) => {
      this.recordAndAnnounce(subscriber);
      if (!isEntitled(subscriber, call.attributes.groupId)) return connection.close("notSubscribed");
      // The right was checked for whom the request named, which need not be who has come.
      const right = call.holder?.priority === "normal" ? undefined : call.holder?.priority;
      if (!isEntitled(subscriber, call.attributes.groupId, right)) {
        return connection.close("requestedOptionNotAuthorized");
      }
      this.setDownlink();
      if (subscriber.cipher && authenticateTalkers === "once") connection.trust(() => this.moveToWantedChannel());
      else connection.authenticate(subscriber, () => this.moveToWantedChannel());
    });
  }

  /** TS 42.068 4 f and q. */
  recordAndAnnounce({ imsi, info }: Subscriber): void {
    const { call, connection } = this;
    const talkerPriority = call.holder?.priority;
    call.msc.host.record({ record: "talker", call: call.id.call, imsi, cell: connection.cell, talkerPriority });
    if (info) call.announceTalkerInfo(connection.id, info);
  }

  /** The call is established. */
  connect(): void {
    const { call, connection } = this;
    if (!this.awaitsConnect) return;
    this.awaitsConnect = false;
    const { confidentiality, privacy } = call.msc.provisioning.network.sms;
    const { priority } = call.attributes;
    connection.send({
      type: "CONNECT",
      ...call.id,
      priority,
      smsConfidentiality: confidentiality,
      smsPrivacy: privacy,
    });
    if (!connection.trusted && connection.subscriber) {
      connection.authenticate(connection.subscriber, () => this.moveToWantedChannel());
    } else this.moveToWantedChannel();
  }

  /** 7.2. Where priority requests use the group channel's uplink, no talker may be on it. */
  assign(dedicated: boolean): void {
    this.wantsDedicated = dedicated || this.call.msc.provisioning.network.priorityAccess === "groupChannel";
    if (this.connection.trusted && !this.awaitsConnect) this.moveToWantedChannel();
  }

  /** 11.3.7.2. */
  setDownlink(): void {
    const { call, connection } = this;
    if (connection.dedicated || this.wantsDedicated || !connection.subscriber) return;
    connection.send({ type: "SET_PARAMETER", call: call.id.call, downlinkAttached: call.dispatcherTalking });
  }

  /** Figure 7. */
  onTerminationRequest(): void {
    const { call, connection } = this;
    if (connection.subscriber?.imsi === call.callerImsi) call.terminate(this);
    else connection.send({ type: "TERMINATION_REJECT", call: call.id.call, cause: "notOriginator" });
  }

  closed(cause: Cause): void {
    this.call.free(this.connection.id, cause);
  }

  /** 11.3.7.1: a talker who is pre-empted on a dedicated channel learns by whom. */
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

  private moveToWantedChannel(): void {
    const { connection, wantsDedicated: dedicated } = this;
    if (connection.dedicated === dedicated) return;
    connection.dedicated = dedicated;
    connection.cipher = dedicated ? connection.subscriber?.cipher : undefined;
    connection.send({ type: "ASSIGNMENT_REQUEST", ...this.call.id, dedicated, cipher: connection.cipher });
    this.setDownlink();
  }
}

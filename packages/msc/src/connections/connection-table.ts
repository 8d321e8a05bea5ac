/** The MSC's connections: how they open, change cell and end. */
import {
  type Clear,
  type CmServiceRequest,
  type ConnectionMessage,
  type HandoverPerformed,
  type HandoverRequest,
  type ImmediateSetup,
  type Imsi,
  type PagingResponse,
} from "@vgcs/protocol";
import type { MscContext, MscPart } from "../context";
import { ClearCommands } from "./clear-commands";
import { Handovers } from "./handovers";
import { MobileConnection } from "./mobile-connection";
import { TransitConnections } from "./transit-connections";

export class ConnectionTable implements MscPart {
  readonly clearCommands: ClearCommands;
  readonly transit: TransitConnections;
  readonly handovers: Handovers;
  private readonly byId = new Map<number, MobileConnection>();
  private readonly byImsi = new Map<Imsi, MobileConnection>();

  constructor(private readonly msc: MscContext) {
    this.clearCommands = new ClearCommands(msc);
    this.transit = new TransitConnections(msc, this.clearCommands);
    this.handovers = new Handovers(msc);
  }

  get(id: number): MobileConnection | undefined {
    return this.byId.get(id);
  }

  /** The subscriber's latest trusted connection, if that is still open. */
  of(imsi: Imsi): MobileConnection | undefined {
    return this.byImsi.get(imsi);
  }

  open(id: number, bss: string, cell: string, dedicated: boolean): MobileConnection {
    this.byId.get(id)?.close("callControl");
    const connection = new MobileConnection(this.msc, id, bss, cell, dedicated);
    this.byId.set(id, connection);
    return connection;
  }

  forget(connection: MobileConnection): void {
    const imsi = connection.subscriber?.imsi ?? "";
    this.byId.delete(connection.id);
    if (this.byImsi.get(imsi) === connection) this.byImsi.delete(imsi);
  }

  connectionTrusted(connection: MobileConnection): void {
    if (connection.subscriber) this.byImsi.set(connection.subscriber.imsi, connection);
  }

  onServiceRequest(bss: string, { connection: id, cell, identity, service }: CmServiceRequest): void {
    const connection = this.open(id, bss, cell, true);
    if (service !== "groupCall" && this.msc.host.overloaded()) return connection.close("congestion");
    connection.awaitUse();
    connection.identify(identity, (subscriber) => {
      const accept = () => connection.send({ type: "CM_SERVICE_ACCEPT" });
      if (service === "groupCall" && this.delaysAuthentication) accept();
      // TS 24.008 4.5.1.1: where ciphering starts, that is the acceptance.
      else connection.authenticate(subscriber, connection.isCipherable ? undefined : accept);
    });
  }

  /**
   * CALL-15, TS 43.068 fig. 7a: one message opens the connection and asks for the call.
   *
   * DIS-9, TS 42.068 4 n: information for dispatchers counts here only as 12 digits, and only with a TMSI.
   */
  onImmediateSetup(bss: string, { connection: id, cell, identity, groupId, info }: ImmediateSetup): void {
    const connection = this.open(id, bss, cell, true);
    const usable = identity.tmsi !== undefined && /^\d{12}$/.test(info ?? "") ? info : undefined;
    const setUp = () => connection.receive({ type: "SETUP", connection: id, groupId, info: usable });
    connection.awaitUse();
    connection.identify(identity, (subscriber) => {
      if (this.delaysAuthentication) setUp();
      else connection.authenticate(subscriber, setUp);
    });
  }

  onPagingResponse(bss: string, { connection: id, cell, identity }: PagingResponse): void {
    const connection = this.open(id, bss, cell, true);
    const closeIfUnwanted = () => this.msc.host.after(0, () => connection.closeIfUnused());
    connection.identify(identity, (subscriber) => connection.authenticate(subscriber, closeIfUnwanted));
  }

  onHandoverRequest(peer: string, { connection: id, cell }: HandoverRequest): void {
    const connection = this.byId.get(id);
    if (!connection?.trusted || connection.talksIn) return this.clearCommands.send(peer, id);
    connection.peer = peer;
    connection.cell = cell;
    connection.send({ type: "HANDOVER_ACKNOWLEDGE", cipher: connection.cipher });
  }

  onHandoverPerformed({ connection: id, cell }: HandoverPerformed): void {
    const connection = this.byId.get(id);
    if (connection) connection.cell = cell;
  }

  /** LEFT_AREA names the channel that a handover has left behind: it is cleared, and the connection stays. */
  onClearRequest(peer: string, { connection: id = 0, cause }: Clear): void {
    const connection = this.byId.get(id);
    if (connection?.peer === peer) connection.close(cause);
    else if (connection || cause === "leftArea") this.clearCommands.answerRequest(peer, id);
  }

  onClearComplete(peer: string, { connection }: Clear): void {
    if (connection === undefined) return;
    this.clearCommands.completed(peer, connection);
    this.handovers.cleared(peer, connection);
  }

  /** Hands a message to its connection, and returns whether it was expected. */
  deliver(peer: string, message: ConnectionMessage): boolean {
    const connection = this.byId.get(message.connection);
    // The message has crossed the clearing of its connection, or a talker's handover.
    if (!connection || (connection.talksIn && connection.peer !== peer)) return true;
    return connection.receive(message);
  }

  linkDown(peer: string): void {
    this.transit.linkDown(peer);
    for (const connection of [...this.byId.values()]) if (connection.peer === peer) connection.close("networkFailure");
    this.clearCommands.linkDown(peer);
  }

  reset(): void {
    for (const connection of [...this.byId.values()]) connection.close("callControl");
  }

  private get delaysAuthentication(): boolean {
    return this.msc.provisioning.network.authentication === "delayed";
  }
}

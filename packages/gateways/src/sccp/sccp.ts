/** SCCP between two signalling points, for the subsystem BSSAP (Q.714, TS 48.006 clause 8). */
import type { GatewayHost, Timer } from "@vgcs/element";
import {
  DecodingError,
  decodeSccp,
  decodeSccpManagement,
  encodeSccp,
  encodeSccpManagement,
  SCCP_DATA_LIMIT,
  SCCP_REFUSAL_CAUSE,
  SCCP_RELEASE_CAUSE,
  SCCP_RETURN_CAUSE,
  type SccpAddress,
  type SccpMessage,
  SSN,
} from "@vgcs/gsm";
import type { Millis } from "@vgcs/protocol";
import { decoded, dropOctets } from "../faults";
import { type ConnectionOwner, SccpConnection } from "./connection";

export const MOST_CONNECTIONS = 100_000;
const REFERENCES = 2 ** 24 - 1;
/** Annex C.4, in periods of a minute: T(ias) is 5 minutes, and T(iar) 15. */
const INACTIVITY = { period: 60_000 as Millis, send: 5, receive: 15 };

export interface SccpPeer {
  transfer(octets: Uint8Array): void;
  unitData(data: Uint8Array): void;
  /** Whether the peer may open connections. */
  isServing(): boolean;
  accepted(connection: SccpConnection, data: Uint8Array | undefined): void;
}

type Of<T extends SccpMessage["type"]> = Extract<SccpMessage, { type: T }>;

export class Sccp {
  private readonly connections = new Map<number, SccpConnection>();
  private readonly owner: ConnectionOwner;
  private readonly own: SccpAddress;
  private readonly other: SccpAddress;
  private inactivity?: Timer;

  constructor(
    private readonly host: GatewayHost,
    pointCodes: { own: number; peer: number },
    private readonly peer: SccpPeer,
  ) {
    this.own = { pointCode: pointCodes.own, ssn: SSN.bssap };
    this.other = { pointCode: pointCodes.peer, ssn: SSN.bssap };
    this.owner = {
      after: (delay, task) => host.after(delay, task),
      send: (message) => this.send(message),
      forget: ({ local }) => this.connections.delete(local),
      overlong: (octets) => dropOctets(host, "damaged", "its SCCP segments make an overlong message", octets),
    };
  }

  sendUnitData(data: Uint8Array): void {
    this.send({ type: "UDT", called: this.other, calling: this.own, data });
  }

  /** None if there are too many. `named` is told the reference before the request leaves. */
  open(first: Uint8Array, named: (local: number) => void): SccpConnection | undefined {
    const connection = this.add();
    if (!connection) return undefined;
    const fits = first.length <= SCCP_DATA_LIMIT.connection;
    named(connection.local);
    const { own: calling, other: called } = this;
    this.send({ type: "CR", source: connection.local, called, calling, data: fits ? first : undefined });
    if (!fits) connection.send(first);
    return connection;
  }

  /** Forgets every connection, and tells neither the peer nor their users. */
  reset(): void {
    this.inactivity?.cancel();
    this.inactivity = undefined;
    for (const connection of this.connections.values()) {
      connection.user = undefined;
      connection.close();
    }
  }

  receive(octets: Uint8Array): void {
    const message = decoded(this.host, octets, decodeSccp);
    if (message instanceof DecodingError) return;
    if (message.type === "CR") return this.onRequest(message, octets);
    if (message.type === "UDT" || message.type === "XUDT") return this.onUnitData(message, octets);
    if (message.type === "UDTS" || message.type === "XUDTS") {
      return this.host.log("warn", "an SCCP message has come back undelivered", { cause: message.cause });
    }
    const connection = this.connections.get(message.destination);
    const source = "source" in message ? message.source : undefined;
    if (!connection || (source !== undefined && (connection.remote ?? source) !== source)) {
      return this.onStranger(message, connection, octets);
    }
    connection.quiet.received = 0;
    if (message.type === "DT1") connection.onData(message.data, message.more);
    else if (message.type === "ERR") connection.close();
    else if (message.type !== "IT") this.onControl(connection, message);
  }

  private onControl(connection: SccpConnection, message: Of<"CC" | "CREF" | "RLSD" | "RLC">): void {
    if (message.type === "CC") connection.onConfirm(message.source);
    if (message.type === "RLSD") this.send({ type: "RLC", destination: message.source, source: connection.local });
    if (message.type !== "RLC" && message.data) connection.user?.data(message.data);
    if (message.type !== "CC") connection.close();
  }

  /** Annex B.2. A release that has crossed our own, or our reset, is no fault. */
  private onStranger(
    message: Of<"CC" | "CREF" | "RLSD" | "RLC" | "DT1" | "IT" | "ERR">,
    known: SccpConnection | undefined,
    octets: Uint8Array,
  ): void {
    const { type, destination } = message;
    if (type === "RLSD" && !known) return this.send({ type: "RLC", destination: message.source, source: destination });
    if (type === "RLC" || !this.peer.isServing()) return;
    dropOctets(this.host, "unknownReference", `SCCP ${type} names the connection ${destination}`, octets);
    const cause = SCCP_RELEASE_CAUSE.inconsistentConnectionData;
    if (type === "IT" && known) known.abort(cause);
    else if (type === "IT" || type === "CC")
      this.send({ type: "RLSD", destination: message.source, source: destination, cause });
  }

  private onRequest({ source, called, data }: Of<"CR">, octets: Uint8Array): void {
    const refuse = (cause: number) => this.send({ type: "CREF", destination: source, cause });
    if (called.ssn !== SSN.bssap) {
      dropOctets(this.host, "unknownMessage", `it is for the subsystem ${called.ssn}`, octets);
      return refuse(SCCP_REFUSAL_CAUSE.unequippedUser);
    }
    if (!this.peer.isServing()) return refuse(SCCP_REFUSAL_CAUSE.subsystemFailure);
    const connection = this.add(source);
    if (!connection) return refuse(SCCP_REFUSAL_CAUSE.endUserCongestion);
    this.send({ type: "CC", destination: source, source: connection.local });
    this.peer.accepted(connection, data);
  }

  /** BSSMAP has no message without a connection that needs segments, so none are put together. */
  private onUnitData(message: Of<"UDT" | "XUDT">, octets: Uint8Array): void {
    const { called, calling, data, returnOnError } = message;
    const isSegment =
      "segmentation" in message && !(message.segmentation?.first && message.segmentation.remaining === 0);
    if (called.ssn === SSN.management) return this.onManagement(message);
    if (called.ssn === SSN.bssap && !isSegment) return this.peer.unitData(data);
    dropOctets(
      this.host,
      "unknownMessage",
      isSegment ? "it is a segment" : `it is for the subsystem ${called.ssn}`,
      octets,
    );
    const cause = isSegment ? SCCP_RETURN_CAUSE.cannotReassemble : SCCP_RETURN_CAUSE.unequippedUser;
    if (returnOnError) this.send({ type: "UDTS", cause, called: calling, calling: called, data });
  }

  /** 5.3.4: a test of our subsystem is answered. */
  private onManagement({ called, calling, data }: Of<"UDT" | "XUDT">): void {
    const test = decoded(this.host, data, decodeSccpManagement);
    if (test instanceof DecodingError || test.type !== "SST" || (test.ssn !== SSN.bssap && test.ssn !== SSN.management))
      return;
    const answer = encodeSccpManagement({ type: "SSA", ssn: test.ssn, pointCode: test.pointCode });
    this.send({ type: "UDT", called: calling, calling: called, data: answer });
  }

  private add(remote?: number): SccpConnection | undefined {
    const { host, connections } = this;
    if (connections.size >= MOST_CONNECTIONS) return void host.drop("tooManyConnections", { limit: MOST_CONNECTIONS });
    let local = host.random() % REFERENCES;
    while (connections.has(local)) local = (local + 1) % REFERENCES;
    const connection = new SccpConnection(this.owner, local, remote);
    connections.set(local, connection);
    this.inactivity ??= host.after(INACTIVITY.period, () => this.testInactivity());
    return connection;
  }

  /** 3.4. */
  private testInactivity(): void {
    const { host, connections } = this;
    this.inactivity = connections.size > 0 ? host.after(INACTIVITY.period, () => this.testInactivity()) : undefined;
    for (const connection of [...connections.values()]) {
      const { quiet } = connection;
      if (++quiet.received > INACTIVITY.receive) connection.abort(SCCP_RELEASE_CAUSE.receiveInactivityTimerExpired);
      else if (++quiet.sent >= INACTIVITY.send) connection.test();
    }
  }

  private send(message: SccpMessage): void {
    this.peer.transfer(encodeSccp(message));
  }
}

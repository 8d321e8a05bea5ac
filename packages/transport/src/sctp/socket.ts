import type { Millis } from "@vgcs/protocol";
import type { RemoteInfo, Socket } from "node:dgram";
import { type Address, plainIp, resolveHost } from "../address";
import type { Connection } from "../connection";
import { bindUdp } from "../udp";
import { Association } from "./association";
import { type Agreement, Handshakes } from "./handshake";
import * as wire from "./wire";

/** After this long a dial fails, and the caller begins a new one. That also mends a lost cookie. */
const DIAL_TIME: Millis = 1000;
const MAX_ASSOCIATIONS = 4096;

export interface SctpListener {
  /** The connection's handler must be set before this returns. */
  accepted(connection: Connection): void;
  damaged(from: string): void;
}

interface Dial {
  succeed(connection: Connection): void;
  fail(error: Error): void;
}

const nameOf = (ip: string, port: number): string => `${port} ${plainIp(ip)}`;

function addressOf(remote: string): Address {
  const [port, host = ""] = remote.split(" ");
  return { host, port: Number(port) };
}

/** SCTP in UDP (RFC 6951) on one port, for any number of peers in both directions. */
export class SctpSocket {
  /** The IP address to which it is bound. */
  readonly host: string;
  readonly port: number;
  /** While there is none, nothing is answered. */
  listener?: SctpListener;
  private readonly associations = new Map<string, Association>();
  private readonly dials = new Map<string, Dial>();
  private readonly handshakes: Handshakes;
  private closed = false;

  /** `address.host` is an IP address. */
  static async bind(address: Address): Promise<SctpSocket> {
    return new SctpSocket(await bindUdp(address));
  }

  private constructor(private readonly udp: Socket) {
    this.host = udp.address().address;
    this.port = udp.address().port;
    this.handshakes = new Handshakes(
      this.port,
      (remote, packet) => this.transmit(remote, packet),
      (remote, agreement) => this.establish(remote, agreement),
    );
    udp.on("message", (packet, from) => this.receive(packet, from));
  }

  /** Makes one attempt. The SCTP port is taken to be the same as the UDP port unless `sctpPort` is given. */
  async dial({ host, port }: Address, sctpPort = port): Promise<Connection> {
    const remote = nameOf(await resolveHost(host), port);
    if (this.closed) throw new Error("closed");
    this.dials.get(remote)?.fail(new Error("dialled again"));
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => dial.fail(new Error("no answer")), DIAL_TIME);
      const giveUp = this.handshakes.begin(remote, sctpPort);
      const end = (): void => {
        clearTimeout(timer);
        giveUp();
        this.dials.delete(remote);
      };
      const dial: Dial = {
        succeed: (connection) => (end(), resolve(connection)),
        fail: (error) => (end(), reject(error)),
      };
      this.dials.set(remote, dial);
    });
  }

  /** Abandons every association. */
  async close(): Promise<void> {
    if (this.closed) return;
    this.closed = true;
    for (const dial of this.dials.values()) dial.fail(new Error("closed"));
    for (const association of this.associations.values()) association.abandon();
    this.handshakes.close();
    await new Promise<void>((resolve) => this.udp.close(resolve));
  }

  private receive(packet: Buffer, from: RemoteInfo): void {
    if (!this.listener || from.port === 0) return;
    if (!wire.isSound(packet)) return this.listener.damaged(`${from.address}:${from.port}`);
    const remote = nameOf(from.address, from.port);
    const known = this.associations.get(remote);
    if (known?.owns(packet)) return known.receive(packet);
    const type = packet[wire.COMMON_HEADER];
    if (type === wire.INIT || type === wire.INIT_ACK || type === wire.COOKIE_ECHO || type === wire.COOKIE_ACK) {
      if (!this.handshakes.receive(remote, packet)) this.listener.damaged(`${from.address}:${from.port}`);
      const opened = this.associations.get(remote);
      // Data may be bundled with the cookie or its answer. Whoever dialled sets the handler first.
      if (opened?.owns(packet)) setImmediate(() => opened.receive(packet));
    } else if (!known && type !== wire.ABORT && type !== wire.SHUTDOWN_COMPLETE) {
      // RFC 9260 8.4. This is how a peer learns at once that we have restarted.
      const [destinationPort, sourcePort, tag] = [
        packet.readUInt16BE(0),
        packet.readUInt16BE(2),
        packet.readUInt32BE(4),
      ];
      const answer = wire.controlChunk(
        type === wire.SHUTDOWN_ACK ? wire.SHUTDOWN_COMPLETE : wire.ABORT,
        wire.REFLECTED,
      );
      this.transmit(remote, wire.packetOf({ sourcePort, destinationPort, tag }, answer));
    }
  }

  private establish(remote: string, agreement: Agreement): void {
    this.associations.get(remote)?.lose("the peer has restarted");
    if (this.associations.size >= MAX_ASSOCIATIONS) return;
    const { host, port } = addressOf(remote);
    const association = new Association(agreement, {
      localHost: this.host,
      remoteHost: host,
      transmit: (packet) => this.udp.send(packet, port, host),
      release: () => this.associations.delete(remote),
    });
    this.associations.set(remote, association);
    const dial = this.dials.get(remote);
    if (dial) dial.succeed(association);
    else this.listener?.accepted(association);
  }

  private transmit(remote: string, packet: Buffer): void {
    const { host, port } = addressOf(remote);
    this.udp.send(packet, port, host, (error) => error && this.dials.get(remote)?.fail(error));
  }
}

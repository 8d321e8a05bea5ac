/** An MSC's circuits and mobile lines, and the messages and speech that arrive on them. */
import { type CircuitProgress, progressOf } from "@vgcs/element";
import { RtpPort, streamOf } from "@vgcs/media";
import type { Imsi, Reference } from "@vgcs/protocol";
import type { Connection } from "../connection";
import type { Exchange } from "../seams";
import { Circuit } from "./circuit";
import { MobileLine } from "./mobile-line";

export class Lines {
  private readonly port: RtpPort;
  private readonly circuits = new Map<string, Circuit>();
  private readonly mobiles = new Map<number, MobileLine>();

  constructor(private readonly msc: Exchange) {
    this.port = new RtpPort(msc.host);
  }

  /** None if that number is in use towards that peer. */
  openCircuit(peer: string, circuit: number, call?: Reference): Circuit | undefined {
    const key = `${circuit} ${peer}`;
    if (this.circuits.has(key)) return undefined;
    const opened = new Circuit(this.msc.host, this.port, peer, { circuit, call }, () => this.circuits.delete(key));
    this.circuits.set(key, opened);
    return opened;
  }

  lineOn(connection: Connection): MobileLine {
    const { id } = connection;
    const line = this.mobiles.get(id) ?? new MobileLine(connection, this.port, () => this.mobiles.delete(id));
    this.mobiles.set(id, line);
    return line;
  }

  /** The line of a subscriber who is in a telephone call. */
  lineOf(imsi: Imsi): MobileLine | undefined {
    return this.mobiles.get(this.msc.connections.of(imsi)?.id ?? 0);
  }

  onCircuit(peer: string, message: CircuitProgress): void {
    this.circuits.get(`${message.circuit} ${peer}`)?.report(progressOf(message));
  }

  receiveRtp(peer: string, packet: Uint8Array): boolean {
    const stream = streamOf(packet);
    if (stream?.kind !== "line") return false;
    const route = this.msc.connections.transit.routeOf(stream.id);
    if (route?.bss === peer) this.msc.host.sendRtp(route.msc, packet);
    else if (route?.msc === peer) this.msc.host.sendRtp(route.bss, packet);
    else {
      this.mobiles.get(stream.id)?.stream();
      this.port.receive(peer, packet);
    }
    return true;
  }

  linkDown(peer: string): void {
    for (const circuit of this.circuits.values()) {
      if (circuit.peer === peer) circuit.report({ kind: "release", cause: "networkFailure" });
    }
  }

  all() {
    return [...this.circuits.values(), ...[...this.mobiles.values()].flatMap((line) => [...line.calls.values()])];
  }
}

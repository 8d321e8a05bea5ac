/** An MSC's circuits and mobile lines, and the speech that arrives on them. */
import { RtpPort } from "@vgcs/media";
import type { Imsi, Reference } from "@vgcs/protocol";
import type { MobileConnection } from "../connections/mobile-connection";
import type { MscContext } from "../context";
import { Circuit } from "./circuit";
import { type MobileCall, MobileLine } from "./mobile-line";

export class LineTable {
  private readonly port: RtpPort;
  private readonly circuits = new Map<string, Circuit>();
  private readonly mobiles = new Map<number, MobileLine>();

  constructor(private readonly msc: MscContext) {
    this.port = new RtpPort(msc.host);
  }

  /** Returns nothing if that circuit number is already in use towards that peer. */
  openCircuit(peer: string, circuit: number, call?: Reference): Circuit | undefined {
    const key = `${circuit} ${peer}`;
    if (this.circuits.has(key)) return undefined;
    const opened = new Circuit(this.msc.host, this.port, peer, { circuit, call }, () => this.circuits.delete(key));
    this.circuits.set(key, opened);
    return opened;
  }

  lineOn(connection: MobileConnection): MobileLine {
    const { id } = connection;
    const line =
      this.mobiles.get(id) ?? new MobileLine(this.msc.host, connection, this.port, () => this.mobiles.delete(id));
    this.mobiles.set(id, line);
    return line;
  }

  /** The line of a subscriber who is in a telephone call. */
  lineOf(imsi: Imsi): MobileLine | undefined {
    return this.mobiles.get(this.msc.connections.of(imsi)?.id ?? 0);
  }

  circuit(peer: string, circuit: number): Circuit | undefined {
    return this.circuits.get(`${circuit} ${peer}`);
  }

  mobileCall(connection: MobileConnection, transaction: number): MobileCall | undefined {
    return this.mobiles.get(connection.id)?.calls.get(transaction);
  }

  /** `line` is the circuit or connection that the packet's SSRC names. */
  onRtp(peer: string, packet: Uint8Array, line: number): void {
    const route = this.msc.connections.transit.routeOf(line);
    if (route?.bss === peer) this.msc.host.sendRtp(route.msc, packet);
    else if (route?.msc === peer) this.msc.host.sendRtp(route.bss, packet);
    else {
      this.mobiles.get(line)?.stream();
      this.port.receive(peer, packet);
    }
  }

  linkDown(peer: string): void {
    for (const circuit of this.circuits.values()) {
      if (circuit.peer === peer) circuit.fromParty({ kind: "release", cause: "networkFailure" });
    }
  }

  all() {
    return [...this.circuits.values(), ...[...this.mobiles.values()].flatMap((line) => [...line.calls.values()])];
  }
}

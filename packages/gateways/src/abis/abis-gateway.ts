/**
 * A fleet's link to a real BSC. For each cell it is the RSL end of the BTS (TS 48.058) and the mobiles' radio resource
 * management (TS 44.018). To the fleet it speaks as the testbed's own BSS does.
 */
import { type Gateway, type GatewayHost, randomId } from "@vgcs/element";
import {
  type Air,
  type FleetProvisioning,
  type Imsi,
  type Message,
  type NetworkSettings,
  RecentMap,
  type Reference,
  type StandardNetwork,
} from "@vgcs/protocol";
import { Cell } from "./cell";
import type { AbisContext } from "./context";
import { fromMobile } from "./radio-input";

export class AbisGateway implements Gateway, AbisContext {
  readonly network: NetworkSettings;
  readonly standard: StandardNetwork;
  readonly imsis = new RecentMap<number, Imsi>();
  /** By their lines. */
  private readonly cells: Cell[];
  private readonly byName: Map<string, Cell>;
  /** What the fleet is yet to be told. It may answer at once, so it is told only between the gateway's own events. */
  private readonly news: (() => void)[] = [];
  private serial = 0;
  private isUp = false;

  constructor(
    readonly host: GatewayHost,
    { network, standard }: FleetProvisioning,
    bsc: string,
  ) {
    const units = standard?.links[bsc]?.abis?.units;
    if (!standard || !units) throw new Error(`${bsc} is not reached over Abis.`);
    this.standard = standard;
    this.network = network;
    this.cells = Object.entries(units).map(([name, unit], line) => new Cell(this, name, unit, line));
    this.byName = new Map(this.cells.map((cell) => [cell.name, cell]));
  }

  connected(line: number): void {
    this.cells[line]?.line.connected();
  }

  disconnected(line: number, why: string): void {
    this.cells[line]?.goOffAir(why);
  }

  receive(octets: Uint8Array, line: number): void {
    this.cells[line]?.line.receive(octets);
  }

  send(message: Message, air?: Air): void {
    const cell = this.byName.get(air?.cell ?? "");
    if (!cell || air?.station === undefined) {
      return this.host.drop("unsendable", { message: message.type, why: "it names no mobile in a cell of this BSC" });
    }
    // The mobile learns from SYSTEM_INFORMATION that nobody heard it.
    if (cell.line.isOnAir) fromMobile(cell, air.station, message, air);
  }

  /** A fleet's speech travels in its frames. */
  sendRtp(): void {}

  holdings(): { call: Reference; what: string }[] {
    return this.cells.flatMap((cell) => cell.holdings());
  }

  toFleet(message: Message, air: Air): void {
    if (this.isUp) this.tell(() => this.host.deliver(message, air));
  }

  nextSerial(): number {
    return ++this.serial;
  }

  instanceOf(call: Reference): number {
    const notified = this.cells.flatMap((cell) => cell.notifier.find(call) ?? []);
    return notified[0]?.instance ?? randomId(this.host);
  }

  /** The link comes up with the last cell, so that no call misses one, and goes down with the last. */
  serviceChanged(why: string): void {
    const onAir = this.cells.filter((cell) => cell.line.isOnAir).length;
    if (!this.isUp && onAir === this.cells.length) {
      this.isUp = true;
      this.tell(() => this.host.up());
      for (const cell of this.cells) cell.announce();
    } else if (this.isUp && onAir === 0) {
      this.isUp = false;
      this.tell(() => this.host.down(why));
    }
  }

  private tell(task: () => void): void {
    if (this.news.push(task) > 1) return;
    this.host.after(0, () => {
      for (const each of this.news.splice(0)) each();
    });
  }
}

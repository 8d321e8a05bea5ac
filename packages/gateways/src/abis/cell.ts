/** One cell of the BSC: what it broadcasts, and the channels and mobiles that it has. */
import { decodeLayer3, type Layer3Message, type LocationArea } from "@vgcs/gsm";
import type { Message, Reference, StandardCell } from "@vgcs/protocol";
import type { Channel } from "./channel";
import { ChannelRequests } from "./channel-requests";
import { type AbisContext, dropUndecodable } from "./context";
import { Line } from "./line";
import { Notifier } from "./notifier";
import type { RadioConnection } from "./radio-connection";

const globalIdentity = ({ mcc, mnc, lac }: LocationArea, id: number): string => `${mcc}-${mnc}-${lac}-${id}`;

export class Cell {
  readonly line: Line;
  readonly place: StandardCell;
  /** The active channels, by their numbers of one octet. */
  readonly channels = new Map<number, Channel>();
  /** Each has a channel of its own, which bounds them. */
  readonly connections = new Map<number, RadioConnection>();
  readonly notifier: Notifier;
  readonly requests: ChannelRequests;

  constructor(
    readonly abis: AbisContext,
    readonly name: string,
    private readonly unit: number,
    line: number,
  ) {
    const place = abis.standard.cells[name];
    if (!place) throw new Error(`The network has no cell called ${name}.`);
    this.place = place;
    this.line = new Line(this, unit, line);
    this.notifier = new Notifier(this);
    this.requests = new ChannelRequests(this);
  }

  broadcast(message: Message): void {
    this.abis.toFleet(message, { cell: this.name });
  }

  /** Sends a message to one mobile on the common channel. */
  sendTo(station: string, message: Message): void {
    this.abis.toFleet(message, { cell: this.name, station });
  }

  /** Nothing, if the octets are no message to a mobile. They have been counted then. */
  read(layer3: Uint8Array): Layer3Message | undefined {
    try {
      return decodeLayer3(layer3, "downlink");
    } catch (error) {
      return void dropUndecodable(this.abis.host, this.name, layer3, error);
    }
  }

  /** TS 44.018 9.1.35: the third system information names the cell, which then counts as on the air. */
  onIdentity(area: LocationArea, id: number): void {
    const { host, network } = this.abis;
    const [given, expected] = [globalIdentity(area, id), globalIdentity({ ...network, ...this.place }, this.place.id)];
    if (given !== expected) {
      const theirs = `${this.place.bss} broadcasts the cell identity ${given} (MCC-MNC-LAC-CI) on unit ${this.unit}`;
      return host.mismatch(`${theirs}, but the topology gives ${this.name} ${expected}`);
    }
    if (this.line.isOnAir) return;
    this.line.enter({ name: "onAir" });
    this.announce();
    this.abis.serviceChanged(`${this.name} is on the air`);
  }

  /** Tells the fleet all that the cell has on the air. */
  announce(): void {
    this.sendSystemInformation();
    this.notifier.announceAll();
  }

  /** A BTS that loses its BSC stops sending, and forgets its channels. */
  goOffAir(why: string): void {
    const wasOnAir = this.line.isOnAir;
    this.line.enter({ name: "down" });
    if (wasOnAir) this.sendSystemInformation();
    this.requests.clear();
    this.notifier.clear();
    for (const connection of [...this.connections.values()]) connection.forget();
    for (const channel of [...this.channels.values()]) channel.close();
    this.abis.serviceChanged(why);
  }

  holdings(): { call: Reference; what: string }[] {
    const links = [...this.connections.values()].flatMap(({ call, station }) =>
      call === undefined ? [] : { call, what: `radio link of ${station}` },
    );
    return [...this.notifier.calls.map((call) => ({ call, what: `BTS's notification in ${this.name}` })), ...links];
  }

  private sendSystemInformation(): void {
    const { msc: area, lac, id: cellId } = this.place;
    const inService = this.line.isOnAir;
    this.broadcast({ type: "SYSTEM_INFORMATION", inService, area, lac, cellId, pagingConfiguration: 0 });
  }
}

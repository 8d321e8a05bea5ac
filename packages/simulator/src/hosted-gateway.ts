/** One link's gateway in virtual time, through one life of its element. */
import type { Element, Gateway, GatewayHost, Host, SpeechPort } from "@vgcs/element";
import { hex, type Message, type TraceEvent } from "@vgcs/protocol";
import { TestbedError } from "@vgcs/testbed";
import type { SimulatedLink, Station } from "./simulated-link";

const FIRST_PORT = 4000;
const PORTS = 30_000;

export interface GatewayPlan {
  peer: string;
  create(host: GatewayHost): Gateway;
  /** A foreign element records nothing, so its peer records what it sends. */
  isForeign: boolean;
  isPeerForeign: boolean;
}

/** What a gateway needs of the element that it serves. */
export interface GatewayOwner {
  station: Station;
  host: Host;
  element(): Element | undefined;
  /** Whether the element takes this peer's messages. */
  hears(): boolean;
  isCaptured(): boolean;
  trace(event: Omit<TraceEvent, "t">): void;
  traceReceived(message: Message): void;
  linkChanged(event: "linkUp" | "linkDown"): void;
}

export class HostedGateway {
  readonly gateway: Gateway;
  /** Whether the element has the link up. */
  isUp = false;
  private readonly ports = new Map<number, (packet: Uint8Array) => void>();
  private opened = 0;

  constructor(
    private readonly owner: GatewayOwner,
    readonly plan: GatewayPlan,
    private readonly link: SimulatedLink,
  ) {
    this.gateway = plan.create(this.host());
  }

  receiveRtp(packet: Uint8Array, port: number): void {
    this.ports.get(port)?.(packet);
  }

  private host(): GatewayHost {
    const { owner, link } = this;
    const { peer, isForeign, isPeerForeign } = this.plan;
    const { station, host } = owner;
    const { now, wallClock, after, random, log } = host;
    const change = (isUp: boolean) => {
      if (isUp === this.isUp) return;
      this.isUp = isUp;
      owner.linkChanged(isUp ? "linkUp" : "linkDown");
    };
    return {
      ...{ now, wallClock, after, random, log },
      drop: (reason, fields) => host.drop(reason, { peer, ...fields }),
      transmit: (octets) => link.send(station, octets),
      hangUp: () => link.hangUp(station),
      up: () => change(true),
      down: () => change(false),
      deliver: (message, air) => {
        if (isPeerForeign && !isForeign) owner.traceReceived(message);
        if (!owner.hears()) return;
        if (!owner.element()?.receive(peer, message, air, true)) host.drop("unexpected", { peer, type: message.type });
      },
      deliverRtp: (packet) => owner.element()?.receiveRtp?.(peer, packet),
      openSpeech: (receive) => this.openSpeech(receive),
      mismatch: (text) => {
        throw new TestbedError(text);
      },
      get isCaptured() {
        return owner.isCaptured();
      },
      traceOctets: (direction, octets) => {
        if (isForeign || (direction === "received" && !isPeerForeign) || !owner.isCaptured()) return;
        const [from, to] = direction === "sent" ? [station.name, peer] : [peer, station.name];
        owner.trace({ event: "wire", from, to, protocol: "m3ua", octets: hex(octets) });
      },
      traceAlias: (own, theirs) =>
        isForeign || owner.trace({ event: "alias", element: station.name, peer, own, theirs }),
    };
  }

  private openSpeech(receive: (packet: Uint8Array) => void): SpeechPort | undefined {
    if (this.ports.size >= PORTS) return undefined;
    let port: number;
    do port = FIRST_PORT + 2 * (this.opened++ % PORTS);
    while (this.ports.has(port));
    let remote: number | undefined;
    this.ports.set(port, (packet) => remote !== undefined && receive(packet));
    return {
      address: { host: "127.0.0.1", port },
      connect: (address) => (remote = address.port),
      send: (packet) => remote !== undefined && this.link.sendRtp(this.owner.station, packet, remote),
      close: () => this.ports.delete(port),
    };
  }
}

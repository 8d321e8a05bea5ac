/** The link from one reset to the next. */
import { type GatewayHost, randomId, type SpeechPort } from "@vgcs/element";
import type { BssapMessage, BssmapMessage } from "@vgcs/gsm";
import { RtpPort, type RtpStream } from "@vgcs/media";
import type { Message, NetworkSettings, StandardNetwork } from "@vgcs/protocol";
import type { SccpConnection } from "../sccp/connection";
import type { Sccp } from "../sccp/sccp";
import type { CellNames } from "./cell-names";
import type { Coder } from "./coder";
import { BssapConnection, type ConnectionUser } from "./connection";
import type { AContext, End } from "./context";

export interface SessionSetting {
  network: NetworkSettings;
  standard: StandardNetwork;
  name: string;
  peer: string;
  cells: CellNames;
  coder: Coder;
  sccp: Sccp;
  createEnd(context: AContext): End;
  /** What this end does with a connection that the peer has opened for nothing. */
  refuse(connection: BssapConnection): void;
}

export class Session implements AContext {
  readonly host: GatewayHost;
  readonly network: NetworkSettings;
  readonly standard: StandardNetwork;
  readonly peer: string;
  readonly cells: CellNames;
  readonly end: End;
  private isOver = false;
  private readonly ports = new Set<SpeechPort>();
  private readonly toElement: RtpPort;

  constructor(
    host: GatewayHost,
    private readonly setting: SessionSetting,
  ) {
    ({ network: this.network, standard: this.standard, peer: this.peer, cells: this.cells } = setting);
    this.host = this.confined(host);
    this.toElement = new RtpPort({ ...this.host, sendRtp: (_peer, packet) => host.deliverRtp(packet) });
    this.end = setting.createEnd(this);
  }

  close(): void {
    this.isOver = true;
    for (const port of this.ports) port.close();
    this.setting.sccp.reset();
  }

  send(message: BssmapMessage): void {
    const octets = this.setting.coder.encode(message);
    if (octets) this.setting.sccp.sendUnitData(octets);
  }

  open(first: BssapMessage, user: ConnectionUser, number?: number): BssapConnection {
    const { host } = this;
    const { coder, sccp, name, peer } = this.setting;
    const octets = coder.encode(first);
    let place = "";
    const named = (local: number) => {
      place = `${name}>${peer} ${local}`;
      if (number !== undefined) host.traceAlias(number, place);
    };
    const opened = octets && sccp.open(octets, named);
    return new BssapConnection(host, coder, opened, place, user);
  }

  accept(opened: SccpConnection, data: Uint8Array | undefined): void {
    const { coder, name, peer } = this.setting;
    const connection = new BssapConnection(this.host, coder, opened, `${peer}>${name} ${opened.remote}`);
    const receive = (first: BssapMessage) => {
      connection.answered();
      const isTaken = this.end.accept(connection, first);
      if (!isTaken) this.setting.refuse(connection);
      return isTaken;
    };
    connection.user = { receive, lost() {} };
    connection.expectAnswer();
    if (data) connection.data(data);
  }

  draw(place: string): number {
    const number = randomId(this.host);
    this.host.traceAlias(place, number);
    return number;
  }

  deliverLater(message: Message): void {
    this.host.after(0, () => this.host.deliver(message));
  }

  cannotSay({ type }: Message, why: string): void {
    this.host.drop("unsendable", { type, why });
  }

  speechToElement(ssrc: number): RtpStream {
    return this.toElement.open(this.peer, ssrc);
  }

  /** A host whose timers and ports end with this session. */
  private confined(host: GatewayHost): GatewayHost {
    return {
      now: () => host.now(),
      wallClock: () => host.wallClock(),
      random: () => host.random(),
      log: (level, text, fields) => host.log(level, text, fields),
      drop: (reason, fields) => host.drop(reason, fields),
      transmit: (octets) => host.transmit(octets),
      hangUp: (why) => host.hangUp(why),
      up: () => host.up(),
      down: (why) => host.down(why),
      deliver: (message) => host.deliver(message),
      deliverRtp: (packet) => host.deliverRtp(packet),
      mismatch: (text) => host.mismatch(text),
      traceOctets: (direction, octets) => host.traceOctets(direction, octets),
      traceAlias: (own, theirs) => host.traceAlias(own, theirs),
      get isCaptured() {
        return host.isCaptured;
      },
      after: (delay, task) => host.after(delay, () => this.isOver || task()),
      openSpeech: (receive) => {
        const port = host.openSpeech(receive);
        if (!port) return undefined;
        this.ports.add(port);
        const close = () => this.ports.delete(port) && port.close();
        return { address: port.address, connect: (to) => port.connect(to), send: (packet) => port.send(packet), close };
      },
    };
  }
}

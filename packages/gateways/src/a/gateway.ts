/** The standard A interface, at either end: BSSAP on SCCP on M3UA. */
import type { Gateway, GatewayHost } from "@vgcs/element";
import type { BssapMessage } from "@vgcs/gsm";
import { decodeRtp, streamOf } from "@vgcs/media";
import type { BssProvisioning, Message, MscProvisioning, StandardLink, StandardNetwork } from "@vgcs/protocol";
import { Association } from "../m3ua/association";
import { Sccp } from "../sccp/sccp";
import { BssEnd } from "./bss/end";
import { CellNames } from "./cell-names";
import { Coder } from "./coder";
import { awaitingClear, discard } from "./connection";
import { MscEnd } from "./msc/end";
import { Reset } from "./reset";
import { Session, type SessionSetting } from "./session";

const ENDS: Record<"msc" | "bss", Pick<SessionSetting, "createEnd" | "refuse">> = {
  msc: { createEnd: (context) => new MscEnd(context), refuse: discard },
  bss: { createEnd: (context) => new BssEnd(context), refuse: awaitingClear },
};

export class AGateway implements Gateway {
  private readonly association: Association;
  private readonly sccp: Sccp;
  private readonly coder: Coder;
  private readonly reset: Reset;
  private session?: Session;

  constructor(
    host: GatewayHost,
    { name, role, network }: MscProvisioning | BssProvisioning,
    standard: StandardNetwork,
    { dialer, routingContext }: StandardLink,
    peer: string,
  ) {
    const point = (element: string) => ({ name: element, pointCode: standard.pointCodes[element] ?? 0 });
    const points = { own: point(name), peer: point(peer) };
    const coder = (this.coder = new Coder(host, network.bssmapCodes));
    this.association = new Association(
      host,
      { ...points, isAsp: dialer === role, routingContext },
      {
        active: () => this.reset.start(),
        inactive: (why) => this.reset.stop(why),
        transfer: (octets) => this.sccp.receive(octets),
      },
    );
    const sccp = (this.sccp = new Sccp(
      host,
      { own: points.own.pointCode, peer: points.peer.pointCode },
      {
        transfer: (octets) => this.association.transfer(octets),
        unitData: (data) => this.onUnitData(data),
        isServing: () => this.session !== undefined,
        accepted: (connection, data) => this.session?.accept(connection, data),
      },
    ));
    const cells = new CellNames(host, network, standard, role === "bss" ? name : peer, peer);
    this.reset = new Reset(host, {
      send: (message) => this.sendUnitData(message),
      begin: () => {
        this.session = new Session(host, { network, standard, name, peer, cells, coder, sccp, ...ENDS[role] });
        host.up();
      },
      end: (why) => {
        this.session?.close();
        this.session = undefined;
        host.down(why);
      },
    });
  }

  connected(): void {
    this.association.connected();
  }

  disconnected(_line: number, why: string): void {
    this.association.disconnected(why);
  }

  receive(octets: Uint8Array): void {
    this.association.receive(octets);
  }

  send(message: Message): void {
    this.session?.end.send(message);
  }

  sendRtp(octets: Uint8Array): void {
    const [stream, packet] = [streamOf(octets), decodeRtp(octets)];
    if (stream && packet) this.session?.end.sendSpeech(stream, packet);
  }

  holdings() {
    return this.session?.end.holdings() ?? [];
  }

  private onUnitData(octets: Uint8Array): void {
    const reply = (answer: BssapMessage) => this.sendUnitData(answer);
    const message = this.coder.decode(octets, reply);
    if (message?.type === "RESET") this.reset.onReset();
    else if (message?.type === "RESET_ACKNOWLEDGE") this.reset.onAcknowledge();
    else if (message?.type === "RESET_IP_RESOURCE")
      reply({ type: "RESET_IP_RESOURCE_ACKNOWLEDGE", callIds: message.callIds });
    else if (message && message.type !== "OVERLOAD" && this.session?.end.receive(message) === false) {
      this.coder.misplaced(message, octets, reply);
    }
  }

  private sendUnitData(message: BssapMessage): void {
    const octets = this.coder.encode(message);
    if (octets) this.sccp.sendUnitData(octets);
  }
}

/** The toy lab with gateways, which carry the toys' own frames in M3UA DATA. */
import { decodeM3ua, encodeM3ua } from "@vgcs/gsm";
import { decodeFrame, encodeFrame } from "@vgcs/protocol";
import { toyLab } from "./toy-lab";

const POINT_CODES = { a: 185, b: 186, c: 187 };
const GREETING = Uint8Array.of(0);

export const dataFrom = (opc: number, data: Uint8Array = GREETING) =>
  encodeM3ua({ type: "DATA", protocolData: { opc, dpc: 0, data } });

/** After the ASP handshake each end sends a greeting, and the link is up when the other's has come. */
class ToyGateway {
  events = [];
  held = [];
  speech = [];

  constructor(
    readonly host,
    private readonly pointCode: number,
    private readonly dials: boolean,
  ) {}

  connected(line) {
    this.events.push(`connected ${line}`);
    if (this.dials) this.transmit(encodeM3ua({ type: "ASPUP" }));
  }

  disconnected(line, why) {
    this.events.push(`disconnected ${line}: ${why}`);
    this.host.down(why);
  }

  receive(octets) {
    this.host.traceOctets("received", octets);
    const message = decodeM3ua(octets);
    const answer = { ASPUP: "ASPUP_ACK", ASPUP_ACK: "ASPAC", ASPAC: "ASPAC_ACK" }[message.type];
    if (answer) this.transmit(encodeM3ua({ type: answer }));
    if (message.type === "ASPAC_ACK") this.transmit(dataFrom(this.pointCode));
    if (message.type !== "DATA") return;
    if (message.protocolData.data.length > 1) return this.host.deliver(decodeFrame(message.protocolData.data).message);
    if (!this.dials) this.transmit(dataFrom(this.pointCode));
    this.host.up();
  }

  send(message) {
    if (message.call?.endsWith(":unsendable")) throw new Error("planted in the gateway");
    this.transmit(dataFrom(this.pointCode, encodeFrame({ message })));
  }

  sendRtp = (packet) => this.speech.push(packet[0]);
  holdings = () => this.held;

  private transmit(octets) {
    this.host.traceOctets("sent", octets);
    this.host.transmit(octets);
  }
}

/** `a` dials `b` by M3UA. With `both`, so does `c`. `claims` has point codes that elements use in place of their own. */
export async function gatewayLab({ transport = "tcp", both = false, claims = {}, ...options } = {}) {
  const gateways = {};
  const lab = await toyLab({
    ...options,
    shape(plan) {
      const link = (dialer) => ({ dialer, listener: "b", transport, gateway: "m3ua" });
      plan.links = [link("a"), both ? link("c") : plan.links[1]];
      for (const name in POINT_CODES) plan.elements[name].provisioning.standard = { pointCodes: POINT_CODES };
    },
    createGateway: (host, { name }, peer) =>
      (gateways[name + peer] = new ToyGateway(host, claims[name] ?? POINT_CODES[name], name !== "b")),
  });
  return { ...lab, gateways };
}

export async function startedGatewayLab(options?) {
  const lab = await gatewayLab(options);
  await lab.testbed.start();
  return lab;
}

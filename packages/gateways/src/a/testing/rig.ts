/** One end's gateway, between a scripted peer and a scripted element. */
import { decodeBssap, decodeM3ua, decodeSccp, encodeBssap, encodeM3ua, encodeSccp, SSN } from "@vgcs/gsm";
import { planNetwork, topologyFrom } from "@vgcs/inputs";
import { TestClock } from "@vgcs/media/testing";
import { createGateway } from "../..";

export const POINT_CODES = { msc: 185, bss: 187 };
export const ID = { call: "200", instance: 7 };
export const bytes = (text: string) => Uint8Array.from(Buffer.from(text.replace(/\s/g, ""), "hex"));
export const hex = (octets: Uint8Array) => Buffer.from(octets).toString("hex");
export const CELL = { form: "cgi", mcc: "001", mnc: "01", lac: 1, ci: 1 };

/** The peer's reference for a connection is the gateway's with this added. */
const OFFSET = 0x10_0000;

export class Rig {
  readonly clock = new TestClock();
  readonly gateway;
  /** Changes of the link, mismatches and hang-ups. */
  readonly events: string[] = [];
  readonly drops = [];
  readonly ports = [];
  readonly traced: string[] = [];
  /** The gateway's reference of each connection, in the order of their opening. */
  readonly connections: number[] = [];
  private readonly peer;
  private frames = [];
  private delivered = [];
  private draws = 0;
  private isSending = false;

  constructor(
    private readonly own: "msc" | "bss",
    network = {},
  ) {
    this.peer = own === "msc" ? "bss" : "msc";
    const topology = topologyFrom({
      network: { aInterface: "3gpp", ...network },
      mscs: { msc: { bss: { bss: { cells: ["one", "two"] } } } },
      groupCalls: { drivers: { groupId: 200, areaId: 1, anchor: "msc", cells: "all" } },
      elements: { msc: { pointCode: POINT_CODES.msc }, bss: { pointCode: POINT_CODES.bss } },
    });
    const host = {
      now: this.clock.now,
      after: this.clock.after,
      wallClock: () => 0,
      random: () => (this.draws += 2),
      log() {},
      isCaptured: true,
      traceAlias() {},
      traceOctets: (_direction, octets) => this.traced.push(hex(octets)),
      drop: (reason, fields) => this.drops.push({ reason, ...fields }),
      transmit: (octets) => this.frames.push(decodeM3ua(octets)),
      hangUp: (why) => this.events.push(`hang up: ${why}`),
      up: () => this.events.push("up"),
      down: () => this.events.push("down"),
      mismatch: (text) => this.events.push(text),
      deliver: (message) => {
        if (this.isSending) throw new Error("The gateway has called the element from within send.");
        this.delivered.push(message);
      },
      deliverRtp() {},
      openSpeech: (receive) => {
        const port = { receive, address: { host: "127.0.0.1", port: 4000 }, isOpen: true, connect() {}, send() {} };
        this.ports.push(port);
        return Object.assign(port, { close: () => (port.isOpen = false) });
      },
    };
    this.gateway = createGateway(host, planNetwork(topology).elements[own].provisioning, this.peer);
  }

  /** Brings M3UA up, as far as the gateway's RESET. */
  activate(): this {
    this.gateway.connected(0);
    for (const type of this.own === "msc" ? ["ASPUP", "ASPAC"] : ["ASPUP_ACK", "ASPAC_ACK"]) this.m3ua({ type });
    return this;
  }

  up(): this {
    this.activate().unitData({ type: "RESET_ACKNOWLEDGE" });
    this.frames = [];
    return this;
  }

  m3ua(message): void {
    this.gateway.receive(encodeM3ua(message), 0);
  }

  sccp(message, points = {}): void {
    const data = message instanceof Uint8Array ? message : encodeSccp(message);
    this.m3ua({
      type: "DATA",
      protocolData: { opc: POINT_CODES[this.peer], dpc: POINT_CODES[this.own], ...points, data },
    });
  }

  unitData(message, points = {}): void {
    const address = { ssn: SSN.bssap };
    this.sccp({ type: "UDT", called: address, calling: address, data: octetsOf(message) }, points);
  }

  /** The peer opens a connection. Returns its index in `connections`. */
  open(first): number {
    this.sccp({
      type: "CR",
      source: OFFSET + this.connections.length,
      called: { ssn: SSN.bssap },
      data: octetsOf(first),
    });
    const answer = this.frames.map(sccpIn).findLast((message) => message?.type === "CC");
    return this.connections.push(answer.source) - 1;
  }

  /** The peer confirms each connection that the gateway has asked for. */
  confirm(): void {
    for (const [index, destination] of this.connections.entries())
      this.sccp({ type: "CC", destination, source: OFFSET + index });
  }

  on(index: number, message): void {
    this.sccp({ type: "DT1", destination: this.connections[index], data: octetsOf(message) });
  }

  control(index: number, type: string): void {
    this.sccp({ type, destination: this.connections[index], source: OFFSET + index, cause: 0 });
  }

  send(...messages): void {
    this.isSending = true;
    for (const message of messages) this.gateway.send(message);
    this.isSending = false;
  }

  /** What has gone to the peer since the last call: each message of the innermost layer, with its connection's index. */
  sent() {
    return this.frames.splice(0).map((frame) => {
      const sccp = sccpIn(frame);
      if (sccp?.type === "CR") this.connections.push(sccp.source);
      const on = sccp?.type === "CR" ? this.connections.length - 1 : sccp?.destination && sccp.destination - OFFSET;
      return { ...(sccp?.data ? decodeBssap(sccp.data) : (sccp ?? frame)), ...(on !== undefined && { on }) };
    });
  }

  sentTypes(): string[] {
    return this.sent().map(({ type }) => type);
  }

  /** What the element has been given since the last call. */
  given() {
    return this.delivered.splice(0);
  }
}

const sccpIn = (frame) => (frame.type === "DATA" ? decodeSccp(frame.protocolData.data) : undefined);
const octetsOf = (message) => (typeof message === "string" ? bytes(message) : encodeBssap(message));

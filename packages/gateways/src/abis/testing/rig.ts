/** The Abis gateway between a scripted BSC and a scripted fleet. The BSC's octets are those of osmo-bsc 1.13. */
import { decodeIpa, decodeRsl } from "@vgcs/gsm";
import { planNetwork, topologyFrom } from "@vgcs/inputs";
import { TestClock } from "@vgcs/media/testing";
import { createGateway } from "../..";

export const IMSI = "001010000000011";
export const CALL = "10001200";
export const bytes = (text: string) => Uint8Array.from(Buffer.from(text.replace(/\s/g, ""), "hex"));
const hex = (octets: Uint8Array) => Buffer.from(octets).toString("hex");
const lengthOf = (text: string) => bytes(text).length.toString(16).padStart(4, "0");

export const systemInformation = (cell: number) =>
  `0c110180 1e03 2717 49061b 000${cell} 00f1100001 c90305274700e50400292b2b2b`;
/** A message for the mobile on the channel of this number. */
export const data = (channel: string, layer3: string) => `030101${channel} 0200 0b${lengthOf(layer3)} ${layer3}`;

export const BSC = {
  activateSdcch: "08210120 0300 060400030100 05066420e3677200 0400 0d07 1800 1f00 600140",
  activateGroup: "08210109 0301 060400011801 05066409e3677200 0400 0d07 1800 1f00 600140",
  reactivateGroup: "08210109 0381 060400011801 05066409e3677200 0400 0d07 1800 1f00 600140",
  createStream: "7e700109 f410 f203",
  modifyStream: "7e730109 f80000 f07f000001 f10fa4 f400 f203",
  startNotification: "0c1f0190 320100 2f051313661000 300309e367",
  stopNotification: "0c1f0190 320101 2f051313661000",
  uplinkFree: `030a0109 0200 0b0017 08${"2b".repeat(22)}`,
  uplinkBusy: "030a0109 0200 0b0002 062a",
  releaseLink: "02070109 0200 1401",
};

export class Rig {
  readonly clock = new TestClock();
  readonly gateway;
  /** Changes of the link, mismatches and hang-ups. */
  readonly events: string[] = [];
  readonly drops = [];
  readonly ports = [];
  private frames = [];
  private delivered = [];
  private draws = 0;
  private isSending = false;

  constructor(network = {}) {
    const topology = topologyFrom({
      network: { ciphering: false, ...network },
      mscs: { msc: { bss: { bsc: { cells: ["one", "two"], aInterface: "3gpp", abis: {} } } } },
      groupCalls: { drivers: { groupId: 200, areaId: 10001, anchor: "msc", cells: "all" } },
      subscribers: { ada: { cell: "one", imsi: IMSI, groups: [200] } },
      elements: { bsc: { external: true } },
    });
    const host = {
      now: this.clock.now,
      after: this.clock.after,
      wallClock: () => 0,
      random: () => (this.draws += 0x1000),
      log() {},
      traceAlias() {},
      drop: (reason, fields) => this.drops.push({ reason, ...fields }),
      transmit: (octets, line) => this.frames.push({ line, octets }),
      hangUp: (why, line) => this.events.push(`hang up ${line}: ${why}`),
      up: () => this.events.push("up"),
      down: () => this.events.push("down"),
      mismatch: (text) => this.events.push(text),
      deliver: (message, air) => {
        if (this.isSending) throw new Error("The gateway has called the element from within send.");
        this.delivered.push({ ...message, air });
      },
      openSpeech: (receive) => {
        const port = { receive, address: { host: "127.0.0.1", port: 0x4000 }, sent: [], isOpen: true };
        this.ports.push(port);
        return Object.assign(port, {
          connect: (remote) => Object.assign(port, { remote }),
          send: (packet) => port.sent.push(packet),
          close: () => (port.isOpen = false),
        });
      },
    };
    this.gateway = createGateway(host, planNetwork(topology).elements.mobiles.provisioning, "bsc");
  }

  /** Brings both cells on the air. */
  start(): this {
    for (const line of [0, 1]) {
      this.gateway.connected(line);
      this.bsc(systemInformation(line + 1), line);
    }
    return this.forget();
  }

  /** Brings a call up in the first cell, with its uplink free or busy. */
  startCall(...uplink: string[]): this {
    for (const text of [BSC.activateGroup, BSC.createStream, BSC.modifyStream, ...uplink, BSC.startNotification])
      this.bsc(text);
    const { channel } = this.heard().find(({ type }) => type === "NOTIFICATION_NCH");
    this.group = { group: CALL, channel };
    return this.forget();
  }

  /** Has the BSC answer the last channel request with an SDCCH. */
  assignSdcch(): void {
    const reference = this.sent().at(-1).slice(10, 16);
    this.bsc(BSC.activateSdcch);
    this.sent();
    this.bsc(`0c160190 2b17 2d063f0320e367 ${reference} 0000 ${"2b".repeat(11)}`);
  }

  /** Gets a mobile a dedicated channel, and returns its connection. */
  connect(station = "ada"): number {
    this.mobile({ type: "CHANNEL_REQUEST", access: 77 }, { station });
    this.assignSdcch();
    return this.heard().find(({ type, access }) => type === "IMMEDIATE_ASSIGNMENT" && access === 77).connection;
  }

  /** Gets a mobile the free uplink, and returns its turn. */
  talk(station = "ada"): number {
    this.mobile({ type: "UPLINK_ACCESS", access: 5 }, { station, ...this.group });
    const { turn } = this.heard().find(({ type }) => type === "VGCS_UPLINK_GRANT");
    this.mobile({ type: "TALKER_INDICATION", turn, identity: { tmsi: 0x8c55a0 } }, { station, ...this.group });
    this.forget();
    return turn;
  }

  bsc(rsl: string, line = 0): void {
    this.gateway.receive(bytes(`${lengthOf(rsl)} 00 ${rsl}`), line);
  }

  mobile(message, air = {}): void {
    this.isSending = true;
    this.gateway.send(message, { cell: "one", station: "ada", ...air });
    this.isSending = false;
  }

  /** What has gone to the BSC since the last look: RSL without its frame, and without the periodic load reports. */
  sent(): string[] {
    return this.frames.splice(0).flatMap(({ octets }) => {
      const frame = decodeIpa(octets);
      if (frame.type !== "RSL") return hex(octets);
      return decodeRsl(frame.rsl).type === "CCCH_LOAD_INDICATION" ? [] : hex(frame.rsl);
    });
  }

  /** What the fleet has been told since the last look. */
  heard() {
    this.clock.run(0);
    return this.delivered.splice(0);
  }

  heardTypes(): string[] {
    return this.heard().map(({ type }) => type);
  }

  private forget(): this {
    this.sent();
    this.heard();
    return this;
  }
}

export const octets = (...texts: string[]) => texts.map((text) => hex(bytes(text)));

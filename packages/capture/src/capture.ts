/** A trace as a classic pcap file of link type 252, Wireshark's "exported PDU": one packet for each message. */
import { encodeLayer3, EncodingError, layer3Protocol } from "@vgcs/gsm";
import {
  hex,
  isTraceMessage,
  type MessageType,
  type TraceEvent,
  type TraceHeader,
  type TraceLine,
  type TraceMessage,
} from "@vgcs/protocol";
import { bssmap, directTransfer } from "./bssmap";
import { Network, type Packet, type Sent } from "./context";
import { Fields } from "./fields";
import { ISUP } from "./isup";
import { LAYER_3 } from "./layer3";
import { MAP } from "./map";
import { type Hex, uint, utf8 } from "./octets";
import { RADIO } from "./radio";

const SNAPSHOT = 0xffff;
export const FILE_HEADER = Buffer.from("d4c3b2a1" + "02000400" + "0000000000000000" + "ffff0000" + "fc000000", "hex");
const TAG = { dissector: 12, source: 20, destination: 21, protocolColumn: 33 };

function tag(number: number, value: Hex): Hex {
  const padded = value.padEnd(Math.ceil(value.length / 8) * 8, "0");
  return uint(number, 2) + uint(padded.length / 2, 2) + padded;
}

function standard(m: Sent): Packet | undefined {
  const type = m.message as MessageType;
  const layer3 = LAYER_3[type]?.(m);
  if (m.channel !== undefined) {
    if (layer3 === undefined) return RADIO[type]?.(m);
    return { dissector: "gsm_a_dtap", column: layer3Protocol(layer3.type), payload: hex(encodeLayer3(layer3)) };
  }
  if (layer3 !== undefined) return directTransfer(m, encodeLayer3(layer3));
  const [map, isup] = [MAP[type]?.(m), ISUP[type]?.(m)];
  if (map !== undefined) return { dissector: "tcap", payload: map };
  return isup === undefined ? bssmap(m) : { dissector: "isup", payload: isup };
}

/** Give it a trace's lines in order: dialogues and references carry over from one to the next. */
export class Capture {
  private readonly net: Network;

  constructor(header: TraceHeader) {
    this.net = new Network(header);
  }

  /** In its standard encoding. If it has none, or a value does not fit it, its fields are given as JSON. */
  packet(line: TraceMessage): Packet {
    try {
      const packet = standard({ ...line, f: new Fields(line.fields), net: this.net });
      if (packet) return packet;
    } catch (error) {
      if (!(error instanceof EncodingError)) throw error;
    }
    return { dissector: "data", payload: utf8(JSON.stringify({ call: line.call, ...line.fields })) };
  }

  /**
   * The line's packet, with its record header. A standard A interface gives the octets that passed, which are in its
   * `wire` events, so its message lines give none.
   */
  record(line: TraceLine): Buffer | undefined {
    if (!isTraceMessage(line)) return line.event === "wire" ? this.wireRecord(line) : undefined;
    if (this.net.hasStandardLink(line.from, line.to)) return undefined;
    const packet = this.packet(line);
    return this.frame(line, packet.dissector === "data" ? { ...packet, column: line.message } : packet);
  }

  private wireRecord({ t, from, to, protocol, octets }: TraceEvent): Buffer | undefined {
    if (typeof from !== "string" || typeof to !== "string" || protocol !== "m3ua") return undefined;
    if (typeof octets !== "string" || octets.length % 2 === 1 || !/^[\da-f]+$/i.test(octets)) return undefined;
    return this.frame({ t, from, to }, { dissector: "m3ua", payload: octets });
  }

  private frame(line: { t: number; from: string; to: string }, { dissector, payload, column }: Packet): Buffer {
    const address = (name: string) => Buffer.from(this.net.address(name)).toString("hex");
    const tags = [
      tag(TAG.dissector, utf8(dissector)),
      tag(TAG.source, address(line.from)),
      tag(TAG.destination, address(line.to)),
      column === undefined ? "" : tag(TAG.protocolColumn, utf8(column)),
    ];
    const body = `${tags.join("")}00000000${payload}`;
    const [length, microseconds] = [body.length / 2, Math.max(0, Math.round(line.t * 1000))];
    const record = Buffer.allocUnsafe(16 + Math.min(length, SNAPSHOT));
    const words = [Math.floor(microseconds / 1e6), microseconds % 1e6, record.length - 16, length];
    for (const [index, word] of words.entries()) record.writeUInt32LE(word >>> 0, 4 * index);
    record.write(body, 16, "hex");
    return record;
  }

  /** The name behind each address so far, in the format of a hosts file. */
  hosts(): string {
    return [...this.net.addresses]
      .map(([name, address]) => `${address.join(".")} ${name.replace(/[\s#\p{C}]/gu, "_")}\n`)
      .join("");
  }
}

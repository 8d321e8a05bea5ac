import { m3uaLength } from "@vgcs/gsm";
import { readFileSync } from "node:fs";

const FILE_HEADER = 24;
const RECORD_HEADER = 16;
const ETHERNET_HEADER = 14;
const [TCP, SCTP] = [6, 132];
const M3UA_PORT = 2905;

function* ipv4Packets(file: Buffer) {
  for (let at = FILE_HEADER; at < file.length; at += RECORD_HEADER + file.readUInt32LE(at + 8)) {
    const ip = file.subarray(at + RECORD_HEADER + ETHERNET_HEADER, at + RECORD_HEADER + file.readUInt32LE(at + 8));
    if (ip[0] >> 4 === 4) yield { protocol: ip[9], payload: ip.subarray((ip[0] & 0xf) * 4, ip.readUInt16BE(2)) };
  }
}

function* dataChunks(packet: Buffer) {
  for (let at = 12; at < packet.length; at += Math.ceil(packet.readUInt16BE(at + 2) / 4) * 4) {
    if (packet[at] === 0) yield packet.subarray(at + 16, at + packet.readUInt16BE(at + 2));
  }
}

/** The M3UA messages in one of this folder's captures. Those have no lost, repeated or fragmented packets. */
export function m3uaIn(path: string): Uint8Array[] {
  const messages: Buffer[] = [];
  const streams = new Map<number, Buffer>();
  for (const { protocol, payload } of ipv4Packets(readFileSync(path))) {
    if (protocol !== TCP && protocol !== SCTP) continue;
    if (payload.readUInt16BE(0) !== M3UA_PORT && payload.readUInt16BE(2) !== M3UA_PORT) continue;
    if (protocol === SCTP) {
      messages.push(...dataChunks(payload));
      continue;
    }
    const ports = payload.readUInt32BE(0);
    let stream = Buffer.concat([streams.get(ports) ?? Buffer.alloc(0), payload.subarray((payload[12] >> 4) * 4)]);
    for (let length; (length = m3uaLength(stream)) <= stream.length; stream = stream.subarray(length)) {
      messages.push(stream.subarray(0, length));
    }
    streams.set(ports, stream);
  }
  return messages.map((message) => Uint8Array.from(message));
}

/** The parts of `sctp` 1.0.0 that handshake.ts uses. They are private to it, which is why its version is pinned. */
declare module "sctp/lib/endpoint" {
  import type { EventEmitter } from "node:events";

  export interface Packet {
    src_port: number;
    dst_port: number;
    v_tag: number;
    chunks: Buffer[];
  }

  export interface Association extends EventEmitter {
    remoteAddress: string;
    remotePort: number;
    localPort: number;
    my_tag: number;
    peer_tag: number;
    peer_rwnd: number;
    OS: number;
    my_next_tsn: { number: number };
    reassembly: { initial_tsn: number };
    _destroy(): void;
  }

  export default class Endpoint extends EventEmitter {
    constructor(options: { localPort: number; a_rwnd: number; MIS: number; OS: number; ootb: boolean });
    localPort: number;
    transport: { sendPacket(source: unknown, destination: string, packet: Packet): void; unallocate(): void };
    onPacket(packet: Packet, source: string): void;
    ASSOCIATE(options: { remoteAddress: string; remotePort: number }): Association;
    DESTROY(): void;
  }
}

declare module "sctp/lib/defs" {
  export const NET_SCTP: { rto_initial: number };
}

/**
 * Opens associations with the `sctp` package: INIT, INIT ACK and the state cookie. A listener keeps no state until the
 * cookie comes back, so nothing is ever half open there. The package's own data path waits for a timer at every chunk,
 * and stalls or drops messages under loss, so an association is taken out of its hands once it is up.
 */
import { NET_SCTP } from "sctp/lib/defs";
import Endpoint, { type Association } from "sctp/lib/endpoint";
import { RECEIVE_WINDOW } from "./receiver";
import { chunkLength, COMMON_HEADER, packetOf, type Route } from "./wire";

NET_SCTP.rto_initial = 150;

/** What the two ends have agreed. */
export interface Agreement {
  route: Route;
  localTag: number;
  localTsn: number;
  peerTsn: number;
  peerWindow: number;
  /** How many streams we may send on. */
  streams: number;
}

/** A `remote` is the name of a UDP address. */
export class Handshakes {
  private readonly endpoint: Endpoint;

  constructor(
    private readonly port: number,
    transmit: (remote: string, packet: Buffer) => void,
    private readonly agreed: (remote: string, agreement: Agreement) => void,
  ) {
    this.endpoint = new Endpoint({ localPort: port, a_rwnd: RECEIVE_WINDOW, MIS: 16, OS: 16, ootb: true });
    this.endpoint.transport = {
      sendPacket: (_source, remote, { src_port, dst_port, v_tag, chunks }) =>
        transmit(remote, packetOf({ sourcePort: src_port, destinationPort: dst_port, tag: v_tag ?? 0 }, ...chunks)),
      unallocate() {},
    };
    this.endpoint.on("association", (association: Association) => this.await(association));
  }

  /** Returns a function that gives the attempt up. */
  begin(remote: string, remotePort: number): () => void {
    const association = this.endpoint.ASSOCIATE({ remoteAddress: remote, remotePort });
    this.await(association);
    return () => association._destroy();
  }

  /** Takes the first chunk of a sound packet. Returns false if the package could not read it. */
  receive(remote: string, packet: Buffer): boolean {
    const chunk = packet.subarray(COMMON_HEADER, COMMON_HEADER + chunkLength(packet, COMMON_HEADER));
    const header = {
      src_port: packet.readUInt16BE(0),
      dst_port: packet.readUInt16BE(2),
      v_tag: packet.readUInt32BE(4),
    };
    // The UDP port has already picked the element, so any SCTP port is answered.
    this.endpoint.localPort = header.dst_port;
    try {
      this.endpoint.onPacket({ ...header, chunks: [chunk] }, remote);
      return true;
    } catch {
      return false;
    } finally {
      this.endpoint.localPort = this.port;
    }
  }

  close(): void {
    this.endpoint.DESTROY();
  }

  private await(association: Association): void {
    association.once("COMMUNICATION UP", () => {
      association._destroy();
      this.agreed(association.remoteAddress, {
        route: {
          sourcePort: association.localPort,
          destinationPort: association.remotePort,
          tag: association.peer_tag,
        },
        localTag: association.my_tag,
        localTsn: association.my_next_tsn.number,
        peerTsn: association.reassembly.initial_tsn,
        peerWindow: association.peer_rwnd,
        streams: Math.max(1, association.OS),
      });
    });
  }
}

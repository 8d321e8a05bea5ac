import { bindUdpNow } from "@vgcs/transport";
import type { Socket } from "node:dgram";

/** How far above `--rtp-port` the ports reach. */
const SPAN = 4000;

/** The UDP sockets of an element's gateways, one for each stream of speech. */
export class SpeechSockets {
  private readonly ports = new Map<Socket, number>();
  /** The ports to choose from, the longest unused first, so that late packets do not reach a new stream. */
  private readonly free?: Set<number>;

  /** Without `rtpPort`, the system chooses. */
  constructor(rtpPort: number | undefined) {
    if (!rtpPort) return;
    this.free = new Set();
    // RFC 3550 11: a peer sends RTCP to the odd port above.
    const last = Math.min(rtpPort + SPAN, 65535);
    for (let port = rtpPort + 2 - (rtpPort % 2); port <= last; port += 2) this.free.add(port);
  }

  /** A socket, or why there is none. */
  open(host: string): Socket | string {
    const { free } = this;
    for (let left = free?.size ?? 1; left > 0; left--) {
      const [port = 0] = free ?? [];
      free?.delete(port);
      const socket = bindUdpNow({ host, port });
      if (typeof socket !== "string") {
        this.ports.set(socket, port);
        return socket;
      }
      free?.add(port);
      if (!free || socket !== "EADDRINUSE") return socket;
    }
    return `every even port up to ${SPAN} above --rtp-port is in use`;
  }

  isOpen(socket: Socket): boolean {
    return this.ports.has(socket);
  }

  close(socket: Socket): void {
    const port = this.ports.get(socket);
    if (port === undefined) return;
    this.ports.delete(socket);
    this.free?.add(port);
    socket.close();
  }

  closeAll(): void {
    for (const socket of this.ports.keys()) this.close(socket);
  }
}

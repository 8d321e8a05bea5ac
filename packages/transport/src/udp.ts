import { createSocket, type Socket } from "node:dgram";
import { type Address, isV4 } from "./address";

/** `host` is an IP address, and so is every destination. */
export function bindUdp({ host, port }: Address): Promise<Socket> {
  const v4 = isV4(host);
  const socket = createSocket({
    type: v4 ? "udp4" : "udp6",
    // Node's own look-up defers every datagram, even one to an IP address.
    lookup: (ip, _options, done) => done(null, !v4 && isV4(ip) ? `::ffff:${ip}` : ip, v4 ? 4 : 6),
  });
  return new Promise((resolve, reject) => {
    const failed = (error: Error): void => {
      socket.close();
      reject(error);
    };
    socket.once("error", failed);
    socket.bind(port, host, () => {
      // A datagram that cannot be sent is as good as lost, and is noticed as such.
      socket.off("error", failed).on("error", () => {});
      try {
        socket.setRecvBufferSize(2 * 1024 * 1024);
      } catch {
        // Some systems refuse a size above their limit where Linux caps it. The default only costs retransmissions.
      }
      resolve(socket);
    });
  });
}

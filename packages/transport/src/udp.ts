import { createSocket, type Socket } from "node:dgram";
import { type Address, isV4, plainIp } from "./address";
import { errorCode } from "./error-code";

function socketFor(host: string): Socket {
  const v4 = isV4(host);
  return createSocket({
    type: v4 ? "udp4" : "udp6",
    // Node's own look-up defers every datagram, even one to an IP address.
    lookup: (ip, _options, done) => done(null, !v4 && isV4(ip) ? `::ffff:${ip}` : ip, v4 ? 4 : 6),
  });
}

/** `host` is an IP address, and so is every destination. */
export function bindUdp({ host, port }: Address): Promise<Socket> {
  const socket = socketFor(host);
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

/**
 * Like `bindUdp`, for a caller that cannot wait. Node binds as soon as the look-up answers, which ours does at once.
 * A failure gives the system's code for it.
 */
export function bindUdpNow({ host, port }: Address): Socket | string {
  const socket = socketFor(host);
  const outcome: { result: Socket | string } = { result: "the port was not bound at once" };
  socket.on("error", (error) => (outcome.result = errorCode(error)));
  socket.bind({ port, address: host, exclusive: true }, () => (outcome.result = socket));
  if (outcome.result !== socket) socket.close();
  return outcome.result;
}

/** The IP address from which a socket that is bound to `own` reaches `remote`. They differ if `own` is a wildcard. */
export function sourceAddress(own: string, remote: string): string {
  if (own !== "0.0.0.0" && own !== "::") return own;
  const socket = bindUdpNow({ host: own, port: 0 });
  if (typeof socket === "string") return own;
  // This only asks the routing table, and sends nothing. Any port will do.
  socket.connect(9, remote);
  const { address } = socket.address();
  socket.close();
  return plainIp(address);
}

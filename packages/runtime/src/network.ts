/** Host names, IP addresses and UDP sockets. */
import { createSocket, type Socket } from "node:dgram";
import { lookup } from "node:dns";
import type { Address } from "./config";

const isV4 = (host: string): boolean => /^\d+\.\d+\.\d+\.\d+$/.test(host);

/** The IP address of a host, IPv4 if it has one, so that both ends of a link pick the same. */
export function resolveHost(host: string): Promise<string> {
  if (isV4(host)) return Promise.resolve(host);
  return new Promise((resolve, reject) =>
    lookup(host, { all: true }, (error, found) => {
      const best = found?.find(({ family }) => family === 4) ?? found?.[0];
      if (best) resolve(best.address);
      else reject(error);
    }),
  );
}

/** An IPv6 socket shows an IPv4 peer with a prefix. */
export const plainIp = (ip: string): string => (ip.startsWith("::ffff:") ? ip.slice(7) : ip);

export const isLoopback = (host: string): boolean =>
  host === "localhost" || host === "::1" || (isV4(plainIp(host)) && plainIp(host).startsWith("127."));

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

/** The system's code for an error, such as ECONNREFUSED, or else its text. */
export const errorCode = (error: unknown): string =>
  String((error as NodeJS.ErrnoException | undefined)?.code ?? (error as Error | undefined)?.message ?? error);

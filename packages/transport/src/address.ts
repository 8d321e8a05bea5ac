/** Host names and IP addresses. */
import { lookup } from "node:dns";

export interface Address {
  host: string;
  port: number;
}

export const showAddress = ({ host, port }: Address): string => `${host.includes(":") ? `[${host}]` : host}:${port}`;

/** `HOST` or `HOST:PORT`, with an IPv6 address in brackets. */
export function readAddress(text: string): { host: string; port?: number } | undefined {
  const [, v6, name, digits] = /^(?:\[([\da-f:.]+)\]|([\w.-]+))(?::(\d{1,5}))?$/i.exec(text) ?? [];
  const [host, port] = [v6 ?? name, Number(digits)];
  if (host === undefined || port === 0 || port > 65535) return undefined;
  return digits === undefined ? { host } : { host, port };
}

export const isV4 = (host: string): boolean => /^\d+\.\d+\.\d+\.\d+$/.test(host);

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

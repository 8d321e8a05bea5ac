/** Helpers for tests of connections. */
import { createSocket } from "node:dgram";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { SctpSocket } from "../sctp/socket";

export const LOOPBACK = "127.0.0.1";

export async function eventually(holds: () => unknown, limit = 20_000) {
  for (const end = Date.now() + limit; !holds(); await sleep(2)) {
    if (Date.now() > end) throw new Error(`Still not so after ${limit} ms: ${holds}`);
  }
}

/** Keeps all that a connection reports. */
export function collect(connection) {
  const seen = { connection, messages: [], damaged: [], closed: undefined };
  connection.handler = {
    message: (bytes) => seen.messages.push(Buffer.from(bytes)),
    damaged: (reason) => seen.damaged.push(reason),
    closed: (reason) => (seen.closed = reason),
  };
  return seen;
}

const toClose = [];
export const closeLater = (resource) => (toClose.push(resource), resource);
export const closeAll = () => Promise.all(toClose.splice(0).map((resource) => resource.close()));

export async function sctpEnd(port = 0, host = LOOPBACK) {
  const socket = closeLater(await SctpSocket.bind({ host, port }));
  const end = { socket, address: { host, port: socket.port }, accepted: [], damaged: 0 };
  socket.listener = { accepted: (connection) => end.accepted.push(collect(connection)), damaged: () => end.damaged++ };
  return end;
}

/** A UDP relay in front of `target`. `tamper` returns the packets to pass on in place of each one. */
export async function relayTo(target) {
  const udp = closeLater(createSocket("udp4"));
  await once(udp.bind(0, LOOPBACK), "listening");
  let client;
  const relay = {
    address: { host: LOOPBACK, port: udp.address().port },
    tamper: (packet, _toTarget) => [packet],
    inject: (packet) => new Promise((resolve) => udp.send(packet, target.port, LOOPBACK, resolve)),
  };
  udp.on("message", (packet, { port }) => {
    const toTarget = port !== target.port;
    if (toTarget) client = port;
    for (const out of relay.tamper(packet, toTarget)) udp.send(out, toTarget ? target.port : client, LOOPBACK);
  });
  return relay;
}

export function seeded(seed: number) {
  return () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

export function numbered(count: number, size = 60) {
  return Array.from({ length: count }, (_, index) => {
    const message = Buffer.alloc(size, index);
    message.writeUInt32BE(index);
    return message;
  });
}

/** Compares in one go, where Jest would walk every octet. */
export function expectSame(actual: Buffer[], expected: Buffer[]) {
  expect(actual.length).toBe(expected.length);
  expect(actual.findIndex((message, index) => !message.equals(expected[index]))).toBe(-1);
}

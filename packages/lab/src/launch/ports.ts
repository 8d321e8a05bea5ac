import { TestbedError } from "@vgcs/testbed";
import { createSocket } from "node:dgram";
import { once } from "node:events";
import { createServer, type Server } from "node:net";

/** Below the ports that systems hand out by themselves, so that none is taken while its element is down. */
const RANGE = { first: 20_000, end: 32_000 };
const BLOCK = 32;
const HOST = "127.0.0.1";

async function listenOn(port: number): Promise<Server | undefined> {
  const server = createServer((socket) => socket.destroy());
  return once(server.listen(port, HOST), "listening").then(
    () => server.unref(),
    () => undefined,
  );
}

async function isFree(port: number): Promise<boolean> {
  const tcp = await listenOn(port);
  tcp?.close();
  const udp = createSocket("udp4");
  const bound = await once(udp.bind(port, HOST), "listening").catch(() => undefined);
  udp.close();
  return tcp !== undefined && bound !== undefined;
}

/**
 * Loopback ports that are free for TCP and UDP. A run owns a block of ports by listening on its first, so two runs
 * never pick the same, and a runner that is killed leaves no lock behind.
 */
export async function reservePorts(count: number, avoid: ReadonlySet<number> = new Set()) {
  const blocks = Math.floor((RANGE.end - RANGE.first) / BLOCK);
  const start = Math.floor(Math.random() * blocks);
  const locks: Server[] = [];
  const ports: number[] = [];
  const release = (): void => locks.splice(0).forEach((lock) => lock.close());
  for (let tried = 0; tried < blocks && ports.length < count; tried++) {
    const first = RANGE.first + ((start + tried) % blocks) * BLOCK;
    const lock = avoid.has(first) ? undefined : await listenOn(first);
    if (!lock) continue;
    locks.push(lock);
    for (let port = first + 1; port < first + BLOCK && ports.length < count; port++) {
      if (!avoid.has(port) && (await isFree(port))) ports.push(port);
    }
  }
  if (ports.length === count) return { ports, release };
  release();
  throw new TestbedError(`There are not ${count} free ports on ${HOST} from ${RANGE.first} to ${RANGE.end}.`);
}

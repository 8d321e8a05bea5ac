/** An element's TCP port: probes, metrics, the control link and WebSocket links. */
import { type Connection, LINK_OPTIONS, WebSocketConnection } from "@vgcs/transport";
import { createHash, timingSafeEqual } from "node:crypto";
import { createServer, type IncomingMessage, type Server, type ServerResponse, STATUS_CODES } from "node:http";
import type { Socket } from "node:net";
import { type WebSocket, WebSocketServer } from "ws";
import { CONTROL_PATH } from "./control/messages";

/** Lets the system notice a runner whose host has vanished, so that its faults are lifted. */
const KEEP_ALIVE = 10_000;

export interface Services {
  token?: string;
  /** The names by which a WebSocket's Origin may call this element. */
  hosts: readonly string[];
  /** What keeps it from serving; nothing if it is ready. */
  unready(): string | undefined;
  metrics(): Promise<{ type: string; text: string }>;
  control?(ws: WebSocket): void;
  /** Nothing while the element is not running. */
  linkAcceptor(): ((connection: Connection) => void) | undefined;
  refused(reason: string, from: string | undefined): void;
}

/** A runner may hand over the provisioning of a million subscribers. */
const LARGEST_REQUEST = 256 * 1024 * 1024;

const digest = (text: string): Buffer => createHash("sha256").update(text).digest();
const pathOf = (request: IncomingMessage): string | undefined => request.url?.split("?")[0];

function hasToken({ headers }: IncomingMessage, token: string | undefined): boolean {
  return token === undefined || timingSafeEqual(digest(headers.authorization ?? ""), digest(`Bearer ${token}`));
}

/**
 * No web page has business here, but some WebSocket libraries name the server as their Origin. The Host header is no
 * guide, since a page can point its own name at this address.
 */
function hasForeignOrigin({ headers, socket }: IncomingMessage, hosts: readonly string[]): boolean {
  if (headers.origin === undefined) return false;
  if (!URL.canParse(headers.origin)) return true;
  const { hostname, port } = new URL(headers.origin);
  const own = [...hosts, "localhost", socket.localAddress].map((host) => host?.toLowerCase());
  return !own.includes(hostname.replace(/^\[|\]$/g, "")) || Number(port) !== socket.localPort;
}

async function answer(request: IncomingMessage, services: Services): Promise<[number, string, string?]> {
  if (request.method !== "GET" && request.method !== "HEAD") return [405, "Only GET is served.\n"];
  switch (pathOf(request)) {
    case "/healthz":
      return [200, "ok\n"];
    case "/readyz": {
      const why = services.unready();
      return why === undefined ? [200, "ok\n"] : [503, `${why}\n`];
    }
    case "/metrics": {
      const { type, text } = await services.metrics();
      return [200, text, type];
    }
    default:
      return [404, "There are /healthz, /readyz and /metrics.\n"];
  }
}

export function createElementServer(services: Services): Server {
  const sockets = new WebSocketServer({ noServer: true, clientTracking: false, ...LINK_OPTIONS });
  const controlSockets = new WebSocketServer({ ...sockets.options, maxPayload: LARGEST_REQUEST });
  const server = createServer((request, response: ServerResponse) => {
    answer(request, services).then(
      ([status, text, type = "text/plain; charset=utf-8"]) =>
        response.writeHead(status, { "content-type": type }).end(text),
      () => response.writeHead(500).end(),
    );
  });
  server.on("upgrade", (request, socket: Socket, head) => {
    const reject = (status: number, reason?: string): void => {
      if (reason) services.refused(reason, socket.remoteAddress);
      socket.on("error", () => socket.destroy());
      socket.end(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nConnection: close\r\n\r\n`, () => socket.destroy());
    };
    if (hasForeignOrigin(request, services.hosts)) return reject(403, "foreignOrigin");
    if (pathOf(request) === CONTROL_PATH) {
      if (!services.control) return reject(404);
      if (!hasToken(request, services.token)) return reject(401, "wrongToken");
      socket.setKeepAlive(true, KEEP_ALIVE);
      return controlSockets.handleUpgrade(request, socket, head, services.control);
    }
    const accept = services.linkAcceptor();
    if (!accept) return reject(503);
    sockets.handleUpgrade(request, socket, head, (ws) => accept(new WebSocketConnection(ws, socket)));
  });
  return server;
}

/** The console's TCP port: one page and its WebSocket. */
import { labToken } from "@vgcs/runtime";
import { TestbedError } from "@vgcs/testbed";
import { errorCode, isLoopback, resolveHost, showAddress } from "@vgcs/transport";
import { pageHtml } from "@vgcs/web";
import { once } from "node:events";
import { createServer, type IncomingMessage, type Server, STATUS_CODES } from "node:http";
import type { AddressInfo } from "node:net";
import { hostname } from "node:os";
import { type WebSocket, WebSocketServer } from "ws";
import { ACCESS_PATH, SOCKET_PATH, SUBPROTOCOL } from "../messages";
import script from "../page/console.browser.ts?text";
import css from "../page/console.css?text";
import { type Access, checkPlace, checkToken, type Refusal } from "./guard";

const USUAL_PORT = 7300;
const MOST_PAGES = 32;
/** The longest short message fits, even with every character escaped. */
const LARGEST_COMMAND = 512 * 1024;

const HEADERS = {
  "cache-control": "no-store",
  "content-security-policy": "frame-ancestors 'none'",
  "referrer-policy": "no-referrer",
  "x-content-type-options": "nosniff",
};

const FIXES: Record<string, string> = {
  EADDRINUSE: "the port is in use. Choose another with --port",
  EACCES: "this user may not use that port. Choose another with --port",
};

export interface Listening {
  /** The usual port if it is free, or else any, by default. 0 is any. */
  port?: number;
  /** Loopback by default. */
  listen?: string;
  allowHost?: readonly string[];
}

const pathOf = (request: IncomingMessage): string | undefined => request.url?.split("?")[0];

export class ConsoleServer {
  /** Takes each page's socket. Until it is set, pages are told to come again. */
  onSocket?: (socket: WebSocket) => void;
  private readonly page = pageHtml({ title: "vgcs console", css, script, live: true });
  private readonly server: Server = createServer();
  private readonly sockets = new WebSocketServer({
    noServer: true,
    maxPayload: LARGEST_COMMAND,
    handleProtocols: (offered) => offered.has(SUBPROTOCOL) && SUBPROTOCOL,
  });

  static async open({ port, listen = "127.0.0.1", allowHost = [] }: Listening): Promise<ConsoleServer> {
    const token = labToken();
    const fail = (error: unknown): never => {
      const fix = FIXES[errorCode(error)] ?? `${errorCode(error)}. Give --listen an address of this machine`;
      throw new TestbedError(
        `The console cannot listen on ${showAddress({ host: listen, port: port ?? USUAL_PORT })}: ${fix}.`,
      );
    };
    const host = await resolveHost(listen).catch(fail);
    const loopback = isLoopback(host);
    if (!loopback && token === undefined) {
      throw new TestbedError(
        `The console may listen on ${listen} only with a lab token. Set VGCS_TOKEN or VGCS_TOKEN_FILE.`,
      );
    }
    const names = [listen, ...allowHost, ...(loopback ? [] : [hostname()])];
    const opened = new ConsoleServer({ token, loopback, names });
    const bind = (to: number) => once(opened.server.listen(to, host), "listening");
    await bind(port ?? USUAL_PORT)
      .catch((error: unknown) => (port === undefined ? bind(0) : Promise.reject(error)))
      .catch(fail);
    return opened;
  }

  private constructor(readonly access: Access) {
    this.server.on("request", (request, response) => {
      const [status, text, type = "text/plain"] = checkPlace(request.headers, access) ?? this.answer(request);
      response.writeHead(status, { ...HEADERS, "content-type": `${type}; charset=utf-8` }).end(text);
    });
    this.server.on("upgrade", (request, socket, head) => {
      const [status, text] = this.refusal(request) ?? [];
      if (!status) return this.sockets.handleUpgrade(request, socket, head, (ws) => this.onSocket?.(ws));
      socket.on("error", () => socket.destroy());
      const response = `HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nConnection: close\r\n\r\n${text}`;
      socket.end(response, () => socket.destroy());
    });
  }

  get url(): string {
    const { address, port } = this.server.address() as AddressInfo;
    const isEverywhere = address === "0.0.0.0" || address === "::";
    return `http://${showAddress({ host: isEverywhere ? hostname() : address, port })}/`;
  }

  close(): void {
    this.server.close();
    this.server.closeAllConnections();
    for (const socket of this.sockets.clients) socket.terminate();
  }

  private answer(request: IncomingMessage): [status: number, text: string, type?: string] {
    if (request.method !== "GET" && request.method !== "HEAD") return [405, "Only GET is served."];
    if (pathOf(request) === "/") return [200, this.page, "text/html"];
    if (pathOf(request) !== ACCESS_PATH) return [404, "The console is at /."];
    return checkToken(request.headers, this.access) ?? this.unavailable() ?? [204, ""];
  }

  private refusal(request: IncomingMessage): Refusal | undefined {
    const refused = checkPlace(request.headers, this.access) ?? checkToken(request.headers, this.access);
    return refused ?? (pathOf(request) === SOCKET_PATH ? this.unavailable() : [404, "There is no such socket."]);
  }

  private unavailable(): Refusal | undefined {
    if (!this.onSocket) return [503, "The network is starting."];
    return this.sockets.clients.size < MOST_PAGES ? undefined : [503, `${MOST_PAGES} pages are open. Close one.`];
  }
}

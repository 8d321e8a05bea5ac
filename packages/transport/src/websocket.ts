import type { Socket } from "node:net";
import { WebSocket } from "ws";
import { type Address, resolveHost, showAddress } from "./address";
import { type Connection, LINGER, MAX_MESSAGE, UNHANDLED } from "./connection";
import { errorCode } from "./error-code";
import { DIAL_TIME, sourceFor, StreamConnection } from "./stream";

/** A frame above MAX_MESSAGE is dropped and the link stays up. One above `maxPayload` is not worth reading. */
export const LINK_OPTIONS = { perMessageDeflate: false, maxPayload: 16 * 1024 * 1024 };

/** One binary WebSocket frame for each message. */
export class WebSocketConnection extends StreamConnection implements Connection {
  readonly transport = "ws";

  constructor(
    private readonly ws: WebSocket,
    socket: Socket,
  ) {
    super(socket, ws);
    let reason = "ended by the peer";
    ws.on("message", (bytes: Buffer, isBinary) => {
      if (bytes.length > MAX_MESSAGE) this.handler.damaged("oversized");
      else if (isBinary) this.handler.message(bytes);
      else this.handler.damaged("notBinary");
    });
    ws.on("error", (error) => {
      reason = errorCode(error);
      if (reason.startsWith("WS_ERR")) this.handler.damaged("damaged");
    });
    ws.on("close", () => this.handler.closed(reason));
  }

  get backlog(): number {
    return this.ws.bufferedAmount + (this.held?.octets ?? 0);
  }

  probe(): void {
    if (!this.held) this.ws.ping();
  }

  async close(): Promise<void> {
    this.handler = UNHANDLED;
    if (this.held || this.ws.readyState === WebSocket.CLOSED) return this.abandon();
    const timer = setTimeout(() => this.abandon(), LINGER);
    await new Promise((resolve) => this.ws.once("close", resolve).close(1001));
    clearTimeout(timer);
  }

  abandon(): void {
    this.handler = UNHANDLED;
    this.ws.terminate();
  }

  protected get isOpen(): boolean {
    return this.ws.readyState === WebSocket.OPEN;
  }

  protected put(bytes: Uint8Array): void {
    this.ws.send(bytes);
  }
}

/** Makes one attempt. */
export async function dialWebSocket(address: Address, signal?: AbortSignal, from?: string): Promise<Connection> {
  const host = await resolveHost(address.host);
  const options = {
    ...LINK_OPTIONS,
    localAddress: sourceFor(host, from),
    handshakeTimeout: DIAL_TIME,
    headers: { host: showAddress(address) },
  };
  signal?.throwIfAborted();
  const ws = new WebSocket(`ws://${showAddress({ host, port: address.port })}/`, options);
  const abort = (): void => ws.terminate();
  signal?.addEventListener("abort", abort);
  return new Promise<Connection>((resolve, reject) => {
    ws.on("error", reject);
    ws.once("upgrade", ({ socket }) => ws.once("open", () => resolve(new WebSocketConnection(ws, socket))));
  }).finally(() => signal?.removeEventListener("abort", abort));
}

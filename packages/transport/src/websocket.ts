import type { Millis } from "@vgcs/protocol";
import type { Socket } from "node:net";
import { WebSocket } from "ws";
import { type Address, isLoopback, isV4, plainIp, resolveHost, showAddress } from "./address";
import { type Connection, happens, LINGER, MAX_MESSAGE, UNHANDLED } from "./connection";
import { errorCode } from "./error-code";

/** A frame above MAX_MESSAGE is dropped and the link stays up. One above `maxPayload` is not worth reading. */
export const LINK_OPTIONS = { perMessageDeflate: false, maxPayload: 16 * 1024 * 1024 };
const DIAL_TIME: Millis = 5000;
/** TCP hides a lost packet, so loss is applied as the pause that a retransmission would cause. */
const RETRANSMISSION: Millis = 100;

/** One binary WebSocket frame for each message. */
export class WebSocketConnection implements Connection {
  readonly transport = "ws";
  readonly remoteHost: string;
  heardAt = performance.now();
  handler = UNHANDLED;
  private loss = { outbound: 0, inbound: 0 };
  private corked = false;
  private stall?: NodeJS.Timeout;
  /** What a cut or a stall keeps back. */
  private held?: { messages: Uint8Array[]; octets: number };

  constructor(
    private readonly ws: WebSocket,
    private readonly socket: Socket,
  ) {
    this.remoteHost = plainIp(socket.remoteAddress ?? "");
    let reason = "ended by the peer";
    socket.on("data", () => {
      this.heardAt = performance.now();
      if (happens(this.loss.inbound)) this.stallBriefly();
    });
    ws.on("message", (bytes: Buffer, isBinary) => {
      if (bytes.length > MAX_MESSAGE) this.handler.damaged("oversized");
      else if (isBinary) this.handler.message(bytes);
      else this.handler.damaged("notBinary");
    });
    ws.on("error", (error) => {
      reason = errorCode(error);
      if (reason.startsWith("WS_ERR")) this.handler.damaged("damaged");
    });
    ws.on("close", () => {
      clearTimeout(this.stall);
      this.handler.closed(reason);
    });
  }

  get backlog(): number {
    return this.ws.bufferedAmount + (this.held?.octets ?? 0);
  }

  send(bytes: Uint8Array): void {
    if (this.ws.readyState !== WebSocket.OPEN) return;
    if (!this.corked && happens(this.loss.outbound)) this.stallBriefly();
    if (!this.held) return this.write(bytes);
    this.held.messages.push(bytes);
    this.held.octets += bytes.length;
  }

  probe(): void {
    if (!this.held) this.ws.ping();
  }

  impair(outbound: number, inbound: number): void {
    this.loss = { outbound, inbound };
    clearTimeout(this.stall);
    if (outbound === 1) this.hold();
    else this.resume();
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
    clearTimeout(this.stall);
    this.ws.terminate();
  }

  private write(bytes: Uint8Array): void {
    if (!this.corked) {
      this.corked = true;
      this.socket.cork();
      setImmediate(this.uncork);
    }
    this.ws.send(bytes);
  }

  private readonly uncork = (): void => {
    this.corked = false;
    this.socket.uncork();
  };

  private hold(): void {
    this.held ??= { messages: [], octets: 0 };
    this.ws.pause();
  }

  private stallBriefly(): void {
    if (this.held) return;
    this.hold();
    this.stall = setTimeout(() => this.resume(), RETRANSMISSION);
  }

  private resume(): void {
    const messages = this.held?.messages ?? [];
    this.held = undefined;
    this.ws.resume();
    for (const bytes of messages) this.write(bytes);
  }
}

/** Makes one attempt. */
export async function dialWebSocket(address: Address, signal?: AbortSignal, from?: string): Promise<Connection> {
  const host = await resolveHost(address.host);
  // The peer sends speech to the address that the connection comes from.
  const reaches = from !== undefined && isV4(from) === isV4(host) && isLoopback(from) === isLoopback(host);
  const options = {
    ...LINK_OPTIONS,
    localAddress: reaches ? from : undefined,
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

/** Messages of an outside protocol on plain TCP, told apart by the protocol's own length field. */
import { connect, type Socket } from "node:net";
import { type Address, resolveHost } from "./address";
import { type Connection, LINGER, UNHANDLED } from "./connection";
import { errorCode } from "./error-code";
import { DIAL_TIME, sourceFor, StreamConnection } from "./stream";

/** A peer that sends heartbeats, and reads nothing, gets no more answers once this much is waiting. */
const MOST_UNREAD = 1024 * 1024;

export interface Framing {
  /** The protocol's name, for messages to people. */
  name: string;
  /** How many octets `length` needs. No message is shorter. */
  header: number;
  longest: number;
  /** The length of the whole message that begins at `at`. */
  length(octets: Buffer, at: number): number;
  /** A message that asks for a sign of life. */
  probe: Uint8Array;
  /** The answer, if `message` asks for a sign of life. */
  answer(message: Buffer): Uint8Array | undefined;
}

/** It answers the peer's heartbeats itself, as SCTP and WebSocket do, so that a delay on a link does not end it. */
export class FramedConnection extends StreamConnection implements Connection {
  readonly transport = "tcp";
  /** The beginning of a message, and how many octets it takes to get further. */
  private partial?: { parts: Buffer[]; octets: number; needed: number };

  constructor(
    socket: Socket,
    private readonly framing: Framing,
  ) {
    super(socket, socket);
    let reason = "ended by the peer";
    socket.setNoDelay(true);
    socket.on("data", (chunk: Buffer) => this.read(chunk));
    socket.on("error", (error) => (reason = errorCode(error)));
    socket.on("end", () => socket.destroy());
    socket.on("close", () => {
      if (this.partial) {
        const why = `the connection ended within an ${framing.name} message`;
        this.handler.damaged("damaged", { why, octets: Buffer.concat(this.partial.parts) });
      }
      this.handler.closed(reason);
    });
    socket.resume();
  }

  get backlog(): number {
    return this.socket.writableLength + (this.held?.octets ?? 0);
  }

  probe(): void {
    if (!this.held) this.send(this.framing.probe);
  }

  async close(): Promise<void> {
    this.handler = UNHANDLED;
    if (this.held || this.socket.destroyed) return this.abandon();
    const timer = setTimeout(() => this.abandon(), LINGER);
    await new Promise((resolve) => this.socket.once("close", resolve).end());
    clearTimeout(timer);
  }

  abandon(): void {
    this.handler = UNHANDLED;
    this.socket.destroy();
  }

  protected get isOpen(): boolean {
    return this.socket.writable;
  }

  protected put(bytes: Uint8Array): void {
    this.socket.write(bytes);
  }

  private read(chunk: Buffer): void {
    const { framing, partial } = this;
    if (partial) {
      partial.parts.push(chunk);
      partial.octets += chunk.length;
      if (partial.octets < partial.needed) return;
      this.partial = undefined;
    }
    const octets = partial ? Buffer.concat(partial.parts) : chunk;
    for (let at = 0; at < octets.length;) {
      const left = octets.length - at;
      const length = left < framing.header ? framing.header : framing.length(octets, at);
      if (length < framing.header || length > framing.longest) return this.loseStep(length, octets.subarray(at));
      if (length > left) {
        this.partial = { parts: [octets.subarray(at)], octets: left, needed: length };
        return;
      }
      const message = octets.subarray(at, (at += length));
      const answer = framing.answer(message);
      if (!answer) this.handler.message(message);
      else if (this.backlog < MOST_UNREAD) this.send(answer);
    }
  }

  /** Nothing marks where the next message begins, so the stream is of no more use. */
  private loseStep(length: number, octets: Buffer): void {
    const { name, header, longest } = this.framing;
    const why = `an ${name} message gives its length as ${length} octets, where ${header} to ${longest} are possible`;
    this.handler.damaged(length > longest ? "oversized" : "damaged", { why, octets });
    const { handler } = this;
    this.abandon();
    handler.closed(why);
  }
}

/** Makes one attempt. The handler must be set as soon as the promise resolves, since the peer may speak first. */
export async function dialFramed(
  address: Address,
  framing: Framing,
  signal?: AbortSignal,
  from?: string,
): Promise<Connection> {
  const host = await resolveHost(address.host);
  signal?.throwIfAborted();
  const socket = connect({ host, port: address.port, localAddress: sourceFor(host, from) });
  const giveUp = (): void => void socket.destroy(new Error("no answer"));
  const timer = setTimeout(giveUp, DIAL_TIME);
  signal?.addEventListener("abort", giveUp);
  return new Promise<Connection>((resolve, reject) => {
    socket.on("error", reject).once("connect", () => resolve(new FramedConnection(socket, framing)));
  }).finally(() => {
    clearTimeout(timer);
    signal?.removeEventListener("abort", giveUp);
  });
}

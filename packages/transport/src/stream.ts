import type { Millis } from "@vgcs/protocol";
import type { Socket } from "node:net";
import { isLoopback, isV4, plainIp } from "./address";
import { happens, UNHANDLED } from "./connection";

/** How long one attempt to connect may take. */
export const DIAL_TIME: Millis = 5000;
/** TCP hides a lost packet, so loss is applied as the pause that a retransmission would cause. */
const RETRANSMISSION: Millis = 100;

/** The peer sends speech to the address that a connection comes from, so that is `own` if it can reach `host`. */
export const sourceFor = (host: string, own: string | undefined): string | undefined =>
  own !== undefined && isV4(own) === isV4(host) && isLoopback(own) === isLoopback(host) ? own : undefined;

/** What connections over TCP share: the writes of one turn leave together, and faults hold the stream back. */
export abstract class StreamConnection {
  readonly remoteHost: string;
  readonly localHost: string;
  heardAt = performance.now();
  handler = UNHANDLED;
  private loss = { outbound: 0, inbound: 0 };
  private corked = false;
  private stall?: NodeJS.Timeout;
  /** What a cut or a stall keeps back. */
  protected held?: { messages: Uint8Array[]; octets: number };

  /** `reader` is what reads the socket. */
  constructor(
    protected readonly socket: Socket,
    private readonly reader: { pause(): unknown; resume(): unknown },
  ) {
    this.remoteHost = plainIp(socket.remoteAddress ?? "");
    this.localHost = plainIp(socket.localAddress ?? "");
    socket.on("data", () => {
      this.heardAt = performance.now();
      if (happens(this.loss.inbound)) this.stallBriefly();
    });
    socket.on("close", () => clearTimeout(this.stall));
  }

  protected abstract get isOpen(): boolean;

  /** Puts one message on the socket. */
  protected abstract put(bytes: Uint8Array): void;

  send(bytes: Uint8Array): void {
    if (!this.isOpen) return;
    if (!this.corked && happens(this.loss.outbound)) this.stallBriefly();
    if (!this.held) return this.write(bytes);
    this.held.messages.push(bytes);
    this.held.octets += bytes.length;
  }

  impair(outbound: number, inbound: number): void {
    this.loss = { outbound, inbound };
    clearTimeout(this.stall);
    if (outbound === 1) this.hold();
    else this.resume();
  }

  private write(bytes: Uint8Array): void {
    if (!this.corked) {
      this.corked = true;
      this.socket.cork();
      setImmediate(this.uncork);
    }
    this.put(bytes);
  }

  private readonly uncork = (): void => {
    this.corked = false;
    this.socket.uncork();
  };

  private hold(): void {
    this.held ??= { messages: [], octets: 0 };
    this.reader.pause();
  }

  private stallBriefly(): void {
    if (this.held) return;
    this.hold();
    this.stall = setTimeout(() => this.resume(), RETRANSMISSION);
  }

  private resume(): void {
    const messages = this.held?.messages ?? [];
    this.held = undefined;
    this.reader.resume();
    for (const bytes of messages) this.write(bytes);
  }
}

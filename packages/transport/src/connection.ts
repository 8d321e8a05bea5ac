import type { Millis } from "@vgcs/protocol";

/** The largest message on any link. */
export const MAX_MESSAGE = 64 * 1024;

/** What is known of input that is no message. */
export interface Damage {
  why: string;
  octets: Uint8Array;
}

/** How an outside protocol uses SCTP. */
export interface StreamPlan {
  payloadProtocol: number;
  streamOf(message: Uint8Array): number;
}

export interface ConnectionHandler {
  message(bytes: Uint8Array): void;
  /** Something arrived that is no message, and was passed over. */
  damaged(reason: string, damage?: Damage): void;
  /** The other end has ended the connection. Not called after `close` or `abandon`. */
  closed(reason: string): void;
}

/** Whole messages, reliably and in order, over SCTP or TCP. What is sent in one event-loop turn leaves together. */
export interface Connection {
  readonly transport: "sctp" | "ws" | "tcp";
  /** The IP address of the other end. */
  readonly remoteHost: string;
  /** The IP address of this end. On SCTP it is a wildcard if the socket is bound to one. */
  readonly localHost: string;
  /** When anything last came from the other end, by `performance.now()`. */
  readonly heardAt: Millis;
  /** Octets that have been accepted by `send` and are not yet out of our hands. */
  readonly backlog: number;
  handler: ConnectionHandler;
  /** `bytes` must not change afterwards. */
  send(bytes: Uint8Array): void;
  /** Only on SCTP. Until then, messages leave on stream 0 with payload protocol 0. */
  useStreams?(plan: StreamPlan): void;
  /** Asks for a sign of life, which the peer's stack gives by itself. */
  probe(): void;
  /** Loses this share of the packets in one direction or both. At 1 nothing passes; at 0 traffic resumes at once. */
  impair(outbound: number, inbound: number): void;
  /** Delivers what has been sent, for a short while at most, and then tells the other end. */
  close(): Promise<void>;
  /** Ends it at once, as a crash would. */
  abandon(): void;
}

export const UNHANDLED: ConnectionHandler = { message() {}, damaged() {}, closed() {} };

/** How long `close` waits for what has been sent to arrive. */
export const LINGER: Millis = 500;

export const happens = (share: number): boolean => share > 0 && Math.random() < share;

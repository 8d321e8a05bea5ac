import type { Millis } from "@vgcs/protocol";

/** The largest message on any link. */
export const MAX_MESSAGE = 64 * 1024;

export interface ConnectionHandler {
  message(bytes: Uint8Array): void;
  /** Something arrived that is no message, and was passed over. */
  damaged(reason: string): void;
  /** The other end has ended the connection. Not called after `close` or `abandon`. */
  closed(reason: string): void;
}

/** Whole messages, reliably and in order, over SCTP or WebSocket. What is sent in one event-loop turn leaves together. */
export interface Connection {
  readonly transport: "sctp" | "ws";
  /** The IP address of the other end. */
  readonly remoteHost: string;
  /** When anything last came from the other end, by `performance.now()`. */
  readonly heardAt: Millis;
  /** Octets that have been accepted by `send` and are not yet out of our hands. */
  readonly backlog: number;
  handler: ConnectionHandler;
  /** `bytes` must not change afterwards. */
  send(bytes: Uint8Array): void;
  /** Asks for a sign of life, which any SCTP or WebSocket stack gives by itself. */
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

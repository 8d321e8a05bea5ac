/** The boundary between a gateway, which turns an outside protocol into an element's messages, and its host. */
import type { Air, Message, Reference } from "@vgcs/protocol";
import type { Host } from "./host";

/** An IP address and a UDP port. */
export interface SpeechAddress {
  host: string;
  port: number;
}

/** A UDP port for one stream of speech. It stays open until it is closed, or the element stops. */
export interface SpeechPort {
  /** Where the link's peer reaches it. */
  readonly address: SpeechAddress;
  /** Sends there from now on, and takes packets only from that host. Until then nothing passes. */
  connect(remote: SpeechAddress): void;
  send(packet: Uint8Array): void;
  close(): void;
}

/**
 * What a gateway has of the host of its element. A link has one or more lines, each a connection that carries whole
 * messages: the A interface has line 0 only, and Abis has one for each cell.
 *
 * `up`, `down`, `deliver` and `deliverRtp` call into the element, so a gateway must not use them within `send` or
 * `sendRtp`, where the element is the caller.
 */
export interface GatewayHost extends Pick<Host, "now" | "wallClock" | "after" | "random" | "log" | "drop"> {
  /** Sends a message of the outside protocol, unless its line is down. `octets` must not change afterwards. */
  transmit(octets: Uint8Array, line?: number): void;
  /** Ends a line's connection. `disconnected` follows later, and the dialer tries again. */
  hangUp(why: string, line?: number): void;
  /** The element is told that its link is up. */
  up(): void;
  /** The element is told that its link is down. */
  down(why: string): void;
  /** Hands the element a message from its peer. It is traced if the peer is foreign, and so records nothing itself. */
  deliver(message: Message, air?: Air): void;
  /** Hands the element a packet in the form of proto/speech.proto. */
  deliverRtp(packet: Uint8Array): void;
  /** None if the machine has no port left. */
  openSpeech(receive: (packet: Uint8Array) => void): SpeechPort | undefined;
  /** The peer is configured otherwise than the topology says. `text` gives both values, and ends a run. */
  mismatch(text: string): void;
  /** Whether anyone reads the octets in the trace. If not, they need not be given to `traceOctets`. */
  readonly isCaptured: boolean;
  /** Puts M3UA octets into the trace. Those that have been received are kept only if the peer is foreign. */
  traceOctets(direction: "sent" | "received", octets: Uint8Array): void;
  /** Tells the trace that the peer's gateway will call `theirs` what this element calls `own`. */
  traceAlias(own: number | string, theirs: number | string): void;
}

/** One link's gateway: a state machine that does no I/O. All its lines are down at first. */
export interface Gateway {
  connected(line: number): void;
  disconnected(line: number, why: string): void;
  /** A message of the outside protocol has arrived. The gateway may keep `octets`. */
  receive(octets: Uint8Array, line: number): void;
  /** The element sends a message to its peer. The host has traced it, and calls this only while the link is up. */
  send(message: Message, air?: Air): void;
  /** The element sends a packet in the form of proto/speech.proto. */
  sendRtp(packet: Uint8Array): void;
  /** The calls for which it holds state, each with a word on what it holds. */
  holdings(): { call: Reference; what: string }[];
}

/** What the parts of an A gateway share, from one reset of the link to the next. */
import type { GatewayHost } from "@vgcs/element";
import type { BssapMessage, BssmapMessage } from "@vgcs/gsm";
import type { RtpPacket, RtpStream, StreamName } from "@vgcs/media";
import type { Message, NetworkSettings, Reference, StandardNetwork } from "@vgcs/protocol";
import type { CellNames } from "./cell-names";
import type { BssapConnection, ConnectionUser } from "./connection";

export type Bssap<T extends BssapMessage["type"]> = Extract<BssapMessage, { type: T }>;

export interface AContext {
  /** Its timers, and its ports for speech, end with the next reset. */
  readonly host: GatewayHost;
  readonly network: NetworkSettings;
  readonly standard: StandardNetwork;
  /** The name of the element at the other end. */
  readonly peer: string;
  readonly cells: CellNames;
  /** Sends a message that needs no connection. */
  send(message: BssmapMessage): void;
  /**
   * Opens a connection with its first message. If that fails, its user is told in a later event. `number` is what the
   * element calls the thing for which the connection is.
   */
  open(first: BssapMessage, user: ConnectionUser, number?: number): BssapConnection;
  /** A number for what is at this place on the wire, which the peer has named and the element has not. */
  draw(place: string): number;
  /** Hands the element a message in an event of its own, so that it may be used while the element is sending. */
  deliverLater(message: Message): void;
  /** Counts a message of the element's that the standard has no way to say. */
  cannotSay(message: Message, why: string): void;
  /** A stream of speech to the element. */
  speechToElement(ssrc: number): RtpStream;
}

/** The procedures of the MSC's or the BSS's end. */
export interface End {
  send(message: Message): void;
  sendSpeech(stream: StreamName, packet: RtpPacket): void;
  /** Takes a message without a connection, and returns whether it was expected. */
  receive(message: BssapMessage): boolean;
  /** Takes the first message of the peer's connection, and returns whether it has given the connection a user. */
  accept(connection: BssapConnection, first: BssapMessage): boolean;
  holdings(): { call: Reference; what: string }[];
}

/** What layer 3 between a mobile and its MSC needs of the gateway that carries it. */
import type { GatewayHost } from "@vgcs/element";
import type { Message, NetworkSettings, Reference, StandardNetwork } from "@vgcs/protocol";

/** What all the connections of one gateway share. */
export interface DtapSetting {
  host: Pick<GatewayHost, "now" | "wallClock" | "after" | "drop" | "log" | "traceAlias">;
  network: NetworkSettings;
  standard: StandardNetwork;
}

/** One end of one connection: a dedicated one, or a talker's turn on the group channel. */
export interface DtapLink {
  /** This end's number for the connection. */
  readonly connection: number;
  /** At the network's end: whether the connection has no first message here, as a turn or after a handover. */
  isTakenOver?(): boolean;
  /** The mobile's present cell. */
  cell(): string;
  /** The group call in which the mobile is the talker, if that is known. */
  call(): { call: Reference; instance: number } | undefined;
  instanceOf(call: Reference): number;
  transmit(layer3: Uint8Array, sapi: 0 | 3): void;
  /** Hands the element a message. It is called only from within `receive` or a timer, never within `send`. */
  deliver(message: Message): void;
  /** At the network's end: a location update or an IMSI detach is over, so the connection is to be cleared. */
  finished?(): void;
}

/** The boundary to the code for links with a gateway, which is in a bundle of its own: see ../gateways. */
import type { Gateway, GatewayHost, Host } from "@vgcs/element";
import type { Air, Message, Millis, Provisioning } from "@vgcs/protocol";
import type { Connection } from "@vgcs/transport";
import type { Server } from "node:http";
import type { NodeConfig } from "../config";
import type { Observers } from "../control/observers";
import type { Link, LinkOwner, Sockets } from "./link";
import type { LinkFault } from "./peer-link";

export type CreateGateway = (host: GatewayHost, provisioning: Provisioning, peer: string) => Gateway;

/** What links with a gateway need of the element's host. */
export interface GatewayOwner extends LinkOwner, Pick<Host, "now" | "wallClock" | "after" | "random"> {
  readonly observers: Observers;
  /** Runs one event of a gateway, unless the element has ended. An exception costs only that event. */
  run(event: () => void): void;
  /** The same, within an event of the element. */
  guarded<T>(work: () => T): T | undefined;
  deliver(link: Link, message: Message, air: Air | undefined): void;
}

/** A link that passes through a gateway. It is up when the gateway says so. */
export interface GatewayLink extends Link, Pick<Gateway, "send" | "sendRtp" | "holdings"> {
  setFault(fault: LinkFault): void;
  /** As `PeerLink.supervise`, for each of its connections. */
  supervise(now: Millis, stalled: Millis, linkLoss: Millis): Millis;
}

/** All such links of one life of an element. */
export interface GatewayLinks {
  readonly byName: ReadonlyMap<string, GatewayLink>;
  start(): void;
  /** Takes a caller that speaks M3UA, with its first message if that has been read. */
  accept(connection: Connection, first?: Uint8Array): void;
  /** Ends all work, and returns the connections for the caller to end. */
  detach(): Connection[];
}

export interface GatewaySupport {
  /** `refused` is told of each caller that is turned away. */
  links(
    config: NodeConfig,
    sockets: Sockets,
    owner: GatewayOwner,
    refused: (caller: Connection, why: string) => void,
  ): GatewayLinks;
  /** Hands those callers at an element's TCP port that speak M3UA to `accept`, and leaves the others to `server`. */
  shareTcpPort(server: Server, accept: (connection: Connection) => void): void;
}

/** Every M3UA message begins with its version, 1. No envelope and no HTTP request begins with that octet. */
export const beginsM3ua = (octets: Uint8Array): boolean => octets[0] === 1;

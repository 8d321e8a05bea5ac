/** What the links with and without a gateway have in common. */
import type { Host, LogFields } from "@vgcs/element";
import { type SctpSocket, showAddress } from "@vgcs/transport";
import type { Socket } from "node:dgram";
import type { PeerConfig } from "../config";

/** An element's UDP sockets, which outlive a restart within its process. */
export interface Sockets {
  sctp: SctpSocket;
  rtp?: Socket;
}

/**
 * Why a link is not up. Only a link with a gateway is `unanswered`, which means connected but not yet in service, or has
 * a `mismatch`, which may also last while it is up.
 */
export interface LinkProblem {
  kind: "refused" | "unreachable" | "unanswered" | "mismatch";
  detail: string;
}

export interface Link {
  readonly peer: PeerConfig;
  /** Its place in the element's list of peers. */
  readonly index: number;
  readonly isUp: boolean;
  /** Octets that wait to reach the peer. */
  readonly backlog: number;
  readonly problem?: LinkProblem;
}

/** What any link tells the element's host. */
export interface LinkOwner extends Pick<Host, "log"> {
  up(link: Link): void;
  down(link: Link, reason: string): void;
  drop(reason: string, fields?: LogFields): void;
  speech(link: Link, packet: Uint8Array): void;
  problemChanged(): void;
}

/** For a problem that is new. One that lasts is not told again, since a peer may be away for hours. */
export function tellProblem(owner: LinkOwner, peer: PeerConfig, { kind, detail }: LinkProblem): void {
  const fields = { peer: peer.name, address: showAddress(peer.address), why: detail };
  if (kind === "refused") owner.log("error", "link refused", fields);
  else owner.log("info", "waiting for peer", fields);
  owner.problemChanged();
}

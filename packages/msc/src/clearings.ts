/** The CLEAR_COMMANDs for connections that a BSS has not yet answered. */
import type { Cause } from "@vgcs/protocol";
import type { Exchange } from "./seams";

/** For each BSS. Only one that never answers comes near it. */
const MOST_AWAITED = 10_000;

export class Clearings {
  private readonly awaited = new Map<string, Set<number>>();

  constructor(private readonly msc: Exchange) {}

  command(peer: string, connection: number, cause: Cause = "callControl"): void {
    this.msc.host.send(peer, { type: "CLEAR_COMMAND", connection, cause });
    // An MSC in between does not pass CLEAR_COMPLETE back.
    if (!this.msc.isBss(peer)) return;
    const ids = this.awaited.get(peer) ?? new Set();
    if (ids.size >= MOST_AWAITED) ids.clear();
    this.awaited.set(peer, ids.add(connection));
  }

  /** A CLEAR_REQUEST that has crossed a command is answered by that command. */
  answer(peer: string, connection: number): void {
    if (!this.awaited.get(peer)?.has(connection)) this.command(peer, connection);
  }

  completed(peer: string, connection: number): void {
    this.awaited.get(peer)?.delete(connection);
  }

  linkDown(peer: string): void {
    this.awaited.delete(peer);
  }
}

/** The CLEAR_COMMANDs for connections that a BSS has not yet answered. */
import type { Cause } from "@vgcs/protocol";
import type { MscContext } from "../context";

/** The most unanswered commands that are remembered for a BSS. Only a BSS that never answers comes near this. */
const MOST_AWAITED = 10_000;

export class ClearCommands {
  private readonly awaited = new Map<string, Set<number>>();

  constructor(private readonly msc: MscContext) {}

  send(peer: string, connection: number, cause: Cause = "callControl"): void {
    this.msc.host.send(peer, { type: "CLEAR_COMMAND", connection, cause });
    // An MSC in between does not pass CLEAR_COMPLETE back.
    if (!this.msc.isBss(peer)) return;
    const ids = this.awaited.get(peer) ?? new Set();
    if (ids.size >= MOST_AWAITED) ids.clear();
    this.awaited.set(peer, ids.add(connection));
  }

  /** Answers a CLEAR_REQUEST with a CLEAR_COMMAND, unless the request has crossed one, which then is its answer. */
  answerRequest(peer: string, connection: number): void {
    if (!this.awaited.get(peer)?.has(connection)) this.send(peer, connection);
  }

  completed(peer: string, connection: number): void {
    this.awaited.get(peer)?.delete(connection);
  }

  linkDown(peer: string): void {
    this.awaited.delete(peer);
  }
}

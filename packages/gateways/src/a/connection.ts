/** BSSAP on one SCCP connection, with the clearing that ends it (TS 48.008 3.1.9, TS 48.006 6.2). */
import type { GatewayHost, Timer } from "@vgcs/element";
import { type BssapMessage, BSSMAP_CAUSE } from "@vgcs/gsm";
import type { Millis } from "@vgcs/protocol";
import type { SccpConnection, SccpUser } from "../sccp/connection";
import type { Coder } from "./coder";

/** How long the peer may take over its part of an opening or a clearing. The connection is then released. */
const ANSWER_WAIT: Millis = 30_000;

export interface ConnectionUser {
  /** Returns false for a message that does not belong on this connection. */
  receive(message: BssapMessage): boolean;
  /** The connection has gone, though it has not been cleared. */
  lost(): void;
  confirmed?(): void;
}

export class BssapConnection implements SccpUser {
  /** Whether either end has begun to clear it. */
  isClearing = false;
  private guard?: Timer;

  /** `place` names it in the same way at both ends. Without `sccp`, it could not be opened. */
  constructor(
    private readonly host: GatewayHost,
    private readonly coder: Coder,
    private readonly sccp: SccpConnection | undefined,
    readonly place: string,
    public user?: ConnectionUser,
  ) {
    if (sccp) sccp.user = this;
    else this.expectAnswer();
  }

  get isConnecting(): boolean {
    return this.sccp?.isConnecting ?? true;
  }

  /** Returns false if the message cannot be encoded. */
  send(message: BssapMessage): boolean {
    const octets = this.coder.encode(message);
    if (octets) this.sccp?.send(octets);
    return octets !== undefined;
  }

  /** The MSC's order. The connection is released once the BSS has answered. */
  clear(cause: number): void {
    if (!this.isClearing) this.sendClearing({ type: "CLEAR_COMMAND", cause });
  }

  /** The BSS's request. */
  requestClear(cause: number): void {
    this.sendClearing({ type: "CLEAR_REQUEST", cause });
  }

  /** The BSS's answer, after which the MSC releases the connection. */
  completeClear(): void {
    this.user = undefined;
    this.sendClearing({ type: "CLEAR_COMPLETE" });
  }

  /** Unless `answered` comes in time, the connection is lost. */
  expectAnswer(): void {
    this.guard?.cancel();
    // A connection that could not be opened is lost at once.
    this.guard = this.host.after(this.sccp ? ANSWER_WAIT : 0, () => {
      this.sccp?.release();
      this.ended();
    });
  }

  answered(): void {
    if (!this.isClearing && this.sccp) this.guard?.cancel();
  }

  release(): void {
    this.guard?.cancel();
    this.user = undefined;
    this.sccp?.release();
  }

  confirmed(): void {
    this.user?.confirmed?.();
  }

  data(octets: Uint8Array): void {
    const message = this.coder.decode(octets, (answer) => this.send(answer));
    const { user } = this;
    if (!message || !user) return;
    if (message.type === "CLEAR_COMPLETE" && this.isClearing) this.release();
    if (!user.receive(message)) this.coder.misplaced(message, octets, (answer) => this.send(answer));
  }

  ended(): void {
    const { user } = this;
    this.guard?.cancel();
    this.user = undefined;
    this.isClearing = true;
    user?.lost();
  }

  private sendClearing(message: BssapMessage): void {
    this.isClearing = true;
    this.send(message);
    this.expectAnswer();
  }
}

/** The user of a connection at the BSS that has nothing behind it, and only waits to be cleared. */
export function awaitingClear(connection: BssapConnection, cleared?: (cause: number) => void): void {
  connection.expectAnswer();
  connection.user = {
    receive(message) {
      if (message.type !== "CLEAR_COMMAND") return true;
      connection.completeClear();
      cleared?.(message.cause);
      return true;
    },
    lost() {},
  };
}

/** Clears a connection at the MSC that has nothing behind it. */
export function discard(connection: BssapConnection, cause: number = BSSMAP_CAUSE.protocolError): void {
  connection.user = { receive: () => true, lost() {} };
  connection.clear(cause);
}

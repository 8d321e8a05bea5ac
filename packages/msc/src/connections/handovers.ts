/** Handovers that the network prepares, as the standard A interface needs (TS 48.008 3.1.5). */
import type { Timer } from "@vgcs/element";
import type { Clear, HandoverAnswer, IndividualCipher, Millis, PrepareHandover } from "@vgcs/protocol";
import type { MscContext } from "../context";
import type { MobileConnection } from "./mobile-connection";

/** A mobile gives its handover up before this. */
const ARRIVAL_WAIT: Millis = 15_000;

interface Preparation {
  /** The MSC that controls the connection, which may be this one. */
  area: string;
  /** The BSS or MSC that has been asked. */
  asked: string;
  cipher?: IndividualCipher;
  timer: Timer;
  /** Clears the channel that the mobile has left already. */
  leave?: { peer: string; clear: () => void };
}

export class Handovers {
  private readonly prepared = new Map<number, Preparation>();

  constructor(private readonly msc: MscContext) {}

  onRequired(connection: MobileConnection, cell: string): void {
    const { id, talksIn, subscriber, dedicated } = connection;
    this.onPrepare({
      connection: id,
      cell,
      fromCell: connection.cell,
      area: this.msc.provisioning.name,
      imsi: subscriber?.imsi,
      call: talksIn?.id.call,
      talkerPriority: talksIn?.holder?.priority,
      dedicated,
      cipher: talksIn ? (connection.cipher ?? subscriber?.cipher) : connection.cipher,
    });
  }

  onPrepare(order: PrepareHandover): void {
    const { host, provisioning } = this.msc;
    const { connection, cell, area, cipher } = order;
    const { bss = "", msc = "" } = provisioning.standard?.cells[cell] ?? {};
    const asked = msc === provisioning.name ? bss : msc;
    const isForUs = area === provisioning.name || asked === bss;
    if (!isForUs || !host.isUp(asked)) return this.answer(area, { connection, cause: "networkFailure" });
    this.finish(connection);
    const timer = host.after(ARRIVAL_WAIT, () => this.finish(connection));
    this.prepared.set(connection, { area, asked, cipher, timer });
    host.send(asked, { ...order, type: "PREPARE_HANDOVER" });
  }

  onAnswer(peer: string, answer: HandoverAnswer): void {
    const preparation = this.prepared.get(answer.connection);
    if (preparation?.asked !== peer) return;
    if (answer.reference === undefined) this.finish(answer.connection);
    this.answer(preparation.area, answer);
  }

  /**
   * The old BSS may report that the mobile has left before the new one reports that it has come. Returns whether `clear`
   * waits for that.
   */
  awaitsArrival(peer: string, { connection = 0, cause }: Clear, clear: () => void): boolean {
    const preparation = cause === "leftArea" ? this.prepared.get(connection) : undefined;
    if (preparation) preparation.leave = { peer, clear };
    return preparation !== undefined;
  }

  /** The connection has ended meanwhile, and its old channel must not be cleared again. */
  cleared(peer: string, connection: number): void {
    const preparation = this.prepared.get(connection);
    if (preparation?.leave?.peer === peer) preparation.leave = undefined;
  }

  /** The mobile has come, or will not. Returns the key that it has had, if it has had one. */
  finish(connection: number): IndividualCipher | undefined {
    const preparation = this.prepared.get(connection);
    this.prepared.delete(connection);
    preparation?.timer.cancel();
    preparation?.leave?.clear();
    return preparation?.cipher;
  }

  private answer(area: string, { connection, reference, cause, command }: HandoverAnswer): void {
    const { host, provisioning, connections } = this.msc;
    if (area !== provisioning.name)
      return host.send(area, { type: "PREPARE_HANDOVER_ACK", connection, reference, cause, command });
    if (reference === undefined) connections.get(connection)?.send({ type: "HANDOVER_REQUIRED_REJECT", cause });
    else connections.get(connection)?.send({ type: "HANDOVER_COMMAND", reference, command });
  }
}

/**
 * Handovers that the MSC has prepared. A connection that has crossed the standard A interface has one number at its MSC
 * and another on the radio, and this BSS goes on using each where it belongs.
 */
import { type HandoverAccess, type Message, type PrepareHandover, RecentMap } from "@vgcs/protocol";
import type { BssContext } from "./context";

const REFERENCES = 256;

export class Arrivals {
  /** The MSC's number for each mobile that is expected, by its cell and handover reference. */
  private readonly expected = new Map<string, number>();
  private prepared = 0;
  private numbers?: { atMsc: RecentMap<number, number>; onRadio: RecentMap<number, number> };

  /** A BSS with the standard A interface has no way to ask its MSC about a mobile that it does not expect. */
  constructor(
    private readonly bss: BssContext,
    private readonly takesUnprepared: boolean,
  ) {}

  /** TS 48.008 3.1.5.2. Whether a talker's call is up in the cell is seen when the talker comes. */
  prepare({ connection, cell }: PrepareHandover): void {
    const answer = { type: "PREPARE_HANDOVER_ACK", connection } as const;
    const { host, msc, cells } = this.bss;
    if (!cells.get(cell)?.inService) return host.send(msc, { ...answer, cause: "radioInterfaceFailure" });
    const reference = this.prepared++ % REFERENCES;
    this.expected.set(`${cell} ${reference}`, connection);
    host.send(msc, { ...answer, reference });
  }

  /** Returns false for a mobile whose handover has not been prepared, and should have been. */
  admit(cell: string, { connection, reference }: HandoverAccess): boolean {
    if (reference === undefined) return this.takesUnprepared;
    const atMsc = this.expected.get(`${cell} ${reference}`);
    if (atMsc === undefined) return false;
    this.expected.delete(`${cell} ${reference}`);
    this.numbers ??= { atMsc: new RecentMap(), onRadio: new RecentMap() };
    this.numbers.atMsc.set(connection, atMsc);
    this.numbers.onRadio.set(atMsc, connection);
    return true;
  }

  mscLost(): void {
    this.expected.clear();
    this.numbers = undefined;
  }

  number(id: number, where: "atMsc" | "onRadio"): number {
    return this.numbers?.[where].get(id) ?? id;
  }

  /** The message, with the number that its connection or turn has there. */
  renumbered<M extends Message>(message: M, where: "atMsc" | "onRadio"): M {
    if (!this.numbers) return message;
    const { connection, turn } = message as { connection?: number; turn?: number };
    if (connection !== undefined) return { ...message, connection: this.number(connection, where) };
    return turn === undefined ? message : { ...message, turn: this.number(turn, where) };
  }
}

/**
 * How an MSC learns that a cell can take calls again. It asks for spontaneous resource indications (TS 48.008 3.1.3). If
 * the BSS gives none, the MSC tries the cell again after a while.
 */
import type { Timer } from "@vgcs/element";
import type { Millis } from "@vgcs/protocol";
import type { AContext, Bssap } from "../context";

const RETRY: Millis = 5000;

export class CellWatch {
  private readonly asked = new Set<string>();
  private readonly retries = new Map<string, Timer>();
  private isReported = false;

  constructor(private readonly context: AContext) {}

  /** The cell has refused a call, or lost one. */
  watch(cell: string): void {
    const { context, asked, retries } = this;
    if (!asked.has(cell)) {
      asked.add(cell);
      context.send({
        type: "RESOURCE_REQUEST",
        periodicity: 0,
        method: "spontaneous",
        cell: context.cells.identify(cell),
      });
    }
    if (this.isReported || retries.has(cell)) return;
    const retry = () => retries.delete(cell) && context.host.deliver({ type: "CELL_AVAILABLE", cell });
    retries.set(cell, context.host.after(RETRY, retry));
  }

  /** The first indication only acknowledges the request. */
  onIndication({ cell: identity, resourcesAvailable = [] }: Bssap<"RESOURCE_INDICATION">): void {
    const cell = this.context.cells.nameOf(identity);
    this.isReported = true;
    for (const timer of this.retries.values()) timer.cancel();
    this.retries.clear();
    const hasRoom = resourcesAvailable.some(({ fullRate, halfRate }) => fullRate + halfRate > 0);
    if (cell !== undefined && hasRoom) this.context.host.deliver({ type: "CELL_AVAILABLE", cell });
  }
}

/** Spontaneous resource indications (TS 48.008 3.1.3), by which a BSS says that a cell can take calls again. */
import type { AContext, Bssap } from "../context";

const NONE = { fullRate: 0, halfRate: 0 };
/** The element says only that there is room: at least one channel, which is given in the best interference band. */
const ROOM = [{ fullRate: 1, halfRate: 0 }, NONE, NONE, NONE, NONE];

export class RoomReports {
  private readonly asked = new Set<string>();
  /** The cells whose report waits for the MSC's request. */
  private readonly unreported = new Set<string>();

  constructor(private readonly context: AContext) {}

  onRequest({ method, cell: identity }: Bssap<"RESOURCE_REQUEST">): void {
    const cell = this.context.cells.nameOf(identity);
    if (cell === undefined) return;
    this.context.send({ type: "RESOURCE_INDICATION", method, cell: identity });
    this.asked[method === "spontaneous" ? "add" : "delete"](cell);
    if (this.unreported.delete(cell)) this.available(cell);
  }

  available(cell: string): void {
    const { context } = this;
    if (!this.asked.has(cell)) this.unreported.add(cell);
    else
      context.send({
        type: "RESOURCE_INDICATION",
        method: "spontaneous",
        resourcesAvailable: ROOM,
        cell: context.cells.identify(cell),
      });
  }
}

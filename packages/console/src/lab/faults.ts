import type { StepAction, Topology } from "@vgcs/inputs";
import type { LinkTrouble } from "../messages";

const keyOf = (between: readonly string[]): string => between.toSorted().join(" ");

/** The faults that the console has caused and not yet undone. */
export class Faults {
  readonly killed = new Set<string>();
  readonly failedCells = new Set<string>();
  private readonly links = new Map<string, LinkTrouble>();

  constructor(private readonly topology: Topology) {}

  get any(): boolean {
    return this.killed.size + this.failedCells.size + this.links.size > 0;
  }

  ofLink(between: readonly string[]): LinkTrouble | undefined {
    return this.links.get(keyOf(between));
  }

  note(action: StepAction): void {
    const add = (between: string[], more: LinkTrouble) =>
      void this.links.set(keyOf(between), { ...this.ofLink(between), ...more });
    switch (action.verb) {
      case "kill":
        for (const cell of this.failedCells) {
          if (this.topology.cells.get(cell)?.bss === action.element) this.failedCells.delete(cell);
        }
        return void this.killed.add(action.element);
      case "start":
        return void this.killed.delete(action.element);
      case "failCell":
        return void this.failedCells.add(action.cell);
      case "restoreCell":
        return void this.failedCells.delete(action.cell);
      case "cut":
        return add(action.between, { cut: true });
      case "delay":
        return add(action.between, { delay: action.by });
      case "loss":
        return add(action.between, { loss: action.share });
      case "heal":
        return void this.links.delete(keyOf(action.between));
    }
  }
}

/** The ids of the latest finished messages, by which the service centre knows a repeated submission. */
import type { MessageStore } from "./message-store";

/** At least so many are kept. */
const REMEMBERED = 10_000;

export class FinishedIds {
  private newer = new Set<string>();
  private older = new Set<string>();

  /** With `store`, they outlive a restart. */
  constructor(private readonly store?: MessageStore) {
    for (const id of store?.loadFinished() ?? []) this.remember(id);
  }

  has(id: string): boolean {
    return this.newer.has(id) || this.older.has(id);
  }

  add(id: string): void {
    if (this.newer.has(id)) return;
    this.store?.putFinished(id);
    this.remember(id);
  }

  clear(): void {
    [this.newer, this.older] = [new Set(), new Set()];
  }

  private remember(id: string): void {
    const { newer, older } = this;
    if (newer.add(id).size < REMEMBERED) return;
    for (const old of older) if (!newer.has(old)) this.store?.deleteFinished(old);
    [this.newer, this.older] = [new Set(), newer];
  }
}

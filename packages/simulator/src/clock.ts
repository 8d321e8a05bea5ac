import type { Timer } from "@vgcs/element";
import type { Millis } from "@vgcs/protocol";

class Entry implements Timer {
  constructor(
    readonly due: Millis,
    readonly order: number,
    public task: (() => void) | undefined,
  ) {}

  cancel(): void {
    this.task = undefined;
  }

  precedes(other: Entry): boolean {
    return this.due < other.due || (this.due === other.due && this.order < other.order);
  }
}

/** Virtual time: a heap of tasks, run by time and, at one instant, in the order in which they were set. */
export class Clock {
  now: Millis = 0;
  private heap: Entry[] = [];
  private entered = 0;
  private sweepAt = 1024;

  after(delay: Millis, task: () => void): Timer {
    return this.at(this.now + delay, task);
  }

  at(due: Millis, task: () => void): Timer {
    if (this.heap.length >= this.sweepAt) this.sweep();
    const entry = new Entry(due > this.now ? due : this.now, this.entered++, task);
    const { heap } = this;
    let at = heap.length;
    while (at > 0) {
      const parent = heap[(at - 1) >> 1];
      if (!parent || parent.precedes(entry)) break;
      heap[at] = parent;
      at = (at - 1) >> 1;
    }
    heap[at] = entry;
    return entry;
  }

  /** Runs the next task that is due by `limit`. If there is none, moves on to `limit` and returns false. */
  step(limit: Millis): boolean {
    for (let next = this.heap[0]; next && next.due <= limit; next = this.heap[0]) {
      this.removeFirst();
      if (!next.task) continue;
      this.now = next.due;
      next.task();
      return true;
    }
    if (limit > this.now && Number.isFinite(limit)) this.now = limit;
    return false;
  }

  private removeFirst(): void {
    const { heap } = this;
    const last = heap.pop();
    if (!last || heap.length === 0) return;
    let at = 0;
    for (let first = 1; first < heap.length; first = 2 * at + 1) {
      let child = heap[first];
      const sibling = first + 1 < heap.length ? heap[first + 1] : undefined;
      if (child && sibling?.precedes(child)) {
        child = sibling;
        first++;
      }
      if (!child || last.precedes(child)) break;
      heap[at] = child;
      at = first;
    }
    heap[at] = last;
  }

  /** Long timers that are restarted often would otherwise pile up. A sorted array is a heap. */
  private sweep(): void {
    this.heap = this.heap.filter((entry) => entry.task).sort((one, other) => (one.precedes(other) ? -1 : 1));
    this.sweepAt = Math.max(1024, 2 * this.heap.length);
  }
}

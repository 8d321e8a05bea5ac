/**
 * An MSC may assign the caller to the group channel before the caller's cell has one. The BSS queues that assignment
 * (TS 48.008 3.1.17), and takes a repetition of it for the same.
 */
import type { GatewayHost, Timer } from "@vgcs/element";
import type { Millis } from "@vgcs/protocol";

/** T11. The assignment is then tried, and fails. */
const LONGEST: Millis = 2000;

export class QueuedAssignment {
  private queued?: { cell: string; assign: () => void; timer: Timer };

  constructor(private readonly host: GatewayHost) {}

  hold(cell: string, assign: () => void): void {
    this.queued ??= { cell, assign, timer: this.host.after(LONGEST, () => this.run()) };
  }

  /** The element is the one who says so, and must not be called back at once. */
  cellIsUp(cell: string): void {
    const { queued } = this;
    if (queued?.cell !== cell) return;
    queued.timer.cancel();
    queued.timer = this.host.after(0, () => this.run());
  }

  cancel(): void {
    this.queued?.timer.cancel();
    this.queued = undefined;
  }

  private run(): void {
    const { queued } = this;
    this.queued = undefined;
    queued?.assign();
  }
}

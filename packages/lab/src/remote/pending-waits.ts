import type { Millis } from "@vgcs/protocol";
import { startTimer } from "@vgcs/runtime";

/** All that waits on a testbed, so that one failure can end it all. */
export class PendingWaits {
  private ended?: { error: unknown };
  private readonly rejecters = new Set<(error: unknown) => void>();
  private readonly conditions = new Set<() => void>();

  get hasEnded(): boolean {
    return this.ended !== undefined;
  }

  /** Only the first failure counts. */
  fail(error: unknown): void {
    this.ended ??= { error };
    for (const reject of this.rejecters) reject(this.ended.error);
  }

  /** Settles as `work` does, unless the testbed has failed or fails first. */
  guard<T>(work: () => Promise<T>): Promise<T> {
    if (this.ended) return Promise.reject(this.ended.error);
    return new Promise((resolve, reject) => {
      this.rejecters.add(reject);
      work()
        .then(resolve, reject)
        .finally(() => this.rejecters.delete(reject));
    });
  }

  until(holds: () => boolean, limit: Millis): Promise<boolean> {
    if (this.ended) return Promise.reject(this.ended.error);
    return new Promise((resolve, reject) => {
      const end = (): void => {
        timer.cancel();
        this.conditions.delete(attempt);
        this.rejecters.delete(abort);
      };
      const abort = (error: unknown): void => (end(), reject(error));
      const attempt = (last = false): void => {
        if (!this.conditions.has(attempt)) return;
        try {
          const held = holds();
          if (!held && !last) return;
          end();
          resolve(held);
        } catch (error) {
          abort(error);
        }
      };
      // The last try comes after the sockets have been read, in case this process was the slow one.
      const timer = startTimer(limit, () => setImmediate(attempt, true), { keepAlive: true });
      this.conditions.add(attempt);
      this.rejecters.add(abort);
      attempt();
    });
  }

  /** Something has changed: tries every condition. */
  retry(): void {
    for (const attempt of this.conditions) attempt();
  }
}

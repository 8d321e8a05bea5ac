/** The service centre's messages in the host's store, written with one commit for all that has arrived together. */
import type { Host, Store, Timer } from "@vgcs/element";
import { seconds } from "@vgcs/protocol";
import { keyOf, readStored, type StoredMessage } from "./stored-message";

const RETRY_AFTER = seconds(1);
/** Before an id, it makes the key of an entry that says only that this message is finished. */
const FINISHED = "finished ";

export class MessageStore {
  private readonly store: Store;
  private readonly changes = new Map<string, string | undefined>();
  private waiting: ((durable: boolean) => void)[] = [];
  private timer?: Timer;

  constructor(private readonly host: Host) {
    this.store = host.store();
  }

  /** The stored messages, in the order of their arrival. */
  load(): StoredMessage[] {
    return this.store
      .load()
      .filter(([key]) => !key.startsWith(FINISHED))
      .map(([key, value]) => readStored(key, value))
      .sort((one, other) => one.serial - other.serial);
  }

  put(stored: StoredMessage): void {
    this.change(keyOf(stored), JSON.stringify(stored));
  }

  delete(stored: StoredMessage): void {
    this.change(keyOf(stored), undefined);
  }

  /** The ids of finished messages, oldest first. */
  loadFinished(): string[] {
    return this.store.load().flatMap(([key]) => (key.startsWith(FINISHED) ? key.slice(FINISHED.length) : []));
  }

  putFinished(id: string): void {
    this.change(FINISHED + id, "true");
  }

  deleteFinished(id: string): void {
    this.change(FINISHED + id, undefined);
  }

  /** Calls back after the next commit. Changes that could not be written are kept, and tried again. */
  whenWritten(done: (durable: boolean) => void): void {
    this.waiting.push(done);
    this.schedule(0);
  }

  clear(): void {
    this.changes.clear();
    this.waiting = [];
    for (const [key] of this.store.load()) this.changes.set(key, undefined);
    this.commit();
  }

  private change(key: string, value: string | undefined): void {
    this.changes.set(key, value);
    this.schedule(0);
  }

  private schedule(delay: number): void {
    this.timer ??= this.host.after(delay, () => {
      this.timer = undefined;
      this.commit();
    });
  }

  private commit(): void {
    const { waiting } = this;
    this.waiting = [];
    const durable = this.write();
    for (const done of waiting) done(durable);
  }

  private write(): boolean {
    try {
      if (this.changes.size > 0) this.store.write([...this.changes]);
      this.changes.clear();
      return true;
    } catch (error) {
      this.host.log("error", "the database cannot be written", { why: String(error) });
      this.schedule(RETRY_AFTER);
      return false;
    }
  }
}

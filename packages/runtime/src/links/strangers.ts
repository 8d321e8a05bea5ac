import type { Connection } from "@vgcs/transport";
import { GREETING_TIME } from "./dialer";

const MAX_STRANGERS = 1024;

/** Callers that have not said who they are. Their number and their time are limited. */
export class Strangers {
  /** Oldest first. */
  private readonly timers = new Map<Connection, NodeJS.Timeout>();

  /** `dismiss` ends a caller that has to go, and must `forget` it. `late` is the reason for one whose time is up. */
  constructor(
    private readonly late: string,
    private readonly dismiss: (stranger: Connection, why: string) => void,
  ) {}

  add(connection: Connection): void {
    const [oldest] = this.timers.keys();
    if (oldest && this.timers.size >= MAX_STRANGERS) this.dismiss(oldest, "too many callers");
    this.timers.set(
      connection,
      setTimeout(() => this.dismiss(connection, this.late), GREETING_TIME),
    );
  }

  forget(stranger: Connection): void {
    clearTimeout(this.timers.get(stranger));
    this.timers.delete(stranger);
  }

  /** Forgets them all, and returns them for the caller to end. */
  detach(): Connection[] {
    const all = [...this.timers.keys()];
    for (const stranger of all) this.forget(stranger);
    return all;
  }
}

/** TS 42.068 4 l: when a call ends, a mobile reports from when to when it received it. */
import type { Reference } from "@vgcs/protocol";
import type { Channel } from "../channel";
import type { Mobile } from "./mobile";

export class Acknowledgements {
  private readonly receptions = new Map<number, { call: Reference; start: number; end?: number }>();

  constructor(private readonly mobile: Mobile) {}

  tuned(from?: Channel, to?: Channel): void {
    const now = Math.floor(this.mobile.depot.host.wallClock());
    const ended = from && this.receptions.get(from.notice.instance);
    if (ended) ended.end = now;
    // The caller is no destination subscriber.
    if (!to?.notice.acknowledge || to.notice.instance === this.mobile.originated) return;
    const { call, instance } = to.notice;
    this.receptions.set(instance, { call, start: this.receptions.get(instance)?.start ?? now });
  }

  /** A mobile that has left the area cannot see the end, and reports at once. */
  sendDue(): void {
    const { mobile } = this;
    if (!mobile.registered) return;
    for (const [instance, { call, start, end }] of this.receptions) {
      if (end === undefined || mobile.cell.channels.get(call)?.notice.instance === instance) continue;
      this.receptions.delete(instance);
      mobile.sms.acknowledge(call, start, end);
    }
  }
}

/** TS 42.068 4 l: when a call ends, a mobile reports from when to when it received it. */
import type { Reference } from "@vgcs/protocol";
import type { GroupChannel } from "../air/group-channel";
import type { Mobile } from "./mobile";

export class Acknowledgements {
  private readonly receptions = new Map<number, { call: Reference; start: number; end?: number }>();

  constructor(private readonly mobile: Mobile) {}

  callChanged(from?: GroupChannel, to?: GroupChannel): void {
    const now = Math.floor(this.mobile.fleet.host.wallClock());
    const ended = from && this.receptions.get(from.notification.instance);
    if (ended) ended.end = now;
    // The caller is no destination subscriber.
    if (!to?.notification.acknowledge || to.notification.instance === this.mobile.originated) return;
    const { call, instance } = to.notification;
    this.receptions.set(instance, { call, start: this.receptions.get(instance)?.start ?? now });
  }

  /**
   * NOT-13, TS 42.068 4 l: the mobile reports its reception of each call that it knows to have ended. A mobile that has
   * left the area cannot see the end, and reports once it has read the NCH without finding the call.
   */
  sendDue(): void {
    const { mobile } = this;
    if (!mobile.registered) return;
    for (const [instance, { call, start, end }] of this.receptions) {
      const notice = mobile.calls.notice(call);
      if (end === undefined || notice?.notification?.instance === instance) continue;
      if (!notice && !mobile.calls.hasReadAll()) continue;
      this.receptions.delete(instance);
      mobile.sms.acknowledge(call, start, end);
    }
  }
}

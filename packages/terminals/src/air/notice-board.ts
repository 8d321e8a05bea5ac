/** The notifications that one channel has carried. All who read the channel share them, each from its own arrival on. */
import type { Millis, Notification, Reference } from "@vgcs/protocol";
import type { FleetContext, Moment } from "../context";
import type { Mobile } from "../mobile/mobile";

/** The last word on one call. */
export interface Notice {
  readonly serial: number;
  /** Absent if the call has ended. */
  readonly notification?: Notification;
  /** When this serial was first heard, and when last. */
  readonly changedAt: Moment;
  readonly heardAt: Moment;
  readonly time: Millis;
}

export function noticeOf(fleet: FleetContext, serial: number, notification?: Notification, former?: Notice): Notice {
  const heardAt = fleet.moment();
  const changedAt = former?.serial === serial ? former.changedAt : heardAt;
  return { serial, notification, changedAt, heardAt, time: fleet.host.now() };
}

const hasChannel = (notification?: Notification): boolean => notification?.channel !== undefined;

export class NoticeBoard {
  private readonly notices = new Map<Reference, Notice>();
  /** The readers that may not have heard every notice yet, latest last. Only these are woken by a repetition. */
  private newcomers: { mobile: Mobile; since: Moment; until: Millis }[] = [];

  constructor(private readonly fleet: FleetContext) {}

  get calls(): Iterable<Reference> {
    return this.notices.keys();
  }

  get(call: Reference): Notice | undefined {
    return this.notices.get(call);
  }

  /** Returns whether the call has begun or ended, or has gained or lost its radio channel. */
  post(call: Reference, serial: number, notification?: Notification): boolean {
    const former = this.notices.get(call);
    if (former && serial < former.serial) return false;
    const notice = noticeOf(this.fleet, serial, notification, former);
    this.notices.set(call, notice);
    this.wakeThoseWhoCameAfter(former?.heardAt ?? 0);
    const was = former?.notification;
    return was?.instance !== notification?.instance || hasChannel(was) !== hasChannel(notification);
  }

  /** Until `until`, the mobile is woken by the next notice of each call. */
  addNewcomer(mobile: Mobile, until: Millis): void {
    if (this.notices.size > 0) this.newcomers.push({ mobile, since: this.fleet.moment(), until });
  }

  clear(): void {
    this.notices.clear();
    this.newcomers = [];
  }

  private wakeThoseWhoCameAfter(moment: Moment): void {
    const now = this.fleet.host.now();
    if ((this.newcomers[0]?.until ?? now) < now) this.newcomers = this.newcomers.filter(({ until }) => until >= now);
    const first = this.newcomers.findLastIndex(({ since }) => since < moment) + 1;
    if (first === this.newcomers.length) return;
    for (const mobile of new Set(this.newcomers.slice(first).map((each) => each.mobile))) mobile.selectCall();
  }
}

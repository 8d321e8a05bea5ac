/**
 * TS 23.040 3.2.2: a mobile tells two messages apart by their time stamps, which the service centre moves as little as
 * it must. The standard A interface carries no id, so there two equal texts of one second would be shown once.
 */
import { contentKey, type UserData } from "@vgcs/gsm";
import { type Msisdn, RecentMap, seconds } from "@vgcs/protocol";

export class TimeStamps {
  private readonly latest = new RecentMap<string, number>();

  /** `now`, or the first later second that no equal text of this sender has. */
  next(from: Msisdn, data: UserData, now: number): number {
    const key = contentKey(from, data);
    return this.latest.set(key, Math.max(now, (this.latest.get(key) ?? -Infinity) + seconds(1)));
  }
}

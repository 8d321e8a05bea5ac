import type { Millis, TraceMessage } from "@vgcs/protocol";

/** The copies of one broadcast reach all fleets within this time. */
const SPREAD: Millis = 2000;

/** A foreign BSS hands a broadcast to each fleet, and each records it. It crossed the air once, and is traced once. */
export class ForeignBroadcasts {
  /** The broadcasts of the last while by their content, oldest first, each with the fleets that have recorded it. */
  private readonly recent = new Map<string, { t: Millis; fleets: Set<string> }[]>();
  private swept: Millis = 0;

  isCopy(fleet: string, { t, ...line }: TraceMessage): boolean {
    this.sweep(t);
    const content = JSON.stringify(line);
    const alike = this.recent.get(content)?.filter((earlier) => t - earlier.t <= SPREAD) ?? [];
    const original = alike.find(({ fleets }) => !fleets.has(fleet));
    if (original) original.fleets.add(fleet);
    else alike.push({ t, fleets: new Set([fleet]) });
    this.recent.set(content, alike);
    return original !== undefined;
  }

  private sweep(now: Millis): void {
    if (now - this.swept < SPREAD) return;
    this.swept = now;
    for (const [content, alike] of this.recent)
      if (alike.every(({ t }) => now - t > SPREAD)) this.recent.delete(content);
  }
}

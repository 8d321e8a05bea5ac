/** Short messages from members to their own group call. */
import type { Signal } from "@vgcs/element";
import type { Ramp } from "@vgcs/inputs";
import { groupCallAddress, type Millis } from "@vgcs/protocol";
import type { AreaKind } from "../result";
import { Arrivals } from "./arrivals";
import { areaOf, pick, type Schedule, type Setting, type Traffic } from "./source";

export class Messages implements Traffic {
  readonly arrivals: Schedule[];
  readonly sequels = [];
  readonly counts = { offered: 0, delivered: 0, recipients: 0 };
  /** By text. A message is delivered cell by cell, and its latency ends with the last. */
  private readonly open = new Map<string, { due: Millis; kind: AreaKind; lastDelivery?: Millis }>();

  constructor(
    rate: Ramp,
    private readonly setting: Setting,
  ) {
    const { profile, population, start } = setting;
    const random = setting.random("sms");
    this.arrivals = [
      Arrivals.atRate(rate, "sms", setting, (due, batch) => {
        const { fleet, name, cell, call } = pick(population.entitled.normal, random);
        const text = `Load ${Math.round(start)}-${++this.counts.offered}`;
        const to = groupCallAddress(profile.topology.network, call.reference);
        this.open.set(text, { due, kind: areaOf(profile, cell, call.anchor).kind });
        batch.push({ element: fleet, action: { verb: "sms", by: name, to, text } });
      }),
    ];
  }

  get busy(): boolean {
    for (const { lastDelivery } of this.open.values()) if (lastDelivery === undefined) return true;
    return false;
  }

  signal(t: Millis, signal: Signal): void {
    if (signal.kind !== "delivered" || signal.recipients === 0) return;
    const message = this.open.get(signal.text);
    if (!message) return;
    message.lastDelivery = Math.max(t, message.lastDelivery ?? t);
    this.counts.recipients += signal.recipients;
  }

  expire(since: Millis): void {
    for (const [text, { due, kind, lastDelivery }] of this.open) {
      if (due >= since) return;
      this.open.delete(text);
      if (lastDelivery === undefined) continue;
      this.counts.delivered++;
      this.setting.tally.latency.sms.record(lastDelivery - due, { kind });
    }
  }
}

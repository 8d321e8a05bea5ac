/** Short messages from members to their own group call. */
import type { Signal } from "@vgcs/element";
import type { Ramp } from "@vgcs/inputs";
import { EMERGENCY_LEVEL, groupCallAddress, type Millis, priorityCode } from "@vgcs/protocol";
import { type Member, noteAction } from "../population";
import type { AreaKind } from "../result";
import { Arrivals } from "./arrivals";
import { areaOf, PATIENCE, pick, type Schedule, type Setting, type Traffic } from "./source";

interface Text {
  sender: Member;
  due: Millis;
  kind: AreaKind;
  lastDelivery?: Millis;
  /** Where it has arrived. A fleet of the first release does not say. */
  cells?: Set<string>;
  /** Its sender released the uplink while it was under way, which may abort it (TS 43.068 11.3.9.2 a, b). */
  mayBeAborted?: boolean;
}

export class Messages implements Traffic {
  readonly arrivals: Schedule[];
  readonly sequels = [];
  readonly counts = { offered: 0, delivered: 0, recipients: 0 };
  /** By text. A message is delivered cell by cell, and its latency ends with the last. */
  private readonly open = new Map<string, Text>();
  /** By sender, in order, those that have reached nobody yet. */
  private readonly underWay = new Map<string, Set<Text>>();

  private readonly hasEmergencyCall: boolean;

  constructor(
    rate: Ramp,
    private readonly setting: Setting,
  ) {
    const { profile, population, start, tally } = setting;
    const random = setting.random("sms");
    const calls = [...population.standing, ...population.paced];
    this.hasEmergencyCall = calls.some(({ priority }) => priorityCode(priority) >= EMERGENCY_LEVEL);
    this.arrivals = [
      Arrivals.atRate(rate, "sms", setting, (due, batch) => {
        const sender = pick(population.entitled.normal, random);
        const { fleet, name, cell, call } = sender;
        const text = `Load ${Math.round(start)}-${++this.counts.offered}`;
        const to = groupCallAddress(profile.topology.network, call.reference);
        const message = { sender, due, kind: areaOf(profile, cell, call.anchor).kind };
        this.open.set(text, message);
        this.underWay.set(name, (this.underWay.get(name) ?? new Set()).add(message));
        noteAction(sender, due);
        tally.losses.offer("lostMessages", due);
        batch.push({ element: fleet, action: { verb: "sms", by: name, to, text } });
      }),
    ];
  }

  get busy(): boolean {
    for (const message of this.open.values()) if (this.lossOf(message)) return true;
    return false;
  }

  signal(t: Millis, signal: Signal): void {
    if (signal.kind === "turnEnded" && !signal.cause) {
      const first = [...(this.underWay.get(signal.by) ?? [])].find(({ mayBeAborted }) => !mayBeAborted);
      if (first) first.mayBeAborted = true;
    }
    if (signal.kind !== "delivered" || signal.recipients === 0) return;
    const message = this.open.get(signal.text);
    if (!message) return;
    this.counts.recipients += signal.recipients;
    this.stopFollowing(message);
    // A sender enters its own text as soon as the service centre has it, which shows no delivery.
    if (signal.own && this.setting.population.membersOf(message.sender.call).length > 1) return;
    message.lastDelivery = Math.max(t, message.lastDelivery ?? t);
    if (signal.cell !== undefined) (message.cells ??= new Set()).add(signal.cell);
  }

  expire(since: Millis): void {
    const { latency, losses } = this.setting.tally;
    for (const [text, message] of this.open) {
      const { due, kind, lastDelivery } = message;
      if (due >= since) return;
      const cause = this.lossOf(message);
      if (cause) losses.lose("lostMessages", due, cause);
      this.open.delete(text);
      this.stopFollowing(message);
      if (lastDelivery === undefined) continue;
      this.counts.delivered++;
      latency.sms.record(lastDelivery - due, { kind });
    }
  }

  /** A broadcast is sent once, so it is owed only to the members who did nothing but listen around that time. */
  private lossOf(message: Text): string | undefined {
    const { sender, due, lastDelivery, cells, mayBeAborted } = message;
    const isTaken = !this.underWay.get(sender.name)?.has(message);
    // TS 43.068 11.3.1.4: a mobile that an emergency call has drawn away keeps its text until that call ends.
    if (!isTaken) return mayBeAborted || (sender.strays && this.hasEmergencyCall) ? undefined : "notAccepted";
    if (lastDelivery !== undefined && (!cells || cells.size === sender.call.cells.length)) return undefined;
    const isOwed = ({ strays, actedAt, cell }: Member) => !strays && actedAt < due - PATIENCE && !cells?.has(cell);
    if (!this.setting.population.membersOf(sender.call).some(isOwed)) return undefined;
    return lastDelivery === undefined ? "notDelivered" : "cellsMissed";
  }

  private stopFollowing(message: Text): void {
    const others = this.underWay.get(message.sender.name);
    others?.delete(message);
    if (others?.size === 0) this.underWay.delete(message.sender.name);
  }
}

/** What no terminal may show at any moment of a run. Speech is not traced, so only views can tell who hears what. */
import type { SubscriberView } from "@vgcs/element";
import type { GroupCall, StepAction, Subscriber } from "@vgcs/inputs";
import {
  EMERGENCY_LEVEL,
  isTraceMessage,
  type Millis,
  priorityCode,
  type Reference,
  type TraceLine,
} from "@vgcs/protocol";
import { remedies } from "./faults";
import type { Focus } from "./focus";
import { act, type Complaint, type Wrong } from "./script";

/** A mobile waits longer than this for the answer to a location update. */
const UPDATE_LASTS: Millis = 3000;
/** The time for a release to reach a terminal and be seen there, on any radio and over any delay of a run. */
const RELEASE_TAKES: Millis = 1500;
/** What a user can do to send its mobile to a dedicated channel, or to free it for one. */
const ERRANDS: readonly string[] = ["sms", "answer", "dial", "call", "end", "leave", "join", "deactivate"];

export class Invariants {
  private readonly actions: StepAction[] = [];
  /** Each subscriber's view at the look before this one. */
  private readonly before = new Map<string, SubscriberView>();
  /** When each mobile sent the location update that has no answer yet, and in which cell. */
  private readonly updates = new Map<string, { t: Millis; cell?: string }>();
  /** The mobiles that have been sent a short message on a channel of their own. */
  private readonly addressed = new Set<string>();
  /** When each user last gave its mobile an errand. */
  private readonly errands = new Map<string, Millis>();
  /** The latest instance of each call, and when it was first notified. */
  private readonly began = new Map<Reference, { instance: unknown; t: Millis }>();
  /** When a cell last released each call's channel. */
  private readonly released = new Map<Reference, Millis>();
  /** Whether the uplink has been granted to anyone since the look before this one. */
  private granted = false;
  /** By dispatcher, since when it has been connected to a call that has no cell. */
  private readonly stranded = new Map<string, { call: GroupCall; since: Millis }>();

  constructor(private readonly focus: Focus) {}

  onLine(line: TraceLine): void {
    if (!isTraceMessage(line)) return;
    const { t, from, to, cell, channel, message, call, fields } = line;
    if (channel === undefined) return;
    if (message === "NOTIFICATION_NCH" && call !== undefined && this.began.get(call)?.instance !== fields.instance) {
      this.began.set(call, { instance: fields.instance, t });
    }
    if (message === "CHANNEL_RELEASE" && call !== undefined && to === cell) this.released.set(call, t);
    if (message === "LOCATION_UPDATING_REQUEST") this.updates.set(from, { t, cell });
    else if (message.startsWith("LOCATION_UPDATING_")) this.updates.delete(to);
    else if (message === "RP_DATA" || message === "VGCS_SMS_INFORMATION") this.addressed.add(to);
    else if (message === "VGCS_UPLINK_GRANT") this.granted = true;
  }

  onAction(action: StepAction): void {
    this.actions.push(action);
    if ("by" in action && ERRANDS.includes(action.verb)) this.errands.set(String(action.by), this.focus.testbed.now());
  }

  /** Time has passed without a look, so nothing follows from the last one. */
  forget(): void {
    this.before.clear();
    this.stranded.clear();
  }

  look(): Wrong | undefined {
    for (const who of this.focus.subscribers) {
      const view = this.focus.see(who);
      const complaint = view && this.complaint(who, view);
      if (view) this.before.set(who.name, view);
      else this.before.delete(who.name);
      if (!complaint) continue;
      const [rule, summary, fields] = complaint;
      return { rule, summary: `${who.name} ${summary}`, expected: [{ kind: "subscriber", name: who.name, fields }] };
    }
    this.granted = false;
    return this.strandedDispatcher();
  }

  private complaint(who: Subscriber, view: SubscriberView): Complaint | undefined {
    const call = this.focus.topology.references.get(view.call ?? "");
    return (
      (who.noGroupKeys ? this.withoutKey(who, view, call) : undefined) ??
      (view.tones.length > 0 ? this.hearsWhileAway(who, view) : undefined) ??
      (view.state === "dedicated" ? this.leavesAlarm(who) : undefined) ??
      (call && view.state === "talking" ? this.asTalker(who, view, call) : undefined)
    );
  }

  /** 7.3. Only the group channel is closed to such a mobile: a dedicated one has its individual key. */
  private withoutKey(who: Subscriber, view: SubscriberView, call?: GroupCall): Complaint | undefined {
    const rule = "keyless-shut-out";
    if (call?.ciphered && view.channel === "group") {
      if (view.state === "talking") return [rule, `talks in ${call.name} without its key`, { state: "idle" }];
      if (view.tones.length > 0) return [rule, `hears ${call.name} without its key`, { hears: [] }];
      if (view.talkerInfo) return [rule, `reads who talks in ${call.name} without its key`, { talkerInfo: null }];
    }
    if (view.inbox.length === 0 || this.addressed.has(who.name)) return undefined;
    const ciphered = [...this.focus.topology.groupCalls.values()].filter((each) => each.ciphered);
    const isSecret = (text: string) =>
      this.actions.some(
        (one) =>
          one.verb === "sms" && one.text === text && ciphered.some(({ reference }) => one.to.endsWith(reference)),
      );
    const inbox = view.inbox.filter((text) => !isSecret(text));
    if (inbox.length === view.inbox.length) return undefined;
    return [rule, "reads a text on a ciphered channel without its key", { inbox }];
  }

  /** 4.2.6: for any transaction a listener leaves the group channel. */
  private hearsWhileAway(who: Subscriber, view: SubscriberView): Complaint | undefined {
    const rule = "deaf-while-away";
    const mayTelephone = this.actions.some(
      (one) => one.verb === "dial" && (one.by === who.name || one.to === who.msisdn),
    );
    if (view.state === "dedicated" && !mayTelephone) {
      return [rule, "hears the group channel while it is on a dedicated one", { hears: [] }];
    }
    const update = this.updates.get(who.name);
    if (view.state !== "listening" || view.registered || update?.cell !== view.cell) return undefined;
    if (this.focus.testbed.now() - update.t > UPDATE_LASTS) return undefined;
    return [rule, "hears the group channel while it updates its location", { hears: [] }];
  }

  /** 11.3.1.4. What a user writes while it sets a call up counts as written in that call. */
  private leavesAlarm(who: Subscriber): Complaint | undefined {
    const before = this.before.get(who.name);
    const call = before?.state === "listening" ? this.focus.topology.references.get(before.call ?? "") : undefined;
    if (!call || priorityCode(call.priority) < EMERGENCY_LEVEL) return undefined;
    const hasCalled = this.actions.some(
      (one) => one.verb === "call" && one.by === who.name && one.group === call.groupId,
    );
    const isWilled = (this.errands.get(who.name) ?? -1) >= (this.began.get(call.reference)?.t ?? -Infinity);
    const isStillUp = this.focus.cellsOf(call).includes(this.focus.see(who)?.cell ?? "");
    // What is up may be the next call of that reference, of which the mobile has not heard yet.
    const mayHaveEnded = this.focus.testbed.now() - (this.released.get(call.reference) ?? -Infinity) < RELEASE_TAKES;
    if (hasCalled || isWilled || !isStillUp || mayHaveEnded) return undefined;
    return ["alarm-kept", `leaves ${call.name} for a dedicated channel unasked`, { state: "listening" }];
  }

  private asTalker(who: Subscriber, view: SubscriberView, call: GroupCall): Complaint | undefined {
    const before = this.before.get(who.name);
    if (!before || before.call !== view.call) return undefined;
    // TS 42.068 4 j. A look follows each action, so the mobile was no talker when it moved.
    if (before.state === "requesting" && !call.cells.includes(view.cell)) {
      return ["no-grant-outside", `gets the uplink of ${call.name} after it has left the area`, { call: null }];
    }
    // 7.2 ii.
    const { priorityAccess, talkerPriorities } = this.focus.topology.network;
    if (priorityAccess !== "groupChannel" || !talkerPriorities || this.granted) return undefined;
    if (before.state !== "talking" || before.channel !== "dedicated" || view.channel !== "group") return undefined;
    if (this.actions.some((one) => one.verb === "assign" && one.by === who.name)) return undefined;
    const summary = "has lost its dedicated channel, and talks on the uplink that priority requests need";
    return ["dedicated-channel-kept", summary, { channel: "dedicated" }];
  }

  /** 13.1.1. A relay waits for its cells before the anchor waits for the relay, so Txx may pass twice. */
  private strandedDispatcher(): Wrong | undefined {
    const { focus, stranded } = this;
    const now = focus.testbed.now();
    for (const who of focus.dispatchers) {
      const { name } = who;
      const view = focus.seeDispatcher(who);
      const call = view?.state === "connected" ? focus.topology.references.get(view.call ?? "") : undefined;
      // A call with channels on demand is up in a cell without one.
      if (!call || call.channels === "onDemand" || focus.cellsOf(call).length > 0 || !this.linksAreSound()) {
        stranded.delete(name);
        continue;
      }
      const known = stranded.get(name);
      const since = known?.call === call ? known.since : now;
      stranded.set(name, { call, since });
      const { txx } = focus.topology.network.timers;
      if (now - since <= (call.relays.length > 0 ? 2 : 1) * txx + RELEASE_TAKES) continue;
      return {
        rule: "dispatcher-released",
        summary: `${name} stays connected to ${call.name}, which has no cell`,
        expected: [{ kind: "dispatcher", name, fields: { call: null } }],
      };
    }
    return undefined;
  }

  private linksAreSound(): boolean {
    return remedies([act(...this.actions)]).every(({ verb }) => verb === "restoreCell");
  }
}

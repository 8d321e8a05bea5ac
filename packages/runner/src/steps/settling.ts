/** Knows when traffic has settled: nothing but periodic messages for a while, and no timer of a fault still running. */
import { REGISTRATION_WAIT, type Signal } from "@vgcs/element";
import type { Topology } from "@vgcs/inputs";
import {
  isPeriodic,
  isTraceMessage,
  type Millis,
  type NetworkSettings,
  type TraceEvent,
  type TraceLine,
  type TraceMessage,
} from "@vgcs/protocol";
import type { Testbed } from "@vgcs/testbed";

/** Longer than the pause between a cause and its effect on a link without faults. */
const QUIET = { ideal: 200, gsm: 700 } as const;
/** A dialer whose peer is back tries again within this time. */
const REDIAL: Millis = 1000;
/** A key's tone and the pause after it. In-band, they do not show in the trace. */
const DIGIT: Millis = 300;
/** A mobile gives up a press or a set-up within this time beyond Txx. */
const GIVING_UP: Millis = 6000;
/** A BSS counts whole periods of silence, so it notices a lost mobile within this many times `radioLoss`. */
const SUPERVISION = 1.4;
/** The standard A interface opens and releases connections between two messages, with up to so many crossings. */
const WIRE_CROSSINGS = 5;
/** How long traffic may go on beyond every known timer. */
const PATIENCE: Millis = 30_000;

/** It is repeated for as long as the subscriber chooses not to answer. */
const PAGING = new Set(["PAGING", "PAGING_REQUEST"]);
const SET_UP = new Set(["SETUP", "IMMEDIATE_SETUP"]);
const SET_UP_ANSWERS = new Set(["CONNECT", "TERMINATION", "CHANNEL_RELEASE"]);

export class Settling {
  private lastActivity: Millis = 0;
  /** Until then, a timer that a fault or an action has started may still run. */
  private horizon: Millis = 0;
  private readonly network: NetworkSettings;
  private readonly crossings: number;
  private lastSetUp: Millis = -Infinity;
  /** What each terminal still waits for, and since when. */
  private readonly presses = new Map<string, { count: number; t: Millis }>();
  private readonly setUps = new Map<string, Millis>();
  /** What each disturbed link adds to a message's way. */
  private readonly lags = new Map<string, { delay: Millis; loss: Millis }>();
  /** The dead elements, cut links, failed cells and mobiles without radio. */
  private readonly faults = new Set<string>();

  constructor(
    private readonly testbed: Testbed,
    { network, standard }: Topology,
    /** Whether a terminal tells the runner how its presses end. A foreign one does not. */
    private readonly reports: (terminal: string) => boolean,
  ) {
    this.network = network;
    this.crossings = standard ? WIRE_CROSSINGS : 1;
  }

  add(line: TraceLine): void {
    if (isTraceMessage(line)) {
      if (!isPeriodic(line) && !PAGING.has(line.message)) this.onMessage(line);
    } else if (line.event === "action") {
      this.lastActivity = line.t;
      this.onAction(line);
    } else if (line.event === "linkUp" || line.event === "linkDown") {
      this.lastActivity = line.t;
    }
  }

  onSignal(signal: Signal): void {
    if (signal.kind === "press") this.countPress(signal.by, -1);
    if (signal.kind === "setUp") this.setUps.delete(signal.by);
  }

  /** Returns false if traffic goes on and on. */
  async wait(): Promise<boolean> {
    const { testbed } = this;
    await testbed.flush();
    const limit = Math.max(testbed.now(), this.due()) + PATIENCE + 30 * this.lag();
    while (testbed.now() < limit) {
      const due = this.due();
      if (await testbed.until(() => this.due() < due, Math.max(0, due - testbed.now()))) continue;
      // A process that was starved of time may have input waiting; it has read it by its second answer.
      await testbed.flush();
      await testbed.flush();
      if (this.due() <= due) return true;
    }
    return false;
  }

  private due(): Millis {
    const { radio, timers } = this.network;
    let awaited = -Infinity;
    for (const { count, t } of this.presses.values()) if (count > 0) awaited = Math.max(awaited, t);
    for (const t of this.setUps.values()) awaited = Math.max(awaited, t);
    const latest = Math.max(this.lastActivity, this.horizon, awaited + timers.txx + GIVING_UP);
    return latest + QUIET[radio] + this.lag();
  }

  /** Of the two slowest links, since the last message's effect may travel on in a periodic one, such as UPLINK_FREE. */
  private lag(): Millis {
    if (this.lags.size === 0) return 0;
    const [slowest = 0, next = 0] = [...this.lags.values()]
      .map(({ delay, loss }) => delay + loss)
      .sort((a, b) => b - a);
    return this.crossings * slowest + next;
  }

  private onMessage({ t, from, to, message, channel }: TraceMessage): void {
    this.lastActivity = t;
    if (channel && SET_UP.has(message)) this.setUps.set(from, t);
    if (channel && SET_UP_ANSWERS.has(message)) this.setUps.delete(to);
    if (message !== "VGCS_ASSIGNMENT_REQUEST" && message !== "PREPARE_GROUP_CALL") return;
    this.lastSetUp = t;
    if (this.faults.size > 0) this.notBefore(t + this.network.timers.txx);
  }

  private onAction(action: TraceEvent): void {
    const { t, verb } = action;
    const { linkLoss, notification, txx } = this.network.timers;
    const radioLoss = SUPERVISION * this.network.timers.radioLoss;
    const link = Array.isArray(action.between) ? action.between.toSorted().join(" ") : undefined;
    const place = link ?? String(action.element ?? action.cell ?? action.by);
    const lag = this.lags.get(place) ?? { delay: 0, loss: 0 };
    const begin = (noticedAfter: Millis) => {
      this.faults.add(place);
      this.notBefore(Math.max(t + noticedAfter + lag.delay, this.lastSetUp + txx));
    };
    const end = (overAfter: Millis) => this.faults.delete(place) && this.notBefore(t + overAfter);
    switch (verb) {
      case "kill":
      case "cut":
        return begin(linkLoss + radioLoss);
      case "loseRadio":
      case "failCell":
        return begin(radioLoss);
      case "start":
        return void end(notification);
      case "regainRadio":
      case "restoreCell":
        return void end(notification);
      case "heal":
        this.notBefore(t + lag.delay + lag.loss);
        this.lags.delete(place);
        return void end(REDIAL + notification);
      case "delay":
        this.notBefore(t + lag.delay);
        return void this.lags.set(place, { ...lag, delay: Number(action.by) });
      case "loss":
        if (action.share === 1) return begin(linkLoss + radioLoss);
        return void this.lags.set(place, { ...lag, loss: linkLoss });
      case "move":
        // A talker that cannot register in its new cell is slow to find that it has left the area.
        return this.notBefore(t + notification + (this.faults.size > 0 ? REGISTRATION_WAIT : 0));
      case "activate":
        return this.notBefore(t + notification);
      case "press":
        return this.countPress(place, 1, t);
      case "dtmf":
        return this.notBefore(Math.max(t, this.horizon) + DIGIT * String(action.digits).length);
      case "reconfigure":
        return this.notBefore(t + Number(action.after));
    }
  }

  /** An outcome may be reported before the trace has its press, so a count can fall below 0 for a moment. */
  private countPress(by: string, change: number, t?: Millis): void {
    if (!this.reports(by)) return;
    const before = this.presses.get(by) ?? { count: 0, t: 0 };
    if (before.count + change === 0) this.presses.delete(by);
    else this.presses.set(by, { count: before.count + change, t: t ?? before.t });
  }

  private notBefore(time: Millis): void {
    this.horizon = Math.max(this.horizon, time);
  }
}

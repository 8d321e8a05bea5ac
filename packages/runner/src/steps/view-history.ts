/** What was seen of terminals and calls since the last action, so that a later step can say when something came to hold. */
import type { Millis } from "@vgcs/protocol";
import type { Subject } from "@vgcs/testbed";
import type { StepContext } from "./context";
import { type NamedView, subjectsOf, viewReader } from "./named-views";

const MOST_CHANGES = 10_000;

export interface Change {
  t: Millis;
  name: string;
  view: NamedView | undefined;
  /** It came before the action had been handed over, so the state before it is not the action's result. */
  immediate: boolean;
}

interface Track {
  read: () => NamedView | undefined;
  /** The latest view as JSON, since an element may go on changing what it returned. */
  text: string | undefined;
  /** The first is the view at the action, or at the time from which it was kept. */
  changes: Change[];
}

const keyOf = ({ element, subject }: Subject): string => `${element} ${subject}`;

export class ViewHistory {
  /** Rises with every change. */
  version = 0;
  private readonly tracks = new Map<string, Track>();
  private readonly names = new Map<string, string>();
  private handingOver = false;

  constructor(private readonly context: StepContext) {}

  /** Their subjects must be watched. It observes only once it has a name to keep, since views cost time. */
  keep(names: readonly string[]): void {
    const { testbed, topology } = this.context;
    for (const name of names) {
      if (this.tracks.has(name)) continue;
      if (this.tracks.size === 0) testbed.observe({ view: (subject, _view, t) => this.onView(subject, t) });
      for (const subject of subjectsOf(topology, name)) this.names.set(keyOf(subject), name);
      const track: Track = { read: viewReader(this.context, name), text: undefined, changes: [] };
      this.tracks.set(name, track);
      this.note(name, track, testbed.now(), false);
    }
  }

  /** Forgets all but the present views, and then hands the action over. */
  async restart(t: Millis, handOver: () => Promise<void>): Promise<void> {
    for (const [name, track] of this.tracks) {
      track.changes = [];
      this.note(name, track, t, true);
    }
    this.handingOver = true;
    try {
      await handOver();
    } finally {
      this.handingOver = false;
    }
  }

  /** In the order in which they happened, which on real sockets is not the order in which word of them came. */
  changesOf(names: readonly string[]): Change[] {
    return names
      .flatMap((name) => this.tracks.get(name)?.changes ?? [])
      .sort((a, b) => Number(b.immediate) - Number(a.immediate) || a.t - b.t);
  }

  /** Why the history of these cannot tell what held at `t`. */
  gap(names: readonly string[], t: Millis): string | undefined {
    for (const name of names) {
      const changes = this.tracks.get(name)?.changes ?? [];
      if ((changes[0]?.t ?? Infinity) > t)
        return `${name} was first looked at after the deadline: view it before the action`;
      if (changes.length >= MOST_CHANGES) return `${name} has changed too often since the last action to be judged`;
    }
    return undefined;
  }

  /** The messages of a foreign element may have changed what is seen of any call. */
  callsChanged(t: Millis): void {
    for (const [name, track] of this.tracks) {
      const isKept = this.context.topology.groupCalls.has(name) && track.changes.length < MOST_CHANGES;
      if (isKept) this.note(name, track, t, this.handingOver);
    }
  }

  private onView(subject: Subject, t = this.context.testbed.now()): void {
    const name = this.names.get(keyOf(subject)) ?? "";
    const track = this.tracks.get(name);
    if (track && track.changes.length < MOST_CHANGES) this.note(name, track, t, this.handingOver);
  }

  private note(name: string, track: Track, t: Millis, immediate: boolean): void {
    const text = JSON.stringify(track.read()) as string | undefined;
    const last = track.changes.at(-1);
    if (last && text === track.text) return;
    track.text = text;
    const view = text === undefined ? undefined : (JSON.parse(text) as NamedView);
    track.changes.push({ t: Math.max(t, last?.t ?? t), name, view, immediate });
    this.version++;
  }
}

/** The calls and users that one run acts on, and what can be seen of them. */
import type { AnchorView, DispatcherView, SubscriberView } from "@vgcs/element";
import type { Dispatcher, GroupCall, Subscriber, Topology } from "@vgcs/inputs";
import { Random } from "@vgcs/simulator";
import type { Testbed } from "@vgcs/testbed";

/** Races need the same few users to meet often. */
const MOST_MEMBERS = 12;
/** Of a large network, only this many subscribers are looked at to find them. */
const MOST_CANDIDATES = 2000;

export class Focus {
  readonly random: Random;
  readonly calls: GroupCall[];
  readonly subscribers: Subscriber[];
  readonly dispatchers: Dispatcher[];
  /** Who last asked for each call, by reference. */
  readonly callers = new Map<string, Subscriber>();
  private texts = 0;

  constructor(
    readonly topology: Topology,
    readonly testbed: Testbed,
    seed: number,
  ) {
    const random = (this.random = new Random(seed, "explorer"));
    const { subscribers } = topology;
    this.calls = random.shuffled([...topology.groupCalls.values()]).slice(0, this.among(1, 1, 2, 3));
    const few = subscribers.size <= MOST_CANDIDATES;
    const places = Array.from({ length: few ? subscribers.size : MOST_CANDIDATES }, (_, index) =>
      few ? index : random.below(subscribers.size),
    );
    const candidates = random.shuffled([...new Set(places)]).flatMap((place) => subscribers.at(place) ?? []);
    const belongs = (one: Subscriber) => this.calls.some((call) => isMember(one, call));
    const isNear = (one: Subscriber) => Number(this.calls.some((call) => call.cells.includes(one.cell)));
    const members = candidates.filter(belongs).sort((one, other) => isNear(other) - isNear(one));
    this.subscribers = [...members.slice(0, MOST_MEMBERS), ...candidates.filter((one) => !belongs(one)).slice(0, 1)];
    this.dispatchers = [...topology.dispatchers.values()];
  }

  chance(share: number): boolean {
    return this.random.fraction() < share;
  }

  pick<T>(items: readonly T[]): T | undefined {
    return items[this.random.below(items.length)];
  }

  among<const T>(first: T, ...others: T[]): T {
    return others[this.random.below(others.length + 1)] ?? first;
  }

  between(least: number, most: number): number {
    return least + this.random.below(most - least + 1);
  }

  /** Mostly one for whom the action makes sense, and now and then anyone. */
  subscriber(fits: (view: SubscriberView, who: Subscriber) => boolean = () => true): Subscriber | undefined {
    if (this.chance(0.07)) return this.pick(this.subscribers);
    return this.anyone(fits);
  }

  /** One for whom `fits` holds, if there is any. */
  anyone(fits: (view: SubscriberView, who: Subscriber) => boolean = () => true): Subscriber | undefined {
    return this.pick(
      this.subscribers.filter((who) => {
        const view = this.see(who);
        return view && fits(view, who);
      }),
    );
  }

  dispatcher(fits: (view: DispatcherView) => boolean): Dispatcher | undefined {
    if (this.chance(0.07)) return this.pick(this.dispatchers);
    return this.pick(
      this.dispatchers.filter((who) => {
        const view = this.seeDispatcher(who);
        return view && fits(view);
      }),
    );
  }

  see({ fleet, name }: Subscriber): SubscriberView | undefined {
    const view = this.testbed.view({ element: fleet, subject: name });
    return view?.kind === "subscriber" ? view : undefined;
  }

  seeDispatcher({ element, name }: Dispatcher): DispatcherView | undefined {
    const view = this.testbed.view({ element, subject: name });
    return view?.kind === "dispatcher" ? view : undefined;
  }

  /** The cells in which the call has a channel. */
  cellsOf({ cells, reference }: GroupCall): string[] {
    return cells.filter((cell) => {
      const view = this.testbed.view({ element: this.topology.cells.get(cell)?.bss ?? "", subject: reference });
      return view?.kind === "channels" && view.cells.includes(cell);
    });
  }

  /** Whether the subscription and the USIM let it take part in the call (TS 42.068 4 k, 7.3). */
  mayJoin(who: Subscriber, call: GroupCall): boolean {
    if (!isMember(who, call) || (call.ciphered && who.noGroupKeys)) return false;
    return !who.roaming || this.topology.network.supraPlmnGroups.includes(call.groupId);
  }

  atAnchor({ anchor, reference }: GroupCall): AnchorView | undefined {
    const view = this.testbed.view({ element: anchor, subject: reference });
    return view?.kind === "anchor" ? view : undefined;
  }

  /** A text that no other message of the run has, so that a doubled one shows. */
  text(): string {
    const tail = this.among("", "", "", " ü€ 🚂", " long".repeat(40));
    return `m${++this.texts}${tail}`;
  }
}

export const isMember = (subscriber: Subscriber, call: GroupCall): boolean =>
  Object.hasOwn(subscriber.groups, call.groupId);

/** Presses, bursts, and the speech and release of those that are granted. */
import type { Action, Signal, TalkerLevel } from "@vgcs/element";
import type { LoadProfile } from "@vgcs/inputs";
import type { Millis } from "@vgcs/protocol";
import type { Random } from "@vgcs/simulator";
import type { Handover } from "@vgcs/testbed";
import type { Turn } from "../figures/press";
import { type Member, noteAction } from "../population";
import { PRIORITIES } from "../result";
import { Arrivals, periodic } from "./arrivals";
import { type Closed, Ledger, type Press } from "./ledger";
import { PressLosses } from "./press-losses";
import { areaOf, pick, type Schedule, Sequels, type Setting, type Traffic } from "./source";

/** For a profile that has bursts alone. */
const DEFAULT_HOLD: Millis = 1000;
const TONE = 700;

export class Presses implements Traffic {
  readonly arrivals: Schedule[] = [];
  private readonly speech = new Sequels();
  private readonly releases = new Sequels();
  readonly sequels = [this.speech, this.releases];
  readonly ledger = new Ledger({
    granted: (press, turn) => this.granted(press, turn),
    closed: (press, outcome) => this.closed(press, outcome),
  });
  private readonly losses: PressLosses;
  private readonly hold: Millis;
  private readonly speakers: Random;
  private readonly foreignCells = new Set<string>();

  constructor(private readonly setting: Setting) {
    const { presses, bursts, topology } = setting.profile;
    this.losses = new PressLosses(setting);
    this.hold = presses?.hold ?? DEFAULT_HOLD;
    this.speakers = setting.random("speech");
    for (const { name, bss } of topology.cells.values()) {
      const element = topology.elements.get(bss);
      if (element?.command ?? element?.external) this.foreignCells.add(name);
    }
    if (presses) this.arrivals.push(this.singles(presses));
    if (bursts) this.arrivals.push(this.bursts(bursts));
  }

  get busy(): boolean {
    return this.ledger.undecided;
  }

  signal(t: Millis, signal: Signal): void {
    this.ledger.signal(t, signal);
  }

  expire(since: Millis, now: Millis): void {
    this.ledger.expire(since);
    this.losses.expire(Math.min(since, this.ledger.oldest), now);
  }

  private singles({ rate, priorities }: NonNullable<LoadProfile["presses"]>): Schedule {
    const random = this.setting.random("presses");
    const offered = PRIORITIES.filter((priority) => priorities[priority] > 0);
    return Arrivals.atRate(rate, "presses", this.setting, (due, batch) => {
      let left = random.fraction();
      const priority = offered.find((level) => (left -= priorities[level]) < 0) ?? offered[0] ?? "normal";
      this.press(pick(this.setting.population.entitled[priority], random), priority, due, batch);
    });
  }

  private bursts({ every, size }: NonNullable<LoadProfile["bursts"]>): Schedule {
    const { population, profile, start } = this.setting;
    const random = this.setting.random("bursts");
    const crews = population.standing.map((call) => population.membersOf(call)).filter((crew) => crew.length > 0);
    return new Arrivals(periodic(every, profile.duration), start, (due, batch) => {
      for (const member of drawn(pick(crews, random), size, random)) this.press(member, "normal", due, batch);
    });
  }

  private press(mobile: Member, priority: TalkerLevel, due: Millis, batch: Handover[]): void {
    const { cell, fleet, name } = mobile;
    const speaks = this.speakers.fraction() < this.setting.profile.speech;
    noteAction(mobile, due);
    this.ledger.enter({ mobile, cell, due, priority, speaks, settles: !this.foreignCells.has(cell) });
    batch.push({ element: fleet, action: { verb: "press", by: name, ...(priority !== "normal" && { priority }) } });
  }

  private granted({ mobile, speaks }: Press, turn: Turn): void {
    const { fleet: element, name: by } = mobile;
    noteAction(mobile, turn.from + this.hold);
    const whileTalking = (action: Action) => (batch: Handover[]) => {
      if (turn.to === undefined) batch.push({ element, action });
    };
    if (speaks) this.speech.add(turn.from, whileTalking({ verb: "speak", by, for: this.hold, sound: { tone: TONE } }));
    this.releases.add(turn.from + this.hold, whileTalking({ verb: "release", by }));
  }

  private closed({ mobile, cell }: Press, outcome: Closed): void {
    const { profile, tally } = this.setting;
    const call = profile.topology.references.get(outcome.call ?? "") ?? mobile.call;
    tally.record({ ...outcome, call: call.reference, ...areaOf(profile, cell, call.anchor) });
    this.losses.add(mobile, outcome);
  }
}

/** `count` different items in random order, or all if there are fewer. Its cost does not grow with `items`. */
function drawn<T>(items: readonly T[], count: number, random: Random): T[] {
  const swapped = new Map<number, number>();
  return Array.from({ length: Math.min(count, items.length) }, (_, place) => {
    const other = place + random.below(items.length - place);
    const index = swapped.get(other) ?? other;
    swapped.set(other, swapped.get(place) ?? place);
    return items.slice(index, index + 1);
  }).flat();
}

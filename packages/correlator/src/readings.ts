/**
 * Follows each way in which one life's messages can be read, until later messages have ruled all but one out. Where two
 * remain equally good, the messages on which they differ are about an unknown turn.
 */
import type { Millis } from "@vgcs/protocol";
import { showBusy, showFree } from "./broadcasts";
import { type Choice, CHOOSERS, costAtRest, WRONG } from "./choices";
import type { Numbers, Turn } from "./numbers";
import { type Cue, type Setting, Uplink } from "./uplink";

const MOST_READINGS = 16;
const MOST_UNDECIDED = 512;
/** A choice is followed if it costs at most so much more than the best, and a reading for as long as it does. */
const MARGIN = { choice: 3, reading: 8 };

/** A message's turn. */
export interface Decision {
  readonly t: Millis;
  /** Absent while the readings differ. */
  choice?: Choice;
  /** Whether a reading that was as good as any has said otherwise. */
  isDisputed?: boolean;
}

interface Reading {
  uplink: Uplink;
  cost: number;
  /** One for each message that is undecided. */
  choices: Choice[];
}

export class Readings {
  private readings: Reading[];
  private undecided: Decision[] = [];
  private lastHeard: Millis = 0;

  constructor(
    readonly setting: Setting,
    private readonly numbers: Numbers<Turn>,
  ) {
    this.readings = [{ uplink: new Uplink(setting), cost: 0, choices: [] }];
  }

  add(cue: Cue): Decision {
    this.decide();
    const decision = { t: cue.line.t };
    this.undecided.push(decision);
    if (cue.kind !== "busy" && cue.kind !== "idle") this.lastHeard = cue.line.t;
    this.readings = this.readings.flatMap((reading) => {
      const choices = this.choicesIn(reading, cue);
      const copies = choices.map((_, index) => (index === 0 ? reading.uplink : reading.uplink.clone()));
      return choices.map((choice, index) => {
        const uplink = copies[index] ?? reading.uplink;
        uplink.apply(cue, choice.turn);
        return { uplink, cost: reading.cost + choice.cost, choices: [...reading.choices, choice] };
      });
    });
    if (this.readings.length > 1) this.prune();
    this.decide();
    return decision;
  }

  /** Whether the message can be about any turn that has been seen. */
  fits(cue: Cue): boolean {
    const { kind } = cue;
    if (kind === "busy" || kind === "idle") return true;
    return this.readings.some((reading) =>
      CHOOSERS[kind](reading.uplink, cue, reading.uplink.leg(cue)).some(
        ({ turn, cost }) => cost < MARGIN.choice && turn && this.numberIn(reading, turn) === undefined,
      ),
    );
  }

  /** The turn without a number that a BSS has taken over by handover, unless it serves one that has this number. */
  arrival(bss: string, number: number): { turn: Turn | undefined; sure: boolean } {
    const turns = this.readings.map((reading) => {
      const bids = reading.uplink.above(bss)?.bids ?? [];
      const present = bids.filter(({ ended }) => ended === undefined || this.setting.network.isRecent(ended));
      const last = present.findLast(({ confirmed }) => confirmed !== undefined);
      const isNew = last?.handover && this.numberIn(reading, last.turn) === undefined;
      return isNew && !present.some(({ turn }) => this.numberIn(reading, turn) === number) ? last.turn : undefined;
    });
    const turn = turns.find((each) => each !== undefined);
    return { turn, sure: turns.every((each) => each === turn) };
  }

  /** The best reading of a message, as things stand. */
  outcome(decision: Decision): { turn: Turn | undefined; sure: boolean } {
    const index = decision.choice ? -1 : this.undecided.indexOf(decision);
    const choices = index < 0 ? [decision.choice] : this.best().map((reading) => reading.choices[index]);
    const turn = choices[0]?.turn;
    return { turn, sure: !decision.isDisputed && choices.every((each) => each?.turn === turn && !each?.isGuess) };
  }

  /** The number that the best reading gives a turn. */
  likelyNumber(turn: Turn): number | undefined {
    const [best] = this.undecided.length > 0 ? this.best() : [];
    return best && this.numberIn(best, turn);
  }

  private numberIn({ choices }: Reading, turn: Turn): number | undefined {
    return turn.given ?? choices.find((choice) => choice.turn === turn && choice.given !== undefined)?.given;
  }

  private choicesIn(reading: Reading, cue: Cue): Choice[] {
    const { uplink } = reading;
    const { kind, given, fresh } = cue;
    if (kind === "idle") return [showFree(uplink, cue)];
    if (kind === "busy") return [this.nameShown(reading, showBusy(uplink, cue), cue)];
    let choices = CHOOSERS[kind](uplink, cue, uplink.leg(cue));
    if (given !== undefined) {
      const named = this.numbers.find(given) ?? reading.choices.find((choice) => choice.given === given)?.turn;
      const fits = ({ turn }: Choice) => turn && (named ? turn === named : this.numberIn(reading, turn) === undefined);
      choices = choices.filter((choice) => fits(choice) && (named || !choice.isGuess));
      if (kind === "about" && choices.length === 0) return [{ turn: undefined, cost: 0 }];
      if (choices.length === 0) choices = [{ turn: named ?? fresh, cost: WRONG }];
      choices = choices.map((choice) => ({ ...choice, given }));
    }
    if (choices.length === 0) return [{ turn: fresh, cost: WRONG + 1 }];
    choices.sort((one, other) => one.cost - other.cost);
    const most = (choices[0]?.cost ?? 0) + MARGIN.choice;
    const isFirst = (choice: Choice, index: number) =>
      index === choices.findIndex(({ turn, given: number }) => turn === choice.turn && number === choice.given);
    return choices.filter((choice, index) => choice.cost <= most && isFirst(choice, index)).slice(0, MOST_READINGS);
  }

  /** A cell that has numbers can give one to a turn that has come over a link without. */
  private nameShown(reading: Reading, choice: Choice, { given }: Cue): Choice {
    if (given === undefined) return choice;
    const isNamed = !choice.turn || this.numberIn(reading, choice.turn) !== undefined;
    if (this.numbers.find(given) || (isNamed && !choice.isGuess)) return { turn: undefined, cost: 0 };
    return choice.isGuess ? choice : { ...choice, given };
  }

  /** The readings that are as good as any, with the one that leaves least undone first. */
  private best(): Reading[] {
    if (this.readings.length === 1) return this.readings;
    const { network } = this.setting;
    const isAtRest = network.settled || !network.isRecent(this.lastHeard);
    const scores = this.readings.map((reading) => {
      const undone = costAtRest(reading.uplink);
      return { reading, undone, score: reading.cost + (isAtRest ? undone : 0) };
    });
    scores.sort((one, other) => one.score - other.score || one.undone - other.undone);
    return scores.filter(({ score }) => score === scores[0]?.score).map(({ reading }) => reading);
  }

  private dispute(kept: Reading, dropped: Reading): void {
    this.undecided.forEach((decision, index) => {
      if (kept.choices[index]?.turn !== dropped.choices[index]?.turn) decision.isDisputed = true;
    });
  }

  /** Drops readings that are far worse than the best, and those that have come to the same state as a better one. */
  private prune(): void {
    const sorted = this.readings.sort((one, other) => one.cost - other.cost);
    const kept = new Map<string, Reading>();
    for (const reading of sorted) {
      const [best = reading] = sorted;
      if (reading.cost > best.cost + MARGIN.reading) break;
      const names = reading.choices.filter(({ turn, given }) => given !== undefined && turn?.given === undefined);
      const key = reading.uplink.signature() + JSON.stringify(names.map(({ turn, given }) => [turn, given]));
      const rival = kept.get(key) ?? (kept.size >= MOST_READINGS ? best : undefined);
      if (!rival) kept.set(key, reading);
      else if (reading.cost === best.cost) this.dispute(rival, reading);
    }
    this.readings = [...kept.values()];
  }

  /** Settles the oldest messages, if all readings agree on them or nothing more is to be learnt about them. */
  private decide(): void {
    for (let [oldest] = this.undecided; oldest; [oldest] = this.undecided) {
      let choice = this.readings[0]?.choices[0];
      const agrees = ({ choices: [first] }: Reading) => first?.turn === choice?.turn && first?.given === choice?.given;
      if (!this.readings.every(agrees)) {
        const { network } = this.setting;
        if (network.isRecent(this.lastHeard) && this.undecided.length < MOST_UNDECIDED) return;
        const [best, ...asGood] = this.best();
        choice = best?.choices[0];
        for (const other of asGood) if (best && !agrees(other)) this.dispute(best, other);
        this.readings = this.readings.filter(agrees);
      }
      oldest.choice = choice;
      if (choice?.turn && choice.given !== undefined) this.numbers.give(choice.turn, choice.given);
      this.undecided = this.undecided.slice(1);
      for (const reading of this.readings) reading.choices.shift();
    }
  }
}

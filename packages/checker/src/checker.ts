/** Judges a trace line by line. It shares no logic with the elements, so it can judge a foreign one too. */
import { isTraceMessage, type Millis, type Reference, type TraceHeader, type TraceLine } from "@vgcs/protocol";
import type { RuleName } from "./catalogue";
import { Doubts } from "./doubts";
import { Intake, type Unknown, withoutNumbers } from "./intake";
import { Judge } from "./judge";
import type { Model } from "./model";
import { Calls } from "./model/calls";
import { Clock } from "./model/clock";
import { Connections } from "./model/connections";
import { Mobiles } from "./model/mobiles";
import { OwedMessages } from "./model/owed-messages";
import { Paths } from "./model/paths";
import { RULE_SETS } from "./rules";
import { exchanges } from "./rules/answers";
import { isSketchy, sketches } from "./rules/sketches";
import { Sight } from "./sight";
import type { Violation } from "./violation";

function modelOf(header: TraceHeader, rules: ((model: Model) => void)[], sight?: Sight): Model {
  const judge = new Judge(header);
  const paths = new Paths(judge, sight);
  const mobiles = new Mobiles(judge);
  const calls = new Calls(judge, paths, mobiles);
  const owed = new OwedMessages(judge, paths);
  const connections = new Connections(judge, paths, owed, calls);
  const model = { judge, paths, calls, owed, mobiles, connections, clock: new Clock(judge) };
  for (const install of rules) install(model);
  return model;
}

function feed({ judge, owed, clock }: Model, line: TraceLine): void {
  judge.position++;
  judge.began ??= line.t;
  if (line.t > judge.now) judge.now = line.t;
  if (isTraceMessage(line)) judge.message(line);
  else judge.event(line);
  owed.sweep();
  clock.decide();
}

export interface CheckerOptions {
  /** `uplink`: only the rules on arbitration, which need no radio messages. */
  rules?: keyof typeof RULE_SETS;
}

/** How much of a trace could be judged. */
export interface Coverage {
  /** How many lives of calls have been followed from their beginning. */
  callsJudged: number;
  /** The calls of which the trace has messages, but not the beginning. */
  callsNotJudged: Reference[];
  /** The kinds of link, and the single links, of which the trace shows nothing. */
  linksNotSeen: string[];
  /** How many messages the correlator has given a number. */
  correlated: number;
  /** For how many messages it could not tell the instance, and for how many others the turn. */
  unknown: Record<Unknown, number>;
  /** Whether the trace is a sketch, which is judged by counting alone. */
  isSketch: boolean;
}

/** The rules run some thousand lines behind `add`. `isAtRest` and `finish` bring them up to date. */
export class Checker {
  /** How many messages it has been given. */
  messages = 0;
  /** Whether the trace says that traffic had settled at its end. */
  settled = false;
  /** When a message was first injected. The rules are about what the elements do by themselves, so they stop there. */
  stoppedAt?: Millis;
  private readonly full: Model;
  private readonly sight: Sight;
  private readonly doubts: Doubts;
  private readonly intake: Intake;
  /** Runs beside the other until a line has an `instance`. Its verdict counts if the trace is a sketch. */
  private counting?: Model;
  /** A foreign element numbers turns and instances by itself on each side of its standard A interface. */
  private readonly hasRivalNumbers: boolean;
  private isSketchy = false;
  private finished = false;

  constructor(header: TraceHeader, { rules = "all" }: CheckerOptions = {}) {
    this.sight = new Sight(header);
    this.hasRivalNumbers = Object.values(header.elements).some(
      ({ foreign, pointCode }) => foreign && pointCode !== undefined,
    );
    const full = (this.full = modelOf(header, RULE_SETS[rules], this.sight));
    const { judge } = full;
    full.calls.follow();
    const doubts = (this.doubts = judge.doubts = new Doubts(header, judge.slack));
    this.intake = new Intake(
      header,
      this.sight,
      { crossing: judge.slack, airDelay: judge.air.delay },
      (line, unknown) => {
        doubts.note(isTraceMessage(line) ? line : undefined, unknown);
        feed(full, line);
      },
    );
    this.counting = modelOf(header, [sketches, exchanges]);
  }

  private get model(): Model {
    const { calls } = this.full;
    const lacksSetUps = calls.begun === 0 && calls.signalled;
    return ((this.isSketchy || lacksSetUps) && this.counting) || this.full;
  }

  /** How many violations there are. `finish` returns only the first hundred. */
  get count(): number {
    return this.model.judge.count;
  }

  /** For each rule, the occasions on which it has been judged. */
  get occasions(): Readonly<Record<RuleName, number>> {
    return this.model.judge.occasions;
  }

  /** Whether any rule has judged the service. That a frame is well formed says nothing about it. */
  get hasEvidence(): boolean {
    return Object.entries(this.occasions).some(([rule, count]) => count > 0 && rule !== "frame-placed");
  }

  get coverage(): Coverage {
    const { calls, judge } = this.full;
    const isSketch = this.model !== this.full;
    const isWhole = isSketch && (this.isSketchy || !judge.midway);
    return {
      callsJudged: isWhole ? calls.named.size : calls.begun,
      callsNotJudged: isWhole ? [] : calls.notJudged(),
      linksNotSeen: this.sight.unseen(),
      correlated: isSketch ? 0 : this.intake.correlated,
      unknown: isSketch ? { instance: 0, turn: 0 } : this.doubts.counts,
      isSketch,
    };
  }

  add(given: TraceLine): void {
    // No rule reads octets, and they would crowd the messages out of the lines that are held back.
    if (!isTraceMessage(given) && given.event === "wire") return;
    const line = this.hasRivalNumbers && isTraceMessage(given) ? withoutNumbers(given) : given;
    if (isTraceMessage(line)) this.messages++;
    else if (line.event === "action" && line.verb === "inject")
      [this.stoppedAt, this.settled] = [this.stoppedAt ?? line.t, false];
    if (this.stoppedAt !== undefined) return;
    if (isTraceMessage(line)) {
      if (this.counting && line.fields.instance !== undefined) this.counting = undefined;
      if (this.counting) this.isSketchy ||= isSketchy(line);
    } else if (line.event === "action") this.settled = false;
    else if (line.event === "settled" || (line.event === "end" && line.settled === true)) this.settled = true;
    this.intake.add(line);
    if (this.counting) feed(this.counting, line);
  }

  /**
   * Whether the rules that wait for rest would hold if traffic settled at `t`, on the trace's clock. It takes no account
   * of rules that are already broken. What was set off in the last 150 ms is not yet owed.
   */
  isAtRest(t?: Millis): boolean {
    const { judge, paths } = this.caughtUp();
    return this.stoppedAt !== undefined || judge.tryRest(t ?? judge.now, () => !paths.inDoubt());
  }

  /** What is still under way at the end is judged only if traffic has settled. */
  finish(): Violation[] {
    const { judge, paths, clock } = this.caughtUp();
    clock.decide(true);
    if (!this.finished && this.stoppedAt === undefined && !judge.hasEvents && !judge.midway) {
      // Messages alone say nothing of how they end, and are taken to be the whole story.
      this.settled = true;
      judge.now += judge.slack + 100;
    }
    if (!this.finished && this.settled && !paths.inDoubt()) judge.rest();
    this.finished = true;
    return judge.violations.map((violation) => ({
      ...violation,
      messages: violation.messages.map((line) => this.intake.original(line)),
    }));
  }

  private caughtUp(): Model {
    this.intake.flush();
    this.doubts.note(undefined);
    return this.model;
  }
}

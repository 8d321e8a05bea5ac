/** Judges a trace line by line. It shares no logic with the elements, so it can judge a foreign one too. */
import { isTraceMessage, type Millis, type TraceHeader, type TraceLine } from "@vgcs/protocol";
import type { RuleName } from "./catalogue";
import { Judge } from "./judge";
import type { Model } from "./model";
import { Calls, OPENING } from "./model/calls";
import { Mobiles } from "./model/mobiles";
import { OwedMessages } from "./model/owed-messages";
import { Paths } from "./model/paths";
import { SIGNALLING } from "./model/signals";
import { RULE_SETS } from "./rules";
import { exchanges } from "./rules/answers";
import { unnumbered } from "./rules/unnumbered";
import type { Violation } from "./violation";

const OF_A_CALL = new Set([...OPENING, ...SIGNALLING]);

function modelOf(header: TraceHeader, rules: ((model: Model) => void)[]): Model {
  const judge = new Judge(header);
  const paths = new Paths(judge);
  const mobiles = new Mobiles(judge);
  const model = {
    judge,
    paths,
    calls: new Calls(judge, paths, mobiles),
    owed: new OwedMessages(judge, paths),
    mobiles,
  };
  for (const install of rules) install(model);
  return model;
}

function feed({ judge, owed }: Model, line: TraceLine): void {
  judge.position++;
  if (line.t > judge.now) judge.now = line.t;
  if (isTraceMessage(line)) judge.message(line);
  else judge.event(line);
  owed.sweep();
}

export interface CheckerOptions {
  /** `uplink`: only the rules on arbitration, which need no radio messages. */
  rules?: keyof typeof RULE_SETS;
}

export class Checker {
  /** How many messages it has been given. */
  messages = 0;
  /** Whether the trace says that traffic had settled at its end. */
  settled = false;
  private readonly numbered: Model;
  /** Runs beside the other until a line has an `instance`. Its verdict counts if a call's lines have none. */
  private counting?: Model;
  private hasCalls = false;
  private finished = false;

  constructor(header: TraceHeader, { rules = "all" }: CheckerOptions = {}) {
    this.numbered = modelOf(header, RULE_SETS[rules]);
    this.numbered.calls.follow();
    this.counting = modelOf(header, [unnumbered, exchanges]);
  }

  /** Whether its calls lack `instance`, so that it is judged by counting alone. */
  get isUnnumbered(): boolean {
    return this.model !== this.numbered;
  }

  private get model(): Model {
    return (this.hasCalls && this.counting) || this.numbered;
  }

  /** How many violations there are. `finish` returns only the first hundred. */
  get count(): number {
    return this.model.judge.count;
  }

  /** For each rule, the occasions on which it has been judged. */
  get occasions(): Readonly<Record<RuleName, number>> {
    return this.model.judge.occasions;
  }

  add(line: TraceLine): void {
    if (isTraceMessage(line)) {
      this.messages++;
      if (this.counting && line.fields.instance !== undefined) this.counting = undefined;
      this.hasCalls ||= OF_A_CALL.has(line.message);
    } else if (line.event === "action") this.settled = false;
    else if (line.event === "settled" || (line.event === "end" && line.settled === true)) this.settled = true;
    feed(this.numbered, line);
    if (this.counting) feed(this.counting, line);
  }

  /**
   * Whether the rules that wait for rest would hold if traffic settled at `t`, on the trace's clock. It changes nothing,
   * and takes no account of rules that are already broken. What was set off in the last 150 ms is not yet owed.
   */
  isAtRest(t: Millis = this.model.judge.now): boolean {
    const { judge, paths } = this.model;
    return judge.tryRest(t, () => !paths.inDoubt());
  }

  /** What is still under way at the end is judged only if traffic has settled. */
  finish(): Violation[] {
    const { judge, paths } = this.model;
    if (!this.finished && !judge.hasEvents && !judge.midway) {
      // Messages alone say nothing of how they end, and are taken to be the whole story.
      this.settled = true;
      judge.now += judge.slack + 100;
    }
    if (!this.finished && this.settled && !paths.inDoubt()) judge.rest();
    this.finished = true;
    return judge.violations;
  }
}

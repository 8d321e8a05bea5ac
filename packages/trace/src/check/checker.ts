/** Judges a trace line by line. It shares no logic with the elements, so it can judge a foreign one too. */
import { isTraceMessage, type TraceHeader, type TraceLine } from "@vgcs/protocol";
import { Judge } from "./judge";
import type { Model } from "./model";
import { Calls } from "./model/calls";
import { Debts } from "./model/debts";
import { Mobiles } from "./model/mobiles";
import { Paths } from "./model/paths";
import { agreement } from "./rules/agreement";
import { answers } from "./rules/answers";
import { arbitration } from "./rules/arbitration";
import { cells } from "./rules/cells";
import { clearing } from "./rules/clearing";
import { dispatchers } from "./rules/dispatchers";
import { entitlement } from "./rules/entitlement";
import { grants } from "./rules/grants";
import { priorities } from "./rules/priorities";
import { registers } from "./rules/registers";
import { shortMessages } from "./rules/short-messages";
import { tokens } from "./rules/tokens";
import type { Violation } from "./violation";

const RULE_SETS = {
  uplink: [arbitration],
  all: [
    arbitration,
    priorities,
    grants,
    tokens,
    agreement,
    answers,
    entitlement,
    clearing,
    registers,
    cells,
    dispatchers,
    shortMessages,
  ],
};

export interface CheckerOptions {
  /** `uplink`: only the rules on arbitration, which need no radio messages. */
  rules?: keyof typeof RULE_SETS;
}

export class Checker {
  /** How many messages it has been given. */
  messages = 0;
  /** Whether the trace says that traffic had settled at its end. */
  settled = false;
  private readonly model: Model;
  private finished = false;

  constructor(header: TraceHeader, { rules = "all" }: CheckerOptions = {}) {
    const judge = new Judge(header);
    const paths = new Paths(judge);
    const mobiles = new Mobiles(judge);
    const calls = new Calls(judge, paths, mobiles);
    this.model = { judge, paths, calls, debts: new Debts(judge, paths), mobiles };
    for (const install of RULE_SETS[rules]) install(this.model);
    calls.follow();
  }

  /** How many violations there are. `finish` returns only the first hundred. */
  get count(): number {
    return this.model.judge.count;
  }

  add(line: TraceLine): void {
    const { judge, debts } = this.model;
    judge.position++;
    if (line.t > judge.now) judge.now = line.t;
    if (isTraceMessage(line)) {
      this.messages++;
      judge.message(line);
    } else {
      judge.event(line);
      if (line.event === "action") this.settled = false;
      else if (line.event === "settled" || (line.event === "end" && line.settled === true)) this.settled = true;
    }
    debts.sweep();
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

/** `expect` and `expectTalker`. */
import type { Expected, Timing, Topology } from "@vgcs/inputs";
import type { TraceMessage } from "@vgcs/protocol";
import { valueText } from "@vgcs/report";
import type { Mismatch, Subject } from "@vgcs/testbed";
import type { StepContext, StepOutcome } from "./context";
import { type Condition, judge, type See } from "./judge-views";
import type { NamedView } from "./named-views";
import { isForeign, known, registerSubject, terminalSubject } from "./targets";

async function outcomeOf(context: StepContext, condition: Condition, timing: Timing): Promise<StepOutcome> {
  const { miss, ...outcome } = await judge(context, condition, timing);
  if (!miss) return outcome;
  await context.testbed.flush();
  return { ...outcome, unmet: { ...miss, messages: lastMessagesOf(context, miss.mismatches) } };
}

function lastMessagesOf({ testbed, topology, recent }: StepContext, mismatches: readonly Mismatch[]): TraceMessage[] {
  const parties = new Set<string>();
  const calls = new Set<string | undefined>();
  /** Cells whose notifications tell the mobile nothing new. */
  const joinedIn = new Set<string>();
  for (const name of mismatches.flatMap(({ who }) => who ?? [])) {
    const call = topology.groupCalls.get(name);
    const view = call ? undefined : testbed.view(terminalSubject(topology, name));
    if (call) calls.add(call.reference);
    else parties.add(name);
    if (view?.kind !== "subscriber") continue;
    parties.add(view.cell);
    if (view.call !== undefined && view.notified.length === 0) joinedIn.add(view.cell);
  }
  const isNoise = ({ message, to }: TraceMessage) =>
    message === "NCH_STATUS" || (message.startsWith("NOTIFICATION_") && joinedIn.has(to));
  return recent.last(
    (line) => (parties.has(line.from) || parties.has(line.to) || calls.has(line.call)) && !isNoise(line),
  );
}

const fieldOf = (seen: NamedView, field: string): unknown =>
  (seen as unknown as Record<string, unknown>)[field] ?? null;

function same(field: string, wanted: unknown, seen: unknown): boolean {
  if (!Array.isArray(wanted) || !Array.isArray(seen)) return wanted === seen;
  if (wanted.length !== seen.length) return false;
  const [one, other] = field === "inbox" ? [wanted, seen] : [wanted.toSorted(), seen.toSorted()];
  return one.every((item, index) => item === other[index]);
}

const fieldsText = (fields: [string, unknown][]): string =>
  fields.map(([field, value]) => `${field}: ${valueText(value)}`).join(", ");

function fieldsCondition(context: StepContext, { kind, name, fields }: Expected): Condition {
  const { topology } = context;
  const wanted = Object.entries(fields).filter(([, value]) => value !== undefined);
  const differs = (seen: NamedView | undefined) => (entry: [string, unknown]) =>
    !seen || !same(entry[0], entry[1], fieldOf(seen, entry[0]));
  const describe = (seen: NamedView | undefined, wrong: string[]): string => {
    if (!seen) return `nothing, since ${terminalSubject(topology, name).element} is down`;
    if (kind === "call" && wrong.includes("status") && fieldOf(seen, "status") === null) {
      return `nothing, since ${registerSubject(known(topology.groupCalls.get(name), name)).element} is down`;
    }
    const telling = ["state", "cause"].filter((field) => !wrong.includes(field) && fieldOf(seen, field) !== null);
    const [main, aside] = [wrong, telling].map((names) => fieldsText(names.map((at) => [at, fieldOf(seen, at)])));
    return aside ? `${main} (${aside})` : `${main}`;
  };
  return {
    names: [name],
    holds: (see) => !wanted.some(differs(see(name))),
    mismatches: (see) => {
      const seen = see(name);
      const wrong = wanted.filter(differs(seen));
      const names = wrong.map(([field]) => field);
      return wrong.length === 0 ? [] : [{ who: name, expected: fieldsText(wrong), seen: describe(seen, names) }];
    },
  };
}

export function expectViews(context: StepContext, expected: readonly Expected[], timing: Timing) {
  const parts = expected.map((one) => fieldsCondition(context, one));
  const whole: Condition = {
    names: parts.flatMap(({ names }) => names),
    holds: (see) => parts.every((part) => part.holds(see)),
    mismatches: (see) => parts.flatMap((part) => part.mismatches(see)),
  };
  return outcomeOf(context, whole, timing);
}

/** Up to this many subscribers, even those without the group ID are looked at, since `force` lets them try. */
const FEW_SUBSCRIBERS = 200;

/** The other subscribers who might talk in the call of these. */
export function bystanders(topology: Topology, among: readonly string[]): Subject[] {
  const groups = new Set(among.flatMap((name) => Object.keys(topology.subscribers.get(name)?.groups ?? {})));
  const subjects: Subject[] = [];
  for (const { name, fleet, groups: own } of topology.subscribers.values()) {
    const might = topology.subscribers.size <= FEW_SUBSCRIBERS || Object.keys(own).some((group) => groups.has(group));
    if (might && !among.includes(name) && !isForeign(topology, fleet)) subjects.push({ element: fleet, subject: name });
  }
  return subjects;
}

export function expectTalker(
  context: StepContext,
  among: readonly string[],
  others: readonly Subject[],
  timing: Timing,
) {
  const rest = others.map(({ subject }) => subject);
  const wrong = (see: See) => {
    const look = (who: string) => {
      const { state, call } = see(who) ?? {};
      return { who, state, call };
    };
    const seen = among.map(look);
    const talkers = seen.filter(({ state }) => state === "talking");
    const [talker] = talkers;
    if (!talker || talkers.length > 1) return { expected: "one talker among them", by: talker ? talkers : seen };
    context.lastTalker = talker.who;
    const astray = seen.filter((one) => one !== talker && (one.state !== "listening" || one.call !== talker.call));
    if (astray.length > 0) return { expected: `listening to ${talker.who}`, by: astray };
    const rivals = rest.map(look).filter(({ state, call }) => state === "talking" && call === talker.call);
    return { expected: `not talking beside ${talker.who}`, by: rivals };
  };
  const mismatches = (see: See) => {
    const { expected, by } = wrong(see);
    return by.map(({ who, state, call }) => ({
      who,
      expected,
      seen: [state ?? "nothing", call && `in ${call}`].filter(Boolean).join(" "),
    }));
  };
  return outcomeOf(
    context,
    { names: [...among, ...rest], holds: (see) => wrong(see).by.length === 0, mismatches },
    timing,
  );
}

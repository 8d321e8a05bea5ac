/** `expect` and `expectTalker`. */
import type { Expected, Topology } from "@vgcs/inputs";
import type { Millis, TraceMessage } from "@vgcs/protocol";
import { durationText, valueText } from "@vgcs/report";
import type { Mismatch, Observer, Subject } from "@vgcs/testbed";
import type { StepContext, Unmet } from "./context";
import { viewReader, type NamedView } from "./named-views";
import { isForeign, known, registerSubject, terminalSubject } from "./targets";

export interface Timing {
  within: Millis;
  for?: Millis;
}

interface Condition {
  /** Asked after every change, so it builds no text. */
  holds(): boolean;
  mismatches(): Mismatch[];
}

/** The condition must begin to hold by `within`, and then hold unbroken. A break before `within` starts it anew. */
async function judge(context: StepContext, condition: Condition, timing: Timing): Promise<Unmet | undefined> {
  const { testbed } = context;
  const began = testbed.now();
  const deadline = began + timing.within;
  const unmet = async (summary: string, mismatches: Mismatch[]): Promise<Unmet> => {
    await testbed.flush();
    return { summary, mismatches, messages: lastMessagesOf(context, mismatches) };
  };
  // A period is timed by when the views changed at their elements, since a busy runner may hear of it much later.
  let changedAt = began;
  const view: Observer["view"] = (_subject, _view, t = testbed.now()) => void (changedAt = Math.max(changedAt, t));
  const unobserve = timing.for ? testbed.observe({ view }) : undefined;
  let broken: { after: Millis; mismatches: Mismatch[] } | undefined;
  try {
    while (!broken || testbed.now() < deadline) {
      if (!(await testbed.until(condition.holds, Math.max(0, deadline - testbed.now())))) {
        // A view that changed in time may still be on its way.
        await testbed.flush();
        if (!condition.holds()) break;
      }
      if (!timing.for) return undefined;
      const since = changedAt;
      let latest: typeof broken;
      const breaks = () => {
        if (!latest && !condition.holds()) latest = { after: changedAt - since, mismatches: condition.mismatches() };
        return latest !== undefined;
      };
      if (!(await testbed.until(breaks, Math.max(0, since + timing.for - testbed.now())))) {
        await testbed.flush();
        breaks();
      }
      if (!latest || latest.after > timing.for) return undefined;
      broken = latest;
    }
  } finally {
    unobserve?.();
  }
  return broken
    ? unmet(`It held for only ${durationText(broken.after)} of ${durationText(timing.for ?? 0)}`, broken.mismatches)
    : unmet(`It did not hold within ${durationText(timing.within)}`, condition.mismatches());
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
  const read = viewReader(context, name);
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
    holds: () => !wanted.some(differs(read())),
    mismatches: () => {
      const seen = read();
      const wrong = wanted.filter(differs(seen));
      const names = wrong.map(([field]) => field);
      return wrong.length === 0 ? [] : [{ who: name, expected: fieldsText(wrong), seen: describe(seen, names) }];
    },
  };
}

export function expectViews(context: StepContext, expected: readonly Expected[], timing: Timing) {
  const parts = expected.map((one) => fieldsCondition(context, one));
  const holds = () => parts.every((part) => part.holds());
  return judge(context, { holds, mismatches: () => parts.flatMap((part) => part.mismatches()) }, timing);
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
  const { testbed, topology } = context;
  const candidates = among.map((name) => terminalSubject(topology, name));
  const look = (subject: Subject) => {
    const view = testbed.view(subject);
    return { who: subject.subject, ...(view?.kind === "subscriber" && { state: view.state, call: view.call }) };
  };
  const wrong = () => {
    const seen = candidates.map(look);
    const talkers = seen.filter(({ state }) => state === "talking");
    const [talker] = talkers;
    if (!talker || talkers.length > 1) return { expected: "one talker among them", by: talker ? talkers : seen };
    context.lastTalker = talker.who;
    const astray = seen.filter((one) => one !== talker && (one.state !== "listening" || one.call !== talker.call));
    if (astray.length > 0) return { expected: `listening to ${talker.who}`, by: astray };
    const rivals = others.map(look).filter(({ state, call }) => state === "talking" && call === talker.call);
    return { expected: `not talking beside ${talker.who}`, by: rivals };
  };
  const mismatches = () => {
    const { expected, by } = wrong();
    return by.map(({ who, state, call }) => ({
      who,
      expected,
      seen: [state ?? "nothing", call && `in ${topology.references.get(call)?.name ?? call}`].filter(Boolean).join(" "),
    }));
  };
  return judge(context, { holds: () => wrong().by.length === 0, mismatches }, timing);
}

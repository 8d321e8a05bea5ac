/** `expectRecord` and `expectNoRecord`. */
import type { RecordPattern, Silence, Timing, Topology } from "@vgcs/inputs";
import { durationText } from "@vgcs/report";
import type { StepContext, StepOutcome, Unmet } from "./context";
import { awaitSent, silenceEnd } from "./deadlines";
import type { WrittenRecord } from "./recent-messages";
import { isForeign } from "./targets";

const matches = (wanted: RecordPattern, { element, record }: WrittenRecord): boolean =>
  wanted.record === record.record &&
  wanted.writers.includes(element) &&
  Object.entries(wanted.fields).every(([name, value]) => (record[name] ?? null) === value);

function recordText(element: string | undefined, { record, ...fields }: Record<string, unknown>): string {
  const parts = Object.entries(fields).filter(([, value]) => value !== undefined);
  const text = [record, ...parts.map(([name, value]) => `${name}=${String(value ?? "none")}`)].join(" ");
  return element === undefined ? text : `${text} at ${element}`;
}

const patternText = ({ element, record, fields }: RecordPattern): string => recordText(element, { record, ...fields });

/** A foreign element's records stay with it. */
function whyUnseen(topology: Topology, { record, writers }: RecordPattern): string | undefined {
  const foreign = writers.find((element) => isForeign(topology, element));
  return foreign && `a ${record} record needs the records of ${foreign}, which is foreign`;
}

/** Gives each pattern a record of its own. Only the records of one element have an order. */
function search(patterns: readonly RecordPattern[], written: readonly WrittenRecord[]) {
  const read = new Map<string, number>();
  let last = -Infinity;
  for (const pattern of patterns) {
    const index = written.findIndex((one, at) => at > (read.get(one.element) ?? -1) && matches(pattern, one));
    const found = written[index];
    if (!found) return { missing: pattern };
    read.set(found.element, index);
    last = Math.max(last, found.t);
  }
  return { last };
}

export async function expectRecord(
  context: StepContext,
  patterns: readonly RecordPattern[],
  timing: Timing,
): Promise<StepOutcome> {
  const { testbed, topology, recent } = context;
  const unseen = patterns.map((pattern) => whyUnseen(topology, pattern)).find(Boolean);
  const visible = patterns.filter((pattern) => !whyUnseen(topology, pattern));
  if (visible.length === 0) return { unseen };
  const outcome = await awaitSent(context, timing, async (limit) => {
    if (!(await testbed.until(() => !search(visible, recent.records).missing, limit))) await testbed.flush();
    const { missing, last } = search(visible, recent.records);
    if (!missing) return { last };
    const near = recent.records.filter(({ record }) => record.record === missing.record).slice(-3);
    const seen = near.map(({ element, record }) => recordText(element, record)).join("; ");
    const unmet: Unmet = {
      summary: `A record was not written within ${durationText(timing.within)}`,
      mismatches: [
        { expected: patternText(missing), seen: seen ? `only ${seen}` : `no ${missing.record} since the last action` },
      ],
      messages: [],
    };
    return { unmet };
  });
  return { ...outcome, unseen };
}

export async function expectNoRecord(
  context: StepContext,
  patterns: readonly RecordPattern[],
  silence: Silence,
): Promise<StepOutcome> {
  const { testbed, topology, recent } = context;
  const end = silenceEnd(context, silence);
  const offence = () =>
    patterns.flatMap((barred) => {
      const one = recent.records.filter((each) => each.t <= end && matches(barred, each))[silence.beyond ?? 0];
      return one ? [{ expected: `no ${patternText(barred)}`, seen: recordText(one.element, one.record) }] : [];
    });
  if (!(await testbed.until(() => offence().length > 0, Math.max(0, end - testbed.now())))) await testbed.flush();
  const mismatches = offence();
  if (mismatches.length === 0) return { unseen: patterns.map((one) => whyUnseen(topology, one)).find(Boolean) };
  const summary = silence.beyond
    ? `A record was written more than ${silence.beyond === 1 ? "once" : `${silence.beyond} times`}`
    : "A record was written that should not have been";
  return { unmet: { summary, mismatches, messages: [] } };
}

/** `expectFlow` and `expectNo`. */
import type { FlowField, FlowLine, Silence } from "@vgcs/inputs";
import type { Millis, TraceMessage, TraceValue } from "@vgcs/protocol";
import { durationText, messageText } from "@vgcs/report";
import type { StepContext, Unmet } from "./context";
import { silenceEnd } from "./deadlines";
import { predecessors } from "./flow-order";

/** Every value at a dotted path. A list on the way stands for each of its items. */
function valuesAt(value: TraceValue | undefined, path: readonly string[]): TraceValue[] {
  if (value === undefined) return [];
  const [key, ...rest] = path;
  if (key === undefined) return Array.isArray(value) ? [value, ...value] : [value];
  if (Array.isArray(value)) return value.flatMap((item) => valuesAt(item, path));
  return typeof value === "object" && Object.hasOwn(value, key) ? valuesAt(value[key], rest) : [];
}

/** A request leaves a normal priority out. An UPLINK_BUSY without one comes from a network that has no priorities. */
function impliesNormalPriority({ message, fields }: TraceMessage): boolean {
  if (fields.emergencyReset || fields.reply) return false;
  if (message === "UPLINK_ACCESS" || message.endsWith("UPLINK_REQUEST")) return true;
  return Boolean(fields.uplinkRequest || fields.uplinkRequestAck || fields.uplinkSeizedCommand);
}

/** What a trace line holds beside the message's own fields. */
const BESIDE = ["call", "cell", "channel", "group", "sacch", "ciphered"] as const;

export function fieldMatches({ name, value, orAbsent }: FlowField, line: TraceMessage): boolean {
  const path = name.split(".");
  const values = valuesAt(line.inferred && name in line.inferred ? line.inferred : line.fields, path);
  const key = BESIDE.find((each) => each === name);
  const beside = key && line[key];
  if (values.length === 0 && beside !== undefined) values.push(beside);
  if (value === undefined) return values.some((found) => found !== false);
  if (values.length > 0) return values.some((found) => String(found) === value);
  if (name === "talkerPriority" && value === "normal") return impliesNormalPriority(line);
  // A nested field has its default only where the message that holds it is present.
  return orAbsent === true && (value === "none" || valuesAt(line.fields, path.slice(0, -1)).length > 0);
}

const sameRoute = (wanted: FlowLine, line: TraceMessage): boolean =>
  (wanted.from ?? line.from) === line.from && (wanted.to ?? line.to) === line.to;

export const lineMatches = (wanted: FlowLine, line: TraceMessage): boolean =>
  wanted.message === line.message &&
  sameRoute(wanted, line) &&
  wanted.fields.every((field) => fieldMatches(field, line));

const concerning = (wanted: FlowLine) => (line: TraceMessage) =>
  [line.from, line.to].some((party) => party === wanted.from || party === wanted.to) ||
  (wanted.from === undefined && wanted.to === undefined);

const TOO_MANY: Unmet = {
  summary: "Too many messages have been sent since the last action to judge them",
  mismatches: [],
  messages: [],
};

/** The most helpful thing to say about a line that did not come. */
function nearestMiss(wanted: FlowLine, sent: readonly TraceMessage[], previous: FlowLine | undefined): string {
  if (previous && sent.some((line) => lineMatches(wanted, line))) return `it was sent only before ${previous.text}`;
  const named = sent.filter((line) => line.message === wanted.message);
  const near =
    named.findLast((line) => sameRoute(wanted, line)) ??
    named.findLast((line) => line.from === wanted.from) ??
    named.at(-1);
  return near ? `only ${messageText(near)}` : `no ${wanted.message} since the last action`;
}

/** Each line takes the earliest message that it can, which leaves the most for the lines that must follow it. */
export async function expectFlow(
  { testbed, topology, recent }: StepContext,
  lines: readonly FlowLine[],
  within: Millis,
  onMatch: (line: TraceMessage) => void = () => undefined,
): Promise<Unmet | undefined> {
  const before = predecessors(topology, lines);
  /** Where in `sinceAction` each line was found. */
  const places: number[] = [];
  const latestBefore = () =>
    before[places.length]?.toSorted((a, b) => (places[a] ?? 0) - (places[b] ?? 0)).at(-1) ?? -1;
  let read = 0;
  const complete = () => {
    for (let wanted = lines[places.length]; wanted; wanted = lines[places.length]) {
      const line = recent.sinceAction[read];
      if (!line) return false;
      if (lineMatches(wanted, line)) {
        places.push(read);
        onMatch(line);
        read = places[latestBefore()] ?? -1;
      }
      read++;
    }
    return true;
  };
  if (await testbed.until(complete, within)) return undefined;
  await testbed.flush();
  const missing = complete() ? undefined : lines[places.length];
  if (!missing) return undefined;
  if (recent.overflowed) return TOO_MANY;
  return {
    summary: `Line ${places.length + 1} of ${lines.length} of the flow was not sent within ${durationText(within)}`,
    mismatches: [{ expected: missing.text, seen: nearestMiss(missing, recent.sinceAction, lines[latestBefore()]) }],
    messages: recent.last(concerning(missing)),
  };
}

export async function expectNo(
  context: StepContext,
  lines: readonly FlowLine[],
  silence: Silence,
): Promise<Unmet | undefined> {
  const { testbed, recent } = context;
  const { beyond = 0, mayRepeat = [] } = silence;
  const end = silenceEnd(context, silence);
  const matched = new Map(lines.map((wanted) => [wanted, new Set<TraceMessage>()]));
  const isOneTooMany = (wanted: FlowLine, sent: TraceMessage) =>
    lineMatches(wanted, sent) &&
    !(mayRepeat.includes(sent.message) && recent.isRepeat(sent)) &&
    (matched.get(wanted)?.add(sent).size ?? 0) > beyond;
  let read = 0;
  const offence = () => {
    for (let line = recent.sinceAction[read]; line; line = recent.sinceAction[++read]) {
      const sent = line;
      const barred = lines.find((wanted) => isOneTooMany(wanted, sent));
      if (barred) return { barred, sent };
    }
    return undefined;
  };
  await testbed.until(() => offence() !== undefined, Math.max(0, end - testbed.now()));
  await testbed.flush();
  const found = offence();
  // A flush on a busy machine may bring lines from after the period. Trace times are rounded, hence the ceiling.
  if (!found || found.sent.t > Math.ceil(end)) return recent.overflowed ? TOO_MANY : undefined;
  return {
    summary: beyond
      ? `A message was sent more than ${beyond === 1 ? "once" : `${beyond} times`}`
      : "A message was sent that should not have been",
    mismatches: [{ expected: `no ${beyond ? "further " : ""}${found.barred.text}`, seen: messageText(found.sent) }],
    messages: recent.last((line) => line.t <= found.sent.t && concerning(found.barred)(line)),
  };
}

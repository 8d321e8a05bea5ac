/** How long the element under test takes to react, and which options it takes, as all runs so far have shown. */
import type { Topology } from "@vgcs/inputs";
import {
  isPeriodic,
  isTraceMessage,
  type Millis,
  type Role,
  type TraceEvent,
  type TraceMessage,
  turnOf,
} from "@vgcs/protocol";
import { elementsBehind } from "@vgcs/runner";
import type { Observer } from "@vgcs/testbed";

/** Any process takes up to this long. */
const PROMPT: Millis = 10;
/** What takes longer is no slow reaction, but a timer's work or a fault. */
const LONGEST: Millis = 1000;
/** A cell has the usual Txx to come up. */
const LONGEST_OF: Partial<Record<string, Millis>> = { VGCS_ASSIGNMENT_RESULT: 3000, VGCS_ASSIGNMENT_FAILURE: 3000 };
const SAMPLES = 200;
const REMEMBERED = 200;

/** What a message is about, the narrowest first. */
function subjectsOf(line: TraceMessage): string[] {
  const { call, cell, fields } = line;
  const { connection = turnOf(line), request, circuit, access, imsi } = fields;
  const place = call && (cell ?? fields.cell) && `${call} ${String(cell ?? fields.cell)}`;
  return Object.entries({ connection, request, circuit, access, imsi, place, call }).flatMap(([name, value]) =>
    value ? `${name} ${String(value)}` : [],
  );
}

export class Manner {
  /** Whether it has ever told an anchor that it has no cell, which a relay need not. */
  reportsNoCell = false;
  /** By a message's name, and by the role to which it goes. */
  private readonly samples = new Map<string, Millis[]>();

  /** Watches one run. A reaction counts from the latest message that the element got about the same thing. */
  observer(topology: Topology, place: string): Required<Pick<Observer, "trace">> {
    const received: { t: Millis; subjects: string[] }[] = [];
    /** By peer: how long a fault holds its messages up, which is not the element's doing. */
    const delays = new Map<unknown, Millis>();
    const onAction = ({ verb, between, by }: TraceEvent) => {
      if (!Array.isArray(between) || !between.includes(place)) return;
      for (const end of between) delays.set(end, verb === "delay" ? Number(by) : verb === "heal" ? 0 : Infinity);
    };
    return {
      trace: (line) => {
        if (!isTraceMessage(line)) return onAction(line);
        if (isPeriodic(line)) return;
        const [senders, receivers] = [elementsBehind(topology, line.from), elementsBehind(topology, line.to)];
        const subjects = subjectsOf(line);
        const t = line.t + (delays.get(senders[0]) ?? 0);
        if (receivers.includes(place) && received.push({ t, subjects }) > REMEMBERED) received.shift();
        this.reportsNoCell ||= line.from === place && line.fields.noCell === true;
        // With frame timing a message waits for its block.
        if (!senders.includes(place) || (line.channel && topology.network.radio === "gsm")) return;
        const arrived = received.filter((it) => it.t <= line.t);
        const causes = subjects.map((subject) => arrived.findLast((it) => it.subjects.includes(subject)));
        const cause = causes.find(Boolean) ?? arrived.at(-1);
        const role = topology.elements.get(receivers[0] ?? "")?.role;
        if (cause) for (const key of [`${role}`, `${role} ${line.message}`]) this.note(key, line.t - cause.t);
      },
    };
  }

  /** How late it usually is with anything for this role, or with one kind of message. */
  lateness(role: Role | undefined, message?: string): Millis {
    const samples = this.samples.get(message ? `${role} ${message}` : `${role}`) ?? [];
    const median = samples.toSorted((a, b) => a - b)[samples.length >> 1] ?? 0;
    return median >= PROMPT && median < (LONGEST_OF[message ?? ""] ?? LONGEST) ? median : 0;
  }

  private note(key: string, took: Millis): void {
    const samples = this.samples.get(key) ?? [];
    if (samples.push(took) > SAMPLES) samples.shift();
    this.samples.set(key, samples);
  }
}

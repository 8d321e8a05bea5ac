/**
 * Stands between a trace and the rules. It holds lines back, since later ones show which links are seen and settle what
 * the correlator cannot tell at first. The correlator runs only from the first line that lacks a number.
 */
import { type Answer, CircuitCalls, type Correlation, Correlator, lacksInstance, lacksTurn } from "@vgcs/correlator";
import { isTraceMessage, type Millis, type TraceHeader, type TraceLine } from "@vgcs/protocol";
import { entry, type Line } from "./fields";
import type { Sight, Way } from "./sight";

/** The rules are at least this many lines behind, and at most twice as many. */
const HELD = 2048;

/** Which of a line's numbers is only a guess. */
export type Unknown = "instance" | "turn";

export function withoutNumbers(line: Line): Line {
  const { turn, instance, ...fields } = line.fields;
  return (turn ?? instance) === undefined ? line : { ...line, fields };
}

export class Intake {
  /** How many messages have been given a number that they lacked. */
  correlated = 0;
  /** The latest lines. Those before `next` have been passed on, and are kept for a correlator that starts late. */
  private lines: TraceLine[] = [];
  private next = 0;
  private correlator?: Correlator;
  private readonly circuits = new CircuitCalls();
  private readonly correlations = new WeakMap<Line, Correlation>();
  private readonly originals = new WeakMap<Line, Line>();
  /** Lines that lack the numbers which their sender's other lines have. They were added by hand, and stay as they are. */
  private readonly added = new WeakSet<Line>();
  /** By call, the relay that has last asked for it. */
  private readonly callers = new Map<string | undefined, string>();

  constructor(
    private readonly header: TraceHeader,
    private readonly sight: Sight,
    private readonly timing: { crossing: Millis; airDelay: Millis },
    private readonly pass: (line: TraceLine, unknown?: Unknown) => void,
  ) {}

  add(given: TraceLine): void {
    const line = isTraceMessage(given) ? this.withCall(given) : given;
    if (!isTraceMessage(line)) this.sight.event(line);
    else if (this.lacksNumber(line, this.sight.message(line)) && !this.correlator) {
      this.correlator = new Correlator(this.header, this.timing);
      for (const earlier of this.lines) this.correlate(earlier);
    }
    if (this.correlator) this.correlate(line);
    if (this.lines.push(line) < 2 * HELD) return;
    this.flush(HELD);
    this.lines = this.lines.slice(HELD);
    this.next -= HELD;
  }

  /** Passes on all that it holds, or the lines before `end`. */
  flush(end = this.lines.length): void {
    while (this.next < end) {
      const line = this.lines[this.next++];
      if (line && this.correlator && isTraceMessage(line)) this.complete(line);
      else if (line) this.pass(line);
    }
  }

  /** The line as the trace has it. */
  original(line: Line): Line {
    return this.originals.get(line) ?? line;
  }

  private withCall(given: Line): Line {
    const line = this.circuits.named(given);
    if (line !== given) this.originals.set(line, given);
    return line;
  }

  private lacksNumber(line: Line, way: Way): boolean {
    const { instance, turn, use } = line.fields;
    if (instance !== undefined) way.hasInstance = true;
    if (turn !== undefined) way.hasTurn = true;
    if (line.call === undefined || (instance !== undefined && turn !== undefined)) return false;
    if (lacksInstance(line)) {
      if (!way.hasInstance || turn !== undefined || this.hasForeignEnd(line)) return true;
      this.added.add(line);
      return false;
    }
    if (use === "callerLink" && entry(this.header.calls, line.call)) this.callers.set(line.call, line.from);
    // The IAM to a relay has a turn only if the caller is there.
    return use === "relayLeg" ? !way.hasTurn && this.callers.get(line.call) === line.to : lacksTurn(line);
  }

  private hasForeignEnd({ from, to }: Line): boolean {
    return [from, to].some((end) => entry(this.header.elements, end)?.foreign);
  }

  private correlate(line: TraceLine): void {
    if (isTraceMessage(line) && this.added.has(line)) return;
    const correlation = this.correlator?.add(line);
    if (isTraceMessage(line) && (correlation?.instance ?? correlation?.turn)) this.correlations.set(line, correlation);
  }

  private complete(line: Line): void {
    const correlation = this.correlations.get(line);
    const [instance, turn] = [correlation?.instance?.(), correlation?.turn?.()];
    const turnField = line.fields.connection === undefined ? "turn" : "connection";
    const answers: [string, Answer | undefined][] = [
      ["instance", instance],
      [turnField, turn],
    ];
    let numbered = line;
    for (const [field, answer] of answers) {
      if (answer?.number === undefined || answer.number === line.fields[field]) continue;
      numbered = { ...numbered, fields: { ...numbered.fields, [field]: answer.number } };
    }
    if (numbered !== line) {
      this.originals.set(numbered, this.original(line));
      this.correlated++;
    }
    this.pass(numbered, instance?.sure === false ? "instance" : turn?.sure === false ? "turn" : undefined);
  }
}

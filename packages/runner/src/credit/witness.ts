/** Watches one element in a trace for the parts that it plays in some requirements. */
import type { Topology, TopologyElement } from "@vgcs/inputs";
import { isPeriodic, isTraceMessage, type Role, type TraceLine, type TraceMessage } from "@vgcs/protocol";
import type { Sighting } from "@vgcs/testbed";
import { elementsBehind } from "../steps/targets";
import { type Area, type Part, partsIn } from "./parts";

/** The part of any element in a requirement of the user's own. */
const ANY_PART = "sends a message during the scenario's steps";
/** Of the beginnings of one part that still wait for their next clause, only the latest are kept. */
const MOST_BEGUN = 32;

export class Witness {
  private readonly sightings = new Map<string, Sighting>();
  /** For each part, the runs of lines that match its first clauses. */
  private readonly begun = new Map<Part, TraceMessage[][]>();
  private readonly own: string[];
  private lastCall?: string;
  private inSteps = false;

  constructor(
    private readonly topology: Topology,
    private readonly element: TopologyElement,
    requirements: readonly string[],
  ) {
    const parts = requirements.flatMap((id) => partsIn(id, element.role) ?? []);
    for (const part of parts) if (part.clauses.length > 0) this.begun.set(part, []);
    this.own = requirements.filter((id) => !partsIn(id, element.role));
  }

  /** The first time that it played each part, in the anchor's area and in a relay's. */
  get seen(): Sighting[] {
    return [...this.sightings.values()];
  }

  add(line: TraceLine): void {
    if (!isTraceMessage(line)) {
      if (line.event === "step") this.inSteps = true;
      if (line.event === "action" || line.event === "settled") this.endSilences();
      return;
    }
    const sent = this.isItself(line.from);
    if (!sent && !this.isItself(line.to)) return;
    if (!isPeriodic(line)) this.lastCall = line.call ?? this.lastCall;
    if (sent && this.inSteps && !isPeriodic(line))
      for (const id of this.own) this.note(id, ANY_PART, undefined, [line]);
    const [other = ""] = elementsBehind(this.topology, sent ? line.to : line.from);
    for (const part of this.begun.keys()) this.advance(part, line, sent, this.topology.elements.get(other)?.role);
  }

  private isItself(party: string): boolean {
    return elementsBehind(this.topology, party).includes(this.element.name);
  }

  private advance(part: Part, line: TraceMessage, sent: boolean, peer: Role | undefined): void {
    const runs = [...(this.begun.get(part) ?? []), []].flatMap((run) => {
      const clause = part.clauses[run.length];
      const call = run.find((each) => each.call)?.call;
      const ofItsCall = call === undefined || (line.call ?? call) === call;
      if (!clause || sent === (clause.verb === "gets") || !ofItsCall || !clause.matches(line, peer)) {
        return run.length > 0 ? [run] : [];
      }
      if (clause.verb === "sends no") return [];
      return run.length + 1 < part.clauses.length ? [[...run, line]] : (this.complete(part, [...run, line]), []);
    });
    this.begun.set(part, runs.slice(-MOST_BEGUN));
  }

  private endSilences(): void {
    for (const [part, runs] of this.begun) {
      const isSilent = (run: TraceMessage[]) => part.clauses[run.length]?.verb === "sends no";
      for (const run of runs.filter(isSilent)) this.complete(part, run);
      this.begun.set(
        part,
        runs.filter((run) => !isSilent(run)),
      );
    }
  }

  private complete(part: Part, messages: TraceMessage[]): void {
    const area = this.areaOf(messages.find(({ call }) => call)?.call ?? this.lastCall);
    if ((part.area ?? area) === area) this.note(part.requirement, part.text, area, messages);
  }

  private areaOf(reference: string | undefined): Area | undefined {
    const { name, role, msc = role === "msc" ? name : undefined } = this.element;
    const call = this.topology.references.get(reference ?? "");
    return call && msc !== undefined ? (call.anchor === msc ? "anchor" : "relay") : undefined;
  }

  private note(requirement: string, part: string, area: Area | undefined, messages: TraceMessage[]): void {
    const key = `${requirement} ${part} ${area}`;
    if (this.sightings.has(key)) return;
    this.sightings.set(key, { requirement, part, element: this.element.name, area, messages });
  }
}

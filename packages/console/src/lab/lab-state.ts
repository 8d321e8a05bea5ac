/** The state of elements, links, calls and terminals, in the page's terms. */
import type { GroupCall } from "@vgcs/inputs";
import type { Reference } from "@vgcs/protocol";
import { channelSubjects, isForeign, type Performer, viewReader, registerSubject, terminalSubject } from "@vgcs/runner";
import type { ElementStatus, Subject } from "@vgcs/testbed";
import type { CallState, Found, NetworkState, NamedTerminalView } from "../messages";
import type { Matches } from "./directory";
import type { Faults } from "./faults";

/** An MSC also records a talker who has lost a race, so the latest few are asked who of them is talking. */
const CANDIDATES = 3;

const anchorSubject = ({ anchor, reference }: GroupCall): Subject => ({ element: anchor, subject: reference });

export class LabState {
  statuses = new Map<string, ElementStatus>();
  private readonly candidates = new Map<Reference, string[]>();

  constructor(private readonly performer: Performer) {}

  noteTalker(call: Reference, name: string): void {
    const others = this.candidates.get(call)?.filter((other) => other !== name) ?? [];
    this.candidates.set(call, [name, ...others].slice(0, CANDIDATES));
  }

  /** What must be watched to show the calls, and these terminals. */
  subjects(terminals: readonly string[]): Subject[] {
    const { topology } = this.performer;
    const calls = [...topology.groupCalls.values()];
    const ongoing = calls.filter((call) => this.isUp(call));
    const talkers = ongoing.flatMap(({ reference }) => this.candidates.get(reference) ?? []);
    return [
      ...calls.flatMap((call) => [registerSubject(call), anchorSubject(call)]),
      ...ongoing.flatMap((call) => channelSubjects(topology, call)),
      ...[...terminals, ...talkers, ...topology.dispatchers.keys()].map((name) => terminalSubject(topology, name)),
    ];
  }

  terminal(name: string): NamedTerminalView | undefined {
    const seen = viewReader(this.performer, name)();
    return seen?.kind === "call" ? undefined : seen;
  }

  status(call: GroupCall): "ongoing" | "none" | undefined {
    const view = this.performer.testbed.view(registerSubject(call));
    return view?.kind === "register" ? view.status : undefined;
  }

  found(query: string, { total, terminals }: Matches): Found {
    const listed = terminals.map(({ name, kind, cell }) => {
      const seen = this.terminal(name);
      return { name, kind, cell: seen?.kind === "subscriber" ? seen.cell : cell, state: seen?.state };
    });
    return { query, total, terminals: listed };
  }

  /** A talker is also looked for among `watched`, for a turn that began before the console came. */
  calls(watched: readonly string[]): CallState[] {
    const { testbed, topology } = this.performer;
    const ongoing = [...topology.groupCalls.values()].filter((call) => this.isUp(call));
    const seenOf = (names: Iterable<string>) => Array.from(names, (name) => ({ name, seen: this.terminal(name) }));
    const [dispatchers, others] = [seenOf(topology.dispatchers.keys()), seenOf(watched)];
    return ongoing.map((call) => {
      const view = testbed.view(anchorSubject(call));
      const anchor = view?.kind === "anchor" ? view : undefined;
      const talker = [...seenOf(this.candidates.get(call.reference) ?? []), ...others].find(({ name, seen }) =>
        seen
          ? seen.state === "talking" && seen.call === call.name
          : isForeign(topology, terminalSubject(topology, name).element) &&
            name === this.candidates.get(call.reference)?.[0],
      );
      const channels = viewReader(this.performer, call.name)();
      return {
        name: call.name,
        uplink: anchor?.uplink,
        ...(talker &&
          anchor?.uplink !== "free" && {
            talker: talker.name,
            talkerCell: talker.seen?.kind === "subscriber" ? talker.seen.cell : undefined,
          }),
        priority: anchor?.talkerPriority,
        emergency: anchor?.emergency === true,
        cells: channels?.kind === "call" ? channels.cells : [],
        relays: anchor?.relays ?? [],
        dispatchers: dispatchers
          .filter(({ seen }) => seen?.state === "connected" && seen.call === call.name)
          .map(({ name }) => name),
      };
    });
  }

  network(faults: Faults): NetworkState {
    const { testbed, topology } = this.performer;
    const stateOf = (name: string) => {
      if (faults.killed.has(name)) return "down";
      if (isForeign(topology, name)) return "foreign";
      return this.statuses.get(name)?.running ? "running" : "down";
    };
    const links = testbed.plan.links.map(({ dialer, listener }): NetworkState["links"][number] => {
      const sees = (end: string, peer: string) =>
        stateOf(end) === "foreign" || (stateOf(end) === "running" && this.statuses.get(end)?.links.includes(peer));
      const isHidden = stateOf(dialer) === "foreign" && stateOf(listener) === "foreign";
      const state = isHidden ? "unknown" : sees(dialer, listener) && sees(listener, dialer) ? "up" : "down";
      return { state, ...faults.ofLink([dialer, listener]) };
    });
    const elements = Object.fromEntries([...topology.elements.keys()].map((name) => [name, stateOf(name)] as const));
    return { elements, links, failedCells: [...faults.failedCells] };
  }

  private isUp(call: GroupCall): boolean {
    return this.performer.testbed.view(anchorSubject(call)) !== undefined || this.status(call) === "ongoing";
  }
}

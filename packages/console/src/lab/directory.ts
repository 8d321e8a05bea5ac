/** The lab's mobiles and dispatchers, of which a page is only ever sent a few. */
import type { Topology } from "@vgcs/inputs";
import { type Imsi, isTraceMessage, type TraceLine } from "@vgcs/protocol";
import type { Terminal } from "../messages";

const MOST_FOUND = 40;

export interface Matches {
  total: number;
  terminals: Terminal[];
}

export class Directory {
  /** One line of lower-case words for each terminal, to search in. */
  private readonly entries: { name: string; words: string }[] = [];
  private readonly byImsi = new Map<Imsi, string>();

  constructor(private readonly topology: Topology) {
    const enter = (name: string, ...more: (string | undefined)[]) =>
      this.entries.push({ name, words: ` ${[name, ...more].join(" ")} `.toLowerCase() });
    for (const dispatcher of topology.dispatchers.values()) enter(dispatcher.name, dispatcher.number, "dispatcher");
    for (const { name, msisdn, imsi, info, groups } of topology.subscribers.values()) {
      enter(name, msisdn, imsi, info, ...Object.keys(groups));
      this.byImsi.set(imsi, name);
    }
  }

  get size(): number {
    return this.entries.length;
  }

  get(name: string): Terminal | undefined {
    const subscriber = this.topology.subscribers.get(name);
    if (subscriber) {
      const { msisdn: number, fleet: element, cell, groups, info } = subscriber;
      return { name, kind: "subscriber", number, element, cell, groups, info };
    }
    const dispatcher = this.topology.dispatchers.get(name);
    if (!dispatcher) return undefined;
    const { number, element } = dispatcher;
    const radio = dispatcher.line === "mobile" && { cell: dispatcher.cell, groups: dispatcher.groups };
    return { name, kind: "dispatcher", number, element, groups: {}, ...radio };
  }

  withImsi(imsi: Imsi): string | undefined {
    return this.byImsi.get(imsi);
  }

  /** Those that have every word. Whole words come first, so that crew-1 stands before crew-10. */
  search(query: string): Matches {
    const words = query.toLowerCase().replaceAll("+", "").split(/\s+/).filter(Boolean);
    const whole = words.map((word) => ` ${word} `);
    const [best, rest]: [string[], string[]] = [[], []];
    let total = 0;
    for (const entry of this.entries) {
      if (!words.every((word) => entry.words.includes(word))) continue;
      total++;
      const list = whole.every((word) => entry.words.includes(word)) ? best : rest;
      if (list.length < MOST_FOUND) list.push(entry.name);
    }
    return { total, terminals: [...best, ...rest].slice(0, MOST_FOUND).flatMap((name) => this.get(name) ?? []) };
  }

  mobilesIn(lines: readonly TraceLine[]): string[] {
    const parties = new Set(lines.flatMap((line) => (isTraceMessage(line) ? [line.from, line.to] : [])));
    return [...parties].filter((name) => this.get(name)?.cell !== undefined);
  }
}

/** The pieces of work that an exploration is made of. Jobs and results are plain data, to cross to a worker. */
import { transitionName } from "@vgcs/element";
import { isTraceMessage } from "@vgcs/protocol";
import type { Observer } from "@vgcs/testbed";
import { play, type Setting } from "./play";
import { shrink, type Shrunk } from "./shrink";

/** How often each thing was seen. */
export type Tally = Map<string, number>;

export interface Searched {
  /** For each seed, the kind of its first fault. */
  kinds: (string | undefined)[];
  messages: Tally;
  transitions: Tally;
  actions: Tally;
  /** The expectations of progress that were met. */
  expectations: Tally;
}

export interface Workforce {
  search(seeds: number[]): Promise<Searched>;
  shrink(seed: number, kind: string): Promise<Shrunk | undefined>;
}

export function count(tally: Tally, name: string, times = 1): void {
  tally.set(name, (tally.get(name) ?? 0) + times);
}

/** Does the work on the calling thread. */
export function workHere(setting: Setting): Workforce {
  return {
    async search(seeds) {
      const result: Searched = {
        kinds: [],
        messages: new Map(),
        transitions: new Map(),
        actions: new Map(),
        expectations: new Map(),
      };
      const observer: Observer = {
        traceOctets: false,
        trace: (line) => {
          if (isTraceMessage(line)) count(result.messages, line.message);
          else if (line.event === "action") count(result.actions, String(line.verb));
        },
        transition: (machine, from, to) => count(result.transitions, transitionName(machine, from, to)),
      };
      for (const seed of seeds) {
        const { faults, met } = await play(setting, seed, { observer });
        result.kinds.push(faults[0]?.kind);
        for (const rule of met) count(result.expectations, rule);
      }
      return result;
    },
    shrink: (seed, kind) => shrink(setting, seed, kind),
  };
}

/** Many seeded runs, and a short scenario for each kind of failure among them. */
import { InputError } from "@vgcs/inputs";
import { LEGAL_TRANSITIONS, Random } from "@vgcs/simulator";
import { setImmediate as letEventsIn } from "node:timers/promises";
import { count, type Tally, workHere, type Workforce } from "./jobs";
import type { Setting } from "./play";
import type { Shrunk } from "./shrink";
import { Thread } from "./threads";

const RUNS_IN_A_JOB = 10;
const MOST_SHRUNK = 12;

export interface ExploreOptions extends Setting {
  runs: number;
  seed: number;
  /** How many threads. With one, or with `wrap`, all is done on the calling thread. */
  jobs?: number;
  /** Ends the search early. What was found by then is still shrunk. */
  signal?: AbortSignal;
  onProgress?(progress: Progress): void;
}

export interface Progress {
  phase: "searching" | "shrinking";
  done: number;
  total: number;
  failed: number;
}

export interface Finding {
  kind: string;
  /** How many runs failed in this way. */
  runs: number;
  /** The first of them, counted from 1. */
  firstRun: number;
  /** Only the first dozen findings are shrunk. */
  shrunk?: Shrunk;
}

export interface Exploration {
  runs: number;
  failed: number;
  findings: Finding[];
  messages: Tally;
  transitions: Tally;
  actions: Tally;
  /** The expectations of progress that were met. */
  expectations: Tally;
  /** The transitions that the elements declare, and that no run made. */
  unreachedTransitions: string[];
}

/** A run's seed depends only on its number, so no result depends on which thread had it. */
export const seedOfRun = (seed: number, run: number): number => new Random(seed, `run ${run}`).word();

async function share(crew: Workforce[], total: number, task: (worker: Workforce, index: number) => Promise<unknown>) {
  let next = 0;
  await Promise.all(
    crew.map(async (worker) => {
      while (next < total) if ((await task(worker, next++)) === false) return;
    }),
  );
}

async function search(crew: Workforce[], { runs, seed, signal, onProgress }: ExploreOptions): Promise<Exploration> {
  const all: Omit<Exploration, "findings" | "unreachedTransitions"> = {
    runs: 0,
    failed: 0,
    messages: new Map(),
    transitions: new Map(),
    actions: new Map(),
    expectations: new Map(),
  };
  const findings = new Map<string, Finding>();
  await share(crew, Math.ceil(runs / RUNS_IN_A_JOB), async (worker, job) => {
    const first = job * RUNS_IN_A_JOB + 1;
    const length = Math.min(RUNS_IN_A_JOB, runs - first + 1);
    const result = await worker.search(Array.from({ length }, (_, index) => seedOfRun(seed, first + index)));
    for (const tally of ["messages", "transitions", "actions", "expectations"] as const) {
      for (const [name, times] of result[tally]) count(all[tally], name, times);
    }
    result.kinds.forEach((kind, index) => {
      if (kind === undefined) return;
      const { runs = 0, firstRun = Infinity } = findings.get(kind) ?? {};
      findings.set(kind, { kind, runs: runs + 1, firstRun: Math.min(firstRun, first + index) });
      all.failed++;
    });
    all.runs += length;
    onProgress?.({ phase: "searching", done: all.runs, total: runs, failed: all.failed });
    // Virtual time waits for nothing, so on the calling thread a Ctrl-C would otherwise never be heard.
    await letEventsIn();
    return !signal?.aborted;
  });
  return {
    ...all,
    findings: [...findings.values()].sort((one, other) => one.firstRun - other.firstRun),
    unreachedTransitions: LEGAL_TRANSITIONS.filter((name) => !all.transitions.has(name)),
  };
}

function refuseUnfit({ topology }: Setting): void {
  const file = topology.file;
  const foreign = [...topology.elements.values()].filter(({ command, external }) => command ?? external);
  const problems = foreign.map(({ name }) => ({
    file,
    field: `elements.${name}`,
    message: "a foreign element cannot run in virtual time: explore a topology without it",
  }));
  if (topology.groupCalls.size === 0) {
    problems.push({ file, field: "groupCalls", message: "there is nothing to explore: add a group call" });
  }
  if (problems.length > 0) throw new InputError(problems);
}

export async function explore(options: ExploreOptions): Promise<Exploration> {
  refuseUnfit(options);
  const jobs = options.wrap ? 1 : Math.min(options.jobs ?? 1, Math.ceil(options.runs / RUNS_IN_A_JOB));
  const threads = jobs > 1 ? Array.from({ length: jobs }, () => new Thread(options)) : [];
  const crew = jobs > 1 ? threads : [workHere(options)];
  try {
    const exploration = await search(crew, options);
    const { findings, failed } = exploration;
    const total = Math.min(findings.length, MOST_SHRUNK);
    let done = 0;
    await share(crew, total, async (worker, index) => {
      options.onProgress?.({ phase: "shrinking", done, total, failed });
      const finding = findings[index];
      if (finding) finding.shrunk = await worker.shrink(seedOfRun(options.seed, finding.firstRun), finding.kind);
      done++;
    });
    return exploration;
  } finally {
    await Promise.all(threads.map((thread) => thread.stop()));
  }
}

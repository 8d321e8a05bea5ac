/** A load test from the network's start to the verdict. */
import { Checker } from "@vgcs/checker";
import { type LoadProfile, traceHeader } from "@vgcs/inputs";
import type { Millis } from "@vgcs/protocol";
import { openTestbed, ruleResults } from "@vgcs/runner";
import type { Wrap } from "@vgcs/simulator";
import { ElementDied, type Observer, type On, type Testbed } from "@vgcs/testbed";
import { NotSetUp, registerOf, setUpCalls } from "./initial-calls";
import { Measurement, type Progress, TOLERABLE_LAG } from "./measurement";
import { Population } from "./population";
import { type Ending, type Figures, LOAD_FORMAT, type LoadResult } from "./result";
import { plural, timeText } from "./units";
import { offeredNothing, verdict } from "./verdict";

export interface LoadOptions {
  on: On;
  /** The profile's by default, or else 1. */
  seed?: number;
  /** Ends the run early, with the figures so far. */
  signal?: AbortSignal;
  /** Only in virtual time. */
  wrap?: Wrap;
  /** Told all that happens, from before the start. */
  observer?: Observer;
  onPhase?(phase: "starting" | "settingUp" | "offering"): void;
  onProgress?(progress: Progress): void;
  /** Called when the calls are up, just before the clock starts: the place for faults. */
  prepare?(testbed: Testbed): Promise<void>;
}

/** Throws InputError before anything is started, and TestbedError if the network cannot be. */
export async function runLoad(profile: LoadProfile, options: LoadOptions): Promise<LoadResult> {
  const { topology, name, file, surge } = profile;
  const { on, signal, wrap } = options;
  const seed = options.seed ?? profile.seed ?? 1;
  const startedAt = new Date().toISOString();
  const population = new Population(profile);
  const checker = new Checker(traceHeader(topology, { on, name, seed }), { rules: "uplink" });
  const testbed = await openTestbed(topology, { on, seed, wrap });
  const measure = () => new Measurement(testbed, profile, population, { ...options, seed });
  let measurement: Measurement | undefined;
  let ending: Ending = { reason: "completed" };
  let startUpMs: Millis = 0;
  let missedTrace = false;
  const stopTracing = testbed.observe({
    traceRadio: false,
    trace: (line) => {
      if ("event" in line && line.event === "gap") missedTrace = true;
      checker.add(line);
    },
  });
  if (options.observer) testbed.observe(options.observer);
  try {
    options.onPhase?.("starting");
    await unlessAborted(testbed.start(), signal);
    startUpMs = Math.round(testbed.now());
    if (!signal?.aborted) {
      options.onPhase?.("settingUp");
      await setUpCalls(testbed, topology, population, signal);
      await testbed.watch([...population.standing, ...population.paced].map(registerOf));
      await options.prepare?.(testbed);
      options.onPhase?.("offering");
      await (measurement = measure()).run();
    }
    if (signal?.aborted) ending = { reason: "interrupted" };
  } catch (error) {
    ending = endingBy(error, signal);
  } finally {
    stopTracing();
    await testbed.stop();
  }
  const violationDetails = checker.finish();
  const figures: Figures = { ...(measurement ?? measure()).figures(), violations: checker.count, violationDetails };
  figures.generator.missedTrace = missedTrace;
  figures.warnings.unshift(...population.notes);
  figures.warnings.push(...warnings(profile, figures));
  const isComplete = ending.reason === "completed";
  const judged = verdict(profile, figures, isComplete);
  const isEmpty = isComplete && checker.count === 0 && offeredNothing(profile, figures);
  const isWhole = isComplete && !isEmpty && figures.generator.stoppedShortMs === 0 && !missedTrace;
  const ok = isWhole && judged.thresholds.every(({ held }) => held);
  const size = { mobiles: topology.subscribers.size, calls: population.standing.length + population.paced.length };
  return {
    format: LOAD_FORMAT,
    name,
    file,
    on,
    seed,
    startedAt,
    ok,
    ending,
    ...(isEmpty && { offeredNothing: true }),
    ...size,
    startUpMs,
    surge,
    ...judged,
    rules: ruleResults([{ occasions: checker.occasions, failures: violationDetails }]),
    ...figures,
  };
}

/** A start that is left behind is ended by `stop`. */
function unlessAborted(work: Promise<void>, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    const leave = () => resolve();
    if (signal?.aborted) leave();
    signal?.addEventListener("abort", leave);
    work.then(resolve, reject).finally(() => signal?.removeEventListener("abort", leave));
  });
}

function endingBy(error: unknown, signal?: AbortSignal): Ending {
  if (error instanceof NotSetUp) return { reason: "notSetUp", call: error.call, why: error.why };
  if (!(error instanceof ElementDied)) throw error;
  // Ctrl-C can reach the elements too.
  if (signal?.aborted) return { reason: "interrupted" };
  const { element, logTail, illegalTransition, exception } = error;
  return { reason: "died", element, log: [...logTail], illegalTransition, exception };
}

function warnings(profile: LoadProfile, { generator, latencyMs, sms, setUps, moves, offered }: Figures): string[] {
  const advice = "Lower the rate, or spread the mobiles over more fleets and cores.";
  const lag = `its lag at p99 was ${timeText(latencyMs.generatorLag.p99)}, over ${timeText(TOLERABLE_LAG)}`;
  const unoffered = `the arrivals of the last ${timeText(generator.stoppedShortMs)} were never offered`;
  const why = generator.stoppedShortMs > 0 ? unoffered : lag;
  const undelivered = sms.offered - sms.delivered;
  const counts = { presses: offered, sms: sms.offered, setUps: setUps.offered, moves };
  const absent = (["presses", "sms", "setUps", "moves"] as const).filter((kind) => profile[kind] && counts[kind] === 0);
  return [
    absent.length > 0 && `The profile asks for ${absent.join(" and ")}, but none came about.`,
    !generator.keptUp && `The generator did not keep up: ${why}. That is no fault of the network. ${advice}`,
    undelivered > 0 && `${plural(undelivered, "short message")} reached nobody.`,
    setUps.noCallFree > 0 &&
      `${plural(setUps.noCallFree, "set-up")} found every call up. Add calls, or shorten the hold.`,
  ].filter((warning) => typeof warning === "string");
}

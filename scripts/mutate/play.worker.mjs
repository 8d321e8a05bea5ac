/** Plays one scenario for each message, in virtual time, with one mutant switched on or none. */
import { createRequire } from "node:module";
import { join } from "node:path";
import { compileFunction } from "node:vm";
import { parentPort, workerData } from "node:worker_threads";
import { root } from "../build/stamps.mjs";
import { TraceDigest } from "./wire.mjs";

const NONE = -1;

let active = NONE;
/** How many switches the elements have passed in this play, and may pass. */
let [work, mostWork] = [0, Infinity];
/** The indexes of the mutants that have been reached, while that is being recorded. */
let reached;

function mutantIsOn(index) {
  if (++work > mostWork) throw new Error("It works without end.");
  return index === active;
}

function mutantsReached() {
  if (reached) for (let at = 0; at < arguments.length; at++) reached.add(arguments[at]);
}

const scope = { require: createRequire(import.meta.url), __dirname: join(root, "dist"), mutantIsOn, mutantsReached };
const evaluate = compileFunction(workerData.code, ["module", ...Object.keys(scope)]);

function load() {
  const module = { exports: {} };
  evaluate(module, ...Object.values(scope));
  return module.exports;
}

reached = new Set();
const warm = load();
const reachedAtLoad = reached;
reached = undefined;

/** A mutant in a module's constants acts only while the module loads, so it needs a copy of its own. */
let reloaded;
function runner() {
  if (!reachedAtLoad.has(active)) return warm;
  if (reloaded?.active !== active) reloaded = { active, exports: load() };
  return reloaded.exports;
}

const scenarios = new Map();
function scenarioOf(file) {
  if (!scenarios.has(file)) scenarios.set(file, warm.readScenario(file));
  return scenarios.get(file);
}

/** The element passes over its exceptions, as it does in a process that no runner is connected to. */
function goingOn(_name, host, create) {
  const guarded =
    (task) =>
    (...args) => {
      try {
        return task(...args);
      } catch (error) {
        if (work > mostWork) throw error;
        return undefined;
      }
    };
  const element = create({ ...host, after: (delay, task) => host.after(delay, guarded(task)) });
  for (const event of ["linkUp", "linkDown", "receive", "receiveRtp", "act"]) {
    if (element[event]) element[event] = guarded(element[event].bind(element));
  }
  return element;
}

function findingOf({ kind, rule, summary, log = [] }) {
  if (kind === "testbed") return { by: "start", summary };
  if (kind !== "died") return { by: kind, rule, summary };
  if (work > mostWork) return { by: "loop", summary };
  if (summary.includes("illegal transition")) return { by: "transition", summary };
  return { by: "exception", summary: log.find((line) => /^\w*Error\b/.test(line)) ?? summary };
}

async function play({ file, round, mutant = NONE, limit = Infinity, traced, inFull, goesOn }) {
  [active, work, mostWork] = [mutant, 0, limit];
  const scenario = scenarioOf(file);
  reached = mutant === NONE ? new Set() : undefined;
  const trace = new TraceDigest(inFull);
  const options = {
    on: "virtual",
    seed: (scenario.seed ?? 1) + round,
    observer: traced ? { trace: (line) => trace.add(line) } : undefined,
    wrap: goesOn ? goingOn : undefined,
  };
  let findings;
  try {
    const { failures } = await runner().runScenario(scenario, options);
    findings = failures.map(findingOf);
    if (failures.length > 0) trace.add({ t: Math.max(...failures.map(({ t }) => t)), event: "end" });
  } catch (error) {
    findings = [{ by: work > mostWork ? "loop" : "exception", summary: String(error) }];
  }
  return { findings, work, trace: trace.finish(), reached: reached && Uint32Array.from(reached) };
}

const tasks = {
  play,
  survey: ({ paths }) => ({ files: warm.findScenarios(paths), reachedAtLoad }),
};

parentPort.on("message", async ({ task, ...details }) => parentPort.postMessage(await tasks[task](details)));

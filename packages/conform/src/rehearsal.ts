/** Plays a scenario in virtual time, with the built-in element as a stand-in, to learn what each place asks of an element. */
import { planNetwork, type Scenario, type Step, type Topology } from "@vgcs/inputs";
import { isTraceMessage, type Millis, type NetworkPlan, type Provisioning, type TraceLine } from "@vgcs/protocol";
import { messageText } from "@vgcs/report";
import {
  beyondItsWire,
  type Control,
  elementsBehind,
  foreignElements,
  known,
  obstacle,
  runRigged,
  Witness,
} from "@vgcs/runner";
import { Simulation, type SimulationOptions, type Wrap } from "@vgcs/simulator";
import type { Observer, ScenarioResult, Sighting } from "@vgcs/testbed";
import { noteReactions } from "./behaviour";
import { type Cast, withForeign } from "./casting";
import type { Feature } from "./features";
import { LONGEST_PROBE, withoutFailedStep, withoutOwnActions } from "./probe";
import { Remains } from "./remains";
import type { Request } from "./request";

/** One scenario with the element under test in one place. */
export interface Appearance {
  scenario: Scenario;
  place: string;
  /** How long the scenario takes. */
  duration: Millis;
  /** How long an element that is not started anew then needs to be rid of the scenario's calls. */
  aftermath: Millis;
  played: Sighting[];
  /** What the element does in it, and which of the scenario's expectations look at that. */
  shows: Set<string>;
  isProbe?: boolean;
  /** Why it cannot be run with this element. */
  bar?: string;
}

/** A foreign element reports nothing of its own, such as the state of its links. */
class Stage extends Simulation {
  constructor(
    plan: NetworkPlan,
    options: SimulationOptions,
    private readonly silent: readonly string[],
  ) {
    super(plan, options);
  }

  override observe(observer: Observer): () => void {
    if (!observer.trace || this.silent.length === 0) return super.observe(observer);
    const isOwn = (line: TraceLine) =>
      !isTraceMessage(line) && line.event !== "action" && this.silent.includes(String(line.element));
    return super.observe({ ...observer, trace: (line) => (isOwn(line) ? undefined : observer.trace?.(line)) });
  }
}

/** Runs a scenario whose foreign elements are played by built-in ones. The runner sees no more of them than of real ones. */
export function withStandIns(
  scenario: Scenario,
  options: { seed?: number; wrap?: Wrap; observer?: Observer; provisioning?: Provisioning; isProbe?: boolean },
): Promise<ScenarioResult> {
  const { seed = 1, wrap, observer, provisioning, isProbe } = options;
  const plan = planNetwork(scenario.topology);
  for (const [name, element] of Object.entries(plan.elements)) {
    element.command = element.external = undefined;
    if (name === provisioning?.name) element.provisioning = provisioning;
  }
  const standIns = foreignElements(scenario.topology);
  const testbed = new Stage(plan, { seed, wrap, standIns }, standIns);
  const control: Control = (handover) => testbed.act([handover]);
  return runRigged(scenario, { on: "virtual", seed, observer }, { testbed, control, endsAtOnce: isProbe });
}

/** The elements whose work a step looks at most directly. */
function lookedAt(topology: Topology, step: Step): string[] {
  const serving = (name: string) => {
    const cell = topology.cells.get(topology.subscribers.get(name)?.cell ?? name);
    return [name, cell?.bss, cell?.msc, topology.groupCalls.get(name)?.anchor].filter((each) => each !== undefined);
  };
  if (step.kind === "expect") return step.expected.flatMap(({ name }) => serving(name));
  if (step.kind === "expectTalker") return step.among.flatMap(serving);
  return "lines" in step ? step.lines.flatMap(({ from }) => from ?? []) : [];
}

function unclaimedIn(line: TraceLine, without: readonly Feature[]): Feature | undefined {
  if (without.length === 0) return undefined;
  const text = isTraceMessage(line)
    ? `${messageText(line)}${line.ciphered ? " ciphered" : ""}`
    : `${line.event} ${String(line.verb)}`;
  return without.find(({ shows }) => shows.test(text));
}

/** The scenario up to the last action that has begun within `reached` steps, if that leaves anything to expect. */
function beginningOf(scenario: Scenario, reached: number): Scenario | undefined {
  const end = scenario.steps.slice(0, reached).findLastIndex(({ kind }) => kind === "act");
  const steps = scenario.steps.slice(0, Math.max(end, 0));
  return steps.some(({ kind }) => kind.startsWith("expect")) ? { ...scenario, steps } : undefined;
}

/** One run in virtual time, and what each of the places did in it. */
async function runThrough({ scenario, places, provisioning, isProbe }: Cast, { without }: Request) {
  const { topology, covers } = scenario;
  const watchers = places.map((place) => ({
    place,
    witness: new Witness(topology, known(topology.elements.get(place), place), covers),
    unclaimed: undefined as Feature | undefined,
  }));
  const reactions = new Map(places.map((place) => [place, new Set<string>()]));
  let duration = 0;
  /** How many steps have begun before an unclaimed feature has shown. */
  let reached = 0;
  const isClaimed = () => watchers.every(({ unclaimed }) => !unclaimed);
  const trace = (line: TraceLine) => {
    duration = line.t;
    if (!isTraceMessage(line) && line.event === "step" && isClaimed()) reached++;
    const parties = isTraceMessage(line) ? [line.from, line.to].flatMap((it) => elementsBehind(topology, it)) : places;
    for (const watcher of watchers.filter(({ place }) => parties.includes(place))) {
      watcher.witness.add(line);
      watcher.unclaimed ??= unclaimedIn(line, without);
    }
  };
  const remains = new Remains(provisioning);
  const wrap = remains.watching(noteReactions(topology, reactions));
  const result = await withStandIns(scenario, { wrap, observer: { trace }, provisioning, isProbe });
  return { scenario, result, duration, watchers, reactions, remains, reached, isClaimed: isClaimed() };
}

type RunThrough = Awaited<ReturnType<typeof runThrough>>;

/** Cuts a probe short, and passes over what it expects in vain, until it is in time and passes. */
async function runThroughAsProbe(cast: Cast, request: Request): Promise<RunThrough | undefined> {
  const run = await runThrough(cast, request);
  const isLong = run.duration > LONGEST_PROBE;
  const begun = run.result.steps.filter(({ t = Infinity }) => t <= LONGEST_PROBE).length;
  const scenario = isLong ? beginningOf(cast.scenario, begun) : withoutFailedStep(cast.scenario, run.result);
  if (scenario) return runThroughAsProbe({ ...cast, scenario }, request);
  return isLong ? undefined : run;
}

function appearancesOf(run: RunThrough, isProbe: boolean | undefined): Appearance[] {
  const { scenario, result, duration, remains } = run;
  return run.watchers.map(({ place, witness, unclaimed }) => {
    const shows = run.reactions.get(place) ?? new Set();
    for (const [index, step] of scenario.steps.entries()) {
      if ((!isProbe || "lines" in step) && lookedAt(scenario.topology, step).includes(place))
        shows.add(`${scenario.file} ${index} ${place}`);
    }
    if (witness.seen.length > 0 && !isProbe) shows.add(scenario.file);
    const played = result.expectations && !isProbe ? witness.seen : [];
    const bar = unclaimed ? `its scenarios need ${unclaimed.name}, which is not claimed` : remains.bar;
    return { scenario, place, duration, aftermath: remains.aftermath, played, shows, isProbe, bar };
  });
}

async function play(cast: Cast, request: Request): Promise<Appearance[]> {
  const run = await (cast.isProbe ? runThroughAsProbe : runThrough)(cast, request);
  if (!run) return [];
  const hasFailed = run.result.failures.length > 0;
  const whole = hasFailed ? [] : appearancesOf(run, cast.isProbe);
  // A scenario that comes to need an unclaimed feature may still be the only one that shows a part before then.
  const needsMore = request.without.length > 0 && (hasFailed || !run.isClaimed);
  const beginning = needsMore && beginningOf(run.scenario, run.reached);
  const partial = beginning ? await play({ ...cast, scenario: beginning }, request) : [];
  return [...whole, ...partial.map((appearance) => ({ ...appearance, shows: new Set<string>() }))];
}

/** Why an action or an expectation of the scenario is out of reach with a foreign element in this place. */
export function obstacleIn({ topology, steps }: Scenario, { control }: Request): string | undefined {
  const first = (controlled: boolean) => steps.map((step) => obstacle(topology, step, controlled)).find(Boolean);
  const why = first(control !== undefined);
  return why && (first(true) ? why : `${why}: give --control`);
}

/** On the standard A interface a foreign element's message is traced after its link's delay, and so in another order. */
const hasDelay = ({ steps }: Scenario): boolean =>
  steps.some((step) => step.kind === "act" && step.actions.some(({ verb }) => verb === "delay"));

/**
 * Gives nothing for a scenario that a right element would fail, as one may that has lost a feature or the view of a
 * terminal, nor for one that its A interface cannot carry. Only terminals have views that the wire cannot replace, so
 * for the other roles one run serves every place.
 */
export async function rehearse(cast: Cast, request: Request): Promise<Appearance[]> {
  const { scenario, places } = cast;
  if (beyondItsWire(scenario)) return [];
  const appearances: Appearance[] = [];
  if (cast.isProbe) {
    const forms = places.map((place) => ({ place, form: withoutOwnActions(scenario, place) }));
    for (const form of new Set(forms.map((it) => it.form))) {
      const sharing = forms.filter((it) => it.form === form).map(({ place }) => place);
      appearances.push(...(await play({ ...cast, scenario: form, places: sharing }, request)));
    }
  } else if (request.role !== "fleet" && request.role !== "dispatcher" && !(request.m3ua && hasDelay(scenario)))
    appearances.push(...(await play(cast, request)));
  else {
    for (const place of places) {
      const alone = await play({ ...cast, scenario: withForeign(scenario, place), places: [place] }, request);
      appearances.push(...alone.map((it) => ({ ...it, scenario: { ...it.scenario, topology: scenario.topology } })));
    }
  }
  return appearances.map((it) => ({ ...it, bar: it.bar ?? obstacleIn(withForeign(it.scenario, it.place), request) }));
}

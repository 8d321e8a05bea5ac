/**
 * A probe is a scenario that was written for virtual time, made fit for a real clock and for somebody else's element. It
 * reaches what the others cannot, such as races that a scripted peer arranges. It can find a fault, but earns nothing.
 */
import type { FlowLine, Scenario, Step, Topology } from "@vgcs/inputs";
import type { Millis, Role } from "@vgcs/protocol";
import { obstacle } from "@vgcs/runner";
import type { ScenarioResult } from "@vgcs/testbed";
import { basename, dirname } from "node:path";
import { withForeign } from "./casting";
import { REPEATABLE } from "./characters";

export const PROBED_ROLES: readonly Role[] = ["bss", "msc"];

/** A probe that takes longer is cut short. */
export const LONGEST_PROBE: Millis = 15_000;
/** What is due may take this long, or a third longer than the scenario says. */
const PATIENCE: Millis = 3000;
/** A longer time for which something must last is taken to end at a timer, and only its first half is judged. */
const MOMENT: Millis = 100;
/** The time that a message needs to take effect, where no message shows that it has. */
const BREATH: Millis = 20;

const pause = ({ text, source }: Step, time: Millis = BREATH): Step => ({ kind: "wait", for: time, text, source });

/** It takes as long as the step would, and expects nothing. */
const idle = ({ text, source }: Step, time: Millis, since?: "action"): Step => ({
  kind: "expectNo",
  lines: [],
  for: time,
  since,
  text,
  source,
});

/** No clause names these causes, so any will do. */
function withAnyCause(line: FlowLine): FlowLine {
  const fields = line.fields.map((it) => (it.name === "cause" && !it.orAbsent ? { name: it.name } : it));
  return line.fields.some((it, at) => it !== fields[at])
    ? { ...line, fields, text: line.text.replace(/\bcause=\w+/, "cause") }
    : line;
}

function loosened(step: Step): Step[] {
  if (step.kind === "act" || step.kind === "wait") return [step];
  if (step.kind === "expectRecord") return [pause(step)];
  if (step.kind === "expectNoRecord") return [idle(step, step.for, step.since)];
  const whole = step.for ?? 0;
  const judged = whole > MOMENT ? whole / 2 : whole;
  if (step.kind === "expectNo") {
    const rest = judged < whole ? [idle(step, step.since ? whole : whole - judged, step.since)] : [];
    return [{ ...step, for: judged, mayRepeat: REPEATABLE }, ...rest];
  }
  const timing = { within: Math.max(PATIENCE, (step.within * 4) / 3), for: judged };
  const rest = judged < whole ? [pause(step, whole - judged)] : [];
  if (step.kind === "expectFlow") return [{ ...step, ...timing, lines: step.lines.map(withAnyCause) }, ...rest];
  return [{ ...step, ...timing }, ...rest];
}

/** It sets the pace as the step does, if that is met, and cannot fail. */
export function passedOver(step: Step): Step {
  if (step.kind === "expectNo") return { ...step, lines: [] };
  return pause(step, "for" in step && step.for ? step.for : undefined);
}

/** A BSS on protobuf is never prepared for a handover, so the scripted mobile simply appears in its cell. */
function unprepared(step: Step): Step {
  if (step.kind !== "act") return step;
  const actions = step.actions.flatMap((action): typeof step.actions => {
    if (action.verb !== "inject") return [action];
    const { line } = action;
    if (line.message !== "HANDOVER_ACCESS") return line.message === "PREPARE_HANDOVER" ? [] : [action];
    return [{ ...action, line: { ...line, fields: line.fields.filter(({ name }) => name !== "reference") } }];
  });
  return actions.length > 0 ? { ...step, actions } : pause(step);
}

/** The steps that fit into a probe's time, up to one that leaves the loss of packets to chance. */
function firstOf(steps: Step[]): Step[] {
  let time = 0;
  const end = steps.findIndex((step) =>
    step.kind === "act" ? step.actions.some(({ verb }) => verb === "loss") : (time += step.for ?? 0) > LONGEST_PROBE,
  );
  return end < 0 ? steps : steps.slice(0, end);
}

/** Whether the step says what an element of this role must send, or must not. */
const isAbout = (step: Step, role: Role, { elements }: Topology): boolean =>
  "lines" in step && step.lines.some(({ from = "" }) => elements.get(from)?.role === role);

/**
 * Gives nothing for a scenario that does not look at the role's messages, or that rests on chance or on how an element
 * takes a peer's mistakes, which no clause says.
 */
export function probeOf(scenario: Scenario, role: Role): Scenario | undefined {
  const { name, file, topology } = scenario;
  const early = firstOf(scenario.steps).map(unprepared);
  if (topology.network.frameLoss > 0 || basename(dirname(file)) === "mistakes") return undefined;
  if (!early.some((step) => isAbout(step, role, topology))) return undefined;
  const steps = early.slice(0, early.findLastIndex(({ kind }) => kind.startsWith("expect")) + 1).flatMap(loosened);
  return { ...scenario, name: `Probe: ${name}`, only: undefined, steps };
}

/** Leaves out each action that only the element under test could take, with what is expected of it. */
export function withoutOwnActions(probe: Scenario, place: string): Scenario {
  const { topology } = withForeign(probe, place);
  let isBarred = false;
  const steps = probe.steps.map((step) => {
    if (step.kind === "act") isBarred = obstacle(topology, step) !== undefined;
    return isBarred ? passedOver(step) : step;
  });
  return steps.some((step, at) => step !== probe.steps[at]) ? { ...probe, steps } : probe;
}

/** A probe that has lost an action may expect what no longer follows. */
export function withoutFailedStep(probe: Scenario, { failures }: ScenarioResult): Scenario | undefined {
  const at = failures.find(({ kind }) => kind === "expectation")?.step ?? -1;
  const step = probe.steps[at];
  return step && { ...probe, steps: probe.steps.with(at, passedOver(step)) };
}

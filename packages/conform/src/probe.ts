/**
 * A probe is a scenario that was written for virtual time, made fit for a real clock and for somebody else's element. It
 * reaches what the others cannot, such as races that a scripted peer arranges. It can find a fault, but earns nothing.
 */
import type { FlowLine, Scenario, Step } from "@vgcs/inputs";
import type { Millis, Role } from "@vgcs/protocol";
import { basename, dirname } from "node:path";

export const PROBED_ROLES: readonly Role[] = ["bss", "msc"];

/** What is due may take this long, or a third longer than the scenario says. */
const PATIENCE: Millis = 3000;
/** A longer time for which something must last is taken to end at a timer, and only its first half is judged. */
const MOMENT: Millis = 100;
/** The time that a message needs to take effect, where no message shows that it has. */
const BREATH: Millis = 20;

export const pause = ({ text, source }: Step, time: Millis = BREATH): Step => ({ kind: "wait", for: time, text, source });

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
    return [{ ...step, for: judged }, ...rest];
  }
  const timing = { within: Math.max(PATIENCE, (step.within * 4) / 3), for: judged };
  const rest = judged < whole ? [pause(step, whole - judged)] : [];
  if (step.kind === "expectFlow") return [{ ...step, ...timing, lines: step.lines.map(withAnyCause) }, ...rest];
  return [{ ...step, ...timing }, ...rest];
}

/** Gives nothing for a scenario that rests on chance, or on how an element takes a peer's mistakes, which no clause says. */
export function probeOf(scenario: Scenario): Scenario | undefined {
  const { file, topology, steps } = scenario;
  const losesPackets = steps.some((step) => step.kind === "act" && step.actions.some(({ verb }) => verb === "loss"));
  if (losesPackets || topology.network.frameLoss > 0 || basename(dirname(file)) === "mistakes") return undefined;
  return { ...scenario, name: `Probe: ${scenario.name}`, only: undefined, steps: steps.flatMap(loosened) };
}

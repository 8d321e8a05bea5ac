/** One run. It goes through the scenario runner's own session, so `vgcs run` repeats it message for message. */
import type { StepBody, Topology } from "@vgcs/inputs";
import type { Millis } from "@vgcs/protocol";
import { Session } from "@vgcs/runner";
import type { Wrap } from "@vgcs/simulator";
import type { Failure, Observer } from "@vgcs/testbed";
import { actionsOf, remedies } from "./faults";
import { Focus } from "./focus";
import { type Wrong, wrongOutcomes } from "./outcome";
import { randomSteps } from "./random-steps";

/** Longer than any timer after which a mobile tries again, or forgets a notification. */
const SECOND_LOOK: Millis = 12_000;

export interface Setting {
  topology: Topology;
  wrap?: Wrap;
  /** False leaves the faults in place at the end. Then only the trace and the elements' state are judged. */
  heal?: boolean;
}

export interface Fault {
  /** Equal for failures of one kind: the rule, and the role of the element at fault. */
  kind: string;
  failure: Failure;
}

export interface Run {
  seed: number;
  /** What was tried. */
  steps: StepBody[];
  /** What follows from that: the healing, and an expectation if the fault shows in no message. */
  closing: StepBody[];
  faults: Fault[];
}

function kindOf({ kind, rule, element, mismatches }: Failure, topology: Topology): string {
  const role = topology.elements.get(element ?? mismatches[0]?.who ?? "")?.role;
  return [rule ?? kind, role].filter(Boolean).join("-at-");
}

async function lastingWrong(session: Session, focus: Focus, steps: StepBody[]): Promise<Wrong | undefined> {
  const first = wrongOutcomes(focus, actionsOf(steps));
  if (first.length === 0) return undefined;
  await session.testbed.until(() => false, SECOND_LOOK);
  await session.performer.settling.wait();
  return wrongOutcomes(focus, actionsOf(steps)).find(({ summary }) => first.some((one) => one.summary === summary));
}

/** Plays `script`, or without one makes the steps up. `focusSeed` is the seed that picks the users, if it is not `seed`. */
export async function play(
  { topology, wrap, heal = true }: Setting,
  seed: number,
  {
    script,
    focusSeed = seed,
    observer,
  }: { script?: readonly StepBody[]; focusSeed?: number; observer?: Observer } = {},
): Promise<Run> {
  const session = await Session.open({ name: "explorer", topology }, { on: "virtual", seed, wrap, observer });
  const { testbed, result } = session;
  const focus = new Focus(topology, testbed, focusSeed);
  const run: Run = { seed, steps: [], closing: [], faults: [] };
  const perform = (step: StepBody, list: StepBody[]) => {
    list.push(step);
    return session.perform({ ...step, text: "" });
  };
  try {
    await testbed.start();
    for (const step of script ?? randomSteps(focus, run.steps)) await perform(step, run.steps);
    for (const action of heal ? remedies(run.steps) : [])
      await perform({ kind: "act", actions: [action] }, run.closing);
    const lastStep = testbed.now();
    await session.settle();
    const wrong = heal && result.failures.length === 0 && (await lastingWrong(session, focus, run.steps));
    if (wrong) {
      const { rule, summary, expected } = wrong;
      const t = testbed.now();
      run.closing.push(
        { kind: "wait", for: Math.ceil(t - lastStep) },
        { kind: "expect", expected: [expected], within: 0 },
      );
      run.faults.push({ kind: rule, failure: { kind: "expectation", rule, summary, t, mismatches: [], messages: [] } });
    }
  } catch (error) {
    session.endedBy(error);
  }
  const { failures } = await session.close();
  run.faults.unshift(...failures.map((failure) => ({ kind: kindOf(failure, topology), failure })));
  return run;
}

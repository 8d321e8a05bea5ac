/** One run. It goes through the scenario runner's own session, so `vgcs run` repeats it message for message. */
import type { StepBody, Topology } from "@vgcs/inputs";
import type { Millis } from "@vgcs/protocol";
import { Session } from "@vgcs/runner";
import type { Wrap } from "@vgcs/simulator";
import type { Failure, Observer } from "@vgcs/testbed";
import { actionsOf } from "./faults";
import { Focus } from "./focus";
import { wrongOutcomes } from "./outcome";
import { randomScript } from "./random-script";
import type { Cue, Wrong } from "./script";
import { Stage } from "./stage";

/** Longer than any timer after which a mobile tries again, or forgets a notification. */
const SECOND_LOOK: Millis = 12_000;

export interface Setting {
  topology: Topology;
  wrap?: Wrap;
  /** False leaves the faults in place at the end. What users see at the end is then not judged. */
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
  script: Cue[];
  /** The same as a scenario, with the healing and, if the fault shows in no message, an expectation that fails. */
  steps: StepBody[];
  /** The rule of each expectation of progress that fell due and was met. */
  met: string[];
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

/** Heals the network, lets it settle, and judges what its users then see. */
async function conclude(session: Session, focus: Focus, stage: Stage, heal: boolean): Promise<void> {
  const { testbed, result } = session;
  if (heal) await stage.heal();
  const lastStep = testbed.now();
  await session.settle();
  const wrong = heal && result.failures.length === 0 && (await lastingWrong(session, focus, stage.steps));
  if (!wrong) return;
  stage.steps.push({ kind: "wait", for: Math.ceil(testbed.now() - lastStep) });
  stage.fail(wrong);
}

/** Plays `script`, or without one makes it up. `focusSeed` is the seed that picks the users, if it is not `seed`. */
export async function play(
  { topology, wrap, heal = true }: Setting,
  seed: number,
  { script, focusSeed = seed, observer }: { script?: readonly Cue[]; focusSeed?: number; observer?: Observer } = {},
): Promise<Run> {
  const session = await Session.open({ name: "explorer", topology }, { on: "virtual", seed, wrap, observer });
  const { testbed } = session;
  const focus = new Focus(topology, testbed, focusSeed);
  const stage = new Stage(session, focus);
  const run: Run = { seed, script: [], steps: stage.steps, met: stage.met, faults: [] };
  try {
    await testbed.start();
    for (const cue of script ?? randomScript(focus, stage.steps)) {
      run.script.push(cue);
      await stage.play(cue);
      if (stage.wrong) break;
    }
    if (!stage.wrong) await conclude(session, focus, stage, heal);
  } catch (error) {
    session.endedBy(error);
  }
  if (stage.wrong) {
    const { rule, summary } = stage.wrong;
    const failure: Failure = { kind: "expectation", rule, summary, t: testbed.now(), mismatches: [], messages: [] };
    run.faults.push({ kind: rule, failure });
  }
  const { failures } = await session.close();
  run.faults.unshift(...failures.map((failure) => ({ kind: kindOf(failure, topology), failure })));
  return run;
}

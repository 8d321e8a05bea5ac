/** The actions that came to nothing without a message. They often explain why a later step fails. */
import type { EventRecord, Signal, UserCause } from "@vgcs/element";
import type { StepAction, Topology } from "@vgcs/inputs";
import type { DroppedAction } from "@vgcs/testbed";
import { actionTargets, isFault } from "./targets";

const MOST_TOLD = 3;

const PRESS_REFUSALS: Partial<Record<UserCause, string>> = {
  busy: "it knows the uplink to be busy, or is busy itself",
  noSuchCall: "it is in no call",
  notAuthorized: "it lacks the right to that priority",
  radioLost: "it has no radio contact",
  congestion: "it was not free to ask in time",
};

interface Handed {
  step: number;
  name: string;
  /** How many elements have yet to drop it. Every MSC is handed an `assign`, and one is enough to take it. */
  takers: number;
}

export class DroppedActions {
  private readonly last: DroppedAction[] = [];
  private readonly dead = new Set<string>();
  /** The latest action for each verb and subject, the subject being named as in a signal. */
  private readonly handed = new Map<string, Handed>();

  constructor(private readonly topology: Topology) {}

  /** Call it before the step's actions are handed over. Its faults take hold first. */
  onStep(actions: readonly StepAction[], step: number): void {
    for (const fault of actions.filter(isFault)) {
      if (fault.verb === "kill") this.dead.add(fault.element);
      if (fault.verb === "start") this.dead.delete(fault.element);
    }
    for (const action of actions) {
      if (isFault(action) || action.verb === "inject" || action.verb === "deafen" || action.verb === "reset") continue;
      const name = "cell" in action ? action.cell : action.by;
      const who = action.verb === "assign" ? this.topology.subscribers.get(name)?.imsi : name;
      const targets = actionTargets(this.topology, action);
      const takers = targets.filter((element) => !this.dead.has(element)).length;
      this.handed.set(`${action.verb} ${who}`, { step, name, takers });
      if (takers === 0) this.add(step, `${action.verb} for ${name} was dropped: ${targets.join(", ")} had been killed`);
    }
  }

  /** Returns the record that a scenario can expect, if this signal means that one of its actions was dropped. */
  onSignal(signal: Signal): EventRecord | undefined {
    if (signal.kind === "dropped") return this.drop(signal.verb, signal.who, signal.why);
    if (signal.kind !== "press" || !signal.local || signal.outcome === "granted") return undefined;
    const why = signal.cause ? (PRESS_REFUSALS[signal.cause] ?? signal.cause) : "it gave up before it could ask";
    return this.drop("press", signal.by, why);
  }

  /** For a failure. */
  told(): { dropped?: DroppedAction[] } {
    return this.last.length > 0 ? { dropped: [...this.last] } : {};
  }

  private drop(verb: string, who: string, why: string): EventRecord | undefined {
    const handed = this.handed.get(`${verb} ${who}`);
    if (!handed || --handed.takers > 0) return undefined;
    const { step, name } = handed;
    this.add(step, verb === "assign" ? `assign for ${name} was dropped: ${why}` : `${name} dropped ${verb}: ${why}`);
    return { record: "actionDropped", who: name, verb, why };
  }

  private add(step: number, text: string): void {
    if (this.last.push({ step, text }) > MOST_TOLD) this.last.shift();
  }
}

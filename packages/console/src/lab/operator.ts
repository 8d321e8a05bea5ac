/** Does what a page asks, in the way that a scenario would, and records it. */
import type { TalkerLevel } from "@vgcs/element";
import { InputError, type StepAction, stepFrom } from "@vgcs/inputs";
import { isForeign, obstacle, type Performer, terminalSubject } from "@vgcs/runner";
import { Faults } from "./faults";
import type { LabState } from "./lab-state";
import { LONGEST_SPEECH, type Recording } from "./recording";

/** After these a terminal is in another call or in none, and its talk key no longer counts as down. */
const ENDS_SPEECH = new Set(["call", "dial", "join", "leave", "end", "release", "hangUp", "answer", "hold", "resume"]);

/** A page must not make the server read or write a file. Refused before the step is read, which opens the file. */
function namesFile(value: unknown, depth = 0): boolean {
  if (typeof value !== "object" || value === null || depth > 32) return false;
  const isFileKey = (key: string) => /^(speak|record)$/.test(key.toLowerCase().replace(/[^a-z]/g, ""));
  return Object.entries(value).some(([key, inner]) => isFileKey(key) || namesFile(inner, depth + 1));
}

export class Operator {
  readonly faults: Faults;
  /** The terminals whose talk key is down. */
  readonly speaking = new Set<string>();
  private readonly monitored = new Set<string>();
  /** The latest kill or start of each element. The next waits for it. */
  private readonly changes = new Map<string, Promise<unknown>>();

  constructor(
    private readonly performer: Performer,
    private readonly labState: LabState,
    private readonly recording: Recording,
    private readonly onFault: () => void,
  ) {
    this.faults = new Faults(performer.topology);
  }

  /** `value` is one action of a scenario. Throws `InputError` as a file's step would. */
  async perform(value: unknown): Promise<void> {
    if (namesFile(value)) throw new InputError("The console takes no speak or record step: use Talk and Listen.");
    const step = stepFrom(value, this.performer.topology);
    const [action, another] = step.kind === "act" ? step.actions : [];
    if (!action || another) throw new InputError("The console takes one action at a time.");
    if ("element" in action) {
      const change = Promise.allSettled([this.changes.get(action.element)]).then(() => this.act(action));
      this.changes.set(action.element, change);
      return change;
    }
    await Promise.all([
      ENDS_SPEECH.has(action.verb) && "by" in action && this.hush(String(action.by)),
      this.act(action),
    ]);
  }

  /** The talk key: the terminal sends its tone, and a subscriber in a group call asks for the uplink. */
  async talk(by: string, on: boolean, priority: TalkerLevel = "normal"): Promise<void> {
    const { topology } = this.performer;
    // For its message, if there is no such terminal.
    stepFrom({ speak: by }, topology);
    const seen = this.labState.terminal(by);
    const hasKey = topology.subscribers.has(by) && !(seen?.state === "dedicated" && seen.call === undefined);
    if (!on) {
      const isOver = seen?.state === "idle" && !this.speaking.has(by);
      await Promise.all([this.hush(by), hasKey && !isOver && this.act({ verb: "release", by })]);
      return;
    }
    const hasUplink =
      seen?.kind === "subscriber" && seen.state === "talking" && ["normal", seen.talkerPriority].includes(priority);
    const press: StepAction = { verb: "press", by, ...(priority !== "normal" && { priority }) };
    // Speech comes first, since any action clears the cause that a denied press leaves.
    await Promise.all([
      this.hush(by),
      this.act({ verb: "speak", by, for: LONGEST_SPEECH }),
      hasKey && !hasUplink && this.act(press),
    ]);
  }

  /** Has just these terminals report what they play. One that restarts is asked again. */
  async monitor(names: ReadonlySet<string>): Promise<void> {
    const { testbed, topology } = this.performer;
    const wanted = [...names].filter((name) => this.labState.terminal(name) !== undefined);
    const changes = [
      ...wanted.filter((by) => !this.monitored.has(by)).map((by) => ({ by, on: true })),
      ...[...this.monitored].filter((by) => !wanted.includes(by)).map((by) => ({ by, on: false })),
    ];
    for (const { by, on } of changes) this.monitored[on ? "add" : "delete"](by);
    const handovers = changes
      .map(({ by, on }) => ({ ...terminalSubject(topology, by), action: { verb: "monitor" as const, by, on } }))
      .filter(({ element }) => !isForeign(topology, element));
    if (handovers.length > 0) await testbed.act(handovers);
  }

  /** Undoes what an attached lab would not undo by itself when the console goes. */
  async tidy(): Promise<void> {
    await Promise.all([
      this.monitor(new Set()),
      ...[...this.speaking].map((by) => this.talk(by, false)),
      ...[...this.faults.failedCells].map((cell) => this.act({ verb: "restoreCell", cell })),
    ]);
  }

  private async hush(by: string): Promise<void> {
    if (!this.speaking.delete(by)) return;
    this.recording.endSpeech(by);
    await this.performer.act([{ verb: "speak", by, for: 0 }]);
  }

  private async act(action: StepAction): Promise<void> {
    const why = obstacle(this.performer.topology, { kind: "act", actions: [action] });
    if (why) throw new InputError(`That cannot be done here: ${why}.`);
    if (action.verb === "speak") this.speaking.add(action.by);
    this.faults.note(action);
    this.recording.add(action);
    await this.performer.act([action]);
    if (action.verb === "start") this.recording.started();
    if ("element" in action) this.onFault();
  }
}

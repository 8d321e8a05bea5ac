/** A running network, for a test of one's own. */
import type { EventRecord } from "@vgcs/element";
import { InputError, readTopology, stepFrom, type Topology, topologyFrom, type TopologyInput } from "@vgcs/inputs";
import { isTraceMessage, type Millis, type TraceLine, type TraceMessage } from "@vgcs/protocol";
import { failureLines } from "@vgcs/report";
import type { Failure, Observer, ScenarioResult, Testbed } from "@vgcs/testbed";
import type { OpenOptions } from "../open";
import { renderScenario } from "../results/render";
import { Session } from "../session";
import { lineMatches } from "../steps/expect-flows";
import { kindOf, type NamedView } from "../steps/named-views";
import { NotTestable } from "../steps/targets";
import {
  type ActionInput,
  type ActionMethods,
  type Duration,
  type Expectations,
  type Patience,
  type RecordInput,
  type Restraint,
  VERBS,
} from "./steps";

export interface NetworkOptions extends Partial<OpenOptions> {
  /** Merged into the topology: maps by key, lists replaced. */
  override?: object;
  /** A folder for the trace, capture, report, records and logs. Without it nothing is written. */
  out?: string;
  /** The report's title. */
  name?: string;
}

/** An expectation did not hold, a rule was broken, or an element died. */
export class ScenarioFailed extends Error {
  override readonly name = "ScenarioFailed";

  constructor(
    readonly failures: readonly Failure[],
    result: ScenarioResult,
  ) {
    const replay = result.seed === undefined ? [] : [`in virtual time with seed ${result.seed}`];
    super([...failures.flatMap((failure) => failureLines(failure, result)), ...replay].join("\n"));
  }
}

export interface Network extends ActionMethods {
  readonly topology: Topology;
  /** What lies beneath, for all that no step offers. */
  readonly testbed: Testbed;
  /** Hands these over at the same instant. */
  together(...actions: ActionInput[]): Promise<void>;
  wait(duration: Duration): Promise<void>;
  /** Like every expectation, it rejects with `ScenarioFailed` if it does not hold. */
  expect(expectations: Expectations, patience?: Patience): Promise<void>;
  /** Resolves to the one who talks. */
  expectTalker(among: readonly string[], patience?: Patience): Promise<string>;
  expectFlow(lines: readonly string[], patience?: Omit<Patience, "for">): Promise<void>;
  expectNo(lines: readonly string[], restraint?: Restraint): Promise<void>;
  expectRecord(records: readonly RecordInput[], patience?: Omit<Patience, "for">): Promise<void>;
  expectNoRecord(records: readonly RecordInput[], restraint?: Restraint): Promise<void>;
  /** If the latest step had `since: "action"`: how many milliseconds after the action it came to hold, even too late. */
  heldAfter(): Millis | undefined;
  /** Any step, as a scenario file would hold it. */
  step(step: object): Promise<void>;
  /**
   * All that `expect` can see of a terminal or a group call now. While a terminal's element is down or foreign, it
   * resolves to `undefined`, which the type leaves out so that other tests need not check for it.
   */
  view(name: string): Promise<NamedView>;
  /** The trace so far. */
  trace(): Promise<TraceLine[]>;
  /** The messages so far, or those that match a flow line such as `any -> north UPLINK_REQUEST`. */
  messages(line?: string): Promise<TraceMessage[]>;
  /** The event records so far. */
  records(): Promise<(EventRecord & { t: Millis; element: string })[]>;
  /**
   * Lets traffic settle, judges the trace and ends the network. Rejects with `ScenarioFailed` if a rule is broken,
   * state is left over or an element has died. It does not repeat a failure that a step has already thrown.
   */
  stop(): Promise<ScenarioResult>;
}

/** Keeps the trace and the records in memory, up to a bound. */
class Memory {
  private static readonly MOST = 2_000_000;
  private readonly kept = { lines: [] as TraceLine[], records: [] as Awaited<ReturnType<Network["records"]>> };
  private full = false;
  readonly observer: Observer = {
    trace: (line) => this.keep(this.kept.lines, line),
    record: (t, element, record) => this.keep(this.kept.records, { t, element, ...record }),
  };

  read(): Memory["kept"] {
    if (this.full)
      throw new RangeError(`More than ${Memory.MOST} lines are not kept in memory: read them from \`out\`.`);
    return this.kept;
  }

  private keep<T>(list: T[], item: T): void {
    if (list.length < Memory.MOST) list.push(item);
    else this.full = true;
  }
}

function networkOver(session: Session, topology: Topology, memory: Memory, out: string | undefined): Network {
  const { testbed, performer, result } = session;
  const thrown = new Set<Failure>();
  let stopping: Promise<ScenarioResult> | undefined;
  /** An element has died or the testbed has failed, so there is nothing left to settle. */
  let over = false;

  const step = async (value: object) => {
    if (stopping) throw new Error("The network has been stopped.");
    const parsed = stepFrom(value, topology);
    const failure = await session.perform(parsed).catch((error: unknown) => {
      if (error instanceof NotTestable) throw error;
      over = true;
      return session.endedBy(error);
    });
    // What could not be seen has not held, and a test must not pass on it.
    if (!failure && result.steps.at(-1)?.status === "notTestable") throw new NotTestable(result.reason);
    if (!failure) return;
    thrown.add(failure);
    throw new ScenarioFailed([failure], result);
  };
  const recall = async () => {
    if (!stopping && !over) await testbed.flush();
    return memory.read();
  };
  const stop = async () => {
    try {
      if (!over) await session.settle();
    } catch (error) {
      session.endedBy(error);
    } finally {
      await session.close();
    }
    if (out !== undefined) await renderScenario(out, result);
    const untold = result.failures.filter((failure) => !thrown.has(failure));
    if (untold.length > 0) throw new ScenarioFailed(untold, result);
    return result;
  };
  const actions = Object.keys(VERBS).map((verb) => [verb, (argument: unknown) => step({ [verb]: argument })]);

  return {
    ...(Object.fromEntries(actions) as ActionMethods),
    topology,
    testbed,
    step,
    together: (...together) => step({ together }),
    wait: (wait) => step({ wait }),
    expect: (expect, patience) => step({ expect, ...patience }),
    expectFlow: (expectFlow, patience) => step({ expectFlow, ...patience }),
    expectNo: (expectNo, restraint) => step({ expectNo, ...restraint }),
    expectRecord: (expectRecord, patience) => step({ expectRecord, ...patience }),
    expectNoRecord: (expectNoRecord, restraint) => step({ expectNoRecord, ...restraint }),
    heldAfter: () => result.steps.at(-1)?.heldAfterMs,
    expectTalker: async (expectTalker, patience) => {
      await step({ expectTalker, ...patience });
      return performer.lastTalker ?? "";
    },
    view: async (name) => {
      if (!kindOf(topology, name)) throw new InputError(`No subscriber, dispatcher or group call is called ${name}.`);
      await performer.keep([name]);
      return (await performer.see(name)) as NamedView;
    },
    trace: async () => [...(await recall()).lines],
    messages: async (line) => {
      const flow = line === undefined ? undefined : stepFrom({ expectFlow: [line] }, topology);
      const wanted = flow?.kind === "expectFlow" ? flow.lines : [];
      const { lines } = await recall();
      return lines.filter(isTraceMessage).filter((sent) => wanted.every((one) => lineMatches(one, sent)));
    },
    records: async () => [...(await recall()).records],
    stop: () => (stopping ??= stop()),
  };
}

/**
 * Starts a network from a topology file, or from an object of the same shape. Resolves when every link is up and every
 * mobile is registered. Throws `InputError` for a bad topology, and `TestbedError` if the network cannot run.
 */
export async function startNetwork(
  source: string | TopologyInput | object,
  options: NetworkOptions = {},
): Promise<Network> {
  const { on = "processes", override, out, name = "A network driven by a program" } = options;
  const file = typeof source === "string" ? readTopology(source) : undefined;
  const topology = file && !override ? file : topologyFrom(file?.document ?? source, ...(override ? [override] : []));
  const memory = new Memory();
  const session = await Session.open({ name, topology }, { ...options, on, folder: out, observer: memory.observer });
  try {
    await session.start();
    await session.performer.prepareForAny();
  } catch (error) {
    await session.close();
    throw error;
  }
  return networkOver(session, topology, memory, out);
}

/** Starts a network for the time of `use`, and stops it whatever happens. If `use` throws, its error is the one seen. */
export async function withNetwork(
  source: string | TopologyInput | object,
  options: NetworkOptions,
  use: (network: Network) => Promise<unknown>,
): Promise<ScenarioResult> {
  const network = await startNetwork(source, options);
  try {
    await use(network);
  } catch (error) {
    await network.stop().catch(() => undefined);
    throw error;
  }
  return network.stop();
}

/** One scenario on real sockets with the element under test, and who is to blame if it fails. */
import { planNetwork, type Scenario } from "@vgcs/inputs";
import { NotReady, ProcessLauncher, RemoteTestbed, type SharedProcess } from "@vgcs/lab";
import { isTraceMessage, type Millis, type TraceLine, type TraceMessage } from "@vgcs/protocol";
import { elementsBehind, RecentMessages, renderScenario, runRigged } from "@vgcs/runner";
import { type Failure, type Observer, type ScenarioResult, TestbedError } from "@vgcs/testbed";
import { withPlacements } from "./casting";
import { controlBy } from "./control";
import { playProbe } from "./doubt";
import type { Manner } from "./manner";
import { ownCommand } from "./request";
import { secondOpinion } from "./second-opinion";

/** A program that never comes up must end the run within half a minute. */
const PATIENCE: Millis = 15_000;
const OUTPUT_LINES = 20;
/** The reasons for which a built-in element drops what is not a message at all. */
const GARBAGE: Record<string, string> = {
  damaged: "something that is not an Envelope of proto/envelope.proto",
  damagedPacket: "a UDP packet that is not SCTP",
  notBinary: "a WebSocket frame that is not binary",
  oversized: "a message that is too long",
};

export interface Stage {
  shared: SharedProcess;
  manner: Manner;
  folder?: string;
  isProbe?: boolean;
  control?: string;
  signal: AbortSignal;
}

class Network extends RemoteTestbed {
  /** Every link came up, and yet the network could not serve. */
  wasNotReady = false;

  override async start(): Promise<void> {
    await super.start().catch((error: unknown) => {
      this.wasNotReady = error instanceof NotReady;
      throw error;
    });
  }
}

/** What the element has said, on its links and on its output. */
class Conduct implements Observer {
  readonly output: string[] = [];
  private readonly recent = new RecentMessages();

  constructor(
    private readonly scenario: Scenario,
    readonly element: string,
  ) {}

  log(element: string, line: string): void {
    if (element === this.element && this.output.push(line) > OUTPUT_LINES) this.output.shift();
  }

  trace(line: TraceLine): void {
    if (isTraceMessage(line)) return this.recent.add(line);
    const garbage =
      line.event === "dropped" && (line.peer ?? this.element) === this.element && GARBAGE[String(line.reason)];
    if (garbage) throw new TestbedError(`${this.element} sent ${String(line.element)} ${garbage}.`);
  }

  concerns({ from, to }: TraceMessage): boolean {
    return [from, to].some((party) => elementsBehind(this.scenario.topology, party).includes(this.element));
  }

  last(t: Millis): TraceMessage[] {
    return this.recent.last((line) => line.t <= t && this.concerns(line));
  }
}

/**
 * The built-in elements pass the scenario with a right element in this place, as the rehearsal has shown. Whatever goes
 * wrong now therefore comes from the element under test, even where it shows at another.
 */
function blamed(failure: Failure, conduct: Conduct): Failure {
  const { element } = conduct;
  if (failure.kind === "testbed" || failure.element === element) return failure;
  const own = failure.messages.some((line) => conduct.concerns(line)) ? [] : conduct.last(failure.t);
  const messages = [...failure.messages, ...own].sort((a, b) => a.t - b.t);
  const summary = failure.element === undefined ? failure.summary : `After what ${element} sent, ${failure.summary}`;
  return { ...failure, element, summary, messages };
}

function verdictOn(result: ScenarioResult, conduct: Conduct, network: Network): ScenarioResult {
  const { element, output: log } = conduct;
  const [first] = result.failures;
  if (first && network.wasNotReady) {
    const summary = `The network did not become ready, though ${element} has all its links`;
    const failure: Failure = { ...first, kind: "expectation", summary, element, messages: conduct.last(first.t), log };
    return {
      ...result,
      status: "failed",
      failures: [...result.failures.slice(1).map((it) => blamed(it, conduct)), failure],
    };
  }
  const end = result.failures.find((it) => it.kind === "testbed" || (it.kind === "died" && it.element === element));
  if (!end) return { ...result, failures: result.failures.map((failure) => blamed(failure, conduct)) };
  // The user has written no topology, whose keys the advice could name.
  const summary =
    end.kind === "died"
      ? `${element} ended by itself ${end.log?.at(-1) ?? ""}`
      : end.summary.replace(/ Correct elements\..*/, "");
  return {
    ...result,
    status: "error",
    failures: [{ ...end, summary, element, log: log.length > 0 ? log : undefined }],
  };
}

async function playOnce(scenario: Scenario, place: string, stage: Stage): Promise<ScenarioResult> {
  const { topology } = scenario;
  const { shared, manner, folder, signal, isProbe } = stage;
  const launcher = new ProcessLauncher(shared, PATIENCE);
  const testbed = new Network(planNetwork(topology), launcher);
  const environment = () => launcher.environment(place);
  const control =
    stage.control === undefined ? undefined : controlBy(stage.control, { testbed, topology, environment, signal });
  const observer = new Conduct(scenario, place);
  // A script's messages are not the causes and effects that a pace is measured by.
  if (!isProbe) testbed.observe(manner.observer(topology, place));
  const rig = { testbed, control, endsAtOnce: isProbe };
  return verdictOn(await runRigged(scenario, { on: "processes", folder, signal, observer }, rig), observer, testbed);
}

export async function perform(scenario: Scenario, place: string, stage: Stage): Promise<ScenarioResult> {
  const { manner, folder, isProbe } = stage;
  const withElement = () => playOnce(scenario, place, stage);
  const withBuiltIn = () => {
    const own = withPlacements(scenario, new Map([[place, { command: ownCommand(["node", "--foreign"]) }]]));
    return playOnce(own, place, { ...stage, folder: undefined });
  };
  const result = isProbe
    ? await playProbe(scenario, place, manner, { withElement, withBuiltIn })
    : await secondOpinion(scenario, place, await withElement(), manner);
  if (folder !== undefined && result.runs > 0) await renderScenario(folder, result);
  return result;
}

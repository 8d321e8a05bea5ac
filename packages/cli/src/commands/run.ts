/** `vgcs run`. */
import { passedOverText, type Scenario } from "@vgcs/inputs";
import { runScenarios, Story } from "@vgcs/runner";
import type { On, RunResult } from "@vgcs/testbed";
import { interruption } from "../exit";
import { colours, plain, print } from "../terminal";
import { exitCodeOf, printEnd, printFailures, printHeading, printRequirements, totalsText } from "../verdicts";

interface RunOptions {
  on: On;
  out: string;
  seed?: number;
  override?: string[];
  seeds?: number;
  repeat?: number;
  jobs: number;
  only?: string[];
  bail?: boolean;
  story?: boolean;
}

const ROUTE_COLUMN = 58;
/** From this many requirements on, a run is a suite, and its table is printed. */
const SUITE = 40;

function printStory(story: Story): void {
  for (const episode of story.tell()) {
    const text = `      ${plain(episode.text)}`;
    const route = plain(episode.route.map((stage) => stage.join(" + ")).join(" → "));
    if (route === "") print(text);
    else if (text.length < ROUTE_COLUMN) print(text.padEnd(ROUTE_COLUMN) + colours.cyan(route));
    else print(`${text}\n${" ".repeat(ROUTE_COLUMN)}${colours.cyan(route)}`);
  }
}

const WHERE = {
  processes: "on processes",
  virtual: "in virtual time",
  containers: "in containers",
  attach: "in the lab",
};

function printSummary(result: RunResult, { out, only }: RunOptions): void {
  const { on, foreign, requirements, scenarios } = result;
  if (requirements.length >= (foreign.length > 0 || only ? 1 : SUITE)) printRequirements(requirements);
  const against = foreign.length > 0 ? `, against ${plain(foreign.join(", "))}` : "";
  printEnd(result, `${colours.bold(totalsText(scenarios))} ${WHERE[on]}${against}`, out);
}

export async function run(paths: string[], options: RunOptions): Promise<number> {
  const signal = interruption();
  const stories = new Map<Scenario, Story>();
  const result = await runScenarios(paths, {
    ...options,
    signal,
    onPassedOver: (files) => print(colours.dim(plain(passedOverText(files)))),
    observe: (scenario) => {
      if (!options.story) return undefined;
      const story = new Story(scenario.topology, scenario.steps);
      stories.set(scenario, story);
      return story.observer;
    },
    onResult: (outcome, scenario) => {
      const story = stories.get(scenario);
      stories.delete(scenario);
      printHeading(outcome);
      if (story) printStory(story);
      printFailures(outcome, options.out);
    },
  });
  printSummary(result, options);
  return exitCodeOf(result, signal);
}

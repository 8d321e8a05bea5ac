/** The shape of a step: one verb, and perhaps its timing beside it. */
import { printable } from "../reader/errors";
import { checked, Field, fold } from "../reader/field";
import { type Node, nodeFrom } from "../reader/nodes";
import * as is from "../reader/scalars";
import { about, list, located, mismatch, record, refine, set, type Shape, titled } from "../reader/shapes";
import type { Topology } from "../topology/types";
import { ACTION_SHAPES } from "./actions";
import { expectShape } from "./expectations";
import { forEachFleet } from "./fleets";
import { flowLine } from "./flow";
import * as named from "./names";
import { recordPattern } from "./records";
import type { Step, StepAction, StepBody } from "./types";

export const DEFAULT_WITHIN = 3000;
export const DEFAULT_SILENCE = 500;

const TIMING = {
  within: about("How long an expectation may take to hold. Default 3s.", is.duration),
  for: about("How long an expectation must hold unbroken. With expectNo, default 500ms.", is.duration),
  since: about(
    "Count `within`, or the `for` of expectNo, from the last action and not from this step.",
    is.oneOf("action"),
  ),
  beyond: about("With expectNo or expectNoRecord: how many may match each pattern. Default 0.", is.whole(0, 1_000_000)),
};

/** A map with exactly one of the verbs. */
function oneVerb<T>(verbs: Record<string, Shape<T>>, beside: Record<string, Shape<unknown>>, noun: string): Shape<T> {
  const shapes = Object.entries(verbs).map(([verb, shape]) => [verb, { ...shape, readsNull: true }] as const);
  const map = record({ ...Object.fromEntries(shapes), ...beside });
  const spelling = new Map(Object.keys(verbs).map((verb) => [fold(verb), verb]));
  return {
    schema: { ...map.schema, minProperties: 1 },
    read(field) {
      const { node, context } = field;
      if (node.kind !== "map") return mismatch(field, `${noun}, such as \`press: driver1\``);
      const before = context.problems.length;
      const values = map.read(field);
      const [verb, second] = node.entries.flatMap(({ key }) => spelling.get(fold(key.text)) ?? []);
      if (second) return field.at(second).fail(`${verb} and ${second} are in one step: begin each with its own "-"`);
      if (verb) return values?.[verb] as T | undefined;
      return context.problems.length > before ? undefined : field.fail(`${noun} needs a verb, such as \`press\``);
    },
  };
}

/** `together` is itself an action, so one may hold another. */
const nested: Shape<StepAction[]> = { schema: { type: "array" }, read: (field) => together.read(field) };
const single = Object.entries(ACTION_SHAPES).map(
  ([verb, shape]) => [verb, refine(shape, (one, field) => forEachFleet(one, field.context.topology))] as const,
);
const action = titled("action", oneVerb({ ...Object.fromEntries(single), together: nested }, {}, "an action"));
const together = refine(list(action, "action"), (actions) => actions.flat());
const act = (actions: StepAction[]): StepBody => ({ kind: "act", actions });
const lines = list(flowLine, "line");
const records = list(recordPattern, "record");
const within = DEFAULT_WITHIN;

const VERBS: Record<string, Shape<StepBody>> = {
  ...Object.fromEntries(single.map(([verb, shape]) => [verb, refine(shape, act)])),
  together: about("Hand these actions over at the same instant.", refine(together, act)),
  wait: about(
    "Let time pass.",
    refine(is.duration, (time) => ({ kind: "wait", for: time })),
  ),
  expect: about(
    "These fields all hold at once.",
    refine(expectShape, (expected) => ({ kind: "expect", expected, within })),
  ),
  expectTalker: about(
    "Exactly one of these is talking, the others are listening, and nobody else talks in their call.",
    refine(set(named.subscriber, "subscriber"), (among) => ({ kind: "expectTalker", among, within })),
  ),
  expectFlow: about(
    "These messages were sent in this order since the last action began.",
    refine(lines, (lines) => ({ kind: "expectFlow", lines, within })),
  ),
  expectNo: about(
    "None of these messages was sent since the last action began.",
    refine(lines, (lines) => ({ kind: "expectNo", lines, for: DEFAULT_SILENCE })),
  ),
  expectRecord: about(
    "These event records were written since the last action.",
    refine(records, (records) => ({ kind: "expectRecord", records, within })),
  ),
  expectNoRecord: about(
    "None of these event records was written since the last action.",
    refine(records, (records) => ({ kind: "expectNoRecord", records, for: DEFAULT_SILENCE })),
  ),
};

export const STEP_VERBS: readonly string[] = Object.keys(VERBS);

const passedOver = (shape: Shape<unknown>): Shape<never> => ({ schema: shape.schema, read: () => undefined });
const beside = Object.entries<Shape<unknown>>(TIMING).map(([key, shape]) => [key, passedOver(shape)] as const);
const body = oneVerb(VERBS, Object.fromEntries(beside), "a step");

function timed(step: StepBody | undefined, field: Field): StepBody | undefined {
  const read = <T>(key: keyof typeof TIMING, shape: Shape<T>): T | undefined => {
    const given = field.find(key);
    if (given && (step?.kind === "act" || step?.kind === "wait")) {
      return given.fail(`\`${key}\` goes beside an expectation: indent it under the action, or remove it`);
    }
    return given && shape.read(given);
  };
  const [within, hold] = [read("within", TIMING.within), read("for", TIMING.for)];
  const [since, beyond] = [read("since", TIMING.since), read("beyond", TIMING.beyond)];
  switch (step?.kind) {
    case "expect":
    case "expectTalker":
    case "expectFlow":
    case "expectRecord":
      if (beyond !== undefined) field.at("beyond").fail("`beyond` goes beside expectNo or expectNoRecord: remove it");
      return {
        ...step,
        within: within ?? step.within,
        ...(hold !== undefined && { for: hold }),
        ...(since && { since }),
      };
    case "expectNo":
    case "expectNoRecord": {
      // A deadline's period is as short as it is written.
      const period = hold ?? (since && within) ?? Math.max(within ?? 0, step.for);
      return { ...step, for: period, ...(since && { since }), ...(beyond && { beyond }) };
    }
    default:
      return step;
  }
}

/** YAML's flow style. `top` leaves out the outer braces. */
function oneLine(node: Node, top = false): string {
  if (node.kind === "list") return `[${node.items.map((item) => oneLine(item)).join(", ")}]`;
  if (node.kind === "map") {
    const entries = node.entries.map(({ key, value }) => `${oneLine(key)}: ${oneLine(value)}`).join(", ");
    return top ? entries : `{ ${entries} }`;
  }
  const safe = /^[\p{L}\p{N}+][^\p{Cc}:#,[\]{}]*(?<!\s)$/u.test(node.text);
  return printable(safe ? node.text : JSON.stringify(node.text));
}

export const stepShape: Shape<Step> = {
  schema: titled("step", body).schema,
  read(field) {
    const step = timed(body.read(field), field);
    return step && { ...step, text: oneLine(field.node, true), ...(field.position && { source: field.position }) };
  },
};

export const stepsShape = refine(list(located(stepShape), "step"), (steps, { node }) => {
  // A step with an error is missing here, and may have been the action.
  if (node.kind === "list" && node.items.length > steps.length) return steps.map(({ value }) => value);
  for (const { value, field } of steps) {
    if (value.kind === "act") break;
    if ("since" in value) field.at("since").fail("no action comes before this step: add one, or remove `since`");
  }
  return steps.map(({ value }) => value);
});

/** `value` is shaped like one step of a scenario file, such as `{ press: "driver1" }`. */
export function stepFrom(value: unknown, topology: Topology): Step {
  return checked((context) => stepShape.read(new Field(nodeFrom(value), context)), topology);
}

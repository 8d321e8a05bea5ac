/** The shape of a step: one verb, and perhaps `within` and `for` beside it. */
import { printable } from "../reader/errors";
import { checked, Field, fold } from "../reader/field";
import { type Node, nodeFrom } from "../reader/nodes";
import * as is from "../reader/scalars";
import { about, list, mismatch, record, refine, set, type Shape, titled } from "../reader/shapes";
import type { Topology } from "../topology/types";
import { ACTION_SHAPES } from "./actions";
import { expectShape } from "./expectations";
import { forEachFleet } from "./fleets";
import { flowLine } from "./flow";
import * as named from "./names";
import type { Step, StepAction, StepBody } from "./types";

export const DEFAULT_WITHIN = 3000;
export const DEFAULT_SILENCE = 500;

const TIMING = {
  within: about("How long an expectation may take to hold. Default 3s.", is.duration),
  for: about("How long an expectation must hold unbroken. With expectNo, default 500ms.", is.duration),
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
};

const passedOver = (shape: Shape<unknown>): Shape<never> => ({ schema: shape.schema, read: () => undefined });
const body = oneVerb(VERBS, { within: passedOver(TIMING.within), for: passedOver(TIMING.for) }, "a step");

function timed(step: StepBody | undefined, field: Field): StepBody | undefined {
  const [within, hold] = (["within", "for"] as const).map((key) => {
    const given = field.find(key);
    if (given && (step?.kind === "act" || step?.kind === "wait")) {
      return given.fail(`\`${key}\` goes beside an expectation: indent it under the action, or remove it`);
    }
    return given && TIMING[key].read(given);
  });
  switch (step?.kind) {
    case "expect":
    case "expectTalker":
    case "expectFlow":
      return { ...step, within: within ?? step.within, ...(hold !== undefined && { for: hold }) };
    case "expectNo":
      return { ...step, for: hold ?? Math.max(within ?? 0, step.for) };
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

/** `value` is shaped like one step of a scenario file, such as `{ press: "driver1" }`. */
export function stepFrom(value: unknown, topology: Topology): Step {
  return checked((context) => stepShape.read(new Field(nodeFrom(value), context)), topology);
}

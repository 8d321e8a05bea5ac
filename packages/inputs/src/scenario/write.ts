/** Steps back to YAML, for whatever records or generates a scenario. */
import { Document, isCollection, isScalar, visit } from "yaml";
import type { Plain } from "../reader/nodes";
import { durationLiteral } from "../reader/scalars";
import type { Topology } from "../topology/types";
import { numberOf } from "./names";
import { DEFAULT_SILENCE, DEFAULT_WITHIN } from "./steps";
import type { Expected, RecordPattern, Silence, StepAction, StepBody, Timing } from "./types";

type PlainMap = { [key: string]: Plain };

/** The name that stands for exactly these digits, or else the digits. */
function destinationText(digits: string, topology: Topology): string {
  const name = [...topology.dispatchers.keys(), ...topology.groupCalls.keys()].find(
    (each) => numberOf(each, topology) === digits,
  );
  // The plus keeps a number from being read as a name that is made of the same digits.
  return name ?? topology.subscribers.withNumber(digits)?.name ?? (numberOf(digits, topology) ? `+${digits}` : digits);
}

function actionValue(action: StepAction, topology: Topology): PlainMap {
  if (action.verb === "inject") return { inject: action.line.text };
  const { verb, ...values } = action;
  const written = (key: string, value: unknown): Plain => {
    if (Array.isArray(value)) return value.map(String);
    if (typeof value === "number")
      return key === "share" ? `${Number((value * 100).toFixed(6))}%` : durationLiteral(value);
    const text = String(value);
    if (key === "call") return topology.references.get(text)?.name ?? text;
    return key === "to" && (verb === "sms" || verb === "dial") ? destinationText(text, topology) : text;
  };
  const entries = Object.entries<unknown>(values)
    .filter(([, value]) => value !== undefined && value !== false)
    .map(([key, value]) => [key, written(key, value)] as const);
  const [first] = entries;
  return { [verb]: first && entries.length === 1 ? first[1] : Object.fromEntries(entries) };
}

function expectedValue({ fields }: Expected): Plain {
  const entries = Object.entries(fields as Record<string, unknown>)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => [key, Array.isArray(value) ? value.map(String) : String(value ?? "none")] as const);
  const [first] = entries;
  return entries.length === 1 && first && /^(state|status)$/.test(first[0]) ? first[1] : Object.fromEntries(entries);
}

function timing(step: Timing): PlainMap {
  return {
    ...(step.within !== DEFAULT_WITHIN && { within: durationLiteral(step.within) }),
    ...(step.for !== undefined && { for: durationLiteral(step.for) }),
    ...(step.since && { since: step.since }),
  };
}

function silence(step: Silence): PlainMap {
  return {
    ...(step.for !== DEFAULT_SILENCE && { for: durationLiteral(step.for) }),
    ...(step.since && { since: step.since }),
    ...(step.beyond && { beyond: String(step.beyond) }),
  };
}

function recordValue({ record, element, fields }: RecordPattern): PlainMap {
  const values = Object.entries(fields).map(([name, value]) => [name, value ?? "none"] as const);
  return { record, ...(element !== undefined && { element }), ...Object.fromEntries(values) };
}

/** A step as a file would hold it: the inverse of `stepFrom`. */
export function stepValue(step: StepBody, topology: Topology): PlainMap {
  switch (step.kind) {
    case "act": {
      const actions = step.actions.map((action) => actionValue(action, topology));
      return (actions.length === 1 && actions[0]) || { together: actions };
    }
    case "wait":
      return { wait: durationLiteral(step.for) };
    case "expect":
      return {
        expect: Object.fromEntries(step.expected.map((each) => [each.name, expectedValue(each)])),
        ...timing(step),
      };
    case "expectTalker":
      return { expectTalker: step.among, ...timing(step) };
    case "expectFlow":
      return { expectFlow: step.lines.map(({ text }) => text), ...timing(step) };
    case "expectNo":
      return { expectNo: step.lines.map(({ text }) => text), ...silence(step) };
    case "expectRecord":
      return { expectRecord: step.records.map(recordValue), ...timing(step) };
    case "expectNoRecord":
      return { expectNoRecord: step.records.map(recordValue), ...silence(step) };
  }
}

export interface ScenarioToWrite {
  name: string;
  topology: Topology;
  /** Written in place of the topology itself. It must be relative to where the text will be saved, or absolute. */
  topologyPath?: string;
  seed?: number;
  only?: "virtual";
  covers?: readonly string[];
  steps: readonly StepBody[];
}

/** Collections under these keys get a line for each entry; all others stand on one line. */
const BLOCKS = /^(topology|mscs|groupCalls|subscribers|dispatchers|elements|network|steps|together|expectFlow)$/;

/** A scenario file that `readScenario` reads back as the same steps. */
export function scenarioText({ name, topology, topologyPath, seed, only, covers, steps }: ScenarioToWrite): string {
  const document = new Document(
    {
      name,
      topology: topologyPath ?? topology.document,
      ...(covers?.length && { covers }),
      ...(seed !== undefined && { seed: String(seed) }),
      ...(only && { only }),
      steps: steps.map((step) => stepValue(step, topology)),
    },
    { schema: "failsafe", customTags: ["null"], aliasDuplicateObjects: false },
  );
  visit(document, {
    Pair(_index, { key, value }) {
      if (isCollection(value) && isScalar(key)) value.flow = !BLOCKS.test(String(key.value));
    },
    Scalar(_index, scalar) {
      const awkward =
        typeof scalar.value === "string" && /^(|~|null|<<)$|[\p{Cc}\u2028\u2029\ufeff]/iu.test(scalar.value);
      if (awkward) scalar.type = "QUOTE_DOUBLE";
    },
  });
  return document.toString({ lineWidth: 0, doubleQuotedAsJSON: true });
}

/** Reads a scenario file. */
import { parse } from "node:path";
import { checked, Field, quote, suggest } from "../reader/field";
import { expectKind } from "../reader/kinds";
import { parseFile } from "../reader/parse";
import * as is from "../reader/scalars";
import { about, record, required, set } from "../reader/shapes";
import { TOPOLOGY_KEYS, topologyOf, type ReadOptions } from "../topology/read";
import { REQUIREMENTS } from "./requirements";
import { stepsShape } from "./steps";
import type { Scenario } from "./types";

const IDS = REQUIREMENTS.map(({ id }) => id);

const requirement = is.scalar(
  "a requirement ID, such as CALL-1",
  { title: "requirement", enum: IDS },
  (typed, field) => {
    const id = typed.toUpperCase();
    return IDS.includes(id) ? id : field.fail(`unknown requirement ${quote(typed)}: ${suggest(id, IDS)}`);
  },
);

export const scenarioShape = record(
  {
    name: about("What the scenario shows. Default: the file's name.", is.text),
    ...TOPOLOGY_KEYS,
    covers: about("The requirements that it tests.", set(requirement)),
    seed: about("The seed to use unless --seed is given.", is.seed),
    only: about("It runs only in virtual time.", is.oneOf("virtual")),
    steps: required(about("Actions and expectations, in order.", stepsShape)),
  },
  { top: true },
);

export function scenarioIn(root: Field, file: string, options: ReadOptions): Scenario | undefined {
  if (!expectKind(root, "scenario")) return undefined;
  const topology = topologyOf(root, options);
  const keys = scenarioShape.read(root.with(root.node, { ...root.context, topology }));
  if (!topology || !keys?.steps) return undefined;
  const { name, covers = [], seed, only, steps } = keys;
  return { name: name?.trim() || parse(file).name, file, topology, covers, seed, only, steps };
}

export function readScenario(file: string, options: ReadOptions = {}): Scenario {
  return checked((context) => scenarioIn(new Field(parseFile(file, context.problems), context), file, options));
}

/** Reads a scenario file. */
import { parse } from "node:path";
import { checked, Field } from "../reader/field";
import { expectKind } from "../reader/kinds";
import { parseFile } from "../reader/parse";
import * as is from "../reader/scalars";
import { about, record, required, set } from "../reader/shapes";
import { TOPOLOGY_KEYS, topologyOf, type ReadOptions } from "../topology/read";
import { misshape } from "./misshapen";
import { requirementId } from "./requirement-id";
import { stepsShape } from "./steps";
import type { Scenario } from "./types";

export const scenarioShape = record(
  {
    name: about("What the scenario shows. Default: the file's name.", is.text),
    ...TOPOLOGY_KEYS,
    covers: about("The requirements that it tests: the conformance suite's, or your own.", set(requirementId)),
    seed: about("The seed to use unless --seed is given.", is.seed),
    only: about("It runs only in virtual time.", is.oneOf("virtual")),
    protobufOnly: about("The limit of the standard A interface for which it cannot run there.", is.text),
    steps: required(about("Actions and expectations, in order.", stepsShape)),
  },
  { top: true },
);

export function scenarioIn(root: Field, file: string, options: ReadOptions): Scenario | undefined {
  const wrong = misshape(root.node);
  // Beside a topology, misplaced steps are an unknown key, which is reported with all other problems.
  if (wrong && !root.find("topology")) return root.with(wrong.node).fail(wrong.message);
  if (!expectKind(root, "scenario")) return undefined;
  const topology = topologyOf(root, options);
  const keys = scenarioShape.read(root.with(root.node, { ...root.context, topology }));
  if (!topology || !keys?.steps) return undefined;
  const { name, covers = [], seed, only, protobufOnly, steps } = keys;
  return { name: name?.trim() || parse(file).name, file, topology, covers, seed, only, protobufOnly, steps };
}

export function readScenario(file: string, options: ReadOptions = {}): Scenario {
  return checked((context) => scenarioIn(new Field(parseFile(file, context.problems), context), file, options));
}

/** Reads a topology: from a file, from a program's value, or from inside a scenario or load profile. */
import { InputError } from "../reader/errors";
import { checked, type Context, Field } from "../reader/field";
import { expectKind } from "../reader/kinds";
import { isNull, merge, type Node, nodeFrom, plainOf } from "../reader/nodes";
import { parseFile } from "../reader/parse";
import { canonical, type JsonSchema, mismatch, type Shape } from "../reader/shapes";
import { groupCalls } from "./calls";
import { withLazy } from "./dictionary";
import { infrastructure, placeElements } from "./elements";
import { Names } from "./names";
import { DEFAULT_KEY_SEED, networkSettings, serviceCentre } from "./network";
import { topologyShape } from "./shape";
import { standardParts } from "./standard";
import { terminals } from "./terminals";
import type { Topology } from "./types";

/** `override` is the file of `--override`, or several in their order. They are merged last. */
export interface ReadOptions {
  override?: string | readonly string[];
}

/** After a problem the result is a best effort, good only for looking up names. */
function build(base: Field, overrides: readonly Field[], fileName?: string): Topology | undefined {
  let node = canonical(topologyShape, base);
  for (const override of overrides) {
    if (override.node.kind === "map") node = merge(node, canonical(topologyShape, override));
    else if (!isNull(override.node)) mismatch(override, "a map with keys of a topology, such as `network:`");
  }
  const file = topologyShape.read(base.with(node));
  if (!file) return undefined;
  const names = new Names();
  const network = networkSettings(file.network ?? {});
  // Without MSCs every cell would be reported as unknown.
  if (!file.mscs) return undefined;
  const parts = infrastructure(file, names);
  const { numbers, ...people } = terminals(file, network, parts, names);
  const calls = groupCalls(file, { ...parts, ...people, numbers, names, network });
  names.checkSeries();
  const standard = standardParts(file);
  // On protobuf the codes mean nothing, so they must not make an element's provisioning differ.
  if (!standard) delete network.bssmapCodes;
  placeElements(file, names, parts.elements, standard);
  const topology = {
    file: fileName,
    network,
    keySeed: file.network?.keySeed ?? DEFAULT_KEY_SEED,
    serviceCentre: serviceCentre(file.network ?? {}),
    ...parts,
    ...people,
    ...calls,
    ...(standard && { standard }),
  };
  return withDocument(topology, node);
}

/** Apart from `build`, so that the closure keeps nothing of it but the node. */
const withDocument = (topology: Omit<Topology, "document">, node: Node): Topology =>
  withLazy(topology, "document", () => plainOf(node) as Topology["document"]);

/** A file that another one leads to. If it is unusable, the first is still checked. */
function parseFurther(file: string, context: Context, namedAt?: Field): Field | undefined {
  try {
    return new Field(parseFile(file, context.problems), context);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    for (const problem of error.problems) {
      if (namedAt && problem.line === undefined) namedAt.fail(`${file}: ${problem.message}`);
      else context.problems.push(problem);
    }
    return undefined;
  }
}

/** Each file holds keys of a topology, by themselves or under `override`. */
function overrideFiles({ override = [] }: ReadOptions, context: Context): Field[] {
  return [override].flat().flatMap((file) => {
    const root = parseFurther(file, context);
    if (!root) return [];
    return [(root.node.kind === "map" && root.node.entries.length === 1 && root.find("override")) || root];
  });
}

export function topologyIn(root: Field, options: ReadOptions): Topology | undefined {
  if (!expectKind(root, "topology")) return undefined;
  return build(root, overrideFiles(options, root.context), root.node.source?.file);
}

export function readTopology(file: string, options: ReadOptions = {}): Topology {
  return checked((context) => topologyIn(new Field(parseFile(file, context.problems), context), options));
}

/** `value` is shaped like a topology file. Each of `overrides` is merged into it in turn. */
export function topologyFrom(value: unknown, ...overrides: unknown[]): Topology {
  return checked((context) => {
    const field = (each: unknown) => new Field(nodeFrom(each), context);
    return build(field(value), overrides.map(field));
  });
}

/** The topology of a scenario or load profile: its `topology`, then its `override`, then `--override`. */
export function topologyOf(root: Field, options: ReadOptions): Topology | undefined {
  const given = root.find("topology");
  const own = root.find("override");
  const overrides = [...(own ? [own] : []), ...overrideFiles(options, root.context)];
  if (!given) return undefined;
  if (given.node.kind === "map") return build(given, overrides);
  if (given.node.kind === "list" || isNull(given.node)) return mismatch(given, "a path, or the topology itself");
  const file = given.locate(given.node.text.trim());
  const base = parseFurther(file, root.context, given);
  return base && expectKind(base, "topology") ? build(base, overrides, file) : undefined;
}

const readElsewhere = (schema: JsonSchema): Shape<never> => ({ schema, read: () => undefined });

/** The keys that `topologyOf` reads, for the shape of the file that has them. */
export const TOPOLOGY_KEYS = {
  topology: {
    ...readElsewhere({
      description: "A path relative to this file, or the topology itself.",
      anyOf: [{ type: "string" }, { $ref: "topology.schema.json" }],
    }),
    required: true,
  },
  override: readElsewhere({
    description: "Merged into the topology: maps by key, lists replaced.",
    allOf: [{ $ref: "override.schema.json" }],
  }),
};

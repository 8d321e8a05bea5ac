/** The shapes of names in a step, which are looked up in the topology. */
import { groupCallAddress } from "@vgcs/protocol";
import { type Field, quote, suggest } from "../reader/field";
import * as is from "../reader/scalars";
import { list, refine, type Shape } from "../reader/shapes";
import { linked } from "../topology/elements";
import { article, seriesMember } from "../topology/names";
import type { Topology } from "../topology/types";
import { elementsNamed } from "./fleets";

export type NameKind = "subscriber" | "fixed dispatcher" | "mobile dispatcher" | "group call" | "cell" | "element";

const DISPATCHERS = ["fixed dispatcher", "mobile dispatcher"] as const;
export const MOBILES = ["subscriber", "mobile dispatcher"] as const;
export const TERMINALS = ["subscriber", ...DISPATCHERS] as const;

/** A fixed dispatcher is an element too, so a name can be of two kinds. */
function kindsOf(name: string, topology: Topology): NameKind[] {
  const line = topology.dispatchers.get(name)?.line;
  const kinds: (NameKind | false | undefined)[] = [
    topology.subscribers.has(name) && "subscriber",
    line && `${line} dispatcher`,
    topology.groupCalls.has(name) && "group call",
    topology.cells.has(name) && "cell",
    topology.elements.has(name) && "element",
  ];
  return kinds.filter((kind) => typeof kind === "string");
}

function* namesOf(kinds: readonly NameKind[], topology: Topology): Generator<string> {
  for (const { name, line } of topology.dispatchers.values()) if (kinds.includes(`${line} dispatcher`)) yield name;
  if (kinds.includes("group call")) yield* topology.groupCalls.keys();
  if (kinds.includes("element")) yield* topology.elements.keys();
  if (kinds.includes("cell")) yield* topology.cells.keys();
  if (kinds.includes("subscriber")) yield* topology.subscribers.keys();
}

function fixFor(name: string, kinds: readonly NameKind[], topology: Topology): string {
  const fleet = topology.subscribers.get(name)?.fleet ?? topology.dispatchers.get(name)?.element;
  if (kinds.includes("element") && fleet) return `name its fleet, ${quote(fleet)}, or use loseRadio`;
  const series = seriesMember(name)?.series ?? name;
  if (kinds.includes("subscriber") && topology.subscribers.has(`${series}-1`)) {
    return `${quote(series)} has a count, so name one of them, from ${quote(`${series}-1`)} up to that count`;
  }
  return suggest(name, namesOf(kinds, topology));
}

/** Gives the name back if it is of one of these kinds. `noun` stands for them all in a message. */
export function lookUp(name: string, field: Field, noun: string, kinds: readonly NameKind[]): string | undefined {
  const { topology } = field.context;
  if (!topology) return name;
  const actual = kindsOf(name, topology);
  if (actual.some((kind) => kinds.includes(kind))) return name;
  const what = actual[0]
    ? `${quote(name)} is ${article(actual[0])}, and this needs ${article(noun)}`
    : `unknown ${noun} ${quote(name)}`;
  return field.fail(`${what}: ${fixFor(name, kinds, topology)}`);
}

const named = (noun: string, kinds: readonly NameKind[]): Shape<string> =>
  refine(is.name, (name, field) => lookUp(name, field, noun, kinds));

export const subscriber = named("subscriber", ["subscriber"]);
export const dispatcher = named("dispatcher", DISPATCHERS);
export const mobile = named("mobile", MOBILES);
export const terminal = named("subscriber or dispatcher", TERMINALS);
export const cell = named("cell", ["cell"]);
export const terminalOrCell = named("subscriber, dispatcher or cell", [...TERMINALS, "cell"]);
export const element = refine(is.name, (name, field) =>
  elementsNamed(name, field.context.topology).length > 1 ? name : lookUp(name, field, "element", ["element"]),
);

/** A group call's name, given by name or by reference. */
export const callName = refine(is.name, (name, field) => {
  const { topology } = field.context;
  const byReference = topology?.groupCalls.has(name) ? undefined : topology?.references.get(name);
  return byReference?.name ?? lookUp(name, field, "group call", ["group call"]);
});

export const callReference = refine(
  callName,
  (name, field) => field.context.topology?.groupCalls.get(name)?.reference ?? "",
);

/** Any group ID, since a call to one that does not exist is a test too; or a call's name, for its group ID. */
export const group = refine(is.name, (word, field) => {
  if (/^\d+$/.test(word)) return is.groupId.read(field);
  const name = lookUp(word, field, "group ID or group call", ["group call"]);
  return name && (field.context.topology?.groupCalls.get(name)?.groupId ?? "");
});

export function numberOf(name: string, topology: Topology): string | undefined {
  const call = topology.groupCalls.get(name);
  if (call) return groupCallAddress(topology.network, call.reference);
  return topology.dispatchers.get(name)?.number ?? topology.subscribers.get(name)?.msisdn;
}

/** The digits to dial. A number need not exist. */
export const destination = refine(is.name, (word, field) => {
  const { topology } = field.context;
  const number = (topology && numberOf(word, topology)) ?? is.numberDigits(word);
  return number ?? lookUp(word, field, "name or number", [...TERMINALS, "group call"]);
});

export const link: Shape<[string, string]> = {
  ...refine(list(element), ([a, b], field): [string, string] | undefined => {
    if (field.node.kind !== "list" || field.node.items.length !== 2) return field.fail("give two elements, as [A, B]");
    if (a === undefined || b === undefined) return undefined;
    const { topology } = field.context;
    const elements = topology?.elements;
    // All fleets have the same peers, so the first one speaks for them.
    const [first, second] = [a, b].map((name) => elements?.get(elementsNamed(name, topology)[0] ?? name));
    if (!elements || !first || !second || linked(first, second)) return [a, b];
    const peers = [...elements.values()].filter((other) => linked(first, other)).map(({ name }) => name);
    const some = `${peers.slice(0, 20).join(", ")}${peers.length > 20 ? ", ..." : ""}`;
    return field.fail(`there is no link between ${quote(a)} and ${quote(b)}: ${a} has links to ${some}`);
  }),
  schema: { type: "array", items: is.name.schema, minItems: 2, maxItems: 2 },
};

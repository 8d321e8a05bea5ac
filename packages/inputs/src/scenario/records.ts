/** Patterns for event records: the keys of a line of `records.jsonl`, with names in the place of digits. */
import { DROP_REASONS } from "@vgcs/element";
import { CauseWords, type Role, ROLES } from "@vgcs/protocol";
import * as is from "../reader/scalars";
import { orNone, record, refine, required, type Shape } from "../reader/shapes";
import { ACTION_SHAPES } from "./actions";
import { elementsNamed } from "./fleets";
import * as named from "./names";
import type { RecordPattern } from "./types";

const imsi = refine(is.name, (word, field) => {
  if (/^\d+$/.test(word)) return word;
  const name = named.lookUp(word, field, "subscriber", ["subscriber"]);
  return name && (field.context.topology?.subscribers.get(name)?.imsi ?? "");
});

const FIELDS = {
  call: named.callReference,
  imsi,
  cell: named.cell,
  talkerPriority: is.oneOf("normal", "privileged", "emergency"),
  cause: is.oneOf(...CauseWords),
  dispatcher: named.destination,
  from: named.destination,
  to: named.destination,
  by: named.destination,
  outcome: is.oneOf("delivered", "expired", ...CauseWords),
  reason: is.oneOf(...DROP_REASONS),
  who: named.terminalOrCell,
  verb: is.oneOf(...Object.keys(ACTION_SHAPES)),
  why: is.text,
} satisfies Record<string, Shape<string>>;

/** Which elements write each record, and the fields that a scenario can know beforehand. */
const RECORDS = {
  callSetUp: { roles: ["msc"], fields: ["call", "imsi", "dispatcher"] },
  callReleased: { roles: ["msc"], fields: ["call", "cause"] },
  talker: { roles: ["msc"], fields: ["call", "imsi", "cell", "talkerPriority"] },
  emergencySet: { roles: ["msc"], fields: ["call"] },
  emergencyReset: { roles: ["msc"], fields: ["call"] },
  dispatcherJoined: { roles: ["msc"], fields: ["call", "dispatcher"] },
  dispatcherLeft: { roles: ["msc"], fields: ["call", "dispatcher"] },
  dispatcherTerminated: { roles: ["msc"], fields: ["call", "dispatcher"] },
  shortMessage: { roles: ["smsc"], fields: ["call", "from", "to", "outcome"] },
  callAcknowledged: { roles: ["fleet", "dispatcher"], fields: ["call", "by", "to"] },
  dropped: { roles: ROLES, fields: ["reason"] },
  actionDropped: { roles: ["fleet", "dispatcher", "bss", "msc"], fields: ["who", "verb", "why"] },
} satisfies Record<string, { roles: readonly Role[]; fields: (keyof typeof FIELDS)[] }>;

const keys = record({
  record: required(is.oneOf(...(Object.keys(RECORDS) as (keyof typeof RECORDS)[]))),
  element: named.element,
  ...Object.fromEntries(Object.entries<Shape<string>>(FIELDS).map(([name, shape]) => [name, orNone(shape)])),
});

/** A pattern that could never match is refused, or `expectNoRecord` would pass. */
export const recordPattern = refine(keys, ({ $: map, record, element, ...given }, field): RecordPattern | undefined => {
  if (!record) return undefined;
  const kind: { roles: readonly string[]; fields: string[] } = RECORDS[record];
  for (const name of Object.keys(given).filter((each) => !kind.fields.includes(each))) {
    map.at(name).fail(`a ${record} record has no ${name}: it has ${kind.fields.join(", ")}`);
  }
  const { topology } = field.context;
  const able = [...(topology?.elements.values() ?? [])].filter(({ role }) => kind.roles.includes(role));
  const meant = element === undefined ? undefined : elementsNamed(element, topology);
  const writers = able.map(({ name }) => name).filter((name) => meant?.includes(name) ?? true);
  if (topology && writers.length === 0) {
    const fix = able.length > 0 ? `name one of ${able.map(({ name }) => name).join(", ")}` : "no element here does";
    return map.at("element").fail(`${element ?? "the network"} writes no ${record} record: ${fix}`);
  }
  return { record, element, writers, fields: given as RecordPattern["fields"] };
});

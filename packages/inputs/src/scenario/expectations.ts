/** The shape of `expect`: names, each with the fields that its kind has. */
import type { Field } from "../reader/field";
import { isBlank } from "../reader/nodes";
import * as is from "../reader/scalars";
import { list, mismatch, orNone, record, refine, set, type Shape } from "../reader/shapes";
import * as named from "./names";
import type { CallFields, DispatcherFields, Expected, SubscriberFields } from "./types";

type FieldShapes<F> = { [K in keyof F]-?: Shape<Exclude<F[K], undefined>> };

const CAUSES = [
  "busy",
  "preempted",
  "notAuthorized",
  "notSubscribed",
  "noSuchCall",
  "congestion",
  "released",
  "radioLost",
] as const;

/** An indication that has no value is off. */
const indication = refine(orNone(is.flag), (value) => value ?? false);

const calls = set(named.callName);

const TERMINAL = {
  call: orNone(named.callName),
  emergency: indication,
  cause: orNone(is.oneOf(...CAUSES)),
  inbox: list(is.text),
  hears: set(named.terminal),
  report: orNone(is.oneOf("accepted", "failed")),
  acknowledgedBy: set(named.subscriber),
};

const SUBSCRIBER: FieldShapes<SubscriberFields> = {
  state: is.oneOf("idle", "listening", "requesting", "talking", "dedicated"),
  ...TERMINAL,
  cell: named.cell,
  registered: is.flag,
  channel: orNone(is.oneOf("group", "dedicated")),
  rate: orNone(is.oneOf("full", "half")),
  uplink: orNone(is.oneOf("free", "busy")),
  talkerPriority: orNone(is.oneOf("normal", "privileged", "emergency")),
  talkerInfo: orNone(is.text),
  muted: indication,
  paged: orNone(is.oneOf("sms", "call")),
  notified: calls,
};

const DISPATCHER: FieldShapes<DispatcherFields> = {
  state: is.oneOf("idle", "connected", "held"),
  ...TERMINAL,
  info: orNone(is.text),
  waiting: calls,
  held: calls,
  grantTone: is.flag,
};

const status = is.oneOf("ongoing", "none");
const CALL: FieldShapes<CallFields> = { status, cells: set(named.cell) };

/** A null that was passed over would leave a field unchecked, and a blank is more likely a slip than `none`. */
const stated = (shape: Shape<unknown>): Shape<unknown> => ({
  ...shape,
  readsNull: true,
  read: (field) => (isBlank(field.node) ? mismatch(field, "what to expect, or none") : shape.read(field)),
});

/** A map of fields, or one word for the field `short`. */
function fields<F>(shapes: FieldShapes<F>, short: keyof F & string): Shape<F> {
  const entries = Object.entries<Shape<unknown>>(shapes).map(([key, shape]) => [key, stated(shape)]);
  const map = record(Object.fromEntries(entries) as Record<string, Shape<unknown>>);
  const word: Shape<unknown> = shapes[short];
  return {
    read(field) {
      if (field.node.kind !== "map") return { [short]: word.read(field) } as F;
      if (field.node.entries.length === 0) return field.fail(`expects nothing: give a field, such as \`${short}\``);
      const { $: _map, ...values } = map.read(field) ?? {};
      return values as F;
    },
    schema: { anyOf: [word.schema, map.schema] },
  };
}

const subscriber = fields<SubscriberFields>(SUBSCRIBER, "state");
const dispatcher = fields<DispatcherFields>(DISPATCHER, "state");
const call = fields<CallFields>(CALL, "status");

const subject = refine(is.name, (name, field) =>
  named.lookUp(name, field, "subscriber, dispatcher or group call", [...named.TERMINALS, "group call"]),
);

function expected(name: string, field: Field): Expected | undefined {
  const { topology } = field.context;
  if (!topology) return undefined;
  if (topology.groupCalls.has(name)) return { kind: "call", name, fields: call.read(field) ?? {} };
  if (topology.dispatchers.has(name)) return { kind: "dispatcher", name, fields: dispatcher.read(field) ?? {} };
  return { kind: "subscriber", name, fields: subscriber.read(field) ?? {} };
}

export const expectShape: Shape<Expected[]> = {
  read(field) {
    if (field.node.kind !== "map") return mismatch(field, "a map of names, such as { driver1: talking }");
    if (field.node.entries.length === 0) return field.fail("expects nothing: give a name and what must hold of it");
    return field.node.entries.flatMap(({ key, value }) => {
      const name = subject.read(field.child(key.text, key));
      return (name !== undefined && expected(name, field.child(key.text, value))) || [];
    });
  },
  schema: {
    type: "object",
    minProperties: 1,
    additionalProperties: { anyOf: [subscriber.schema, dispatcher.schema, call.schema] },
  },
};

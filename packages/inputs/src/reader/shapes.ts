/**
 * A shape reads one kind of value, and describes it as JSON Schema. Unlike a validator that passes or fails as a whole,
 * it returns what it could read, so that the checks across keys still run and every error is reported at once.
 */
import { fold, quote, suggest, type Field } from "./field";
import { isBlank, isNull, type Node } from "./nodes";
import { FOREIGN_COMMENT } from "./syntax";

export type JsonSchema = Record<string, unknown>;

export interface Shape<T> {
  /** `undefined` if the value is bad, which has then been reported. */
  read(field: Field): T | undefined;
  schema: JsonSchema;
  /** The same value with each keyword in its documented spelling and each path absolute, so that two can be merged. */
  canonical?(field: Field): Node;
  required?: boolean;
  /** `null` has a meaning of its own here, and is not the same as leaving the key out. */
  readsNull?: boolean;
}

export type ValueOf<S> = S extends Shape<infer T> ? T : never;

export const canonical = (shape: Shape<unknown> | undefined, field: Field): Node =>
  shape?.canonical?.(field) ?? field.node;

export const required = <T>(shape: Shape<T>): Shape<T> => ({ ...shape, required: true });

/** Adds what an editor shows beside the key. */
export const about = <T>(description: string, shape: Shape<T>): Shape<T> => ({
  ...shape,
  schema: { description, ...shape.schema },
});

/** Gives a schema that is used in several places a name, under which it is written once. */
export const titled = <T>(title: string, shape: Shape<T>): Shape<T> => ({
  ...shape,
  schema: { title, ...shape.schema },
});

export function refine<T, U>(shape: Shape<T>, next: (value: T, field: Field) => U | undefined): Shape<U> {
  return {
    ...shape,
    read(field) {
      const value = shape.read(field);
      return value === undefined ? undefined : next(value, field);
    },
  };
}

/** A value with its field, for a check that comes later. */
export interface Located<T> {
  value: T;
  field: Field;
}

export const located = <T>(shape: Shape<T>): Shape<Located<T>> => refine(shape, (value, field) => ({ value, field }));

export function mismatch(field: Field, wanted: string): undefined {
  const { node } = field;
  if (isBlank(node)) return field.fail(`has no value: give ${wanted} (in quotes, if it begins with #)`);
  return field.fail(`expected ${wanted}, but found ${node.kind === "scalar" ? quote(node.text) : `a ${node.kind}`}`);
}

const isWord = (node: Node, word: string): boolean => node.kind === "scalar" && fold(node.text) === fold(word);

const isNone = (node: Node): boolean => isNull(node) || isWord(node, "none");

/** One of two shapes, by whether the value is a map. */
export function scalarOrMap<A, B>(scalar: Shape<A>, map: Shape<B>): Shape<A | B> {
  const pick = (field: Field) => (field.node.kind === "map" ? map : scalar);
  return {
    read: (field) => pick(field).read(field),
    canonical: (field) => canonical(pick(field), field),
    schema: { anyOf: [scalar.schema, map.schema] },
  };
}

/** `none` gives `null`. */
export const orNone = <T>(shape: Shape<T>): Shape<T | null> => ({
  read: (field) => (isNone(field.node) ? null : shape.read(field)),
  schema: { anyOf: [shape.schema, { enum: ["none", null] }] },
  readsNull: true,
});

export const orAll = <T>(shape: Shape<T>): Shape<T | "all"> => ({
  read(field) {
    const { node } = field;
    const only = node.kind === "list" && node.items.length === 1 ? node.items[0] : node;
    return only && isWord(only, "all") ? "all" : shape.read(field);
  },
  schema: { anyOf: [{ const: "all" }, shape.schema] },
});

/** A list, or one item by itself, or `none`. Bad items are left out. `atLeastOne` names what an empty list lacks. */
export function list<T>(item: Shape<T>, atLeastOne?: string): Shape<T[]> {
  const array = { type: "array", items: item.schema };
  return {
    read(field) {
      const { node } = field;
      const single = isNone(node) ? [] : [field];
      const fields = node.kind === "list" ? node.items.map((value, index) => field.child(index, value)) : single;
      if (atLeastOne && fields.length === 0) return field.fail(`is empty: give at least one ${atLeastOne}`);
      return fields.map((each) => item.read(each)).filter((value) => value !== undefined);
    },
    readsNull: !atLeastOne,
    schema: {
      anyOf: atLeastOne ? [{ ...array, minItems: 1 }, item.schema] : [array, item.schema, { enum: ["none", null] }],
    },
  };
}

/** A list in which no value may come twice. */
export function set<T>(item: Shape<T>, atLeastOne?: string): Shape<T[]> {
  return refine(list(located(item), atLeastOne), (items) => {
    const values = new Set<T>();
    for (const { value, field } of items) {
      if (values.has(value)) field.fail(`duplicate ${quote(String(value))}: remove one`);
      values.add(value);
    }
    return [...values];
  });
}

export interface Keyed<T> {
  key: string;
  keyField: Field;
  /** Absent if it is bad. The key still counts, so that what refers to it is not blamed as well. */
  value?: T;
}

/** A map whose keys the user chooses. */
export function keyed<T>(key: Shape<string>, value: Shape<T>): Shape<Keyed<T>[]> {
  return {
    read(field) {
      if (isNone(field.node) || (field.node.kind === "list" && field.node.items.length === 0)) return [];
      if (field.node.kind !== "map") return mismatch(field, "a map, with a `name:` for each entry");
      return field.node.entries.flatMap((entry) => {
        const keyField = field.child(entry.key.text, entry.key);
        const name = key.read(keyField);
        const read = value.read(keyField.with(entry.value));
        return name === undefined ? [] : [{ key: name, keyField, value: read }];
      });
    },
    canonical(field) {
      if (field.node.kind !== "map") return field.node;
      const entries = field.node.entries.map((e) => ({ ...e, value: canonical(value, field.with(e.value)) }));
      return { ...field.node, entries };
    },
    schema: { anyOf: [{ type: "object", additionalProperties: value.schema }, { const: "none" }] },
  };
}

type Shapes = Record<string, Shape<unknown>>;

/** A key is absent if it was left out or is bad. `$` is the map itself. */
export type Values<S extends Shapes> = { [K in keyof S]?: ValueOf<S[K]> } & { $: Field };

function unknownKey(field: Field, word: string, value: Node, keys: readonly string[]): undefined {
  let fix = suggest(word, keys, 20);
  // Between braces, YAML takes such a comment for the start of the next key.
  if (/^\/[/*]/.test(word)) fix = FOREIGN_COMMENT;
  else if (isBlank(value) && word.includes(":")) fix = "put a space after the colon";
  else if (isBlank(value) && !fix.endsWith("?")) fix += "; a text with a comma needs quotes";
  return field.fail(`unknown key ${quote(word)}: ${fix}`);
}

/** A map whose keys are keywords. At a file's top, `$schema` and keys that begin with `x-` are passed over. */
export function record<S extends Shapes>(shapes: S, options: { top?: boolean } = {}): Shape<Values<S>> {
  const keys = Object.keys(shapes);
  const spelling = new Map(keys.map((key) => [fold(key), key]));
  const needed = keys.filter((key) => shapes[key]?.required);
  const ignored = (word: string) => options.top === true && /^(x-|\$schema$)/i.test(word);
  return {
    read(field) {
      const { node } = field;
      if (node.kind !== "map" && !isNull(node)) return mismatch(field, `a map with keys such as \`${keys[0]}:\``);
      const values: Record<string, unknown> = { $: field };
      const seen = new Set<string>();
      const misspelt: string[] = [];
      for (const entry of node.kind === "map" ? node.entries : []) {
        const word = entry.key.text;
        const key = spelling.get(fold(word));
        const shape = key === undefined ? undefined : shapes[key];
        if (key === undefined || !shape) {
          if (ignored(word)) continue;
          unknownKey(field.child(word, entry.key), word, entry.value, keys);
          misspelt.push(suggest(word, keys));
        } else if (seen.has(key)) field.child(key, entry.key).fail(`duplicate key ${quote(key)}: remove one`);
        else {
          seen.add(key);
          // `null` leaves the default. A blank does not, since it may be a value that # has turned into a comment.
          const unset = isNull(entry.value) && !isBlank(entry.value) && !shape.required && !shape.readsNull;
          if (!unset) values[key] = shape.read(field.child(key, entry.value));
        }
      }
      for (const key of needed) {
        if (seen.has(key) || misspelt.some((fix) => fix.endsWith(`"${key}"?`))) continue;
        field.fail(`the key "${key}" is missing: add it`);
      }
      return values as Values<S>;
    },
    canonical(field) {
      if (field.node.kind !== "map") return field.node;
      const entries = field.node.entries
        .filter(({ key }) => !ignored(key.text))
        .map(({ key, value }) => {
          const text = spelling.get(fold(key.text));
          if (text === undefined) return { key, value };
          return { key: { ...key, text }, value: canonical(shapes[text], field.with(value)) };
        });
      return { ...field.node, entries };
    },
    schema: {
      type: "object",
      properties: Object.fromEntries(keys.map((key) => [key, shapes[key]?.schema])),
      ...(needed.length > 0 && { required: needed }),
      ...(options.top && { patternProperties: { "^(x-|\\$schema$)": {} } }),
      additionalProperties: false,
    },
  };
}

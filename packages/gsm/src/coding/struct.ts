/** Fields in a fixed order, and the TypeScript types that follow from a table of fields. */
import type { Reader } from "./reader";
import type { Value } from "./values";
import type { Writer } from "./writer";

export type Plain<T> = { [K in keyof T]: T[K] } & {};

/** The decoded value of a field, or of a tagged element. */
export type Decoded<F> = F extends Value<infer T> ? T : F extends { value: Value<infer T> } ? T : never;

type RequiredKey<F, K> = undefined extends Decoded<F> ? never : K;
type OptionalKey<F, K> = [Decoded<F>] extends [undefined] ? never : undefined extends Decoded<F> ? K : never;

/** The object that a table of fields reads and writes. */
export type Shape<F> = Plain<
  { -readonly [K in keyof F as RequiredKey<F[K], K>]: Decoded<F[K]> } & {
    -readonly [K in keyof F as OptionalKey<F[K], K>]?: Decoded<F[K]>;
  }
>;

export type Values = Record<string, Value<unknown>>;
export type Members = Record<string, unknown>;

/** Reads and writes some members of an object. */
export interface Part {
  readInto(reader: Reader, target: Members): void;
  writeFrom(writer: Writer, source: Members): void;
}

export function sequence(fields: Values): Part {
  const entries = Object.entries(fields).map(([name, value]) => ({ name, value }));
  return {
    readInto(reader, target) {
      for (const { name, value } of entries) {
        const result = value.read(reader);
        if (result !== undefined) target[name] = result;
      }
    },
    writeFrom(writer, source) {
      for (const { name, value } of entries) value.write(writer, source[name]);
    },
  };
}

function membersOf(writer: Writer, value: unknown): Members {
  return typeof value === "object" && value !== null ? (value as Members) : writer.fail("needs an object");
}

export const objectOf = <T>(part: Part): Value<T> => ({
  read(reader) {
    const target: Members = {};
    part.readInto(reader, target);
    return target as T;
  },
  write: (writer, value) => part.writeFrom(writer, membersOf(writer, value)),
});

export const struct = <F extends Values>(fields: F) => objectOf<Shape<F>>(sequence(fields));

/** A value between spare bits. */
export const padded = <T>(before: number, value: Value<T>, after = 0): Value<T> => ({
  read(reader) {
    if (before) reader.spare(before);
    const result = value.read(reader);
    if (after) reader.spare(after);
    return result;
  },
  write(writer, given) {
    writer.bits(0, before);
    value.write(writer, given);
    writer.bits(0, after);
  },
});

export type Forms = Record<string, readonly [code: number, fields: Values]>;
export type FormOf<F extends Forms> = { [K in keyof F]: Plain<{ form: K } & Shape<F[K][1]>> }[keyof F];

/** A code of `bits` bits that selects the fields which follow it. The decoded object names them in `form`. */
export function choice<const F extends Forms>(bits: number, forms: F): Value<FormOf<F>> {
  const all = Object.entries(forms).map(([form, [code, fields]]) => ({ form, code, part: sequence(fields) }));
  return objectOf({
    readInto(reader, target) {
      const given = reader.bits(bits);
      const { form, part } = all.find(({ code }) => code === given) ?? reader.invalid("has a reserved form");
      target.form = form;
      part.readInto(reader, target);
    },
    writeFrom(writer, source) {
      const { code, part } = all.find(({ form }) => form === source.form) ?? writer.fail("has an unknown form");
      writer.bits(code, bits);
      part.writeFrom(writer, source);
    },
  });
}

/** The tests that every codec must pass, made from its vectors. */
import fc from "fast-check";
import { DecodingError, EncodingError } from "../index";
import { hex, leavesOf, type Vector } from "./vector";

interface Subject<Message, V> {
  vectors: V[];
  /** The names of all its messages. */
  types: string[];
  decode(octets: Uint8Array, vector: V): Message;
  encode(message: Message): Uint8Array;
  /** Whether a message gives its own length, so that any cut shows. */
  framed: boolean;
  /** Makes a damaged message's length right again, so that the damage reaches its elements. */
  reframe?(octets: Uint8Array): Uint8Array;
}

const RUNS = { seed: 1, numRuns: 1500 };

/** The result, or the error if it is of this class. */
export function outcome<T, E>(expected: new (...given: never[]) => E, run: () => T): T | E {
  try {
    return run();
  } catch (error) {
    if (error instanceof expected) return error;
    throw error;
  }
}

const damage = fc.array(
  fc.record({ kind: fc.constantFrom("flip", "flip", "set", "insert", "remove"), at: fc.nat(255), octet: fc.nat(255) }),
  { minLength: 1, maxLength: 4 },
);

function damaged(octets: Uint8Array, changes): Uint8Array {
  const result = [...octets];
  for (const { kind, at, octet } of changes) {
    const index = at % Math.max(1, result.length);
    if (kind === "flip") result[index] ^= 1 << (octet & 7);
    else result.splice(index, kind === "insert" ? 0 : 1, ...(kind === "remove" ? [] : [octet]));
  }
  return Uint8Array.from(result);
}

const withLeaf = (whole, [key, ...path], leaf) =>
  key === undefined
    ? leaf
    : Object.assign(Array.isArray(whole) ? [...whole] : { ...whole }, { [key]: withLeaf(whole[key], path, leaf) });

/** Other values of the same kind, of which some fit the field and some do not. */
function othersLike(value) {
  if (typeof value === "number")
    return fc.oneof(fc.nat(17), fc.nat(2 ** 17), fc.constantFrom(-1, 0.5, NaN, 2 ** 32 - 1, 2 ** 32));
  if (typeof value === "boolean") return fc.boolean();
  if (typeof value === "string") return fc.oneof(fc.stringMatching(/^[1-9]\d{0,16}$/), fc.constantFrom("", "x", "12x"));
  return fc.oneof(
    fc.uint8Array({ minLength: value.length, maxLength: value.length }),
    fc.uint8Array({ maxLength: 300, size: "max" }),
  );
}

/** These name a choice, are a set, or come back with other zeros or unused bits. They have tests of their own. */
const NOT_VERBATIM = /^(type|direction)$|algorithms|compressedInfo|\.vstkRand|sms\.(content|bits)/;

export function checkCodec<Message extends { type: string }, V extends Vector<Message>>(subject: Subject<Message, V>) {
  const { vectors, types, decode, encode, framed, reframe = (octets) => octets } = subject;

  it("has a vector for each message", () => {
    expect([...new Set(vectors.map(({ message }) => message.type))].sort()).toEqual(types.toSorted());
  });

  it.each(vectors.map((each) => [each.message.type, each] as const))(
    "reads and writes %s, and notices any cut",
    (_, each) => {
      const { octets, message } = each;
      expect(decode(octets, each)).toStrictEqual(message);
      expect(hex(encode(message))).toBe(hex(octets));
      for (let length = 0; length < octets.length; length++) {
        const cut = octets.slice(0, length);
        if (framed) expect(outcome(DecodingError, () => decode(cut, each))).toMatchObject({ fault: "cut" });
        const mended = reframe(cut);
        const result = outcome(DecodingError, () => decode(mended, each));
        if (result instanceof DecodingError) continue;
        // The cut took only optional elements or padding.
        expect(result).not.toEqual(message);
        expect(hex(encode(result))).toBe(hex(mended));
      }
    },
  );

  it("refuses damaged octets with a DecodingError, or reads them so that they are written again as they were", () => {
    let accepted = 0;
    const property = fc.property(fc.constantFrom(...vectors), damage, fc.boolean(), (each, changes, mend) => {
      const octets = mend ? reframe(damaged(each.octets, changes)) : damaged(each.octets, changes);
      const result = outcome(DecodingError, () => decode(octets, each));
      if (result instanceof DecodingError) return result.offset <= octets.length;
      accepted++;
      return hex(encode(result)) === hex(octets);
    });
    fc.assert(property, RUNS);
    expect(accepted).toBeGreaterThan(RUNS.numRuns / 20);
  });

  it("throws nothing but a DecodingError for any octets", () => {
    const property = fc.property(
      fc.constantFrom(...vectors),
      fc.nat(12),
      fc.uint8Array({ maxLength: 40 }),
      (each, kept, noise) => {
        outcome(DecodingError, () => decode(reframe(Uint8Array.of(...each.octets.subarray(0, kept), ...noise)), each));
      },
    );
    fc.assert(property, RUNS);
  });

  it("refuses a field's new value with an EncodingError, or reads that value back", () => {
    const leaves = vectors.flatMap((each) =>
      leavesOf(each.message)
        .filter(({ path }) => !NOT_VERBATIM.test(path.join(".")))
        .map((leaf) => ({ each, ...leaf })),
    );
    const changes = fc
      .constantFrom(...leaves)
      .chain((leaf) => othersLike(leaf.value).map((value) => ({ ...leaf, value })));
    let accepted = 0;
    const property = fc.property(changes, ({ each, path, value }) => {
      const octets = outcome(EncodingError, () => encode(withLeaf(each.message, path, value)));
      if (octets instanceof EncodingError) return;
      accepted++;
      const decoded = decode(octets, each);
      // The decoder leaves out a usual value, which must then be written as the given one was.
      expect(path.reduce((member, key) => member?.[key], decoded) ?? value).toEqual(value);
      expect(decoded).not.toHaveProperty("received");
      expect(hex(encode(decoded))).toBe(hex(octets));
    });
    fc.assert(property, RUNS);
    expect(accepted).toBeGreaterThan(RUNS.numRuns / 5);
  });
}

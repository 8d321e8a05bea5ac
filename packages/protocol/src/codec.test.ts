/** The generated codec, held against protobufjs reading proto/ by reflection, as a foreign element would. */
import { join } from "node:path";
import fc from "fast-check";
import { Enum, loadSync, Type, Writer } from "protobufjs";
import { decodeFrame, encodeFrame, MAX_FRAME_OCTETS, WireError } from "./codec";
import { MESSAGE_FIELDS } from "./generated/envelope";

const root = loadSync(join(__dirname, "../../../proto/envelope.proto")).resolveAll();
const Envelope = root.lookupType("vgcs.Envelope");
const bodies = Envelope.oneofs.body.fieldsArray;
const nameOf = (field) => field.name.replace(/[A-Z]/g, "_$&").toUpperCase();
const seeded = { seed: 43068, numRuns: 30 };

const SCALARS = {
  string: fc.string({ unit: "grapheme", maxLength: 12 }),
  bool: fc.boolean(),
  uint32: fc.integer({ min: 0, max: 2 ** 32 - 1 }),
  uint64: fc.maxSafeNat(),
  fixed32: fc.integer({ min: 0, max: 2 ** 32 - 1 }),
  bytes: fc.uint8Array({ maxLength: 20 }),
};

function anyValue({ resolvedType, type }) {
  if (resolvedType instanceof Type) return anyMessage(resolvedType);
  return resolvedType instanceof Enum ? fc.constantFrom(...Object.values(resolvedType.values)) : SCALARS[type];
}

function anyMessage(type) {
  const fields = type.fieldsArray.map((field) => [
    field.name,
    field.repeated ? fc.array(anyValue(field), { maxLength: 3 }) : anyValue(field),
  ]);
  const requiredKeys = type.fieldsArray.filter((field) => !field.partOf).map((field) => field.name);
  return fc.record(Object.fromEntries(fields), { requiredKeys });
}

const written = (envelope) => Envelope.encode(Envelope.fromObject(envelope)).finish();
const read = (octets) => Envelope.toObject(Envelope.decode(octets), { defaults: true, longs: Number, bytes: String });
const anyOctets = fc.oneof(...bodies.map((body) => anyValue(body).map((value) => written({ [body.name]: value }))));

test("the codec has exactly the messages of proto/", () => {
  expect(Object.keys(MESSAGE_FIELDS).sort()).toEqual(bodies.map(nameOf).sort());
});

test("every message keeps its values on the way from another implementation and back", () => {
  for (const body of bodies) {
    const property = fc.property(anyValue(body), fc.maxSafeNat(), (value, clock) => {
      const octets = written({ clock, [body.name]: value });
      const frame = decodeFrame(octets);
      expect(frame.message.type).toBe(nameOf(body));
      expect(read(encodeFrame(frame))).toEqual(read(octets));
    });
    fc.assert(property, seeded);
  }
});

test("unknown fields are passed over, in the envelope and in a message", () => {
  const unknown = (writer) =>
    writer
      .uint32(9000 << 3)
      .uint64(7)
      .uint32((9001 << 3) | 2)
      .string("later");
  const writer = unknown(Writer.create()).uint32((Envelope.fields.helloRefused.id << 3) | 2);
  const octets = unknown(writer.fork()).uint32(10).string("no").ldelim().finish();
  expect(decodeFrame(octets).message).toEqual({ type: "HELLO_REFUSED", reason: "no" });
});

test("a message of an unknown type gives a frame without one", () => {
  const octets = Writer.create()
    .uint32((9000 << 3) | 2)
    .string("later");
  expect(decodeFrame(octets.finish()).message).toBeUndefined();
});

test("a message that is cut short is refused", () => {
  const property = fc.property(anyOctets, fc.nat(), (octets, cut) => {
    expect(() => decodeFrame(octets.subarray(0, 1 + (cut % (octets.length - 1))))).toThrow(WireError);
  });
  fc.assert(property, { ...seeded, numRuns: 1000 });
});

test("a damaged message is refused, or else read as one that can be sent on", () => {
  const property = fc.property(anyOctets, fc.nat(), fc.integer({ min: 1, max: 255 }), (octets, at, flip) => {
    const damaged = Buffer.from(octets);
    damaged[at % damaged.length] ^= flip;
    let frame;
    try {
      frame = decodeFrame(damaged);
    } catch (error) {
      return error instanceof WireError;
    }
    return !frame.message || decodeFrame(encodeFrame(frame)).message.type === frame.message.type;
  });
  fc.assert(property, { ...seeded, numRuns: 3000 });
});

test("a message over 64 KiB is neither written nor read", () => {
  const reason = "x".repeat(MAX_FRAME_OCTETS);
  expect(() => encodeFrame({ message: { type: "HELLO_REFUSED", reason } })).toThrow("over the limit of 65536");
  expect(() => decodeFrame(written({ helloRefused: { reason } }))).toThrow("over the limit of 65536");
});

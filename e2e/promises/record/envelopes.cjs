/** One envelope of each message type with every field set, encoded by a checkout's own codec. */
const { join } = require("node:path");
const { buildSync } = require("esbuild");
const { Enum, loadSync, Type } = require("protobufjs");

const KEY = Buffer.from("000102030405060708090a0b0c0d0e0f", "hex");

/** The library does not export the codec, so it is bundled from the checkout's source. */
function loadCodec(checkout, folder) {
  const outfile = join(folder, "codec.cjs");
  buildSync({
    entryPoints: [join(checkout, "packages/protocol/src/codec.ts")],
    bundle: true,
    platform: "node",
    outfile,
  });
  return require(outfile);
}

/** A value differs from its field's default and, unless it is a flag, from the other values of its message. */
function valueOf({ name, id, type, resolvedType }, item) {
  if (resolvedType instanceof Type) return filled(resolvedType);
  if (resolvedType instanceof Enum) {
    const words = Object.keys(resolvedType.values).slice(1);
    return words[id % words.length].toLowerCase().replace(/_(.)/g, (_, letter) => letter.toUpperCase());
  }
  return {
    string: `${name} ü${item}`,
    bytes: Buffer.of(id, 0, 255),
    bool: true,
    uint32: 2 ** 31 + id,
    fixed32: 2 ** 31 + id,
    uint64: 2 ** 40 + id,
  }[type];
}

const filled = (type) =>
  Object.fromEntries(
    type.fieldsArray.map((field) => [
      field.name,
      field.repeated ? [valueOf(field, 1), valueOf(field, 2)] : valueOf(field, ""),
    ]),
  );

exports.recordEnvelopes = (checkout, folder) => {
  const { encodeFrame } = loadCodec(checkout, folder);
  const proto = loadSync(join(checkout, "proto/envelope.proto")).resolveAll();
  const frames = proto.lookupType("vgcs.Envelope").oneofs.body.fieldsArray.map(({ name, id, resolvedType }) => ({
    message: { type: name.replace(/[A-Z]/g, "_$&").toUpperCase(), ...filled(resolvedType) },
    clock: 2 ** 40 + id,
  }));
  const onAir = {
    ...frames.find(({ message }) => message.type === "UPLINK_BUSY"),
    air: filled(proto.lookupType("Air")),
  };
  const encoded = (frame, key) => ({
    frame,
    key: key?.toString("hex"),
    octets: Buffer.from(encodeFrame(frame, key)).toString("hex"),
  });
  return [...[...frames, onAir].map((frame) => encoded(frame)), encoded(onAir, KEY)];
};

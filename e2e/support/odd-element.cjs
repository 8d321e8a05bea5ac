/**
 * A right element that is not ours to the letter: the built-in one, made slow, with a field that we do not know in every
 * envelope and every body, and with messages that we do not know.
 */
const { readFileSync } = require("node:fs");
const { createRequire } = require("node:module");
const { dirname, join } = require("node:path");
const { runInThisContext } = require("node:vm");
const { Reader, Writer } = require("protobufjs/minimal");

const LATE = Number(process.argv[2]);
const FIRST_BODY = 10;
const unknownField = (number) =>
  Writer.create()
    .uint32((number << 3) | 2)
    .string("new")
    .finish();

function withUnknownFields(octets) {
  const [reader, writer] = [Reader.create(octets), Writer.create()];
  while (reader.pos < reader.len) {
    const tag = reader.uint32();
    if ((tag & 7) === 0) writer.uint32(tag).uint64(reader.uint64());
    else
      writer.uint32(tag).bytes(Buffer.concat([reader.bytes(), ...(tag >> 3 >= FIRST_BODY ? [unknownField(99)] : [])]));
  }
  return Buffer.concat([unknownField(9), writer.finish()]);
}

const config = JSON.parse(readFileSync(process.env.VGCS_CONFIG, "utf8"));
const file = join(__dirname, `../../dist/roles/${config.provisioning.role}.js`);
const hook = "encodeFrame = module.wrap(encodeFrame); })";
const bundle = {
  exports: {},
  wrap: (encode) => (frame, key) =>
    frame.message.type === "UNKNOWN" ? unknownField(999) : withUnknownFields(encode(frame, key)),
};
const source = readFileSync(file, "utf8").replace(/\}\)\s*$/, `;${hook}`);
runInThisContext(source)(createRequire(file), bundle, bundle.exports, file, dirname(file));

const { role, main } = bundle.exports;
const { create } = role;
role.create = (host, provisioning) => {
  const send = (peer, ...frame) =>
    host.isUp(peer) &&
    setTimeout(() => {
      host.send(peer, { type: "UNKNOWN" });
      host.send(peer, ...frame);
    }, LATE);
  return create(new Proxy(host, { get: (it, name) => (name === "send" ? send : it[name].bind(it)) }), provisioning);
};
main(config, { foreign: true }).then((code) => process.exit(code));

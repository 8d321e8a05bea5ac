// A register's process: its configuration, its socket, and the handshake of proto/link.proto.
const { createSocket } = require("node:dgram");
const { readFileSync } = require("node:fs");
const { isIPv6 } = require("node:net");
const { join } = require("node:path");
const protobuf = require("protobufjs");
const sctp = require("./sctp");

const VERSION = 1;
const COULD_NOT_START = 3;
const MESSAGES = ["gcrRestore", "vgcsAtrReq", "vgcsTermin", "gcrSmsInterrogation"];

const Envelope = protobuf.loadSync(join(__dirname, "../../proto/envelope.proto")).lookupType("vgcs.Envelope");

function converse(association, provisioning, Register) {
  const { name, msc } = provisioning;
  const network = `${provisioning.network.mcc}-${provisioning.network.mnc}`;
  const send = (envelope) => association.send(Envelope.encode(Envelope.fromObject(envelope)).finish());
  // The marks last as long as the link.
  let register;

  function greet(hello = {}) {
    const expected = Object.entries({ name: msc, role: "msc", network, version: VERSION });
    const wrong = expected.find(([field, value]) => hello[field] !== value);
    if (wrong) return send({ helloRefused: { reason: `${wrong[0]} is ${hello[wrong[0]]}, not ${wrong[1]}` } });
    register = new Register(provisioning);
    send({ hello: { name, role: "gcr", network, version: VERSION } });
    console.log(`link to ${msc} is up`);
  }

  association.on("close", () => console.log(`link to ${msc} is down`));
  association.on("message", (bytes) => {
    const envelope = Envelope.toObject(Envelope.decode(bytes), { oneofs: true, longs: String });
    if (!register) return greet(envelope.hello);
    if (!MESSAGES.includes(envelope.body)) return console.log(`dropped ${envelope.body ?? "an unknown message"}`);
    const answer = register[envelope.body](envelope[envelope.body]);
    // With the question's clock, the trace shows the answer after it whatever the hosts' clocks say.
    if (answer) send({ clock: envelope.clock, ...answer });
  });
}

function serve(Register) {
  const { provisioning, listen } = JSON.parse(readFileSync(process.env.VGCS_CONFIG, "utf8"));
  const socket = createSocket(isIPv6(listen.host) ? "udp6" : "udp4");
  socket.on("error", (error) => {
    console.log(`${provisioning.name} cannot listen on ${listen.host}:${listen.port}: ${error.code}`);
    process.exit(COULD_NOT_START);
  });
  sctp.listen(socket, (association) => converse(association, provisioning, Register));
  socket.bind(listen.port, listen.host, () => console.log(`listening on ${listen.host}:${listen.port}`));
  process.on("SIGTERM", () => process.exit(0));
}

module.exports = { serve };

// osmo-msc 1.13 sends the UPLINK SEIZED COMMAND and UPLINK RELEASE COMMAND that are due to each other BSS to the
// talker's own, so no call works across two BSSs. On request, this relay between osmo-msc and osmo-stp gives each such
// command to the BSS that it was meant for. It makes up no message, and changes no other.
const { once } = require("node:events");
const { connect, createServer } = require("node:net");

/** RFC 4666 3.1 and 3.3.1. */
const [HEADER, DATA, PROTOCOL_DATA] = [8, 0x0101, 0x0210];
const [DPC, SCCP] = [4, 12];
/** ITU-T Q.713 2.1. */
const [CR, CC, RLSD, RLC, DT1] = [1, 2, 4, 5, 6];
/** TS 48.008 3.2.2.1. */
const [VGCS_SETUP, UPLINK_RELEASE_COMMAND, UPLINK_SEIZED_COMMAND] = [0x04, 0x4c, 0x4d];

/** The routing label and the SCCP message of M3UA DATA, as a view of its octets. */
function protocolData(message) {
  if (message.readUInt16BE(2) !== DATA) return undefined;
  for (let at = HEADER; at + 4 <= message.length;) {
    const length = Math.max(4, message.readUInt16BE(at + 2));
    if (message.readUInt16BE(at) === PROTOCOL_DATA) return message.subarray(at + 4, at + length);
    at += (length + 3) & ~3;
  }
}

/** The group call reference, if this connection request carries a VGCS/VBS SETUP. Q.713 4.2 and 3.16. */
function callIn(request) {
  for (let at = 6 + request[6]; request[at]; at += 2 + request[at + 1]) {
    const data = request.subarray(at + 2, at + 2 + request[at + 1]);
    if (request[at] === 0x0f && data[0] === 0 && data[2] === VGCS_SETUP) return data.toString("hex", 5, 9);
  }
}

class Readdresser {
  /** The calls' controlling connections, by the MSC's reference. */
  connections = new Map();

  fromMsc(label) {
    const sccp = label.subarray(SCCP);
    const [reference, pointCode] = [sccp.readUIntBE(1, 3), label.readUInt32BE(DPC)];
    const call = sccp[0] === CR && callIn(sccp);
    if (call) this.connections.set(reference, { call, pointCode, commands: 0 });
    if (sccp[0] === RLSD || sccp[0] === RLC) this.connections.delete(sccp.readUIntBE(4, 3));
    if (sccp[0] !== DT1 || sccp[7] !== 0 || ![UPLINK_RELEASE_COMMAND, UPLINK_SEIZED_COMMAND].includes(sccp[9])) return;

    const all = [...this.connections.values()];
    const named = all.find((each) => each.pointCode === pointCode && each.reference === reference);
    // A BSS's first command tells it the state of a new call, and is addressed correctly.
    if (!named || named.commands++ === 0) return;
    const others = all.filter((each) => each !== named && each.call === named.call && each.reference !== undefined);
    const meant = others[named.commands % others.length];
    if (!meant) return;
    console.log(`readdresser: ${sccp.toString("hex", 7)} goes to point code ${meant.pointCode}, not ${pointCode}`);
    label.writeUInt32BE(meant.pointCode, DPC);
    sccp.writeUIntBE(meant.reference, 1, 3);
  }

  toMsc(label) {
    const sccp = label.subarray(SCCP);
    const connection = sccp[0] === CC && this.connections.get(sccp.readUIntBE(1, 3));
    if (connection) connection.reference = sccp.readUIntBE(4, 3);
  }
}

/** Passes whole M3UA messages on, after `inspect` has seen each one's protocol data. */
function relay(from, to, inspect) {
  let pending = Buffer.alloc(0);
  from.setNoDelay().on("data", (chunk) => {
    pending = Buffer.concat([pending, chunk]);
    while (pending.length >= HEADER && pending.length >= pending.readUInt32BE(4)) {
      const message = pending.subarray(0, Math.max(HEADER, pending.readUInt32BE(4)));
      pending = pending.subarray(message.length);
      const label = protocolData(message);
      if (label) inspect(label);
      to.write(message);
    }
  });
  from.on("error", () => {}).on("close", () => to.destroy());
}

/** Returns the address that osmo-msc is to dial in place of the STP's. */
async function startReaddresser(stp) {
  const server = createServer((msc) => {
    const [onward, readdresser] = [connect(stp), new Readdresser()];
    relay(msc, onward, (label) => readdresser.fromMsc(label));
    relay(onward, msc, (label) => readdresser.toMsc(label));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { host: "127.0.0.1", port: server.address().port };
}

module.exports = { MISADDRESSED_COMMANDS: "misaddressed-uplink-commands", startReaddresser };

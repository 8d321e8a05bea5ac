// An MSC made of osmo-msc, osmo-hlr and osmo-mgw. osmo-msc only dials, so it and the BSSs meet at osmo-stp.
const { connect } = require("node:net");
const { json } = require("node:stream/consumers");
const programs = require("./programs.js");

const GSUP_PORT = 4222;

const { provisioning, peers, listen } = programs.enterElement();
const { name, network, gcr, standard } = provisioning;

const STP = `cs7 instance 0
 xua rkm routing-key-allocation dynamic-permitted
 listen m3ua ${listen.port} tcp
  local-ip ${listen.host}
  accept-asp-connections dynamic-permitted
`;

const HLR = `hlr
 gsup
  bind ip 127.0.0.1
 subscriber-create-on-demand 5 cs
`;

function cellLine(cell) {
  const { bss, id } = standard.cells[cell];
  return `   cell ${programs.pointCodeText(standard.pointCodes[bss])} ${id}`;
}

const groupCall = ({ groupId, cells, noActivity }) => `  vgc ${groupId}
   timeout ${Math.min(Math.ceil(noActivity / 1000), 65535)}
${cells.map(cellLine).join("\n")}`;

const configuration = (records) => `${programs.networkOf(network)}
 authentication optional
${programs.signallingPoint(standard.pointCodes[name], listen)}
msc
 cs7-instance-a 0
 cs7-instance-iu 0
hlr
 remote-ip 127.0.0.1
sgs
 local-ip 127.0.0.1
asci
 enable
 gcr
${records.map(groupCall).join("\n")}
`;

async function readRecords() {
  const { host, port } = peers.find((peer) => peer.name === gcr).address;
  await programs.listening("tcp", port);
  return json(connect(port, host));
}

async function main() {
  programs.startWith("osmo-hlr", HLR, { args: ["-l", "hlr.db"] });
  const [records] = await Promise.all([
    readRecords(),
    programs.startMediaGateway(),
    programs.listening("tcp", GSUP_PORT),
  ]);
  programs.startWith("osmo-stp", STP);
  await programs.listening("tcp", listen.port);
  programs.startWith("osmo-msc", configuration(records), { preload: "libno-sctp.so" });
}

main();

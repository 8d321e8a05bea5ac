// An MSC made of osmo-msc and osmo-mgw. osmo-msc only dials, so it and the BSSs meet at osmo-stp.
const { connect } = require("node:net");
const { json } = require("node:stream/consumers");
const programs = require("./programs.js");
const { MISADDRESSED_COMMANDS, startReaddresser } = require("./readdresser.js");

const { provisioning, peers, listen } = programs.enterElement();
const { name, network, gcr, hlr, standard } = provisioning;

const STP = `cs7 instance 0
 xua rkm routing-key-allocation dynamic-permitted
 listen m3ua ${listen.port} tcp
  local-ip ${listen.host}
  accept-asp-connections dynamic-permitted
`;

function cellLine(cell) {
  const { bss, id } = standard.cells[cell];
  return `   cell ${programs.pointCodeText(standard.pointCodes[bss])} ${id}`;
}

const groupCall = ({ groupId, cells, noActivity }) => `  vgc ${groupId}
   timeout ${Math.min(Math.ceil(noActivity / 1000), 65535)}
${cells.map(cellLine).join("\n")}`;

const configuration = (records, stp) => `${programs.networkOf(network)}
 authentication required
${programs.signallingPoint(standard.pointCodes[name], stp)}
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

async function addressOnceOpen(element) {
  const { address } = peers.find((peer) => peer.name === element);
  await programs.listening("tcp", address.port);
  return address;
}

async function main() {
  const [register] = await Promise.all([addressOnceOpen(gcr), addressOnceOpen(hlr), programs.startMediaGateway()]);
  const records = await json(connect(register));
  programs.startWith("osmo-stp", STP);
  await programs.listening("tcp", listen.port);
  const stp = process.argv.includes(MISADDRESSED_COMMANDS) ? await startReaddresser(listen) : listen;
  programs.startWith("osmo-msc", configuration(records, stp), { preload: "libno-sctp.so" });
}

main();

// A BSS made of osmo-bsc, osmo-mgw and, for each cell's O&M, osmo-bts-omldummy. The fleet is the cells' RSL end.
const programs = require("./programs.js");

const RESTART_AFTER = 200;
/** Seven of a carrier's eight timeslots. The first has the common channels and four more SDCCHs. */
const TIMESLOTS = ["SDCCH8", "TCH/F", "TCH/F", "TCH/F", "TCH/F", "TCH/F", "TCH/F"];

const { provisioning, peers } = programs.enterElement();
const { name, network, cells, msc, standard } = provisioning;
const { units } = standard.links[name].abis;
const { address, foreign } = peers.find((peer) => peer.name === msc);

const bts = (cell, index) => ` bts ${index}
  type osmo-bts
  band GSM900
  location_area_code ${cell.lac}
  cell_identity ${cell.id}
  base_station_id_code ${index % 64}
  ipa unit-id ${units[cell.name]} 0
  nch-position num-blocks 1 first-block 0
  trx 0
   arfcn ${1 + (index % 124)}
${["CCCH+SDCCH4", ...TIMESLOTS].map((kind, slot) => `   timeslot ${slot}\n    phys_chan_config ${kind}`).join("\n")}`;

const configuration = `e1_input
 e1_line 0 driver ipa
 ipa bind 127.0.0.1
${programs.networkOf(network)}
${cells.map(bts).join("\n")}
${programs.signallingPoint(standard.pointCodes[name], address)}
 sccp-address the-msc
  point-code ${programs.pointCodeText(standard.pointCodes[msc])}
msc 0
 msc-addr the-msc
 codec-list fr1
`;

/** The BSC drops a cell's O&M link with its RSL link, and the program then ends. */
function startCell(cell) {
  const onExit = () => setTimeout(startCell, RESTART_AFTER, cell);
  programs.start("osmo-bts-omldummy", ["127.0.0.1", String(units[cell.name]), "1"], { onExit, isQuiet: true });
}

/** A built-in MSC turns callers away until the runner lets it begin, and osmo-bsc tries again only after 5 s. */
async function mscRunning() {
  await programs.listening("tcp", address.port);
  const status = async () => (await fetch(`http://${address.host}:${address.port}/readyz`)).text();
  if (!foreign) await programs.until(async () => !(await status()).startsWith("not running"));
}

async function main() {
  await Promise.all([programs.startMediaGateway(), mscRunning()]);
  // The cells go on the air only when the MSC has answered, so that no mobile registers in vain.
  const waiting = [...cells];
  const onLine = (line) => /BSSMAP asso\w+ is up/.test(line) && waiting.splice(0).forEach(startCell);
  // Until a cell has its O&M, the BSC logs each of the fleet's attempts at RSL, and then each step of the O&M.
  programs.startWith("osmo-bsc", configuration, { onLine, hushed: ["linp", "nm"] });
}

main();

// For each peer: the override that puts it into a topology, or what the topology lacks for that.
const { join } = require("node:path");

const BSS = "south-1";
const program = (name, ...args) => ({ command: [process.execPath, join(__dirname, name), ...args] });

function bsc({ elements }) {
  const { role, msc } = elements.get(BSS) ?? {};
  if (role !== "bss") return { lack: `its topology has no BSS called ${BSS}` };
  const link = { aInterface: "3gpp", m3ua: { transport: "tcp", dialer: "bss" }, abis: { address: "127.0.0.1:3003" } };
  return {
    override: {
      network: { ciphering: false },
      mscs: { [msc]: { bss: { [BSS]: link } } },
      elements: { [BSS]: program("bsc.js") },
    },
  };
}

/** osmo-msc has a VLR and a service centre of its own, and no dispatchers. */
const REPLACED = ["vlr", "smsc", "smsGmsc"];

function msc({ mscs, elements }, tolerated) {
  if (mscs.size !== 1) return { lack: `its topology has ${mscs.size} MSCs, and osmo-msc has no links to others` };
  const own = [...elements.values()].flatMap(({ name, role }) => {
    if (role === "msc") return [[name, program("msc.js", ...tolerated)]];
    if (role === "gcr" || role === "hlr") return [[name, program(`${role}.js`)]];
    if (role === "dispatcher") return [[name, { external: true }]];
    // Nothing dials these addresses, since the elements' peers are all foreign.
    const port = REPLACED.indexOf(role) + 1;
    return port > 0 ? [[name, { external: true, address: `127.0.0.2:${port}` }]] : [];
  });
  return {
    override: {
      network: {
        aInterface: "3gpp",
        m3ua: { transport: "tcp", dialer: "bss", routingContext: "register" },
        areaIds: false,
        ciphering: false,
        talkerPriorities: false,
      },
      elements: Object.fromEntries(own),
    },
    hasSeveralStations: [...mscs.values()][0].bss.length > 1,
  };
}

exports.PLACES = { bsc, msc };

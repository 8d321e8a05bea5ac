// Starts Osmocom's programs from the folder that `unpack` has filled, as parts of one element.
const { spawn } = require("node:child_process");
const { readFileSync, writeFileSync } = require("node:fs");
const { join } = require("node:path");
const { createInterface } = require("node:readline");
const { setTimeout: pause } = require("node:timers/promises");

const LOOK_AGAIN = 20;
const IS_VERBOSE = Boolean(process.env.VGCS_DEBUG);

const logging = (hushed) => `log stderr
 logging filter all 1
 logging color 0
 logging print category 1
 logging print category-hex 0
 logging print level 1
 logging print file 0
 logging print extended-timestamp 1
 logging level set-all ${IS_VERBOSE ? "debug" : "notice"}
${IS_VERBOSE ? "" : hushed.map((category) => ` logging level ${category} fatal\n`).join("")}`;

/** The program and the arguments that run one of Debian's programs with Debian's libraries. */
function commandLine(name, args, preload) {
  const root = process.env.VGCS_OSMOCOM;
  const loading = ["--library-path", join(root, "libraries"), ...(preload ? ["--preload", preload] : [])];
  return [join(root, "loader"), [...loading, join(root, "usr/bin", name), ...args]];
}

/** Reads the element's configuration, and makes its own folder the one in which the programs run. */
function enterElement() {
  const config = JSON.parse(readFileSync(process.env.VGCS_CONFIG, "utf8"));
  process.chdir(config.stateFolder);
  return config;
}

/** The runner signals the whole process group, so the programs end with the element. */
function start(name, args, { preload, isQuiet, onLine, onExit } = {}) {
  const child = spawn(...commandLine(name, args, preload), { stdio: ["ignore", "pipe", "pipe"] });
  for (const input of [child.stdout, child.stderr]) {
    createInterface({ input }).on("line", (line) => {
      if (IS_VERBOSE || !isQuiet) console.log(`${name}: ${line}`);
      onLine?.(line);
    });
  }
  child.on("close", (code, signal) => {
    console.log(`${name} has ended with ${signal ?? `exit code ${code}`}.`);
    if (onExit) onExit();
    else process.exit(1);
  });
}

function startWith(name, configuration, { args = [], hushed = [], ...options } = {}) {
  writeFileSync(`${name}.cfg`, logging(hushed) + configuration);
  start(name, ["-c", `${name}.cfg`, ...args], options);
}

/** The runner's own limit for a start ends the wait. */
async function until(holds) {
  while (!(await holds())) await pause(LOOK_AGAIN);
}

/**
 * Waits until a port is open, since Osmocom's programs take seconds to try again after a refusal. It reads the kernel's
 * table, so the listener sees no stray connection.
 */
function listening(protocol, port) {
  const local = port.toString(16).toUpperCase().padStart(4, "0");
  const row = new RegExp(`^ *\\d+: \\w+:${local} \\w+:0000 `, "m");
  return until(() => row.test(readFileSync(`/proc/net/${protocol}`, "utf8")));
}

const MGW_PORT = 2427;
const MGW_CLIENT = ` mgw 0
  remote-ip 127.0.0.1
  remote-port ${MGW_PORT}
  local-ip 127.0.0.1
  local-port 2727`;

async function startMediaGateway() {
  startWith(
    "osmo-mgw",
    `mgcp
 bind ip 127.0.0.1
 bind port ${MGW_PORT}
 rtp bind-ip 127.0.0.1
 rtp port-range 4002 8001
 number endpoints 512
`,
  );
  await listening("udp", MGW_PORT);
}

const pointCodeText = (code) => `${code >> 11}.${(code >> 3) & 0xff}.${code & 7}`;

/** The signalling point that dials M3UA on TCP, as an ASP. */
const signallingPoint = (code, { host, port }) => `cs7 instance 0
 point-code ${pointCodeText(code)}
 asp link ${port} 0 m3ua tcp
  remote-ip ${host}
  local-ip 127.0.0.1
  role asp
  transport-role client
 as a-interface m3ua
  asp link
  routing-key 0 ${pointCodeText(code)}`;

const networkOf = ({ mcc, mnc }) => `network
 network country code ${mcc}
 mobile network code ${mnc}
 encryption a5 0
${MGW_CLIENT}`;

module.exports = {
  commandLine,
  enterElement,
  listening,
  networkOf,
  pointCodeText,
  signallingPoint,
  start,
  startMediaGateway,
  startWith,
  until,
};

// An HLR that is osmo-hlr, with the topology's subscribers and their keys. Its element's port opens when it has them.
const { createHmac } = require("node:crypto");
const { connect, createServer } = require("node:net");
const { text } = require("node:stream/consumers");
const programs = require("./programs.js");

const CONSOLE_PORT = 4258;

const { provisioning, listen } = programs.enterElement();
const { keySeed, subscribers } = provisioning;

/** docs/lab.md gives the labels. */
const key = (label) => createHmac("sha256", keySeed).update(label).digest("hex").slice(0, 32);

const commands = ({ imsi, msisdn }) => [
  `subscriber imsi ${imsi} create`,
  `subscriber imsi ${imsi} update msisdn ${msisdn}`,
  `subscriber imsi ${imsi} update aud3g milenage k ${key(`ki ${imsi}`)} op ${key("op")}`,
];

async function main() {
  programs.startWith("osmo-hlr", "hlr\n gsup\n  bind ip 127.0.0.1\n", { args: ["-l", "hlr.db"] });
  await programs.listening("tcp", CONSOLE_PORT);
  const terminal = connect(CONSOLE_PORT, "127.0.0.1");
  terminal.write(`${["enable", ...subscribers.flatMap(commands), "exit"].join("\n")}\n`);
  // The console repeats the keys, so only its complaints are logged.
  for (const complaint of (await text(terminal)).match(/^% (Error|Unknown|Cannot).*/gim) ?? []) console.log(complaint);
  createServer((socket) => socket.end()).listen(listen.port, listen.host);
}

main();

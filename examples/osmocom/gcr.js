// osmo-msc has a group call register of its own. This stand-in only hands the topology's records to msc.js.
const { createServer } = require("node:net");
const { enterElement } = require("./programs.js");

const { provisioning, listen } = enterElement();
createServer((socket) => socket.end(JSON.stringify(provisioning.records))).listen(listen.port, listen.host);

/** What `vgcs conform` says to a wrong command line, and to a program that is no element. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { resultsIn } from "../lab/support";
import { folderWith, readText, VGCS, vgcs } from "../support/command";
import { changed } from "./support";

test.each([
  [["bs", "--", "x"], /unknown role "bs".*\bbss\b/],
  [["bss", "--only", "UP-99", "--", "x"], /"UP-99".*UP-9/],
  [["bss", "--only", "SCE", "--", "x"], /"SCE".*SEC/],
  [["bss", "--without", "cyphering", "--", "x"], /unknown feature "cyphering".*ciphering/],
  [["bss"], /Name your element/],
  [["bss", "--address", "127.0.0.1"], /is not HOST:PORT/],
  [["bss", "--address", "127.0.0.1:2905", "--", "x"], /name no program/],
  [["dispatcher", "--without", "dispatchers", "--", "x"], /leaves no dispatcher to test/],
])("conform %j is refused", async (words, complaint) => {
  const { code, output } = await vgcs(folderWith(), "conform", ...words);
  expect(output).toMatch(complaint);
  expect(code).toBe(2);
});

/** Each program notes its process and a child of its own, says something, and then goes wrong. */
const BEGINNING = `
  const fs = require("node:fs");
  const config = JSON.parse(fs.readFileSync(process.env.VGCS_CONFIG, "utf8"));
  const child = require("node:child_process").spawn("sleep", ["100"], { stdio: "ignore" });
  fs.writeFileSync(__dirname + "/pids", process.pid + " " + child.pid);
  console.log("last words");`;

const asReference = (change: string) => `${change};
  fs.writeFileSync((process.env.VGCS_CONFIG = __dirname + "/own.json"), JSON.stringify(config));
  process.argv.splice(1, 9, ${JSON.stringify(VGCS)}, "node", "--foreign");
  require(process.argv[1]);`;

const UDP_GARBAGE = `
  const socket = require("node:dgram").createSocket("udp4");
  socket.on("message", (_, { port, address }) => socket.send("no SCTP here, only some words", port, address));
  socket.bind(config.listen.port, config.listen.host);`;

const FRAME_GARBAGE = `
  const { WebSocketServer } = require(${JSON.stringify(require.resolve("ws"))});
  new WebSocketServer(config.listen).on("connection", (socket) =>
    socket.on("message", () => socket.send(Buffer.alloc(40, 255))));`;

/** A zombie has ended, though nobody may have collected it yet. */
const isRunning = (pid: string) => existsSync(`/proc/${pid}`) && !/\) Z /.test(readText(`/proc/${pid}/stat`));

test.concurrent.each([
  ["never listens", "bss", "process.on('SIGTERM', () => {}); setInterval(() => {}, 1000)", /cannot reach north-1/],
  ["exits with an error", "msc", "process.exit(7)", /north .*exit code 7/],
  ["exits with 0", "bss", "process.exit(0)", /north-1 .*exit code 0/],
  ["greets in another network", "gcr", asReference("config.provisioning.network.mnc = '99'"), /001-99/],
  ["greets by another name", "bss", asReference("config.provisioning.name = 'east-9'"), /east-9/],
  ["answers with what is not SCTP", "gcr", UDP_GARBAGE, /north-gcr sent north a UDP packet that is not SCTP/],
  ["answers a HELLO with garbage", "bss", FRAME_GARBAGE, /its answer is not a HELLO/],
])("a program that %s ends the run with exit code 3, and is ended", async (_what, role, fault, cause) => {
  const cwd = folderWith({ "element.js": `${BEGINNING}\n${fault}` });
  const { code, output } = await vgcs(cwd, "conform", role, "--only", "CALL-1", "--", "node", "element.js");
  expect(output).toMatch(cause);
  expect(output).toContain("last words");
  expect(code).toBe(3);
  expect(readText(cwd, "pids").split(" ").filter(isRunning)).toEqual([]);
  expect(resultsIn(cwd).requirements).toMatchObject([{ id: "CALL-1", status: "notTestable" }]);
  expect(readText(cwd, "vgcs-out/junit.xml")).toContain("<error");
});

test("garbage on a link that is up ends the run with exit code 3", async () => {
  const babbling = `(host, create, provisioning) => {
    const { prototype } = require("ws").WebSocket;
    const { send } = prototype;
    const babble = function (data, ...more) {
      send.call(this, this.hasGreeted ? Buffer.alloc(40, 255) : data, ...more);
      this.hasGreeted = true;
    };
    prototype.send = babble;
    return create(host, provisioning);
  }`;
  const { code, output } = await vgcs(folderWith(), "conform", "bss", "--", ...changed("bss", babbling));
  expect(output).toContain("north-1 sent mobiles something that is not an Envelope");
  expect(code).toBe(3);
});

test("a program that does not exist is named, and no earlier verdict stays", async () => {
  const cwd = folderWith({ "vgcs-out/index.html": "Passed", "vgcs-out/junit.xml": "<testsuites/>" });
  const { code, output } = await vgcs(cwd, "conform", "bss", "--", "./my-bss");
  expect(output).toContain("./my-bss");
  expect(code).toBe(3);
  expect(resultsIn(cwd).requirements.filter(({ status }) => status === "passed")).toEqual([]);
  expect(readText(join(cwd, "vgcs-out/junit.xml"))).toContain("<error");
});
